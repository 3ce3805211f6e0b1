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

    /// <summary>Reads the list of a SELECT or a RETURNING.</summary>
    public Shape ReadList(Part list, Scope scope)
    {
        var rows = new Shape([]);
        foreach (var item in _tokens.Items(list))
        {
            if (reader.Expressions.ReadStar(item, scope) is { } star)
            {
                rows.Stars.Add(star);
                rows.Columns.AddRange(star.Columns);
                rows.IsOpen |= star.IsOpen;
            }
            else
            {
                rows.Columns.Add(ReadItem(item, scope));
            }
        }

        return rows;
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

    /// <summary>Reads the clauses that only hold expressions, from WHERE on.</summary>
    public void ReadClauses(Part part, Scope scope)
    {
        while (!part.IsEmpty)
        {
            var end = _tokens.Find(part.From(part.Start + 1), StartsClause);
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

    public bool StartsClause(int i) =>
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
            var order = end < part.End ? end : _tokens.Find(part, i => _tokens.Word(i) == "order" && StartsClause(i));
            branches.Add(ReadBranch(part.Until(order), scope));
            if (end == part.End)
            {
                branches.ForEach(rows => Star.KeepCount(branches.Count > 1 ? rows : new Shape([])));
                ReadClauses(part.From(order), scope.With([new RowSource(null, null, branches[0])]));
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
        var into = _tokens.Find(part, i => _tokens.Word(i) == "into" && StartsClause(i));
        var (targets, afterInto) = into < part.End ? ReadInto(part.From(into + 1)) : ([], part.End);
        var isDistinct = _tokens.Word(part.Start) is "distinct" or "distinctrow";
        var start = into == part.Start ? afterInto : part.Start;
        var list = part.From(SkipModifiers(part.From(start)));
        list = list.Until(_tokens.Find(list, StartsClause));

        var rest = part.From(list.End == into ? afterInto : list.End);
        if (_tokens.Word(rest.Start) == "from")
        {
            var end = _tokens.Find(rest.From(rest.Start + 1), StartsClause);
            new FromReader(reader, scope).Read(rest.Until(end).From(rest.Start + 1));
            rest = rest.From(end);
        }

        var rows = ReadList(list, scope);
        scope.Outputs.AddRange(rows.Columns.Except(rows.Stars.SelectMany(star => star.Columns)));
        reader.Expressions.Read(new Part(start, list.Start), scope);
        ReadClauses(rest, scope);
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

    private Column ReadItem(Part item, Scope scope)
    {
        var last = item.End - 1;
        if (reader.Language == Language.SqlServer && _tokens[item.Start].IsName && _tokens[item.Start + 1].Is("="))
        {
            reader.Expressions.Read(item.From(item.Start + 2), scope);
            return Column.Kept(reader.NameAt(item.Start));
        }

        if (last > item.Start && (_tokens.Word(last - 1) == "as" || IsAlias(last)))
        {
            reader.Expressions.Read(item.Until(_tokens.Word(last - 1) == "as" ? last - 1 : last), scope);
            return Column.Kept(_tokens[last].IsString ? _tokens[last].Value[1..^1] : reader.NameAt(last));
        }

        var name = NameGivenBy(item);
        if (name < 0)
        {
            reader.Expressions.Read(item, scope);
            return Column.Kept("");
        }

        var column = reader.Columns.Read(name, scope);
        name = _tokens.LastOfName(name);
        reader.Expressions.Read(item.From(_tokens.Skip(item.From(name + 1), ")")), scope);
        return column is null || !reader.Catalog.Ends(column)
            ? Column.Kept(reader.NameAt(name))
            : new Column(column.Old, column.New)
            {
                Table = column.Table,
                WriteAlias = () => WriteAlias(name, last, column),
            };
    }

    /// <summary>The position of the column that an item is named after, in brackets or with a cast, or -1.</summary>
    private int NameGivenBy(Part item)
    {
        var first = item.Start;
        while (_tokens[first].Is("("))
        {
            first++;
        }

        var after = _tokens.Skip(item.From(_tokens.LastOfName(first) + 1), ")");
        var isCast =
            _tokens[after].Is("::")
            && _tokens.Find(
                item.From(after + 1),
                i => _tokens[i].Kind == SqlTokenKind.Symbol && _tokens.Word(i) is not ("(" or "[" or "::" or ".")
            ) == item.End;
        var isKeyword = reader.Grammar.IsReserved(_tokens.Word(first)) || Keywords.Operators.Has(_tokens.Word(first));
        return _tokens[first].IsName && !isKeyword && (after == item.End || isCast) ? first : -1;
    }

    private void WriteAlias(int name, int last, Column column)
    {
        var alias = reader.Language == Language.PostgreSql ? column.Old! : _tokens[name].Value;
        reader.Edits.Append(_tokens[last], $" AS {reader.Grammar.Write(alias, _tokens[name])}");
        reader.Edits.UsesOld($"{column.Table}.{column.Old}");
    }

    private bool IsAlias(int i)
    {
        var word = _tokens.Word(i);
        var isKeyword =
            word is "end" or "null" or "isnull" or "notnull" or "precision" or "varying"
            || reader.Grammar.IsReserved(word);
        var isUnit =
            Keywords.Phrases.Has(word)
            && (_tokens.Word(i - 2) == "interval" || _tokens.Word(i - 1) is "time" or "over");
        return _tokens[i].IsName
            && !isKeyword
            && !isUnit
            && _tokens.FollowsValue(i)
            && _tokens.Word(i - 1) is not ("collate" or "over");
    }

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
