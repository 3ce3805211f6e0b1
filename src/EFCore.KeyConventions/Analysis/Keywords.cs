using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Analysis;

/// <summary>The words that shape an expression, in any of the four languages.</summary>
internal static class Keywords
{
    /// <summary>A value follows each of these.</summary>
    public static WordSet Operators { get; } =
        new(
            """
            all and any asymmetric between binary both by case default distinct distinctrow div else escape exists for
            from glob having ilike in interval is leading like limit match mod not offset on or overlaps placing regexp
            return returning rlike select separator set similar some symmetric then to top trailing using variadic when
            where xor zone
            """
        );

    /// <summary>These follow a value, or stand in a fixed phrase.</summary>
    public static WordSet Phrases { get; } =
        new(
            """
            against asc at boolean character current day desc double end exclude filter first following group groups hour
            isnull language last microsecond minute mode month natural next no notnull null nulls only order others over
            partition preceding precision quarter range rollup row rows second ties time unbounded unknown value varying
            week with within without year
            """
        );

    public static bool IsSyntax(string word) => Operators.Has(word) || Phrases.Has(word);
}
