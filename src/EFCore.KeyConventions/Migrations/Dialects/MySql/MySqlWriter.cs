using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Writes a migration that can be killed at any statement, and finishes when it is run again.</summary>
internal sealed class MySqlWriter(MySqlFamilyDialect dialect, StoredMigration migration, SqlTarget target)
    : MigrationWriter(dialect, migration, target)
{
    private static readonly string[] ChangedSettings =
    [
        "lock_wait_timeout",
        "foreign_key_checks",
        "group_concat_max_len",
        .. MySqlMendWriter.Settings,
    ];

    public override string SqlAfterFailure =>
        $"SET {string.Join(", ", ChangedSettings.Select(name => $"{name} = @`first_{name}`"))};";

    protected override string HowToRun =>
        $"Run with: {(dialect is MariaDbDialect ? "mariadb" : "mysql")} --default-character-set=utf8mb4 <database> < <this file>, and without --force. "
        + "The server cannot roll a change back: if the script is interrupted, run it again.";

    protected override List<MigrationOperation> Body
    {
        get
        {
            var body =
                Migration.IsChecked && Migration.Settings.IsOneTableAtATime
                    ? TableByTable(Migration.Body)
                    : Migration.Body;
            return
            [
                .. body,
                .. body.Where(
                    (operation, i) =>
                        operation is OldViewOperation { Creates: true } view && IsBrokenBy(body.Skip(i), view)
                ),
            ];
        }
    }

    /// <summary>Null where the catalog cannot be read, so that a migration cannot be resumed.</summary>
    private string? Progress =>
        Migration.IsChecked && dialect.InspectorFor(Changes, Migration).ReadsCatalog
            ? ProgressTable.Of(Changes).QuotedBy(Provider)
            : null;

    // A run that is killed between the two leaves the table behind, which harms nothing.
    public override string LastStatement(string historyStatement) =>
        Progress is { } table ? $"{historyStatement}DROP TABLE IF EXISTS {table};\n" : historyStatement;

    protected override IReadOnlyList<MigrationOperation> WriteUnchecked(List<MigrationOperation> operations)
    {
        if (Target.Known is not null)
        {
            return [.. new MySqlObjectRenames(dialect, Changes).KeepAutomaticIndexes(), .. operations];
        }

        var check = operations.FindIndex(ReleasedHeadings.IsMySqlCheck);
        if (check < 0)
        {
            return operations;
        }

        // A migration of version 1.1.0 has its own check. Only a swap of names needs a record of its progress.
        var rest = operations[check..];
        if (rest.Select(new MySqlConditions(Provider, rest).TemporaryNameInSwap).All(name => name is null))
        {
            return
            [
                .. operations[..check],
                .. new MySqlResumption(dialect, Target, Changes.Model, rest, progress: null).Write(),
            ];
        }

        var progress = ProgressTable.Of(Changes).QuotedBy(Provider);
        return
        [
            .. operations[..(check + 1)],
            Operations.Sql(Create(progress)),
            .. new MySqlResumption(dialect, Target, Changes.Model, rest[1..], progress).Write(),
            Operations.Sql($"DROP TABLE {progress};"),
        ];
    }

    private static string Create(string progress) =>
        "-- While this table is there, a second run goes on where the first stopped.\n"
        + $"CREATE TABLE IF NOT EXISTS {progress} (done varchar(64) PRIMARY KEY);";

    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        // The setting takes whole seconds.
        var seconds = (int)Math.Ceiling(Migration.Settings.LockTotal.TotalSeconds);
        var start = $"SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = {seconds};";
        var body = Expand(Body);
        if (Progress is { } progress)
        {
            start += "\n" + Create(progress);
            body = new MySqlResumption(
                dialect,
                Target,
                Changes.Model,
                [.. new MySqlObjectRenames(dialect, Changes).KeepAutomaticIndexes(), .. body],
                progress
            ).Write();
        }

        // A client that stops at an error ends its session, but an app may go on using its connection.
        var save = Operations.Sql(
            $"SET {string.Join(", ", ChangedSettings.Select(name => $"@`first_{name}` = @@{name}"))};"
        );
        // A client reads a script in its locale's character set, which would change the strings in a mend.
        MigrationOperation[] checks = Target.IsIdempotent
            ? [check]
            : [Target.IsScript ? Operations.Sql("SET NAMES utf8mb4;") : save, check];
        var restore = Operations.Sql("SET lock_wait_timeout = @`wait`;");
        return
        [
            ScriptPart.Checks([.. checks]),
            new("Locks. Each statement waits this many seconds for its table.", [Operations.Sql(start)]),
            ScriptPart.Changes([.. body, restore]),
        ];
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        new MySqlObjectRenames(dialect, Changes).ByLookUp(renames);

    protected override IEnumerable<MigrationOperation> RenameKnown(List<ObjectOperation> renames) =>
        new MySqlObjectRenames(dialect, Changes).ByName(renames, WithoutTemporaryNames(renames), Target.Known!);

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views)
    {
        var rows = views.SelectMany(view => view.Table.Columns.Select(column => RowOf(view, column.Name))).ToList();
        var names = views.ConvertAll(view => view.Name);
        var served = rows.Exists(row => row[^1] is not null)
            ? dialect.Files.Fill("ServedName", ("views", dialect.List(names)))
            : "NULL";
        var query = dialect.Files.Fill(
            "CreateOldViews",
            ("names", dialect.Rows(5, rows)),
            ("tables", dialect.List(views.Select(view => view.Table.Name))),
            ("served_name", served)
        );
        var creation = Operations.Sql(
            MySqlStatements.RunEach(dialect, "Creates the compatibility views.", query, views.Count)
        );
        return [ReloadTriggers(names), creation.With(MySqlConditions.CreatesViews, names.ToArray())];
    }

    // When a migration is run again, a table may have the name by now.
    protected override IEnumerable<MigrationOperation> DropViews(List<TableName> views) =>
        [
            .. views.Select(view =>
                RunIf("NOT " + MySqlStatements.HasTable(Provider, view.Name), OldView.DropSql(view, Provider))
            ),
            ReloadTriggers(views.Select(view => view.Name)),
        ];

    protected override IEnumerable<MigrationOperation> WriteOther(MigrationOperation operation)
    {
        if (operation is not SqlOperation mend || mend.Read<string>(MigrationAnnotations.SqlMode) is not { } mode)
        {
            return [WithCondition(operation)];
        }

        var statement = new MendStatement(mend.Sql)
        {
            Mode = mode,
            Collation = mend.Read<string>(MigrationAnnotations.Collation),
        };
        var writer = new MySqlMendWriter(dialect);
        return Target.IsScript
            ? [Operations.Sql(writer.InScript(statement, Target))]
            : writer.Commands(statement).Select(Operations.Sql);
    }

    private MigrationOperation WithCondition(MigrationOperation operation)
    {
        if (operation.ReadTable(MigrationAnnotations.Table) is not { } table)
        {
            return operation;
        }

        // Version 1.2.0 wrote this for an index that the server may have dropped by itself.
        if (operation.Read<string[]>(MigrationAnnotations.RestoreIndex) is [var index, .. var columns])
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

    // A view has its columns' names as text. One that comes before a rename that was added by hand is created again.
    private bool IsBrokenBy(IEnumerable<MigrationOperation> later, OldViewOperation view)
    {
        var table = Changes.ViewsAfter.Find(other => other.View == view.View)?.Table.Name;
        return later.OfType<RenameColumnOperation>().Any(rename => rename.Table == table);
    }

    // Old code fails while neither a table nor its view has the old name, so nothing else comes between those statements.
    private List<MigrationOperation> TableByTable(List<MigrationOperation> body)
    {
        var start = body.FindIndex(MySqlConditions.IsMove);
        if (start < 0)
        {
            return body;
        }

        var moves = body.Skip(start)
            .TakeWhile(operation => MySqlConditions.IsMove(operation) || operation is OldViewOperation)
            .ToList();
        var drops = body.Take(start).Where(operation => operation is OldViewOperation).ToList();
        var steps = new TableSteps(Changes, Provider.Database.Lexer).Divide(drops.Concat(moves));
        return
        [
            .. body.Take(start).Except(drops),
            .. steps.SelectMany(step => step.Operations),
            .. body.Skip(start + moves.Count),
        ];
    }

    /// <summary>A column without an old name has the name from before the migration, unless the migration adds it.</summary>
    private string?[] RowOf(OldView view, string column)
    {
        var oldName = view.Columns.GetValueOrDefault(column);
        return
        [
            view.Name,
            view.Table.Name,
            column,
            oldName,
            oldName is null ? Changes.FormerNameOf(view.Table, column) : null,
        ];
    }

    private SqlOperation ReloadTriggers(IEnumerable<string> views) =>
        Operations.Sql(
            dialect.Files.Fill("ReloadTriggers", ("views", dialect.Rows(1, views.Select(name => new[] { name }))))
        );

    /// <summary>The condition for one of the statements that change a join table's key.</summary>
    private string? IsPending(SqlOperation statement, string table)
    {
        if (statement.Read<string>(MigrationAnnotations.RemovesKey) is { } removed)
        {
            return MySqlStatements.IsKey(Provider, table, removed);
        }

        if (statement.Read<string>(MigrationAnnotations.AddsKey) is { } added)
        {
            return "NOT " + MySqlStatements.HasColumn(Provider, table, added);
        }

        return statement.Read<string>(MigrationAnnotations.UntilKey) is { } key
            ? "NOT " + MySqlStatements.IsKey(Provider, table, key)
            : null;
    }

    private SqlOperation RunIf(string condition, string statement) =>
        Operations.Sql(MySqlStatements.RunIf(Provider, condition, statement));
}
