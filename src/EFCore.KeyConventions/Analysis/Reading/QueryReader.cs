using System.Runtime.CompilerServices;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Reads a query, and gives the columns that come out of it.</summary>
/// <remarks>Those keep their old names, by an alias, wherever something uses them.</remarks>
internal sealed class QueryReader(Reader reader)
{
    private readonly Tokens _tokens = reader.Tokens;

    /// <summary>Reads a SELECT, or a statement that writes, with its common tables.</summary>
    public Shape Read(Part part, Scope outer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var scope = new Scope(outer);
        if (_tokens.Word(part.Start) == "with")
        {
            part = ReadCommonTables(part, scope);
        }

        return reader.Writes.StartsAt(part.Start) ? reader.Writes.Read(part, scope) : ReadBranches(part, scope);
    }

    /// <summary>Reads a query that others read as a table, with the names in brackets that it may be given.</summary>
    public Shape ReadAsTable(Part query, Scope outer, Part? names)
    {
        var rows = Read(query, outer);
        if (names is { } list)
        {
            return WithNames(rows, list);
        }

        // Two of its columns must not come to have one name.
        var counts = rows
            .Columns.CountBy(column => column.New ?? "", reader.Grammar.ColumnNames)
            .ToDictionary(reader.Grammar.ColumnNames);
        bool IsTwice(Column column) => column.New is not null && counts.GetValueOrDefault(column.New) > 1;
        rows.Columns.FindAll(IsTwice).ForEach(column => column.KeepName());
        rows.Stars.ForEach(star => star.KeepNames(IsTwice));
        return rows;
    }

    /// <summary>Gives the first columns other names. PostgreSQL lets the rest keep theirs.</summary>
    public Shape WithNames(Shape rows, Part list)
    {
        Star.KeepCount(rows);
        var names = _tokens.Items(list).ConvertAll(item => Column.Kept(reader.NameAt(item.Start)));
        return new Shape(names.Concat(rows.Columns.Skip(names.Count)));
    }

    /// <summary>Reads the variables after an INTO, and gives their positions and that of what follows.</summary>
    public (List<int> Targets, int End) ReadInto(Part part)
    {
        var targets = new List<int>();
        var i = _tokens.Skip(part, "strict", "outfile", "dumpfile", "temp", "temporary", "table");
        do
        {
            i = _tokens.Skip(part.From(i), ",", "@", "#");
            var last = _tokens.LastOfName(i);
            targets.Add(last);
            if (last > i)
            {
                reader.Columns.Read(i, new Scope(null));
            }

            i = last + 1;
        } while (i < part.End && _tokens[i].Is(","));
        return (targets, Math.Min(i, part.End));
    }

    private Part ReadCommonTables(Part part, Scope scope)
    {
        var i = _tokens.Skip(part, "with", "recursive");
        while (i < part.End)
        {
            var name = reader.NameAt(i);
            Part? names = _tokens[i + 1].Is("(") ? _tokens.Inside(i + 1) : null;
            var body = _tokens.Find(part.From(_tokens.Find(part.From(i), "as")), "(");
            var query = _tokens.Inside(body);

            // A recursive one is known to its later branches by its first.
            var union = _tokens.Find(query, "union");
            var isRecursive =
                _tokens.Word(part.Start + 1) == "recursive" || reader.Language is Language.Sqlite or Language.SqlServer;
            var first = isRecursive && _tokens.Word(query.Start) != "with" ? query.Until(union) : query;
            var rows = ReadAsTable(first, scope, names);
            scope.CommonTables.Add((name, rows));
            if (first.End < query.End)
            {
                Star.KeepCount(rows);
                Star.KeepCount(Read(query.From(_tokens.Skip(query.From(union + 1), "all", "distinct")), scope));
            }

            i = _tokens.Find(
                part.From(body + 1 > part.End ? part.End : _tokens.After(body)),
                at => _tokens[at].Keyword is "," or "(" || _tokens.StartsQuery(at) || _tokens.Word(at) == "merge"
            );
            if (!_tokens[i].Is(","))
            {
                break;
            }

            i++;
        }

        return part.From(i);
    }

