using EFCore.KeyConventions.Conventions;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Diagnostics;

namespace EFCore.KeyConventions.Checking;

/// <summary>The rules about join tables.</summary>
internal sealed class JoinRules(CheckedModel model)
{
    private static readonly string TurnOn = CheckedModel.TurnOn(Convention.JoinTables);

    public void Check(DraftTable table)
    {
        if (model.JoinTableOf(table) is not { } join)
        {
            return;
        }

        var subject = $"The join table '{CheckedModel.NameOf(table)}'";
        var obstacle = join.HasNeedlessSurrogate ? SurrogateObstacle.Find(join, model.Build.Provider) : null;
        var wouldBeMadeUnique =
            (join.HasNeedlessSurrogate && obstacle is null) || join is { IsPure: true, Surrogate: not null };
        if (wouldBeMadeUnique && !join.IsPairUnique)
        {
            var cause = $"{subject} allows the same ({CheckedModel.ColumnsOf(table, join.Pair)}) twice.";
            var remedy = join.IsGuessed ? $"{TurnOn} {JoinTablesConvention.RemedyForRepeats}" : TurnOn;
            model.Report(ConventionRule.JoinDuplicates, table, null, cause, remedy);
        }

        if (join.HasNeedlessSurrogate)
        {
            var id = CheckedModel.ColumnsOf(table, [join.Surrogate!]);
            var cause = $"{subject} has the key '{id}', which nothing refers to.";
            if (obstacle is null)
            {
                model.Report(ConventionRule.JoinSurrogate, table, id, cause, TurnOn);
            }
            else
            {
                var why = new Explanation(
                    $"No convention can remove it, because {obstacle}.",
                    "Change that, or mark it with [Key]."
                );
                model.Report(ConventionRule.JoinSurrogate, table, id, cause, why);
            }
        }

        if (!join.HasReverseIndex)
        {
            var cause = $"{subject} has no index on ({CheckedModel.ColumnsOf(table, join.ReversedPair)}).";
            model.Report(ConventionRule.JoinReverseIndex, table, null, cause, TurnOn);
        }
    }
}
