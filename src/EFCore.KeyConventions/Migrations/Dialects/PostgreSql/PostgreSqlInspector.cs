using System.Data.Common;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>What PostgreSQL's catalog says against a migration.</summary>
internal sealed class PostgreSqlInspector(
    PostgreSqlDialect dialect,
    MigrationChanges changes,
    StoredMigration migration
) : Inspector(dialect, changes, migration)
{
    private readonly PostgreSqlQueries _queries = new(dialect);

    public override string DefaultSchema => "public";

    private string TimeOut =>
        _queries.TimeOut(
            "l.mode = 'AccessExclusiveLock' AND l.relation IS NOT NULL",
            "'a table'",
            Wording.OfLibrary.OnTimeOut
        );

    private string HasStarted =>
        $"to_regclass({Provider.Literal(ProgressTable.Of(Changes).QuotedBy(Provider))}) IS NOT NULL";

    public override string TextsQuery() => Files.Fill("Texts");

    public override string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock)
    {
        var resumption =
            $"-- A run that follows a stopped one goes on, since its check has passed.\nIF {HasStarted} THEN\n    RETURN;\nEND IF;\n\n";
        var check = Files.Fill(
            "Check",
            [
                .. placeholders,
                ("resumption", Settings.IsOneTableAtATime ? resumption : ""),
                ("lock_total", PostgreSqlQueries.Milliseconds(Settings.LockTotal)),
            ]
        );
        return PostgreSqlDialect.Block(check, isInsideBlock);
    }

    public override async Task<bool> IsPartlyDoneAsync(Session session) =>
        Settings.IsOneTableAtATime
        && await session.ReadAsync($"SELECT 1 WHERE {HasStarted}").ConfigureAwait(false) is [_];

    public override string ProblemsQuery()
    {
        var columns = NameChanges()
            .Where(change => change.Action == "drop")
            .Select(change =>
                (
                    Kind: change.Column!.Old == change.Table.RemovedKey ? "key" : "column",
                    Name: change.Table.Old,
                    Column: change.Column.Old
                )
            );
        var dropped = columns
            .Concat(Changes.DroppedViews.Select(view => (Kind: "view", Name: view, Column: (string?)null)))
            .ToList();
        var dependents = Files.Fill(
            "DependentsOfDrops",
            (
                "dropped",
                Rows(dropped, 4, item => [item.Kind, item.Name.QuotedBy(Provider), item.Name.Name, item.Column])
            )
        );
        string?[] more =
        [
            dropped.Count > 0 ? dependents : null,
            Changes.CreatedViews.Count > 0
                ? Files.Fill("RowSecurity", ("tables", _queries.ArrayOf(TablesWithNewViews())))
                : null,
            Changes.Sequences.Count > 0
                ? Files.Fill("DefaultsBySequenceName", ("sequences", _queries.ArrayOf(Changes.Sequences)))
                : null,
        ];

        return Files.Fill(
            "Problems",
            ("changes", Rows(PlannedRows(), 5, row => row)),
            (
                "dropped_tables",
                string.Concat(
                    Changes
                        .Tables.Where(table => table.New is null)
                        .Select(table => $", coalesce({_queries.OidOf(table)}, 0)")
                )
            ),
            ("more", string.Concat(more.OfType<string>().Select(query => "\n" + query)))
        );
    }

    public override string EndingNamesQuery() =>
        Files.Fill(
            "EndingNames",
            ("numbered", NumberedTables()),
            ("objects", _queries.FindObjects(Wanted(EndingObjects))),
            ("generated", _queries.FindGeneratedNames(Rows(GeneratedNames.In(Changes), 5, _queries.RowBefore)))
        );

    public override async Task<List<Dependent>> ReadDependentsAsync(Session session)
    {
        var rows = await session.ReadAsync(Files.Fill("Definitions", ("texts", TextsQuery()))).ConfigureAwait(false);
        return rows.ConvertAll(new PostgreSqlDefinitions(dialect, Settings).DependentOf);
    }

    // Going back to the savepoint undoes the settings, and lets go of the locks that the reading took.
    public override async Task<T> WhileReadingAsync<T>(Session session, Func<Task<T>> read)
    {
        var (begin, end) = session.IsInTransaction
            ? ("SAVEPOINT checking", "ROLLBACK TO checking; RELEASE checking")
            : ("BEGIN", "ROLLBACK");
        var wait = PostgreSqlQueries.Milliseconds(Settings.LockTotal);
        await session.ReadAsync($"{begin}; SET LOCAL jit = off; SET LOCAL lock_timeout = {wait}").ConfigureAwait(false);
        try
        {
            var result = await read().ConfigureAwait(false);
            await session.ReadAsync(end).ConfigureAwait(false);
            return result;
        }
        catch (DbException error) when (error.SqlState is not null)
        {
            await session.ReadAsync(end).ConfigureAwait(false);
            if (error.SqlState == "55P03")
            {
                await session
                    .ReadAsync(PostgreSqlDialect.Block($"BEGIN\n{TimeOut}\nEND", isInsideBlock: false))
                    .ConfigureAwait(false);
            }

            throw;
        }
    }

    private IEnumerable<TableChange> TablesWithNewViews()
    {
        var created = Changes.CreatedViews.ToHashSet();
        var tables = Changes
            .ViewsAfter.Where(view => created.Contains(view.View))
            .Select(view => TableName.Of(view.Table))
            .ToHashSet();
        return Changes.Tables.Where(table => table.New is not null && tables.Contains(table.New));
    }

    private IEnumerable<string?[]> PlannedRows()
    {
        var freed = FreedNames().ToHashSet();
        foreach (var (action, table, column, newName) in NameChanges())
        {
            var entity = Changes.Model?.FindTable(table.New!.Name, table.New.Schema) is { } mapped
                ? ModelPaths.MainEntityOf(mapped).ShortName()
                : table.Old.Name;
            yield return Row(action, table.Old, column?.Old ?? column?.New, newName, column is null ? null : entity);
        }

        foreach (var item in Changes.Objects.Where(item => item is { New: not null, Signature.IsIndexed: true }))
        {
            yield return Row("name index", item.Table.Old, column: null, item.New, entity: null);
        }

        string?[] Row(string action, TableName table, string? column, string? newName, string? entity) =>
            [
                action,
                table.QuotedBy(Provider),
                column,
                freed.Contains((column is null ? null : table, newName!)) ? null : newName,
                entity,
            ];
    }
}
