namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads <c>*</c> or <c>name.*</c> in a list. Over a changed table, it is written out as today's columns.</summary>
internal sealed class StarReader(Reader reader, Scope scope, ResultUse use)
{
    public Shape Read(Part item)
    {
        var star = item.End - 1;
        var sources = star == item.Start ? scope.Sources : SourceNamedBy(item);
        if (sources.Count == 0)
        {
            return Shape.Unknown;
        }

        reader.MarkAsRead(star);
        var columns = sources.SelectMany(source => source.Shape.Columns).ToList();
        var isOpen = sources.Exists(source => source.Shape.IsOpen);
        if (use == ResultUse.Ignored || columns.Find(column => NameInResult(column) != column.New) is not { } changed)
        {
            return new Shape(columns, isOpen);
        }

        var isRenamed = changed is { Old: not null, New: not null };
        var cause = isRenamed ? Causes.ShowsColumns(changed.Table) : Causes.CountsOnColumns(changed.Table);
        var isMerged = star == item.Start && scope.HasMergedColumns;
        var areDistinct = sources.DistinctBy(source => source.NewName).Count() == sources.Count;

        // Where the routine has a table's row type, the star may be what fills that.
        if (isMerged || !areDistinct || reader.RowType is not null || !sources.TrueForAll(CanBeListed))
        {
            reader.Review(star, "these columns change", cause);
        }
        else
        {
            var list = string.Join(", ", sources.SelectMany(ItemsOf));
            reader.Edits.Replace(reader.Tokens[item.Start], reader.Tokens[star], list);
            reader.Edits.Breaks(cause);
        }

        var kept = columns.Where(column => column.Old is not null).Select(column => column with { New = column.Old });
        return new Shape([.. kept], isOpen);
    }

    private List<RowSource> SourceNamedBy(Part item) =>
        reader.Columns.ReadQualifier(item.Start, item.End - 3, scope) is { } source ? [source] : [];

    /// <summary>The name that a column must have in the result. Null if it must not be there.</summary>
    private string? NameInResult(Column column) =>
        use == ResultUse.AsView && reader.Subject.FollowingColumns.Contains(column.New) ? column.New : column.Old;

    private bool CanBeListed(RowSource source)
    {
        if (source.NewName is null || source.Shape.Changed is null)
        {
            return source.NewName is not null;
        }

        // A star leaves out MySQL's invisible columns and SQL Server's hidden ones.
        var hidesColumns = source.Table is { HasHiddenColumns: true } && reader.Language != Language.Sqlite;
        return !hidesColumns && !source.Shape.IsOpen && source.Shape.Columns.All(column => column.New is not null);
    }

    private IEnumerable<string> ItemsOf(RowSource source)
    {
        var quote = reader.Grammar.Quote;
        var qualifier = quote(source.NewName!);
        if (source.Shape.Changed is null)
        {
            return [$"{qualifier}.*"];
        }

        return from column in source.Shape.Columns
               let name = NameInResult(column)
               where name is not null
               select $"{qualifier}.{quote(column.New!)}{(name == column.New ? "" : $" AS {quote(name)}")}";
    }
}
