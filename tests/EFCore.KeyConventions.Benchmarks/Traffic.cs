using System.Diagnostics;
using System.Globalization;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>
/// Adoption on a busy PostgreSQL database. Clients without pauses each read one table and write another in a
/// transaction, with 10 ms between the two, and a report holds a table for three seconds.
/// </summary>
public static class Traffic
{
    private const int WarmUp = 1500;

    private static readonly Dictionary<string, Action<DbContextOptionsBuilder>> Migrations = new()
    {
        ["peer"] = options => options.UseSnakeCaseNamingConvention(),
        ["whole"] = options => options.UseKeyConventions(style => style.ServeOldNames()),
        ["steps"] = options => options.UseKeyConventions(style => style.ServeOldNames().OneTableAtATime()),
    };

    /// <summary>Takes lists with commas: the migrations, the numbers of tables and of clients, and then the number of runs.</summary>
    public static void Measure(string[] arguments)
    {
        string[] usual = ["steps,whole,peer", "12,200,1000", "8,32,64", "3"];
        var lists = Array.ConvertAll([.. arguments, .. usual.Skip(arguments.Length)], (string list) => list.Split(','));
        var numbers = lists[1..]
            .Select(list => Array.ConvertAll(list, text => int.Parse(text, CultureInfo.InvariantCulture)))
            .ToList();
        Console.WriteLine(
            "Tables | Clients | Migration | Finished | Failed transactions | Time to finish, s | Longest transaction, ms | With no migration"
        );
        foreach (var tables in numbers[0])
        {
            Array.ForEach(lists[0], migration => Report(tables, migration, numbers[1], count: numbers[2][0]));
        }
    }

    private static void Report(int tables, string migration, int[] loads, int count)
    {
        var options = Options();
        Migrations[migration](options);
        using Shop plain = new(Options().Options, tables),
            styled = new(options.Options, tables);
        var commands = Scratch.Commands(plain, styled, styled);
        foreach (var clients in loads)
        {
            var runs = new List<Outcome>();
            var calm = new List<Outcome>();
            for (var i = 0; i < count; i++)
            {
                runs.Add(Run(plain, clients, () => TryMigration(plain, commands)));

                // The longest transaction grows with the time that is watched, so this run lasts as long.
                calm.Add(Run(plain, clients, () => Task.Delay(runs[^1].Time).Wait(Timeout.Infinite)));
            }

            Console.WriteLine(
                $"{tables} | {clients} | {migration} | {runs.Count(run => run.Finished)} of {count} | {runs.Sum(run => run.Failed)} | "
                    + $"{string.Join(' ', runs.Select(run => $"{run.Time.TotalSeconds:0.0}"))} | {Longest(runs)} | {Longest(calm)}"
            );
        }
    }

    private static string Longest(List<Outcome> runs) =>
        string.Join(' ', runs.Select(run => $"{run.Longest.TotalMilliseconds:0}"));

    private static DbContextOptionsBuilder Options() =>
        new DbContextOptionsBuilder()
            .UseNpgsql(Scratch.Database("POSTGRESQL"))
            .ReplaceService<IModelCacheKeyFactory, BySize>();

    private static Outcome Run(Shop plain, int load, Func<bool> migrate)
    {
        plain.Database.EnsureCreated();
        plain.Database.OpenConnection();
        var connections = Enumerable
            .Range(0, load + 1)
            .Select(_ => new NpgsqlConnection(Scratch.Database("POSTGRESQL")))
            .ToList();
        connections.ForEach(connection => connection.Open());
        using var stop = new CancellationTokenSource();
        var clients = Enumerable
            .Range(0, load)
            .Select(i => InBackground(() => Client(connections[i], plain.Tables, new Random(i), stop.Token)))
            .ToList();
        Thread.Sleep(WarmUp);
        var report = InBackground(() =>
            Try(connections[^1], $"""SELECT pg_sleep(3), (SELECT count(*) FROM "Item{plain.Tables / 2}Orders")""")
        );
        Thread.Sleep(100);

        var clock = Stopwatch.StartNew();
        var finished = migrate();
        var time = clock.Elapsed;

        report.Wait();
        Thread.Sleep(300);
        stop.Cancel();
        var results = clients.ConvertAll(client => client.Result);
        var failed = results.Sum(result => result.Failed) + (report.Result ? 0 : 1);
        connections.ForEach(connection => connection.Dispose());
        plain.Database.CloseConnection();
        NpgsqlConnection.ClearAllPools();
        plain.Database.EnsureDeleted();
        return new Outcome(finished, failed, results.Max(result => result.Longest), time);
    }

    private static (int Failed, TimeSpan Longest) Client(
        NpgsqlConnection connection,
        int tables,
        Random random,
        CancellationToken stop
    )
    {
        var (failed, longest, start) = (0, TimeSpan.Zero, Stopwatch.StartNew());
        while (!stop.IsCancellationRequested)
        {
            var isWarm = start.ElapsedMilliseconds > WarmUp - 200;
            var clock = Stopwatch.StartNew();
            var read = $"""SELECT "Id", "UnitCount" FROM "Item{random.Next(tables)}Orders" WHERE "Id" = 1""";
            var write = $"""INSERT INTO "Item{random.Next(tables)}Orders" ("UnitCount") VALUES (1) RETURNING "Id" """;
            failed += Try(connection, read, "SELECT pg_sleep(0.01)", write) ? 0 : 1;
            longest = isWarm && clock.Elapsed > longest ? clock.Elapsed : longest;
        }

        return (failed, longest);
    }

    /// <summary>Runs statements in one transaction, with a round trip for each.</summary>
    private static bool Try(NpgsqlConnection connection, params string[] statements)
    {
        using var transaction = connection.BeginTransaction();
        try
        {
            foreach (var statement in statements)
            {
                using var command = new NpgsqlCommand(statement, connection);
                command.ExecuteNonQuery();
            }

            transaction.Commit();
            return true;
        }
        catch (PostgresException)
        {
            return false;
        }
    }

    private static bool TryMigration(DbContext context, IReadOnlyList<MigrationCommand> commands)
    {
        try
        {
            Scratch.Run(context, commands);
            return true;
        }
        catch (Exception error) when (error.GetBaseException() is PostgresException or TimeoutException)
        {
            return false;
        }
    }

    private static Task<T> InBackground<T>(Func<T> work) =>
        Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private sealed record Outcome(bool Finished, int Failed, TimeSpan Longest, TimeSpan Time);

    /// <summary>Tables with a key, a number, a text and an indexed foreign key.</summary>
    private sealed class Shop(DbContextOptions options, int tables) : DbContext(options)
    {
        public int Tables => tables;

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            for (var i = 0; i < tables; i++)
            {
                var entity = modelBuilder.SharedTypeEntity<Dictionary<string, object>>($"Item{i}Orders");
                _ = (
                    entity.IndexerProperty<int>("Id"),
                    entity.IndexerProperty<int>("UnitCount"),
                    entity.IndexerProperty<int?>("ParentId")
                );
                entity.IndexerProperty<string>("DisplayName").IsRequired(false);
                entity.HasOne($"Item{i / 2}Orders", null).WithMany().HasForeignKey("ParentId");
            }
        }
    }

    private sealed class BySize : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((Shop)context).Tables, designTime);
    }
}
