using System.Text.RegularExpressions;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.SqlServer;

/// <summary>Bounds a migration's wait for locks, and finds its keys and indexes in the catalog.</summary>
internal sealed partial class SqlServerWriter(SqlServerDialect dialect, StoredMigration migration, SqlTarget target)
    : MigrationWriter(dialect, migration, target)
{
    private int _variables;

    protected override string HowToRun => "Run with: sqlcmd -b -I -i <this file>";

    // A script has a whole migration in one batch, which is compiled before its first rename runs. For an idempotent
    // script, EF puts each statement that names a column in EXEC, and so has it compiled in its turn.
    protected override IReadOnlyList<MigrationCommand> Generate(IReadOnlyList<MigrationOperation> operations)
    {
        var inTurn = Target with { Options = Target.Options | MigrationsSqlGenerationOptions.Idempotent };
        var commands = (operations.OfType<RenameColumnOperation>().Any() ? inTurn : Target).Generate(operations);
        return Migration.IsChecked ? [.. commands.Select(Mend)] : commands;
    }

    // Without XACT_ABORT, a script would go on after a statement that timed out, and commit the rest.
    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        if (dialect.IsSynapse)
        {
            LiveSteps.Clear();
            return [ScriptPart.Changes(Expand(Migration.Body))];
        }

        var total = (int)Math.Ceiling(Migration.Settings.LockTotal.TotalMilliseconds);
        return
        [
            ScriptPart.Checks(
                Operations.Sql($"SET LOCK_TIMEOUT {total}; SET DEADLOCK_PRIORITY LOW; SET XACT_ABORT ON;"),
                check
            ),
            ScriptPart.Changes(
                [
                    .. Expand(Migration.Body),
                    Operations.Sql("SET LOCK_TIMEOUT -1; SET DEADLOCK_PRIORITY NORMAL; SET XACT_ABORT OFF;"),
                ]
            ),
        ];
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        [Change("Gives these keys, indexes and constraints their new names, whatever they are called now.", renames)];

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        [Change("Drops these keys and indexes, under whatever names they have.", drops)];

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views)
    {
        var schemas = views
            .Where(view => view.Schema != view.Table.Schema)
            .Select(view => view.Schema)
            .OfType<string>()
            .Distinct();
        return [.. schemas.Select(schema => new EnsureSchemaOperation { Name = schema }), .. views.Select(CreateView)];
    }

    private SqlOperation CreateView(OldView view) =>
        Operations.Sql(
            dialect.Files.Fill(
                "CreateOldView",
                ("step", NewVariable()),
                ("create", Provider.Literal($"CREATE VIEW {view.View.QuotedBy(Provider)} AS SELECT ")),
                ("on_view", Provider.Literal($" ON {view.View.QuotedBy(Provider)}")),
                ("table", Provider.Literal(Provider.Quote(view.Table))),
                ("names", dialect.Rows(2, view.Differences.Select(pair => new[] { pair.Column, pair.Old })))
            )
        );

    private SqlOperation Change(string purpose, List<ObjectOperation> objects) =>
        Operations.Sql(
            dialect.Files.Fill(
                "ChangeObjects",
                ("purpose", purpose),
                ("steps", NewVariable()),
                (
                    "objects",
                    dialect.Files.Fill("FindObjects", ("wanted", dialect.Wanted(objects.Select(WantedObject.Of))))
                )
            )
        );

    // The provider's own statements. sp_rename fails by RAISERROR, which XACT_ABORT ignores, and EXEC takes no CONCAT.
    private MigrationCommand Mend(MigrationCommand command)
    {
        var text = command.CommandText;
        if (text.StartsWith("EXEC sp_rename ", StringComparison.Ordinal))
        {
            text = $"BEGIN TRY {text.TrimEnd()} END TRY BEGIN CATCH THROW; END CATCH;";
        }

        text = ExecOfConcat()
            .Replace(
                text,
                match =>
                {
                    var name = NewVariable();
                    return $"DECLARE {name} nvarchar(max) = {match.Groups[1]};\nEXEC({name})";
                }
            );
        return text == command.CommandText
            ? command
            : Target.Generate([new SqlOperation { Sql = text, SuppressTransaction = command.TransactionSuppressed }])[
                0
            ];
    }

    // A batch cannot declare one name twice.
    private string NewVariable() => $"@steps{++_variables}";

    [GeneratedRegex(@"^EXEC\((CONCAT\(.*\))\)(?=;?\r?$)", RegexOptions.Multiline)]
    private static partial Regex ExecOfConcat();
}
