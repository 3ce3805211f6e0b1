using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>Recognises routines that run a text as SQL.</summary>
internal static class DynamicSql
{
    private static readonly WordSet Runners = new("sp_executesql dblink dblink_exec query_to_xml ts_stat crosstab");

    /// <summary>A routine that runs a text has one of these words.</summary>
    public static IReadOnlyList<string> Words { get; } = ["exec", "execute", "prepare", .. Runners.Entries];

    /// <summary>A quick test, which spares most routines the lexer.</summary>
    public static bool MayBeIn(string text) =>
        Words.Any(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static bool IsIn(Tokens tokens, Grammar grammar) => tokens.IsForeign || Texts(tokens, grammar).Any();

    public static bool IsBuiltFromPieces(Tokens tokens, Grammar grammar) =>
        Texts(tokens, grammar).Any(i => !tokens[i].IsString || tokens[i + 1].Keyword is "|" or "+");

    /// <summary>Where each expression starts that gives such a text.</summary>
    private static IEnumerable<int> Texts(Tokens tokens, Grammar grammar)
    {
        foreach (var i in tokens.All.Positions)
        {
            var start = (grammar.Language, tokens.Word(i)) switch
            {
                (Language.PostgreSql, "execute") when tokens.Word(i + 1) is not ("function" or "procedure" or "on") => i
                    + 1,
                (Language.MySql, "execute") when tokens.Word(i + 1) == "immediate" => i + 2,
                (Language.MySql, "prepare") when tokens.Word(i + 2) == "from" => i + 3,
                (Language.SqlServer, "exec" or "execute") when tokens[i + 1].Is("(") => i + 2,
                _ when Runners.Has(tokens[i].Keyword) => tokens[i + 1].Is("(") ? i + 2 : i + 1,
                _ => -1,
            };
            if (start >= 0)
            {
                yield return tokens.Word(start) == "n" && tokens[start + 1].IsString ? start + 1 : start;
            }
        }
    }
}
