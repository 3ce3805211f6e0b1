using System.Text;
using EFCore.KeyConventions.Analysis.Reading;

namespace EFCore.KeyConventions.Analysis;

/// <summary>Picks the objects that may break, by their words alone.</summary>
/// <remarks>A script has this rule in SQL. The analyser reads only the objects that it catches.</remarks>
/// <param name="names">An object is caught if it has one of these names, or is the trigger of such a table.</param>
/// <param name="columns">It is also caught if it has one of these, and a word that runs SQL, such as EXECUTE.</param>
internal sealed class WordRule(IEnumerable<string> names, IEnumerable<string>? columns = null)
{
    private readonly ILookup<string, string> _names = ByFirstWord(names);
    private readonly ILookup<string, string> _columns = ByFirstWord(columns ?? []);

    public bool Catches(SqlObject subject)
    {
        var text = Spaced($"{subject.Text} {string.Join(' ', subject.FiredBy.Select(table => table.Name))}");
        var words = text.Split(' ').ToHashSet();
        return HasAny(_names) || (words.Overlaps(DynamicSql.Words) && HasAny(_columns));

        bool HasAny(ILookup<string, string> list) =>
            words.SelectMany(word => list[word]).Any(name => text.Contains(name, StringComparison.Ordinal));
    }

    /// <summary>A text's words in lower case, with one space around each.</summary>
    public static string Spaced(string text)
    {
        var spaced = new StringBuilder(" ", text.Length + 2);
        foreach (var c in text + " ")
        {
            if (char.IsLetterOrDigit(c) || c == '_')
            {
                spaced.Append(char.ToLowerInvariant(c));
            }
            else if (spaced[^1] != ' ')
            {
                spaced.Append(' ');
            }
        }

        return spaced.ToString();
    }

    private static ILookup<string, string> ByFirstWord(IEnumerable<string> names) =>
        names.Select(Spaced).Distinct().ToLookup(name => name.Split(' ')[1]);
}
