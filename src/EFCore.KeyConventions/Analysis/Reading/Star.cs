namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>A <c>*</c>, which can be written out as the columns that it gives today.</summary>
/// <param name="reader">The pass.</param>
/// <param name="place">The star with its qualifier.</param>
/// <param name="sources">What it takes all columns from.</param>
internal sealed class Star(Reader reader, Part place, List<RowSource> sources)
{
    private bool _isSettled;

    /// <summary>Whether some columns are shown only once, so that the list is not that of the sources.</summary>
    public bool IsMerged { get; init; }

    /// <summary>Whether it stands in a row of values, where a column takes no alias.</summary>
    public bool IsInRow { get; init; }

    public bool IsOpen => sources.Count == 0 || sources.Exists(source => source.Shape.IsOpen);

    public List<Column> Columns { get; } =
    [
        .. sources
            .SelectMany(source => source.Shape.Columns)
            .Select(column => new Column(column.Old, column.New)
            {
                Table = column.Table,
                WriteAlias = column.WriteAlias is null ? null : column.KeepName,
            }),
    ];

    /// <summary>Keeps the number of a query's columns, where they are taken by their places.</summary>
    /// <param name="query">The query.</param>
    /// <param name="unlessOf">A table whose whole rows are wanted, whatever columns those have.</param>
    public static void KeepCount(Shape query, Relation? unlessOf = null)
    {
        foreach (var star in query.Stars)
        {
            var changed = star.Columns.Find(column => (column.Old is null) != (column.New is null));
            if (changed is not null && !(query.Stars.Count == 1 && star.IsAllOf(unlessOf)))
            {
                star.WriteOut(Causes.CountsOnColumns(changed.Table));
            }
        }
    }

    /// <summary>Writes the star out if one of its columns passes a test.</summary>
    public void KeepNames(Func<Column, bool> isInTheWay)
    {
        if (Columns.Find(column => reader.Catalog.Ends(column) && isInTheWay(column)) is { } renamed)
        {
            WriteOut(Causes.ShowsColumns(renamed.Table));
        }
    }

    private bool IsAllOf(Relation? table) =>
        table is not null && Columns.TrueForAll(column => column.Table == table.Name);

    private void WriteOut(string cause)
    {
        if (_isSettled)
        {
            return;
        }

        _isSettled = true;
        var old = sources
            .SelectMany(source => source.Shape.Columns.Select(column => new Binding(source, column)))
            .Where(binding => binding.Column.Old is not null)
            .ToList();
        old.ForEach(binding => binding.Column.KeepName());
        var hasNames = sources.TrueForAll(source => source.NewName is not null) || sources.Count == 1;
        if (IsOpen || IsMerged || !hasNames || old.Exists(binding => binding.Column is { New: null } or { Old: "" }))
        {
            reader.Review(place.End - 1, "these columns change", cause);
            return;
        }

        reader.Edits.Replace(
            reader.Tokens[place.Start],
            reader.Tokens[place.End - 1],
            string.Join(", ", old.Select(Item))
        );
        reader.Edits.Breaks(cause);
        Columns.ForEach(column => column.Freeze());
    }

    private string Item(Binding binding)
    {
        var (source, column) = binding;
        var quote = reader.Grammar.Quote;
        var qualifier =
            source.NeedsQualifier ? source.NewName + "."
            : source.NewName is null ? ""
            : quote(source.NewName) + ".";
        var alias = reader.Catalog.Ends(column) && !IsInRow ? $" AS {quote(column.Old!)}" : "";
        return qualifier + quote(column.New!) + alias;
    }
}
