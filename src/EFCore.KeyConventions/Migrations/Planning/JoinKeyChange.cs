using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A join table whose key changes from a surrogate to its pair of foreign keys, or back.</summary>
/// <param name="Table">The table.</param>
/// <param name="Surrogate">The column that goes or comes.</param>
internal sealed record JoinKeyChange(TablePair Table, IColumn Surrogate)
{
    public bool RestoresSurrogate => Surrogate.Table == Table.Target;

    /// <summary>The pair's columns, under their new names.</summary>
    public IReadOnlyList<IColumn> Pair =>
        RestoresSurrogate
            ? [.. Table.Source.PrimaryKey!.Columns.Select(column => Table.Columns[column])]
            : Table.Target.PrimaryKey!.Columns;

    /// <summary>The seed rows' surrogates and pairs, which going back must give them again.</summary>
    public List<(object Id, object?[] Pair)> Seeds => field ??= RestoresSurrogate ? ReadSeeds() : [];

    /// <summary>The plain statement that removes or restores the surrogate, where no operation of EF's does.</summary>
    public MigrationOperation? Statement { get; set; }

    public bool IsGuid => Surrogate.ProviderClrType == typeof(Guid) || Surrogate.ProviderClrType == typeof(string);

    /// <summary>The operation that adds a restored surrogate.</summary>
    public AddColumnOperation AdditionIn(MigrationPlan plan) =>
        plan.After.On<AddColumnOperation>(Table.Target).First(add => add.Name == Surrogate.Name);

    /// <summary>The surrogate of either table, if the other is keyed by the pair instead.</summary>
    /// <param name="source">The table before the migration.</param>
    /// <param name="target">The table after it.</param>
    /// <param name="successorOf">Gives the new column for an old one that stays.</param>
    public static IColumn? SurrogateOf(ITable source, ITable target, Func<IColumn, IColumn?> successorOf)
    {
        if (source.PrimaryKey?.Columns is not { } oldKey || target.PrimaryKey?.Columns is not { } newKey)
        {
            return null;
        }

        if (source.ReferencingForeignKeyConstraints.Any() || target.ReferencingForeignKeyConstraints.Any())
        {
            return null;
        }

        var successors = source.Columns.Select(successorOf).ToHashSet();
        if (oldKey is [var removed] && successorOf(removed) is null)
        {
            return IsPair(newKey) && newKey.All(successors.Contains) ? removed : null;
        }

        if (newKey is [var restored] && !successors.Contains(restored))
        {
            return IsPair(oldKey) && oldKey.All(column => successorOf(column) is not null) ? restored : null;
        }

        return null;
    }

    /// <summary>Whether these are exactly the columns of two of their table's foreign keys.</summary>
    /// <remarks>Taken from the entities, because a foreign key to a TPC hierarchy has no constraint.</remarks>
    public static bool IsPair(IReadOnlyList<IColumn> columns)
    {
        var table = columns[0].Table;
        var foreignKeysWithin = table
            .EntityTypeMappings.SelectMany(mapping => ((IEntityType)mapping.TypeBase).GetForeignKeys())
            .Distinct()
            .Select(foreignKey => foreignKey.Properties.Select(table.FindColumn).ToList())
            .Where(foreignKey => foreignKey.All(columns.Contains))
            .ToList();
        var coversAll = columns.All(column => foreignKeysWithin.Exists(foreignKey => foreignKey.Contains(column)));
        return columns.Count > 1 && foreignKeysWithin.Count >= 2 && coversAll;
    }

    private List<(object Id, object?[] Pair)> ReadSeeds() =>
        [
            .. SeedRows
                .Of(Table.Target)
                .Where(row => row.GetValueOrDefault(Surrogate) is not null)
                .Select(row => (row[Surrogate]!, Pair.Select(column => row.GetValueOrDefault(column)).ToArray())),
        ];
}
