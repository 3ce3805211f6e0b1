using System.CommandLine;
using System.Text;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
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
        var (findings, found, _) = trial.Inspect();
        var repairs = parsed.GetValue(_mend) ? found : new Repairs([], found.Cleared);
        if (!isDown)
        {
            Notes.AddRange(trial.Warnings);
            Notes.AddRange(
                accepted
                    .Except(found.Acceptable)
                    .Select(name => $"warning: --accept was given '{name}', but nothing of that name stops the script.")
            );
            Notes.AddRange(
                findings
                    .Where(finding => finding.Rule == ConventionRule.DatabaseDynamicSql)
                    .Select(finding => $"notice: {finding.Message}")
            );
            NoteStops(findings, found.Broken.Except(accepted).Except(repairs.Broken.Except(repairs.ForReview)));
            NoteUnfilledColumns(trial, operations);
        }

        return Write(
            trial,
            trial.Commands([Marks.Note(Marks.Accept, accepted), .. repairs.Around(operations, isDown)], isDown)
        );
    }

    private void NoteStops(List<ConventionFinding> findings, IEnumerable<string> dependents)
    {
        var others = findings.Where(finding =>
            finding.Severity == FindingSeverity.Error && finding.Rule != ConventionRule.DatabaseDependent
        );
        Notes.AddRange(others.Select(finding => $"The script will stop. {finding.Message}"));
        if (string.Join(", ", dependents) is { Length: > 0 } names)
        {
            Notes.Add($"The script will stop at {names}. See why with check, then use --mend or --accept.");
        }
    }

    private void NoteUnfilledColumns(Trial trial, IReadOnlyList<MigrationOperation> operations)
    {
        if (
            operations.OfType<AddColumnOperation>().Any()
            && trial.Style.Conventions.HasFlag(Convention.AuditColumns)
            && !trial.Style.HasTriggers
        )
        {
            Notes.Add(
                "Nothing will fill the audit columns unless the app uses the library. Use --triggers, or --without AuditColumns."
            );
        }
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
        if (result == "")
        {
            Terminal.Note(
                "Nothing would change, so the script is empty. The way back can be written only before adoption."
            );
        }

        Terminal.Output.Write(Terminal.IsScreen ? Terminal.Printable(result.ReplaceLineEndings("\n")) : result);
        return Terminal.Clean;
    }
}
