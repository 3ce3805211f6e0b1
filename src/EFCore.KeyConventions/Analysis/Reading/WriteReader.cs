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
            _ => ReadInsert,
        };
        read(body, scope);
        return ReadReturning(part.From(returning + 1), scope);
    }

    private void ReadInsert(Part part, Scope scope)
    {
        var values = _tokens.Find(
            part.From(part.Start + 1),
            i => _tokens.Word(i) is "value" or "set" or "default" or "exec" or "execute" || StartsRows(i)
        );
        var output = FindOutput(part.Until(values));
        var list = _tokens.Find(
            part.Until(output),
            i => _tokens[i].Is("(") && _tokens.Word(i - 1) is not ("with" or "partition")
        );
        new FromReader(reader, scope).ReadTable(part.Until(list));
        if (scope.Sources is not [var target, ..])
        {
            return;
        }

        var upsert = _tokens.Find(
            part.From(values),
            i => _tokens.Word(i) == "on" && _tokens.Word(i + 1) is "conflict" or "duplicate"
        );
        var rows = new Part(values, upsert);
        ReadOutput(new Part(output, values), scope, target);
        if (_tokens.Word(values) == "set")
        {
            ReadAssignments(rows.From(values + 1), scope, scope);
        }
        else if (_tokens.Word(values) is not ("default" or "exec" or "execute"))
        {
            ReadColumnList(list < output ? list : -1, target, end: list - 1);
            Star.KeepCount(reader.Queries.Read(rows, scope.Outer!));
        }

        ReadUpsert(part.From(upsert), scope, target);
    }

    private bool StartsRows(int i) =>
        _tokens[i].Is("(")
            ? _tokens.StartsQuery(i + 1)
            : _tokens.StartsQuery(i) && !(_tokens.Word(i) == "with" && _tokens[i + 1].Is("("));

    // Without a list, the values go to the columns by their places. Only PostgreSQL lets the last ones be left out.
    private void ReadColumnList(int bracket, RowSource target, int end)
    {
        if (bracket >= 0)
        {
            _tokens.Items(_tokens.Inside(bracket)).ForEach(item => ReadTarget(item.Start, target));
            return;
        }

        var columns = target.Shape.Columns;
        if (columns.Exists(column => column.New is null))
        {
            reader.Review(end, "a column is removed", Causes.CountsOnColumns(target.Table?.Name));
        }
        else if (columns.Exists(column => column.Old is null) && reader.Language != Language.PostgreSql)
        {
            var names = columns
                .Where(column => column.Old is not null)
                .Select(column => reader.Grammar.Quote(column.New!));
            reader.Edits.Append(_tokens[end], $" ({string.Join(", ", names)})");
            reader.Edits.Breaks(Causes.CountsOnColumns(target.Table?.Name));
            if (reader.Language == Language.SqlServer || target.Table?.HasHiddenColumns != false)
            {
                reader.Review(
                    end,
                    "leave out the columns that the database fills",
                    Causes.CountsOnColumns(target.Table?.Name)
                );
            }
        }
    }

    private void ReadTarget(int i, RowSource target)
    {
        if (reader.Language == Language.PostgreSql || _tokens.LastOfName(i) == i)
        {
            reader.Columns.ReadOf(i, target);
            return;
        }

        reader.Columns.Read(i, new Scope(null).With([target]), isTarget: true);
    }

    private void ReadUpsert(Part part, Scope scope, RowSource target)
    {
        var withExcluded = scope.Outer!.With(
            [
                target,
                new RowSource("excluded", "excluded", target.Shape) { Table = target.Table, NeedsQualifier = true },
            ]
        );
        while (!part.IsEmpty)
        {
            var end = _tokens.Find(
                part.From(part.Start + 2),
                i => _tokens.Word(i) == "on" && _tokens.Word(i + 1) == "conflict"
            );
            var clause = part.Until(end).From(part.Start + 2);
            var action = _tokens.Find(clause, "do", "update");
            if (_tokens.Word(clause.Start + 1) == "constraint")
            {
                reader.Tables.ReadIndex(clause.Start + 2, target.Table, Causes.NamesObject);
                reader.Tables.Needs(target.Table, "ON CONFLICT ON CONSTRAINT");
            }
            else
            {
                ReadConflictTarget(clause.Until(action), scope);
            }

            var assignments = clause.From(_tokens.Skip(clause.From(action), "do", "update", "set", "nothing"));
            var where = _tokens.Find(assignments, "where");
            ReadAssignments(assignments.Until(where), scope, withExcluded);
            reader.Expressions.Read(assignments.From(where + 1), withExcluded);
            part = part.From(end);
        }
    }

    // A column cannot be qualified there, so PL/pgSQL must have no variable of its name.
    private void ReadConflictTarget(Part part, Scope scope)
    {
        if (!_tokens[part.Start].Is("("))
        {
            return;
        }

        foreach (var item in _tokens.Items(_tokens.Inside(part.Start)))
        {
            if (item.End > item.Start + 1)
            {
                reader.Expressions.Read(item, scope);
            }
            else if (
                reader.Columns.ReadOf(item.Start, scope.Sources[0]) is { New: { } name } column
                && reader.Catalog.Ends(column)
                && !reader.Records.ColumnsComeFirst
                && reader.Records.Find(name) is not null
            )
            {
                reader.Review(item.Start, $"{name} is also the name of something else here");
            }
        }

        reader.Expressions.Read(part.From(_tokens.After(part.Start)), scope);
    }

    private void ReadUpdate(Part part, Scope scope)
    {
        var set = _tokens.Find(part, "set");
        var rest = part.From(_tokens.Find(part.From(set), reader.Queries.StartsClause));
        var output = FindOutput(new Part(set, rest.Start));
        if (output < rest.Start)
        {
            rest = part.From(
                _tokens.Find(part.From(output), i => _tokens.Word(i) != "into" && reader.Queries.StartsClause(i))
            );
        }

        var where =
            _tokens.Word(rest.Start) == "from"
                ? _tokens.Find(rest.From(rest.Start + 1), reader.Queries.StartsClause)
                : rest.Start;
        var targets = ReadTables(part.Until(set), rest.Until(where).From(rest.Start + 1), scope);
        ReadAssignments(new Part(set + 1, output), targets, scope);
        ReadOutput(new Part(output, rest.Start), scope, targets.Sources.FirstOrDefault());
        ReadWhere(rest.From(where), scope);
    }

    private void ReadDelete(Part part, Scope scope)
    {
        part = part.From(_tokens.Skip(part, "from"));
        var where = _tokens.Find(
            part,
            i => _tokens.Word(i) is not ("from" or "into") && reader.Queries.StartsClause(i)
        );
        var others = _tokens.Find(part.Until(where), "from", "using");
        var output = FindOutput(part.Until(others));
        var targets = ReadTables(part.Until(output), part.Until(where).From(others + 1), scope);
        ReadOutput(new Part(output, others), scope, targets.Sources.FirstOrDefault());
        ReadWhere(part.From(where), scope);
    }

    private void ReadWhere(Part clauses, Scope scope)
    {
        if (_tokens.Word(clauses.Start + 1) == "current" && _tokens.Word(clauses.Start + 2) == "of")
        {
            reader.Tables.Needs(scope.Sources.FirstOrDefault()?.Table, "WHERE CURRENT OF");
            return;
        }

        reader.Queries.ReadClauses(clauses, scope);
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

    private void ReadAssignments(Part list, Scope targets, Scope scope)
    {
        foreach (var item in _tokens.Items(list))
        {
            var names = _tokens[item.Start].Is("(") ? _tokens.Items(_tokens.Inside(item.Start)) : [item];
            foreach (var name in names.Where(name => _tokens[name.Start].IsName))
            {
                if (targets.Sources is [var only])
                {
                    ReadTarget(name.Start, only);
                }
                else
                {
                    reader.Columns.Read(name.Start, targets, isTarget: true);
                }
            }

            reader.Expressions.Read(item.From(_tokens.Find(item, "=", "[")), scope);
        }
    }

    private void ReadMerge(Part part, Scope scope)
    {
        var (source, when) = (_tokens.Find(part, "using"), _tokens.Find(part, StartsAction));
        var output = FindOutput(part.From(when));
        var from = new FromReader(reader, scope);
        from.ReadTable(part.Until(source));
        if (scope.Sources is not [var target])
        {
            return;
        }

        reader.Tables.Needs(target.Table, "MERGE");
        from.Read(part.Until(when).From(source + 1));
        ReadOutput(part.From(output), scope, target);
        for (var actions = new Part(when, output); !actions.IsEmpty;)
        {
            var end = _tokens.Find(actions.From(actions.Start + 1), StartsAction);
            var verb = _tokens.Find(actions.Until(end), "insert", "update", "delete");
            var others = scope.Outer!.With(scope.Sources.Skip(1));
            reader.Expressions.Read(actions.Until(verb), _tokens.Word(verb) == "insert" ? others : scope);
            if (_tokens.Word(verb) == "update")
            {
                ReadAssignments(new Part(verb + 2, end), new Scope(null).With([target]), scope);
            }
            else if (_tokens.Word(verb) == "insert")
            {
                ReadColumnList(_tokens[verb + 1].Is("(") ? verb + 1 : -1, target, end: verb);
                reader.Expressions.Read(new Part(_tokens.Find(new Part(verb, end), "values"), end), others);
            }

            actions = actions.From(end);
        }
    }

    private bool StartsAction(int i) =>
        _tokens.Word(i) == "when" && (_tokens.Word(i + 1) == "matched" || _tokens.Word(i + 2) == "matched");

    private int FindOutput(Part part) =>
        reader.Language == Language.SqlServer ? _tokens.Find(part, "output") : part.End;

    // SQL Server's OUTPUT goes to the caller under its names, or into a table by its places.
    private void ReadOutput(Part part, Scope scope, RowSource? target)
    {
        if (part.IsEmpty || target is null)
        {
            return;
        }

        string[] names = ["inserted", "deleted"];
        var into = _tokens.Find(part, "into");
        var rows = reader.Queries.ReadList(
            part.Until(into).From(part.Start + 1),
            scope.With(names.Select(name => target with { Name = name, NewName = name, NeedsQualifier = true }))
        );
        if (into == part.End)
        {
            rows.Columns.ForEach(column => column.KeepName());
            return;
        }

        Star.KeepCount(rows);
        var list = _tokens.Find(part.From(into), "(");
        ReadColumnList(
            list < part.End ? list : -1,
            reader.Tables.Read(_tokens.Skip(part.From(into + 1), "@", "#"), scope),
            end: list - 1
        );
    }

    private Shape ReadReturning(Part part, Scope scope)
    {
        var into = _tokens.Find(part, "into");
        var rows = reader.Queries.ReadList(part.Until(into), scope);
        if (into == part.End)
        {
            return rows;
        }

        reader.Records.Assign(reader.Queries.ReadInto(part.From(into + 1)).Targets, rows);
        return new Shape([]);
    }
}
