namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads INSERT, UPDATE, DELETE and MERGE, and gives the columns that they return.</summary>
internal sealed class WriteReader(Reader reader)
{
    private static readonly string[] Modifiers =
    [
        "low_priority",
        "high_priority",
        "delayed",
        "quick",
        "ignore",
        "or",
        "abort",
        "fail",
        "replace",
        "rollback",
        "into",
    ];

    private readonly Tokens _tokens = reader.Tokens;

    public bool StartsAt(int i) =>
        _tokens.Word(i) is "insert" or "replace" or "update" or "delete" or "merge" && !_tokens[i + 1].Is("(");

    public Shape Read(Part part, Scope outer)
    {
        var scope = new Scope(outer);
        var verb = _tokens.Word(part.Start);
        var returning = _tokens.Find(part, "returning");
        var body = part.Until(returning).From(_tokens.Skip(part.From(part.Start + 1), Modifiers));
        if (reader.Language == Language.SqlServer && _tokens.Word(body.Start) == "top")
        {
            body = body.From(_tokens.Skip(body.From(_tokens.After(body.Start + 1)), "percent", "into"));
        }

        Action<Part, Scope> read = verb switch
        {
            "update" => ReadUpdate,
            "delete" => ReadDelete,
            "merge" => ReadMerge,
            _ => new InsertReader(reader).Read,
        };
        read(body, scope);
        return ReadReturning(part.From(returning + 1), scope);
    }

    private void ReadUpdate(Part part, Scope scope)
    {
        var set = _tokens.Find(part, "set");
        var rest = part.From(_tokens.Find(part.From(set), reader.Clauses.StartsAt));
        var output = reader.Targets.FindOutput(new Part(set, rest.Start));
        if (output < rest.Start)
        {
            rest = part.From(
                _tokens.Find(part.From(output), i => _tokens.Word(i) != "into" && reader.Clauses.StartsAt(i))
            );
        }

        var where =
            _tokens.Word(rest.Start) == "from"
                ? _tokens.Find(rest.From(rest.Start + 1), reader.Clauses.StartsAt)
                : rest.Start;
        var targets = ReadTables(part.Until(set), rest.Until(where).From(rest.Start + 1), scope);
        reader.Targets.ReadAssignments(new Part(set + 1, output), targets, scope);
        reader.Targets.ReadOutput(new Part(output, rest.Start), scope, targets.Sources.FirstOrDefault());
        ReadWhere(rest.From(where), scope);
    }

    private void ReadDelete(Part part, Scope scope)
    {
        part = part.From(_tokens.Skip(part, "from"));
        var where = _tokens.Find(part, i => _tokens.Word(i) is not ("from" or "into") && reader.Clauses.StartsAt(i));
        var others = _tokens.Find(part.Until(where), "from", "using");
        var output = reader.Targets.FindOutput(part.Until(others));
        var targets = ReadTables(part.Until(output), part.Until(where).From(others + 1), scope);
        reader.Targets.ReadOutput(new Part(output, others), scope, targets.Sources.FirstOrDefault());
        ReadWhere(part.From(where), scope);
    }

    private void ReadWhere(Part clauses, Scope scope)
    {
        if (_tokens.Word(clauses.Start + 1) == "current" && _tokens.Word(clauses.Start + 2) == "of")
        {
            reader.Tables.Needs(scope.Sources.FirstOrDefault()?.Table, "WHERE CURRENT OF");
            return;
        }

        reader.Clauses.Read(clauses, scope);
    }

    /// <summary>Reads the tables that are written and those that are only read, and gives a scope of the first.</summary>
    private Scope ReadTables(Part written, Part others, Scope scope)
    {
        var from = new FromReader(reader, scope);
        var targets = new Scope(null);

        // In MySQL and SQL Server, the target may only name a table of the list that follows.
        if (reader.Language is Language.MySql or Language.SqlServer && !others.IsEmpty)
        {
            from.Read(others);
            others = default;
            var named = _tokens
                .Items(written)
                .ConvertAll(item => reader.Columns.ReadQualifier(item.Start, _tokens.LastOfName(item.Start), scope));
            targets.Sources.AddRange(named.OfType<RowSource>());
            if (targets.Sources.Count > 0)
            {
                return targets;
            }
        }

        var count = scope.Sources.Count;
        from.Read(written);
        targets.Sources.AddRange(scope.Sources[count..]);
        from.Read(others);
        return targets;
    }

    private void ReadMerge(Part part, Scope scope)
    {
        var (source, when) = (_tokens.Find(part, "using"), _tokens.Find(part, StartsAction));
        var output = reader.Targets.FindOutput(part.From(when));
        var from = new FromReader(reader, scope);
        from.ReadTable(part.Until(source));
        if (scope.Sources is not [var target])
        {
            return;
        }

        reader.Tables.Needs(target.Table, "MERGE");
        from.Read(part.Until(when).From(source + 1));
        reader.Targets.ReadOutput(part.From(output), scope, target);
        for (var actions = new Part(when, output); !actions.IsEmpty;)
        {
            var end = _tokens.Find(actions.From(actions.Start + 1), StartsAction);
            var verb = _tokens.Find(actions.Until(end), "insert", "update", "delete");
            var others = scope.Outer!.With(scope.Sources.Skip(1));
            reader.Expressions.Read(actions.Until(verb), _tokens.Word(verb) == "insert" ? others : scope);
            if (_tokens.Word(verb) == "update")
            {
                reader.Targets.ReadAssignments(new Part(verb + 2, end), new Scope(null).With([target]), scope);
            }
            else if (_tokens.Word(verb) == "insert")
            {
                reader.Targets.ReadColumnList(_tokens[verb + 1].Is("(") ? verb + 1 : -1, target, end: verb);
                reader.Expressions.Read(new Part(_tokens.Find(new Part(verb, end), "values"), end), others);
            }

            actions = actions.From(end);
        }
    }

    private bool StartsAction(int i) =>
        _tokens.Word(i) == "when" && (_tokens.Word(i + 1) == "matched" || _tokens.Word(i + 2) == "matched");

    private Shape ReadReturning(Part part, Scope scope)
    {
        var into = _tokens.Find(part, "into");
        var rows = reader.Lists.Read(part.Until(into), scope);
        if (into == part.End)
        {
            return rows;
        }

        reader.Records.Assign(reader.Queries.ReadInto(part.From(into + 1)).Targets, rows);
        return new Shape([]);
    }
}
