using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Conventions.Running;

namespace EFCore.KeyConventions.Conventions;

/// <summary>Makes a join table's pair of foreign keys its primary key, with one index on the reversed pair.</summary>
internal sealed class JoinTablesConvention(ModelBuild build) : PackConvention(build)
{
    public const string RemedyForRepeats =
        "If a pair may repeat, mark the class with [WithoutConventions(Convention.JoinTables)].";

    protected override void Process(IConventionModel model)
    {
        foreach (var entityType in model.GetEntityTypes())
        {
            if (JoinTableFinder.Find(entityType, Build.Provider) is not { } join || !IsCovered(entityType))
            {
                continue;
            }

            if (!TryReplaceKey(join))
            {
                AddUniqueIndex(join);
            }

            // EF then drops the foreign keys' own indexes, which this one and the key have made redundant.
            if (!join.HasReverseIndex)
            {
                entityType.Builder.HasIndex(join.ReversedPair);
            }
        }
    }

    private bool IsCovered(IConventionEntityType entityType) =>
        entityType.GetTableName() is not null
        && (!entityType.IsTableExcludedFromMigrations() || Build.Style.IncludesUnmanaged)
        && !Build.ExemptionsOf(entityType).HasFlag(Convention.JoinTables);

    private bool TryReplaceKey(JoinTable join)
    {
        if (!join.HasNeedlessSurrogate)
        {
            return false;
        }

        var name = join.EntityType.DisplayName();
        var id = join.Surrogate!;
        if (SurrogateObstacle.Find(join, Build.Provider) is { } obstacle)
        {
            Build.Warn(
                KeyConventionsEventId.JoinKeyKept,
                new(
                    $"The join table of '{name}' keeps the key '{id.Name}', because {obstacle}.",
                    "Change that, or mark the key with [Key] or HasKey to say that it is meant."
                )
            );
            return false;
        }

        ReplaceKey(join, id);
        Build.Warn(
            KeyConventionsEventId.JoinKeyRemoved,
            new(
                $"'{name}.{id.Name}' is not mapped, because ({join.PairNames}) is the key of that join table.",
                "To keep it, mark it with [Key] or HasKey. Otherwise remove the property, and name the pair with "
                    + $"HasKey. {RemedyForRepeats}"
            )
        );
        return true;
    }

    private void AddUniqueIndex(JoinTable join)
    {
        // With columns of its own, a table may hold the same pair twice on purpose.
        if (join.Surrogate is null || !join.IsPure || join.IsPairUnique)
        {
            return;
        }

        join.EntityType.Builder.HasIndex(join.Pair)?.IsUnique(true);
        if (join.IsGuessed)
        {
            Build.Warn(
                KeyConventionsEventId.JoinPairMadeUnique,
                new(
                    $"'{join.EntityType.DisplayName()}' gets a unique index on ({join.PairNames}), because it holds "
                        + "nothing else beside its key, and so is taken for a join table.",
                    $"{RemedyForRepeats} Otherwise declare that index."
                )
            );
        }
    }

    private static void ReplaceKey(JoinTable join, IConventionProperty id)
    {
        var entityType = join.EntityType;
        var oldKey = entityType.FindPrimaryKey()!;

        // As an annotation would, so that EF does not discover a key again.
        entityType.SetPrimaryKey(join.Pair, fromDataAnnotation: true);
        if (oldKey.IsInModel)
        {
            entityType.RemoveKey(oldKey);
        }

        RemovedKey.Record(entityType, id);
        entityType.RemoveProperty(id);
        entityType.AddIgnored(id.Name);
    }
}
