using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Asks one kind of database whether it can take a migration.</summary>
/// <remarks>
/// Its queries are the .sql files beside it. With a connection, <see cref="Inspection"/> reads them and has the analyser
/// judge views and routines. A script gets the same queries from <see cref="Inspecting.ScriptCheck"/>.
/// </remarks>
internal abstract class Inspector(SqlDialect dialect, MigrationChanges changes, StoredMigration migration)
{
    public MigrationChanges Changes => changes;

    /// <summary>The schema of a table that an operation gives none.</summary>
    public virtual string? DefaultSchema => null;

    public Provider Provider => dialect.Provider;

    public StoredMigration Migration => migration;

    public ScriptCheck ScriptCheck => new(this, dialect);

    /// <summary>Whether the queries can serve on this server, and for this migration.</summary>
    public virtual bool ReadsCatalog => true;

    public virtual Grammar Grammar => dialect.Grammar;

    /// <summary>The tables that change, and those that ending views served. The queries number them from 0.</summary>
    public List<TableChange> ChangedTables =>
        field ??= [
            .. changes
                .Tables.Where(table => table.IsChanged)
                .Union(changes.Objects.Select(item => item.Table))
                .Union(changes.EndingViews.Select(view => view.Table).OfType<TableChange>()),
        ];

    protected RolloutSettings Settings => migration.Settings;

    protected SqlFiles Files => dialect.Files;

    /// <summary>The objects that are renamed, and those that are dropped and do not come back under their names.</summary>
    protected IEnumerable<ObjectChange> EndingObjects
    {
        get
        {
            var created = changes
                .Objects.Where(item => item.Old is null)
                .Select(item => (item.Table, item.New))
                .ToHashSet();
            return changes.Objects.Where(item =>
                item.Table.New is not null && !created.Contains((item.Table, item.Old))
            );
        }
    }

    /// <summary>The statements that stop a script if a query of problems has rows.</summary>
    /// <param name="placeholders">Those that each dialect's Check.sql has.</param>
    /// <param name="isInsideBlock">Whether EF puts each command in a block of its own, as in an idempotent script.</param>
    public abstract string WriteScriptCheck((string, string)[] placeholders, bool isInsideBlock);

    /// <summary>More rows for a script's problems, for the join tables that hold a pair twice.</summary>
    public virtual string DuplicateRows() => Duplicates(pair => $"EXISTS ({pair.Query(Provider)})");

    /// <summary>A query for the views, triggers and routines: their kind, name and body, and the table that fires them.</summary>
    public abstract string TextsQuery();

    /// <summary>A query for the names of the indexes, constraints, sequences and partitions of the tables that change.</summary>
    /// <remarks>Any of them may end, so a script stops at a text that has one. Null if no name of that kind ends.</remarks>
    public virtual string? NamesOnChangedTables() =>
        ChangedTables.Count == 0
            ? null
            : Files.Fill(
                "OwnedNames",
                ("tables", dialect.List(ChangedTables.Select(table => dialect.NameInQuery(table.Old))))
            );

    /// <summary>More rows of problems for the tool's guard: those by which a script would lose something, if they arise after it is written.</summary>
    public virtual string RowsForGuard() => "";

    /// <summary>A query for the obstacles that the catalog shows exactly. Null where it cannot be read.</summary>
    /// <remarks>Its columns are those of <see cref="Obstacle"/>.</remarks>
    public abstract string? ProblemsQuery();

    /// <summary>
    /// A query for the names that end although no operation has them: those that the database really has for keys,
    /// indexes and sequences, and those of partitions.
    /// </summary>
    /// <remarks>Its columns are the kind, the number of the table, the name and the new name.</remarks>
    public abstract string EndingNamesQuery();

    /// <summary>A query for the columns of all tables and views.</summary>
    /// <remarks>
    /// Its columns are the schema, the table, the number of the changed table that it is or inherits from, whether it
    /// inherits, the column, and whether an insert without a list passes over that.
    /// </remarks>
    public virtual string RelationsQuery() => Files.Fill("Relations", ("numbered", NumberedTables()));

    /// <summary>A query for the indexes of those of these tables that are there.</summary>
    /// <remarks>Its columns are the table's place in the list, the index and its columns.</remarks>
    public string Indexes(IEnumerable<TableName> tables) => Files.Fill("Indexes", ("tables", NumberedTables(tables)));

    /// <summary>Reads the objects whose definitions are texts. One that no rule catches may have only its body.</summary>
    public abstract Task<List<Dependent>> ReadDependentsAsync(Session session);

    /// <summary>Reads the whole of an object that the analyser is to get.</summary>
    public virtual Task<Dependent> CompleteAsync(Dependent dependent, Session session) => Task.FromResult(dependent);

    /// <summary>The obstacles that only a trial of a statement shows, and that a script meets as the server's own error.</summary>
    public virtual Task<List<Obstacle>> TryStatementsAsync(List<Dependent> dependents, Session session) =>
        Task.FromResult<List<Obstacle>>([]);

    /// <summary>An obstacle of <see cref="ProblemsQuery"/> with its mend, if it has one. Null if a closer look clears it.</summary>
    public virtual Task<Obstacle?> ConfirmAsync(Obstacle obstacle, Session session) =>
        Task.FromResult<Obstacle?>(obstacle);

    /// <summary>Runs the reading with the settings that it needs, and leaves the session as it was.</summary>
    public virtual Task<T> WhileReadingAsync<T>(Session session, Func<Task<T>> read) => read();

