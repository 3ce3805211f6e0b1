using System.Text;

namespace EFCore.KeyConventions.Analysis;

/// <summary>A table's name that stops a script.</summary>
/// <param name="Name">The table, or any other object whose name ends.</param>
/// <param name="Also">A word that the text must have too. Null if the name is enough.</param>
internal sealed record StopWord(string Name, string? Also);

/// <summary>The blunt rule: an object may break if it has a changed table's name as a word, or is its trigger.</summary>
/// <remarks>
/// A script has this rule in SQL. The analyser reads only the objects that it catches, and so never finds more.
/// </remarks>
internal sealed class WordRule(IEnumerable<StopWord> words)
{
    private readonly ILookup<string, Table> _byFirstWord = words
        .GroupBy(word => Spaced(word.Name))
        .Select(group => new Table(group.Key, [.. group.Select(word => word.Also is null ? null : Spaced(word.Also))]))
        .ToLookup(table => table.Name.Split(' ')[1]);

    public bool Catches(SqlObject subject)
    {
        var text = Spaced($"{subject.Text} {string.Join(' ', subject.FiredBy.Select(table => table.Name))}");

        // A star passes a table's columns on without naming them.
        var showsAll =
            subject.Kind == "view" && subject.Text.Replace("(*)", "", StringComparison.Ordinal).Contains('*');
        return text.Split(' ')
            .Distinct()
            .SelectMany(word => _byFirstWord[word])
            .Any(table => Has(table.Name) && table.Also.Exists(also => also is null || showsAll || Has(also)));

        bool Has(string words) => text.Contains(words, StringComparison.Ordinal);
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

    private sealed record Table(string Name, List<string?> Also);
}
