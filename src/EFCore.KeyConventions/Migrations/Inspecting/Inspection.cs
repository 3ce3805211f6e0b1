using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>All that a live database has against a migration. It only reads.</summary>
internal sealed class Inspection
{
    private readonly Inspector _inspector;
    private readonly Session _session;

    private Inspection(Inspector inspector, Session session) => (_inspector, _session) = (inspector, session);

    /// <summary>Those with a mend are in an order in which they can be created.</summary>
    public List<Obstacle> Obstacles { get; } = [];

    /// <summary>The objects that the analyser found unaffected, but that would stop a script in either direction.</summary>
    public List<string> Cleared { get; } = [];

    public Repairs Repairs => new(Obstacles, Cleared);

    public static Task<Inspection> RunAsync(Inspector inspector, Session session) =>
        inspector.WhileReadingAsync(session, async () =>
        {
            var inspection = new Inspection(inspector, session);
            if (inspector.ProblemsQuery() is { } query)
            {
                await inspection.ReadProblemsAsync(query).ConfigureAwait(false);
                await inspection.ReadDependentsAsync().ConfigureAwait(false);
            }

            await inspection.FindDuplicatesAsync().ConfigureAwait(false);
            return inspection;
        });

    /// <summary>The check at a migration's start.</summary>
    public static async Task StopAtObstaclesAsync(Inspector inspector, Session session)
    {
        if (await inspector.IsPartlyDoneAsync(session).ConfigureAwait(false))
        {
            return;
        }

        var inspection = await RunAsync(inspector, session).ConfigureAwait(false);
        inspection.ForgetAccepted();
        var stops = inspection.Obstacles.FindAll(obstacle => obstacle.Stops);
        if (stops.Count == 0)
        {
            return;
        }

        var lines = stops.Exists(obstacle => obstacle.Mend is not null)
            ? $"\n\nThese are the lines of ToMigrationCode():\n\n{inspection.Repairs.ToCode()}"
            : "";
        throw new MigrationStoppedException(Wording.OfLibrary.Stop(stops) + lines);
    }

    /// <summary>Leaves out what the migration accepts by name.</summary>
    public void ForgetAccepted()
    {
        Obstacles.RemoveAll(_inspector.IsAccepted);
        Cleared.RemoveAll(_inspector.Migration.Accepted.Contains);
    }

    private async Task ReadProblemsAsync(string query)
    {
        var rows = await _session.ReadAsync(query).ConfigureAwait(false);
        var found = rows.Select(row => new Obstacle(Enum.Parse<Problem>(row[0]!), row[1], row[2]!, row[3]!, row[4]));
        foreach (var obstacle in found.Distinct().OrderBy(obstacle => obstacle.Phrase, StringComparer.Ordinal))
        {
            if (await _inspector.ConfirmAsync(obstacle, _session).ConfigureAwait(false) is { } confirmed)
            {
                Obstacles.Add(confirmed);
            }
        }
    }

    private async Task FindDuplicatesAsync()
    {
        var incomplete = Obstacles
            .Where(obstacle => obstacle.Problem == Problem.Missing)
            .Select(obstacle => obstacle.Owner)
            .ToHashSet();
        foreach (var pair in _inspector.Changes.Pairs.Where(pair => !incomplete.Contains(pair.Table.Old.Name)))
        {
            if ((await _session.ReadAsync(pair.Query(_inspector.Provider), most: 1).ConfigureAwait(false)).Count > 0)
            {
                var table = pair.Table.Old;
                Obstacles.Add(
                    new Obstacle(
                        Problem.Duplicates,
                        table.ToString(),
                        "Table",
                        table.Name,
                        pair.Detail(_inspector.Provider)
                    )
                );
            }
        }
    }

    // A SQLite view that is broken already cannot get worse, and its mend drops it before the renames.
    private void AddUnlessMended(Obstacle refusal)
    {
        var position = Obstacles.FindIndex(other => other.Name == refusal.Name && other.Mend?.Drop is not null);
        if (position < 0)
        {
            Obstacles.Add(refusal);
            return;
        }

        var view = Obstacles[position];
        Obstacles[position] = view with { Mend = view.Mend! with { NeedsReview = false } };
    }

    private async Task ReadDependentsAsync()
    {
        var all = await _inspector.ReadDependentsAsync(_session).ConfigureAwait(false);
        if (all.Count == 0)
        {
            return;
        }

        var catalogReader = new CatalogReader(_inspector, _session);
        await catalogReader.ReadEndingNamesAsync().ConfigureAwait(false);
        var owned = _inspector.NamesOnChangedTables() is { } query
            ? await _session.ReadAsync(query).ConfigureAwait(false)
            : [];
        var rule = new WordRule([.. catalogReader.StopWords, .. owned.Select(row => row[0]!)], _inspector.OldColumns());
        var caught = new List<Dependent>();
        foreach (var dependent in all.Where(dependent => rule.Catches(dependent.Definition)))
        {
            caught.Add(await _inspector.CompleteAsync(dependent, _session).ConfigureAwait(false));
        }

        if (caught.Count > 0)
        {
            var catalog = await catalogReader
                .ReadAsync(caught.Select(dependent => dependent.Definition))
                .ConfigureAwait(false);

            Obstacles.AddRange(new MendPlanner(catalog).ObstaclesAmong(caught, all));
        }

        (await _inspector.TryStatementsAsync(all, _session).ConfigureAwait(false)).ForEach(AddUnlessMended);

        var broken = Obstacles
            .Where(obstacle => obstacle.Problem == Problem.Dependent)
            .Select(obstacle => obstacle.Name)
            .ToHashSet();
        var rest = all.Select(dependent => dependent.Definition)
            .Where(subject => !broken.Contains(subject.Name))
            .ToList();
        var wayBack = new WordRule(catalogReader.StopWordsOfWayBack(), catalogReader.NewColumns);
        Cleared.AddRange(
            rest.Where(subject => rule.Catches(subject) || wayBack.Catches(subject))
                .Select(subject => subject.Name)
                .Distinct()
        );
        if (_inspector.Changes.Tables.Exists(table => table.IsChanged) || _inspector.Changes.EndingViews.Any())
        {
            var unseen = rest.Where(subject => Analyser.BuildsSql(subject, _inspector.Grammar));
            Obstacles.AddRange(
                unseen.Select(subject => new Obstacle(Problem.DynamicSql, null, subject.Kind, subject.Name, null))
            );
        }
    }
}
