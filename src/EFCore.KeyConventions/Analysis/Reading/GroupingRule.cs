namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>
/// PostgreSQL lets a query that groups by a table's key show that table's other columns. A view has no key.
/// </summary>
internal sealed class GroupingRule(Reader reader, Scope scope)
{
    private static readonly string[] Aggregates = ["count", "sum", "min", "max", "avg", "every", "bool_and", "bool_or"];

    private readonly Tokens _tokens = reader.Tokens;

    /// <param name="list">The query's list.</param>
    /// <param name="clauses">Its clauses from WHERE on.</param>
    public void Apply(Part list, Part clauses)
    {
        if (reader.Language != Language.PostgreSql)
        {
            return;
        }

        var start = _tokens.Find(clauses, "group") + 2;
        var terms = clauses.From(start).Until(_tokens.Find(clauses.From(start), reader.Clauses.StartsAt));
        var items = _tokens.Items(list);
        var grouped = _tokens.Items(terms).SelectMany(term => ColumnsIn(ItemMeantBy(term, items))).ToHashSet();
        foreach (var (source, _) in ColumnsIn(list).Concat(ColumnsIn(clauses.From(terms.End))).Except(grouped))
        {
            reader.Tables.Needs(source.Table, "GROUP BY the key alone");
        }
    }

    // A term may be an item's number or its alias.
    private Part ItemMeantBy(Part term, List<Part> items)
    {
        if (term.End != term.Start + 1)
        {
            return term;
        }

        if (int.TryParse(_tokens[term.Start].Value, out var number) && number > 0 && number <= items.Count)
        {
            return items[number - 1];
        }

        var aliased = items.FindAll(item => reader.NameAt(item.End - 1) == reader.NameAt(term.Start));
        return aliased is [var only] && !ColumnsIn(term).Any() ? only : term;
    }

    /// <summary>The columns that stand outside aggregates.</summary>
    private IEnumerable<Binding> ColumnsIn(Part part)
    {
        for (var i = part.Start; i < part.End; i++)
        {
            var word = _tokens.Word(i);
            if (
                _tokens[i + 1].Is("(")
                && (Aggregates.Contains(word) || word == "filter" || word.EndsWith("_agg", StringComparison.Ordinal))
            )
            {
                i = _tokens.After(i + 1) - 1;
                continue;
            }

            var isStar = word == "*" && _tokens[i - 1].Keyword is "." or "," or "select";
            if ((!_tokens[i].IsName && !isStar) || _tokens[i + 1].Keyword is "." or "(" || _tokens.Word(i - 1) == "as")
            {
                continue;
            }

            var (name, qualifier) = (reader.NameAt(i), _tokens[i - 1].Is(".") ? reader.NameAt(i - 2) : null);
            foreach (var binding in scope.Own(column => column.Old is not null && (isStar || column.Old == name)))
            {
                if (qualifier is null || binding.Source.Name == qualifier)
                {
                    yield return binding;
                }
            }
        }
    }
}
