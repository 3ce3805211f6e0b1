using System.Collections.Concurrent;
using Row = System.Collections.Generic.Dictionary<string, object>;

namespace EFCore.KeyConventions.Tests;

public class TrafficTests
{
    private static readonly string[] Tables = ["Blogs", "Posts", "Tags", "Notes", "Votes", "Files"];

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, "", null)]
    [InlineData(Engine.PostgreSql, ";Max Auto Prepare=50;Auto Prepare Min Usages=1", null)]
    [InlineData(Engine.PostgreSql18, ";Max Auto Prepare=50;Auto Prepare Min Usages=1", null)]
    [InlineData(Engine.PostgreSql, ";Max Auto Prepare=50;Auto Prepare Min Usages=1", "old")]
    public async Task No_request_fails_during_the_migration_or_after_it_and_every_write_is_there(
        Engine engine,
        string settings,
        string? schema
    )
    {
        static void Model(ModelBuilder model) => Array.ForEach(Tables, table => model.Bag(table, "TicketNumber"));
        void Style(StyleBuilder style) =>
            style.Only(schema is null ? Convention.All : Convention.KeyNames).ServeOldNames(schema: schema);
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.Styled(Model, Style);
        db.AddMigration(styled);
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var (written, tickets) = (new ConcurrentBag<int>(), 0);
        using var report = db.Open();
        using var query = report.CreateCommand();
        query.CommandText = """SELECT pg_sleep(0.5), (SELECT count(*) FROM "Tags")""";

        var clients = Start(() => db.Plain(Model), settings + ";Search Path=old,public");
        await MoreRequests();
        var reporting = query.ExecuteScalarAsync();
        db.MigrateTo(styled);
        clients.AddRange(Start(() => db.Styled(Model, Style), settings));
        await MoreRequests();
        await stop.CancelAsync();
        await Task.WhenAll([.. clients, reporting]);

        Assert.True(written.Count >= 400, "The clients ran out of time.");
        Assert.Equal(
            written.Order(),
            Tables.SelectMany(table => styled.Set<Row>(table)).Select(row => (int)row["TicketNumber"]).Order()
        );

        List<Task> Start(Func<TestContext> open, string more) =>
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(seed =>
                        Task.Factory.StartNew(
                            () => Serve(open, more, new Random(seed)),
                            TaskCreationOptions.LongRunning
                        )
                    ),
            ];

        void Serve(Func<TestContext> open, string more, Random random)
        {
            using var context = open();
            context.Database.SetConnectionString(db.ConnectionString + more);
            while (!stop.IsCancellationRequested)
            {
                var (pair, ticket) = (random.GetItems(Tables, 2), Interlocked.Increment(ref tickets));
                using var transaction = context.Database.BeginTransaction();
                _ = context.Set<Row>(pair[0]).OrderBy(row => row["Id"]).FirstOrDefault();
                context.Set<Row>(pair[1]).Add(new Row { ["TicketNumber"] = ticket });
                context.SaveChanges();
                transaction.Commit();
                written.Add(ticket);
                context.ChangeTracker.Clear();
            }
        }

        async Task MoreRequests()
        {
            var goal = written.Count + 200;
            while (written.Count < goal && !stop.IsCancellationRequested)
            {
                await Task.Delay(10);
            }
        }
    }
}
