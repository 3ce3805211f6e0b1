using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

// What a migration's annotations are read into. None of these is ever scaffolded, or given to a provider.

/// <summary>Renames or drops a key, index or constraint, under whatever name the database has for it.</summary>
internal sealed class ObjectOperation : MigrationOperation
{
    public required TableName Table { get; init; }

    public required string Name { get; init; }

    /// <summary>Null if it is dropped.</summary>
    public required string? NewName { get; init; }

    public required ConstraintSignature Signature { get; set; }

    /// <summary>The operation that does the same on a database that matches the model.</summary>
    public required MigrationOperation Written { get; init; }

    public ObjectOperation WithNewName(string? name) =>
        new()
        {
            Table = Table,
            Name = Name,
            NewName = name,
            Signature = Signature,
            Written = Written,
        };
}

/// <summary>Creates or drops a view under an old name.</summary>
internal sealed class OldViewOperation : MigrationOperation
{
    public required TableName View { get; init; }

    public required bool Creates { get; init; }

    /// <summary>For a view that ends, the table that it served.</summary>
    public TableName? Table { get; init; }

    /// <summary>For a view that ends, the table's column for each of its own that had another name.</summary>
    public Dictionary<string, string> Columns { get; init; } = [];
}

/// <summary>Creates or drops a table's audit triggers.</summary>
internal sealed class TriggersOperation : MigrationOperation
{
    public required TableName Table { get; init; }

    public required bool Creates { get; init; }
}
