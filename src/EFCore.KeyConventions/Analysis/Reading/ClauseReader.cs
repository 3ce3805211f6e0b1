namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads the clauses that only hold expressions, from WHERE on.</summary>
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
                    _tokens.Items(body).ForEach(term => ReadOrdering(term, scope));
                    break;
                case "group" or "having":
                    ReviewAliasOrColumn(body, scope);
                    reader.Expressions.Read(body, scope);
                    break;
                case not "into":
                    reader.Expressions.Read(body, scope);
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

    // A name by itself means one of the query's own columns before any other.
    private void ReadOrdering(Part term, Scope scope)
    {
        var isAlone = term.End == term.Start + 1 || _tokens.Word(term.Start + 1) is "asc" or "desc" or "nulls";
        var name = _tokens[term.Start].IsName && isAlone ? reader.NameAt(term.Start) : null;
        if (scope.Outputs.Find(output => reader.IsColumnName(output.Old, name)) is not { } meant)
        {
            scope
                .Outputs.FindAll(output => output.New != output.Old && IsNewNameOf(output, name, scope))
                .ForEach(output => output.KeepName());
            reader.Expressions.Read(term, scope);
            return;
        }

        var rivals = scope.Outputs.FindAll(other =>
            other != meant && (reader.IsColumnName(other.New, meant.New) || reader.IsColumnName(other.New, name))
        );
        if (
            meant.New == meant.Old
            || rivals.Count > 0
            || scope.Sources.Count > 1
            || reader.Records.Find(meant.New ?? "") is not null
        )
        {
            rivals.ForEach(rival => rival.KeepName());
            meant.KeepName();
            return;
        }

        // Something may yet want the old name, so the term names the table's column, which is right either way.
        reader.Expressions.Read(term, scope);
    }

    private bool IsNewNameOf(Column output, string? name, Scope scope) =>
        scope
            .Own(column => reader.IsColumnName(column.Old, name))
            .Exists(binding => reader.IsColumnName(binding.Column.New, output.New));

    // MySQL and SQLite may take a name here for an alias, although a table has such a column.
    private void ReviewAliasOrColumn(Part body, Scope scope)
    {
        if (reader.Language != Language.MySql)
        {
            return;
        }

        for (var i = body.Start; i < body.End; i = _tokens.After(i))
        {
            var name =
                _tokens[i].IsName && !_tokens[i - 1].Is(".") && !_tokens[i + 1].Is(".") ? reader.NameAt(i) : null;
            var isAlias = scope.Outputs.Exists(output =>
                output.WriteAlias is null && reader.IsColumnName(output.Old, name)
            );
            if (
                isAlias
                && scope.Own(column => reader.IsColumnName(column.Old, name) && reader.Catalog.Ends(column)).Count > 0
            )
            {
                reader.Review(i, $"it was {name}, which is also an alias here");
            }
        }
    }
}
