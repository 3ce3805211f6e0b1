using System.Text.RegularExpressions;
using EFCore.KeyConventions.Diagnostics;
using EFCore.KeyConventions.Tool.Models;

namespace EFCore.KeyConventions.Tool;

/// <summary>Words the warnings and findings on a model for the tool: tables in place of entities, and flags as remedies.</summary>
internal sealed partial class ModelWording(ModelNames names)
{
    private const string ExemptFromJoins = "If a pair may repeat, use --exempt <table>:JoinTables.";
    private const string ExemptFromAudit = "Rename that column, or use --exempt <table>:AuditColumns.";
    private const string ExemptFromNames = "Rename one of the two first, or use --exempt or --keep-name.";

    public string Of(WarningData warning)
    {
        var id = warning.EventId;
        var remedy =
            id == KeyConventionsEventId.JoinKeyRemoved
                ? "The script drops that column. To keep it, use --exempt <table>:JoinTables."
            : id == KeyConventionsEventId.JoinPairMadeUnique ? ExemptFromJoins
            : id == KeyConventionsEventId.AuditColumnSkipped ? ExemptFromAudit
            : id == KeyConventionsEventId.AuditLookAlike ? "To add no others beside them, use --without AuditColumns."
            : id.Id <= KeyConventionsEventId.ObjectNameTaken.Id ? ExemptFromNames
            : "";
        return $"warning: {WithTables(warning.Cause)} {remedy}".TrimEnd();
    }

    public ConventionFinding Of(ConventionFinding finding) =>
        ConventionRule.OnModel.Contains(finding.Rule)
            ? new(finding.Rule, finding.Table, finding.Column, WithTables(finding.Cause), RemedyFor(finding))
            {
                MendedBy = finding.MendedBy,
                NewName = finding.NewName,
            }
            : finding;

    private string RemedyFor(ConventionFinding finding)
    {
        if (finding.Obstacle is not null)
        {
            return $"{WithTables(finding.Obstacle)} {(finding.Rule == ConventionRule.AuditColumns ? ExemptFromAudit : ExemptFromNames)}";
        }

        return finding.Rule switch
        {
            ConventionRule.JoinDuplicates => $"{Adopt(Convention.JoinTables)} {ExemptFromJoins}",
            ConventionRule.NoPrimaryKey => "Give the table a primary key.",
            ConventionRule.MissingForeignKey => "Add the foreign key, or rename the column.",
            ConventionRule.NaturalKey => "If those values never change, consider making them the primary key.",
            ConventionRule.EmptyTextKey => "Add a check constraint on it.",
            ConventionRule.AuditLookAlike => "To add no others beside it, use --without AuditColumns.",
            ConventionRule.ReservedWord when finding.Column is null =>
                "Use --keep-reserved-words-plural, or rename the table.",
            ConventionRule.NoiseWord when finding.Column is null => "Use --strip-prefix, or rename the table.",
            _ when ConventionRule.ConventionOf(finding.Rule) is not Convention.None and var convention => Adopt(
                convention
            ),
            _ => "Rename the column.",
        };
    }

    private static string Adopt(Convention convention) => $"Adopt {convention} with script.";

    private string WithTables(string text) =>
        Entity()
            .Replace(text, match =>
                names.InDatabase(match.Groups[1].Value, match.Groups[2].Success ? match.Groups[2].Value : null)
                ?? match.Value
            );

    // EF shows the class of an entity that has none of its own beside its name.
    [GeneratedRegex(@"(\w+) \(Dictionary<string, object>\)(?:\.(\w+))?")]
    private static partial Regex Entity();
}
