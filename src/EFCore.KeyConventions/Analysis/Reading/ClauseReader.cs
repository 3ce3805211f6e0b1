namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the clauses of a query that only hold expressions, such as WHERE and ORDER BY.</summary>
internal sealed class ClauseReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part, Scope scope)
    {
        while (!part.IsEmpty)
        {
            var end = _tokens.Find(part.From(part.Start + 1), StartsAt);
            var body = part.Until(end).From(part.Start + (_tokens.Word(part.Start + 1) == "by" ? 2 : 1));
            switch (_tokens.Word(part.Start))
            {
                case "order":
                    ReadOrdering(body, scope);
                    break;
                case "group" or "having":
                    ReadWhereAliasesCount(body, scope);

                    // PostgreSQL lets a query that groups by a table's key show the other columns. A view has no key.
                    if (reader.Language == Language.PostgreSql)
                    {
                        scope.Sources.ForEach(source => reader.Tables.NeedsTable(source.Table, "GROUP BY"));
                    }

                    break;
                case "where" when _tokens.Word(body.Start) == "current" && _tokens.Word(body.Start + 1) == "of":
                    scope.Sources.ForEach(source => reader.Tables.NeedsTable(source.Table, "WHERE CURRENT OF"));
                    break;
                case "where" or "limit" or "offset" or "fetch" or "window":
                    reader.Expressions.Read(body, scope);
                    break;
                case "into":
                    reader.Expressions.Read(body, reader.Root);
                    break;
                case "for" when _tokens.Word(body.Start) is "xml" or "json":
                    reader.ReviewForm(body.Start, reader.Tables.Used);
                    break;
            }

            part = part.From(end);
        }
    }

    public bool StartsAt(int i) =>
        _tokens.Word(i) switch
        {
            "from" => _tokens.Word(i - 1) != "distinct" && _tokens.Word(i - 1) != "system_time",
            "into" or "where" or "having" => _tokens.Word(i - 1) != "as",
            "group" or "order" => _tokens.Word(i + 1) == "by" && _tokens.Word(i - 1) != "for",
            "for" => _tokens.Word(i + 1) is "update" or "share" or "no" or "key" or "xml" or "json" or "read",
            "lock" => _tokens.Word(i + 1) == "in",
            "with" => _tokens.Word(i + 1) is "check" or "local" or "cascaded",
            "limit" or "offset" or "fetch" or "window" or "option" => _tokens.FollowsValue(i),
            _ => false,
        };

    /// <summary>The position of a clause's first word, or the end.</summary>
    public int Find(Part part, string word) => _tokens.Find(part, i => _tokens.Word(i) == word && StartsAt(i));

    /// <summary>Here a name by itself means one of the query's own columns before it means a table's.</summary>
    public void ReadOrdering(Part terms, Scope scope)
    {
        var isSqlite = reader.Language == Language.Sqlite;
        foreach (var term in _tokens.Items(terms))
        {
            var next = term.End == term.Start + 1 ? "asc" : _tokens.Word(term.Start + 1);
            var isAlone = next is "asc" or "desc" or "nulls" || (isSqlite && next == "collate");
            var output = scope.Outputs.Find(output => reader.IsColumnName(output.Old, reader.NameAt(term.Start)));

            // SQLite looks only at aliases.
            if (isAlone && output is not null && (!isSqlite || output.Table is null))
            {
                reader.MarkAsRead(term);
                continue;
            }

            ReadWhereAliasesCount(term, scope);
        }
    }

    // MySQL may take a name here for an alias, although a table has such a column.
    private void ReadWhereAliasesCount(Part part, Scope scope)
    {
        reader.Expressions.Read(part, scope);
        var bareNames = part.Positions.Where(i => _tokens[i].IsName && !_tokens[i - 1].Is("."));
        foreach (var i in reader.Language == Language.MySql ? bareNames : [])
        {
            var name = reader.NameAt(i);
            var isAlias = scope.Outputs.Exists(output => output.Table is null && reader.IsColumnName(output.Old, name));
            var columns = scope.Own(column => reader.IsColumnName(column.Old, name) && reader.Catalog.Ends(column));
            if (isAlias && columns.Count > 0)
            {
                reader.Review(i, $"it was {name}, which is also an alias here");
            }
        }
    }
}
