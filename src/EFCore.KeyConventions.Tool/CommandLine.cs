using System.CommandLine;

namespace EFCore.KeyConventions.Tool;

/// <summary>Runs one command, and turns whatever goes wrong into one line.</summary>
internal static class CommandLine
{
    /// <returns>The exit code.</returns>
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command(
            "keyconventions",
            "Tries the style of EFCore.KeyConventions on a database. It only reads."
        )
        {
            new CheckCommand(terminal),
            new PreviewCommand(terminal),
            new ScriptCommand(terminal),
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
        };

        var parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
        {
            var cause = parsed.UnmatchedTokens is [var token, ..]
                ? $"'{token}' is not a command, an option or its value."
                : parsed.Errors[0].Message;
            return terminal.Fail($"{cause} See --help.");
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error)
        {
            // Four drivers and EF throw many kinds of exception, and a user is to see a stack trace for none.
            var inner = error.GetBaseException();
            var message = error.Message.Contains(inner.Message, StringComparison.Ordinal)
                ? error.Message
                : $"{error.Message.TrimEnd('.')}: {inner.Message}";
            return terminal.Fail(message);
        }
    }
}
