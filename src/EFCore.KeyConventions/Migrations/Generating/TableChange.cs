using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>A column's name before and after a migration. One of them is null if it is added or dropped.</summary>
internal sealed record ColumnChange(string? Old, string? New)
{
    /// <summary>As the catalog queries write it.</summary>
    public string Action =>
        Old is null ? "add"
        : New is null ? "drop"
        : "rename";
}

/// <summary>What a migration does to one table, view or sequence that is there before it.</summary>
internal sealed class TableChange(TableName old)
{
    private readonly List<ColumnChange> _columns = [];

    public TableName Old { get; } = old;

    /// <summary>Null if it is dropped.</summary>
    public TableName? New { get; set; } = old;

    public bool IsRenamed => New is not null && New != Old;

    public IEnumerable<ColumnChange> Columns => _columns.Where(column => column.Old != column.New);

    public bool IsChanged => IsRenamed || (New is not null && Columns.Any());

    /// <summary>The old name of a join table's surrogate that goes.</summary>
    public string? RemovedKey { get; set; }

    /// <summary>What the model knows of a SQLite table that is copied, or of its indexes that are dropped.</summary>
    public List<string> Known { get; } = [];

    public bool IsCopied { get; set; }

    public bool GetsAuditTriggers { get; set; }

    /// <summary>The old names of the columns that are dropped, even if they are added again.</summary>
    public List<string> DroppedColumns { get; } = [];

    /// <summary>The old name of the column that has a name now. Null for one that was added.</summary>
    public string? OldNameOf(string column) =>
        _columns.Find(change => change.New == column) is { } found ? found.Old : column;

    /// <summary>The name that an old column has now. Null for one that was dropped.</summary>
    public string? NewNameOf(string column) =>
        _columns.Find(change => change.Old == column) is { } found ? found.New : column;

    /// <param name="column">Its name now.</param>
    /// <param name="newName">Null to drop it.</param>
    public void Rename(string column, string? newName)
    {
        var earlier = _columns.Find(change => change.New == column) ?? new ColumnChange(column, column);
        _columns.Remove(earlier);
        _columns.Add(earlier with { New = newName });
        if (newName is null && earlier.Old is not null)
        {
            DroppedColumns.Add(earlier.Old);
        }
    }

    /// <summary>The same changes to the columns of another table.</summary>
    public TableChange CopyFor(TableName oldName, TableName newName)
    {
        var copy = new TableChange(oldName) { New = newName };
        copy._columns.AddRange(_columns);
        return copy;
    }

    /// <summary>Adds a column. One that takes a dropped one's place counts as that, renamed or not.</summary>
    public void Add(string column, string? replaces)
    {
        var dropped = _columns.Find(change => change.New is null && change.Old == (replaces ?? column));
        _columns.RemoveAll(change => change == dropped);
        _columns.Add(new ColumnChange(dropped?.Old, column));
    }
}

/// <summary>A key, index or constraint that is renamed, dropped or created, in the names from before the migration.</summary>
/// <param name="Table">Its table.</param>
/// <param name="Old">Null if it is created.</param>
/// <param name="New">Null if it is dropped.</param>
/// <param name="Signature">Without columns if the database must have it under its old name.</param>
internal sealed record ObjectChange(TableChange Table, string? Old, string? New, ConstraintSignature Signature);

/// <summary>A view under an old name that ends, with the table that it served.</summary>
/// <param name="View">The view.</param>
/// <param name="Table">The table, if the migration says which.</param>
/// <param name="Columns">The table's column for each of the view's that has another name.</param>
internal sealed record EndingView(TableName View, TableChange? Table, Dictionary<string, string> Columns);
