using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Walks an expression, and hands each name that stands where a value does to the resolver.</summary>
internal sealed class ExpressionReader(Reader reader)
{
    private static readonly WordSet TakeUnitFirst = new(
        "extract datepart dateadd datediff datediff_big datename datetrunc date_bucket timestampadd timestampdiff"
    );

    // Any other function may take a string for the name of a table.
    private static readonly WordSet TakeStringsAsData = new(
        """
        values value coalesce ifnull isnull nullif if iif concat concat_ws length char_length octet_length lower upper
        replace raise count sum min max json_build_object jsonb_build_object json_object json_agg jsonb_agg
        json_arrayagg json_group_array
        """
    );

    private readonly Tokens _tokens = reader.Tokens;

    // The functions whose arguments are being read.
    private readonly Stack<string> _calls = [];

    public void Read(Part part, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var i = part.Start; i < part.End;)
        {
            i = _tokens.Word(i) switch
            {
                "(" => ReadBrackets(i, scope),
                "::" or "as" when _tokens[i + 1].IsName => ReadType(i + 1),
                "@" or "collate" or "over" when _tokens[i + 1].IsName => SkipName(i + 1),

                // A field of a computed value, as in (f()).id, stays unread.
                "." => i + 2,
                _ when _tokens[i].IsName => ReadName(i, part, scope),
                _ when _tokens[i].IsString => ReadString(i, scope),
                _ => i + 1,
            };
        }
    }

    private int SkipName(int i)
    {
        var end = _tokens.LastOfName(i) + 1;
        reader.MarkAsRead(new Part(i, end));
        return end;
    }

    // On PostgreSQL a type may be a table's row type. That stays unread.
    private int ReadType(int i)
    {
        var last = _tokens.LastOfName(i);
        var mayBeTable = reader.Language == Language.PostgreSql && reader.Catalog.Named(reader.NameAt(last)).Any();
        return mayBeTable ? last + 1 : SkipName(i);
    }

    private int ReadString(int i, Scope scope)
    {
        var isInQueryOrCall = scope != reader.Root || _calls.Count > 0;
        if (isInQueryOrCall && _calls.All(TakeStringsAsData.Has) && _tokens.Word(i + 2) != "regclass")
        {
            reader.MarkAsRead(i);
        }

        return i + 1;
    }

    private int ReadBrackets(int bracket, Scope scope)
    {
        var inside = _tokens.Inside(bracket);
        var before = _tokens[bracket - 1].Keyword;
        var isValuesFunction = _tokens.Word(inside.Start) == "values" && reader.Language == Language.MySql;
        if (_tokens.StartsQuery(inside.Start) && !isValuesFunction)
        {
            // After FOR it is a cursor's query, and after SQL Server's RETURN it may be a function's table.
            var isNamed = before == "for" || (before == "return" && reader.Language == Language.SqlServer);
            var use = isNamed ? ResultUse.ByName : ResultUse.ByPosition;
            reader.Queries.Read(inside, scope, before == "exists" ? ResultUse.Ignored : use);
        }
        else if (before.StartsWith("xml", StringComparison.Ordinal) || before == "columns")
        {
            // These have a grammar of their own, in which a column's name also names an element.
            reader.ReviewForm(bracket - 1, scope.AllTables);
        }
        else if (_tokens[bracket - 1].IsName && !Keywords.Operators.Has(before))
        {
            _calls.Push(before);
            var values = ValuesIn(inside, before);
            reader.MarkAsRead(inside.Until(values.Start));
            Read(values, scope);
            _calls.Pop();
        }
        else
        {
            Read(inside, scope);
        }

        return _tokens.After(bracket);
    }

    // Some functions take a unit or a type, which may look like a column.
    private Part ValuesIn(Part arguments, string function) =>
        (function, reader.Language) switch
        {
            ("convert" or "try_convert", Language.SqlServer) => arguments.From(_tokens.Find(arguments, ",")),
            ("convert", Language.MySql) => arguments.Until(_tokens.Find(arguments, ",", "using")),
            ("datediff", not Language.SqlServer) => arguments,
            _ => TakeUnitFirst.Has(function) ? arguments.From(arguments.Start + 1) : arguments,
        };

    private int ReadName(int i, Part part, Scope scope)
    {
        var last = _tokens.LastOfName(i);
        var next = (_tokens[last + 1].Keyword, _tokens[last + 2].Keyword);
        if (next is (".", "*"))
        {
            // A whole row stays unread if its columns change.
            if (reader.Columns.ReadQualifier(i, last, scope) is { Shape.Changed: null })
            {
                reader.MarkAsRead(last + 2);
            }

            return last + 3;
        }

        var isArgumentName = _calls.Count > 0 && next is (":", "=") or ("=", ">");
        if (next is ("(", _) || isArgumentName || IsInPhrase(i, part))
        {
            return reader.Catalog.RowRoutines.ContainsKey(reader.NameAt(last)) ? last + 1 : SkipName(last);
        }

        if (reader.Grammar.IsReserved(_tokens.Word(i)) || Keywords.Operators.Has(_tokens.Word(i)))
        {
            return i + 1;
        }

        var column = reader.Columns.Read(i, scope);
        if (i == last && column is not null && reader.Catalog.Ends(column) && !StandsBetweenOperators(i, part))
        {
            reader.Review(i, $"it was {column.Old}, which may not be the column here");
        }

        return last + 1;
    }

    // A column may be called year, or first. As a keyword, such a word follows a value or starts a phrase.
    private bool IsInPhrase(int i, Part part) =>
        Keywords.Phrases.Has(_tokens.Word(i))
        && (
            (i > part.Start && _tokens.FollowsValue(i))
            || _tokens.Word(i - 1) == "is"
            || _tokens.Word(i + 1) is "by" or "row" or "preceding" or "following" or "value"
        );

    private bool StandsBetweenOperators(int i, Part part)
    {
        var next = _tokens[i + 1];
        var isOperatorNext = next.Kind == SqlTokenKind.Symbol || Keywords.IsSyntax(next.Keyword);
        var endsWell = i + 1 == part.End || isOperatorNext || reader.Grammar.IsReserved(next.Keyword);
        return endsWell && (i == part.Start || !_tokens.FollowsValue(i));
    }
}
