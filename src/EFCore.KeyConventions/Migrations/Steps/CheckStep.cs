using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Has the migration checked before it runs, and marks what the check cannot tell from an operation.</summary>
internal sealed class CheckStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        if (plan.IsAdoption)
        {
            plan.Dialect.Guard(plan);
        }
    }

    public static void AskForCheck(MigrationPlan plan)
    {
        var (settings, usual) = (plan.Settings, RolloutSettings.Default);
        var limits = Array.ConvertAll([settings.LockAttempt, settings.LockTotal], time =>
            (int)Math.Ceiling(time.TotalMilliseconds)
        );
        var hasOwnLimits = (settings.LockAttempt, settings.LockTotal) != (usual.LockAttempt, usual.LockTotal);
        plan.Guards.Add(
            MigrationAnnotations
                .Standalone(MigrationAnnotations.Check, MigrationAnnotations.Version)
                .With(MigrationAnnotations.LockTimeout, hasOwnLimits ? limits : null)
                .With(MigrationAnnotations.OneTableAtATime, settings.IsOneTableAtATime ? true : null)
        );

        plan.UniquePairs.ForEach(pair =>
            AnnotatePair(plan, pair.Table, [.. pair.Columns.Select(column => column.Name)])
        );
        foreach (var change in plan.KeyChanges.Where(change => !change.RestoresSurrogate))
        {
            AnnotateRemoval(plan, change);
        }
    }

    private static void AnnotatePair(MigrationPlan plan, TablePair table, string[] pair)
    {
        var makesUnique = plan
            .After.On<MigrationOperation>(table.Target)
            .FirstOrDefault(operation => UniqueColumnsOf(operation)?.SequenceEqual(pair) == true);
        (makesUnique ?? plan.KeyChanges.Find(change => change.Table == table)?.Statement)?.With(
            MigrationAnnotations.UniquePair,
            pair
        );
    }

    private static string[]? UniqueColumnsOf(MigrationOperation operation) =>
        operation switch
        {
            AddPrimaryKeyOperation key => key.Columns,
            AddUniqueConstraintOperation key => key.Columns,
            CreateIndexOperation { IsUnique: true } index => index.Columns,
            _ => null,
        };

    // dotnet-ef warns of an operation that is flagged, and the annotation tells the reader what to do.
    private static void AnnotateRemoval(MigrationPlan plan, JoinKeyChange change)
    {
        var (table, key) = (change.Table.Source, change.Surrogate.Name);
        var removal = change.Statement
            ?? plan.Before.On<DropColumnOperation>(table)
                .FirstOrDefault(drop => drop.Name == key)
                ?.With(MigrationAnnotations.RemovesKey, key);
        var warning =
            $"Drops the column {table.Name}.{key} with its values. To keep it, mark the property with [Key], remove this migration and add it again.";
        removal?.With(MigrationAnnotations.Warning, warning.ReplaceLineEndings(" ")).IsDestructiveChange = true;
    }
}
