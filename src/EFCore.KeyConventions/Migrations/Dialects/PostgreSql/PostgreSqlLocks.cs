using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Writes the block that takes all of a migration's locks at its start.</summary>
internal sealed class PostgreSqlLocks(PostgreSqlDialect dialect, Outline outline, RolloutSettings settings)
{
    public string Block()
    {
        var wanted = Wanted();
        var inAttempts = InAttempts(wanted);
        var locksOnlyTables =
            wanted.Count == outline.Tables.Count && wanted.TrueForAll(item => item.DroppedKey is null);
        if (wanted.Count == 0 || !locksOnlyTables)
        {
            return inAttempts;
        }

        var tables = string.Join(",\n    ", wanted.Select(item => item.Relation.QuotedBy(dialect.Provider)));
        return PostgreSqlDialect.Block(
            "Locks the tables.",
            dialect.Files.Fill("LockIfIdle", ("tables", tables), ("in_attempts", inAttempts))
        );
    }

    private List<Lock> Wanted() =>
        [
            .. outline.Tables.Select(table => new Lock(table.Old, DroppedKey: table.New is null ? "*" : null)),
            .. outline
                .Objects.Where(item => item is { New: null, Cover.Kind: ConstraintKind.ForeignKey })
                .Select(item => new Lock(item.Table.Old, DroppedKey: item.Old)),
            .. outline.Sequences.Select(sequence => new Lock(sequence.Old, DroppedKey: null)),
            .. outline.DroppedViews.Select(view => new Lock(view, DroppedKey: null)),
        ];

    private string InAttempts(List<Lock> wanted)
    {
        var advice = settings.IsForTool
            ? "write the script with --one-table-at-a-time"
            : "add the migration with OneTableAtATime()";
        var timeOut = new PostgreSqlQueries(dialect).TimeOut(
            "(l.relation = busy OR l.relation IN (SELECT relid FROM pg_partition_tree(busy)))",
            "busy::regclass::text",
            $" On a busy database, {advice}."
        );
        var rows = wanted.Select(item => new[] { item.Relation.QuotedBy(dialect.Provider), item.DroppedKey });
        var body = dialect.Files.Fill(
            "Locks",
            ("relations", dialect.Rows(2, rows)),
            ("attempt", PostgreSqlQueries.Milliseconds(settings.LockAttempt)),
            ("total", PostgreSqlQueries.Milliseconds(settings.LockTotal)),
            ("time_out", timeOut)
        );
        return PostgreSqlDialect.Block(
            "Takes all locks at once, in short attempts, so that other clients carry on.",
            body
        );
    }

    /// <summary>A table, view or sequence, with the foreign key that it loses, or a star if it loses all.</summary>
    private sealed record Lock(TableName Relation, string? DroppedKey);
}
