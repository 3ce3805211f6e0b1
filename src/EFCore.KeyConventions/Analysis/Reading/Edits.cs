using System.Text;

namespace EFCore.KeyConventions.Analysis.Reading;

/// <summary>The changes to one definition, and the verdict that they add up to.</summary>
internal sealed class Edits
{
    private readonly Dictionary<int, (int End, string Text)> _replacements = [];
    private readonly List<(int Position, string Text)> _insertions = [];
    private readonly List<string> _causes = [];
    private readonly List<string> _oldNames = [];

    public Verdict Verdict { get; set; }

    /// <summary>How many places have been edited or marked so far.</summary>
    public int Count => _replacements.Count + _insertions.Count;

    /// <summary>Edits the text. By itself, that does not change the verdict.</summary>
    public void Replace(SqlToken first, SqlToken last, string text) => _replacements[first.Start] = (last.End, text);

    public void Append(SqlToken token, string text) => _insertions.Add((token.End, text));

    /// <summary>Notes that the old text would break at a name that ends.</summary>
    public void UsesOld(string name) => Note(_oldNames, name, Verdict.Mended);

    /// <summary>Notes that it would break for another reason.</summary>
    public void Breaks(string cause) => Note(_causes, cause, Verdict.Mended);

    /// <summary>Marks a place for a person to decide.</summary>
    public void Review(SqlToken token, string doubt, string? cause = null)
    {
        Append(token, $" /* REVIEW: {doubt.Replace("*/", "* /").Replace("/*", "/ *")} */");
        Note(_causes, cause ?? doubt, Verdict.NeedsReview);
    }

    public List<string> CausesWith(Edits? other)
    {
        List<string> causes = [.. _causes.Union(other?._causes ?? [])];
        return causes.Count > 0 || _oldNames.Count == 0
            ? causes
            : [$"it names {string.Join(", ", _oldNames.Distinct())}"];
    }

    public string Apply(string text)
    {
        var changes = _insertions
            .Distinct()
            .Select(insertion => (Start: insertion.Position, End: insertion.Position, insertion.Text))
            .Concat(_replacements.Select(pair => (Start: pair.Key, pair.Value.End, pair.Value.Text)));
        var result = new StringBuilder();
        var done = 0;
        foreach (var (start, end, replacement) in changes.OrderBy(change => change.Start))
        {
            // An edit inside a longer replacement is dropped.
            if (start >= done)
            {
                result.Append(text, done, start - done).Append(replacement);
                done = end;
            }
        }

        return result.Append(text, done, text.Length - done).ToString();
    }

    private void Note(List<string> list, string entry, Verdict verdict)
    {
        list.Add(entry);
        Verdict = verdict > Verdict ? verdict : Verdict;
    }
}
