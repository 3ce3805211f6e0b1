namespace EFCore.KeyConventions.Analysis;

/// <summary>A table, view or sequence, with what a migration does to it.</summary>
internal sealed record Relation(string? Schema, string Name, IReadOnlyList<Column> Columns)
{
    /// <summary>Null if it is dropped.</summary>
    public string? NewName { get; init; } = Name;

    public string? NewSchema { get; init; } = Schema;

    /// <summary>Whether a view takes its place, with its old name and columns.</summary>
    public bool IsServed { get; init; }

    /// <summary>Whether a view in another schema has its name afterwards, and comes first for old code.</summary>
    public bool IsShadowed { get; init; }

    /// <summary>Whether it is a view under an old name that ends. Its new name is then its table's.</summary>
    public bool IsEndingView { get; init; }

    /// <summary>Whether it has computed or invisible columns, which an INSERT without a list passes over.</summary>
    public bool HasHiddenColumns { get; init; }

    /// <summary>Its indexes and constraints whose names end, each with its new name, or with null.</summary>
    public IReadOnlyList<(string Old, string? New)> EndingNames { get; init; } = [];

    public bool ChangesColumns => Columns.Any(column => column.IsChanged);

    /// <summary>What becomes of it, for a REVIEW mark.</summary>
    public string Fate =>
        NewName is null ? $"{Name} is dropped"
        : NewName == Name ? $"{Name} changes"
        : $"{Name} is now {NewName}";

    /// <summary>The view that takes its place.</summary>
    public Relation AsView() =>
        this with
        {
            NewName = Name,
            NewSchema = Schema,
            Columns =
            [
                .. Columns.Where(column => column.Old is not null).Select(column => column with { New = column.Old }),
            ],
        };
}

/// <summary>A column of a table or of a query, before and after a migration.</summary>
/// <param name="Old">Null if it is added.</param>
/// <param name="New">Null if it is dropped.</param>
internal sealed record Column(string? Old, string? New)
{
    /// <summary>The table that it comes from. Null for an alias.</summary>
    public string? Table { get; init; }

    public bool IsChanged => Old != New;

    /// <summary>What becomes of it, for a REVIEW mark.</summary>
    public string Fate => New is null ? $"{Table}.{Old} is removed" : $"{Table}.{Old} is now {New}";

    public static Column Kept(string name) => new(name, name);
}
