using EFCore.KeyConventions.Checking;

namespace EFCore.KeyConventions;

/// <summary>How much a finding matters.</summary>
public enum FindingSeverity
{
    /// <summary>Worth a look. Notices never fail <see cref="ConventionReport.AssertClean"/>.</summary>
    Notice,

    /// <summary>The model departs from the style.</summary>
    Warning,

    /// <summary>The schema lets wrong data in, or the migration would stop.</summary>
    Error,
}

/// <summary>One place where a model departs from the style.</summary>
public sealed class ConventionFinding
{
    internal ConventionFinding(string rule, string table, string? column, string cause, string remedy)
    {
        Rule = rule;
        Table = table;
        Column = column;
        Cause = cause;
        Remedy = remedy;
        var convention = ConventionRule.ConventionOf(rule);
        MendedBy = remedy.StartsWith(CheckedModel.TurnOn(convention), StringComparison.Ordinal)
            ? convention
            : Convention.None;
    }

    /// <summary>One of the ids in <see cref="ConventionRule"/>.</summary>
    public string Rule { get; }

    /// <summary>How much it matters.</summary>
    public FindingSeverity Severity => ConventionRule.SeverityOf(Rule);

    /// <summary>The table, after its schema if it has one. For a sequence, the sequence.</summary>
    public string Table { get; }

    /// <summary>The column, constraint or index. Null where the finding is about the table.</summary>
    public string? Column { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>The convention to turn on, or the line to change.</summary>
    public string Remedy { get; }

    /// <summary>The cause, then the remedy.</summary>
    public string Message => $"{Cause} {Remedy}";

    /// <summary>The remedy without what only this finding has, so that a text can give it once.</summary>
    internal string CommonRemedy
    {
        get => field ?? Remedy;
        init;
    }

    /// <summary>Why no convention can correct it. The remedy starts with this.</summary>
    internal string? Obstacle { get; init; }

    /// <summary>The definition with the new names, which the remedy ends with.</summary>
    internal string? OfferedText { get; init; }

    /// <summary>The convention whose adoption mends it, if that is all that it takes.</summary>
    internal Convention MendedBy { get; init; }

    /// <summary>The name that it should have, unless the finding is about its case alone.</summary>
    internal string? NewName { get; init; }

    /// <summary>The finding on one line.</summary>
    /// <returns>The severity, the rule and the message.</returns>
    public override string ToString() =>
        $"{Severity.ToString().ToLowerInvariant()} {Rule}: {Message}".ReplaceLineEndings(" ");
}
