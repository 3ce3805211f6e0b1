using System.Text.RegularExpressions;
using Spectre.Console;

namespace EFCore.KeyConventions.Tool;

/// <summary>Standard output and error. Names stay text on them, and passwords stay off them.</summary>
/// <param name="output">Takes the result.</param>
/// <param name="errors">Takes notes and errors.</param>
/// <param name="isScreen">Whether someone is watching the output.</param>
/// <param name="secrets">Texts that may be connection strings.</param>
internal sealed partial class Terminal(TextWriter output, TextWriter errors, bool isScreen, string[] secrets)
{
    public const int Clean = 0;
    public const int HasFindings = 1;
    public const int Error = 2;

    private readonly IAnsiConsole? _screen = isScreen ? ConsoleOn(output) : null;

    public TextWriter Output => output;

    public bool IsScreen => isScreen;

    /// <summary>Writes control characters as escapes, so that a name cannot command the terminal.</summary>
    public static string Printable(string text) => Controls().Replace(text, match => $"\\u{(int)match.Value[0]:x4}");

    /// <summary>Shows that work is going on, if someone is watching.</summary>
    public T WhileShowing<T>(string status, Func<T> work) =>
        isScreen && !Console.IsErrorRedirected ? ConsoleOn(errors).Status().Start(status, _ => work()) : work();

    /// <summary>
    /// Writes a line of the result. On a terminal it has colour, and keeps its indentation where it wraps.
    /// </summary>
    public void Line(string line, Color colour)
    {
        var text = Printable(line);
        var content = text.TrimStart(' ');
        if (_screen is null || content == "")
        {
            output.WriteLine(text);
            return;
        }

        _screen.Write(new Padder(new Text(content, colour), new Padding(text.Length - content.Length, 0, 0, 0)));
    }

    public void Note(string message) =>
        errors.WriteLine(
            Printable(WithoutPasswords(message).ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal))
        );

    public int Fail(string message)
    {
        Note($"error: {message}");
        return Error;
    }

    private static IAnsiConsole ConsoleOn(TextWriter writer)
    {
        var hasColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),

                ColorSystem = hasColour ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
    }

    // A driver may quote any part of a connection string that it cannot read, and in another case.
    private string WithoutPasswords(string message)
    {
        foreach (var match in secrets.SelectMany(secret => Passwords().Matches(secret)))
        {
            // By itself, a very short password would be found in any message.
            var password = match.Groups["value"].Value.Trim();
            message =
                password.Length > 3
                    ? message.Replace(Uri.UnescapeDataString(password), "***", StringComparison.OrdinalIgnoreCase)
                    : message;
            message = message.Replace(
                password.Length > 3 ? password : match.Value,
                "***",
                StringComparison.OrdinalIgnoreCase
            );
        }

        return message;
    }

    [GeneratedRegex(
        """(?:pass\w*|pwd|psw)\s*=\s*(?:"(?<value>[^"]+)"|'(?<value>[^']+)'|(?<value>[^;]+))"""
            + "|://[^:/@]*:(?<value>.+)@",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Passwords();

    [GeneratedRegex(@"[\p{Cc}\u202a-\u202e\u2066-\u2069-[\n\t]]")]
    private static partial Regex Controls();
}
