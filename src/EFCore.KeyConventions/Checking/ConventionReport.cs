using EFCore.KeyConventions.Checking;
using EFCore.KeyConventions.Checking.Live;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Diagnostics;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions;

/// <summary>How far a model is from the style.</summary>
public sealed class ConventionReport
{
    private readonly IReadOnlyList<ConventionFinding> _all;
    private readonly Draft _draft;

    internal ConventionReport(
        Draft draft,
        IReadOnlyList<ConventionFinding> all,
        IReadOnlyList<ConventionFinding> findings,
        IReadOnlyList<ConventionProgress> progress
    )
    {
        _draft = draft;
        _all = all;
        Findings = findings;
        Progress = progress;
    }

    /// <summary>The findings, by table, without those that are off, waived or in the baseline.</summary>
    public IReadOnlyList<ConventionFinding> Findings { get; }

    /// <summary>
    /// For each convention, how many tables follow it. Findings in the baseline count as work still to do.
    /// </summary>
    public IReadOnlyList<ConventionProgress> Progress { get; }

    /// <summary>For a report on a database alone, what its migration will do.</summary>
    internal PendingMigration? Pending { get; private init; }

    /// <summary>How many findings would stop the migration.</summary>
    internal int Stops =>
        Findings.Count(finding =>
            finding.Severity == FindingSeverity.Error && !ConventionRule.OnModel.Contains(finding.Rule)
        );

    internal string Verdict =>
        Stops switch
        {
            _ when Pending is { Refusals: [_, ..] refusals } =>
                $"It cannot be added as it is. {string.Join(' ', refusals)}",
            0 when Pending is { IsChecked: false } =>
                "Something may be in the way: the library cannot read this database's catalog.",
            0 => "Nothing is in the way.",
            1 => "In the way: 1 error, which would stop the migration.",
            _ => $"In the way: {Stops} errors, which would stop the migration.",
        };

    private Repairs Repairs { get; init; } = Repairs.None;

    /// <summary>
    /// For a unit test, in any framework: fails with a list of the findings, unless there are only notices.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is a warning or an error.</exception>
    public void AssertClean()
    {
        var failures = Findings.Where(finding => finding.Severity != FindingSeverity.Notice).ToList();
        if (failures.Count > 0)
        {
            var places = failures.Count == 1 ? "place" : "places";
            throw new InvalidOperationException(
                $"The model departs from the style in {failures.Count} {places}:\n{string.Join('\n', failures)}"
            );
        }
    }

    /// <summary>
    /// For a console: the progress and the next step, then the findings by table, and each remedy once. A report of
    /// <c>CheckDatabase()</c> starts instead with what the pending migration will do, and whether anything is in its way.
    /// </summary>
    /// <returns>Plain text.</returns>
    public string ToText() => new ReportText(this, next => $"turn on Convention.{next}, and add a migration.").Write();

    /// <summary>
    /// For a report of <c>CheckDatabase()</c>: the lines to paste into the migration's <c>Up</c> and <c>Down</c>, so that
    /// views, triggers and routines come through it. An object whose new text has a <c>REVIEW</c> mark is not accepted,
    /// so the migration stops until you have read it.
    /// </summary>
    /// <returns>C# in four parts, each after a comment that says where it goes. Empty if there is nothing to paste.</returns>
    public string ToMigrationCode() => Repairs.ToCode();

    /// <summary>The findings and the progress, for programs.</summary>
    /// <returns>A JSON object with <c>progress</c> and <c>findings</c>.</returns>
    public string ToJson() => ReportJson.Write(this);

    /// <summary>The progress, the findings and a Mermaid diagram of the tables.</summary>
    /// <returns>A Markdown document.</returns>
    public string ToMarkdown()
    {
        var progress = Markdown.Table(
            ["Convention", "Tables in style"],
            Progress.Select(row => new[] { row.Convention.ToString(), $"{row.Done} of {row.Total}" })
        );
        var findings =
            Findings.Count == 0
                ? "None.\n"
                : Markdown.Table(
                    ["Severity", "Rule", "Table", "Column", "Message"],
                    Findings.Select(finding =>
                        new[]
                        {
                            finding.Severity.ToString(),
                            finding.Rule,
                            finding.Table,
                            finding.Column,
                            finding.Message,
                        }
                    )
                );
        var start = Pending is null ? $"## Progress\n\n{progress}" : $"{Pending.Summary}\n\n{Verdict}\n";
        return $"# Schema report\n\n{start}\n## Findings\n\n{findings}\n## "
            + $"Diagram\n\n```mermaid\n{MermaidDiagram.Write(_draft)}```\n";
    }

    /// <summary>Every current finding, known or new, as sorted text for <see cref="CheckBuilder.Baseline"/>.</summary>
    /// <returns>The text of a baseline file.</returns>
    public string ToBaseline() => BaselineFile.Write(_all);

    /// <summary>The same as <see cref="ToText"/>.</summary>
    /// <returns>Plain text.</returns>
    public override string ToString() => ToText();

    /// <summary>A report on the same model, with other findings.</summary>
    internal ConventionReport With(
        IEnumerable<ConventionFinding> findings,
        CheckBuilder settings,
        Repairs repairs,
        PendingMigration? pending = null
    )
    {
        var all = findings.Where(settings.Reports).OrderBy(finding => finding.Table, StringComparer.Ordinal).ToList();
        return new ConventionReport(_draft, all, all.FindAll(finding => !settings.IsKnown(finding)), Progress)
        {
            Repairs = repairs,
            Pending = pending,
        };
    }
}

/// <summary>How many of the tables that a convention concerns follow it.</summary>
/// <param name="Convention">One convention.</param>
/// <param name="Done">The tables without a finding for it.</param>
/// <param name="Total">The tables that it concerns.</param>
public sealed record ConventionProgress(Convention Convention, int Done, int Total)
{
    /// <summary>The progress on one line.</summary>
    /// <returns>Such as <c>KeyNames: 3 of 5 tables</c>.</returns>
    public override string ToString() => $"{Convention}: {Done} of {Total} tables";
}
