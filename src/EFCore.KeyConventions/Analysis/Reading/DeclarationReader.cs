namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a routine's parameters and variables, and the tables that their types name.</summary>
internal sealed class DeclarationReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;
    private readonly Scope _scope = new(null);

    public void ReadParameters(Part list, bool areNumbered)
    {
        foreach (var (index, item) in _tokens.Items(list).Index())
        {
            var first = _tokens.Skip(item, "in", "out", "inout", "variadic");
            var hasName = first + 1 < item.End && _tokens[first + 1].IsName && _tokens.Word(first + 1) != "default";
            var variable = new Variable { IsParameter = true };
            if (hasName)
            {
                reader.Records.Declare(reader.NameAt(first), variable);
            }

            if (areNumbered)
            {
                reader.Records.Declare($"${index + 1}", variable);
            }

            if (reader.Language != Language.PostgreSql)
            {
                ReadAnchoredType(item.From(first + 1), variable);
            }
            else if (ReadSignatureType(hasName ? first + 1 : first) is { } table)
            {
                RecordResolver.SetType(variable, table);
            }
        }
    }

    /// <summary>A type in a PostgreSQL signature stays with its table, so a view never stands in for it.</summary>
    public Relation? ReadSignatureType(int i)
    {
        if (reader.Tables.Find(i) is not { } table || reader.Expressions.IsBuiltInType(i))
        {
            return null;
        }

        reader.Tables.Needs(reader.Catalog.IsChanged(table) ? table : null, "its row type");
        return reader.Tables.Rename(i, _tokens.LastOfName(i), table, isCarried: true);
    }

    /// <summary>Reads one declaration, without its DECLARE.</summary>
    /// <param name="part">The names, the type and the first value.</param>
    /// <param name="isEverywhere">Whether it is in the routine's outermost block.</param>
    public void ReadDeclaration(Part part, bool isEverywhere)
    {
        var type = part.Start + 1;
        while (_tokens[type].Is(","))
        {
            type += 2;
        }

        foreach (var name in _tokens.Items(part.Until(Math.Min(type, part.End))))
        {
            var variable = reader.Records.Declare(
                reader.NameAt(name.Start),
                new Variable { IsEverywhere = isEverywhere }
            );
            ReadType(part.From(_tokens.Skip(part.From(type), "constant", "no", "scroll")), variable);
        }
    }

    private void ReadType(Part part, Variable variable)
    {
        switch (_tokens.Word(part.Start))
        {
            case "cursor":
                var query = part.From(_tokens.Find(part, "for", "is") + 1);
                ReadParameters(
                    _tokens[part.Start + 1].Is("(") ? _tokens.Inside(part.Start + 1) : default,
                    areNumbered: false
                );
                variable.Rows.Add(reader.Queries.Read(query, _scope));
                return;
            case "alias":
                var original = reader.Records.Find(
                    _tokens[part.End - 2].Is("$") ? "$" + _tokens[part.End - 1].Value : reader.NameAt(part.End - 1)
                );
                variable.Rows.AddRange(original?.Rows ?? []);
                (variable.IsRecord, variable.Type) = (original?.IsRecord == true, original?.Type);
                return;
            case "record":
                variable.IsRecord = true;
                break;
            default:
                ReadAnchoredType(part, variable);
                break;
        }

        var value = part.From(_tokens.Find(part, "default", "=") + 1);
        reader.Expressions.Read(value, _scope);
    }

    // As in "Posts"%ROWTYPE, "Posts"."Id"%TYPE or "Posts", and MariaDB's ROW TYPE OF Posts and TYPE OF Posts.Id.
    private void ReadAnchoredType(Part part, Variable variable)
    {
        var of = _tokens.Find(part.Until(Math.Min(part.Start + 3, part.End)), "of");
        var hasOf = _tokens.Word(of) == "of" && _tokens.Word(of - 1) == "type";
        var first = hasOf ? of + 1 : part.Start;
        var last = _tokens.LastOfName(first);
        if (
            !hasOf
            && !_tokens[last + 1].Is("%")
            && (reader.Language != Language.PostgreSql || reader.Expressions.IsBuiltInType(first))
        )
        {
            return;
        }

        var isColumn = hasOf
            ? _tokens.Word(of - 2) != "row"
            : _tokens[last + 1].Is("%") && _tokens.Word(last + 2) == "type";
        var end = isColumn ? last - 2 : last;
        if (end < first || reader.Tables.Find(first, end) is not { } found)
        {
            variable.IsRecord = !isColumn && (hasOf || _tokens[last + 1].Is("%"));
            reader.Expressions.Read(new Part(first, isColumn ? last + 1 : first), _scope);
            return;
        }

        var table = reader.Tables.Rename(first, end, reader.Tables.AsSeen(found));
        if (isColumn)
        {
            reader.Columns.ReadOf(last, new RowSource(null, null, new Shape(table.Columns)) { Table = table });
        }
        else
        {
            RecordResolver.SetType(variable, table);
        }
    }
}
