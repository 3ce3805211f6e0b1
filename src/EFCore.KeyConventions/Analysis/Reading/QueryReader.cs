using System.Runtime.CompilerServices;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>How a query's result is used, and so how much of it must stay the same.</summary>
internal enum ResultUse
{
    /// <summary>Only whether there are rows counts, as in EXISTS.</summary>
    Ignored,

    /// <summary>The number and order of the columns count, as in an INSERT.</summary>
    ByPosition,

    /// <summary>Their names count too, as in a subquery, a record or a procedure's result.</summary>
    ByName,

    /// <summary>The same for a view, which may be mapped to an entity that gets the new names.</summary>
    AsView,
}

/// <summary>Reads a query, and gives the columns that come out of it.</summary>
/// <remarks>
/// The edited query has the same columns as before. So nothing that uses its result needs to be followed.
/// </remarks>
internal sealed class QueryReader(Reader reader)
{
    private static readonly WordSet Modifiers = new("all distinct distinctrow straight_join sql_calc_found_rows");

    private readonly Tokens _tokens = reader.Tokens;

    /// <summary>Reads a SELECT, or a statement that writes, with its common tables.</summary>
    public Shape Read(Part part, Scope outer, ResultUse use)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var scope = new Scope(outer);
        if (_tokens.Word(part.Start) == "with")
        {
            part = ReadCommonTables(part, scope);
        }

        return reader.Writes.StartsAt(part.Start)
            ? reader.Writes.Read(part, scope, use)
            : ReadBranches(part, scope, UseByInto(part) ?? use);
    }

    /// <summary>Reads a query that others read as a table. Its alias may be followed by names in brackets.</summary>
    public Shape ReadAsTable(Part query, Scope outer, int alias)
    {
        if (alias < 0 || !_tokens[alias + 1].Is("("))
        {
            return Read(query, outer, ResultUse.ByName);
        }

        var rows = Read(query, outer, ResultUse.ByPosition);
        var list = _tokens.Inside(alias + 1);
        reader.MarkAsRead(list);

        // PostgreSQL lets the list be shorter than the row.
        var names = _tokens.Items(list).ConvertAll(item => Column.Kept(reader.NameAt(item.Start)));
        return rows with { Columns = [.. names, .. rows.Columns.Skip(names.Count)] };
    }

    /// <summary>How an INTO uses the result, if there is one. A record or a new table takes the names.</summary>
    public ResultUse? UseByInto(Part part)
    {
        var into = reader.Clauses.Find(part, "into");
        if (into == part.End)
        {
            return null;
        }

        var target = _tokens.Skip(part.From(into + 1), "strict");
        var isScalar =
            _tokens[target].Is("@")
            || reader.Variables.GetValueOrDefault(reader.NameAt(target)) is { IsRecord: false }
            || reader.Columns.FindSource(reader.NameAt(target), reader.Root) is not null;
        return isScalar ? ResultUse.ByPosition : ResultUse.ByName;
    }

    private Part ReadCommonTables(Part part, Scope scope)
    {
        var start = _tokens.Skip(part, "with", "recursive");
        var end = _tokens.Find(part.From(start), i => _tokens[i - 1].Is(")") && _tokens.Word(i) is not ("," or "as"));
        var definitions = _tokens.Items(new Part(start, end));

        // Where they can be recursive, each one can name itself and the later ones.
        if (_tokens.Word(part.Start + 1) == "recursive" || reader.Language is Language.Sqlite or Language.SqlServer)
        {
            scope.CommonTables.AddRange(definitions.Select(item => (reader.NameAt(item.Start), Shape.Unknown)));
        }

        foreach (var item in definitions)
        {
            var query = _tokens.Inside(_tokens.Find(item.From(_tokens.Find(item, "as")), "("));
            scope.CommonTables.Add((reader.Declare(item.Start), ReadAsTable(query, scope, alias: item.Start)));
        }

        return part.From(end);
    }

    private Shape ReadBranches(Part part, Scope scope, ResultUse use)
    {
        var end = _tokens.Find(part, "union", "except", "intersect");
        if (end == part.End && !_tokens[part.Start].Is("("))
        {
            return ReadBranch(part, scope, use);
        }

        // The first branch names the columns, and the ORDER BY after the last branch uses those names.
        var order = reader.Clauses.Find(part, "order");
        var least = order < part.End ? ResultUse.ByName : ResultUse.ByPosition;
        var rows = ReadBranch(part.Until(Math.Min(end, order)), scope, use > least ? use : least);
        while (end < order)
        {
            var rest = part.Until(order).From(_tokens.Skip(part.From(end + 1), "all", "distinct"));
            end = _tokens.Find(rest, "union", "except", "intersect");
            ReadBranch(rest.Until(end), scope, ResultUse.ByPosition);
        }

        reader.Clauses.Read(part.From(order), scope.With([new RowSource(null, null, rows)]));
        return rows;
    }

    private Shape ReadBranch(Part part, Scope outer, ResultUse use)
    {
        switch (_tokens.Word(part.Start))
        {
            case "(":
                return Read(_tokens.Inside(part.Start), outer, use);
            case "select" or "perform":
                return ReadSelect(part.From(part.Start + 1), new Scope(outer), use);
            case "values" or "value":
                reader.Expressions.Read(part.From(part.Start + 1), outer);
                return Shape.Unknown;
            default:
                return Shape.Unknown;
        }
    }

    private Shape ReadSelect(Part part, Scope scope, ResultUse use)
    {
        var start = _tokens.Word(part.Start) == "into" ? ReadLeadingInto(part) : part.Start;
        var modifiers = new Part(start, SkipModifiers(part.From(start)));
        var clauses = part.From(_tokens.Find(part.From(modifiers.End), reader.Clauses.StartsAt));
        var from = clauses.From(reader.Clauses.Find(clauses, "from") + 1);
        new FromReader(reader, scope).Read(from.Until(_tokens.Find(from, reader.Clauses.StartsAt)));

        var isDistinct = _tokens.Word(start) is "distinct" or "distinctrow";
        var isSorted = reader.Clauses.Find(clauses, "order") < clauses.End;
        var listUse = isDistinct && use == ResultUse.Ignored ? ResultUse.ByPosition : use;
        var rows = new SelectListReader(reader, scope, listUse, isSorted).Read(new Part(modifiers.End, clauses.Start));
        scope.Outputs.AddRange(rows.Columns.Where(column => !column.IsChanged));

        // PostgreSQL reads DISTINCT ON (...) as it reads ORDER BY.
        reader.Clauses.ReadOrdering(_tokens.Word(start + 1) == "on" ? _tokens.Inside(start + 2) : modifiers, scope);
        reader.Clauses.Read(clauses, scope);
        return rows;
    }

    // As in PL/pgSQL's SELECT INTO a, b x, y FROM ...
    private int ReadLeadingInto(Part part)
    {
        var end = _tokens.LastOfName(_tokens.Skip(part, "into", "strict")) + 1;
        while (_tokens[end].Is(","))
        {
            end = _tokens.LastOfName(end + 1) + 1;
        }

        reader.Expressions.Read(new Part(part.Start + 1, end), reader.Root);
        return Math.Min(end, part.End);
    }

    private int SkipModifiers(Part part)
    {
        var i = _tokens.Find(part, at => !Modifiers.Has(_tokens.Word(at)));
        var takesValue = _tokens.Word(i) == "on" || (_tokens.Word(i) == "top" && reader.Language == Language.SqlServer);
        return takesValue ? _tokens.Skip(part.From(_tokens.After(i + 1)), "percent", "with", "ties") : i;
    }
}
