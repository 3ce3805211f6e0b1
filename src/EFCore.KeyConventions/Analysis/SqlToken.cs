namespace EFCore.KeyConventions.Analysis;

internal enum SqlTokenKind
{
    Word,
    QuotedName,
    Literal,
    Symbol,
}

/// <summary>
/// A token and its place. The value of a quoted name is the name itself; any other value is the text as written.
/// </summary>
internal sealed record SqlToken(SqlTokenKind Kind, string Value, int Start, int Length)
{
    public bool IsName => Kind is SqlTokenKind.Word or SqlTokenKind.QuotedName;

    public bool IsString => Kind == SqlTokenKind.Literal && !char.IsDigit(Value[0]);

    public int End => Start + Length;

    /// <summary>A keyword or symbol in lower case. It is empty for quoted names and literals.</summary>
    public string Keyword => field ??= Kind is SqlTokenKind.Word or SqlTokenKind.Symbol ? Value.ToLowerInvariant() : "";

    /// <summary>A string without its quotes, or else the value.</summary>
    public string Content
    {
        get
        {
            if (!IsString)
            {
                return Value;
            }

            var quotes = Value[0] == '$' ? Value.IndexOf('$', 1) + 1 : 1;
            return Value[(Value[0] is 'e' or 'E' ? 2 : quotes)..^quotes].Replace("''", "'", StringComparison.Ordinal);
        }
    }

    public bool Is(string text) =>
        Kind is SqlTokenKind.Word or SqlTokenKind.Symbol && Value.Equals(text, StringComparison.OrdinalIgnoreCase);
}
