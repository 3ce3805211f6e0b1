using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Steps;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations;

/// <summary>
/// Turns what EF finds between two models into a migration that renames in place and keeps every value.
/// </summary>
/// <remarks>
/// The result has only EF's own operations, with annotations. It says what changes, and <see cref="Generating.MigrationWriter"/>
/// adds how.
/// </remarks>
internal sealed class MigrationPipeline(
    IMigrationsModelDiffer differ,
    Dialect dialect,
    RolloutSettings settings,
    IServiceProvider services
)
{
    private static readonly IMigrationStep[] Steps =
    [
        // What EF would drop and add under a new name is renamed instead.
        new RenameSequencesStep(),
        new RenameKeysStep(),
        new RenameIndexesStep(),
        new RenameChecksStep(),
        // SQL that uses a renamed column is in the way on some databases, and follows by itself on the others.
        new ReplaceBlockersStep(),
        new KeepFollowingColumnsStep(),
        // The two conventions that change a table's structure.
        new AuditColumnsStep(),
        new JoinKeysStep(),
        new AuditDefinitionsStep(),
        new AuditTriggersStep(),
        // The database may not be as the model says.
        new AnnotateIndexesStep(),
        new OldNamesStep(),
        new OneTableAtATimeStep(),
        new CheckStep(),
    ];

    public MigrationResult Run(IRelationalModel? source, IRelationalModel? target)
    {
        if (source is null || target is null)
        {
            return CreateOrDropEverything(source, target);
        }

        return Plan(source, target).Write();
    }

    public MigrationPlan Plan(IRelationalModel source, IRelationalModel target)
    {
        var plan = new MigrationPlan(source, target, Pair(source, target), dialect, differ) { Settings = settings };
        foreach (var step in Steps)
        {
            step.Apply(plan);
        }

        return plan;
    }

    /// <summary>The operations between two models, in which each value stays with its property.</summary>
    private IReadOnlyList<MigrationOperation> Pair(IRelationalModel source, IRelationalModel target)
    {
        var operations = differ.GetDifferences(source, target);
        var pairing = new ModelPairing(source, target);
        if (pairing.AgreesWith(operations))
        {
            return operations;
        }

        // Whatever the app's own differ adds to EF's operations still belongs in the migration.
        return [.. PairedDiffer.GetDifferences(pairing, services), .. operations.Where(IsCustom)];
    }

    private MigrationResult CreateOrDropEverything(IRelationalModel? source, IRelationalModel? target)
    {
        var operations = differ.GetDifferences(source, target);
        if (target is not null)
        {
            AuditDefinitionsStep.Apply(operations, target, dialect);
        }

        var triggers = new AuditTriggerChanges(source, target, dialect);
        var views = new OldViewChanges(source, target, operations, dialect);
        // A database that is created has had no old code, so names that cannot be served are no error there.
        var drops = views.Dropped.Select(views.Drop);
        var creations = views.Refusals.Count > 0 ? [] : views.Created.Select(OldViewChanges.Create);
        return new MigrationResult(
            [.. drops, .. triggers.Drops, .. operations, .. triggers.Creations, .. creations],
            []
        );
    }

    private static bool IsCustom(MigrationOperation operation) =>
        operation is SqlOperation || operation.GetType().Assembly != typeof(SqlOperation).Assembly;
}
