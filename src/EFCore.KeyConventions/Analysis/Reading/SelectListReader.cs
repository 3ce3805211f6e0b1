namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the list of a SELECT or a RETURNING, and keeps the names of its columns where those are used.</summary>
internal sealed class SelectListReader(Reader reader, Scope scope, ResultUse use, bool isSorted = false)
{
    private readonly Tokens _tokens = reader.Tokens;

    // An ORDER BY may use the names too.
    private bool KeepsNames => use >= ResultUse.ByName || isSorted;

    public Shape Read(Part list)
    {
        var items = _tokens.Items(list).ConvertAll(ReadItem);
        return new Shape([.. items.SelectMany(item => item.Columns)], items.Exists(item => item.IsOpen));
    }

    private Shape ReadItem(Part item)
    {
        var (first, last) = (item.Start, item.End - 1);
        var afterName = _tokens[first].IsName ? _tokens.LastOfName(first) + 1 : first;
        if (_tokens[last].Is("*") && (first == last || afterName == last - 1))
        {
            return new StarReader(reader, scope, use).Read(item);
        }

        if (reader.Language == Language.SqlServer && afterName == first + 1 && _tokens[afterName].Is("="))
        {
            return ReadWithAlias(item.From(first + 2), alias: first);
        }

        if (last > first && (_tokens.Word(last - 1) == "as" || EndsInAlias(item)))
        {
            return ReadWithAlias(item.Until(_tokens.Word(last - 1) == "as" ? last - 1 : last), alias: last);
        }

        var isColumn = afterName > first && afterName == item.End && !reader.Grammar.IsReserved(_tokens.Word(first));
        return isColumn ? new Shape([ReadColumn(first, last)]) : ReadComputed(item);
    }

    private Shape ReadWithAlias(Part value, int alias)
    {
        reader.Expressions.Read(value, scope);
        reader.MarkAsRead(alias);
        return new Shape([Column.Kept(_tokens[alias].IsString ? _tokens[alias].Content : reader.NameAt(alias))]);
    }

    private Column ReadColumn(int first, int last)
    {
        var name = reader.NameAt(last);
        var column = reader.Columns.Read(first, scope);
        var isRowId = reader.Language == Language.Sqlite && _tokens[last].Keyword is "rowid" or "oid" or "_rowid_";
        if (isRowId && use >= ResultUse.ByName && scope.Sources.Exists(source => source.Shape.Changed is not null))
        {
            reader.Review(last, "give it an alias, because SQLite names it after the key");
        }

        if (column is null || !reader.Columns.IsRewritten(column))
        {
            return Column.Kept(name) with { Table = column?.Table };
        }

        if (!KeepsNames || (use == ResultUse.AsView && reader.Subject.FollowingColumns.Contains(column.New)))
        {
            return column;
        }

        // A SQLite view spells the name as the table does. Any other query spells it as it is written.
        var alias = use == ResultUse.AsView && reader.Language == Language.Sqlite ? column.Old! : name;
        reader.Edits.Append(_tokens[last], $" AS {reader.Grammar.Write(alias, _tokens[last])}");
        reader.Edits.UsesOld($"{column.Table}.{column.Old}");
        return Column.Kept(alias) with { Table = column.Table };
    }

    // MySQL and SQLite name count(id) by its text. PostgreSQL names id::text after the column. SQL Server gives no name.
    private Shape ReadComputed(Part item)
    {
        var edits = reader.Edits.Count;
        reader.Expressions.Read(item, scope);
        var isNamedByText = reader.Language is Language.MySql or Language.Sqlite;
        var isNameUsed = isNamedByText ? use >= ResultUse.ByName : KeepsNames && reader.Language == Language.PostgreSql;
        if (edits == reader.Edits.Count || !isNameUsed)
        {
            return Shape.Unknown;
        }

        const string Cause = "a column of its result would get another name";
        var text = reader.TextOf(item);
        var canBeAlias =
            text.Length <= Grammar.LongestAlias
            && !text.Contains('\n')
            && !text.Contains("/*", StringComparison.Ordinal);
        if (!IsCallOrOperation(item) || (isNamedByText && !canBeAlias))
        {
            reader.Review(item.End - 1, "give it an alias, or its name will change", Cause);
        }
        else if (isNamedByText)
        {
            reader.Edits.Append(_tokens[item.End - 1], $" AS {reader.Grammar.Quote(text)}");
            reader.Edits.Breaks(Cause);
        }

        return Shape.Unknown;
    }

    private bool IsCallOrOperation(Part item)
    {
        var bracket = _tokens.LastOfName(item.Start) + 1;
        var isCall = _tokens[bracket].Is("(") && _tokens.After(bracket) == item.End && _tokens[item.Start].IsName;
        var hasOperator =
            _tokens.Find(item.From(_tokens.After(item.Start)), "+", "-", "*", "/", "%", "|", "=", "<", ">") < item.End;
        return (isCall || hasOperator) && _tokens.Word(item.Start) is not ("cast" or "case" or "likely" or "unlikely");
    }

    private bool EndsInAlias(Part item)
    {
        var last = item.End - 1;
        var word = _tokens.Word(last);
        var isUnit = Keywords.Phrases.Has(word) && _tokens.Find(item, "interval", "time") < last;
        var isKeyword =
            word is "end" or "isnull" or "notnull" or "precision" or "varying" || reader.Grammar.IsReserved(word);

        // A string after a word is a typed value, as in date '2000-01-01'.
        var canBeAlias = _tokens[last].IsString ? _tokens[last - 1].Kind != SqlTokenKind.Word : _tokens[last].IsName;
        return canBeAlias
            && !isKeyword
            && !isUnit
            && _tokens.FollowsValue(last)
            && _tokens.Word(last - 1) is not ("collate" or "over");
    }
}
