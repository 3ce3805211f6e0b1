using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Creates and drops the views that serve old names, in the migration that needs it.</summary>
internal sealed class OldNamesStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        plan.Views.Refusals.ForEach(plan.Refuse);
        plan.Dialect.PlaceOldViews(plan);
    }
}
