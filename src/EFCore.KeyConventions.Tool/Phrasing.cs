using System.Text.RegularExpressions;
using EFCore.KeyConventions.Tool.Models;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Tool;

/// <summary>Puts the library's words in those of the tool: tables for classes, and flags for calls.</summary>
internal sealed partial class Phrasing(ModelNames names)
{
    private const string ExemptFromJoins = "If a pair may repeat, use --exempt <table>:JoinTables.";
    private const string ExemptFromAudit = "Rename that column, or use --exempt <table>:AuditColumns.";
    private const string ExemptFromNames = "Rename one of the two first, or use --exempt or --keep-name.";

    public static bool IsLibrarys(EventId id) => id.Id / 1000 == KeyConventionsEventId.TableNameTaken.Id / 1000;

    public string Of(EventData warning)
    {
        var id = warning.EventId;
        var remedy =
            id == KeyConventionsEventId.JoinKeyRemoved ? "To keep it, use --exempt <table>:JoinTables."
            : id == KeyConventionsEventId.JoinPairMadeUnique ? ExemptFromJoins
            : id == KeyConventionsEventId.AuditColumnSkipped ? ExemptFromAudit
            : id == KeyConventionsEventId.AuditLookAlike ? "To add no others beside them, use --without AuditColumns."
            : id.Id <= KeyConventionsEventId.ObjectNameTaken.Id ? ExemptFromNames
            : "";
        return $"warning: {FirstSentence(warning.ToString())} {remedy}".TrimEnd();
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
        if (finding.Remedy.StartsWith("No convention", StringComparison.Ordinal))
        {
            return $"{FirstSentence(finding.Remedy)} {(finding.Rule == ConventionRule.AuditColumns ? ExemptFromAudit : ExemptFromNames)}";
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

    private string FirstSentence(string text) =>
        WithTables(CSharpType().Replace(text, "a type that does not fit").Split(". ")[0].TrimEnd('.') + ".");

    private string WithTables(string text) =>
        Entity()
            .Replace(
                text,
                match =>
                    names.InDatabase(match.Groups[1].Value, match.Groups[2].Success ? match.Groups[2].Value : null)
                    ?? match.Value
            );

    // EF shows the class of an entity that has none of its own beside its name.
    [GeneratedRegex(@"(\w+) \(Dictionary<string, object>\)(?:\.(\w+))?")]
    private static partial Regex Entity();

    [GeneratedRegex("the type '[^']+'")]
    private static partial Regex CSharpType();
}
