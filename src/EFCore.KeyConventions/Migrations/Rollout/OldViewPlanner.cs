using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>
/// Works out the views that let code in one style use a database in another, and what no view can serve.
/// </summary>
/// <param name="pairing">From the old model to the new.</param>
/// <param name="provider">The database.</param>
/// <param name="schema">The views' own schema, if they have one.</param>
/// <param name="deployed">What the last migration serves, if there is one.</param>
internal sealed class OldViewPlanner(ModelPairing pairing, Provider provider, string? schema, DeployedViews? deployed)
{
    private readonly DatabaseDescription _database = provider.Database;
    private readonly ViewRules _viewRules = new(provider, pairing.Target);

    public List<OldView> Views => field ??= deployed?.Choose(OfTodaysClasses, Planned, schema) ?? OfTodaysClasses;

    private List<OldView> OfTodaysClasses => field ??= Planned(pairing);

    // In a schema of their own all tables get a view, so that the schema is enough for the old code.
    private List<OldView> Planned(ModelPairing models) =>
        [
            .. models
                .Tables.Where(pair =>
                    !pair.Value.IsExcludedFromMigrations
                    && (schema is not null || _viewRules.IsNeeded(pair.Key, pair.Value, models.Columns))
                )
                .Select(pair => new OldView(
                    pair.Value,
                    pair.Key.Name,
                    schema ?? pair.Key.Schema,
                    pair.Key.Columns.Where(models.Columns.ContainsKey)
                        .ToDictionary(column => models.Columns[column].Name, column => column.Name)
                )),
        ];

    public IEnumerable<Refusal> Problems()
    {
        if (schema is not null && !_database.HasSchemas)
        {
            return
            [
                new(
                    $"The views cannot go in the schema '{schema}', because this database has no schemas.",
                    RefusalRemedy.LeaveOutViewSchema
                ),
            ];
        }

        return
        [
            .. TakenNames(),
            .. LostColumns(),
            .. RenamedHiLoSequences(),
            .. deployed?.Problems(OfTodaysClasses) ?? [],
        ];
    }

    private IEnumerable<Refusal> TakenNames()
    {
        var remedy = _database.HasSchemas ? RefusalRemedy.UseViewSchema : RefusalRemedy.ExemptTable;

        foreach (var view in Views)
        {
            if (_viewRules.HolderOf(view.Name, view.Schema) is { } holder)
            {
                yield return new(
                    $"The old name '{view.Name}' cannot be served, because the table '{holder.Name}' has it.",
                    remedy
                );
            }
        }

        foreach (var twins in Views.GroupBy(view => (view.Schema, view.Name)).Where(group => group.Count() > 1))
        {
            yield return new(
                $"The old name '{twins.Key.Name}' cannot be served in one schema, because tables in several had it.",
                RefusalRemedy.LeaveOutViewSchema
            );
        }
    }

    private IEnumerable<Refusal> LostColumns() =>
        from pair in pairing.Tables
        where !pair.Value.IsExcludedFromMigrations && deployed?.LosesColumns(pair.Value) != false
        from column in pair.Key.Columns
        where !pairing.Columns.ContainsKey(column)
        let cause = $"The old column '{pair.Key.Name}.{column.Name}' cannot be served, because it is removed."
        select pairing.Unpaired.Contains(column)
            ? new Refusal(cause, RefusalRemedy.PutOffJoinTables)
            : new Refusal($"{cause} Keep the convention that has it until the old code is gone.");

    // The old code asks such a sequence for its keys by name.
    private IEnumerable<Refusal> RenamedHiLoSequences() =>
        HiLoSequencesOf(pairing.Source)
            .Except(HiLoSequencesOf(pairing.Target), _database.TableNames)
            .Select(name => new Refusal(
                $"The old name of the HiLo sequence '{name}' cannot be served, because no view can stand in for a "
                    + "sequence. Leave Casing for a later step, when the old code is gone."
            ));

    private static IEnumerable<string> HiLoSequencesOf(IRelationalModel model) =>
        model
            .Model.GetEntityTypes()
            .SelectMany(type => type.GetDeclaredProperties())
            .Append<IReadOnlyAnnotatable>(model.Model)
            .SelectMany(item => item.GetAnnotations())
            .Where(annotation => annotation.Name.EndsWith(":HiLoSequenceName", StringComparison.Ordinal))
            .Select(annotation => annotation.Value)
            .OfType<string>();
}
