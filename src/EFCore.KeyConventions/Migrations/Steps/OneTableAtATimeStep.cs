using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;

namespace EFCore.KeyConventions.Migrations.Steps;

/// <summary>Refuses to change one table at a time where old code would fail between two tables.</summary>
internal sealed class OneTableAtATimeStep : IMigrationStep
{
    public void Apply(MigrationPlan plan)
    {
        if (!plan.Settings.IsOneTableAtATime || !plan.IsAdoption)
        {
            return;
        }

        // On the way back, it is the source that has the view.
        var served = OldView
            .AllIn(plan.Source)
            .Concat(OldView.AllIn(plan.Target))
            .Select(view => view.Table)
            .ToHashSet();
        var viewRules = new ViewRules(plan.Dialect.Provider, plan.Target);
        var rekeyed = plan.KeyChanges.Select(change => change.Table).ToHashSet();
        var ending = plan.Tables.Where(table =>
            !served.Contains(table.Source)
            && !served.Contains(table.Target)
            && (rekeyed.Contains(table) || viewRules.IsRenamed(table.Source, table.Target, table.Columns))
        );
        if (string.Join(", ", ending.Select(table => $"'{table.Source.Name}'")) is { Length: > 0 } names)
        {
            plan.Refuse(
                new Refusal(
                    $"Changing one table at a time would break old code between two tables, because {names} would have no compatibility view.",
                    RefusalRemedy.ServeNamesOrUseOneTransaction
                )
            );
        }
    }
}
