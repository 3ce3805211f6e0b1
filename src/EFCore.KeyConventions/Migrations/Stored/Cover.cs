using EFCore.KeyConventions.Migrations.Dialects;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>What a key, index or constraint covers. The database may have it under any name.</summary>
internal sealed record Cover(ConstraintKind Kind, IReadOnlyList<string> Columns)
{
    private static readonly (string Mark, ConstraintKind Kind, bool IsUnique)[] Kinds =
    [
        (Marks.Prefix + "PrimaryKey", ConstraintKind.PrimaryKey, true),
        (Marks.Prefix + "UniqueKey", ConstraintKind.Unique, true),
        (Marks.Prefix + "ForeignKey", ConstraintKind.ForeignKey, false),
        (Marks.Prefix + "CheckConstraint", ConstraintKind.Check, false),
        (Marks.Prefix + "Index", ConstraintKind.Index, false),
        (Marks.Prefix + "UniqueIndex", ConstraintKind.Index, true),
    ];

    public bool IsUnique { get; init; }

    public bool IsFiltered { get; init; }

    /// <summary>The table that a foreign key references.</summary>
    public TableName? Principal { get; init; }

    /// <summary>The model's other objects on the same columns, which must not be taken for this one.</summary>
    public IReadOnlyList<string> Twins { get; init; } = [];

    /// <summary>Whether the database keeps it as an index.</summary>
    public bool IsIndexed => Kind is not (ConstraintKind.ForeignKey or ConstraintKind.Check);

    /// <summary>Its kind as the catalog queries write it.</summary>
    public string Description =>
        Kind switch
        {
            ConstraintKind.PrimaryKey => "primary key",
            ConstraintKind.ForeignKey => "foreign key",
            ConstraintKind.Check => "check",
            _ => (IsFiltered ? "partial " : "") + (IsUnique ? "unique index" : "index"),
        };

    public static Cover? ReadFrom(MigrationOperation operation)
    {
        foreach (var (mark, kind, isUnique) in Kinds)
        {
            if (operation.Read<string[]>(mark) is { } columns)
            {
                return new Cover(kind, columns)
                {
                    IsUnique = isUnique,
                    IsFiltered = operation[Marks.Filtered] is true,
                    Principal = operation.ReadTable(Marks.References),
                    Twins = operation.Read<string[]>(Marks.Twins) ?? [],
                };
            }
        }

        return null;
    }

    public T WriteOn<T>(T operation)
        where T : MigrationOperation =>
        operation
            .With(Array.Find(Kinds, entry => (entry.Kind, entry.IsUnique) == (Kind, IsUnique)).Mark, Columns.ToArray())
            .With(Marks.Filtered, IsFiltered ? true : null)
            .With(Marks.References, Principal)
            .With(Marks.Twins, Twins.Count > 0 ? Twins.ToArray() : null);
}
