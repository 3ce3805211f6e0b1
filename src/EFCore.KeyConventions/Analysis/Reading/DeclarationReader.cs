namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a routine's parameters and variables, and the tables that their types name.</summary>
internal sealed class DeclarationReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    public void ReadParameters(Part list, bool isInSignature)
    {
        foreach (var item in _tokens.Items(list))
        {
            var first = _tokens.Skip(item, "in", "out", "inout", "variadic");
            var hasName = first + 1 < item.End && _tokens[first + 1].IsName && _tokens.Word(first + 1) != "default";
            var name = hasName ? reader.Declare(first) : null;
            var type = item.From(hasName ? first + 1 : first);
            if (name is not null)
            {
                var isRecord = _tokens.Word(type.Start) == "record";
                reader.Variables[name] = new Variable(isInSignature, IsEverywhere: isInSignature, isRecord);
            }

            ReadType(type, name, isInSignature);
        }
    }

    /// <summary>Reads one declaration, without its DECLARE.</summary>
    /// <param name="part">The names, the type and the first value.</param>
    /// <param name="isEverywhere">Whether it is in the routine's outermost block.</param>
    public void ReadDeclaration(Part part, bool isEverywhere)
    {
        var end = part.Start + 1;
        while (_tokens[end].Is(","))
        {
            end += 2;
        }

        var type = part.From(_tokens.Skip(part.From(end), "constant", "no", "scroll"));
        foreach (var item in _tokens.Items(part.Until(Math.Min(end, part.End))))
        {
            // Two blocks' variables of one name count as one.
            var name = reader.Declare(item.Start);
            var wasRecord = reader.Variables.GetValueOrDefault(name) is { IsRecord: true };
            var isRecord = wasRecord || _tokens.Word(type.Start) is "record" or "alias";
            reader.Variables[name] = new Variable(IsParameter: false, isEverywhere, isRecord);
        }

        if (_tokens.Word(type.Start) == "cursor")
        {
            var parameters = _tokens[type.Start + 1].Is("(") ? _tokens.Inside(type.Start + 1) : default;
            ReadParameters(parameters, isInSignature: false);
            reader.Queries.Read(type.From(_tokens.Find(type, "for", "is") + 1), reader.Root, ResultUse.ByName);
            return;
        }

        ReadType(type, reader.NameAt(part.Start), isInSignature: false);
    }

    /// <summary>Reads a type and the value after it.</summary>
    /// <remarks>It may be "Posts"."Id"%TYPE, "Posts"%ROWTYPE or "Posts", or MariaDB's TYPE OF and ROW TYPE OF.</remarks>
    public void ReadType(Part part, string? variable, bool isInSignature)
    {
        var first = _tokens.Skip(part, "row", "type", "of");
        var last = _tokens.LastOfName(first);
        var isColumn = _tokens.Word(part.Start) == "type" || _tokens.Word(last + 2) == "type";
        var canBeTable = reader.Language == Language.PostgreSql || first > part.Start || _tokens[last + 1].Is("%");
        var end = isColumn ? last - 2 : last;
        if (!canBeTable || reader.Tables.Find(first, end) is not { } found)
        {
            reader.Expressions.Read(part, reader.Root);
            return;
        }

        // A type in a PostgreSQL signature stays with its table, so a compatibility view never stands in for it.
        var isCarried = isInSignature && reader.Language == Language.PostgreSql;
        var table = reader.Tables.Rename(first, end, isCarried ? found : reader.Tables.AsSeen(found), isCarried);
        reader.Expressions.Read(part.From(last + 1), reader.Root);
        if (isColumn)
        {
            reader.Columns.ReadOf(last, RowSource.RowOf(table));
        }
        else if (table.ChangesColumns || (isCarried && (table.IsServed || table.IsShadowed)))
        {
            reader.RowType = table;
            reader.Review(last, Causes.UsesWholeRow(table.Name));
            reader.Root.Sources.AddRange(variable is null ? [] : [RowSource.RowOf(table, variable)]);
        }
    }
}
