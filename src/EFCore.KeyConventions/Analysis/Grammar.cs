namespace EFCore.KeyConventions.Analysis;

internal enum Language
{
    PostgreSql,
    MySql,
    Sqlite,
    SqlServer,
}

/// <summary>How one server reads names.</summary>
/// <param name="Language">Its kind of SQL.</param>
/// <param name="Quote">Quotes a name.</param>
/// <param name="IsReserved">Whether a bare word cannot be a name.</param>
internal sealed record Grammar(Language Language, Func<string, string> Quote, Func<string, bool> IsReserved)
{
    /// <summary>The longest name that MySQL allows for a subquery's column.</summary>
    public const int LongestAlias = 64;

    public StringComparer TableNames { get; init; } =
        Language is Language.PostgreSql or Language.MySql ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public StringComparer ColumnNames { get; init; } =
        Language is Language.PostgreSql ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>Whether the database itself writes a plain rename into its views and triggers.</summary>
    public bool CarriesRenames => Language == Language.Sqlite;

    /// <param name="mode">The <c>sql_mode</c> that a MySQL object was created under.</param>
    public SqlLexer LexerFor(string? mode = null)
    {
        var modes = (mode ?? "").Split(',');
        return Language switch
        {
            Language.PostgreSql => SqlLexer.Standard with { NestsComments = true },
            Language.SqlServer => SqlLexer.WithBrackets with { NestsComments = true },
            Language.Sqlite => SqlLexer.WithBrackets,
            _ => SqlLexer.WithBackticks with
            {
                NameQuotes = modes.Contains("ANSI_QUOTES") ? "`\"" : "`",
                HasBackslashEscapes = !modes.Contains("NO_BACKSLASH_ESCAPES"),
                RunsMarkedComments = true,
            },
        };
    }

    /// <summary>The name that a token stands for. PostgreSQL reads a bare one in lower case.</summary>
    public string NameOf(SqlToken token) =>
        Language == Language.PostgreSql && token.Kind == SqlTokenKind.Word
            ? string.Concat(token.Value.Select(c => char.IsAsciiLetterUpper(c) ? char.ToLowerInvariant(c) : c))
            : token.Value;

    /// <summary>A name in place of a token: bare if that was and this can be, and otherwise quoted.</summary>
    public string Write(string name, SqlToken like) =>
        like.Kind == SqlTokenKind.Word && CanBeBare(name) ? name : Quote(name);

    private bool CanBeBare(string name) =>
        !char.IsAsciiDigit(name[0])
        && name.All(c => c == '_' || char.IsAsciiLetterOrDigit(c))
        && !(Language == Language.PostgreSql && name.Any(char.IsAsciiLetterUpper))
        && !IsReserved(name)
        && !Keywords.IsSyntax(name.ToLowerInvariant());
}
