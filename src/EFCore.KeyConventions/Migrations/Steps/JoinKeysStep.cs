using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Makes a join table's pair unique, or gives it its surrogate back, without losing a row.</summary>
internal sealed class JoinKeysStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        foreach (var table in plan.Tables)
        {
            var surrogate = JoinKeyChange.SurrogateOf(table.Source, table.Target, table.Columns.GetValueOrDefault);
            plan.UniquePairs.AddRange(PairsThatBecomeUnique(table).Select(pair => (table, pair)));
            if (surrogate is not null)
            {
                ChangeKey(plan, new JoinKeyChange(table, surrogate));
            }

            plan.Dialect.KeepForeignKeysIndexed(plan, table);
        }
    }

    private static void ChangeKey(MigrationPlan plan, JoinKeyChange change)
    {
        plan.KeyChanges.Add(change);

        new SeedRows(plan, change).Keep();
        plan.Dialect.ChangeKey(plan, change);
    }

    /// <summary>
    /// The pairs of foreign keys that may repeat before the migration and not after.
    /// </summary>
    private static IEnumerable<IReadOnlyList<IColumn>> PairsThatBecomeUnique(TablePair table)
    {
        foreach (
            var unique in UniqueColumnsOf(table.Target)
                .Where(columns => columns.Count > 1 && JoinKeyChange.IsPair(columns))
        )
        {
            var pair = unique.Select(table.SourceOf).OfType<IColumn>().ToList();
            var wasUnique = UniqueColumnsOf(table.Source).Any(columns => columns.All(pair.Contains));
            if (pair.Count == unique.Count && !wasUnique)
            {
                yield return unique;
            }
        }
    }

    private static IEnumerable<IReadOnlyList<IColumn>> UniqueColumnsOf(ITable table)
    {
        var indexes = table.Indexes.Where(index => index is { IsUnique: true, Filter: null });
        return table.UniqueConstraints.Select(key => key.Columns).Concat(indexes.Select(index => index.Columns));
    }
}
