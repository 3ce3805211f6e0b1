namespace EFCore.KeyConventions.Tests;

/// <summary>What only <c>.ci/run</c> takes the time for, unless the variable is set by hand.</summary>
public static class LongRun
{
    private const string Variable = "KEYCONVENTIONS_LONG";

    private static bool IsOn => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(Variable));

    /// <summary>How many of a property test's random cases to run.</summary>
    public static int Draws(int all) => IsOn ? all : Math.Min(all, Math.Max(4, all / 4));

    public static void Only(bool unless = false) =>
        Skip.IfNot(IsOn || unless, $"This is left to a long run: set {Variable}.");
}