    /// <summary>Whether an earlier run of the migration got past the check, and did not finish.</summary>
    public virtual Task<bool> IsPartlyDoneAsync(Session session) => Task.FromResult(false);

    /// <summary>What stops nothing, but is worth knowing before the migration runs.</summary>
    public virtual Task<List<Obstacle>> FindNoticesAsync(Session session) => Task.FromResult<List<Obstacle>>([]);

    public bool IsAccepted(Obstacle obstacle) => obstacle.CanBeAccepted && migration.Accepted.Contains(obstacle.Name);

    /// <summary>The names of the word rule that the operations give.</summary>
    public IEnumerable<string> StopWords()
    {
        var changed = changes.Tables.Concat(changes.Sequences).Where(table => table.IsChanged);

        // Old code finds a view in place of each of these tables.
        var shadowed = changes.CreatedViews.Where(view =>
            changes.ViewsAfter.Exists(other => other.View == view && other.Table.Name == view.Name)
        );
        return changed
            .Select(table => table.Old)
            .Concat(changes.EndingViews.Select(ending => ending.View))
            .Concat(shadowed)
            .Select(table => table.Name)
            .Distinct();
    }

    /// <summary>The old names of the columns that are renamed or removed.</summary>
    public IEnumerable<string> OldColumns() =>
        changes
            .Tables.SelectMany(table => table.Columns)
            .Where(column => column.Old is not null && !Grammar.ColumnNames.Equals(column.Old, column.New))
            .Select(column => column.Old!)
            .Distinct();

    /// <summary>Rows of texts, one to a line, as the body of a common table.</summary>
    protected string Rows<T>(IEnumerable<T> items, int width, Func<T, string?[]> row) =>
        dialect.Rows(width, items.Select(row));

    /// <summary>Each rename of a table or sequence, and each change to a column: the action, table, column and new name.</summary>
    public IEnumerable<(string Action, TableChange Table, ColumnChange? Column, string? NewName)> NameChanges()
    {
        foreach (var table in changes.Tables.Concat(changes.Sequences).Where(table => table.IsChanged))
        {
            if (table.IsRenamed)
            {
                yield return ("rename", table, null, table.New!.Name);
            }

            foreach (var column in table.Columns)
            {
                yield return (column.Action, table, column, column.New);
            }
        }
    }

    /// <summary>The names that the migration gives up: a column's with its table, and any other alone.</summary>
    public IEnumerable<(TableName? Table, string Name)> FreedNames()
    {
        var moved = changes
            .Tables.Concat(changes.Sequences)
            .Where(table => table.New != table.Old)
            .Select(table => table.Old);
        var objects = changes
            .Objects.Where(_ => dialect.NamesIndexesLikeTables)
            .Select(item => item.Old)
            .OfType<string>();
        var columns = NameChanges()
            .Where(change => change.Column?.Old is not null)
            .Select(change => ((TableName?)change.Table.Old, change.Column!.Old!));
        return moved
            .Concat(changes.DroppedViews)
            .Select(name => name.Name)
            .Concat(objects)
            .Select(name => ((TableName?)null, name))
            .Concat(columns);
    }

    /// <summary>The views that serve old names, which are the migration's own business.</summary>
    protected IEnumerable<TableName> OwnViews() =>
        changes.DroppedViews.Union(changes.ViewsAfter.Select(view => view.View));

    protected string Wanted(IEnumerable<ObjectChange> objects) =>
        dialect.Wanted(
            objects
                .Where(item => item.Old is not null)
                .Select(item => new WantedObject(item.Table.Old, item.Old!, item.New, item.Signature))
        );

    /// <summary>Each changed table with its number.</summary>
    protected string NumberedTables() => NumberedTables(ChangedTables.Select(table => table.Old));

    private string NumberedTables(IEnumerable<TableName> tables) =>
        Rows(tables.Index(), 2, table => [$"{table.Index}", dialect.NameInQuery(table.Item)]);

    /// <summary>More rows for the problems, one for each join table that holds a pair twice.</summary>
    protected string Duplicates(Func<UniquePair, string> condition, string from = "") =>
        string.Concat(
            changes.Pairs.Select(pair =>
                $"\nUNION ALL\nSELECT 'Duplicates', NULL, 'Table', {Provider.Literal(pair.Table.Old.Name)}, "
                + $"{Provider.Literal(pair.Detail(Provider))}\n{from}WHERE {condition(pair)}"
            )
        );

    /// <summary>Whether the search for duplicates must have statements of its own.</summary>
    public virtual bool FindsDuplicatesApart => !ReadsCatalog;

    /// <summary>A statement for each join table, for a database where they cannot be part of one query.</summary>
    public IEnumerable<string> StopsAtDuplicates(Wording wording) =>
        changes.Pairs.Select(pair =>
            dialect.StopSql(
                pair.Query(Provider),
                $"Table {pair.Table.Old.Name} has duplicate pairs. {Wording.NothingWasChanged} Find them with: "
                    + $"{pair.Query(Provider)}. {wording.Remedy(Problem.Duplicates)}"
            )
        );
}

/// <summary>A key, index or constraint to look for in the catalog.</summary>
internal sealed record WantedObject(TableName Table, string Name, string? NewName, ConstraintSignature Signature)
{
    public static WantedObject Of(ObjectOperation operation) =>
        new(operation.Table, operation.Name, operation.NewName, operation.Signature);
}
