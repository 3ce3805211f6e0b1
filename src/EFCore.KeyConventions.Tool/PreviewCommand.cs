using System.CommandLine;
using System.Text.Json;
using EFCore.KeyConventions.Migrations.Generating;
using Spectre.Console;

namespace EFCore.KeyConventions.Tool;

internal sealed class PreviewCommand : DatabaseCommand<(List<Change> Changes, string Code)>
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    private readonly Option<string> _format = new("--format")
    {
        Description = "The list's format.",
        DefaultValueFactory = _ => "text",
    };

    public PreviewCommand(Terminal terminal)
        : base(
            "preview",
            "Shows all that the script would change, and the call that gives those names in an app.",
            terminal
        ) => Add(_format.AcceptOnlyFromAmong("text", "json"));

    protected override (List<Change> Changes, string Code) Work(AdoptionPreview preview, ParseResult parsed)
    {
        Notes.AddRange(ReservedNames.WarningsFor(preview));
        return (Changes.Of(preview), ScaffoldedCall.For(preview.Schema, preview.Style));
    }

    protected override int Print((List<Change> Changes, string Code) result, ParseResult parsed)
    {
        var (changes, code) = result;
        if (parsed.GetValue(_format) == "json")
        {
            Terminal.Output.WriteLine(JsonSerializer.Serialize(new { changes, call = code }, Json));
            return Terminal.Clean;
        }

        var width =
            Math.Min(
                changes
                    .Select(change => (change.Kind == "table" ? change.Table : Before(change)).Length)
                    .DefaultIfEmpty()
                    .Max(),
                34
            ) + 2;
        foreach (var table in changes.GroupBy(change => (change.Table, change.NewTable)))
        {
            Terminal.Line(Row(table.Key.Table, table.Key.NewTable, width), Color.Aqua);
            foreach (var change in table.Where(change => change.Kind != "table"))
            {
                Terminal.Line("  " + Row(Before(change), After(change), width), Color.Default);
            }

            Terminal.Output.WriteLine();
        }

        Terminal.Output.WriteLine(changes.Count == 0 ? $"Nothing would change.\n\n{code}" : code);
        return Terminal.Clean;
    }

    private static string Before(Change change) =>
        $"{(change.Kind == "column" ? "" : change.Kind + " ")}{change.Old ?? "(added)"}";

    private static string After(Change change) =>
        change switch
        {
            { New: null } => change.Kind == "column" ? "(removed, with its values)" : "(removed)",
            { Columns: null } => change.New,
            _ => $"{change.New} ({change.Columns})",
        };

    private static string Row(string from, string to, int width) =>
        $"{from.PadRight(width)}  {to}".ReplaceLineEndings(" ").TrimEnd();
}
