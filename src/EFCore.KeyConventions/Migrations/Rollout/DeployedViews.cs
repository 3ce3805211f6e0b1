using EFCore.KeyConventions.Migrations.Pairing;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>Keeps old names as the migration that began to serve them had them, whatever the classes become.</summary>
/// <param name="sinceSnapshot">From the last migration's model to the present one.</param>
internal sealed class DeployedViews(ModelPairing sinceSnapshot)
{
    private readonly List<OldView> _served = OldView.AllIn(sinceSnapshot.Source);
    private readonly Dictionary<ITable, ITable> _earlier = sinceSnapshot.Tables.ToDictionary(
        pair => pair.Value,
        pair => pair.Key
    );

    /// <param name="planned">The views that today's classes would have in the old style.</param>
    /// <param name="schema">The views' own schema, if they have one.</param>
    public List<OldView> Choose(List<OldView> planned, string? schema)
    {
        if (_served.Count > 0 && _served.TrueForAll(view => IsIn(schema, view)) && !BeginsAnotherRollout(planned))
        {
            return [.. _served.Where(view => sinceSnapshot.Tables.ContainsKey(view.Table)).Select(Carry)];
        }

        // A new class has no old name. If no view were left, the next snapshot could not say that.
        return planned.FindAll(view => _earlier.ContainsKey(view.Table)) is [_, ..] known ? known : planned;
    }

    /// <summary>Whether the table has a column now that it is about to lose.</summary>
    public bool LosesColumns(ITable table) =>
        _served.Count == 0
        || (_earlier.TryGetValue(table, out var earlier) && !earlier.Columns.All(sinceSnapshot.Columns.ContainsKey));

    private static bool IsIn(string? schema, OldView view) => view.Schema == (schema ?? view.Table.Schema);

    // It does if names are about to change, and the old style now gives the database's names rather than the served
    // ones. A name that is pinned does so in any style, so the others must outnumber those.
    private bool BeginsAnotherRollout(List<OldView> planned)
    {
        var served = _served.ToDictionary(view => view.Table);
        var names = planned
            .Where(view => _earlier.ContainsKey(view.Table))
            .SelectMany(view => NamesOf(view, served.GetValueOrDefault(_earlier[view.Table])))
            .ToList();
        var telling = names.FindAll(name =>
            name.Served != name.Present && (name.Served is not null || name.Next != name.Present)
        );
        return names.Exists(name => name.Next != name.Present && name.Planned == name.Present)
            && telling.Count(name => name.Planned == name.Present) > telling.Count(name => name.Planned == name.Served);
    }

    private IEnumerable<(string Present, string Next, string? Planned, string? Served)> NamesOf(
        OldView planned,
        OldView? served
    )
    {
        var table = _earlier[planned.Table];
        yield return (table.Name, planned.Table.Name, planned.Name, served?.Name);
        foreach (var column in table.Columns.Where(sinceSnapshot.Columns.ContainsKey))
        {
            var next = sinceSnapshot.Columns[column].Name;
            yield return (
                column.Name,
                next,
                planned.Columns.GetValueOrDefault(next),
                served?.Columns.GetValueOrDefault(column.Name)
            );
        }
    }

    private OldView Carry(OldView view) =>
        view with
        {
            Table = sinceSnapshot.Tables[view.Table],
            Columns = view
                .Table.Columns.Where(column =>
                    view.Columns.ContainsKey(column.Name) && sinceSnapshot.Columns.ContainsKey(column)
                )
                .ToDictionary(column => sinceSnapshot.Columns[column].Name, column => view.Columns[column.Name]),
        };
}
