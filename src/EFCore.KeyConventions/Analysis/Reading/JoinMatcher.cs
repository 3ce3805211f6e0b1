namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>USING and NATURAL match columns by their names, so both sides must change alike.</summary>
internal sealed class JoinMatcher(Reader reader, Scope scope, List<RowSource> joined)
{
    private readonly List<Column> _columns = [.. joined.SelectMany(source => source.Shape.Columns)];

    public void ReadUsing(Part list)
    {
        scope.HasMergedColumns = true;
        foreach (var i in reader.Tokens.Items(list).Select(item => item.Start))
        {
            var name = reader.NameAt(i);
            reader.MarkAsRead(i);
            var columns = _columns.FindAll(column => reader.IsColumnName(column.Old, name));
            var newName = columns.Count == 0 ? name : columns[0].New;
            var holders = _columns.Count(column => reader.IsColumnName(column.New, newName));
            var isAlike =
                columns.TrueForAll(column => reader.IsColumnName(column.New, newName)) && holders == columns.Count;
            if (isAlike && !columns.Exists(reader.Catalog.Ends))
            {
                continue;
            }

            if (isAlike && columns.Count > 1 && !joined.Exists(source => source.Shape.IsOpen))
            {
                reader.Rename(i, newName!, $"{columns[0].Table}.{name}");
                continue;
            }

            var fate = columns.Find(reader.Catalog.Ends)?.Fate ?? $"another column is now {name}";
            reader.Review(i, $"join with ON, since {fate}");
        }
    }

    // Which columns a NATURAL JOIN matches is not followed.
    public void ReadNatural(int word)
    {
        scope.HasMergedColumns = true;
        if (_columns.Find(column => column.Old is null || reader.Catalog.Ends(column)) is { } changed)
        {
            var cause = $"its NATURAL JOIN may match other columns of {changed.Table}";
            reader.Review(word, "it may match other columns", cause);
        }
    }
}
