using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Writes a migration that can be killed at any statement, and finishes when it is run again.</summary>
internal sealed class MySqlWriter(MySqlFamilyDialect dialect, SqlTarget target)
    : MigrationWriter(dialect.Provider, target)
{
    public override Inspector InspectorFor(Outline outline, StoredMigration migration) =>
        new MySqlInspector(dialect, outline, migration);

    public override IReadOnlyList<MigrationOperation> WriteUnmarked(IReadOnlyList<MigrationOperation> operations)
    {
        var check = operations.ToList().FindIndex(ReleasedHeadings.IsMySqlCheck);
        return check < 0
            ? operations
            :
            [
                .. operations.Take(check),
                .. new MySqlResumption(Provider, [.. operations.Skip(check)]).Rewrite(OnlyStatementOf),
            ];
    }

    // The setting takes whole seconds, and holds for each statement. It comes after the check, which may stop.
    protected override IEnumerable<MigrationOperation> WriteChecked(
        SqlOperation check,
        StoredMigration migration,
        Outline outline
    )
    {
        var seconds = (int)Math.Ceiling(migration.Settings.LockTotal.TotalSeconds);
        var bound = Operations.Sql($"SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = {seconds};");
        var restore = Operations.Sql("SET lock_wait_timeout = COALESCE(@`wait`, @@global.lock_wait_timeout);");
        var ordered = migration.Settings.IsOneTableAtATime ? TableByTable(migration.Body, outline) : migration.Body;
        List<MigrationOperation> body = [.. Expand(ordered), restore];
        if (!new MySqlInspector(dialect, outline, migration).ReadsCatalog)
        {
            return [check, bound, .. body];
        }

        var resumption = new MySqlResumption(Provider, body);
        var started = Operations.Sql(
            $"-- Whether an earlier run got as far as its first rename.\nSET {MySqlResumption.Started} = {resumption.HasStarted()};"
        );
        return [started, check, bound, .. resumption.Rewrite(OnlyStatementOf)];
    }

    // A primary key is always called PRIMARY, and a check cannot be renamed.
    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames)
    {
        var indexes = renames.Where(rename => rename.Cover.Kind is ConstraintKind.Index or ConstraintKind.Unique);
        var foreignKeys = renames.Where(rename => rename.Cover.Kind == ConstraintKind.ForeignKey);
        return Blocks([.. indexes.Select(WantedObject.Of)], areIndexes: true)
            .Concat(
                Blocks([.. foreignKeys.Select(WantedObject.Of)], areIndexes: false)
                    .Select(dialect.WithoutForeignKeyChecks)
            )
            .Select(Operations.Sql);
    }

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views) =>
        [ReloadTriggers(views.Select(view => view.Name)), .. views.Select(CreateView)];

    // When a migration is run again, a table may have the name by now.
    protected override IEnumerable<MigrationOperation> DropViews(List<TableName> views) =>
        [
            .. views.Select(view =>
                RunIf("NOT " + MySqlStatements.HasTable(Provider, view.Name), OldView.DropSql(view, Provider))
            ),
            ReloadTriggers(views.Select(view => view.Name)),
        ];

    protected override MigrationOperation WriteOther(MigrationOperation operation)
    {
        if (operation is SqlOperation mend && mend.Read<string>(Marks.SqlMode) is { } mode)
        {
            return Operations.Sql(
                dialect.Write(
                    new MendStatement(mend.Sql) { Mode = mode, Collation = mend.Read<string>(Marks.Collation) },
                    Target.IsScript
                )
            );
        }

        if (operation.ReadTable(Marks.Table) is not { } table)
        {
            return operation;
        }

        if (operation.Read<string[]>(Marks.RestoreIndex) is [var index, .. var columns])
        {
            return RunIf(
                $"NOT {MySqlStatements.HasIndex(Provider, table.Name, index)} AND {MySqlStatements.LeadsOneIndex(Provider, table.Name, columns[0])}",
                $"CREATE INDEX {Provider.Quote(index)} ON {table.QuotedBy(Provider)} ({string.Join(", ", columns.Select(Provider.Quote))})"
            );
        }

        return operation is SqlOperation plain && table.Schema is null && IsPending(plain, table.Name) is { } condition
            ? RunIf(condition, plain.Sql)
            : operation;
    }

    // Old code fails while neither a table nor its view has the old name, so nothing else comes between those statements.
    private List<MigrationOperation> TableByTable(List<MigrationOperation> body, Outline outline)
    {
        var start = body.FindIndex(IsRename);
        if (start < 0)
        {
            return body;
        }

        var moves = body.Skip(start)
            .TakeWhile(operation => IsRename(operation) || operation is OldViewOperation)
            .ToList();
        var drops = body.Take(start).Where(operation => operation is OldViewOperation).ToList();
        var steps = new TableSteps(outline, Provider.Database.Lexer).Divide(drops.Concat(moves));
        return
        [
            .. body.Take(start).Except(drops),
            .. steps.SelectMany(step => step.Operations),
            .. body.Skip(start + moves.Count),
        ];

        static bool IsRename(MigrationOperation operation) =>
            operation is RenameTableOperation or RenameColumnOperation;
    }

    private SqlOperation CreateView(OldView view) =>
        Operations.Sql(
            dialect.Files.Fill(
                "CreateOldView",
                ("names", dialect.Rows(2, view.Differences.Select(pair => new[] { pair.Column, pair.Old }))),
                (
                    "create",
                    Provider.Literal(
                        $"CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW {view.View.QuotedBy(Provider)} AS SELECT "
                    )
                ),
                ("from", Provider.Literal($" FROM {Provider.Quote(view.Table)}")),
                ("table", Provider.Literal(view.Table.Name))
            )
        );

    private SqlOperation ReloadTriggers(IEnumerable<string> views) =>
        Operations.Sql(
            dialect.Files.Fill("ReloadTriggers", ("views", dialect.Rows(1, views.Select(name => new[] { name }))))
        );

    /// <summary>The condition for one of the statements that change a join table's key.</summary>
    private string? IsPending(SqlOperation statement, string table)
    {
        if (statement.Read<string>(Marks.RemovesKey) is { } removed)
        {
            return MySqlStatements.IsKey(Provider, table, removed);
        }

        if (statement.Read<string>(Marks.AddsKey) is { } added)
        {
            return "NOT " + MySqlStatements.HasColumn(Provider, table, added);
        }

        return statement.Read<string>(Marks.UntilKey) is { } key
            ? "NOT " + MySqlStatements.IsKey(Provider, table, key)
            : null;
    }

    // Whatever has a name that is wanted, in any case, first makes room under a temporary one.
    private IEnumerable<string> Blocks(List<WantedObject> renames, bool areIndexes)
    {
        // An index's name is its table's own, and a foreign key's is the whole database's.
        string KeyOf(WantedObject item, string? name) => areIndexes ? $"{item.Table.Name} {name}" : name!;
        var wanted = renames.Select(item => KeyOf(item, item.NewName)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var temporary = renames
            .Where(item => wanted.Contains(KeyOf(item, item.Name)))
            .Index()
            .ToDictionary(
                entry => entry.Item,
                entry => $"{RenameOrder.TemporaryPrefix}{(areIndexes ? 'i' : 'f')}{entry.Index + 1}"
            );
        var subject = areIndexes ? "indexes" : "foreign keys";
        if (temporary.Count > 0)
        {
            yield return Block(
                $"Moves these {subject} out of the way of new names.",
                [.. temporary.Select(pair => pair.Key with { NewName = pair.Value })],
                areIndexes
            );
        }

        if (renames.Count > 0)
        {
            var rest = renames.ConvertAll(item => item with { Name = temporary.GetValueOrDefault(item, item.Name) });
            yield return Block(
                $"Gives these {subject} their new names, whatever they are called now.",
                rest,
                areIndexes
            );
        }
    }

    private string Block(string purpose, List<WantedObject> renames, bool areIndexes) =>
        dialect.Files.Fill(
            "RenameObjects",
            ("purpose", purpose),
            ("unchecked_alter", Provider.Literal(dialect.UncheckedAlter)),
            ("objects", dialect.FindObjects(dialect.Wanted(renames), areIndexes)),
            ("steps", string.Join('\n', renames.Select(_ => $"EXECUTE next_step; {MySqlStatements.RunStep}")))
        );

    private SqlOperation RunIf(string condition, string statement) =>
        Operations.Sql(MySqlStatements.RunIf(Provider, condition, statement));

    private string? OnlyStatementOf(MigrationOperation operation) =>
        Target.CommandsFor(operation) is [var only]
        && SqlLexer.WithBackticks.Read(only.CommandText).Count(token => token.Is(";")) == 1
            ? only.CommandText
            : null;
}
