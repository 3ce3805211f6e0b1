using System.Globalization;

namespace EFCore.KeyConventions.Analysis;

/// <summary>Splits SQL far enough to tell names from literals. Comments and white space are dropped.</summary>
/// <remarks>The SQL of a model is rewritten with the three lexers that have names, so those never change.</remarks>
internal sealed record SqlLexer
{
    /// <summary>Names in double quotes, and PostgreSQL's kinds of string.</summary>
    public static SqlLexer Standard { get; } = new() { NameQuotes = "\"", HasPostgreSqlStrings = true };

    /// <summary>Names in double quotes, backticks or brackets.</summary>
    public static SqlLexer WithBrackets { get; } = new() { NameQuotes = "\"`[" };

    /// <summary>Names in backticks, and strings in either quotes with backslash escapes.</summary>
    public static SqlLexer WithBackticks { get; } =
        new()
        {
            NameQuotes = "`",
            HasBackslashEscapes = true,
            HasHashComments = true,
        };

    /// <summary>The marks that open a name. Double quotes that are not among them open a string.</summary>
    public required string NameQuotes { get; init; }

    public bool HasBackslashEscapes { get; init; }

    public bool HasHashComments { get; init; }

    /// <summary>Strings between dollar tags, and with escapes after an E.</summary>
    public bool HasPostgreSqlStrings { get; init; }

    public bool NestsComments { get; init; }

    /// <summary>As in MySQL: two dashes need a space after them, and a comment that starts with ! is run.</summary>
    public bool RunsMarkedComments { get; init; }

    public List<SqlToken> Read(string sql) => Read(sql, 0, sql.Length);

    /// <summary>Reads a part of a text. The tokens have their places in the whole.</summary>
    public List<SqlToken> Read(string sql, int start, int end)
    {
        var tokens = new List<SqlToken>();
        for (var i = start; i < end;)
        {
            var rest = sql.AsSpan(i, end - i);
            if (Blank(rest) is > 0 and var blank)
            {
                i += blank;
                continue;
            }

            var (kind, length) = Next(rest, followsDollar: i > start && sql[i - 1] == '$');
            var text = sql.Substring(i, length);
            tokens.Add(new SqlToken(kind, kind == SqlTokenKind.QuotedName ? Unquote(text) : text, i, length));
            i += length;
        }

        return tokens;
    }

    private (SqlTokenKind Kind, int Length) Next(ReadOnlySpan<char> text, bool followsDollar)
    {
        var first = text[0];
        if (
            NameQuotes.Contains(first)
            && Quoted(text, first == '[' ? ']' : first, hasEscapes: false) is > 0 and var name
        )
        {
            return (SqlTokenKind.QuotedName, name);
        }

        if (StringLength(text) is > 0 and var literal)
        {
            return (SqlTokenKind.Literal, literal);
        }

        if (char.IsDigit(first))
        {
            // In $1.title and in the range 1..n, the number ends at the dot.
            var number = text[..Run(text, alsoWith: followsDollar ? '_' : '.')];
            return (SqlTokenKind.Literal, number.IndexOf("..") is > 0 and var range ? range : number.Length);
        }

        return IsWordPart(first)
            ? (SqlTokenKind.Word, Run(text, alsoWith: '$'))
            : (SqlTokenKind.Symbol, text.StartsWith("::") ? 2 : 1);
    }

    private int StringLength(ReadOnlySpan<char> text)
    {
        if (text[0] is '\'' or '"')
        {
            return Quoted(text, text[0], HasBackslashEscapes);
        }

        if (!HasPostgreSqlStrings)
        {
            return 0;
        }

        if (text is ['e' or 'E', '\'', ..])
        {
            return Quoted(text[1..], '\'', hasEscapes: true) is > 0 and var length ? length + 1 : 0;
        }

        var tag = text[0] == '$' ? Run(text[1..], alsoWith: '_') + 2 : 0;
        if (tag == 0 || tag > text.Length || text[tag - 1] != '$')
        {
            return 0;
        }

        return text[tag..].IndexOf(text[..tag]) is >= 0 and var body ? body + (2 * tag) : 0;
    }

    /// <summary>The length of the white space or comment that a text starts with.</summary>
    private int Blank(ReadOnlySpan<char> text)
    {
        if (char.IsWhiteSpace(text[0]))
        {
            return 1;
        }

        var hasDashes = text.StartsWith("--") && (!RunsMarkedComments || text is [_, _] or [_, _, <= ' ', ..]);
        if (hasDashes || (HasHashComments && text[0] == '#'))
        {
            return text.IndexOf('\n') is >= 0 and var end ? end : text.Length;
        }

        if (RunsMarkedComments && (text.StartsWith("/*!") || text.StartsWith("/*M!")))
        {
            var version = text.IndexOf('!') + 1;
            return version + Math.Max(0, text[version..].IndexOfAnyExceptInRange('0', '9'));
        }

        if (RunsMarkedComments && text.StartsWith("*/"))
        {
            return 2;
        }

        return text.StartsWith("/*") ? BlockComment(text) : 0;
    }

    private int BlockComment(ReadOnlySpan<char> text)
    {
        var depth = 1;
        for (var i = 2; i + 1 < text.Length; i++)
        {
            if (text[i..].StartsWith("*/"))
            {
                if (--depth == 0)
                {
                    return i + 2;
                }

                i++;
            }
            else if (NestsComments && text[i..].StartsWith("/*"))
            {
                depth++;
                i++;
            }
        }

        return 0;
    }

    // Inside quotes, the closing one is written twice. Quotes that never close have no length.
    private static int Quoted(ReadOnlySpan<char> text, char closing, bool hasEscapes)
    {
        for (var i = 1; i < text.Length; i++)
        {
            if (
                (hasEscapes && text[i] == '\\') || (text[i] == closing && i + 1 < text.Length && text[i + 1] == closing)
            )
            {
                i++;
            }
            else if (text[i] == closing)
            {
                return i + 1;
            }
        }

        return 0;
    }

    private static string Unquote(string quoted)
    {
        var closing = quoted[^1..];
        return quoted[1..^1].Replace(closing + closing, closing, StringComparison.Ordinal);
    }

    private static int Run(ReadOnlySpan<char> text, char alsoWith)
    {
        var length = 0;
        while (length < text.Length && (IsWordPart(text[length]) || text[length] == alsoWith))
        {
            length++;
        }

        return length;
    }

    private static bool IsWordPart(char c) =>
        char.IsLetterOrDigit(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.ConnectorPunctuation or UnicodeCategory.NonSpacingMark;
}
