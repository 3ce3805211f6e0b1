using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a list of tables and joins into a scope.</summary>
internal sealed class FromReader(Reader reader, Scope scope)
{
    private static readonly WordSet Joins = new(", join inner cross natural left right full outer straight_join apply");

    private static readonly WordSet FollowTable = new(
        "on using use force ignore indexed not with tablesample partition for set output returning values default select pivot unpivot overriding"
    );

    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (first, natural) = (scope.Sources.Count, -1);
        while (!part.IsEmpty)
        {
            if (IsJoin(part.Start))
            {
                first = _tokens[part.Start].Is(",") ? scope.Sources.Count : first;
                natural = _tokens.Word(part.Start) == "natural" ? part.Start : natural;
                part = part.From(part.Start + 1);
                continue;
            }

            var (end, right) = (_tokens.Find(part, IsJoin), scope.Sources.Count);
            var join = _tokens.Find(part.Until(end), "on", "using");
            ReadTable(part.Until(join));
            var joined = new JoinMatcher(reader, scope, scope.Sources[first..right], scope.Sources[right..]);
            if (natural >= 0)
            {
                joined.ReadNatural(natural);
            }
            else if (join < end && _tokens.Word(join) == "using")
            {
                joined.ReadUsing(_tokens.Inside(join + 1));
            }
            else
            {
                reader.Expressions.Read(new Part(join + 1, end), scope);
            }

            (part, natural) = (part.From(end), -1);
        }
    }

    /// <summary>Reads one table or subquery, with its alias and its hints.</summary>
    public void ReadTable(Part part)
    {
        var i = _tokens.Skip(part, "only", "lateral", "#", "@");
        if (i == part.End)
        {
            return;
        }

        if (_tokens[i].Is("(") && !_tokens.StartsQuery(i + 1))
        {
            Read(_tokens.Inside(i));
            return;
        }

        var after = _tokens[i].Is("(") ? i : _tokens.LastOfName(i) + 1;
        var hasBrackets = after < part.End && _tokens[after].Is("(");
        var isTable =
            after > i && (!hasBrackets || (reader.Language == Language.SqlServer && reader.Tables.Find(i) is not null));
        var rest = part.From(hasBrackets ? _tokens.After(after) : after);
        var alias = FindAlias(rest);
        Part? names =
            alias >= 0
            && alias + 1 < part.End
            && _tokens[alias + 1].Is("(")
            && !isTable | reader.Language == Language.PostgreSql
                ? _tokens.Inside(alias + 1)
                : null;

        var source = isTable
            ? ReadNamed(i, names)
            : ReadDerived(i, after, names, isLateral: _tokens.Word(i - 1) is "lateral" or "apply");
        source = alias < 0 ? source : source with { Name = reader.NameAt(alias), NewName = reader.NameAt(alias) };
        if (
            scope.Sources.Exists(other =>
                reader.IsTableName(other.NewName, source.NewName) && !reader.IsTableName(other.Name, source.Name)
            )
        )
        {
            reader.Review(alias < 0 ? after - 1 : alias, $"{source.NewName} is also the name of something else here");
        }

        scope.Sources.Add(source);
        if (_tokens.Word(i - 1) == "only")
        {
            reader.Tables.Needs(source.Table, "ONLY");
        }

        ReadHints(rest, source);
    }

    private RowSource ReadNamed(int i, Part? names)
    {
        var source = reader.Tables.Read(i, scope);
        return names is { } list ? source with { Shape = reader.Queries.WithNames(source.Shape, list) } : source;
    }

    private RowSource ReadDerived(int i, int bracket, Part? names, bool isLateral)
    {
        if (i == bracket)
        {
            return new RowSource(
                null,
                null,
                reader.Queries.ReadAsTable(_tokens.Inside(i), isLateral ? scope : scope.Outer!, names)
            );
        }

        reader.Expressions.Read(new Part(i, _tokens.After(bracket)), scope);
        var name = reader.NameAt(bracket - 1);
        return new RowSource(
            name,
            name,
            names is { } list ? reader.Queries.WithNames(new Shape([]), list) : RowsOfFunction(bracket)
        );
    }

    // json_populate_record(NULL::"Posts", ...) and its like give the rows of that table.
    private Shape RowsOfFunction(int bracket)
    {
        var hasType = _tokens.Word(bracket + 1) == "null" && _tokens[bracket + 2].Is("::");
        var table = hasType
            ? reader.Tables.Find(bracket + 3)
            : reader.Catalog.Routines.GetValueOrDefault(reader.NameAt(bracket - 1));
        return table is null ? Shape.Unknown() : new Shape(table.Columns);
    }

    private int FindAlias(Part rest)
    {
        var i = _tokens.Word(rest.Start) is "with" or "for" or "partition"
            ? _tokens.Find(rest, at => _tokens.Word(at) == "as" && _tokens.Word(at + 1) != "of")
            : rest.Start;
        if (i < rest.End && _tokens.Word(i) == "as")
        {
            return i + 1;
        }

        return i < rest.End && _tokens[i].IsName && !FollowTable.Has(_tokens.Word(i)) ? i : -1;
    }

    private void ReadHints(Part rest, RowSource source)
    {
        for (var i = rest.Start; i < rest.End; i = _tokens.After(i))
        {
            switch (_tokens.Word(i))
            {
                case "indexed" when _tokens.Word(i + 1) == "by":
                    ReadIndexes(new Part(i + 2, i + 3), source);
                    break;
                case "use" or "force" or "ignore" when _tokens.Word(i + 1) is "index" or "key":
                    ReadIndexes(_tokens.Inside(_tokens.Find(rest.From(i), "(")), source);
                    reader.Tables.RefuseView(source.Table, Causes.HintsAtView);
                    break;
                case "(" when reader.Language == Language.SqlServer:
                    ReadTableHints(_tokens.Inside(i), source);
                    break;
                case "tablesample" or "partition" or "system_time":
                    reader.Tables.Needs(source.Table, _tokens.Word(i).ToUpperInvariant());
                    break;
            }
        }
    }

    // As in WITH (NOLOCK, INDEX(a, b)), or WITH (INDEX = a). PIVOT's brackets come here too.
    private void ReadTableHints(Part hints, RowSource source)
    {
        foreach (var hint in _tokens.Items(hints))
        {
            var value = _tokens.Skip(hint.From(hint.Start + 1), "=");
            if (_tokens.Word(hint.Start) == "index")
            {
                ReadIndexes(_tokens[value].Is("(") ? _tokens.Inside(value) : hint.From(value), source);
            }
            else if (
                _tokens.Word(hints.Start - 2) is "pivot" or "unpivot"
                && source.Shape.Columns.Exists(column => column.Old != column.New)
            )
            {
                reader.Review(hints.Start - 2, "the columns that it turns change");
            }
        }
    }

    private void ReadIndexes(Part list, RowSource source)
    {
        if (source.Table is not null)
        {
            _tokens
                .Items(list)
                .ForEach(index => reader.Tables.ReadIndex(index.Start, source.Table, Causes.HintsAtIndex));
        }
    }

    private bool IsJoin(int i) =>
        Joins.Has(_tokens.Word(i))
        && _tokens.Word(i - 1) != "for"
        && !(_tokens.Word(i) is "left" or "right" && _tokens[i + 1].Is("("));
}
