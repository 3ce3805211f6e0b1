namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>The columns of a table, a query or a record.</summary>
internal sealed class Shape(IEnumerable<Column> columns)
{
    public List<Column> Columns { get; } = [.. columns];

    /// <summary>Whether it may have more columns, of which nothing is known.</summary>
    public bool IsOpen { get; set; }

    /// <summary>The stars in a query's list.</summary>
    public List<Star> Stars { get; } = [];

    public static Shape Unknown() => new([]) { IsOpen = true };
}

/// <summary>Something that a statement takes columns from.</summary>
/// <param name="Name">What qualifies its columns.</param>
/// <param name="NewName">The same after the migration.</param>
/// <param name="Shape">Its columns.</param>
internal sealed record RowSource(string? Name, string? NewName, Shape Shape)
{
    /// <summary>Null for a subquery, a function or a table that is not known.</summary>
    public Relation? Table { get; init; }

    /// <summary>Whether only a qualified name can mean its columns, as with EXCLUDED.</summary>
    public bool NeedsQualifier { get; init; }
}

/// <summary>A column, and where a statement has it from.</summary>
internal sealed record Binding(RowSource Source, Column Column);

/// <summary>What the names in one query can mean.</summary>
internal sealed class Scope(Scope? outer)
{
    public Scope? Outer => outer;

    public List<RowSource> Sources { get; } = [];

    /// <summary>The common table expressions that it declares.</summary>
    public List<(string Name, Shape Shape)> CommonTables { get; } = [];

    /// <summary>The query's own columns, which its later clauses may name.</summary>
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

    /// <summary>The columns that pass a test, from the innermost scope that has any.</summary>
    public List<Binding> Find(Func<Column, bool> test) =>
        Chain.Select(scope => scope.Own(test)).FirstOrDefault(found => found.Count > 0) ?? [];

    public List<Binding> Own(Func<Column, bool> test) =>
        [
            .. Sources
                .Where(source => !source.NeedsQualifier)
                .SelectMany(source => source.Shape.Columns.Where(test).Select(column => new Binding(source, column))),
        ];

    public RowSource? FindSource(Func<RowSource, bool> test) =>
        Chain.SelectMany(scope => scope.Sources).FirstOrDefault(test);

    public Scope With(IEnumerable<RowSource> sources)
    {
        var scope = new Scope(this);
        scope.Sources.AddRange(sources);
        return scope;
    }
}
