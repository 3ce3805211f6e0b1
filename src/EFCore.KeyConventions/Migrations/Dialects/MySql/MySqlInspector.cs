using System.Data.Common;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>What the catalog of MySQL or MariaDB says against a migration.</summary>
internal sealed class MySqlInspector(MySqlFamilyDialect dialect, MigrationChanges changes, StoredMigration migration)
    : Inspector(dialect, changes, migration)
{
    private Grammar? _grammar;
    private string? _database;

    public override Grammar Grammar => _grammar ?? base.Grammar;

    // A schema is another database here, and the queries look only in this one.
    public override bool ReadsCatalog =>
        !dialect.IsOld && Changes.Tables.TrueForAll(table => table.Old.Schema is null && table.New?.Schema is null);

    private MySqlMends Mends => new(dialect, Migration);

    private string HasProgress => MySqlStatements.HasTable(Provider, ProgressTable.Of(Changes).Name);

    public override string TextsQuery()
    {
        var views = OwnViews().Select(view => view.Name).ToList();
        return Files.Fill(
            "Texts",
            ("own_views", dialect.List(views)),
            ("own_views_in_lower_case", dialect.List(views.Select(name => name.ToLowerInvariant())))
        );
    }

    public override string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock)
    {
        // The old names of the join tables may be gone in a run that follows a killed one.
        var found = Changes.Pairs.Select((pair, i) => $"IF(EXISTS ({pair.Query(Provider)}), {i}, NULL)");
        var hasTables = Changes.Pairs.Select(pair => MySqlStatements.HasTable(Provider, pair.Table.Old.Name));
        var findRepeats = MySqlStatements.RunIf(
            Provider,
            string.Join("\n    AND ", hasTables.Prepend("NOT @`passed`")),
            $"SET @`repeats` = CONCAT_WS(',', {string.Join(", ", found)})"
        );
        return Files.Fill(
            "Check",
            [
                .. placeholders,
                ("has_progress", HasProgress),
                ("find_repeats", Changes.Pairs.Count == 0 ? "" : findRepeats + "\n"),
                ("fail", dialect.FailWith("@`problems`")),
            ]
        );
    }

    public override string DuplicateRows() =>
        Duplicates(pair => $"FIND_IN_SET({Changes.Pairs.IndexOf(pair)}, @`repeats`)", from: "FROM DUAL ");

    public override string? ProblemsQuery() =>
        ReadsCatalog
            ? new MySqlProblems(dialect, this, endsNames: StopWords().Any() || EndingObjects.Any()).Query()
            : null;

    public override string RowsForGuard()
    {
        var rows = Mends
            .Needs()
            .ConvertAll(need =>
                $"SELECT {Provider.Literal(need.Kind)} AS kind, {Provider.Literal(need.Name)} AS name, {need.Condition} AS applies,\n"
                + $"    {Provider.Literal(string.Join(',', need.Privileges))} AS privileges, {Provider.Literal(need.Detail)} AS detail"
            );
        return rows.Count == 0
            ? ""
            : "\n"
                + Files.Fill(
                    "MendPrivileges",
                    ("needs", string.Join("\nUNION ALL\n", rows)),
                    ("held", Files.Fill("HeldPrivileges"))
                );
    }

    public override string EndingNamesQuery() =>
        Files.Fill(
            "EndingNames",
            ("numbered", NumberedTables()),
            ("objects", dialect.FindObjects(Wanted(EndingObjects.Where(item => item.Signature.IsIndexed))))
        );

    public override async Task<bool> IsPartlyDoneAsync(Session session) =>
        ReadsCatalog && await session.ReadAsync($"SELECT 1 FROM DUAL WHERE {HasProgress}").ConfigureAwait(false) is [_];

    // The two servers refuse different things, so SQL that was written for one can fail midway on the other.
    public override async Task<T> WhileReadingAsync<T>(Session session, Func<Task<T>> read)
    {
        var server = (
            await session.ReadAsync("SELECT VERSION(), DATABASE(), @@lower_case_table_names").ConfigureAwait(false)
        )[0];
        var kind = server[0]!.Contains("MariaDB", StringComparison.OrdinalIgnoreCase) ? "MariaDB" : "MySQL";
        if (dialect.Server is { } configured && configured != kind)
        {
            throw new MigrationStoppedException(
                $"{Wording.NothingWasChanged} The context is set up for {configured}, but the server is {kind} {server[0]}. "
                    + "Give UseMySql the server's own version, and add the migration again."
            );
        }

        _database = server[1];
        _grammar = base.Grammar with
        {
            TableNames = server[2] == "0" ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase,
        };
        return await read().ConfigureAwait(false);
    }

    // Oracle's driver takes a variable for a parameter, unless its connection string says otherwise.
    public override async Task<List<Obstacle>> TryStatementsAsync(List<Dependent> dependents, Session session)
    {
        const string Detail =
            " (the driver takes its variables for parameters: add AllowUserVariables=true to the connection string)";
        var obstacles = Mends
            .WithUserVariables()
            .Select(mend => new Obstacle(Problem.Refused, null, mend.Kind, mend.Name, Detail))
            .ToList();
        try
        {
            await session.ReadAsync(obstacles.Count == 0 ? "SELECT 1" : "SELECT @any_variable").ConfigureAwait(false);
            return [];
        }
        catch (DbException)
        {
            return obstacles;
        }
    }

    public override async Task<List<Obstacle>> FindNoticesAsync(Session session)
    {
        var slow = ReadsCatalog ? await session.ReadAsync(Files.Fill("SlowTables")).ConfigureAwait(false) : [];
        var notices =
            from table in Changes.Tables
            where table.New is not null
            let causes = CausesOfCopy(table, slow).ToList()
            where causes.Count > 0
            select new Obstacle(
                Problem.TableCopy,
                table.Old.Name,
                "table",
                table.Old.Name,
                $" ({string.Join(", and ", causes)})"
            );
        return [.. notices];
    }

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session)
    {
        var rows = await session.ReadAsync(TextsQuery()).ConfigureAwait(false);
        return rows.ConvertAll(row => new Dependent(
            new SqlObject(row[0]!, row[2]!, row[3]!)
            {
                Schema = row[1],
                SearchPath = [row[1]!],
                FiredBy = row[4] is null ? [] : [(row[1], row[4]!)],
            },
            (_, _) => []
        )
        {
            Place = row[1] == _database ? "" : $" in {row[1]}",
        });
    }

    public override Task<Dependent> CompleteAsync(Dependent dependent, Session session) =>
        new MySqlDefinitions(dialect, session, _database!).ReadAsync(dependent);

    public override async Task<Obstacle?> ConfirmAsync(Obstacle obstacle, Session session) =>
        obstacle switch
        {
            { Problem: Problem.Dependent, Kind: "grants on" } => obstacle with
            {
                Mend = await MendGrantsAsync(obstacle, session).ConfigureAwait(false),
            },
            { Problem: Problem.Privilege }
            or { Kind: "database" } when await IsAllowedByRoleAsync(obstacle, session).ConfigureAwait(false) => null,
            _ => obstacle,
        };

    private async Task<bool> IsAllowedByRoleAsync(Obstacle obstacle, Session session)
    {
        var held = await MySqlPrivileges.ReadAsync(_database!, session).ConfigureAwait(false);
        return obstacle.Problem == Problem.Privilege
            ? held.Overlaps(Mends.Needs().First(need => need.Detail == obstacle.Detail).Privileges)
            : held.IsSupersetOf(["TRIGGER", "EVENT", "EXECUTE"]);
    }

    private IEnumerable<string> CausesOfCopy(TableChange table, List<string?[]> slowTables)
    {
        var mapped = Changes.Model?.FindTable(table.New!.Name, table.New.Schema);
        var added = table
            .Columns.Where(column => column.Old is null)
            .Select(column => column.New)
            .Concat(table.DroppedColumns.Select(table.NewNameOf))
            .OfType<string>()
            .ToList();
        if (
            Changes.Objects.Exists(item =>
                item.Table == table && item is { Old: null, Signature.Kind: ConstraintKind.Check }
            )
        )
        {
            yield return "a check is added";
        }

        if (added.Exists(column => mapped?.FindColumn(column)?.IsStored == true))
        {
            yield return "a stored generated column is added";
        }

        if (
            added.Count > 0
            && slowTables.Find(row => Grammar.TableNames.Equals(row[0], table.Old.Name)) is [_, { } cause]
        )
        {
            yield return $"it gets columns, and {cause}";
        }
    }

    private Task<Mend> MendGrantsAsync(Obstacle obstacle, Session session) =>
        new MySqlGrants(dialect, Changes.Tables.First(table => table.Old.Name == obstacle.Name)).MendAsync(session);
}
