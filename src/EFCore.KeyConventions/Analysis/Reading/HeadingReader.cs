namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a definition's CREATE statement, and hands its body to the reader for that kind.</summary>
internal sealed class HeadingReader
{
    private static readonly string[] MySqlCharacteristics =
        "language sql not deterministic contains no reads modifies data security definer invoker comment".Split(' ');

    private readonly Reader _reader;
    private readonly Tokens _tokens;
    private readonly string _kind;

    // What follows the object's name.
    private readonly Part _rest;

    public HeadingReader(Reader reader)
    {
        (_reader, _tokens) = (reader, reader.Tokens);
        var kind = _tokens.Find(_tokens.All, "view", "trigger", "function", "procedure", "proc", "event", "table");
        var name = _tokens.Skip(_tokens.All.From(kind + 1), "if", "not", "exists");
        _kind = _tokens.Word(kind);
        _rest = _tokens.All.From(_tokens.LastOfName(name) + 1);
    }

    private bool IsRoutine => _kind is "function" or "procedure" or "proc";

    public void Read()
    {
        if (_kind is "table" or "")
        {
            new FullTextReader(_reader).Read(_rest);
            return;
        }

        var body = _rest.From(FindBody());
        var heading = _rest.Until(body.Start);
        _reader.MarkAsRead(new Part(0, body.Start));
        DeclareTriggerRows();
        ReadSignature();
        if (_kind == "trigger")
        {
            ReadTriggerTable(heading);
        }

        if (_kind == "view")
        {
            var use = _tokens[heading.Start].Is("(") ? ResultUse.ByPosition : ResultUse.AsView;
            _reader.Queries.Read(body.Until(_tokens.Find(body, ";")), _reader.Root, use);
        }
        else
        {
            // MySQL and SQL Server send a query's rows to the caller. On PostgreSQL a signature names the columns.
            var isNamed =
                _reader.Language is Language.MySql or Language.SqlServer
                || _tokens.Find(heading, "record") < heading.End;
            new StatementReader(_reader, isNamed ? ResultUse.ByName : ResultUse.ByPosition).Read(body);
        }

        if (_tokens.IsForeign)
        {
            _reader.ReviewForm(_tokens.Find(heading, "language") + 1, _reader.Tables.Firing);
        }

        if (_reader.Edits.Verdict != Verdict.Unaffected)
        {
            ReviewWhatBlocksReplacing(heading);
        }
    }

    /// <summary>Reads a routine's parameters and result. SQL Server's start with @, and so need no reading.</summary>
    public void ReadSignature()
    {
        if (!IsRoutine || _reader.Language == Language.SqlServer)
        {
            return;
        }

        var declarations = new DeclarationReader(_reader);
        declarations.ReadParameters(_tokens.Inside(_rest.Start), isInSignature: true);
        if (_reader.Language != Language.PostgreSql)
        {
            return;
        }

        _reader.Declare(_rest.Start - 1);
        var heading = new Part(_tokens.After(_rest.Start), _tokens.Body);
        var result = heading.From(_tokens.Skip(heading, "returns", "setof"));
        var language = _tokens.Find(heading.From(result.Start + 1), "language");
        _reader.ColumnsComeFirst = _tokens.Word(language + 1) == "sql" || _tokens.Word(heading.Start + 1) == "sql";
        if (_tokens.Word(result.Start) == "table")
        {
            declarations.ReadParameters(_tokens.Inside(result.Start + 1), isInSignature: true);
        }
        else if (result.Start > heading.Start)
        {
            declarations.ReadType(result.Until(language), variable: null, isInSignature: true);
        }
    }

    private void ReviewWhatBlocksReplacing(Part heading)
    {
        if (_tokens.Find(heading, "schemabinding") is var binding && binding < heading.End)
        {
            _reader.Review(binding, "it blocks the renames, so drop it first, and restore its indexes and permissions");
        }

        // MySQL shows a view with aliases of its own making, and may then refuse them.
        var longNames = _rest.Positions.Where(i => _tokens[i].IsName && _tokens[i].Value.Length > Grammar.LongestAlias);
        foreach (var i in _reader.Language == Language.MySql && _kind == "view" ? longNames : [])
        {
            _reader.Review(i, "this alias is too long for the server to take back");
        }
    }

    private int FindBody() =>
        (_kind, _reader.Language) switch
        {
            ("view", _) => _tokens.Find(_rest, "as") + 1,
            ("event", _) => _tokens.Find(_rest, "do") + 1,
            (_, Language.SqlServer) => _tokens.Find(_rest, StartsSqlServerBody) + 1,
            ("trigger", Language.MySql) => _tokens.Find(_rest, "row") + 1,
            ("trigger", _) => _tokens.Find(_rest, "when", "begin", "execute"),
            ("function", Language.MySql) => _tokens.Find(_rest, "begin", "return", "if", "case", ":"),
            (_, Language.MySql) => _tokens.Find(_rest.From(_tokens.After(_rest.Start)), StartsMySqlBody),
            _ when _tokens.IsForeign => _tokens.Find(_rest, "as"),
            _ => _tokens.Find(_rest.Until(_tokens.Body), "begin", "return"),
        };

    private bool StartsMySqlBody(int i) => !_tokens[i].IsString && !MySqlCharacteristics.Contains(_tokens.Word(i));

    // It is the AS that is not a parameter's, nor that of EXECUTE AS.
    private bool StartsSqlServerBody(int i) =>
        _tokens.Word(i) == "as" && _tokens.Word(i - 1) is not ("execute" or "exec") && !_tokens[i - 2].Is("@");

    // These rows are the table's own, even where a compatibility view has its name.
    private void DeclareTriggerRows()
    {
        if (_reader.Subject.FiredBy.Count == 0)
        {
            return;
        }

        var tables = _reader.Tables.Firing;
        var columns = tables.SelectMany(table => table.Columns).DistinctBy(column => (column.Old, column.New));
        var rows = new Shape([.. columns], IsOpen: tables.Count != 1);
        if (_reader.Language == Language.SqlServer)
        {
            _reader.Root.CommonTables.AddRange([("inserted", rows), ("deleted", rows)]);
            return;
        }

        var row = new RowSource("new", "new", rows) { Table = tables.FirstOrDefault(), NeedsQualifier = true };
        _reader.Root.Sources.AddRange([row, row with { Name = "old", NewName = "old" }]);
        _reader.Root.CommonTables.AddRange(_reader.Subject.TransitionTables.Select(name => (name, rows)));
    }

    private void ReadTriggerTable(Part heading)
    {
        var on = _tokens.Find(heading, "on");
        var last = _tokens.LastOfName(on + 1);
        if (_reader.Tables.Find(on + 1, last) is not { } table)
        {
            return;
        }

        // The trigger itself stays with its table.
        _reader.Tables.Rename(on + 1, last, table, isCarried: true);
        var of = _tokens.Find(heading.Until(on), i => _tokens.Word(i) == "of" && _tokens.Word(i - 1) == "update");
        foreach (var column in _tokens.Items(heading.Until(on).From(of + 1)))
        {
            _reader.Columns.ReadOf(column.Start, RowSource.RowOf(table));
        }
    }
}
