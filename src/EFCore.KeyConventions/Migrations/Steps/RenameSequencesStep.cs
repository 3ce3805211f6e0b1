using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Renames a sequence that EF would drop and create again, which would start its numbers over.</summary>
internal sealed class RenameSequencesStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        foreach (var drop in plan.Before.OfType<DropSequenceOperation>().ToList())
        {
            var old = plan.Source.Sequences.First(sequence =>
                sequence.Name == drop.Name && sequence.Schema == drop.Schema
            );
            var create = plan.After.OfType<CreateSequenceOperation>().FirstOrDefault(other => IsSame(plan, old, other));
            if (create is null)
            {
                continue;
            }

            plan.Before.Remove(drop);
            plan.Renames.TryAdd(
                new RenameSequenceOperation
                {
                    Name = old.Name,
                    Schema = old.Schema,
                    NewName = create.Name,
                    NewSchema = create.Schema,
                }
            );
            plan.After.InsertRange(plan.After.IndexOf(create), RealChanges(old, create));
            plan.After.Remove(create);
        }
    }

    private static bool IsSame(MigrationPlan plan, ISequence old, CreateSequenceOperation create) =>
        old.Schema == create.Schema
        && old.Type == create.ClrType
        && SequencePairs.HaveSameWords(plan.Dialect.Provider.LimitOf(plan.Target.Model), old.Name, create.Name);

    private static IEnumerable<MigrationOperation> RealChanges(ISequence old, CreateSequenceOperation now)
    {
        if (
            (old.IncrementBy, old.MinValue, old.MaxValue, old.IsCyclic)
            != (now.IncrementBy, now.MinValue, now.MaxValue, now.IsCyclic)
        )
        {
            yield return new AlterSequenceOperation
            {
                Name = now.Name,
                Schema = now.Schema,
                IncrementBy = now.IncrementBy,
                MinValue = now.MinValue,
                MaxValue = now.MaxValue,
                IsCyclic = now.IsCyclic,
                OldSequence =
                {
                    IncrementBy = old.IncrementBy,
                    MinValue = old.MinValue,
                    MaxValue = old.MaxValue,
                    IsCyclic = old.IsCyclic,
                },
            };
        }

        if (old.StartValue != now.StartValue)
        {
            yield return new RestartSequenceOperation
            {
                Name = now.Name,
                Schema = now.Schema,
                StartValue = now.StartValue,
            };
        }
    }
}
