namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the list of a SELECT or a RETURNING, and gives the columns that it names.</summary>
internal sealed class SelectListReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public Shape Read(Part list, Scope scope)
    {
        var rows = new Shape([]);
        foreach (var item in _tokens.Items(list))
        {
            if (reader.Expressions.ReadStar(item, scope) is { } star)
            {
                rows.Stars.Add(star);
                rows.Columns.AddRange(star.Columns);
                rows.IsOpen |= star.IsOpen;
            }
            else
            {
                rows.Columns.Add(ReadItem(item, scope));
            }
        }

        return rows;
    }

    private Column ReadItem(Part item, Scope scope)
    {
        var last = item.End - 1;
        if (reader.Language == Language.SqlServer && _tokens[item.Start].IsName && _tokens[item.Start + 1].Is("="))
        {
            reader.Expressions.Read(item.From(item.Start + 2), scope);
            return Column.Kept(reader.NameAt(item.Start));
        }

        if (last > item.Start && (_tokens.Word(last - 1) == "as" || IsAlias(last)))
        {
            reader.Expressions.Read(item.Until(_tokens.Word(last - 1) == "as" ? last - 1 : last), scope);
            return Column.Kept(_tokens[last].IsString ? _tokens[last].Value[1..^1] : reader.NameAt(last));
        }

        var name = NameGivenBy(item);
        if (name < 0)
        {
            reader.Expressions.Read(item, scope);
            return Column.Kept("");
        }

        var column = reader.Columns.Read(name, scope);
        name = _tokens.LastOfName(name);
        reader.Expressions.Read(item.From(_tokens.Skip(item.From(name + 1), ")")), scope);
        return column is null || !reader.Catalog.Ends(column)
            ? Column.Kept(reader.NameAt(name))
            : new Column(column.Old, column.New)
            {
                Table = column.Table,
                WriteAlias = () => WriteAlias(name, last, column),
            };
    }

    /// <summary>The position of the column that an item is named after, in brackets or with a cast, or -1.</summary>
    private int NameGivenBy(Part item)
    {
        var first = item.Start;
        while (_tokens[first].Is("("))
        {
            first++;
        }

        var after = _tokens.Skip(item.From(_tokens.LastOfName(first) + 1), ")");
        var isCast =
            _tokens[after].Is("::")
            && _tokens.Find(
                item.From(after + 1),
                i => _tokens[i].Kind == SqlTokenKind.Symbol && _tokens.Word(i) is not ("(" or "[" or "::" or ".")
            ) == item.End;
        var isKeyword = reader.Grammar.IsReserved(_tokens.Word(first)) || Keywords.Operators.Has(_tokens.Word(first));
        return _tokens[first].IsName && !isKeyword && (after == item.End || isCast) ? first : -1;
    }

    private void WriteAlias(int name, int last, Column column)
    {
        var alias = reader.Language == Language.PostgreSql ? column.Old! : _tokens[name].Value;
        reader.Edits.Append(_tokens[last], $" AS {reader.Grammar.Write(alias, _tokens[name])}");
        reader.Edits.UsesOld($"{column.Table}.{column.Old}");
    }

    private bool IsAlias(int i)
    {
        var word = _tokens.Word(i);
        var isKeyword =
            word is "end" or "null" or "isnull" or "notnull" or "precision" or "varying"
            || reader.Grammar.IsReserved(word);
        var isUnit =
            Keywords.Phrases.Has(word)
            && (_tokens.Word(i - 2) == "interval" || _tokens.Word(i - 1) is "time" or "over");
        return _tokens[i].IsName
            && !isKeyword
            && !isUnit
            && _tokens.FollowsValue(i)
            && _tokens.Word(i - 1) is not ("collate" or "over");
    }
}
