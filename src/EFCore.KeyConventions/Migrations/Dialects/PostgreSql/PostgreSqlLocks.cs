using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes what takes all locks of one transaction at its start.</summary>
internal sealed class PostgreSqlLocks(
    PostgreSqlDialect dialect,
    PostgreSqlBlocks blocks,
    RolloutSettings settings,
    Wording wording
)
{
    public IEnumerable<MigrationOperation> For(TableStep step)
    {
        // Each is a table, view or sequence, with the foreign key that it loses, or a star if it loses all.
        List<(TableName Relation, string? DroppedKey)> wanted =
        [
            .. step.Tables.Select(table => (table.Old, table.New is null ? "*" : null)),
            .. step
                .Operations.OfType<DropForeignKeyOperation>()
                .Select(drop => (TableName.Of(drop), (string?)drop.Name)),
            .. step
                .Operations.OfType<RenameSequenceOperation>()
                .Select(rename => (new TableName(rename.Schema, rename.Name), (string?)null)),
            .. step
                .Operations.OfType<OldViewOperation>()
                .Where(view => !view.Creates)
                .Select(view => (view.View, (string?)null)),
        ];
        var rows = wanted.ConvertAll(item => new[] { item.Relation.QuotedBy(dialect.Provider), item.DroppedKey });
        return rows.Count == 0
            ? []
            :
            [
                blocks.Over(
                    "Takes all locks at once, in short attempts, so that other clients carry on.",
                    "Locks",
                    rows,
                    Values
                ),
            ];
    }

    private (string, string)[] Values(string rows)
    {
        var remedy = settings.IsOneTableAtATime ? wording.OnTimeOut : $"{wording.OnTimeOut} {wording.OnBusyDatabase}";
        var timeOut = new PostgreSqlQueries(dialect).TimeOut(
            "(l.relation = busy OR l.relation IN (SELECT relid FROM pg_partition_tree(busy)))",
            "busy::regclass::text",
            remedy
        );
        return
        [
            ("rows", rows),
            ("attempt", PostgreSqlQueries.Milliseconds(settings.LockAttempt)),
            ("total", PostgreSqlQueries.Milliseconds(settings.LockTotal)),
            ("time_out", timeOut),
        ];
    }
}
