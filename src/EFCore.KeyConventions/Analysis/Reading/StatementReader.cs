using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Cuts a routine's body into its statements and the conditions between them.</summary>
internal sealed class StatementReader(Reader reader)
{
    private static readonly WordSet Breaks = new("; begin then else loop do repeat");

    private static readonly WordSet OtherStatements = new(
        "create alter drop truncate lock analyze vacuum reindex cluster copy grant revoke rename optimize repair check load"
    );

    // SQL Server needs no semicolons, so a statement ends where the next begins.
    private static readonly WordSet SqlServerStatements = new(
        """
        alter begin break close commit continue create deallocate declare delete drop exec execute fetch goto if insert
        merge open print raiserror return rollback select set throw truncate update waitfor while
        """
    );

    private readonly Tokens _tokens = reader.Tokens;
    private readonly Scope _scope = new(null);
    private int _blocks;

    /// <summary>Whether it is a PostgreSQL function in plain SQL, whose last query is its result.</summary>
    public bool ReturnsLastQuery { get; set; }

    public void Read(Part body)
    {
        for (var i = body.Start; i < body.End;)
        {
            i = Math.Max(i + 1, ReadNext(body.From(i)));
        }
    }

    /// <returns>The position after what was read.</returns>
    private int ReadNext(Part rest)
    {
        var i = rest.Start;
        var word = _tokens.Word(i);
        _blocks += word == "begin" ? 1 : 0;
        if (Breaks.Has(word) || word == "end")
        {
            return word == "end" && _tokens.Word(i + 1) == "case" ? i + 2 : i + 1;
        }

        if (word == "declare" && reader.Language != Language.SqlServer)
        {
            return ReadDeclarations(rest.From(i + 1));
        }

        if (StartsSql(i, isFirst: true))
        {
            var statement = rest.Until(EndOfSql(rest));
            ReadSql(statement, isLast: _tokens.Skip(rest.From(statement.End), ";") == rest.End);
            return statement.End;
        }

        if (word == "for" && _tokens.Word(i + 2) is "in" or ",")
        {
            return ReadLoop(rest);
        }

        var part = rest.Until(EndOfOwn(rest));
        ReadOwn(part);
        return part.End;
    }

    private int ReadDeclarations(Part rest)
    {
        if (reader.Language == Language.MySql && _tokens.Word(rest.Start + 1) == "handler")
        {
            return rest.Start + 3;
        }

        var end = _tokens.Find(rest, reader.Language == Language.MySql ? ";" : "begin");
        var isEverywhere = _blocks <= (reader.Language == Language.MySql ? 1 : 0);
        foreach (var declaration in _tokens.Items(rest.Until(end), ";"))
        {
            new DeclarationReader(reader).ReadDeclaration(
                declaration.From(_tokens.Skip(declaration, "declare")),
                isEverywhere
            );
        }

        return end;
    }

    private void ReadSql(Part statement, bool isLast)
    {
        var start = statement.Start;
        if (OtherStatements.Has(_tokens.Word(start)) || _tokens.Word(start + 1) == "constraints")
        {
            new OtherStatementReader(reader).Read(statement);
            return;
        }

        var rows = reader.Queries.Read(statement, _scope);
        if ((ReturnsLastQuery && isLast) || _tokens.Word(start - 1) == "query")
        {
            Star.KeepCount(rows, unlessOf: reader.ReturnedTable);
        }
        else if (_tokens.Word(start - 1) == "for")
        {
            // It is a cursor's, and may be fetched into anything.
            Star.KeepCount(rows);
            rows.Columns.ForEach(column => column.KeepName());
        }
        else if (reader.Language is Language.MySql or Language.SqlServer)
        {
            // The caller gets these rows.
            rows.Columns.ForEach(column => column.KeepName());
        }
    }

    private int ReadLoop(Part rest)
    {
        var into = _tokens.Find(rest, "in");
        var source = new Part(into + 1, _tokens.Find(rest, "loop", "do"));
        var targets = _tokens.Items(new Part(rest.Start + 1, into)).ConvertAll(item => item.Start);
        var cursor = reader.Records.Find(reader.NameAt(source.Start)) is { IsRecord: false, Rows: [var known, ..] }
            ? known
            : null;
        var isQuery =
            _tokens.StartsQuery(source.Start)
            || (_tokens[source.Start].Is("(") && _tokens.StartsQuery(source.Start + 1));
        if (reader.Records.Find(reader.NameAt(targets[0])) is null)
        {
            reader.Records.Declare(
                reader.NameAt(targets[0]),
                new Variable { IsRecord = isQuery || cursor is not null, IsEverywhere = false }
            );
        }

        if (!isQuery)
        {
            reader.Expressions.Read(source, _scope);
        }

        reader.Records.Assign(targets, isQuery ? reader.Queries.Read(source, _scope) : cursor ?? Shape.Unknown());
        return source.End;
    }

