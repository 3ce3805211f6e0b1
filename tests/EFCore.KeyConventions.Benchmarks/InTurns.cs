using System.Diagnostics;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>
/// Comparisons in which the variants take turns. BenchmarkDotNet finishes one before it starts the next, and a shared
/// machine drifts by more than these differ.
/// </summary>
public static class InTurns
{
    public static void ColdStart() =>
        Compare(
            "Cold start",
            warmups: 0,
            rounds: 81,
            [
                .. ((string[])["NamingConventions", "NamesOnly", "FullStyle"]).Select(name =>
                    (name, (Action)(() => RunApp(name)))
                ),
            ]
        );

    public static void Models()
    {
        foreach (var (tables, warmups, rounds) in new[] { (100, 12, 201), (1000, 0, 51) })
        {
            var models = new ModelBuilding { Tables = tables };
            models.Setup();
            Compare(
                $"{tables} tables",
                warmups,
                rounds,
                [
                    ("PlainEF", () => models.PlainEF()),
                    ("NamingConventions", () => models.NamingConventions()),
                    ("NamesOnly", () => models.NamesOnly()),
                    ("PlainEFWithAuditColumns", () => models.PlainEFWithAuditColumns()),
                    ("FullStyle", () => models.FullStyle()),
                ],
                pairs: [(2, 1), (4, 3)]
            );
        }
    }

    public static void Saves()
    {
        foreach (var (rows, repeats) in new[] { (1, 1000), (10_000, 1) })
        {
            var saving = new Saving { Rows = rows };
            saving.SetupByHand();
            saving.Setup();

            // Updates go first, since the others clear the change tracker.
            Pair("Update", saving.UpdateByHand, saving.Update);
            Pair("Insert", saving.InsertByHand, saving.Insert);
            Pair("Query", saving.QueryByHand, saving.Query);

            void Pair(string title, Func<int> byHand, Func<int> ours) =>
                Compare(
                    $"{title} of {rows} rows, {repeats} times",
                    warmups: 8,
                    rounds: 101,
                    [("ByHand", Repeat(byHand)), ("Ours", Repeat(ours))]
                );

            Action Repeat(Func<int> work) => () => _ = Enumerable.Range(0, repeats).Sum(_ => work());
        }
    }

    public static double Time(Action run)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        run();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>
    /// Prints the first variant's median time and each other's ratio to it, then the ratios of any further pairs.
    /// </summary>
    public static void CompareTimes(
        string title,
        int warmups,
        int rounds,
        (string Name, Func<double> Measure)[] variants,
        (int, int)[]? pairs = null
    )
    {
        var times = Enumerable.Range(0, warmups + rounds).Select(Round).ToList()[warmups..];
        Console.WriteLine(
            $"{title}: {variants[0].Name} takes {times.Select(round => round[0]).Order().ElementAt(rounds / 2):F0} ms"
        );
        foreach (var (one, other) in Enumerable.Range(1, variants.Length - 1).Select(i => (i, 0)).Concat(pairs ?? []))
        {
            // The ranks that hold the true median 19 times in 20, whatever the distribution.
            var ratios = times.Select(round => round[one] / round[other]).Order().ToList();
            var (middle, margin) = (rounds / 2, (int)Math.Ceiling(0.98 * Math.Sqrt(rounds)));
            Console.WriteLine(
                $"  {variants[one].Name} / {variants[other].Name}: {ratios[middle]:F3} ({ratios[middle - margin]:F3} "
                    + $"to {ratios[middle + margin]:F3})"
            );
        }

        // Each round starts with another variant.
        double[] Round(int number)
        {
            var round = new double[variants.Length];
            foreach (var i in Enumerable.Range(number, variants.Length).Select(turn => turn % variants.Length))
            {
                round[i] = variants[i].Measure();
            }

            return round;
        }
    }

    private static void Compare(
        string title,
        int warmups,
        int rounds,
        (string Name, Action Run)[] variants,
        (int, int)[]? pairs = null
    )
    {
        var timed = variants.Select(variant => (variant.Name, (Func<double>)(() => Time(variant.Run))));
        CompareTimes(title, warmups, rounds, [.. timed], pairs);
    }

    private static void RunApp(string variant)
    {
        using var process = Process.Start(Environment.ProcessPath, ["app", variant]);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{variant} failed.");
        }
    }
}
