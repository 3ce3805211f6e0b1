using System.CommandLine;
using System.Text;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Tool;

internal sealed class ScriptCommand : DatabaseCommand<string>
{
    private readonly Option<bool> _down = new("--down")
    {
        Description = "The way back. Write it before you adopt, while the old names are there.",
    };

    private readonly Option<bool> _mend = new("--mend")
    {
        Description = "Also replaces the views, triggers and routines that would break.",
    };

    private readonly Option<string[]> _accept = new("--accept")
    {
        Description = "Lets this object pass the check. With --mend, its text is applied although it needs review.",
        HelpName = "name",
    };

    private readonly List<string> _notes = [];

    public ScriptCommand(Terminal terminal)
        : base("script", "Writes the SQL that adopts the style, with its checks.", terminal) =>
        Array.ForEach<Option>([_down, _mend, _accept], Add);

    protected override string Work(Trial trial, ParseResult parsed)
    {
        var (isDown, accepted) = (parsed.GetValue(_down), parsed.GetValue(_accept) ?? []);
        var operations = trial.Operations(isDown);
        if (operations.Count == 0)
        {
            return "";
        }

        // A script's own rule is blunt, so it is told what the analyser has cleared.
        var found = trial.Inspect().Repairs;
        var repairs = parsed.GetValue(_mend) ? found : new Repairs([], found.Cleared);
        var waiting = found.Broken.Except(accepted).Except(repairs.Broken.Except(repairs.ForReview)).ToList();
        if (waiting.Count > 0 && !isDown)
        {
            _notes.Add(
                $"The script will stop at {string.Join(", ", waiting)}. See why with check, then use --mend or --accept."
            );
        }

        return Write(
            trial,
            trial.Commands([Marks.Note(Marks.Accept, accepted), .. repairs.Around(operations, isDown)], isDown)
        );
    }

    private static string Write(Trial trial, IReadOnlyList<MigrationCommand> commands)
    {
        // SQL Server gets one batch, so that a stop ends all of it.
        var sql = trial.Styled.GetService<ISqlGenerationHelper>();
        var script = new StringBuilder();
        var isInTransaction = false;
        foreach (var command in commands)
        {
            if (isInTransaction == command.TransactionSuppressed)
            {
                script.AppendLine(isInTransaction ? sql.CommitTransactionStatement : sql.StartTransactionStatement);
                isInTransaction = !isInTransaction;
            }

            script.AppendLine(command.CommandText);
        }

        return script.AppendLine(isInTransaction ? sql.CommitTransactionStatement : "").ToString();
    }

    // In a file, a name must stay exactly as it is.
    protected override int Print(string result, ParseResult parsed)
    {
        _notes.ForEach(Terminal.Note);
        if (result == "")
        {
            Terminal.Note(
                "Nothing would change, so the script is empty. The way back can be written only before adoption."
            );
        }

        Console.Write(Console.IsOutputRedirected ? result : Terminal.Printable(result.ReplaceLineEndings("\n")));
        return Terminal.Clean;
    }
}
