using System.CommandLine;
using System.Text;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;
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

    protected override string Work(AdoptionPreview preview, ParseResult parsed)
    {
        var (isDown, accepted) = (parsed.GetValue(_down), parsed.GetValue(_accept) ?? []);
        var operations = preview.Operations(isDown);
        if (operations.Count == 0)
        {
            return "";
        }

        var inspected = preview.Inspect();
        var (findings, found, _) = inspected;
        var repairs = parsed.GetValue(_mend) ? found : Repairs.None;
        var unmended = found.Broken.Except(accepted).Except(repairs.Broken.Except(repairs.ForReview)).ToList();
        if (!isDown)
        {
            Notes.AddRange(preview.Warnings);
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
            NoteStops(findings, unmended);
            NoteUnfilledColumns(preview, operations);
        }

        // The script's guard looks for repeated pairs each time that it runs.
        var stops = inspected.Obstacles.FindAll(obstacle =>
            obstacle.Problem == Problem.Dependent
                ? unmended.Contains(obstacle.Name)
                : obstacle.Stops
                    && obstacle.Problem != Problem.Duplicates
                    && !(obstacle.CanBeAccepted && accepted.Contains(obstacle.Name))
        );
        var stop = isDown || stops.Count == 0 ? null : ToolWording.Instance.Stop(stops);
        return Write(
            preview,
            preview.WriterFor(
                [
                    MigrationAnnotations.Standalone(
                        MigrationAnnotations.Accept,
                        SeenObjects(preview).Union(accepted).ToArray()
                    ),
                    .. repairs.Around(operations, isDown),
                ],
                isDown,
                stop
            )
        );
    }

    /// <summary>The objects that the guard would otherwise take for new ones, in either direction.</summary>
    private static string[] SeenObjects(AdoptionPreview preview)
    {
        var (inspector, session) = (preview.Inspector, preview.Session);
        var tables = inspector
            .Changes.Tables.SelectMany(table => new[] { table.Old.Name, table.New?.Name })
            .OfType<string>()
            .ToList();
        var objects = inspector
            .WhileReadingAsync(session, () => inspector.ReadDependentsAsync(session))
            .GetAwaiter()
            .GetResult();
        var seen =
            from dependent in objects
            let text = dependent.Definition.Text + string.Concat(dependent.Definition.FiredBy)
            where tables.Exists(name => text.Contains(name, StringComparison.OrdinalIgnoreCase))
            select dependent.Definition.Name + dependent.Place;
        return [.. seen, .. inspector.Changes.ViewsAfter.Select(view => view.Name)];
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

    private void NoteUnfilledColumns(AdoptionPreview preview, IReadOnlyList<MigrationOperation> operations)
    {
        if (
            operations.OfType<AddColumnOperation>().Any()
            && preview.Style.Conventions.HasFlag(Convention.AuditColumns)
            && !preview.Style.HasTriggers
        )
        {
            var triggers = preview.Inspector.Provider.Database.SupportsAuditTriggers ? "--triggers, or " : "";
            Notes.Add(
                $"Nothing will fill the audit columns unless the app uses the library. Use {triggers}--without AuditColumns."
            );
        }
    }

    private static string Write(AdoptionPreview preview, MigrationWriter writer)
    {
        // SQL Server gets one batch, so that a stop ends all of it.
        var sql = preview.Styled.GetService<ISqlGenerationHelper>();
        var script = new StringBuilder(writer.Heading);
        var isInTransaction = false;
        foreach (var command in writer.Commands())
        {
            if (isInTransaction == command.TransactionSuppressed && !preview.Styled.Database.IsMySql())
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
