using System.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>Where a build's time and memory go, for each table, without pauses to collect garbage.</summary>
public static class OwnShare
{
    private static readonly List<(TimeSpan Time, long Bytes)> MigrationAnnotations = [];

    public static void Measure()
    {
        var options = LargeModel
            .Options()
            .UseKeyConventions(style =>
                style
                    .Only(ModelBuilding.Names)
                    .AddConvention<Mark>()
                    .AddConvention<Mark>(ConventionOrder.Last)
                    .AddConvention<OnePass>(ConventionOrder.Last)
                    .AddConvention<Mark>(ConventionOrder.Last)
            );
        foreach (var (tables, warmups, rounds) in new[] { (200, 30, 41), (600, 1, 21), (2000, 1, 11), (4000, 1, 7) })
        {
            var model = new LargeModel(tables);
            var runs = Enumerable.Range(0, warmups + rounds).Select(_ => Run(model, options)).ToList()[warmups..];
            Console.WriteLine(
                $"{tables} tables: the build {Micros(0, 5):F0} µs, of which EF's discovery {Micros(0, 1):F0} µs and "
                    + $"the library {Micros(2, 3):F1} µs "
                    + $"and {(runs[0][3].Bytes - runs[0][2].Bytes) / tables} bytes; one pass over the properties "
                    + $"{Micros(3, 4):F1} µs"
            );

            double Micros(int from, int to) =>
                runs.Select(marks => (marks[to].Time - marks[from].Time).TotalMicroseconds / tables)
                    .Order()
                    .ElementAt(rounds / 2);
        }
    }

    private static (TimeSpan Time, long Bytes)[] Run(LargeModel model, DbContextOptionsBuilder options)
    {
        GC.Collect();
        MigrationAnnotations.Clear();
        Note();
        model.Build(options, onModelCreating: _ => Note());
        Note();
        return [.. MigrationAnnotations];
    }

    private static void Note() =>
        MigrationAnnotations.Add(
            (Stopwatch.GetElapsedTime(0) - GC.GetTotalPauseDuration(), GC.GetAllocatedBytesForCurrentThread())
        );

    private sealed class Mark : IModelFinalizingConvention
    {
        public void ProcessModelFinalizing(
            IConventionModelBuilder modelBuilder,
            IConventionContext<IConventionModelBuilder> context
        ) => Note();
    }

    /// <summary>
    /// Linear by construction, so it shows what a model that outgrows the processor's caches does to any code.
    /// </summary>
    private sealed class OnePass : IModelFinalizingConvention
    {
        public void ProcessModelFinalizing(
            IConventionModelBuilder modelBuilder,
            IConventionContext<IConventionModelBuilder> context
        ) =>
            _ = modelBuilder
                .Metadata.GetEntityTypes()
                .SelectMany(type => type.GetProperties())
                .Sum(property => property.GetColumnName().Length);
    }
}
