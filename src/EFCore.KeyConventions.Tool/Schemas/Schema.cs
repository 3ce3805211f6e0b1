namespace EFCore.KeyConventions.Tool.Schemas;

/// <summary>What the tool needs of a database: its names, keys and indexes.</summary>
internal sealed class Schema
{
    public List<Table> Tables { get; } = [];

    /// <summary>The sequences that no column owns.</summary>
    public List<(string? Schema, string Name)> Sequences { get; } = [];

    /// <summary>A line for each thing that is left alone, which says why.</summary>
    public List<string> Omissions { get; } = [];

    public void Omit(string name, string cause) => Omissions.Add($"Skipped {name}: {cause}.");
}

/// <param name="Schema">Null for the connection's own.</param>
/// <param name="Name">The table's name.</param>
internal sealed record Table(string? Schema, string Name)
{
    public List<Column> Columns { get; } = [];

    public List<Key> Keys { get; } = [];

    /// <summary>Why it is left alone, if it is.</summary>
    public string? Omission { get; set; }

    /// <summary>The schema that it is in, even if that is the connection's own.</summary>
    public string? Home { get; init; }

    public string FullName => Home is null ? Name : $"{Home}.{Name}";

    public Key? PrimaryKey => Keys.Find(key => key.Kind == KeyKind.Primary);

    /// <summary>Whether a user may call it so, with or without its schema.</summary>
    public bool IsCalled(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase)
        || name.Equals(FullName, StringComparison.OrdinalIgnoreCase);
}

/// <summary>How the database fills a column.</summary>
internal enum Filling
{
    None,
    Default,
    Identity,
    IdentityAlways,
    Serial,
    Computed,
}

internal sealed record Column(string Name, string Type, bool IsNullable, Filling Filling)
{
    /// <summary>The SQL of its default.</summary>
    public string? Default { get; init; }

    /// <summary>A computed column's SQL, on a database where it is in the way of renames.</summary>
    public string? Formula { get; init; }

    public bool IsStored { get; init; }
}

internal enum KeyKind
{
    Primary,
    Unique,
    Index,
    Foreign,
}

/// <summary>A primary key, index or foreign key.</summary>
/// <param name="Kind">Which of those.</param>
/// <param name="Name">Null where the database has no use for one.</param>
/// <param name="Columns">The columns, in their order.</param>
internal sealed record Key(KeyKind Kind, string? Name, List<string> Columns)
{
    /// <summary>An index's filter. Its text matters only where the index must be built again.</summary>
    public string? Filter { get; init; }

    /// <summary>SQL Server's included columns, which an index that is built again must keep.</summary>
    public string[] Included { get; init; } = [];

    /// <summary>The same for the order of its columns.</summary>
    public bool[] Descending { get; init; } = [];

    public (string? Schema, string Name)? Principal { get; init; }

    /// <summary>Empty if it references the primary key without naming it.</summary>
    public List<string> PrincipalColumns { get; init; } = [];

    public string? OnDelete { get; init; }
}
