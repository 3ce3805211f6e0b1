using System.Data.Common;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public class LockTests
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(300);

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, """SELECT * FROM "Tags" """, "\"Tags\"")]
    [InlineData(Engine.PostgreSql18, """SELECT * FROM "Tags" """, "\"Tags\"")]
    [InlineData(Engine.PostgreSql, """LOCK TABLE "Tags" """, "\"Tags\"")]
    [InlineData(Engine.PostgreSql, """LOCK TABLE "PostsTags" """, "\"PostsTags\"")]
    [InlineData(Engine.PostgreSql, """SELECT nextval('"Tags_Id_seq"')""", "\"Tags_Id_seq\"")]
    public void When_time_runs_out_the_stop_names_the_table_and_the_backend(Engine engine, string sql, string relation)
    {
        using var legacy = new LegacyBlog(engine, style: style => style.LockTimeout(total: Short));
        var schema = legacy.Db.Schema.ToString();
        using var holder = legacy.Db.Open();
        var backend = Run(holder, "SELECT pg_backend_pid()");
        Run(holder, "BEGIN; " + sql);

        var message = Assert.ThrowsAny<Exception>(() => legacy.Up()).GetBaseException().Message;
        Run(holder, "ROLLBACK");

        Assert.Contains(
            $"Nothing was changed. Time ran out waiting for {relation}, which backend {backend} holds",
            message
        );
        Assert.Equal(schema, legacy.Db.Schema.ToString());
        legacy.Up();
        legacy.AssertEqualsNewDatabase();
    }

    [SkippableFact]
    public void A_table_that_the_migration_leaves_alone_is_not_locked()
    {
        static void Model(ModelBuilder model) => model.Entity<Kept>();
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            more: Model,
            style: style => style.LockTimeout(total: Short)
        );
        using var holder = legacy.Db.Open();
        Run(holder, """BEGIN; LOCK TABLE "Kept" """);

        legacy.Up();

        Assert.Equal(["7"], legacy.Db.Query("SELECT view_count FROM post"));
    }

    [SkippableFact]
    public async Task A_client_that_wants_its_tables_in_the_other_order_is_no_deadlocks_victim()
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            style: style => style.LockTimeout(attempt: TimeSpan.FromSeconds(5))
        );
        using var client = legacy.Db.Open();
        Run(client, """BEGIN; SELECT * FROM "Tags" """);
        var migration = Task.Run(() => legacy.Up());
        while (
            !migration.IsCompleted
            && legacy.Db.Query("""SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"Tags"'::regclass""").Count
                == 0
        )
        {
            await Task.Delay(5);
        }

        Run(client, """UPDATE "Blogs" SET "Rank" = 9; COMMIT""");
        await migration;

        Assert.Equal(["9"], legacy.Db.Query("SELECT rank FROM blog"));
    }

    [SkippableFact]
    public void An_index_that_is_marked_as_concurrent_does_not_end_the_transaction()
    {
        static void Model(ModelBuilder model) => model.Bag("Posts", "Rank");
        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute("""INSERT INTO "Posts" ("Rank") VALUES (1), (1)""");
        using var styled = db.Styled(model =>
            model.Bag("Posts", "Rank").HasIndex("Rank").IsUnique().IsCreatedConcurrently()
        );
        var schema = db.Schema.ToString();

        Assert.ThrowsAny<DbException>(() => db.MigrateTo(styled));

        Assert.Equal(schema, db.Schema.ToString());
        Assert.Contains("CONCURRENTLY", Project.Of(db.Styled(Model), styled).Script());
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    [InlineData(Engine.OracleMySql)]
    public void MariaDB_gives_up_at_a_lock_and_finishes_the_next_time(Engine engine)
    {
        using var legacy = new LegacyBlog(engine, style: style => style.LockTimeout(total: Short));
        using var holder = legacy.Db.Open();
        Run(holder, "BEGIN; SELECT * FROM Tags");

        Assert.Contains("Lock wait timeout", Assert.ThrowsAny<Exception>(() => legacy.Up()).GetBaseException().Message);
        Run(holder, "ROLLBACK");
        using var context = legacy.Project.Open();
        context.Database.OpenConnection();
        Run(context.Database.GetDbConnection(), "SET lock_wait_timeout = 77");
        context.Database.Migrate();

        Assert.Equal("77", Run(context.Database.GetDbConnection(), "SELECT @@lock_wait_timeout").ToString());
        legacy.AssertEqualsNewDatabase();
    }

    [Fact]
    public void SQL_Server_gets_its_own_settings()
    {
        var server = new Offline("SqlServer");

        var script = Project
            .Of(
                server.Plain(model => model.Bag("Posts")),
                server.Styled(model => model.Bag("Posts"), style => style.LockTimeout(total: Short))
            )
            .Script();

        Assert.Contains("SET LOCK_TIMEOUT 300; SET DEADLOCK_PRIORITY LOW; SET XACT_ABORT ON;", script.Split("sys.")[0]);
    }

    [Theory]
    [MemberData(nameof(Offline.Providers), MemberType = typeof(Offline))]
    public void An_everyday_migration_gets_no_locks_and_no_checks(string provider)
    {
        var source = new Offline(provider);

        var operations = source
            .Styled(model => model.Bag("Posts"))
            .OperationsTo(source.Styled(model => model.Bag("Posts", "Rank")));

        Assert.IsType<AddColumnOperation>(Assert.Single(operations));
    }

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(500, 100)]
    [InlineData(10, -1)]
    public void Limits_that_make_no_sense_are_an_error(int attempt, int total)
    {
        var error = Assert.Throws<ArgumentException>(() =>
            new DbContextOptionsBuilder().UseKeyConventions(style =>
                style.LockTimeout(TimeSpan.FromMilliseconds(attempt), TimeSpan.FromMilliseconds(total))
            )
        );

        Assert.Contains("LockTimeout", error.Message);
    }

    private static object Run(DbConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }

    [WithoutConventions(Convention.All)]
    public record Kept(int Id);
}
