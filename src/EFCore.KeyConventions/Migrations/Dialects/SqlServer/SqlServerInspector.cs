using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>What SQL Server's catalog says against a migration.</summary>
internal sealed class SqlServerInspector(SqlServerDialect dialect, MigrationChanges changes, StoredMigration migration)
    : Inspector(dialect, changes, migration)
{
    public override string DefaultSchema => "dbo";

    public override string TextsQuery() => Files.Fill("Texts", ("own_views", IdsOf(OwnViews())));

    public override string? NamesOnChangedTables() =>
        ChangedTables.Count == 0
            ? null
            : Files.Fill("OwnedNames", ("tables", IdsOf(ChangedTables.Select(table => table.Old))));

    // A query for duplicates names columns, so it must be compiled apart from the rest of the batch.
    public override bool FindsDuplicatesApart => true;

    public override string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock) =>
        Files.Fill("Check", placeholders);

    // Any encrypted module is a problem, since the catalog's dependencies are not documented to cover such modules:
    // https://learn.microsoft.com/sql/relational-databases/system-catalog-views/sys-sql-expression-dependencies-transact-sql
    public override string ProblemsQuery() =>
        Files.Fill("Problems", ("changes", dialect.Rows(4, ChangedNames())), ("used_columns", UsedColumns()))
        + RowsForGuard()
        + Stars()
        + RebuiltIndexes();

    // https://learn.microsoft.com/sql/relational-databases/system-catalog-views/sys-synonyms-transact-sql
    public override string RowsForGuard()
    {
        var tables = NameChanges()
            .Select(change => change.Table.Old)
            .Concat(Changes.EndingViews.Select(view => view.View));
        return dialect.UnionWith("HiddenUses", ("tables", dialect.List(tables.Select(table => table.Name).Distinct())));
    }

    public override string EndingNamesQuery() =>
        Files.Fill("EndingNames", ("numbered", NumberedTables()), ("objects", Find(EndingObjects)));

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session) =>
        (await session.ReadAsync(Files.Fill("Modules", ("texts", TextsQuery()))).ConfigureAwait(false)).ConvertAll(
            DependentOf
        );

    /// <param name="row">A row of Modules.sql.</param>
    public Dependent DependentOf(string?[] row)
    {
        var subject = new SqlObject(row[0]!, row[2]!, row[3]!)
        {
            Schema = row[1],
            SearchPath = [row[1]!, row[5]!, DefaultSchema],
            FiredBy = row[4] is null ? [] : [(row[1], row[4]!)],
        };
        return new Dependent(subject, (sql, table) =>
            [new(dialect.InOwnBatch(AsAlter(subject, sql))), .. RestoreTrigger(table)]
        )
        {
            Doubt = row[6] == "1" ? null : "it was created with QUOTED_IDENTIFIER or ANSI_NULLS off",
        };

        // ALTER TRIGGER enables a trigger, and forgets that it was first or last:
        // https://learn.microsoft.com/sql/t-sql/statements/disable-trigger-transact-sql
        // https://learn.microsoft.com/sql/relational-databases/system-stored-procedures/sp-settriggerorder-transact-sql
        IEnumerable<MendStatement> RestoreTrigger(TableName? table)
        {
            var name = Provider.Quote(subject.Name, subject.Schema);
            foreach (var orderAndEvent in row[8]?.Split(',') ?? [])
            {
                yield return new($"EXEC sp_settriggerorder {dialect.Literals([name, .. orderAndEvent.Split(' ')])};");
            }

            if (table is not null && row[7] == "1")
            {
                yield return new(dialect.InOwnBatch($"DISABLE TRIGGER {name} ON {table.QuotedBy(Provider)}"));
            }
        }
    }

    // ALTER keeps the owner and the permissions. The stored text may have an older name, or lack the schema.
    private string AsAlter(SqlObject subject, string sql)
    {
        var tokens = Grammar.LexerFor().Read(sql);
        var kind = tokens.FindIndex(token =>
            token.Keyword is "view" or "trigger" or "function" or "procedure" or "proc"
        );
        var name = tokens[kind + 2].Is(".") ? tokens[kind + 3] : tokens[kind + 1];
        return $"{sql[..tokens[0].Start]}ALTER {tokens[kind].Value} {Provider.Quote(subject.Name, subject.Schema)}{sql[name.End..]}";
    }

    /// <summary>The table, the kind of name, a column's old name, and the new name if that must be free.</summary>
    private IEnumerable<string?[]> ChangedNames()
    {
        var freed = FreedNames()
            .Select(name => $"{name.Table}\0{name.Name}")
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (_, table, column, newName) in NameChanges())
        {
            yield return column is null
                ? ObjectRow(table, "table", newName!)
                :
                [
                    table.Old.QuotedBy(Provider),
                    "column",
                    column.Old,
                    freed.Contains($"{table.Old}\0{newName}") ? null : newName,
                ];
        }

        foreach (
            var item in Changes.Objects.Where(item =>
                item is { New: not null, Signature.Kind: not ConstraintKind.Index }
            )
        )
        {
            yield return ObjectRow(item.Table, "key", item.New!);
        }

        string?[] ObjectRow(TableChange table, string kind, string name) =>
            [
                table.Old.QuotedBy(Provider),
                kind,
                null,
                freed.Contains($"\0{name}") ? null : Provider.Quote(name, table.New?.Schema),
            ];
    }

    private string UsedColumns()
    {
        var objects = Changes
            .Objects.Where(item => item.New is null)
            .Select(item => $"{item.Table.Old.QuotedBy(Provider)}.{item.Old}");
        var columns = Changes.Tables.SelectMany(table =>
            table.DroppedColumns.Select(column => $"{table.Old.QuotedBy(Provider)}.{column}")
        );
        return NameChanges().Any(change => change.Column?.Old is not null)
            ? dialect.UnionWith("UsedColumns", ("dropped", dialect.List(objects.Concat(columns))))
            : "";
    }

    // https://learn.microsoft.com/sql/relational-databases/system-stored-procedures/sp-refreshview-transact-sql
    private string Stars()
    {
        var moved = Changes.Tables.FindAll(table =>
            table.DroppedColumns.Exists(column => table.NewNameOf(column) is not null)
        );
        return moved.Count == 0
            ? ""
            : dialect.UnionWith(
                "Stars",
                ("texts", TextsQuery()),
                ("tables", Rows(moved, 1, table => [table.Old.Name]))
            );
    }

    // https://learn.microsoft.com/sql/t-sql/statements/create-index-transact-sql
    private string RebuiltIndexes()
    {
        var creations = Migration.Body.OfType<CreateIndexOperation>().ToLookup(TableName.Of);
        var rebuilt = new List<ObjectChange>();
        var settings = new List<string?[]>();
        foreach (
            var index in Changes.Objects.Where(item => item is { New: null, Signature.Kind: ConstraintKind.Index })
        )
        {
            var table = index.Table;
            var successor = creations[table.New ?? table.Old]
                .Where(create => create.Columns.Select(table.OldNameOf).SequenceEqual(index.Signature.Columns))
                .FirstOrDefault(create => (create.Filter is not null) == index.Signature.IsFiltered);
            if (successor is null)
            {
                continue;
            }

            var included = successor["SqlServer:Include"] as IEnumerable<string> ?? [];
            var oldNames = included.Select(column => Provider.Quote(table.OldNameOf(column) ?? column));
            var compression = successor["SqlServer:DataCompression"]?.ToString()?.ToUpperInvariant();
            rebuilt.Add(index);
            settings.Add([table.Old.QuotedBy(Provider), index.Old, string.Concat(oldNames), compression]);
        }

        return rebuilt.Count == 0
            ? ""
            : dialect.UnionWith("RebuiltIndexes", ("objects", Find(rebuilt)), ("indexes", dialect.Rows(4, settings)));
    }

    private string Find(IEnumerable<ObjectChange> objects) =>
        dialect.FindObjects(Wanted(objects), objects.Select(item => item.Signature));

    private string IdsOf(IEnumerable<TableName> tables) =>
        string.Join(
            ", ",
            tables.Select(table => $"OBJECT_ID({Provider.Literal(table.QuotedBy(Provider))})").DefaultIfEmpty("0")
        );
}
