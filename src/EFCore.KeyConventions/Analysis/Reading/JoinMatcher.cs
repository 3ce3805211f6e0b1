namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>USING and NATURAL match columns by their names, so both sides must change alike.</summary>
internal sealed class JoinMatcher(Reader reader, Scope scope, List<RowSource> left, List<RowSource> right)
{
    public void ReadUsing(Part list)
    {
        scope.HasMergedColumns = true;
        foreach (var i in reader.Tokens.Items(list).Select(item => item.Start))
        {
            var name = reader.NameAt(i);
            reader.MarkAsRead(i);
            var columns = ColumnsOf([.. left, .. right]).FindAll(column => reader.IsColumnName(column.Old, name));
            var newName = columns.Count == 0 ? name : columns[0].New;
            var holders = ColumnsOf([.. left, .. right]).Count(column => reader.IsColumnName(column.New, newName));
            var isAlike =
                columns.TrueForAll(column => reader.IsColumnName(column.New, newName)) && holders == columns.Count;
            if (isAlike && !columns.Exists(reader.Catalog.Ends))
            {
                continue;
            }

            if (isAlike && columns.Count > 1 && !left.Concat(right).Any(source => source.Shape.IsOpen))
            {
                reader.Rename(i, newName!, $"{columns[0].Table}.{name}");
                continue;
            }

            var fates = columns.Where(reader.Catalog.Ends).Select(column => column.Fate);
            reader.Review(
                i,
                $"join with ON, since {string.Join(" and ", fates.DefaultIfEmpty($"another column is now {name}"))}"
            );
        }
    }

    public void ReadNatural(int word)
    {
        scope.HasMergedColumns = true;
        var changed = ColumnsOf([.. left, .. right])
            .FindAll(column => column.Old is null || reader.Catalog.Ends(column));
        if (changed.Count == 0)
        {
            return;
        }

        var isUnknown = left.Concat(right).Any(source => source.Shape.IsOpen);
        if (isUnknown || !Matches(column => column.Old).SetEquals(Matches(column => column.New)))
        {
            reader.Review(word, "it would match other columns", Causes.JoinsNaturally(changed[0].Table));
        }
    }

    private HashSet<(Column, Column)> Matches(Func<Column, string?> nameOf) =>
        [
            .. from one in ColumnsOf(left)
            from other in ColumnsOf(right)
            where reader.IsColumnName(nameOf(one), nameOf(other))
            select (one, other),
        ];

    private static List<Column> ColumnsOf(List<RowSource> sources) =>
        [.. sources.SelectMany(source => source.Shape.Columns)];
}
