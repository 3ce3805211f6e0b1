using System.Globalization;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Checking.Live;

/// <summary>What a live database has against a migration, what mends it, and what that migration will do.</summary>
internal sealed record DatabaseFindings(List<ConventionFinding> Findings, Repairs Repairs, PendingMigration Pending)
{
    public List<Obstacle> Obstacles { get; init; } = [];
}

/// <summary>Runs a migration's check on the live database, and reports what it finds. It only reads.</summary>
/// <param name="session">An open connection.</param>
/// <param name="source">The model that the database is taken to have.</param>
/// <param name="inspector">That of the migration that is yet to be applied. Null on a database that has none.</param>
/// <param name="dialect">Writes the texts that are offered.</param>
/// <param name="pending">What the migration will do.</param>
internal sealed class DatabaseChecker(
    Session session,
    IRelationalModel source,
    Inspector? inspector,
    SqlDialect? dialect,
    PendingMigration pending
)
{
    /// <summary>Whether the migration leaves views where its tables were.</summary>
    public bool LeavesOldNames => inspector?.Changes.Tables.Exists(inspector.Changes.IsServed) == true;

    public async Task<DatabaseFindings> CheckAsync(Wording wording)
    {
        if (inspector is null)
        {
            return new DatabaseFindings([], Repairs.None, pending with { IsChecked = false });
        }

        if (await inspector.IsPartlyDoneAsync(session).ConfigureAwait(false))
        {
            const string Resumes = "It has passed its check and is partly done. Run it again to finish it.";
            return new DatabaseFindings([], Repairs.None, pending with { Summary = $"{pending.Summary} {Resumes}" });
        }

        var inspection = await Inspection.RunAsync(inspector, session).ConfigureAwait(false);
        inspection.ForgetAccepted();
        List<Obstacle> obstacles =
        [
            .. inspection.Obstacles,
            .. await FindMissingIndexesAsync(inspector).ConfigureAwait(false),
            .. await inspector.FindNoticesAsync(session).ConfigureAwait(false),
        ];
        var findings = obstacles
            .GroupBy(obstacle => obstacle.Problem)
            .SelectMany(alike => FindingsOf([.. alike], wording));
        return new DatabaseFindings(
            [.. findings],
            inspection.Repairs,
            pending with
            {
                IsChecked = inspector.ReadsCatalog,
            }
        )
        {
            Obstacles = obstacles,
        };
    }

    /// <summary>Whether the database has every table and column that the migration changes.</summary>
    public async Task<bool> AffectedObjectsExistAsync()
    {
        return inspector?.ProblemsQuery() is not { } query
            || (
                await inspector.WhileReadingAsync(session, () => session.ReadAsync(query)).ConfigureAwait(false)
            ).TrueForAll(row => row[0] != nameof(Problem.Missing));
    }

    // Any index that starts with the same columns serves the same queries.
    private async Task<IEnumerable<Obstacle>> FindMissingIndexesAsync(Inspector reader)
    {
        var tables = source.Tables.Where(table => !table.IsExcludedFromMigrations && table.Indexes.Any()).ToList();
        var rows = reader.ReadsCatalog
            ? await session.ReadAsync(reader.Indexes(tables.Select(TableName.Of))).ConfigureAwait(false)
            : [];
        var names = reader.Grammar.ColumnNames;
        return from present in rows.GroupBy(row => tables[int.Parse(row[0]!, CultureInfo.InvariantCulture)])
               from index in present.Key.Indexes
               let columns = index.Columns.Select(column => column.Name).ToList()
               where
                   !present.Any(row =>
                       names.Equals(row[1], index.Name)
                       || row[2]?.Split(',').Take(columns.Count).SequenceEqual(columns, names) == true
                   )
               select new Obstacle(
                   Problem.MissingIndex,
                   present.Key.SchemaQualifiedName,
                   "index",
                   index.Name,
                   $" ({string.Join(',', columns)})"
               );
    }

    private IEnumerable<ConventionFinding> FindingsOf(List<Obstacle> alike, Wording wording)
    {
        var problem = alike[0].Problem;
        var undecided = alike.Where(obstacle => !IsCertain(obstacle)).Select(obstacle => obstacle.Name);
        var common = wording.Remedy(problem, undecided);
        foreach (var obstacle in alike)
        {
            var statements = obstacle.Mend?.Up.ConvertAll(statement => dialect!.Write(statement));
            var heading = IsCertain(obstacle) ? "It is mended to this text" : "Review this text";
            var offered = statements is null or []
                ? null
                : $"{heading} with the new names:\n{string.Join('\n', statements)}";
            var remedy = IsCertain(obstacle) ? wording.Mend : wording.Remedy(problem, [obstacle.Name]);
            var part =
                obstacle.Owner is null || obstacle.Owner == obstacle.Name || problem == Problem.Duplicates
                    ? null
                    : obstacle.Name;
            yield return new ConventionFinding(
                RuleOf(problem),
                obstacle.Owner ?? obstacle.Name,
                part,
                $"{Wording.Intro(problem)}{obstacle.Phrase}.",
                offered is null ? remedy : $"{remedy} {offered}"
            )
            {
                CommonRemedy = IsCertain(obstacle) ? remedy : common,
                OfferedText = offered,
            };
        }

        static bool IsCertain(Obstacle obstacle) => obstacle is { Problem: Problem.Dependent, Mend.NeedsReview: false };
    }

    private static string RuleOf(Problem problem) =>
        problem switch
        {
            Problem.Missing => ConventionRule.DatabaseMissing,
            Problem.NameTaken => ConventionRule.DatabaseNameTaken,
            Problem.Partition => ConventionRule.DatabasePartition,
            Problem.TableCopy => ConventionRule.DatabaseTableCopy,
            Problem.Definition or Problem.Refused or Problem.Privilege => ConventionRule.DatabaseDefinition,
            Problem.Dependent => ConventionRule.DatabaseDependent,
            Problem.MissingIndex => ConventionRule.DatabaseMissingIndex,
            Problem.Unreadable => ConventionRule.DatabaseUnreadable,
            Problem.DynamicSql => ConventionRule.DatabaseDynamicSql,
            _ => ConventionRule.DatabaseDuplicates,
        };
}
