using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace EFCore.KeyConventions.Tests;

/// <summary>A migration is recorded as applied only if all of it has run.</summary>
public class HistoryTests
{
    private const string Timeouts =
        "SELECT CONCAT_WS(' ', @@lock_wait_timeout, @@foreign_key_checks, @@group_concat_max_len, @@sql_mode) AS Value";

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, false, false)]
    [InlineData(Engine.PostgreSql, false, true)]
    [InlineData(Engine.PostgreSql, true, false)]
    [InlineData(Engine.PostgreSql, true, true)]
    [OnMariaDbAndMySql(false, false)]
    [OnMariaDbAndMySql(false, true)]
    [InlineData(Engine.Sqlite, false, false)]
    public void A_client_with_its_default_settings_records_no_migration_that_has_stopped(
        Engine engine,
        bool isInSteps,
        bool isIdempotent
    )
    {
        using var app = new LegacyApp(engine, WithRepeatablePairs, Blogging.Rows, style => Hurried(style, isInSteps));
        var script = app.Project.Script(isIdempotent: isIdempotent);
        var reader =
            engine == Engine.PostgreSql
                ? (
                    """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $$SELECT 1 FROM "Tags"$$""",
                    "DROP FUNCTION mine"
                )
                : ("""CREATE VIEW mine AS SELECT "Id" FROM "Tags" """, "DROP VIEW mine");
        (string Cause, string Remedy)[] obstacles =
        [
            reader,
            ("CREATE TABLE tag (one int)", "DROP TABLE tag"),
            (
                """ALTER TABLE "Tags" RENAME COLUMN "Label" TO gone""",
                """ALTER TABLE "Tags" RENAME COLUMN gone TO "Label" """
            ),
            ("""INSERT INTO "AsBs" ("AsId", "BsId") VALUES (1, 1), (1, 1)""", """DELETE FROM "AsBs" """),
        ];
        app.Db.Execute("""INSERT INTO "As" VALUES (1); INSERT INTO "Bs" VALUES (1)""");
        var schema = app.Db.Schema.ToString();

        foreach (var (cause, remedy) in obstacles)
        {
            app.Db.Execute(cause);

            // Nothing in a script can make the sqlite3 shell stop, so the script says how to run it.
            var run = app.Db.RunClient(script, asDocumented: engine == Engine.Sqlite);
            app.Db.Execute(remedy);

            Assert.Contains("Nothing was changed", run.Errors);
            Assert.Equal(["Legacy"], app.Project.Applied);
            Assert.Equal(schema, app.Db.Schema.ToString());
        }

        if (engine != Engine.Sqlite)
        {
            using var holder = Holding(app.Db, "Tags");
            Assert.Matches("Time ran out|Lock wait timeout", app.Db.RunClient(script, asDocumented: false).Errors);
            Assert.Equal(["Legacy"], app.Project.Applied);
        }

        app.Db.RunClient(script, asDocumented: engine == Engine.Sqlite).Succeeded();
        Assert.Equal(["Legacy", "Adopt"], app.Project.Applied);
        Assert.Equal(["saw"], app.Db.Query("SELECT label FROM tag"));
        Assert.DoesNotContain(app.Db.Schema.Tables, table => table.StartsWith("__", StringComparison.Ordinal));
        Assert.Matches(engine == Engine.Sqlite ? @"^(.*\n){1,4}-- Run with: sqlite3 -bail" : "-- Run with: ", script);
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public void Killed_before_any_command_up_to_the_history_row_it_finishes_in_both_directions(Engine engine)
    {
        using BloggingApp app = new(engine, style: style => Hurried(style, isInSteps: true)),
            whole = new(engine, style: style => style.ServeOldNames());
        var legacy = app.Db.Schema.ToString();
        whole.Up();

        var kills = Interruption.AtEachCommand(
            app.Project,
            "Adopt",
            () => Assert.Equal(["Legacy"], app.Project.Applied)
        );
        app.Up();
        Assert.Equal(whole.Db.Schema.ToString(), app.Db.Schema.ToString());
        var killsBack = Interruption.AtEachCommand(
            app.Project,
            "Legacy",
            () => Assert.Equal(["Legacy", "Adopt"], app.Project.Applied)
        );
        app.Down();

        Assert.InRange(Math.Min(kills, killsBack), 6, 99);
        Assert.Equal(legacy, app.Db.Schema.ToString());
        Assert.Equal(["Hacksaws"], app.Db.Query("""SELECT "Title" FROM "Posts" """));
    }

    [SkippableTheory]
    [InlineData("KEYCONVENTIONS_POSTGRESQL")]
    [InlineData("KEYCONVENTIONS_PGBOUNCER")]
    public async Task Three_instances_that_migrate_together_all_succeed(string variable)
    {
        var server = Environment.GetEnvironmentVariable(variable);
        Skip.If(server is null, $"No server: set {variable} to a connection string.");
        using var app = new BloggingApp(Engine.PostgreSql, style: style => style.ServeOldNames().OneTableAtATime());
        app.Project.Paste(
            "Adopt",
            "",
            """migrationBuilder.Sql("INSERT INTO tag (label) SELECT 'once' FROM pg_sleep(0.3);");"""
        );
        var contexts = Enumerable
            .Range(0, 3)
            .Select(_ =>
                app.Project.Open(options => options.UseNpgsql($"{server};Database={app.Db.Name};Pooling=false"))
            )
            .ToList();
        contexts.ForEach(context => context.Database.HasPendingModelChanges());

        await Task.WhenAll(contexts.Select(context => Task.Run(() => context.Database.MigrateAsync())));

        Assert.Equal(["Legacy", "Adopt"], app.Project.Applied);
        Assert.Equal(["once", "saw"], app.Db.Query("SELECT label FROM tag ORDER BY 1"));
        Assert.Empty(
            app.Db.Query(
                "SELECT relname FROM pg_class WHERE relname LIKE '__migrating%' UNION SELECT proname FROM pg_proc WHERE proname LIKE '__migrating%'"
            )
        );
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("Tags")]
    [InlineData(Engine.OracleMySql, "Tags")]
    [InlineData(Engine.MySql, null)]
    public void A_failed_migration_gives_the_session_its_settings_back(Engine engine, string? lockedTable)
    {
        using var app = new BloggingApp(engine, style: style => style.LockTimeout(total: TimeSpan.FromSeconds(1)));
        using var holder = lockedTable is null ? null : Holding(app.Db, lockedTable);
        using var context = app.Project.Open(options => options.AddInterceptors(new FailureWithoutForeignKeyChecks()));
        context.Database.OpenConnection();
        context.Database.ExecuteSqlRaw("SET lock_wait_timeout = 77");
        var before = context.Database.SqlQueryRaw<string>(Timeouts).AsEnumerable().Single();

        Assert.NotNull(Record.Exception(() => context.Database.Migrate()));

        Assert.Equal(before, context.Database.SqlQueryRaw<string>(Timeouts).AsEnumerable().Single());
    }

    [SkippableTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_stop_or_a_time_out_in_psql_fits_on_a_screen(bool isInSteps, bool isIdempotent)
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            "CREATE TABLE tag (one int)",
            style => Hurried(style, isInSteps)
        );
        var script = app.Project.Script(isIdempotent: isIdempotent);

        var stop = app.Db.RunClient(script).Errors;
        app.Db.Execute("DROP TABLE tag");
        using var holder = Holding(app.Db, "Tags");
        var timeOut = app.Db.RunClient(script).Errors;

        Assert.Contains("A new name is taken", stop);
        Assert.Contains("Time ran out", timeOut);
        Assert.All([stop, timeOut], errors => Assert.InRange(errors.Split('\n').Length, 1, 12));
    }

    [Fact]
    public void Clean_up_with_OneTableAtATime_left_in_says_to_remove_it()
    {
        using var app = new BloggingApp(Engine.Sqlite, style: style => style.ServeOldNames().OneTableAtATime());
        app.Project.Styled(Blogging.Model, style => style.Stem<Blogging.Post>("article")).Add("CleanUp");
        app.Project.Styled(Blogging.Model, style => style.OneTableAtATime());

        Assert.Contains(
            "Remove OneTableAtATime()",
            Assert.Throws<InvalidOperationException>(() => app.Project.Add("Next")).Message
        );
    }

    private static void WithRepeatablePairs(ModelBuilder model)
    {
        Blogging.Model(model);
        model.Link("As", "Bs").HasKey("Id");
    }

    private static void Hurried(StyleBuilder style, bool isInSteps)
    {
        style.LockTimeout(total: TimeSpan.FromMilliseconds(300));
        if (isInSteps)
        {
            style.ServeOldNames().OneTableAtATime();
        }
    }

    private static DbConnection Holding(TestDatabase db, string table)
    {
        var connection = db.Open(db.ConnectionString + ";Pooling=false");
        using var command = connection.CreateCommand();
        command.CommandText = "BEGIN; SELECT * FROM " + (db.Engine.IsMySqlFamily() ? table : $"\"{table}\"");
        command.ExecuteNonQuery();
        return connection;
    }

    private sealed class FailureWithoutForeignKeyChecks : DbCommandInterceptor
    {
        public override InterceptionResult<int> NonQueryExecuting(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result
        )
        {
            command.CommandText = command.CommandText.Replace(
                "SET foreign_key_checks = @`checks`",
                "DO no_such_column; SET foreign_key_checks = @`checks`"
            );
            return result;
        }
    }
}
