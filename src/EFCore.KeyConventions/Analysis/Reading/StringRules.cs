using System.Text.RegularExpressions;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>
/// A string that has an old name in it needs review, unless it is a message, plain data, or an argument that is known
/// to be a name.
/// </summary>
internal sealed partial class StringRules(Reader reader)
{
    private static readonly WordSet TakeRelation = new(
        "nextval currval setval pg_get_serial_sequence pg_relation_size pg_table_size pg_total_relation_size ident_current"
    );

    private static readonly WordSet TakeColumns = new(
        "tsvector_update_trigger tsvector_update_trigger_column moddatetime insert_username"
    );

    private readonly Tokens _tokens = reader.Tokens;
    private readonly Catalog _catalog = reader.Catalog;

    public void Apply()
    {
        var triggerFunction = reader.Subject is { Kind: "trigger", IsParsed: true }
            ? _tokens.LastOfName(_tokens.Find(_tokens.All, "execute") + 2)
            : _tokens.All.End;
        var mayNameColumns = reader.RunsStrings || _tokens.All.Positions.Any(ReadsError);
        foreach (var i in _tokens.All.Positions.Where(i => _tokens[i].IsString && !IsMessage(i)))
        {
            if (i > triggerFunction && TakeColumns.Has(_tokens[triggerFunction].Keyword))
            {
                reader.Tables.Firing.ForEach(table => RenameColumn(i, table));
            }
            else if (!ReadAsRelation(i))
            {
                ReviewOldNames(i, mayNameColumns || i > triggerFunction);
            }
        }
    }

    // As in nextval('"Tags_Id_seq"') and pg_get_serial_sequence('"Tags"', 'Id').
    private bool ReadAsRelation(int i)
    {
        if (reader.Subject.IsParsed && _tokens.Word(i + 2) == "regclass")
        {
            return true;
        }

        var bracket = _tokens[i - 1].Is("n") ? i - 2 : i - 1;
        var function = _tokens[bracket].Is("(") ? _tokens[bracket - 1].Keyword : "";
        if (!TakeRelation.Has(function) || _tokens[i + 1].Keyword is not (")" or "," or "::"))
        {
            return false;
        }

        var parts = reader.Grammar.LexerFor().Read(_tokens[i].Content);
        if (parts is not ([{ IsName: true }] or [_, { Value: "." }, { IsName: true }]))
        {
            return false;
        }

        var schema = parts.Count > 1 ? reader.Grammar.NameOf(parts[0]) : null;
        var table = _catalog.Find(schema, reader.Grammar.NameOf(parts[^1]), reader.Subject.SearchPath);
        var takesColumn = function == "pg_get_serial_sequence";
        var column = _tokens.Find(_tokens.Inside(bracket), ",") + 1;
        if (table?.NewName is null || (takesColumn && !_tokens[column].IsString))
        {
            return false;
        }

        reader.Tables.NeedsTable(table, function);
        if (_catalog.IsRenamed(table) || table.IsShadowed)
        {
            var needsSchema = schema is not null || table.IsShadowed || table.Schema != table.NewSchema;
            var qualifier =
                needsSchema && table.NewSchema is not null ? reader.Grammar.Write(table.NewSchema, parts[0]) + "." : "";
            reader.RenameInString(i, qualifier + reader.Grammar.Write(table.NewName, parts[^1]), table.Name);
        }

        if (takesColumn)
        {
            RenameColumn(column, table);
        }

        return true;
    }

    private void ReviewOldNames(int i, bool mayNameColumns)
    {
        var words = WordsOf(_tokens[i].Content);

        // A table that is not known may be a part of the catalog, where a table's name is data.
        var isData = reader.IsRead(i) && !mayNameColumns && !reader.Tables.HasUnknown;
        var tables = isData ? [] : words.SelectMany(_catalog.Named).Where(_catalog.IsChanged);
        var columns = mayNameColumns ? words.SelectMany(reader.Tables.EndingColumns) : [];
        var doubts = tables
            .Select(table => table.Fate)
            .Concat(columns.Select(column => column.Fate))
            .Concat(words.Where(_catalog.IsEndingName).Select(Causes.NamesObject));
        if (string.Join(", ", doubts.Distinct()) is { Length: > 0 } doubt)
        {
            reader.Review(i, doubt);
        }
    }

    private void RenameColumn(int i, Relation table)
    {
        var column = table.Columns.FirstOrDefault(column => column.Old == _tokens[i].Content && column.IsChanged);
        if (column?.New is not null)
        {
            reader.RenameInString(i, column.New, $"{table.Name}.{column.Old}");
        }
        else if (column is not null)
        {
            reader.Review(i, column.Fate);
        }
    }

    /// <summary>A string's whole value, the names in quotes inside it, and its words.</summary>
    private List<string> WordsOf(string value)
    {
        var plain = PlainWords().Matches(value).Select(match => match.Value).ToList();
        var folded = reader.Language == Language.PostgreSql ? plain.Select(word => word.ToLowerInvariant()) : [];
        var quoted = QuotedNames().Matches(value).Select(match => match.Groups[1].Value);
        return [.. quoted.Concat(plain).Concat(folded).Append(value).Distinct()];
    }

    // The server's errors have the names of tables and columns in them, so a handler may look for those.
    private bool ReadsError(int i) =>
        (_tokens.Word(i), _tokens.Word(i + 1))
            is
                ("sqlerrm" or "error_message" or "stacked", _)
                or
                ("diagnostics", "condition");

    private bool IsMessage(int i) =>
        _tokens.Word(i - 1) is "raise" or "print" or "comment"
        || _tokens.Word(i - 2) is "raise" or "print" or "message_text" or "raiserror";

    [GeneratedRegex("""["`\[]([^"`\]\[]+)["`\]]""")]
    private static partial Regex QuotedNames();

    [GeneratedRegex(@"\w+")]
    private static partial Regex PlainWords();
}
