namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads INSERT, UPDATE and DELETE, and gives the columns that they return.</summary>
internal sealed class WriteReader(Reader reader)
{
    private static readonly string[] Modifiers =
        "low_priority high_priority delayed quick ignore or abort fail replace rollback into".Split(' ');

    private readonly Tokens _tokens = reader.Tokens;

    public bool StartsAt(int i) =>
        _tokens.Word(i) is "insert" or "replace" or "update" or "delete" && !_tokens[i + 1].Is("(");

    public Shape Read(Part part, Scope outer, ResultUse use)
    {
        var scope = new Scope(outer);
        var returning = _tokens.Find(part, "returning");
        var body = part.Until(returning).From(_tokens.Skip(part.From(part.Start + 1), Modifiers));
        var hasTop = _tokens.Word(body.Start) == "top";
        if (reader.Language == Language.SqlServer && (_tokens.Find(body, "output") < body.End || hasTop))
        {
            // A statement with OUTPUT stays unread, and so does one with TOP before its table.
            return Shape.Unknown;
        }

        Action<Part, Scope> read = _tokens.Word(part.Start) switch
        {
            "update" => ReadUpdate,
            "delete" => ReadDelete,
            _ => new InsertReader(reader).Read,
        };
        read(body, scope);

        var list = part.From(returning + 1);
        var into = reader.Clauses.Find(list, "into");
        reader.Clauses.Read(list.From(into), scope);
        return new SelectListReader(reader, scope, reader.Queries.UseByInto(list) ?? use).Read(list.Until(into));
    }

    /// <summary>Reads the list after SET.</summary>
    /// <param name="list">The assignments.</param>
    /// <param name="targets">The tables that are written.</param>
    /// <param name="scope">What the values can name.</param>
    public void ReadAssignments(Part list, List<RowSource> targets, Scope scope)
    {
        foreach (var item in _tokens.Items(list))
        {
            var names = _tokens[item.Start].Is("(") ? _tokens.Items(_tokens.Inside(item.Start)) : [item];
            names.ForEach(name => ReadTarget(name.Start, targets));
            reader.Expressions.Read(item.From(_tokens.Find(item, "=", "[")), scope);
        }
    }

    /// <summary>Reads a column that is written. On PostgreSQL, <c>a.b</c> is a field of the column <c>a</c>.</summary>
    public void ReadTarget(int i, List<RowSource> targets)
    {
        if (!_tokens[i].IsName)
        {
            return;
        }

        if (targets is [var only] && (reader.Language == Language.PostgreSql || _tokens.LastOfName(i) == i))
        {
            reader.Columns.ReadOf(i, only);
            return;
        }

        reader.Columns.Read(i, new Scope(null).With(targets), isTarget: true);
    }

    private void ReadUpdate(Part part, Scope scope)
    {
        var set = _tokens.Find(part, "set");
        var clauses = part.From(_tokens.Find(part.From(set), reader.Clauses.StartsAt));
        var from = clauses.From(reader.Clauses.Find(clauses, "from") + 1);
        var targets = ReadTables(part.Until(set), from.Until(_tokens.Find(from, reader.Clauses.StartsAt)), scope);
        ReadAssignments(new Part(set + 1, clauses.Start), targets, scope);
        reader.Clauses.Read(clauses, scope);
    }

    private void ReadDelete(Part part, Scope scope)
    {
        part = part.From(_tokens.Skip(part, "from"));
        var where = _tokens.Find(part, i => _tokens.Word(i) != "from" && reader.Clauses.StartsAt(i));
        var others = _tokens.Find(part.Until(where), "from", "using");
        ReadTables(part.Until(others), part.Until(where).From(others + 1), scope);
        reader.Clauses.Read(part.From(where), scope);
    }

    /// <summary>Reads the tables that are written and those that are only read, and gives the written ones.</summary>
    private List<RowSource> ReadTables(Part written, Part others, Scope scope)
    {
        var from = new FromReader(reader, scope);

        // In MySQL and SQL Server, a target may be just the name or alias of a table in the list that follows.
        if (reader.Language is Language.MySql or Language.SqlServer && !others.IsEmpty)
        {
            from.Read(others);
            others = default;
            var named = _tokens
                .Items(written)
                .Select(item => reader.Columns.ReadQualifier(item.Start, _tokens.LastOfName(item.Start), scope))
                .OfType<RowSource>()
                .ToList();
            if (named.Count > 0)
            {
                return named;
            }
        }

        var count = scope.Sources.Count;
        from.Read(written);
        var targets = scope.Sources[count..];
        from.Read(others);
        return targets;
    }
}