    // A condition, an assignment, or another statement of the routine's own language.
    private void ReadOwn(Part part)
    {
        var word = _tokens.Word(part.Start);
        var into = _tokens.Find(part, "into");
        if (into < part.End)
        {
            var cursor = word == "fetch" ? reader.Records.Find(reader.NameAt(into - 1)) : null;
            var (targets, end) = reader.Queries.ReadInto(part.From(into + 1));
            reader.Records.Assign(targets, cursor?.Rows is [var rows] ? rows : Shape.Unknown());
            reader.Expressions.Read(part.From(end), _scope);
            part = word == "fetch" ? default : part.Until(into);
        }

        if (
            reader.Records.Find(reader.NameAt(part.Start)) is { IsRecord: true, Type: null } record
            && _tokens.Word(part.Start + 1) is ":" or "="
        )
        {
            var other = part.End <= part.Start + 4 ? reader.Records.Find(reader.NameAt(part.End - 1)) : null;
            record.Rows.AddRange(other?.Type is null ? [Shape.Unknown()] : other.Rows);
        }

        // PL/pgSQL runs each expression as a SELECT, so one may have a FROM.
        var from = _tokens.Find(part, i => _tokens.Word(i) == "from" && reader.Clauses.StartsAt(i));
        if (from < part.End && reader.Language == Language.PostgreSql && word is not ("fetch" or "move"))
        {
            var assigned = _tokens.Find(part.Until(from), ":");
            reader.Expressions.Read(part.Until(assigned < from ? assigned : part.Start), _scope);
            reader.Queries.Read(part.From(assigned < from ? assigned + 2 : part.Start + 1), _scope);
        }
        else if (
            word == "return"
            && _tokens[part.Start + 1].Is("(")
            && reader.Language == Language.SqlServer
            && _tokens.StartsQuery(part.Start + 2)
        )
        {
            reader.Queries.Read(_tokens.Inside(part.Start + 1), _scope).Columns.ForEach(column => column.KeepName());
        }
        else
        {
            reader.Expressions.Read(part, TriggerColumnsFor(part));
        }
    }

    // SQL Server's IF UPDATE(column) names a column of the trigger's table.
    private Scope TriggerColumnsFor(Part part) =>
        reader.Language == Language.SqlServer
        && Enumerable.Range(part.Start, Math.Max(0, part.End - part.Start)).Any(i => _tokens.Word(i) == "update")
            ? _scope.With(reader.Tables.Firing.Select(table => new RowSource(null, null, new Shape(table.Columns))))
            : _scope;

    private bool StartsSql(int i, bool isFirst)
    {
        var word = _tokens.Word(i);
        if (_tokens[i + 1].Keyword is ":" or "=")
        {
            return false;
        }

        return word switch
        {
            "select" => true,
            "perform" => reader.Language == Language.PostgreSql,
            "with" => _tokens.Word(i + 1) == "recursive" || _tokens.Word(i + 2) is "as" or "(",
            "set" => _tokens.Word(i + 1) == "constraints",
            "table" or "values" => isFirst && reader.Language == Language.PostgreSql,
            "create" or "alter" or "drop" or "truncate" => !_tokens[i + 1].Is("("),
            _ => reader.Writes.StartsAt(i) || (isFirst && OtherStatements.Has(word) && !_tokens[i + 1].Is("(")),
        };
    }

    private int EndOfSql(Part rest)
    {
        if (reader.Language != Language.SqlServer || _tokens.Word(rest.Start) == "merge")
        {
            return _tokens.Find(rest, ";");
        }

        // Each of these verbs takes one word that would otherwise start a statement.
        var (verb, cases) = (_tokens.Word(rest.Start), 0);
        return _tokens.Find(
            rest.From(rest.Start + 1),
            i =>
            {
                var word = _tokens.Word(i);
                cases +=
                    word == "case" ? 1
                    : word == "end" ? -1
                    : 0;
                if (
                    (verb, word)
                    is
                        ("with", "select" or "insert" or "update" or "delete" or "merge")
                        or
                        ("insert", "select" or "values" or "exec" or "execute")
                        or
                        ("update", "set")
                )
                {
                    verb = verb == "with" ? word : "";
                    return false;
                }

                var continues =
                    _tokens.Word(i - 1) is "union" or "all" or "except" or "intersect" or "for" or "rows"
                    || verb == "merge"
                    || (verb, word) is ("drop", "if");
                return word == ";"
                    || cases < 0
                    || (cases == 0 && word == "else")
                    || (SqlServerStatements.Has(word) && !continues);
            }
        );
    }

    private int EndOfOwn(Part rest)
    {
        var cases = 0;
        return _tokens.Find(
            rest.From(rest.Start + 1),
            i =>
            {
                var word = _tokens.Word(i);
                cases +=
                    word == "case" ? 1
                    : word == "end" && cases > 0 ? -1
                    : 0;
                var startsNext =
                    reader.Language == Language.SqlServer && SqlServerStatements.Has(word) && !_tokens[i + 1].Is("(");
                var isBreak = Breaks.Has(word) && !(word == "repeat" && _tokens[i + 1].Is("("));
                return word is ";" or "declare"
                    || (cases == 0 && isBreak)
                    || startsNext
                    || StartsSql(i, isFirst: false);
            }
        );
    }
}
