using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Cuts a routine's body into statements, and reads the kinds that it knows. Any other stays unread.</summary>
/// <param name="reader">The pass.</param>
/// <param name="results">How the rows of a query that stands by itself are used.</param>
internal sealed class StatementReader(Reader reader, ResultUse results)
{
    private static readonly WordSet Separators = new("; begin then else loop do repeat");

    private static readonly WordSet BlockWords = new("end exception not atomic : < >");

    private static readonly WordSet ReturnOfOwnRow = new("return new old null coalesce ( , )");

    // Each of these is followed only by values.
    private static readonly WordSet ControlStatements = new(
        """
        assert call case close commit continue declare elseif elsif exec execute exit fetch foreach get if iterate leave
        move open prepare print raise raiserror resignal return rollback set signal start throw until when while
        """
    );

    // SQL Server needs no semicolons, so a statement ends where the next begins.
    private static readonly WordSet SqlServerStatements = new(
        """
        alter begin break close commit continue create deallocate declare delete drop exec execute fetch goto if insert
        merge open print raiserror return rollback select set throw truncate update waitfor while
        """
    );

    private readonly Tokens _tokens = reader.Tokens;
    private int _blocks;

    public void Read(Part body)
    {
        for (var i = body.Start; i < body.End;)
        {
            i = Math.Max(i + 1, ReadNext(body.From(i)));
        }
    }

    /// <returns>The position after what was read.</returns>
    private int ReadNext(Part rest)
    {
        var i = rest.Start;
        var (word, next) = (_tokens.Word(i), _tokens[i + 1].Keyword);
        var isAssignment = next is "=" or "." or "[" || (next == ":" && _tokens[i + 2].Is("="));
        _blocks += word == "begin" ? 1 : 0;
        if (Separators.Has(word) || BlockWords.Has(word) || (!isAssignment && next is ":" or ">"))
        {
            // It is a label if it is none of those words.
            return i + 1;
        }

        return word switch
        {
            // As in PL/pgSQL's #variable_conflict use_column.
            "#" => i + 3,
            _ when isAssignment => ReadControl(rest),
            "declare" when reader.Language != Language.SqlServer => ReadDeclarations(rest.From(i + 1)),
            "for" when _tokens.Word(i + 2) is "in" or "," => ReadLoop(rest),
            "truncate" => ReadTruncate(rest.Until(EndOfSql(rest))),
            _ when word is "(" or "values" || StartsQuery(i) => ReadQuery(rest.Until(EndOfSql(rest))),
            _ when ControlStatements.Has(word) && next != "constraints" => ReadControl(rest),
            _ => EndOfSql(rest),
        };
    }

    private int ReadDeclarations(Part rest)
    {
        var isMySql = reader.Language == Language.MySql;
        if (isMySql && _tokens.Word(rest.Start + 1) == "handler")
        {
            // As in EXIT HANDLER FOR NOT FOUND, SQLSTATE '23000'. A statement follows.
            var afterCondition = rest.Start + 3;
            do
            {
                afterCondition = _tokens.Skip(rest.From(afterCondition), ",", "not", "sqlstate", "value") + 1;
            } while (afterCondition < rest.End && _tokens[afterCondition].Is(","));
            return afterCondition;
        }

        var end = _tokens.Find(rest, isMySql ? ";" : "begin");
        foreach (var item in _tokens.Items(rest.Until(end), ";"))
        {
            var declaration = item.From(_tokens.Skip(item, "declare"));
            new DeclarationReader(reader).ReadDeclaration(declaration, isEverywhere: _blocks <= (isMySql ? 1 : 0));
        }

        return end;
    }

    private int ReadQuery(Part statement)
    {
        // After FOR it is a cursor's query, which may be fetched into a record.
        var use = _tokens.Word(statement.Start - 1) == "for" ? ResultUse.ByName : results;
        var isPerform = _tokens.Word(statement.Start) == "perform";
        reader.Queries.Read(statement, reader.Root, isPerform ? ResultUse.Ignored : use);
        return statement.End;
    }

