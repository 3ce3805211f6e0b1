using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace EFCore.KeyConventions.Tests;

public class OneTableAtATimeTests
{
    private const string OldCode = """
        INSERT INTO "Posts" ("BlogId", "Title") VALUES (1, 'More');
        SELECT "Label" FROM "Blogs" b JOIN "Posts" p ON "BlogId" = b."Id" JOIN "PostTag" ON "PostsId" = p."Id" JOIN "Tags" t ON t."Id" = "TagsId"
        """;

    private static StyleBuilder Hurry(StyleBuilder style) =>
        style.ServeOldNames().LockTimeout(total: TimeSpan.FromMilliseconds(200));

    private static void Steps(StyleBuilder style) => style.ServeOldNames().OneTableAtATime();

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script, Way.IdempotentScript)]
    public void It_ends_where_one_transaction_does_and_cleans_up_and_goes_back(Engine engine, Way way)
    {
        // Another server's names, so that keys must be found by what they cover.
        var extra =
            engine == Engine.PostgreSql
                ? """ALTER TABLE "PostTag" RENAME CONSTRAINT "FK_PostTag_Tags_TagsId" TO other"""
                : "";
        using BloggingApp app = new(engine, extra, Steps),
            whole = new(engine, style: style => style.ServeOldNames());
        var legacy = whole.Db.Schema.ToString();
        app.Project.Styled(Blogging.Model, style => style.OneTableAtATime()).Add("CleanUp");

        app.Up(way);
        whole.Up();
        Assert.Equal(whole.Db.Schema.ToString(), app.Db.Schema.ToString());
        app.Project.Apply(way);
        Assert.ThrowsAny<DbException>(() => app.Db.Query("""SELECT 1 FROM "Posts" """));
        app.Down(way);

        Assert.Equal(legacy, app.Db.Schema.ToString());
        Assert.Equal(["saw"], app.Db.Query(OldCode));
    }

    [SkippableTheory]
    [InlineData(true, Way.Migrate)]
    [InlineData(true, Way.Script)]
    [InlineData(false, Way.Migrate)]
    public void Killed_after_any_transaction_it_leaves_old_code_working_and_finishes_when_run_again(bool isUp, Way way)
    {
        const string Trigger = """
            CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN NEW."Title" := upper(NEW."Title"); RETURN NEW; END$$;
            CREATE TRIGGER shout BEFORE INSERT ON "Posts" FOR EACH ROW EXECUTE FUNCTION shout();
            """;
        using var app = new BloggingApp(
            Engine.PostgreSql,
            Trigger,
            style => Steps(style.Audit(audit => audit.Triggers()))
        );
        app.Mend();
        var (there, back) = isUp ? ((Action<Way>)app.Up, (Action<Way>)app.Down) : (app.Down, app.Up);
        app.Up();
        if (!isUp)
        {
            app.Down();
        }

        var expected = app.Db.Schema.ToString();
        var script = isUp ? app.Project.Script("Legacy", "Adopt") : app.Project.Script("Adopt", "Legacy");
        var transactions = Regex.Split(script, @"(?m)^(?=-- Step \d|-- Ends the migration)");
        Assert.Equal(6, transactions.Length);

        for (var count = 1; count < transactions.Length; count++)
        {
            back(Way.Migrate);
            transactions.Take(count).ToList().ForEach(app.Db.RunScript);
            Assert.Equal(["saw"], app.Db.Query(OldCode));
            there(way);
            Assert.Equal(expected, app.Db.Schema.ToString());
        }

        Assert.Equal(["5"], app.Db.Query("""SELECT count(*) FROM "Posts" WHERE "Title" = 'MORE'"""));
    }

    [SkippableFact]
    public void The_steps_share_their_look_ups_and_leave_none_behind()
    {
        using var app = new BloggingApp(Engine.PostgreSql, style: Steps);

        app.Up();

        Assert.Equal(1, Regex.Count(app.Project.Script("Legacy", "Adopt"), "CREATE VIEW"));
        Assert.Empty(app.Db.Query("SELECT proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace"));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void EnableRetryOnFailure_runs_a_migration_again_after_its_time_out(bool isInSteps)
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            style: style => _ = isInSteps ? Hurry(style).OneTableAtATime() : Hurry(style)
        );
        using var report = (NpgsqlConnection)app.Db.Open(app.Db.ConnectionString + ";Pooling=false");
        using var command = new NpgsqlCommand("""BEGIN; SELECT * FROM "Tags" """, report);
        command.ExecuteNonQuery();
        using var context = app.Project.Open(options =>
            options
                .UseNpgsql(npgsql => npgsql.EnableRetryOnFailure(1, TimeSpan.Zero, null))
                .LogTo(_ => report.Close(), [CoreEventId.ExecutionStrategyRetrying])
        );

        context.Database.Migrate();

        Assert.Equal(System.Data.ConnectionState.Closed, report.State);
        Assert.Equal(["saw"], app.Db.Query("SELECT label FROM tag"));
    }

    [SkippableTheory]
    [InlineData(false, "Nothing was changed.*OneTableAtATime")]
    [InlineData(true, @"\d of 4 steps are done.*waiting for ""Tags""")]
    public void A_time_out_says_how_far_it_got_and_has_the_servers_own_code(bool isInSteps, string message)
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            style: style => _ = isInSteps ? Hurry(style).OneTableAtATime() : Hurry(style)
        );
        using (var report = (NpgsqlConnection)app.Db.Open(app.Db.ConnectionString + ";Pooling=false"))
        using (var command = new NpgsqlCommand("""BEGIN; SELECT * FROM "Tags" """, report))
        {
            command.ExecuteNonQuery();

            var error = Assert.IsType<PostgresException>(Record.Exception(() => app.Up()).GetBaseException());

            Assert.Matches(message, error.MessageText);
            Assert.Equal(
                (PostgresErrorCodes.LockNotAvailable, true, !isInSteps),
                (error.SqlState, error.IsTransient, error.MessageText.Contains("Nothing was"))
            );
            Assert.Equal(["saw"], app.Db.Query(OldCode));
        }

        Assert.Equal(isInSteps, app.Check().ToText().Contains("partly done. Run it again"));
        app.Up();
        Assert.Equal(["saw"], app.Db.Query("SELECT label FROM tag"));
    }

    [SkippableTheory]
    [InlineData("CREATE TABLE tag (one int)", "A new name is taken")]
    [InlineData(
        """ALTER TABLE "Tags" ENABLE ROW LEVEL SECURITY; GRANT SELECT ("Id") ON "Tags" TO PUBLIC""",
        "row-level security"
    )]
    public void All_checks_come_before_the_first_table(string sql, string cause)
    {
        using var app = new BloggingApp(Engine.PostgreSql, sql, Steps);

        Assert.All([Way.Migrate, Way.IdempotentScript], way => Assert.Contains(cause, app.Stop(way)));
    }

    [SkippableFact]
    public void Real_changes_and_seed_rows_beside_the_renames_keep_their_order()
    {
        static void Next(ModelBuilder model)
        {
            Blogging.Model(model);
            model.Bag("Notes").References(typeof(Blogging.Tag).FullName, "TagId").HasData(new { Id = 1, TagId = 2 });
            model.Entity<Blogging.Tag>().HasData(new { Id = 2, Label = "axe" });
        }

        using var app = new BloggingApp(Engine.PostgreSql);
        app.Project.Remove();
        app.Project.Styled(Next, Steps).Add("Adopt");

        app.Up();

        Assert.Equal(["axe"], app.Db.Query("SELECT label FROM note JOIN tag USING (tag_id)"));
    }

    [Fact]
    public void It_is_refused_where_a_name_ends_unserved_and_allowed_for_audit_columns_alone()
    {
        var server = new Offline("PostgreSql");
        using var plain = server.Plain(Blogging.Model);

        var error = Assert.Throws<InvalidOperationException>(() =>
            plain.OperationsTo(server.Styled(Blogging.Model, style => style.OneTableAtATime()))
        );

        Assert.Matches("'Posts'.*Remove OneTableAtATime.*add ServeOldNames", error.Message);
        Assert.Contains(
            "Step 3 of 3",
            Project
                .Of(plain, server.With(Convention.AuditColumns, Blogging.Model, style => style.OneTableAtATime()))
                .Script()
        );
    }

    [Fact]
    public void On_MariaDB_only_a_tables_own_statements_come_between_its_rename_and_its_view()
    {
        var server = new Offline("MariaDb");
        var app = Project.Of(server.Plain(Blogging.Model), server.Styled(Blogging.Model, Steps));

        Assert.All(
            [app.Script(), app.DownScript()],
            script =>
            {
                var names = Regex
                    .Matches(
                        script,
                        @"(?:ALTER TABLE (?:IF EXISTS )?`(?<name>\w+)` RENAME(?! INDEX)|DROP VIEW IF EXISTS `(?<name>\w+)`|SELECT '(?<name>\w+)', '\w+', '\w+_id', '\w*Id', NULL\n(?<!'rename'.*\n))"
                    )
                    .Select(match => match.Groups["name"].Value.Replace("_", "").ToUpperInvariant().TrimEnd('S'))
                    .ToList();
                Assert.Equal(4, names.Where((name, i) => i == 0 || name != names[i - 1]).Count());
            }
        );
    }
}
