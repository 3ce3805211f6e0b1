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

    // It does if the old style gives a name that the database has now, that is about to change, and that is not served.
    private bool BeginsAnotherRollout(List<OldView> planned)
    {
        var served = _served.ToDictionary(view => view.Table);
        return planned.Exists(view =>
            _earlier.TryGetValue(view.Table, out var table) && Begins(view, table, served.GetValueOrDefault(table))
        );
    }

    private bool Begins(OldView planned, ITable table, OldView? served) =>
        (table.Name != planned.Table.Name && planned.Name == table.Name && served?.Name != table.Name)
        || table.Columns.Any(column =>
            sinceSnapshot.Columns.TryGetValue(column, out var next)
            && next.Name != column.Name
            && planned.Columns.GetValueOrDefault(next.Name) == column.Name
            && served?.Columns.GetValueOrDefault(column.Name) != column.Name
        );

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
