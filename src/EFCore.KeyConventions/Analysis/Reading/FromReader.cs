using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a list of tables and joins into a scope.</summary>
internal sealed class FromReader(Reader reader, Scope scope)
{
    private static readonly WordSet Joins = new(", join inner cross natural left right full outer straight_join apply");

    private static readonly WordSet FollowTable = new(
        "use force ignore indexed not with tablesample partition for pivot unpivot overriding"
    );

    private readonly Tokens _tokens = reader.Tokens;

    public void Read(Part part)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (first, natural) = (scope.Sources.Count, -1);
        var conditions = new List<(Part Part, int Sources)>();
        while (!part.IsEmpty)
        {
            if (IsJoin(part.Start))
            {
                first = _tokens[part.Start].Is(",") ? scope.Sources.Count : first;
                natural = _tokens.Word(part.Start) == "natural" ? part.Start : natural;
                part = part.From(part.Start + 1);
                continue;
            }

            var end = _tokens.Find(part, IsJoin);
            var join = _tokens.Find(part.Until(end), "on", "using");
            ReadTable(part.Until(join));
            var joined = new JoinMatcher(reader, scope, scope.Sources[first..]);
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
                conditions.Add((new Part(join + 1, end), scope.Sources.Count));
            }

            (part, natural) = (part.From(end), -1);
        }

        // A condition sees the tables up to its own. On SQLite it sees the later ones too.
        foreach (var (condition, count) in conditions)
        {
            var visible = reader.Language == Language.Sqlite ? scope.Sources : scope.Sources[..count];
            reader.Expressions.Read(condition, scope.Outer!.With(visible));
        }
    }

    /// <summary>Reads one table, subquery or function, with its alias and its hints.</summary>
    public void ReadTable(Part part)
    {
        var i = _tokens.Skip(part, "only", "lateral", "#", "@");
        if (i == part.End)
        {
            return;
        }

        var isBracket = _tokens[i].Is("(");
        if (isBracket && !_tokens.StartsQuery(i + 1))
        {
            Read(_tokens.Inside(i));
            ReviewRest(part.From(_tokens.After(i)));
            return;
        }

        var bracket = isBracket ? i : _tokens.LastOfName(i) + 1;
        var hasBrackets = bracket < part.End && _tokens[bracket].Is("(");
        var end = hasBrackets ? _tokens.After(bracket) : bracket;
        var alias = _tokens.Skip(part.From(end), "as");
        var hasAlias = alias < part.End && _tokens[alias].IsName && !FollowTable.Has(_tokens.Word(alias));
        var source =
            isBracket ? ReadSubquery(i, hasAlias ? alias : -1)
            : hasBrackets ? ReadFunction(new Part(i, end))
            : reader.Tables.Read(i, scope);
        if (hasAlias)
        {
            reader.MarkAsRead(alias);
            source = source with { Name = reader.NameAt(alias), NewName = reader.NameAt(alias) };
            end = hasBrackets && _tokens[alias + 1].Is("(") ? _tokens.After(alias + 1) : alias + 1;
        }

        var namesakes = scope.Sources.Where(other => reader.IsTableName(other.NewName, source.NewName));
        if (namesakes.Any(other => other.Name != source.Name))
        {
            reader.Review(end - 1, Causes.IsAmbiguous(source.NewName!));
        }

        scope.Sources.Add(source);
        reader.Tables.NeedsTable(_tokens.Word(i - 1) == "only" ? source.Table : null, "ONLY");
        ReadHints(part.From(end), source);
    }

    private RowSource ReadSubquery(int bracket, int alias)
    {
        var isLateral = _tokens.Word(bracket - 1) is "lateral" or "apply";
        var rows = reader.Queries.ReadAsTable(_tokens.Inside(bracket), isLateral ? scope : scope.Outer!, alias);
        return new RowSource(null, null, rows);
    }

    // SQL Server's old form of a hint, as in Posts (NOLOCK), looks like a call. That table's name stays unread.
    private RowSource ReadFunction(Part call)
    {
        var name = reader.NameAt(_tokens.LastOfName(call.Start));
        if (reader.Language != Language.SqlServer || !reader.Catalog.Named(name).Any())
        {
            reader.Expressions.Read(call, scope);
        }

        var table = reader.Catalog.RowRoutines.GetValueOrDefault(name);
        return new RowSource(name, name, new Shape(table?.Columns ?? [], IsOpen: true));
    }

    private void ReadHints(Part rest, RowSource source)
    {
        while (!rest.IsEmpty)
        {
            var bracket = _tokens.Find(rest, "(");
            var end = _tokens.After(bracket);
            switch (_tokens.Word(rest.Start), _tokens.Word(rest.Start + 1))
            {
                case ("indexed", "by"):
                    end = rest.Start + 3;
                    ReadIndexes(new Part(end - 1, end), source);
                    break;
                case ("use" or "force" or "ignore", "index" or "key"):
                    ReadIndexes(_tokens.Inside(bracket), source);
                    reader.Tables.NeedsTable(source.Table, "an index hint");
                    break;
                case ("with", "(" or "ordinality"):
                    // SQL Server's hints stay unread, so one that names a renamed index needs review.
                    break;
                default:
                    ReviewRest(rest);
                    return;
            }

            rest = rest.From(end);
        }
    }

    private void ReadIndexes(Part list, RowSource source) =>
        _tokens.Items(list).ForEach(index => reader.Tables.ReadIndex(index.Start, source.Table, Causes.HintsAtIndex));

    private void ReviewRest(Part rest) => reader.ReviewForm(rest.Start, rest.IsEmpty ? [] : scope.AllTables);

    private bool IsJoin(int i) =>
        Joins.Has(_tokens.Word(i))
        && _tokens.Word(i - 1) != "for"
        && !(_tokens.Word(i) is "left" or "right" && _tokens[i + 1].Is("("));
}
