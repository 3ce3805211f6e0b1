using System.Runtime.CompilerServices;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>The tokens from one position up to another.</summary>
internal readonly record struct Part(int Start, int End)
{
    public bool IsEmpty => Start >= End;

    public IEnumerable<int> Positions => Enumerable.Range(Start, Math.Max(0, End - Start));

    public Part From(int start) => new(Math.Min(start, End), End);

    public Part Until(int end) => new(Start, end);
}

/// <summary>A definition's tokens, and the ways to walk them without entering brackets.</summary>
internal sealed class Tokens
{
    private static readonly SqlToken Nothing = new(SqlTokenKind.Symbol, "", 0, 0);

    private readonly List<SqlToken> _list;
    private readonly Dictionary<int, int> _closing = [];

    private Tokens(List<SqlToken> list, int body, bool isForeign)
    {
        (_list, Body, IsForeign) = (list, body, isForeign);
        var open = new Stack<int>();
        for (var i = 0; i < list.Count; i++)
        {
            if (list[i].Keyword is "(" or "[")
            {
                open.Push(i);
            }
            else if (list[i].Keyword is ")" or "]" && open.TryPop(out var start))
            {
                _closing[start] = i;
            }
        }
    }

    public Part All => new(0, _list.Count);

    /// <summary>Where a PostgreSQL routine's body starts, which comes after all of its heading here.</summary>
    public int Body { get; }

    /// <summary>Whether it is a routine in a language other than SQL, whose body is one string.</summary>
    public bool IsForeign { get; }

    public SqlToken this[int i] => i >= 0 && i < _list.Count ? _list[i] : Nothing;

    public static Tokens Of(SqlObject subject, Grammar grammar)
    {
        var lexer = grammar.LexerFor(subject.Mode);
        var list = lexer.Read(subject.Text);
        var quoted = list.Skip(1)
            .Where((token, i) => list[i].Is("as") && token is { IsString: true, Value: ['$', ..] });
        if (grammar.Language != Language.PostgreSql || quoted.FirstOrDefault() is not { } body)
        {
            return new Tokens(list, list.Count, isForeign: false);
        }

        if (!list.Skip(1).Where((_, i) => list[i].Is("language")).Any(name => name.Keyword is "sql" or "plpgsql"))
        {
            return new Tokens(list, list.Count, isForeign: true);
        }

        var tag = body.Value.IndexOf('$', 1) + 1;
        list.Remove(body);
        return new Tokens([.. list, .. lexer.Read(subject.Text, body.Start + tag, body.End - tag)], list.Count, false);
    }

    /// <summary>The keyword or symbol at a position. A part of a longer name is neither.</summary>
    public string Word(int i)
    {
        var isPartOfName = this[i - 1].Keyword is "." or "@" || this[i + 1].Keyword == ".";
        return this[i].Kind == SqlTokenKind.Word && isPartOfName ? "" : this[i].Keyword;
    }

    /// <summary>The position after a token, or after the brackets that it opens.</summary>
    public int After(int i) => _closing.GetValueOrDefault(i, i) + 1;

    public Part Inside(int bracket) => new(bracket + 1, _closing.GetValueOrDefault(bracket, bracket + 1));

    /// <summary>The first position outside brackets that passes a test, or the end.</summary>
    public int Find(Part part, Func<int, bool> test)
    {
        var i = part.Start;
        while (i < part.End && !test(i))
        {
            i = After(i);
        }

        return Math.Min(i, part.End);
    }

    public int Find(Part part, params string[] words) => Find(part, i => words.Contains(Word(i)));

    /// <summary>The first position that has none of these words.</summary>
    public int Skip(Part part, params string[] words) => Find(part, i => !words.Contains(Word(i)));

    /// <summary>The items of a list.</summary>
    public List<Part> Items(Part list, string separator = ",")
    {
        var items = new List<Part>();
        while (!list.IsEmpty)
        {
            var end = Find(list, separator);
            items.Add(list.Until(end));
            list = list.From(end + 1);
        }

        return items;
    }

    /// <summary>The position of the last part of a name such as <c>schema.table.column</c>.</summary>
    public int LastOfName(int i)
    {
        while (this[i + 1].Is(".") && this[i + 2].IsName)
        {
            i += 2;
        }

        return i;
    }

    /// <summary>Whether a value has just ended, so that a word here is a keyword or an alias.</summary>
    public bool FollowsValue(int i) =>
        this[i - 1].Kind == SqlTokenKind.Symbol
            ? Word(i - 1) is ")" or "]" || (Word(i - 1) == "*" && !FollowsValue(i - 1))
            : !Keywords.Operators.Has(Word(i - 1)) && Word(i - 1) != "as";

    public bool StartsQuery(int i) =>
        Word(i) is "select" or "with" or "table" or "insert" or "update" or "delete"
            ? Word(i) != "insert" || Word(i + 1) != "("
            : Word(i) == "values" || (Word(i) == "(" && IsQueryInBrackets(i));

    // As in ((SELECT 1) UNION ...), and not as in ((SELECT 1) + 2) or ((SELECT 1) x JOIN ...).
    private bool IsQueryInBrackets(int i)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Word(After(i)) is ")" or "union" or "except" or "intersect" or "order" or "limit" && StartsQuery(i + 1);
    }
}
