using System.Diagnostics;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>How long <c>CheckDatabase()</c> takes for many routines, and for a long one.</summary>
public static class Routines
{
    public static void Measure()
    {
        foreach (var server in (string[])["POSTGRESQL", "MARIADB"])
        {
            Check(server, tables: 10, routines: 10, statements: 5, isWarmUp: true);
            Array.ForEach([100, 200, 400, 800], tables => Check(server, tables, tables * 5 / 2, statements: 5));
        }

        Array.ForEach(
            [2_000, 4_000, 8_000, 16_000],
            statements => Check("POSTGRESQL", tables: 10, routines: 1, statements)
        );
    }

    private static void Check(string server, int tables, int routines, int statements, bool isWarmUp = false)
    {
        using var plain = new Bags(Options(server).Options, tables);
        using var styled = new Bags(Options(server).UseKeyConventions().Options, tables);
        plain.Database.EnsureDeleted();
        plain.Database.EnsureCreated();
        var texts = Enumerable.Range(0, routines).Select(i => Routine(server, i, tables, statements)).ToList();
        texts.ForEach(text => plain.Database.ExecuteSqlRaw(text));

        var times = Enumerable.Range(0, 3).Select(_ => Time(styled, routines)).Order().ToList();
        if (!isWarmUp)
        {
            Console.WriteLine(
                $"{server}: {routines} routines of {texts[0].Length / 1000.0:0.0} kB on {tables} tables: {times[1]:0.00} s"
            );
        }

        plain.Database.EnsureDeleted();
    }

    private static double Time(DbContext context, int routines)
    {
        var start = Stopwatch.GetTimestamp();
        var found = context.CheckDatabase().Findings.Count(finding => finding.Rule == ConventionRule.DatabaseDependent);
        return found == routines
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException($"Found {found} of {routines}.");
    }

    private static string Routine(string server, int number, int tables, int statements)
    {
        var body = string.Concat(
            Enumerable
                .Range(number, statements)
                .Select(i =>
                    $"""UPDATE "Part{i % tables}Items" SET "UnitPrice" = "UnitPrice" + 1 WHERE "Id" IN (SELECT "Id" FROM "Part{(i + 1) % tables}Items" p WHERE p."UnitPrice" > 0);{'\n'}"""
                )
        );
        return server == "MARIADB"
            ? $"CREATE PROCEDURE routine{number}() BEGIN {body.Replace('"', '`')} END"
            : $"CREATE PROCEDURE routine{number}() LANGUAGE plpgsql AS $$ BEGIN {body} END $$";
    }

    private static DbContextOptionsBuilder Options(string server)
    {
        var options = new DbContextOptionsBuilder().EnableServiceProviderCaching(false);
        return server == "MARIADB"
            ? options.UseMySql(Scratch.Database(server), ServerVersion.Parse("10.11.0-mariadb"))
            : options.UseNpgsql(Scratch.Database(server));
    }

    private sealed class Bags(DbContextOptions options, int tables) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            for (var i = 0; i < tables; i++)
            {
                var table = modelBuilder.SharedTypeEntity<Dictionary<string, object>>($"Part{i}Items");
                table.IndexerProperty<int>("Id");
                table.IndexerProperty<int>("UnitPrice");
            }
        }
    }
}
