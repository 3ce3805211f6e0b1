using EFCore.KeyConventions.Conventions;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Conventions.Keys;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Conventions.Running;
using EFCore.KeyConventions.Diagnostics;

namespace EFCore.KeyConventions.Checking;

/// <summary>
/// A model under check: its names as they are, the names that the conventions would give it, and the findings so far.
/// </summary>
internal sealed class CheckedModel
{
    public CheckedModel(IConventionModel model, ModelBuild build)
    {
        Build = build;
        Draft = Decide(model, build);

        // Explicit names are left alone, but they are checked: against what OverrideExplicitNames would make of them.
        var hasExplicitNames = NamesOf(Draft).Any(name => name.IsExplicit);
        Overridden =
            hasExplicitNames && !build.Style.OverridesExplicitNames
                ? Decide(model, build.With(build.Style with { OverridesExplicitNames = true }))
                : Draft;
        Stems = new Stems(Draft, build);
        Keys = new KeyLineage(Draft, Stems);
        Tables = Draft.Tables.FindAll(table => table.IsManaged || table.Conventions != Convention.None);
        foreach (var entity in AuditedEntity.AllIn(Draft, build.Provider))
        {
            entity.Tables.FindAll(table => table.IsManaged).ForEach(table => AuditedTables.Add(table, entity));
        }
    }

    public ModelBuild Build { get; }

    /// <summary>
    /// Each name's <c>Current</c> is the one it has, and its <c>Name</c> the one that all conventions would give it.
    /// </summary>
    public Draft Draft { get; }

    /// <summary>The same objects in the same order, with explicit names overridden.</summary>
    public Draft Overridden { get; }

    public Stems Stems { get; }

    public KeyLineage Keys { get; }

    /// <summary>The tables that the style reaches.</summary>
    public List<DraftTable> Tables { get; }

    public Dictionary<DraftTable, AuditedEntity> AuditedTables { get; } = [];

    public List<ConventionFinding> Findings { get; } = [];

    public static string NameOf(DraftTable table) =>
        table.Id.Schema is null ? table.Current : $"{table.Id.Schema}.{table.Current}";

    public static IEnumerable<DraftName> NamesOf(Draft draft) =>
        draft
            .Tables.SelectMany(table => table.Columns.Concat<DraftName>(table.Constraints).Prepend(table))
            .Concat(draft.Sequences);

    public static string TurnOn(Convention convention) => $"Turn on Convention.{convention}.";

    public static string ColumnsOf(DraftTable table, IEnumerable<IConventionProperty> properties) =>
        string.Join(", ", properties.Select(property => table.ColumnOf(property)?.Current ?? property.Name));

    public JoinTable? JoinTableOf(DraftTable table) =>
        table.Conventions.HasFlag(Convention.JoinTables) && !table.IsFragment
            ? JoinTableFinder.Find(table.Main, Build.Provider)
            : null;

    public void Report(string rule, DraftTable table, string? column, string cause, string remedy) =>
        Findings.Add(new ConventionFinding(rule, NameOf(table), column, cause, remedy));

    /// <summary>Reports something that its convention cannot correct.</summary>
    public void Report(string rule, DraftTable table, string column, string cause, Explanation obstacle) =>
        Findings.Add(
            new ConventionFinding(rule, NameOf(table), column, cause, $"{obstacle}") { Obstacle = obstacle.Cause }
        );

    private static Draft Decide(IConventionModel model, ModelBuild build)
    {
        var draft = DraftReader.Read(model, build);
        if (ModelBuild.FindAppliedDraft(model) is { } applied)
        {
            RestoreSources(draft, applied);
        }

        foreach (var convention in new ConventionPack(build).NamingConventions())
        {
            convention.Decide(draft, warn: (_, _) => { });
        }

        return draft;
    }

    // Where conventions have run, the model no longer has the names that new ones are made from.
    private static void RestoreSources(Draft draft, Draft applied)
    {
        var earlier = applied.Tables.ToLookup(table => (table.Main, table.Name));
        foreach (var table in draft.Tables)
        {
            if (earlier[(table.Main, table.Current)].FirstOrDefault() is not { } before)
            {
                continue;
            }

            table.ComesFrom(before.Source, table.IsExplicit);
            RestoreSources(draft, table, table.Columns, before.Columns);
            RestoreSources(draft, table, table.Constraints, before.Constraints);
        }
    }

    private static void RestoreSources<T>(Draft draft, DraftTable table, List<T> names, List<T> applied)
        where T : DraftName
    {
        foreach (var name in names)
        {
            if (applied.Find(other => other.Name == name.Current) is { IsRenamed: true } before)
            {
                name.ComesFrom(before.Source, before.IsExplicit);
                draft.Open(name, table.Conventions);
            }
        }
    }
}
