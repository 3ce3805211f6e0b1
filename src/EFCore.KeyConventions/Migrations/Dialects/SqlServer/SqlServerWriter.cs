using System.Text.RegularExpressions;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>Bounds a migration's wait for locks, finds its keys and indexes, and makes a script stop at an error.</summary>
internal sealed partial class SqlServerWriter(SqlServerDialect dialect, StoredMigration migration, SqlTarget target)
    : MigrationWriter(dialect, migration, target)
{
    private const string ResetSession = "SET LOCK_TIMEOUT -1; SET DEADLOCK_PRIORITY NORMAL; SET XACT_ABORT OFF;";

    private int _variables;

    public override string SqlAfterFailure => ResetSession;

    protected override string HowToRun => "Run with: sqlcmd -b -I -i <this file>";

    protected override IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations)
    {
        var isOurs = Migration.HasAnnotations || operations.OfType<SqlOperation>().Any(IsFromEarlyRelease);
        if (!isOurs)
        {
            return Target.Generate(operations);
        }

        // A script has a whole migration in one batch, which is compiled before its first rename runs. With this
        // option, EF puts each statement that names a column in EXEC, so that it is compiled when its turn comes.
        var generator =
            Target.IsScript && operations.OfType<RenameColumnOperation>().Any()
                ? Target with
                {
                    Options = Target.Options | MigrationsSqlGenerationOptions.Idempotent,
                }
                : Target;

        // EF turns versioning on again after the last operation. XACT_ABORT must still be on for that.
        return
        [
            .. generator
                .Generate(operations)
                .Select(Correct)
                .OrderBy(command => command.CommandText.Contains(ResetSession, StringComparison.Ordinal)),
        ];
    }

    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        if (dialect.IsSynapse)
        {
            LiveSteps.Clear();
            return [ScriptPart.Changes(Expand(Migration.Body))];
        }

        // The tool's script is one batch, which THROW ends. https://learn.microsoft.com/sql/t-sql/statements/set-noexec-transact-sql
        if (Target is { IsScript: true, Known: null })
        {
            check = Operations.Sql(dialect.Files.Fill("StopSession", ("check", check.Sql)));
        }

        // Without XACT_ABORT, a script would go on after a statement that timed out, and commit the rest. A module keeps
        // the settings under which it was altered: https://learn.microsoft.com/sql/t-sql/statements/set-quoted-identifier-transact-sql
        var total = (int)Math.Ceiling(Migration.Settings.LockTotal.TotalMilliseconds);
        var settings =
            $"SET LOCK_TIMEOUT {total}; SET DEADLOCK_PRIORITY LOW; SET XACT_ABORT ON; SET QUOTED_IDENTIFIER ON; SET ANSI_NULLS ON;";
        return
        [
            ScriptPart.Checks(Operations.Sql(settings), check),
            ScriptPart.Changes([.. Expand(Migration.Body), Operations.Sql(ResetSession)]),
        ];
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        [LookUp("RenameObjects", renames)];

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops)
    {
        var byName = drops.FindAll(drop =>
            Target.Known is not null
            || HistoryTables.IsTemporal(TableOf(drop))
            || SqlServerDialect.IsMemoryOptimized(TableOf(drop))
        );
        var others = drops.Except(byName).ToList();
        return others.Count == 0
            ? byName.Select(DropByName)
            : [.. byName.Select(DropByName), LookUp("DropObjects", others)];
    }

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views)
    {
        var schemas = views
            .Where(view => view.Schema != view.Table.Schema)
            .Select(view => view.Schema)
            .OfType<string>();
        var names = views.SelectMany(view =>
            view.Differences.Select(pair => new[] { view.View.QuotedBy(Provider), pair.Column, pair.Old })
        );
        var create = dialect.Files.Fill(
            "CreateOldViews",
            ("sql", NewVariable()),
            (
                "views",
                dialect.Rows(
                    2,
                    views.Select(view => new[] { view.View.QuotedBy(Provider), Provider.Quote(view.Table) })
                )
            ),
            ("names", dialect.Rows(3, names))
        );
        return
        [
            .. schemas.Distinct().Select(schema => new EnsureSchemaOperation { Name = schema }),
            Operations.Sql(create),
        ];
    }

    // The provider turns versioning off for a temporal table, and has other SQL for a memory-optimized one:
    // https://learn.microsoft.com/sql/relational-databases/in-memory-oltp/altering-memory-optimized-tables
    private MigrationOperation DropByName(ObjectOperation drop)
    {
        // The tool reads a unique constraint as a unique index.
        if (
            Target.Known is not null
            && drop.Signature is { Kind: ConstraintKind.Index, IsUnique: true, IsFiltered: false }
        )
        {
            var (table, name) = (drop.Table.QuotedBy(Provider), Provider.Quote(drop.Name));
            return Operations.Sql(
                $"ALTER TABLE {table} DROP CONSTRAINT IF EXISTS {name}; DROP INDEX IF EXISTS {name} ON {table};"
            );
        }

        // The provider would look for the table in the new model, under its old name.
        return drop.Written.With(SqlServerDialect.MemoryOptimized, TableOf(drop)?[SqlServerDialect.MemoryOptimized]);
    }

    private ITable? TableOf(ObjectOperation drop) =>
        Changes.Tables.Find(table => table.Old == drop.Table)?.New is { } name
            ? Target.Model?.FindTable(name.Name, name.Schema)
            : null;

    private SqlOperation LookUp(string file, List<ObjectOperation> objects)
    {
        var wanted = dialect.Wanted(objects.Select(WantedObject.Of));
        var found = dialect.FindObjects(wanted, objects.Select(item => item.Signature));
        return Operations.Sql(dialect.Files.Fill(file, ("sql", NewVariable()), ("objects", found)));
    }

    /// <summary>Corrects two statements of the provider's.</summary>
    private MigrationCommand Correct(MigrationCommand command)
    {
        // For a text of several lines the provider writes CONCAT, which EXEC does not take.
        var text = ExecOfConcat()
            .Replace(
                command.CommandText,
                match =>
                {
                    var name = NewVariable();
                    return $"DECLARE {name} nvarchar(max) = {match.Groups[1]};\nEXEC({name})";
                }
            );

        // sp_rename fails by RAISERROR, which does not end a script: https://learn.microsoft.com/sql/t-sql/statements/set-xact-abort-transact-sql
        if (Target.IsScript && Migration.IsChecked && text.StartsWith("EXEC sp_rename ", StringComparison.Ordinal))
        {
            var afterComment = text.Contains("--", StringComparison.Ordinal) ? '\n' : ' ';
            text =
                $"BEGIN TRY {text.TrimEnd()}{afterComment}END TRY BEGIN CATCH THROW; END CATCH;{Environment.NewLine}";
        }

        return text == command.CommandText
            ? command
            : new MigrationCommand(Provider.Command(text), null, command.CommandLogger, command.TransactionSuppressed);
    }

    // A batch cannot declare one name twice, and the user's own SQL is in the same batch.
    private string NewVariable() => $"@keyconventions_sql{++_variables}";

    // Versions 1.0.0 and 1.1.0 wrote no annotations. Only 1.1.0 reset the session, and both wrote these statements.
    private static bool IsFromEarlyRelease(SqlOperation operation) =>
        operation.Sql == ResetSession || EarlyStatement().IsMatch(operation.Sql);

    [GeneratedRegex(
        @"^EXEC sp_rename N'\[.+\]', N'.+', N'OBJECT';$|EXEC\(N'IF EXISTS \(.+\) THROW 50000, N''.+Nothing was changed"
    )]
    private static partial Regex EarlyStatement();

    [GeneratedRegex(@"^EXEC\((CONCAT\(.*\))\)(?=;?\r?$)", RegexOptions.Multiline)]
    private static partial Regex ExecOfConcat();
}
