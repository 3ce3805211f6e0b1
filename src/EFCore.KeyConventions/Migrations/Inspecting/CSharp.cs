using System.Globalization;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Writes texts as C#, for lines that are pasted into a migration.</summary>
internal static class CSharp
{
    public static string Literal(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    /// <summary>A text of any length as a raw literal, with its lines as they are.</summary>
    public static string Lines(string text)
    {
        // The compiler takes these for line ends too, and an editor would change a lone carriage return.
        if (text.Replace("\r\n", "\n").AsSpan().ContainsAny("\r\u0085\u2028\u2029"))
        {
            return Literal(text);
        }

        var quotes = "\"\"\"";
        while (text.Contains(quotes, StringComparison.Ordinal))
        {
            quotes += '"';
        }

        var lines = text.Split('\n').Select(line => line is "" or "\r" ? line : "    " + line);
        return $"{quotes}\n{string.Join('\n', lines)}\n    {quotes}";
    }

    private static string Escape(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            _ when char.IsControl(c) || c is '\u2028' or '\u2029' => "\\u"
                + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
            _ => c.ToString(),
        };
}
