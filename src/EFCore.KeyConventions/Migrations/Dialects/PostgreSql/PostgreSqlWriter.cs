using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Takes all locks at a transaction's start, and finds keys, indexes and sequences in the catalog.</summary>
internal sealed class PostgreSqlWriter(PostgreSqlDialect dialect, StoredMigration migration, SqlTarget target)
    : MigrationWriter(dialect, migration, target)
{
    private readonly PostgreSqlQueries _queries = new(dialect);

    protected override string HowToRun =>
        "Run with: psql -v ON_ERROR_STOP=1 -f <this file>"
        + (IsInSteps ? ". If it stops between two tables, run it again." : "");

    private bool IsInSteps => Migration.IsChecked && Migration.Settings.IsOneTableAtATime;

    private PostgreSqlBlocks Blocks =>
        field ??= new(
            dialect,
            IsInSteps || (Migration.IsChecked && Target.Known is null) ? ProgressTable.Of(Changes) : null,
            isInsideBlock: IsInSteps || Target.IsIdempotent
        );

    private PostgreSqlOldViews OldViews => field ??= new(dialect, Blocks, Changes);

    private GeneratedNameRenames Generated => field ??= new(dialect, Blocks, Changes, Target.Known);

    public override string LastStatement(string historyStatement) =>
        IsInSteps
            ? new PostgreSqlSteps(dialect, Target, Changes).LastStatement(historyStatement, Blocks)
            : historyStatement;

    protected override IReadOnlyList<MigrationOperation> WriteUnchecked(List<MigrationOperation> operations)
    {
        var locks = operations.FindIndex(ReleasedHeadings.TakesLocks);
        return locks < 0
            ? operations
            :
            [
                .. operations.Take(locks + 1),
                .. new PostgreSqlBatches(Provider, Target).Join(operations.Skip(locks + 1)),
            ];
    }

    protected override List<ScriptPart> WriteChecked(SqlOperation check)
    {
        // The migration must stay in its transaction, and the table is locked in any case.
        foreach (var index in Migration.Body.OfType<CreateIndexOperation>())
        {
            index.RemoveAnnotation(PostgreSqlDialect.Concurrently);
        }

        var locks = new PostgreSqlLocks(
            dialect,
            Blocks,
            Migration.Settings,
            Target.Known?.Wording ?? Wording.OfLibrary
        );
        const string Helpers = "Procedures for the parts below. They are dropped at the end.";
        if (IsInSteps)
        {
            var writer = new PostgreSqlSteps(dialect, Target, Changes);
            var steps = writer.Write(Migration.Body, step => [.. locks.For(step), .. Write(step)]);
            return
            [
                ScriptPart.Checks(check),
                new(Helpers, [.. Blocks.Creations, writer.CreateProgress(steps.Count)]),
                new("Locks and changes, one table at a time.", steps),
            ];
        }

        var whole = new TableStep(Changes.Tables, Migration.Body);
        var locking = locks.For(whole).ToList();
        var changes = new PostgreSqlBatches(Provider, Target).Join(Write(whole));
        List<ScriptPart> parts =
        [
            ScriptPart.Checks(check),
            new(Helpers, [.. Blocks.Creations]),
            new("Locks.", locking),
            ScriptPart.Changes([.. changes, .. Blocks.Drops]),
        ];
        return parts.FindAll(part => part.Operations.Count > 0);
    }

    protected override IEnumerable<MigrationOperation> Rename(List<ObjectOperation> renames) =>
        [ChangeObjects(renames)];

    protected override IEnumerable<MigrationOperation> Drop(List<ObjectOperation> drops) =>
        Target.Known is null ? [ChangeObjects(drops)] : drops.SelectMany(DropKnown);

    protected override IEnumerable<MigrationOperation> CreateViews(List<OldView> views) => [OldViews.Create(views)];

    protected override IEnumerable<MigrationOperation> DropViews(List<TableName> views) => OldViews.Drop(views);

    protected override IEnumerable<string> CreateTriggers(List<AuditedTable> tables)
    {
        var triggers = tables.ConvertAll(table => new PostgreSqlTriggers(dialect, table));
        var leftOver = Blocks.Once(
            "A dropped table leaves its audit function behind. A function of the app's own is not replaced.",
            "DropLeftOverFunction",
            ("names", dialect.List(triggers.Select(trigger => trigger.Function)))
        );
        return [leftOver.Sql, .. triggers.Select(trigger => trigger.Create())];
    }

    protected override IEnumerable<string> DropTriggers(List<TableName> tables) =>
        tables.Select(table => PostgreSqlTriggers.Drop(Provider, table, Target.DesignModel));

    private List<MigrationOperation> Write(TableStep step)
    {
        var renamed =
            1
            + step.Operations.FindLastIndex(operation =>
                operation is RenameTableOperation or RenameColumnOperation or ObjectOperation { NewName: not null }
            );
        List<MigrationOperation> body =
        [
            .. Expand(step.Operations[..renamed]),
            .. Generated.Rename(step.Tables),
            .. Expand(step.Operations[renamed..]),
        ];
        var losingIndexes = step
            .Tables.Intersect(
                Changes
                    .Objects.Where(item => item is { New: null, Signature.IsIndexed: true, Table.New: not null })
                    .Select(item => item.Table)
            )
            .ToList();
        if (losingIndexes.Count == 0)
        {
            return body;
        }

        return
        [
            Blocks.Once(
                "Notes which indexes of these tables are their replica identity, or cluster them.",
                "NoteIndexRoles",
                ("tables", _queries.ArrayOf(losingIndexes))
            ),
            .. body,
            Blocks.Once("Passes those roles on from an index that has gone.", "RestoreIndexRoles"),
        ];
    }

    private SqlOperation ChangeObjects(List<ObjectOperation> objects) =>
        Blocks.Over(
            "Renames keys, indexes and constraints, whatever they are called now. It drops those that have no new name.",
            "ChangeObjects",
            objects.ConvertAll(item => dialect.RowOf(WantedObject.Of(item))),
            rows => [("rows", _queries.FindObjects(rows))]
        );

    // The tool's model has a unique constraint as an index.
    private IEnumerable<MigrationOperation> DropKnown(ObjectOperation drop)
    {
        if (drop.Signature is not { Kind: ConstraintKind.Index, IsUnique: true })
        {
            return [drop.Written];
        }

        return
        [
            Operations.Sql(
                $"ALTER TABLE {drop.Table.QuotedBy(Provider)} DROP CONSTRAINT IF EXISTS {Provider.Quote(drop.Name)};\nDROP INDEX IF EXISTS {Provider.Quote(drop.Name, drop.Table.Schema)};"
            ),
        ];
    }
}
