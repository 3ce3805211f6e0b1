using System.Text;
using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions.Checking;

/// <summary>A report for a console: where things stand, the findings by table, and each remedy once.</summary>
/// <param name="report">The report.</param>
/// <param name="adopt">Says how to adopt the first convention that has work to do.</param>
internal sealed class ReportText(ConventionReport report, Func<Convention, string> adopt)
{
    private readonly StringBuilder _text = new();

    // In the order of their numbers, each with the rules whose findings it mends.
    private readonly OrderedDictionary<string, SortedSet<string>> _remedies = [];

    public string Write()
    {
        if (report.Pending is null)
        {
            _text.AppendJoin("", report.Progress.Select(progress => $"{progress}\n"));
            Line($"Next: {NextStep()}");
        }
        else
        {
            Line(report.Pending.Summary);
            Line(report.Verdict);
        }

        if (report.Findings.Count == 0)
        {
            return _text.ToString();
        }

        Line("");
        foreach (var table in report.Findings.GroupBy(finding => finding.Table))
        {
            Line(table.Key);
            WriteRenames([.. table.Where(IsPlainRename)]);
            foreach (
                var alike in table
                    .Where(finding => !IsPlainRename(finding))
                    .GroupBy(finding => (finding.Rule, finding.CommonRemedy))
            )
            {
                WriteFindings([.. alike]);
            }
        }

        _text.Append("\nRemedies\n");
        foreach (var (i, (remedy, rules)) in _remedies.Index())
        {
            Line($"  [{i + 1}] {string.Join(", ", rules)}: {remedy}");
        }

        return _text.ToString();
    }

    private string NextStep()
    {
        if (report.Stops > 0)
        {
            return "mend the database errors below, which would stop the migration.";
        }

        var next = Array.Find(
            Style.EachConvention,
            convention => report.Findings.Any(finding => finding.MendedBy == convention)
        );
        if (next != Convention.None)
        {
            return adopt(next);
        }

        return report.Findings.All(finding => finding.Severity == FindingSeverity.Notice)
            ? "nothing. There is no warning or error."
            : "mend the findings below, or put them in a baseline.";
    }

    // Any other keeps a line of its own, so that its remedy can be told from these.
    private static bool IsPlainRename(ConventionFinding finding) =>
        finding.MendedBy is Convention.TableNames or Convention.KeyNames or Convention.Casing;

    private void WriteRenames(List<ConventionFinding> renames)
    {
        if (renames.Count == 0)
        {
            return;
        }

        var reworded = renames.FindAll(finding => finding.NewName is not null);
        var recased = renames.Select(NameIn).Except(reworded.Select(NameIn)).ToList();
        var parts = reworded.ConvertAll(finding => $"{NameIn(finding)} -> {Shown(finding.NewName!)}");
        if (recased.Count > 0)
        {
            parts.Add($"the case of {string.Join(", ", recased)}");
        }

        Line($"  warning names {NumbersOf(renames)}: {string.Join(", ", parts)}");
    }

    // The number comes first, where no line is wrapped.
    private void WriteFindings(List<ConventionFinding> alike)
    {
        var first = alike[0];
        var start = $"  {first.Severity.ToString().ToLowerInvariant()} {first.Rule} {NumbersOf(alike)}: ";
        if (first.Rule is ConventionRule.AuditColumns or ConventionRule.NameCase)
        {
            var lead = first.Rule == ConventionRule.AuditColumns ? "lacks " : "";
            Line(start + lead + string.Join(", ", alike.Select(NameIn)));
            return;
        }

        foreach (var finding in alike)
        {
            Line(start + finding.Cause);
            if (finding.OfferedText is not null)
            {
                _text.Append("    ").Append(finding.OfferedText).Append('\n');
            }
        }
    }

    private string NumbersOf(List<ConventionFinding> findings)
    {
        var numbers = new SortedSet<int>();
        foreach (var finding in findings)
        {
            _remedies.TryAdd(finding.CommonRemedy, new SortedSet<string>(StringComparer.Ordinal), out var index);
            _remedies.GetAt(index).Value.Add(finding.Rule);
            numbers.Add(index + 1);
        }

        return $"[{string.Join(", ", numbers)}]";
    }

    private static string NameIn(ConventionFinding finding) => Shown(finding.Column ?? finding.Table);

    private static string Shown(string name) =>
        name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.') ? name : $"'{name}'";

    private void Line(string line) => _text.Append(line.ReplaceLineEndings(" ")).Append('\n');
}
