using EFCore.KeyConventions.Diagnostics;
using EFCore.KeyConventions.Migrations.Dialects;
using EFCore.KeyConventions.Migrations.Pairing;
using EFCore.KeyConventions.Migrations.Rollout;

namespace EFCore.KeyConventions;

/// <summary>
/// The names that differ between two styles of one model, for code that cannot change on the day the database does.
/// </summary>
public sealed class NameChanges
{
    private readonly ModelPairing _pairing;
    private readonly Dialect _dialect;

    internal NameChanges(IRelationalModel oldModel, IRelationalModel newModel, Dialect dialect)
    {
        _pairing = new ModelPairing(oldModel, newModel);
        _dialect = dialect;
        Names =
        [
            .. _pairing
                .Tables.OrderBy(pair => pair.Key.SchemaQualifiedName, StringComparer.Ordinal)
                .SelectMany(pair => ChangesOf(pair.Key, pair.Value)),
        ];
    }

    /// <summary>Each renamed table, and each renamed, added or removed column.</summary>
    public IReadOnlyList<NameChange> Names { get; }

    /// <summary>
    /// The old and new names, for people who must update raw SQL, reports, and code that tells violations apart by name.
    /// </summary>
    /// <returns>A Markdown table of <see cref="Names"/>, and then one of any keys, constraints, indexes and sequences.</returns>
    public string ToMarkdown()
    {
        var columns = Markdown.Table(
            ["Old table", "Old column", "New table", "New column"],
            Names.Select(name => new[] { name.OldTable, name.OldColumn, name.NewTable, name.NewColumn })
        );
        var objects = new ObjectNames(_pairing, _dialect)
            .Changes()
            .Select(name => new[] { name.Kind, name.Table, name.Old, name.New })
            .ToList();
        return objects.Count == 0
            ? columns
            : $"{columns}\n{Markdown.Table(["Kind", "New table", "Old name", "New name"], objects)}";
    }

    /// <summary>
    /// Views under the old names over the renamed tables, so that old code runs on after the migration.
    /// </summary>
    /// <param name="schema">A schema for the views. There they can have a name that a table has too.</param>
    /// <returns>The SQL that creates and drops them, and what it could not cover.</returns>
    public ViewScript OldNameViews(string? schema = null) =>
        new ViewWriter(_dialect, _pairing.Target, schema).Write(
            _pairing.Tables.Select(pair => (pair.Key, pair.Value)),
            _pairing.Columns
        );

    /// <summary>
    /// Views under the new names over tables not yet renamed, so that new code runs before the migration.
    /// </summary>
    /// <param name="schema">A schema for the views. There they can have a name that a table has too.</param>
    /// <returns>The SQL that creates and drops them, and what it could not cover. Drop them before migrating.</returns>
    public ViewScript NewNameViews(string? schema = null) =>
        new ViewWriter(_dialect, _pairing.Source, schema).Write(
            _pairing.Tables.Select(pair => (pair.Value, pair.Key)),
            _pairing.Columns.ToDictionary(pair => pair.Value, pair => pair.Key)
        );

    private IEnumerable<NameChange> ChangesOf(ITable from, ITable to)
    {
        var kept = from
            .Columns.Select(column => (Old: (IColumn?)column, New: _pairing.Columns.GetValueOrDefault(column)))
            .ToList();
        var columns = kept.Concat(
                to.Columns.Except(kept.Select(pair => pair.New)).Select(column => (Old: (IColumn?)null, New: column))
            )
            .Where(pair => pair.Old?.Name != pair.New?.Name)
            .Select(pair => new NameChange(
                from.SchemaQualifiedName,
                pair.Old?.Name,
                to.SchemaQualifiedName,
                pair.New?.Name
            ));
        return from.SchemaQualifiedName == to.SchemaQualifiedName
            ? columns
            : columns.Prepend(new NameChange(from.SchemaQualifiedName, null, to.SchemaQualifiedName, null));
    }
}

/// <summary>A table's or a column's old and new name. For a table, both columns are null.</summary>
/// <param name="OldTable">The table's old name, after its schema if it has one.</param>
/// <param name="OldColumn">The column's old name. Null if it is new.</param>
/// <param name="NewTable">The table's new name, after its schema if it has one.</param>
/// <param name="NewColumn">The column's new name. Null if it was removed.</param>
public sealed record NameChange(string OldTable, string? OldColumn, string NewTable, string? NewColumn);
