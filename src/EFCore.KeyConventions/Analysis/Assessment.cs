namespace EFCore.KeyConventions.Analysis;

internal enum Verdict
{
    /// <summary>It works as it is.</summary>
    Unaffected,

    /// <summary>It would break, and the new text certainly does what the old one did.</summary>
    Mended,

    /// <summary>It may break, and the new text has a REVIEW mark at each place that is not certain.</summary>
    NeedsReview,
}

/// <summary>What a migration does to one object.</summary>
/// <param name="Verdict">Whether it goes on working.</param>
/// <param name="Causes">Why not, each as a phrase.</param>
/// <param name="NewText">Its definition with the new names.</param>
internal sealed record Assessment(Verdict Verdict, IReadOnlyList<string> Causes, string NewText);
