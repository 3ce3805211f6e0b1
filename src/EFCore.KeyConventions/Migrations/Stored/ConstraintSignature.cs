using EFCore.KeyConventions.Migrations.Dialects;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>What a key, index or constraint covers. The database may have it under any name.</summary>
internal sealed record ConstraintSignature(ConstraintKind Kind, IReadOnlyList<string> Columns)
{
    private static readonly (string Annotation, ConstraintKind Kind, bool IsUnique)[] Kinds =
    [
        (MigrationAnnotations.Prefix + "PrimaryKey", ConstraintKind.PrimaryKey, true),
        (MigrationAnnotations.Prefix + "UniqueKey", ConstraintKind.Unique, true),
        (MigrationAnnotations.Prefix + "ForeignKey", ConstraintKind.ForeignKey, false),
        (MigrationAnnotations.Prefix + "CheckConstraint", ConstraintKind.Check, false),
        (MigrationAnnotations.Prefix + "Index", ConstraintKind.Index, false),
        (MigrationAnnotations.Prefix + "UniqueIndex", ConstraintKind.Index, true),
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

    public static ConstraintSignature? ReadFrom(MigrationOperation operation)
    {
        foreach (var (annotation, kind, isUnique) in Kinds)
        {
            if (operation.Read<string[]>(annotation) is { } columns)
            {
                return new ConstraintSignature(kind, columns)
                {
                    IsUnique = isUnique,
                    IsFiltered = operation[MigrationAnnotations.Filtered] is true,
                    Principal = operation.ReadTable(MigrationAnnotations.References),
                    Twins = operation.Read<string[]>(MigrationAnnotations.Twins) ?? [],
                };
            }
        }

        return null;
    }

    public T WriteOn<T>(T operation)
        where T : MigrationOperation =>
        operation
            .With(
                Array.Find(Kinds, entry => (entry.Kind, entry.IsUnique) == (Kind, IsUnique)).Annotation,
                Columns.ToArray()
            )
            .With(MigrationAnnotations.Filtered, IsFiltered ? true : null)
            .With(MigrationAnnotations.References, Principal)
            .With(MigrationAnnotations.Twins, Twins.Count > 0 ? Twins.ToArray() : null);
}