    private Shape ReadBranches(Part part, Scope scope)
    {
        var branches = new List<Shape>();
        while (true)
        {
            var end = _tokens.Find(part, "union", "except", "intersect");
            if (end == part.End && branches.Count == 0 && !_tokens[part.Start].Is("("))
            {
                return ReadBranch(part, scope);
            }

            // After the last branch, ORDER BY names the columns of the first.
            var order =
                end < part.End
                    ? end
                    : _tokens.Find(part, i => _tokens.Word(i) == "order" && reader.Clauses.StartsAt(i));
            branches.Add(ReadBranch(part.Until(order), scope));
            if (end == part.End)
            {
                branches.ForEach(rows => Star.KeepCount(branches.Count > 1 ? rows : new Shape([])));
                reader.Clauses.Read(part.From(order), scope.With([new RowSource(null, null, branches[0])]));
                return branches[0];
            }

            part = part.From(_tokens.Skip(part.From(end + 1), "all", "distinct"));
        }
    }

    private Shape ReadBranch(Part part, Scope outer)
    {
        switch (_tokens.Word(part.Start))
        {
            case "(":
                return Read(_tokens.Inside(part.Start), outer);
            case "values" or "value":
                foreach (var row in _tokens.Items(part.From(part.Start + 1)))
                {
                    reader.Expressions.ReadRow(_tokens.Inside(_tokens.Find(row, "(")), outer);
                }

                return Shape.Unknown();
            case "table":
                var all = new Star(reader, part.Until(part.Start + 1), [reader.Tables.Read(part.Start + 1, outer)])
                {
                    IsMerged = true,
                };
                return new Shape(all.Columns) { Stars = { all } };
            default:
                return ReadSelect(part.From(_tokens.Skip(part, "select", "perform")), outer);
        }
    }

    private Shape ReadSelect(Part part, Scope outer)
    {
        var scope = new Scope(outer);
        var into = _tokens.Find(part, i => _tokens.Word(i) == "into" && reader.Clauses.StartsAt(i));
        var (targets, afterInto) = into < part.End ? ReadInto(part.From(into + 1)) : ([], part.End);
        var isDistinct = _tokens.Word(part.Start) is "distinct" or "distinctrow";
        var start = into == part.Start ? afterInto : part.Start;
        var list = part.From(SkipModifiers(part.From(start)));
        list = list.Until(_tokens.Find(list, reader.Clauses.StartsAt));

        var rest = part.From(list.End == into ? afterInto : list.End);
        if (_tokens.Word(rest.Start) == "from")
        {
            var end = _tokens.Find(rest.From(rest.Start + 1), reader.Clauses.StartsAt);
            new FromReader(reader, scope).Read(rest.Until(end).From(rest.Start + 1));
            rest = rest.From(end);
        }

        var rows = reader.Lists.Read(list, scope);
        scope.Outputs.AddRange(rows.Columns.Except(rows.Stars.SelectMany(star => star.Columns)));
        reader.Expressions.Read(new Part(start, list.Start), scope);
        reader.Clauses.Read(rest, scope);
        if (isDistinct)
        {
            Star.KeepCount(rows);
        }

        if (_tokens.Find(rest, "group") < rest.End)
        {
            new GroupingRule(reader, scope).Apply(list, rest);
        }

        if (targets.Count == 0)
        {
            return rows;
        }

        Store(targets, rows);
        return new Shape([]);
    }

    // SQL Server's INTO creates a table.
    private void Store(List<int> targets, Shape rows)
    {
        if (reader.Language == Language.SqlServer)
        {
            reader.Tables.AddTemporary((_tokens[targets[0] - 1].Is("#") ? "#" : "") + reader.NameAt(targets[0]), rows);
            return;
        }

        reader.Records.Assign(targets, rows);
    }

    private int SkipModifiers(Part part)
    {
        var i = _tokens.Find(
            part,
            at =>
                _tokens.Word(at) is not ("all" or "distinct" or "distinctrow" or "straight_join" or "high_priority")
                && !_tokens.Word(at).StartsWith("sql_", StringComparison.Ordinal)
        );
        var takesValue = _tokens.Word(i) == "on" || (_tokens.Word(i) == "top" && reader.Language == Language.SqlServer);
        return takesValue ? _tokens.Skip(part.From(_tokens.After(i + 1)), "percent", "with", "ties") : i;
    }
}
