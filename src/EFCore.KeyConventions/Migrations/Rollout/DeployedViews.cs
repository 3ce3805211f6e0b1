using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>Keeps old names as the migration that began to serve them had them, whatever the classes become.</summary>
/// <param name="sinceSnapshot">From the last migration's model to the present one.</param>
/// <param name="oldStyle">The style that was passed to <c>ServeOldNames</c>, if any.</param>
internal sealed class DeployedViews(ModelPairing sinceSnapshot, Style? oldStyle)
{
    /// <summary>The model's annotation for the style whose names are served. Another value begins another rollout.</summary>
    public const string RolloutAnnotation = "KeyConventions:OldStyle";

    private readonly string? _recordedStyle = sinceSnapshot.Source.Model[RolloutAnnotation] as string;
    private readonly List<OldView> _served = OldView.AllIn(sinceSnapshot.Source);
    private readonly Dictionary<ITable, ITable> _earlier = sinceSnapshot.Tables.ToDictionary(
        pair => pair.Value,
        pair => pair.Key
    );

    /// <summary>The options of a style that an app changes from one rollout to the next, as a snapshot records them.</summary>
    public static string Describe(Style? style)
    {
        if (style is null || style.Conventions == Convention.None)
        {
            return "None";
        }

        string?[] options =
        [
            $"{style.Conventions}",
            $"{style.Number}",
            $"{style.Case}",
            style.OverridesExplicitNames ? "OverrideExplicitNames" : null,
            style.KeepsReservedWordsPlural ? "KeepReservedWordsPlural" : null,
            .. style.Nouns.Select(noun => $"{noun.Singular}:{noun.Plural}"),
            .. style.WholeWords.Concat(style.Prefixes).Concat(style.Suffixes),
            .. style.Stems.Select(stem => stem.Stem),
        ];
        return string.Join(", ", options.OfType<string>());
    }

    /// <param name="planned">The views that today's classes would have in the old style.</param>
    /// <param name="plan">Works out the views between any two models.</param>
    /// <param name="schema">The views' own schema, if they have one.</param>
    public List<OldView> Choose(List<OldView> planned, Func<ModelPairing, List<OldView>> plan, string? schema)
    {
        if (
            _served.Count > 0
            && _served.TrueForAll(view => IsIn(schema, view))
            && (_recordedStyle is null || _recordedStyle == Describe(oldStyle))
        )
        {
            return [.. StillServed()];
        }

        // The old code has the last migration's names, which a class that has been edited since no longer gives.
        if (planned.Count > 0 && !planned.Exists(HasNewNameAlready) && plan(sinceSnapshot) is [_, ..] deployed)
        {
            return deployed;
        }

        // A new class has no old name. If no view were left, the next snapshot could not say that.
        return planned.FindAll(view => _earlier.ContainsKey(view.Table)) is [_, ..] known ? known : planned;
    }

    /// <summary>Whether the table has a column now that it is about to lose.</summary>
    public bool LosesColumns(ITable table) =>
        _served.Count == 0
        || (_earlier.TryGetValue(table, out var earlier) && !earlier.Columns.All(sinceSnapshot.Columns.ContainsKey));

    private bool HasNewNameAlready(OldView view)
    {
        if (!_earlier.TryGetValue(view.Table, out var earlier))
        {
            return false;
        }

        var unchanged = earlier.Columns.Where(column =>
            sinceSnapshot.Columns.GetValueOrDefault(column)?.Name == column.Name
        );
        return (earlier.Name == view.Table.Name && earlier.Name != view.Name)
            || unchanged.Any(column => view.Columns.GetValueOrDefault(column.Name, column.Name) != column.Name);
    }

    private static bool IsIn(string? schema, OldView view) => view.Schema == (schema ?? view.Table.Schema);

    /// <summary>Snapshots before version 1.3.0 record no style. Where the two readings of one differ, this asks.</summary>
    public IEnumerable<Refusal> Problems(List<OldView> planned)
    {
        if (_served.Count == 0 || _recordedStyle is not null || oldStyle is null)
        {
            return [];
        }

        var renames =
            sinceSnapshot.Tables.Any(pair => pair.Key.Name != pair.Value.Name)
            || sinceSnapshot.Columns.Any(pair => pair.Key.Name != pair.Value.Name);
        var servesTheSame = StillServed().All(view => planned.Exists(view.IsSameAs));
        if (!renames || servesTheSame)
        {
            return [];
        }

        return
        [
            new Refusal(
                "The last snapshot does not say which style its old names are of, so this may or may not be a new rollout. "
                    + "First add a migration with the model and options that you had. It will be empty, and records the style."
            ),
        ];
    }

    /// <summary>The last migration's views, on the tables that are still there.</summary>
    private IEnumerable<OldView> StillServed() =>
        _served.Where(view => sinceSnapshot.Tables.ContainsKey(view.Table)).Select(Carry);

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
