using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>What the catalog of MySQL or MariaDB says against a migration.</summary>
internal sealed class MySqlInspector(MySqlFamilyDialect dialect, Outline outline, StoredMigration migration)
    : Inspector(dialect, outline, migration)
{
    private Grammar? _grammar;
    private string? _database;

    public override Grammar Grammar => _grammar ?? base.Grammar;

    // A schema is another database here, and the queries look only in this one.
    public override bool ReadsCatalog =>
        !dialect.IsOld && Outline.Tables.TrueForAll(table => table.Old.Schema is null && table.New?.Schema is null);

    private string Texts =>
        Files.Fill("Texts", ("own_views", dialect.Rows(1, OwnViews().Select(view => new[] { view.Name }), "name")));

    public override string ScriptCheck()
    {
        if (!ReadsCatalog)
        {
            return string.Join('\n', [$"-- {Heading}", .. StopsAtDuplicates().DefaultIfEmpty("DO 0;")]);
        }

        // The old names of the join tables may be gone in a run that follows a killed one.
        var found = Outline.Pairs.Select((pair, i) => $"IF(EXISTS ({pair.Query(Provider)}), {i}, NULL)");
        var findRepeats = MySqlStatements.RunIf(
            Provider,
            $"NOT {MySqlResumption.Started}",
            $"SET @`repeats` = CONCAT_WS(',', {string.Join(", ", found)})"
        );
        var check = Files.Fill(
            "Check",
            [
                .. MessageParts(),
                ("texts", Texts),
                (
                    "duplicates",
                    Duplicates(pair => $"FIND_IN_SET({Outline.Pairs.IndexOf(pair)}, @`repeats`)", from: "FROM DUAL ")
                ),
                ("fail", dialect.FailWith("@`problems`")),
            ]
        );
        return $"-- {Heading}\n{(Outline.Pairs.Count == 0 ? "" : findRepeats + "\n")}{check}";
    }

    public override string? Problems()
    {
        if (!ReadsCatalog)
        {
            return null;
        }

        var served = Outline
            .Tables.Where(Outline.IsServed)
            .Select(table => new[] { "serve", table.Old.Name, null, table.New!.Name, null, null });
        var changes = Changes()
            .Select(change =>
                new[]
                {
                    change.Column?.Old is { } old && old == change.Table.RemovedKey ? "drop key" : change.Action,
                    change.Table.Old.Name,
                    change.Column?.Old ?? change.Column?.New,
                    change.NewName,
                    change.Column?.Comment,
                    change.Table.Columns.Any(other =>
                        other.Old is not null && Grammar.ColumnNames.Equals(other.Old, change.NewName)
                    )
                        ? "freed"
                        : null,
                }
            );
        var endsNames = StopWords().Any() || EndingObjects.Any();
        List<string> more =
        [
            .. new MySqlRefusals(dialect, Outline).Queries(),
            .. endsNames ? [Files.Fill("Privileges")] : (string[])[],
            .. Outline.Tables.Exists(table => table.RemovedKey is not null)
                ? [Files.Fill("DependentsOfKeys")]
                : (string[])[],
        ];
        return Files.Fill(
            "Problems",
            ("changes", Rows(changes.Concat(served), 6, row => row)),
            ("freed", Rows(Freed().Where(name => name.Table is null), 1, name => [name.Name])),
            ("grants", Files.Fill("Grants")),
            ("more", string.Concat(more.Select(query => "\n" + query)))
        );
    }

    public override string EndingNames() =>
        Files.Fill(
            "EndingNames",
            ("numbered", Numbered()),
            (
                "objects",
                dialect.FindObjects(Wanted(EndingObjects.Where(item => item.Cover.IsIndexed)), areIndexes: true)
            )
        );

    public override async Task<bool> HasPassedBeforeAsync(Session session) =>
        ReadsCatalog
        && await session.ReadAsync($"SELECT 1 FROM DUAL WHERE {MySqlResumption.Started}").ConfigureAwait(false) is [_];

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session)
    {
        var settings = (await session.ReadAsync("SELECT DATABASE(), @@lower_case_table_names").ConfigureAwait(false))[
            0
        ];
        _database = settings[0];
        _grammar = base.Grammar with
        {
            TableNames = settings[1] == "0" ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase,
        };
        var rows = await session.ReadAsync(Texts).ConfigureAwait(false);
        return rows.ConvertAll(row => new Dependent(
            new SqlObject(row[0]!, row[2]!, row[3]!)
            {
                Schema = row[1],
                SearchPath = [row[1]!],
                FiredBy = row[4] is null ? [] : [(row[1], row[4]!)],
            },
            (_, _) => []
        ));
    }

    public override Task<Dependent> CompleteAsync(Dependent dependent, Session session) =>
        new MySqlDefinitions(dialect, session, _database!).ReadAsync(dependent.Definition);

    public override async Task<Obstacle?> ConfirmAsync(Obstacle obstacle, Session session) =>
        obstacle.Kind switch
        {
            "grants on" => obstacle with { Mend = await MendGrantsAsync(obstacle, session).ConfigureAwait(false) },
            "database" when await MySqlPrivileges.SeesAllOfAsync(obstacle.Name, session).ConfigureAwait(false) => null,
            _ => obstacle,
        };

    // The grants on the old names stay, so the way back only takes the new ones away.
    private async Task<Mend> MendGrantsAsync(Obstacle obstacle, Session session)
    {
        var table = Outline.Tables.First(change => change.Old.Name == obstacle.Name);
        var id =
            $"IF(@@lower_case_table_names, LOWER({Provider.Literal(obstacle.Name)}), {Provider.Literal(obstacle.Name)})";
        var rows = await session
            .ReadAsync($"SELECT * FROM ({Files.Fill("Grants")}) AS grants WHERE id = {id}")
            .ConfigureAwait(false);
        var (up, down) = (new List<MendStatement>(), new List<MendStatement>());
        var kept = rows.Where(row => row[3] is null || table.NewNameOf(row[3]!) is not null);
        foreach (var grants in kept.GroupBy(row => (Grantee: row[0], IsGrantable: row[2] == "YES")))
        {
            var (on, (grantee, isGrantable)) = ($"ON {table.New!.QuotedBy(Provider)}", grants.Key);
            up.Add(new($"GRANT {ListOf(grants)} {on} TO {grantee}{(isGrantable ? " WITH GRANT OPTION" : "")};"));
            if (grants.Where(IsNew).ToList() is [_, ..] added)
            {
                down.Add(
                    new(
                        $"REVOKE {ListOf(added)}{(isGrantable && table.IsRenamed ? ", GRANT OPTION" : "")} {on} FROM {grantee};"
                    )
                );
            }
        }

        return new Mend(NeedsReview: false, Drop: null, up, down);

        bool IsNew(string?[] row) =>
            table.IsRenamed || (row[3] is { } column && !Grammar.ColumnNames.Equals(table.NewNameOf(column), column));

        string ListOf(IEnumerable<string?[]> grants) =>
            string.Join(
                ", ",
                grants.Select(row =>
                    row[3] is null ? row[1] : $"{row[1]} ({Provider.Quote(table.NewNameOf(row[3]!)!)})"
                )
            );
    }
}
