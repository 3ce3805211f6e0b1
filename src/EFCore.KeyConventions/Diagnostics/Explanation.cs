namespace EFCore.KeyConventions.Diagnostics;

/// <summary>Why a rule cannot apply, and what to do in the app. The tool shows the cause with a remedy of its own.</summary>
internal sealed record Explanation(string Cause, string Remedy)
{
    /// <summary>The same, where the cause is the end of a sentence that starts with these words.</summary>
    public Explanation After(string start) => this with { Cause = $"{start} {Cause}" };

    public override string ToString() => $"{Cause} {Remedy}";
}
