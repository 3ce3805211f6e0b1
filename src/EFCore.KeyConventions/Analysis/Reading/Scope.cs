namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>The columns of a table or a query.</summary>
/// <param name="Columns">The columns that are known.</param>
/// <param name="IsOpen">Whether it may have others.</param>
internal sealed record Shape(IReadOnlyList<Column> Columns, bool IsOpen = false)
{
    public static Shape Unknown { get; } = new([], IsOpen: true);

    /// <summary>A column that is added, removed or spelled differently, if there is one.</summary>
    public Column? Changed => Columns.FirstOrDefault(column => column.IsChanged);
}

/// <summary>Something that a statement takes columns from.</summary>
/// <param name="Name">What qualifies its columns.</param>
/// <param name="NewName">The same after the migration.</param>
/// <param name="Shape">Its columns.</param>
internal sealed record RowSource(string? Name, string? NewName, Shape Shape)
{
    /// <summary>Null for a subquery, a function or a table that is not known.</summary>
    public Relation? Table { get; init; }

    /// <summary>Whether only a qualified name can mean its columns, as with NEW and EXCLUDED.</summary>
    public bool NeedsQualifier { get; init; }

    /// <summary>One row of a table, under a name such as NEW.</summary>
    public static RowSource RowOf(Relation table, string? name = null) =>
        new(name, name, new Shape(table.Columns)) { Table = table, NeedsQualifier = name is not null };
}

/// <summary>A column, and where a statement has it from.</summary>
internal sealed record Binding(RowSource Source, Column Column);

/// <summary>What the names in one query can mean.</summary>
internal sealed class Scope(Scope? outer)
{
    public Scope? Outer => outer;

    public List<RowSource> Sources { get; } = [];

    /// <summary>The common table expressions that it declares. The last one of a name counts.</summary>
    public List<(string Name, Shape Shape)> CommonTables { get; } = [];

    /// <summary>The query's own columns that keep their names. Its later clauses may use those.</summary>
    public List<Column> Outputs { get; } = [];

    /// <summary>Whether USING or NATURAL has made one column of two.</summary>
    public bool HasMergedColumns { get; set; }

    /// <summary>This scope and those around it, from the inside out.</summary>
    public IEnumerable<Scope> Chain
    {
        get
        {
            for (var scope = this; scope is not null; scope = scope.Outer)
            {
                yield return scope;
            }
        }
    }

    public IEnumerable<RowSource> AllSources => Chain.SelectMany(scope => scope.Sources);

    public IEnumerable<Relation> AllTables => AllSources.Select(source => source.Table).OfType<Relation>();

    /// <summary>The columns that pass a test, from the innermost scope that has any.</summary>
    public List<Binding> Find(Func<Column, bool> test) =>
        Chain.Select(scope => scope.Own(test)).FirstOrDefault(found => found.Count > 0) ?? [];

    public List<Binding> Own(Func<Column, bool> test) =>
        [
            .. Sources
                .Where(source => !source.NeedsQualifier)
                .SelectMany(source => source.Shape.Columns.Where(test).Select(column => new Binding(source, column))),
        ];

    public Scope With(IEnumerable<RowSource> sources)
    {
        var scope = new Scope(this);
        scope.Sources.AddRange(sources);
        return scope;
    }
}
