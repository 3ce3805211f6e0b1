using System.CommandLine;
using EFCore.KeyConventions.Checking;
using Spectre.Console;

namespace EFCore.KeyConventions.Tool;

internal sealed class CheckCommand : DatabaseCommand<ConventionReport>
{
    private readonly Option<string> _format = new("--format")
    {
        Description = "The report's format.",
        DefaultValueFactory = _ => "text",
    };
    private readonly Option<string?> _baseline = new("--baseline")
    {
        Description = "Reports only what this file does not list.",
        HelpName = "file",
    };
    private readonly Option<string?> _writeBaseline = new("--write-baseline")
    {
        Description = "Lists all of today's findings in this file.",
        HelpName = "file",
    };

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Reports where the database departs from the style, and what would stop its adoption.",
            terminal
        )
    {
        _format.AcceptOnlyFromAmong("text", "json", "markdown");
        Array.ForEach<Option>([_format, _baseline, _writeBaseline], Add);
    }

    protected override ConventionReport Work(AdoptionPreview preview, ParseResult parsed)
    {
        // That rule is about how an app reads its times.
        var settings = new CheckBuilder().Disable(ConventionRule.AuditLocalTime);
        if (parsed.GetValue(_baseline) is { } path)
        {
            settings.Baseline(
                File.Exists(path)
                    ? path
                    : throw new FileNotFoundException(
                        $"The baseline '{path}' does not exist. Write it with --write-baseline."
                    )
            );
        }

        Notes.AddRange(ReservedNames.WarningsFor(preview));
        var style = preview.Plain.CheckKeyConventions();
        var (live, repairs, _) = preview.Inspect();
        return style.With(style.Findings.Concat(live).Select(preview.ModelWording.Of), settings, repairs);
    }

    protected override int Print(ConventionReport result, ParseResult parsed)
    {
        if (parsed.GetValue(_writeBaseline) is { } path)
        {
            return WriteBaseline(result, path);
        }

        switch (parsed.GetValue(_format))
        {
            case "json":
                Terminal.Output.WriteLine(result.ToJson());
                break;
            case "markdown":
                Terminal.Output.Write(Terminal.Printable(result.ToMarkdown()));
                break;
            default:
                PrintText(
                    new ReportText(result, _ => "see the new names with preview, and get the SQL with script.")
                        .Write()
                        .ReplaceLineEndings("\n")
                );
                break;
        }

        return result.Findings.All(finding => finding.Severity == FindingSeverity.Notice)
            ? Terminal.Clean
            : Terminal.HasFindings;
    }

    // A mistyped path must not overwrite another file, such as the database.
    private int WriteBaseline(ConventionReport report, string path)
    {
        if (File.Exists(path) && File.ReadLines(path).FirstOrDefault() is { } first && !first.StartsWith('#'))
        {
            return Terminal.Fail(
                $"'{path}' is there already, and does not start as a baseline does. Delete it, or choose another file."
            );
        }

        File.WriteAllText(path, report.ToBaseline());
        Terminal.Note($"Wrote the baseline {path}.");
        return Terminal.Clean;
    }

    private void PrintText(string text)
    {
        foreach (var line in text.TrimEnd().Split('\n'))
        {
            var colour = line.Split(' ') switch
            {
                ["", "", "error", ..] => Color.Red,
                ["", "", "warning", ..] => Color.Yellow,
                ["Next:", ..] => Color.Green,
                _ => Color.Default,
            };

            Terminal.Line(line, colour);
        }
    }
}
