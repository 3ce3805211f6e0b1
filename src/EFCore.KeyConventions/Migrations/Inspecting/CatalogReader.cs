using System.Globalization;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Reads a database's tables, and applies a migration's changes to them, for the analyser.</summary>
internal sealed class CatalogReader(Inspector inspector, Session session)
{
    private readonly MigrationChanges _changes = inspector.Changes;
    private readonly List<(string Kind, TableChange Table, string Name, string? NewName)> _ending = [];

    /// <summary>The names for the word rule: each changed table, and each other object whose name ends.</summary>
    public IEnumerable<string> StopWords => inspector.StopWords().Concat(_ending.Select(ending => ending.Name));

    public async Task ReadEndingNamesAsync()
    {
        var rows = await session.ReadAsync(inspector.EndingNamesQuery()).ConfigureAwait(false);
        _ending.AddRange(rows.Select(row => (row[0]!, TableAt(row[1])!, row[2]!, row[3])));

        // Not every database's query has the foreign keys and checks. MySQL names an index after its foreign key.
        var found = _ending.Select(ending => ending.Name).ToHashSet();
        _ending.AddRange(
            from item in _changes.Objects
            where item.Old is not null && !item.Signature.IsIndexed && !found.Contains(item.Old)
            where !inspector.Grammar.ColumnNames.Equals(item.Old, item.New)
            select ("index", item.Table, item.Old!, (string?)null)
        );
    }

    /// <summary>At least the words that will stop a script for the way back.</summary>
    public IEnumerable<string> StopWordsOfWayBack() =>
        _changes
            .Tables.Concat(_changes.Sequences)
            .Where(table => table.IsChanged)
            .Select(table => table.New!.Name)
            .Concat(_changes.Objects.Select(item => item.New).OfType<string>())
            .Concat(_changes.CreatedViews.Select(view => view.Name));

    /// <summary>The old names of the columns on the way back.</summary>
    public IEnumerable<string> NewColumns =>
        _changes.Tables.SelectMany(table => table.Columns).Select(column => column.New).OfType<string>();

    /// <param name="objects">The objects that may name a changed table.</param>
    public async Task<Catalog> ReadAsync(IEnumerable<SqlObject> objects)
    {
        var rows = await session.ReadAsync(inspector.RelationsQuery()).ConfigureAwait(false);
        var endingNames = _ending
            .Where(ending => ending.Kind == "index")
            .ToLookup(ending => ending.Table, ending => (ending.Name, ending.NewName));
        var shadows = _changes
            .ViewsAfter.Where(view => view.Schema != view.Table.Schema)
            .Select(view => view.Name)
            .ToHashSet();
        var changed = new Dictionary<TableChange, Relation>();
        var relations = new List<Relation>();
        foreach (
            var group in rows.GroupBy(row => (Schema: row[0], Name: row[1]!, Number: row[2], Inherits: row[3] == "1"))
        )
        {
            var (schema, name, number, inherits) = group.Key;
            var table = TableAt(number);
            var relation = new Relation(
                schema,
                name,
                ColumnsOf(name, group.Select(row => row[4]).OfType<string>(), table)
            )
            {
                HasHiddenColumns = group.Any(row => row[5] == "1"),
            };
            if (table is { New: not null } && !inherits)
            {
                changed[table] = relation = WithNewName(relation, table) with { EndingNames = [.. endingNames[table]] };
            }

            relations.Add(relation with { IsShadowed = shadows.Contains(relation.NewName!) && !IsOwnView(relation) });
        }

        relations =
        [
            .. relations.Select(relation => AsEndingView(relation, changed) ?? relation),
            .. Sequences(changed),
        ];
        var catalog = new Catalog(inspector.Grammar, relations);
        foreach (var subject in inspector.Grammar.Language == Language.PostgreSql ? objects : [])
        {
            if (Analyser.RowTypeOf(subject, catalog) is { } table)
            {
                catalog.RowRoutines[subject.Name] = table;
            }
        }

        return catalog;
    }

    private Relation WithNewName(Relation relation, TableChange table) =>
        relation with
        {
            NewName = table.Old.Name == table.New!.Name ? relation.Name : table.New.Name,
            NewSchema =
                table.Old.Schema == table.New.Schema ? relation.Schema : table.New.Schema ?? inspector.DefaultSchema,
            IsServed = _changes.IsServed(table) && !inspector.Grammar.CarriesRenames,
        };

    private List<Column> ColumnsOf(string name, IEnumerable<string> columns, TableChange? table)
    {
        var changes = table?.Columns.ToList() ?? [];
        var kept = columns.Select(column =>
            (
                Old: (string?)column,
                New: changes.Find(change => inspector.Grammar.ColumnNames.Equals(change.Old, column)) is { } found
                    ? found.New
                    : column
            )
        );
        var added = changes.Where(change => change.Old is null).Select(change => (change.Old, change.New));
        return [.. kept.Concat(added).Select(column => new Column(column.Old, column.New) { Table = name })];
    }

    // To an object that reads it, a compatibility view that is dropped looks like a table that is renamed.
    private Relation? AsEndingView(Relation view, Dictionary<TableChange, Relation> changed)
    {
        if (_changes.EndingViews.FirstOrDefault(ending => IsNamed(view, ending.View)) is not { } ending)
        {
            return null;
        }

        if (ending.Table is null || !changed.TryGetValue(ending.Table, out var table))
        {
            return view with { NewName = null };
        }

        var shown = view.Columns.ToDictionary(
            column => ending.Columns.GetValueOrDefault(column.Old!, column.Old!),
            column => column.Old
        );
        var columns = table.Columns.Select(column => new Column(shown.GetValueOrDefault(column.Old ?? ""), column.New)
        {
            Table = view.Name,
        });
        return view with
        {
            NewName = table.NewName,
            NewSchema = table.NewSchema,
            Columns = [.. columns],
            IsShadowed = false,
            IsEndingView = true,
        };
    }

    private IEnumerable<Relation> Sequences(Dictionary<TableChange, Relation> changed)
    {
        var owned = _ending
            .Where(ending => ending.Kind == "sequence" && changed.ContainsKey(ending.Table))
            .Select(ending => new Relation(changed[ending.Table].Schema, ending.Name, []) { NewName = ending.NewName });
        return owned.Concat(
            _changes.Sequences.Select(sequence => new Relation(sequence.Old.Schema, sequence.Old.Name, [])
            {
                NewName = sequence.New!.Name,
                NewSchema = sequence.New.Schema,
            })
        );
    }

    private bool IsOwnView(Relation relation) =>
        _changes.ViewsAfter.Exists(view => view.Schema is not null && IsNamed(relation, view.View));

    private bool IsNamed(Relation relation, TableName name) =>
        inspector.Grammar.TableNames.Equals(relation.Name, name.Name)
        && (name.Schema is null || name.Schema == relation.Schema);

    private TableChange? TableAt(string? number) =>
        number is null ? null : inspector.ChangedTables[int.Parse(number, CultureInfo.InvariantCulture)];
}
