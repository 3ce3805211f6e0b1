using System.Text.RegularExpressions;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Finds old names inside strings, where they are more than words of a message.</summary>
internal sealed partial class StringRules(Reader reader)
{
    private static readonly WordSet TakeRelation = new(
        """
        nextval currval setval to_regclass pg_get_serial_sequence pg_relation_size pg_table_size pg_total_relation_size
        object_id ident_current
        """
    );

    private static readonly WordSet ReadRowsByName = new(
        """
        to_json to_jsonb row_to_json json_agg jsonb_agg hstore populate_record json_populate_record jsonb_populate_record
        json_populate_recordset jsonb_populate_recordset
        """
    );

    private static readonly WordSet ReadCatalog = new(
        "tg_table_name tg_relname information_schema pg_class pg_tables pg_attribute sqlite_master sqlite_sequence sys"
    );

    private static readonly WordSet NeedTable = new(
        "truncate copy alter merge xmax xmin ctid tableoid group force index"
    );

    private readonly Tokens _tokens = reader.Tokens;
    private readonly Edits _edits = reader.Edits;
    private readonly HashSet<string> _words =
    [
        .. Enumerable.Range(0, reader.Tokens.All.End).Select(i => reader.Tokens[i].Keyword),
    ];

    public void Apply()
    {
        _edits.Counts = true;
        var strings = Enumerable.Range(0, _tokens.All.End).Where(i => _tokens[i].IsString && !IsMessage(i)).ToList();
        strings.RemoveAll(ReadAsRelation);
        if (reader.Subject is { Kind: "trigger", IsParsed: true })
        {
            strings.RemoveAll(ReadAsTriggerArgument);
        }

        if (DynamicSql.IsIn(_tokens, reader.Grammar))
        {
            ReviewDynamicSql(strings);
            return;
        }

        var readsCatalog = _words.Overlaps(ReadCatalog.Entries);
        var columns = EndingColumnsOf(
            _words.Overlaps(ReadRowsByName.Entries) || readsCatalog ? reader.Tables.Used : []
        );
        foreach (var i in strings)
        {
            var mayNameTable = readsCatalog || reader.Catalog.Routines.ContainsKey(CallAround(i) ?? "");
            var tables = mayNameTable ? reader.Catalog.Named(ValueOf(i)).Where(reader.Catalog.IsRenamed) : [];
            Review(i, tables, WordsOf(i).SelectMany(word => columns[word]));
        }

        ReviewRowsFilledByName();
    }

    // As in '"Tags"'::regclass, nextval('"Tags_Id_seq"') and pg_get_serial_sequence('"Tags"', 'Id').
    private bool ReadAsRelation(int i)
    {
        var call = _tokens[i - 1].Is("n") ? i - 3 : i - 2;
        var isCast = _tokens[i + 1].Is("::") && _tokens.Word(i + 2) == "regclass";
        if (isCast && reader.Subject.IsParsed)
        {
            return true;
        }

        var function = _tokens[call + 1].Is("(") ? _tokens[call].Keyword : "";
        var parts = reader.Grammar.LexerFor().Read(ValueOf(i));
        var isWhole =
            _tokens[i + 1].Keyword is ")" or "," or "::"
            && parts is [{ IsName: true }] or [_, { Value: "." }, { IsName: true }];
        if (!isWhole || (!isCast && !TakeRelation.Has(function)))
        {
            return false;
        }

        var schema = parts.Count > 1 ? reader.Grammar.NameOf(parts[0]) : null;
        if (
            reader.Catalog.Find(schema, reader.Grammar.NameOf(parts[^1]), reader.Subject.SearchPath)
            is not { NewName: { } name } table
        )
        {
            return false;
        }

        reader.Tables.Used.Add(table);
        reader.Tables.Needs(table, isCast ? "regclass" : function);
        if (reader.Catalog.IsRenamed(table) || table.IsShadowed)
        {
            var needsSchema =
                table.NewSchema is not null
                && (schema is not null || table.IsShadowed || table.Schema != table.NewSchema);
            var qualifier = needsSchema ? reader.Grammar.Write(table.NewSchema!, parts[0]) + "." : "";
            Replace(i, qualifier + reader.Grammar.Write(name, parts[^1]), table.Name);
        }

        var column = _tokens.Find(_tokens.Inside(call + 1), ",") + 1;
        if (function == "pg_get_serial_sequence" && _tokens[column].IsString)
        {
            RenameColumn(column, table);
        }

        return true;
    }

    // PostgreSQL's own trigger functions take columns. What any other does with an argument is not known.
    private bool ReadAsTriggerArgument(int i)
    {
        var call = _tokens.Find(_tokens.All, "execute");
        if (i < call)
        {
            return false;
        }

        var function = _tokens[_tokens.LastOfName(call + 2)].Keyword;
        if (
            function
            is "tsvector_update_trigger"
                or "tsvector_update_trigger_column"
                or "moddatetime"
                or "insert_username"
        )
        {
            reader.Tables.Firing.Take(1).ToList().ForEach(table => RenameColumn(i, table));
            return true;
        }

        var columns = EndingColumnsOf(reader.Tables.Firing);
        Review(i, TablesIn(i).Where(reader.Catalog.IsRenamed), WordsOf(i).SelectMany(word => columns[word]));
        return true;
    }