    private int ReadLoop(Part rest)
    {
        var source = rest.Until(_tokens.Find(rest, "loop", "do")).From(_tokens.Find(rest, "in") + 1);
        var variable = new Variable(IsParameter: false, IsEverywhere: false, IsRecord: true);
        reader.Variables.TryAdd(reader.Declare(rest.Start + 1), variable);
        reader.Expressions.Read(new Part(rest.Start + 1, source.Start), reader.Root);
        if (_tokens.StartsQuery(_tokens[source.Start].Is("(") ? source.Start + 1 : source.Start))
        {
            reader.Queries.Read(source, reader.Root, ResultUse.ByName);
        }
        else
        {
            reader.Expressions.Read(source, reader.Root);
        }

        return source.End;
    }

    private int ReadTruncate(Part statement)
    {
        foreach (var item in _tokens.Items(statement.From(statement.Start + 1)))
        {
            var source = reader.Tables.Read(_tokens.Skip(item, "table", "only", "#"), reader.Root);
            reader.Tables.NeedsTable(source.Table, "TRUNCATE");
        }

        return statement.End;
    }

    // A condition, an assignment, or another statement of the routine's own language.
    private int ReadControl(Part rest)
    {
        var part = rest.Until(FindOutsideCase(rest, EndsControl));
        if (_tokens.Word(part.Start) == "return" && reader.Subject.FiredBy.Count > 0)
        {
            // A trigger function returns a row of its table. Only NEW and OLD are sure to change with that table.
            if (part.Positions.All(i => ReturnOfOwnRow.Has(_tokens.Word(i))))
            {
                reader.MarkAsRead(part);
                return part.End;
            }

            reader.ReviewForm(part.Start, reader.Tables.Firing);
        }

        reader.Expressions.Read(part, reader.Root);
        return part.End;
    }

    private bool StartsQuery(int i) =>
        _tokens.Word(i) switch
        {
            "select" => true,
            "perform" => reader.Language == Language.PostgreSql,
            "with" => _tokens.Word(i + 1) == "recursive" || _tokens.Word(i + 2) is "as" or "(",
            _ => reader.Writes.StartsAt(i),
        };

    private int EndOfSql(Part rest)
    {
        if (reader.Language != Language.SqlServer || _tokens.Word(rest.Start) == "merge")
        {
            return _tokens.Find(rest, ";");
        }

        var verb = _tokens.Word(rest.Start);
        return FindOutsideCase(rest, StartsNext);

        bool StartsNext(int i)
        {
            var word = _tokens.Word(i);
            var continuesVerb = verb switch
            {
                "with" => word is "select" or "insert" or "update" or "delete" or "merge",
                "insert" => word is "select" or "values" or "exec" or "execute",
                "update" => word == "set",
                "drop" => word == "if",
                _ => false,
            };
            if (continuesVerb)
            {
                verb = verb == "with" ? word : "";
                return false;
            }

            var continuesClause = _tokens.Word(i - 1) is "union" or "all" or "except" or "intersect" or "for" or "rows";
            return word is "else" or "end" || (SqlServerStatements.Has(word) && !continuesClause && verb != "merge");
        }
    }

    private bool EndsControl(int i)
    {
        var word = _tokens.Word(i);
        var isCall = word is "repeat" or "update" && _tokens[i + 1].Is("(");
        var isStatement = reader.Language == Language.SqlServer && SqlServerStatements.Has(word);
        return !isCall && (Separators.Has(word) || isStatement || StartsQuery(i));
    }

    /// <summary>The end of a statement: a semicolon, or a word that passes a test and is not in a CASE expression.</summary>
    private int FindOutsideCase(Part rest, Func<int, bool> test)
    {
        var depth = 0;
        for (var i = rest.Start + 1; i < rest.End; i = _tokens.After(i))
        {
            var word = _tokens.Word(i);
            if (word == ";" || (depth == 0 && test(i)))
            {
                return i;
            }

            depth += word == "case" ? 1 : 0;
            depth -= word == "end" && depth > 0 ? 1 : 0;
        }

        return rest.End;
    }
}
