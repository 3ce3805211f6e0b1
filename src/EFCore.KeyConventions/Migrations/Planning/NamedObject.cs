using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A key, foreign key, check or index, with what it covers.</summary>
internal sealed record NamedObject(ConstraintKind Kind, string Name, ITable Table, IReadOnlyList<IColumn> Columns)
{
    public bool IsUnique { get; private init; }

    public bool IsFiltered { get; private init; }

    public ITable? Principal { get; private init; }

    /// <summary>What the model calls a check, or an index that it has named. No convention changes that.</summary>
    public string? ModelName { get; private init; }

    /// <summary>Whether the database keeps it as an index.</summary>
    public bool IsIndexed => Kind is not (ConstraintKind.ForeignKey or ConstraintKind.Check);

    public static IEnumerable<NamedObject> AllOn(ITable table)
    {
        foreach (var key in table.UniqueConstraints)
        {
            var kind = key.GetIsPrimaryKey() ? ConstraintKind.PrimaryKey : ConstraintKind.Unique;
            yield return new NamedObject(kind, key.Name, table, key.Columns) { IsUnique = true };
        }

        foreach (var index in table.Indexes)
        {
            yield return new NamedObject(ConstraintKind.Index, index.Name, table, index.Columns)
            {
                IsUnique = index.IsUnique,
                IsFiltered = index.Filter is not null,
                ModelName = index.MappedIndexes.FirstOrDefault()?.Name,
            };
        }

        foreach (var foreignKey in table.ForeignKeyConstraints)
        {
            yield return new NamedObject(ConstraintKind.ForeignKey, foreignKey.Name, table, foreignKey.Columns)
            {
                Principal = foreignKey.PrincipalTable,
            };
        }

        foreach (var check in table.CheckConstraints.Where(check => check.Name is not null))
        {
            yield return new NamedObject(ConstraintKind.Check, check.Name!, table, []) { ModelName = check.ModelName };
        }
    }

    public static NamedObject? Find(ITable table, ConstraintKind kind, string name) =>
        AllOn(table).FirstOrDefault(other => other.Kind == kind && other.Name == name);

    /// <summary>What an object covers under its new names, with its twins under both theirs.</summary>
    public static ConstraintSignature SignatureOfRenamed(TablePair table, ConstraintKind kind, string from, string to)
    {
        var signature = Find(table.Target, kind, to)!.ToSignature();
        return signature with
        {
            Twins = [.. signature.Twins.Union(Find(table.Source, kind, from)?.ToSignature().Twins ?? [])],
        };
    }

    // A table has one primary key, and a check is found only by its name, so neither can be taken for another.
    public ConstraintSignature ToSignature()
    {
        var twins = AllOn(Table)
            .Where(other => other.Name != Name && other.IsIndexed == IsIndexed && other.Columns.SequenceEqual(Columns))
            .Where(other =>
                Columns.Count > 0 && Kind != ConstraintKind.PrimaryKey && other.Kind != ConstraintKind.PrimaryKey
            );
        return new ConstraintSignature(Kind, [.. Columns.Select(column => column.Name)])
        {
            IsUnique = IsUnique,
            IsFiltered = IsFiltered,
            Principal = Principal is null ? null : TableName.Of(Principal),
            Twins = [.. twins.Select(twin => twin.Name)],
        };
    }
}