    private void ReviewDynamicSql(List<int> strings)
    {
        // A view serves the usual statements, but not all.
        var isServed =
            reader.IsBehindViews && !strings.SelectMany(WordsOf).Any(word => NeedTable.Has(word.ToLowerInvariant()));
        var named = strings.ToDictionary(
            i => i,
            i => TablesIn(i).Select(table => isServed ? reader.Tables.AsSeen(table) : table).ToList()
        );
        var columns = EndingColumnsOf(named.Values.SelectMany(tables => tables).Union(reader.Tables.Used));
        foreach (var i in strings)
        {
            var words = WordsOf(i).ToList();
            Review(
                i,
                named[i].Where(reader.Catalog.IsRenamed),
                words.SelectMany(word => columns[word].Concat(columns[word.ToLowerInvariant()]))
            );
            if (words.Find(word => reader.Catalog.EndingNamed(word).Any()) is { } index)
            {
                reader.Review(i, $"{index} is renamed or dropped", Causes.NamesObject(index));
            }
        }

        ReviewWholeRows(strings, named.Values.SelectMany(tables => tables).Concat(reader.Tables.Firing));
        var ownName = Enumerable
            .Range(0, _tokens.All.End)
            .FirstOrDefault(i => _tokens.Word(i) is "tg_table_name" or "tg_relname");
        if (ownName > 0 && reader.Tables.Firing.Find(reader.Catalog.IsRenamed) is { } table)
        {
            reader.Review(ownName, Reader.FateOf(table));
        }
    }

    private void ReviewWholeRows(List<int> strings, IEnumerable<Relation> tables)
    {
        if (
            tables.FirstOrDefault(table => table.Columns.Any(column => column.Old is null || column.New is null))
            is not { } resized
        )
        {
            return;
        }

        foreach (var i in strings.Where(i => WholeRows().IsMatch(_tokens[i].Value)))
        {
            reader.Review(i, $"the columns of {resized.Name} change", Causes.CountsOnColumns(resized.Name));
        }
    }

    // The keys of the document that fills a row come from the caller, who still has the old ones.
    private void ReviewRowsFilledByName()
    {
        foreach (
            var i in Enumerable
                .Range(0, _tokens.All.End)
                .Where(i => _tokens[i].Keyword.Contains("populate_record", StringComparison.Ordinal))
        )
        {
            var table = _tokens[i + 3].Is("::") ? reader.Tables.Find(i + 4) : null;
            if (table?.Columns.FirstOrDefault(reader.Catalog.Ends) is { } column)
            {
                reader.Review(i, $"it fills columns by their names, and {Reader.FateOf(column)}");
            }
        }
    }

    private void Review(int i, IEnumerable<Relation> tables, IEnumerable<Column> columns)
    {
        var fates = tables.Select(Reader.FateOf).Concat(columns.Select(Reader.FateOf)).Distinct().ToList();
        if (fates.Count > 0)
        {
            reader.Review(i, string.Join(", ", fates));
        }
    }

    private void RenameColumn(int i, Relation table)
    {
        if (
            table.Columns.FirstOrDefault(column => column.Old == ValueOf(i) && reader.Catalog.Ends(column))
            is not { } found
        )
        {
            return;
        }

        if (found.New is null)
        {
            Review(i, [], [found]);
            return;
        }

        Replace(i, found.New, $"{table.Name}.{found.Old}");
    }

    private void Replace(int i, string value, string old)
    {
        _edits.Replace(_tokens[i], _tokens[i], $"'{value.Replace("'", "''", StringComparison.Ordinal)}'");
        _edits.UsesOld(old);
    }

    private ILookup<string, Column> EndingColumnsOf(IEnumerable<Relation> tables) =>
        tables
            .SelectMany(table => table.Columns.Where(reader.Catalog.Ends))
            .ToLookup(column => column.Old!, reader.Grammar.ColumnNames);

    private IEnumerable<Relation> TablesIn(int i) =>
        WordsOf(i)
            .SelectMany(word =>
                reader
                    .Catalog.Named(word)
                    .Concat(reader.Language == Language.PostgreSql ? reader.Catalog.Named(word.ToLowerInvariant()) : [])
            )
            .Distinct();

    /// <summary>A string's whole value, the names in quotes inside it, and its words.</summary>
    private IEnumerable<string> WordsOf(int i)
    {
        var value = ValueOf(i);
        return QuotedNames()
            .Matches(value)
            .Select(match => match.Groups[1].Value)
            .Concat(PlainWords().Matches(value).Select(match => match.Value))
            .Append(value)
            .Distinct();
    }

    private string ValueOf(int i)
    {
        var text = _tokens[i].Value;
        var quotes = text[0] == '$' ? text.IndexOf('$', 1) + 1 : 1;
        return text[(text[0] is 'e' or 'E' ? 2 : quotes)..^quotes].Replace("''", "'", StringComparison.Ordinal);
    }

    private string? CallAround(int i)
    {
        while (_tokens[i - 1].Is(","))
        {
            i -= 2;
        }

        return _tokens[i - 1].Is("(") && _tokens[i - 2].IsName ? reader.NameAt(i - 2) : null;
    }

    private bool IsMessage(int i) =>
        _tokens.Word(i - 1) is "raise" or "print" or "comment"
        || _tokens.Word(i - 2) is "raise" or "print" or "message_text" or "raiserror";

    [GeneratedRegex("""["`\[]([^"`\]\[]+)["`\]]""")]
    private static partial Regex QuotedNames();

    [GeneratedRegex(@"\w+")]
    private static partial Regex PlainWords();

    // A star, or an insert that lists no columns.
    [GeneratedRegex(@"(select\s+|\.)\*|\binto\s+[^\s(]+\s+(values|select)\b", RegexOptions.IgnoreCase)]
    private static partial Regex WholeRows();
}
