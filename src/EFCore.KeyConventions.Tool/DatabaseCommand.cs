using System.CommandLine;

namespace EFCore.KeyConventions.Tool;

/// <summary>A command that reads a database, works out a result, and then prints it.</summary>
internal abstract class DatabaseCommand<TResult> : Command
{
    private readonly SourceOptions _source;
    private readonly StyleOptions _style;

    protected DatabaseCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        _source = new SourceOptions(this);
        _style = new StyleOptions(this);
        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    /// <summary>Lines for standard error, which wait until the work is done.</summary>
    protected List<string> Notes { get; } = [];

    protected abstract TResult Work(AdoptionPreview preview, ParseResult parsed);

    /// <returns>The exit code.</returns>
    protected abstract int Print(TResult result, ParseResult parsed);

    private int Run(ParseResult parsed)
    {
        var style = _style.Read(parsed);
        var source = _source.Read(parsed);
        var result = Terminal.WhileShowing(
            "Reading the database",
            () =>
            {
                var schema = source.Read();
                _source.Filter(parsed).Apply(schema);
                style.Validate(schema);
                using var preview = new AdoptionPreview(source, schema, style);
                Notes.AddRange(schema.Omissions);
                return Work(preview, parsed);
            }
        );
        Notes.ForEach(Terminal.Note);
        return Print(result, parsed);
    }
}
