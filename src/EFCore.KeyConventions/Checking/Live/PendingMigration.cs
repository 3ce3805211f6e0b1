using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Checking.Live;

/// <summary>The migration that a database still needs.</summary>
/// <param name="Summary">What it will do, on one line.</param>
/// <param name="Refusals">Why it cannot be added, if it cannot.</param>
internal sealed record PendingMigration(string Summary, IReadOnlyList<string> Refusals)
{
    /// <summary>False on a database whose catalog the library cannot read.</summary>
    public bool IsChecked { get; init; } = true;

    public static PendingMigration Of(MigrationResult result, Outline outline) =>
        new(result.IsEmpty ? "No migration is pending." : Describe(outline), result.Refusals);

    private static string Describe(Outline outline)
    {
        var columns = outline.Tables.SelectMany(table => table.Columns).ToList();
        var removedKeys = outline.Tables.Count(table => table.RemovedKey is not null);
        (int Count, string One, string Many)[] counts =
        [
            (outline.Tables.Count(table => table.IsRenamed), "table renamed", "tables renamed"),
            (columns.Count(column => column.Action == "rename"), "column renamed", "columns renamed"),
            (columns.Count(column => column.Old is null), "column added", "columns added"),
            (outline.Pairs.Count, "pair made unique", "pairs made unique"),
            (removedKeys, "Id dropped from a join table", "Ids dropped from join tables"),
            (columns.Count(column => column.New is null) - removedKeys, "column dropped", "columns dropped"),
            (outline.CreatedTables.Count, "table created", "tables created"),
            (outline.Tables.Count(table => table.New is null), "table dropped", "tables dropped"),
            (outline.Objects.Count(IsRenamed), "key or index renamed", "keys and indexes renamed"),
            (outline.Sequences.Count, "sequence renamed", "sequences renamed"),
            (outline.CreatedViews.Count, "old name served by a view", "old names served by views"),
            (outline.EndingViews.Count(), "old name ended", "old names ended"),
        ];
        var parts = counts
            .Where(part => part.Count > 0)
            .Select(part => $"{part.Count} {(part.Count == 1 ? part.One : part.Many)}");
        return $"Pending migration: {string.Join(", ", parts.DefaultIfEmpty("no name changes, and no column is added or dropped"))}.";
    }

    private static bool IsRenamed(ObjectChange item) =>
        item is { Old: not null, New: not null } && item.Old != item.New;
}
