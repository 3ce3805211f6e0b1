using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Has the analyser read each object, and puts those that break in an order in which they can be replaced.</summary>
internal sealed class MendPlanner(Catalog catalog)
{
    private readonly Dictionary<Dependent, Assessment> _broken = new(ReferenceEqualityComparer.Instance);

    /// <param name="caught">The objects that the word rule catches.</param>
    /// <param name="all">Every object.</param>
    public IEnumerable<Obstacle> ObstaclesAmong(List<Dependent> caught, List<Dependent> all)
    {
        foreach (var dependent in caught)
        {
            if (Analyser.Assess(dependent.Definition, catalog) is { Verdict: not Verdict.Unaffected } assessment)
            {
                _broken.Add(dependent, assessment);
            }
        }

        AddUsersOfDropped(all);
        return InOrder().Select(ObstacleOf);
    }

    // SQLite renames nothing while a view or trigger uses a view or full-text table that is not there.
    private void AddUsersOfDropped(List<Dependent> all)
    {
        var dropped = new Queue<Dependent>(_broken.Keys.Where(IsDroppedRelation));
        while (dropped.TryDequeue(out var relation))
        {
            var rule = new WordRule([relation.Definition.Name]);
            var users = all.Where(other =>
                !_broken.ContainsKey(other)
                && other.Definition.Kind is "view" or "trigger"
                && other.Definition.Text.Contains(relation.Definition.Name, StringComparison.OrdinalIgnoreCase)
                && rule.Catches(other.Definition)
            );
            foreach (var user in users)
            {
                var text = Analyser.Assess(user.Definition, catalog).NewText;
                _broken.Add(user, new Assessment(Verdict.Mended, [Causes.UsesDropped(relation.Definition)], text));
                if (IsDroppedRelation(user))
                {
                    dropped.Enqueue(user);
                }
            }
        }

        static bool IsDroppedRelation(Dependent dependent) =>
            dependent is { Drop: not null, Definition.Kind: not "trigger" };
    }

    /// <summary>Each view after the views that it reads, and triggers last.</summary>
    private List<Dependent> InOrder()
    {
        var views = _broken
            .Keys.Where(dependent => dependent.Definition.Kind == "view")
            .ToLookup(view => view.Definition.Name, StringComparer.OrdinalIgnoreCase);
        var (seen, ordered) = (new HashSet<Dependent>(ReferenceEqualityComparer.Instance), new List<Dependent>());
        foreach (
            var dependent in _broken.Keys.OrderBy(dependent =>
                dependent.Definition.Kind switch
                {
                    "view" => 1,
                    "trigger" => 2,
                    _ => 0,
                }
            )
        )
        {
            Visit(dependent);
        }

        return ordered;

        void Visit(Dependent dependent)
        {
            if (!seen.Add(dependent))
            {
                return;
            }

            if (dependent.Definition is { Kind: "view" } view)
            {
                foreach (var read in Analyser.TablesNamedBy(view, catalog).SelectMany(name => views[name]))
                {
                    Visit(read);
                }
            }

            ordered.Add(dependent);
        }
    }

    private Obstacle ObstacleOf(Dependent dependent)
    {
        var (subject, assessment) = (dependent.Definition, _broken[dependent]);
        var table = subject is { Kind: "trigger", FiredBy: [var first, ..] }
            ? new TableName(first.Schema, first.Name)
            : null;
        var after =
            table is not null && catalog.Find(table.Schema, table.Name, []) is { NewName: { } name } found
                ? new TableName(found.NewSchema, name)
                : table;
        var causes = assessment.Causes.Concat(dependent.Doubt is null ? [] : [dependent.Doubt]);
        var place = table is null ? dependent.Place : $" on {table.Name}{dependent.Place}";
        return new Obstacle(
            Problem.Dependent,
            null,
            subject.Kind,
            subject.Name,
            $"{place} ({string.Join("; ", causes)})"
        )
        {
            Mend = new Mend(
                assessment.Verdict == Verdict.NeedsReview || dependent.Doubt is not null,
                dependent.Drop,
                dependent.Replace(assessment.NewText, after),
                dependent.Replace(subject.Text, table)
            ),
        };
    }
}
