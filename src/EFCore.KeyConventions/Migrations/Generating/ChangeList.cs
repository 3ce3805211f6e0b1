using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>One thing that changes, as a reader is told of it.</summary>
/// <param name="Table">The table's old name. For a sequence that no column owns, its own.</param>
/// <param name="NewTable">The same afterwards.</param>
/// <param name="Kind">Such as "column" or "unique index".</param>
/// <param name="Old">Null if it is added.</param>
/// <param name="New">Null if it is removed.</param>
/// <param name="Columns">What a new key or index covers.</param>
internal sealed record Change(
    string Table,
    string NewTable,
    string Kind,
    string? Old,
    string? New,
    string? Columns = null
)
{
    public static Change On(TableChange table, string kind, string? old, string? name) =>
        new($"{table.Old}", $"{table.New}", kind, old, name);
}

/// <summary>Tells a reader what a migration changes: one by one for a preview, and in numbers for a report or a script.</summary>
internal sealed class ChangeList(MigrationChanges changes)
{
    private readonly ILookup<TableChange, ObjectChange> _objects = changes.Objects.ToLookup(item => item.Table);

    public IEnumerable<Change> Sequences =>
        changes.Sequences.Select(sequence => Change.On(sequence, "sequence", sequence.Old.Name, sequence.New!.Name));

    public IEnumerable<Change> Of(TableChange table)
    {
        if (table.IsRenamed)
        {
            yield return Change.On(table, "table", table.Old.Name, table.New!.Name);
        }

        foreach (var column in table.Columns)
        {
            yield return Change.On(table, "column", column.Old, column.New);
        }

        foreach (var item in _objects[table].Where(item => item.Old != item.New))
        {
            var columns = item.Old is null
                ? string.Join(", ", item.Signature.Columns.Select(column => table.NewNameOf(column) ?? column))
                : null;
            yield return Change.On(table, item.Signature.Description, item.Old, item.New) with
            {
                Columns = columns,
            };
        }

        // SQLite and MySQL change a key by plain statements.
        if (
            table.RemovedKey is not null
            && !_objects[table].Any(item => item is { Old: null, Signature.Kind: Dialects.ConstraintKind.PrimaryKey })
        )
        {
            var key = changes.Model!.FindTable(table.New!.Name, table.New.Schema)!.PrimaryKey!;
            yield return Change.On(table, "primary key", null, "PRIMARY") with
            {
                Columns = string.Join(", ", key.Columns.Select(column => column.Name)),
            };
        }

        foreach (var view in changes.ViewsAfter.Where(view => TableName.Of(view.Table) == table.New))
        {
            yield return Change.On(table, "view", null, $"{view.View}");
        }

        if (table.GetsAuditTriggers)
        {
            yield return Change.On(table, "audit triggers", null, "");
        }
    }

    /// <summary>Such as "2 tables renamed, 1 column added".</summary>
    public string Summary()
    {
        var columns = changes.Tables.SelectMany(table => table.Columns).ToList();
        var removedKeys = changes.Tables.Count(table => table.RemovedKey is not null);
        var renamedObjects = changes.Objects.Count(item =>
            item is { Old: not null, New: not null } && item.Old != item.New
        );
        (int Count, string One, string Many)[] counts =
        [
            (changes.Tables.Count(table => table.IsRenamed), "table renamed", "tables renamed"),
            (columns.Count(column => column.Action == "rename"), "column renamed", "columns renamed"),
            (columns.Count(column => column.Old is null), "column added", "columns added"),
            (changes.Pairs.Count, "pair made unique", "pairs made unique"),
            (removedKeys, "Id dropped from a join table", "Ids dropped from join tables"),
            (columns.Count(column => column.New is null) - removedKeys, "column dropped", "columns dropped"),
            (changes.CreatedTables.Count, "table created", "tables created"),
            (changes.Tables.Count(table => table.New is null), "table dropped", "tables dropped"),
            (renamedObjects, "key or index renamed", "keys and indexes renamed"),
            (changes.Sequences.Count, "sequence renamed", "sequences renamed"),
            (changes.CreatedViews.Count, "old name served by a view", "old names served by views"),
            (changes.EndingViews.Count(), "old name ended", "old names ended"),
            (
                changes.Tables.Count(table => table.GetsAuditTriggers),
                "table given audit triggers",
                "tables given audit triggers"
            ),
        ];
        var parts = counts
            .Where(part => part.Count > 0)
            .Select(part => $"{part.Count} {(part.Count == 1 ? part.One : part.Many)}");
        return string.Join(", ", parts.DefaultIfEmpty("no name changes, and no column is added or dropped"));
    }
}
