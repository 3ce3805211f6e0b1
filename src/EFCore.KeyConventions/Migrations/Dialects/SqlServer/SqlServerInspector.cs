using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>What SQL Server's catalog says against a migration.</summary>
internal sealed class SqlServerInspector(SqlServerDialect dialect, Outline outline, StoredMigration migration)
    : Inspector(dialect, outline, migration)
{
    public override string DefaultSchema => "dbo";

    public override string Texts() =>
        Files.Fill("Texts", ("own_views", Rows(OwnViews(), 1, view => [view.QuotedBy(Provider)])));

    // The checks for duplicates have statements of their own, which name columns and so are compiled in their turn.
    public override bool FindsDuplicatesApart => true;

    public override string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock) =>
        Files.Fill("Check", placeholders);

    public override string Problems()
    {
        var droppedObjects = Outline
            .Objects.Where(item => item.New is null)
            .Select(item => (item.Table.Old, Name: item.Old));
        var droppedColumns = Outline.Tables.SelectMany(table =>
            table.DroppedColumns.Select(column => (table.Old, Name: (string?)column))
        );
        return Files.Fill(
            "Problems",
            ("changes", Rows(PlannedRows(), 7, row => row)),
            (
                "dropped",
                Rows(droppedObjects.Concat(droppedColumns), 2, item => [item.Old.QuotedBy(Provider), item.Name])
            )
        );
    }

    public override string EndingNames() =>
        Files.Fill(
            "EndingNames",
            ("numbered", Numbered()),
            ("objects", Files.Fill("FindObjects", ("wanted", Wanted(EndingObjects))))
        );

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session) =>
        (await session.ReadAsync(Texts()).ConfigureAwait(false)).ConvertAll(DependentOf);

    private Dependent DependentOf(string?[] row)
    {
        var subject = new SqlObject(row[0]!, row[2]!, row[3]!)
        {
            Schema = row[1],
            SearchPath = [row[1]!, row[5]!, DefaultSchema],
            FiredBy = row[4] is null ? [] : [(row[1], row[4]!)],
        };
        return new Dependent(subject, (sql, _) => [new(dialect.InOwnBatch(AsAlter(subject, sql)))])
        {
            Doubt = row[6] == "1" ? null : "it was created with QUOTED_IDENTIFIER or ANSI_NULLS off",
        };
    }

    // ALTER keeps the owner and the permissions. The stored text may have an older name, or none of a schema.
    private string AsAlter(SqlObject subject, string sql)
    {
        var tokens = Grammar.LexerFor().Read(sql);
        var kind = tokens.FindIndex(token =>
            token.Keyword is "view" or "trigger" or "function" or "procedure" or "proc"
        );
        var name = tokens[kind + 2].Is(".") ? tokens[kind + 3] : tokens[kind + 1];
        return $"{sql[..tokens[0].Start]}ALTER {tokens[kind].Value} {Provider.Quote(subject.Name, subject.Schema)}{sql[name.End..]}";
    }

    private IEnumerable<string?[]> PlannedRows()
    {
        var freed = Freed().Select(name => $"{name.Table}\0{name.Name}").ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (action, table, column, newName) in Changes())
        {
            yield return Row(action, table, column?.Old ?? column?.New, newName);
        }

        foreach (
            var item in Outline.Objects.Where(item => item is { New: not null, Cover.Kind: not ConstraintKind.Index })
        )
        {
            yield return Row("name object", item.Table, column: null, item.New);
        }

        string?[] Row(string action, TableChange table, string? column, string? newName) =>
            [
                action,
                table.Old.QuotedBy(Provider),
                table.Old.Name,
                column,
                newName,
                column is null ? Provider.Quote(newName!, table.New?.Schema) : null,
                freed.Contains($"{(column is null ? null : table.Old)}\0{newName}") ? "freed" : null,
            ];
    }
}
