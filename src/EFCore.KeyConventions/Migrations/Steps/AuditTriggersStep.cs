using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Drops the audit triggers that differ before all other changes, and creates their successors last.</summary>
internal sealed class AuditTriggersStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        var triggers = new AuditTriggerChanges(plan.Source, plan.Target, plan.Dialect);
        plan.ChangesAuditing |=
            AuditAnnotations.HasTriggers(plan.Source.Model) != AuditAnnotations.HasTriggers(plan.Target.Model);
        plan.Before.InsertRange(0, triggers.Drops);
        plan.After.AddRange(triggers.Creations);
    }
}
