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
    private const string AllowZeroDates =
        "SET @`mode` = @@sql_mode, sql_mode = REGEXP_REPLACE(@@sql_mode, 'NO_ZERO_(IN_)?DATE|TRADITIONAL', ',');";

    private static readonly string[] ChangedSettings =
    [
        "lock_wait_timeout",
        "foreign_key_checks",
        "group_concat_max_len",
        .. MySqlMendWriter.Settings,
    ];

    private bool? _hasProgress;

    public override string SqlAfterFailure =>
        $"SET {string.Join(", ", ChangedSettings.Select(name => $"{name} = @`first_{name}`"))};";

    protected override string HowToRun =>
        $"Run with: {(dialect is MariaDbDialect ? "mariadb" : "mysql")} --default-character-set=utf8mb4 <database> < <this file>, and without --force. "
        + "The server cannot roll a change back: if the script is interrupted, run it again.";

    protected override List<MigrationOperation> Body
    {
        get
        {
            var isInSteps = Migration.IsChecked && Migration.Settings.IsOneTableAtATime;
            var body = isInSteps ? OldViews.TableByTable(Migration.Body) : Migration.Body;
            return [.. body, .. OldViews.BrokenByLaterRenames(body)];
        }
    }

    private MySqlOldViews OldViews => new(dialect, Changes);

    private MySqlObjectRenames ObjectRenames => new(dialect, Changes);

    /// <summary>The quoted name of the progress table, if the migration has one.</summary>
    private string? Progress => HasProgress ? ProgressTable.Of(Changes).QuotedBy(Provider) : null;

    // Where the catalog cannot be read, a migration cannot be resumed.
    private bool HasProgress =>
        _hasProgress ??= Migration.IsChecked
            ? dialect.InspectorFor(Changes, Migration).ReadsCatalog
            : new EarlyMySqlMigration(dialect, Migration.Body).SwapsNames;

    // A run that is killed between the two leaves the table behind, which harms nothing.
    public override string LastStatement(string historyStatement) =>
        Progress is { } table ? $"{historyStatement}DROP TABLE IF EXISTS {table};\n" : historyStatement;

    protected override IReadOnlyList<MigrationOperation> WriteUnchecked(List<MigrationOperation> operations) =>
        Target.Known is null
            ? new EarlyMySqlMigration(dialect, operations).Write(Target, Progress)
            : [.. ObjectRenames.KeepAutomaticIndexes(), .. operations];

    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        // The setting takes whole seconds.
        var seconds = (int)Math.Ceiling(Migration.Settings.LockTotal.TotalSeconds);
        var start = $"SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = {seconds};";
        // The SQL that the user has put at the end needs no condition, and runs in the session's own mode.
        var all = Body;
        var end = 1 + all.FindLastIndex(operation => !IsUsersOrMend(operation));
        var body = Expand(all[..end]);
        if (Progress is { } progress)
        {
            start += "\n" + MySqlResumption.CreateProgress(progress);
            body = new MySqlResumption(
                dialect,
                Target,
                [.. ObjectRenames.KeepAutomaticIndexes(), .. body],
                progress
            ).Write();
        }

        var restore = Operations.Sql("SET lock_wait_timeout = @`wait`;");
        return
        [
            Target.IsIdempotent ? ScriptPart.Checks(check) : ScriptPart.Checks(FirstStatement(), check),
            new("Locks. Each statement waits this many seconds for its table.", [Operations.Sql(start)]),
            ScriptPart.Changes([.. WithZeroDatesAllowed(body), .. Expand(all[end..]), restore]),
        ];
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        ObjectRenames.ByLookUp(renames);

    protected override IEnumerable<MigrationOperation> RenameKnown(List<ObjectOperation> renames) =>
        ObjectRenames.ByName(renames, WithoutTemporaryNames(renames), Target.Known!);

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views) => OldViews.Create(views);

    protected override IEnumerable<MigrationOperation> DropViews(List<TableName> views) => OldViews.Drop(views);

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

    private static bool IsUsersOrMend(MigrationOperation operation) =>
        operation is SqlOperation && operation[MigrationAnnotations.Table] is null;

    private IEnumerable<MigrationOperation> WithZeroDatesAllowed(List<MigrationOperation> body)
    {
        // In an idempotent script each command is a procedure, and the mode ends with it.
        if (Target.IsIdempotent)
        {
            return body.Select(operation =>
                Operations.Sql($"{AllowZeroDates}\n{Target.StatementsFor(operation).Sql.Trim()}")
            );
        }

        return
        [
            Operations.Sql($"-- ALTER TABLE would refuse the zero dates that a table has already.\n{AllowZeroDates}"),
            .. body,
            Operations.Sql("SET sql_mode = @`mode`;"),
        ];
    }

    private SqlOperation FirstStatement()
    {
        // A client reads a script in its locale's character set, which would change the strings in a mend.
        if (Target.IsScript)
        {
            return Operations.Sql("SET NAMES utf8mb4;");
        }

        // A client that stops at an error ends its session, but an app may go on using its connection.
        return Operations.Sql(
            $"SET {string.Join(", ", ChangedSettings.Select(name => $"@`first_{name}` = @@{name}"))};"
        );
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
