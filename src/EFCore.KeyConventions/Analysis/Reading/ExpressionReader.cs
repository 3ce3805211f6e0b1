using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Walks an expression, and hands each name that stands where a value does to the resolvers.</summary>
internal sealed class ExpressionReader(Reader reader)
{
    private static readonly WordSet TakeKeywordFirst = new(
        "extract datepart dateadd datediff datediff_big datename datetrunc date_bucket timestampadd timestampdiff"
    );

    private readonly Tokens _tokens = reader.Tokens;

    /// <summary>The function whose arguments are being read.</summary>
    public string? Call { get; private set; }

    public void Read(Part part, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var i = part.Start; i < part.End;)
        {
            i = _tokens.Word(i) switch
            {
                "(" => ReadBrackets(i, scope),
                "::" or "as" => ReadType(i + 1),
                "$" when _tokens[i + 2].Is(".") && _tokens[i + 3].IsName => ReadFieldOfParameter(i),
                "@" or "collate" => _tokens[i + 1].IsName ? _tokens.LastOfName(i + 1) + 1 : i + 1,
                "." when _tokens[i + 1].IsName => ReadFieldOfValue(i + 1, scope),
                _ when _tokens[i].IsName => ReadName(i, scope, isFirst: i == part.Start),
                _ => i + 1,
            };
        }
    }

    /// <summary>Reads the values of a row, which are taken by their places.</summary>
    public void ReadRow(Part row, Scope scope)
    {
        foreach (var item in _tokens.Items(row))
        {
            if (ReadStar(item, scope, isInRow: true) is { } star)
            {
                Star.KeepCount(new Shape([]) { Stars = { star } });
            }
            else
            {
                Read(item, scope);
            }
        }
    }

    /// <summary>Reads an item that is <c>*</c> or <c>name.*</c>. Any other gives null.</summary>
    public Star? ReadStar(Part item, Scope scope, bool isInRow = false)
    {
        if (item.End - item.Start == 1 && _tokens[item.Start].Is("*"))
        {
            var all = scope.Sources.FindAll(source => !source.NeedsQualifier);
            return new Star(reader, item, all) { IsMerged = scope.HasMergedColumns };
        }

        var last = _tokens.LastOfName(item.Start);
        if (
            !_tokens[item.Start].IsName
            || last + 3 != item.End
            || !_tokens[last + 1].Is(".")
            || !_tokens[last + 2].Is("*")
        )
        {
            return null;
        }

        var source = reader.Columns.ReadQualifier(item.Start, last, scope) ?? RecordAt(last);
        return new Star(reader, item, [source]) { IsInRow = isInRow };
    }

    /// <summary>Reads a type, which on PostgreSQL may be a table's, and gives the position after its name.</summary>
    public int ReadType(int i)
    {
        if (!_tokens[i].IsName)
        {
            return i;
        }

        var last = _tokens.LastOfName(i);
        if (reader.Language == Language.PostgreSql && !IsBuiltInType(i) && reader.Tables.Find(i) is { } table)
        {
            reader.Tables.Needs(table, "a cast to its row type");
            reader.Tables.Rename(i, last, reader.Tables.AsSeen(table));
            ReviewRowByPlaces(i, table);
        }

        return last + 1;
    }

    private RowSource RecordAt(int i)
    {
        var rows = reader.Records.Find(reader.NameAt(i))?.Rows ?? [];
        var written = reader.Subject.Text.Substring(_tokens[i].Start, _tokens[i].Length);
        var shape = rows is [var only] ? only : new Shape(rows.SelectMany(row => row.Columns)) { IsOpen = true };
        return new RowSource(written, written, shape) { NeedsQualifier = true };
    }

    /// <summary>Whether a type is PostgreSQL's own, which comes before any table of that name.</summary>
    public bool IsBuiltInType(int i) =>
        _tokens.Word(i)
            is "text"
                or "name"
                or "date"
                or "time"
                or "line"
                or "point"
                or "path"
                or "box"
                or "money"
                or "record";

    // ROW(1, 2)::"Posts" must have a value for each column.
    private void ReviewRowByPlaces(int type, Relation table)
    {
        var isRow = _tokens[type - 2].Is(")") || _tokens[type - 2].IsString;
        if (isRow && table.Columns.Any(column => column.Old is null || column.New is null))
        {
            reader.Review(type, "its columns change", Causes.CountsOnColumns(table.Name));
        }
    }

    private int ReadBrackets(int bracket, Scope scope)
    {
        var inside = _tokens.Inside(bracket);
        var isCall = _tokens[bracket - 1].IsName && !Keywords.Operators.Has(_tokens.Word(bracket - 1));
        var isValuesFunction = _tokens.Word(inside.Start) == "values" && reader.Language == Language.MySql;
        if (_tokens.StartsQuery(inside.Start) && !isValuesFunction)
        {
            var rows = reader.Queries.Read(inside, scope);
            if (_tokens.Word(bracket - 1) != "exists")
            {
                Star.KeepCount(rows);
            }
        }
        else if (_tokens.Word(bracket - 1) == "row")
        {
            ReadRow(inside, scope);
        }
        else
        {
            var outerCall = Call;
            Call = isCall ? reader.NameAt(bracket - 1) : null;
            Read(ValuesIn(inside, function: _tokens.Word(bracket - 1)), scope);
            Call = outerCall;
        }

        return _tokens.After(bracket);
    }

    // Some functions take a unit or a type, which may look like a column.
    private Part ValuesIn(Part arguments, string function)
    {
        var isConversion = function is "convert" or "try_convert";
        if (TakeKeywordFirst.Has(function) && (function != "datediff" || reader.Language == Language.SqlServer))
        {
            return arguments.From(arguments.Start + 1);
        }

        if (isConversion && reader.Language == Language.SqlServer)
        {
            return arguments.From(_tokens.Find(arguments, ","));
        }

        return isConversion && reader.Language == Language.MySql
            ? arguments.Until(_tokens.Find(arguments, ",", "using"))
            : arguments;
    }

    private int ReadFieldOfParameter(int dollar)
    {
        reader.Records.ReadField("$" + _tokens[dollar + 1].Value, dollar + 3);
        return dollar + 4;
    }

    // As in (p).title, or rows[1].title.
    private int ReadFieldOfValue(int field, Scope scope)
    {
        var name = _tokens[field - 4].Is("(") && _tokens[field - 3].IsName ? reader.NameAt(field - 3) : null;
        if (scope.FindSource(source => reader.IsTableName(source.Name, name)) is { } row)
        {
            reader.Columns.ReadOf(field, row);
        }
        else if (name is not null && reader.Records.IsRecord(name))
        {
            reader.Records.ReadField(name, field);
        }
        else
        {
            reader.Records.ReadFieldOfUnknown(field);
        }

        return field + 1;
    }

    private int ReadName(int i, Scope scope, bool isFirst)
    {
        var last = _tokens.LastOfName(i);
        if (_tokens[last + 1].Is(".") && _tokens[last + 2].Is("*"))
        {
            reader.Records.NoteWholeRow(last + 2, reader.Columns.ReadQualifier(i, last, scope)?.Table);
            return last + 3;
        }

        var isArgumentName =
            Call is not null && (_tokens[last + 1].Is(":") || (_tokens[last + 1].Is("=") && _tokens[last + 2].Is(">")));
        if (!_tokens[last + 1].Is("(") && !isArgumentName && (i < last || IsValue(i, scope, isFirst)))
        {
            reader.Columns.Read(i, scope);
            reader.Records.NoteWholeRow(i, reader.Records.Find(reader.NameAt(i))?.Type);
        }

        return last + 1;
    }

    /// <summary>Whether a name of one part stands for a value, and is no keyword.</summary>
    private bool IsValue(int i, Scope scope, bool isFirst)
    {
        var word = _tokens.Word(i);
        if (word == "")
        {
            return _tokens.Word(i - 1) != "over";
        }

        var introducesLiteral = _tokens[i + 1].IsString && !_tokens[i + 2].Is(",");
        if (reader.Grammar.IsReserved(word) || Keywords.Operators.Has(word) || introducesLiteral)
        {
            return false;
        }

        if (!Keywords.Phrases.Has(word))
        {
            return _tokens.Word(i - 1) != "over";
        }

        // A column may be called year, or first. As a keyword, such a word follows a value or leads a phrase.
        var leadsPhrase =
            _tokens[i + 1].Kind == SqlTokenKind.Word
            && _tokens.Word(i + 1) is "by" or "row" or "preceding" or "following" or "value";
        var isColumn = scope.Find(column => reader.IsColumnName(column.Old, reader.NameAt(i))).Count > 0;
        return isColumn && !leadsPhrase && (isFirst || !_tokens.FollowsValue(i)) && _tokens.Word(i - 1) != "is";
    }
}
