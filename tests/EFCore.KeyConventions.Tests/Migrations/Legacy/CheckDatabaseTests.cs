using Microsoft.EntityFrameworkCore.Diagnostics;

namespace EFCore.KeyConventions.Tests;

public class CheckDatabaseTests
{
    private const string InTheWay =
        """INSERT INTO "PostsTags" ("PostsId", "TagsId") VALUES (1, 1); CREATE TABLE blog (x int);""";

    [SkippableTheory]
    [InlineData(Engine.Sqlite)]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public async Task A_user_who_can_only_read_gets_the_findings(Engine engine)
    {
        using var legacy = new LegacyBlog(engine, InTheWay);
        var (db, user) = (legacy.Db, "u" + Guid.NewGuid().ToString("N")[..12]);
        var (grant, connection, revoke) = engine switch
        {
            Engine.Sqlite => ("SELECT 1", ";Mode=ReadOnly", "SELECT 1"),
            Engine.PostgreSql => (
                $"CREATE USER {user}; GRANT pg_read_all_data TO {user}; ALTER USER {user} SET "
                    + "default_transaction_read_only = on",
                $";Username={user};Pooling=false",
                $"DROP USER {user}"
            ),
            _ => (
                $"CREATE USER {user}@localhost; GRANT SELECT, SHOW VIEW ON * TO {user}@localhost",
                $";User={user}",
                $"DROP USER {user}@localhost"
            ),
        };
        db.Execute(grant);
        legacy.Styled.Database.SetConnectionString(db.ConnectionString + connection);

        var report = await legacy.Styled.CheckDatabaseAsync(check => check.Disable(ConventionRule.DatabaseUnreadable));
        db.Execute(revoke);

        Assert.Equal(
            [ConventionRule.DatabaseDuplicates, ConventionRule.DatabaseNameTaken],
            report.Findings.Select(finding => finding.Rule).Order()
        );
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_context_without_the_library_is_checked_for_the_default_style(Engine engine)
    {
        using var legacy = new LegacyBlog(engine, InTheWay);

        var rules = legacy.Plain.CheckDatabase().Findings.Select(finding => finding.Rule);

        Assert.Equal([ConventionRule.DatabaseDuplicates, ConventionRule.DatabaseNameTaken], rules.Order());
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_adopted_database_without_a_history_is_clean(Engine engine)
    {
        using var legacy = new LegacyBlog(engine);
        legacy.Up();
        legacy.Db.Execute("""DROP TABLE "__EFMigrationsHistory" """);

        Assert.Empty(legacy.Check().Findings);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Views_under_the_old_names_are_not_taken_for_a_legacy_database(Engine engine)
    {
        using var legacy = new LegacyBlog(
            engine,
            "CREATE TABLE blog (x int)",
            style: style => style.Without(Convention.JoinTables).ServeOldNames()
        );
        Assert.Single(legacy.Findings(ConventionRule.DatabaseNameTaken));
        legacy.Db.Execute("DROP TABLE blog");

        legacy.Up();
        legacy.Db.Execute("""DROP TABLE "__EFMigrationsHistory" """);

        Assert.Empty(legacy.Check().Findings);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void The_text_starts_with_what_the_migration_will_do_and_whether_anything_is_in_its_way(Engine engine)
    {
        using var legacy = new LegacyBlog(engine, "CREATE TABLE blog (x int)");
        const string Summary =
            "^Pending migration: 4 tables renamed, 9 columns renamed, 12 columns added, 1 pair made unique, "
            + @"1 Id dropped from a join table, \d+ \D+ renamed\.\n";

        Assert.Matches(Summary + "In the way: 1 error", legacy.Check().ToText());
        legacy.Db.Execute("DROP TABLE blog");
        Assert.Matches(Summary + @"Nothing is in the way\.\n$", legacy.Plain.CheckDatabase().ToText());
        legacy.Up();
        Assert.Equal("No migration is pending.\nNothing is in the way.\n", legacy.Check().ToText());
    }

    [SkippableTheory]
    [InlineData(Engine.MariaDb, "10.4.0-mariadb")]
    [InlineData(Engine.MySql, "5.7.44-mysql")]
    public void A_server_whose_catalog_is_not_read_is_not_called_clear(Engine engine, string version)
    {
        using var legacy = new LegacyBlog(engine);
        var options = new DbContextOptionsBuilder()
            .EnableServiceProviderCaching(false)
            .UseMySql(legacy.Db.ConnectionString, ServerVersion.Parse(version))
            .UseKeyConventions(style => style.Only(Convention.TableNames));
        using var context = new TestContext(options.Options, legacy.Model);

        Assert.Contains("\nSomething may be in the way", context.CheckDatabase().ToText());
    }

    [Fact]
    public void A_migration_that_cannot_be_added_is_in_the_way()
    {
        using var legacy = new LegacyBlog(Engine.Sqlite);
        legacy.Project.Remove();
        legacy.Project.Styled(legacy.Model, style => style.ServeOldNames());

        Assert.Matches("\nIt cannot be added as it is.*PostsTags", legacy.Check().ToText());
    }

    [Theory]
    [InlineData(Convention.All, "audit-local-time audit-look-alike")]
    [InlineData(Convention.AuditColumns, "audit-local-time audit-look-alike")]
    [InlineData(Convention.Casing, "")]
    public void Local_times_and_look_alikes_are_shown_before_audit_columns_are_adopted(
        Convention conventions,
        string rules
    )
    {
        static void Model(ModelBuilder model) =>
            Array.ForEach(["Created", "ModifiedAt"], name => model.Bag("Orders").IndexerProperty<DateTime>(name));
        using var db = new TestDatabase();
        db.Create(db.Plain(Model)).Dispose();
        using var context = db.With(conventions, Model);

        var report = context.CheckDatabase();

        Assert.Equal(rules, string.Join(' ', report.Findings.Select(finding => finding.Rule)));
        Assert.Equal(rules != "", report.ToText().Contains("LocalTimes()"));
        report.AssertClean();
    }

    [Fact]
    public void A_SQLite_file_that_is_not_there_is_an_error_and_is_not_created()
    {
        using var db = new TestDatabase();

        var error = Assert.Throws<InvalidOperationException>(() =>
            db.Styled(model => model.Bag("Posts")).CheckDatabase()
        );

        Assert.Contains("does not exist", error.Message);
        Assert.False(File.Exists(db.FilePath));
    }

    [Fact]
    public void The_last_applied_migration_says_what_the_database_has()
    {
        using var db = new TestDatabase();
        static void Model(ModelBuilder model) => model.Bag("Notes");
        db.Project.Styled(Model, style => style.Only(Convention.TableNames)).Add("Halfway");
        db.Project.Apply();
        db.Execute("CREATE VIEW mine AS SELECT Id FROM note");

        var finding = Assert.Single(db.Project.Styled(Model).Check().Findings);

        Assert.Equal((ConventionRule.DatabaseDependent, "mine"), (finding.Rule, finding.Table));
    }

    [SkippableTheory]
    [InlineData(
        Engine.PostgreSql,
        """CREATE FUNCTION mine() RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'DELETE FROM "Tags"'; END $$""",
        "REVIEW: Tags is now tag"
    )]
    [OnMariaDbAndMySql(
        "CREATE PROCEDURE mine() BEGIN BEGIN DECLARE ViewCount int; END; SELECT ViewCount FROM Posts; END",
        "REVIEW: Posts.ViewCount is now view_count, but this may be the variable"
    )]
    [InlineData(
        Engine.PostgreSql,
        """CREATE FUNCTION mine() RETURNS int LANGUAGE plpgsql AS $$DECLARE blog_id int; BEGIN RETURN (SELECT blog_id FROM "Posts"); END$$""",
        "REVIEW: blog_id is also the name of something else here"
    )]
    public void The_offered_text_marks_what_is_not_certain(Engine engine, string sql, string mark)
    {
        using var legacy = new LegacyBlog(engine, sql);

        Assert.Contains(mark, Assert.Single(legacy.Findings(ConventionRule.DatabaseDependent)).Remedy);
    }

    [SkippableTheory]
    [InlineData("""SELECT count(*) FROM "Blogs" LEFT JOIN "Tags" USING ("Rank")""")]
    [InlineData("""SELECT count(*) FROM "Blogs" WHERE "Rank" < (SELECT max("Rank") FROM "Tags")""")]
    [InlineData("""SELECT count(*) FROM "Posts" JOIN "Blogs" b ON b."Id" = "BlogId" """)]
    public void The_offered_text_gives_the_same_result(string query)
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            $"CREATE FUNCTION mine() RETURNS bigint LANGUAGE sql AS $${query}$$"
        );
        var offered = legacy.OfferedText();
        legacy.Db.Execute("DROP FUNCTION mine");

        legacy.Up();
        legacy.Db.Execute(offered);

        Assert.DoesNotContain("REVIEW", offered);
        Assert.Equal(["1"], legacy.Db.Query("SELECT mine()"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_stop_has_the_lines_that_mend_and_the_check_passes_once_they_are_pasted(Engine engine)
    {
        const string Query = """SELECT "Id" FROM "Tags" """;
        using var app = new BloggingApp(
            engine,
            engine == Engine.PostgreSql
                ? $"CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $${Query}$$"
                : $"CREATE VIEW mine AS {Query}"
        );

        var stop = app.Stop();
        var lines = app.Mend();

        Assert.EndsWith(lines, stop);
        Assert.EndsWith("Nothing is in the way.\n", app.Check().ToText());
        Assert.Equal("", app.Check().ToMigrationCode());
        app.Up();
    }

    [Fact]
    public void A_pending_migration_is_judged_with_its_edits_and_its_own_SQL()
    {
        using var app = new BloggingApp(Engine.Sqlite, "CREATE VIEW mine AS SELECT Id FROM Tags");

        app.Project.Paste(
            "Adopt",
            """migrationBuilder.Sql("DROP VIEW IF EXISTS mine;");""",
            """migrationBuilder.RenameColumn("Gone", "blog", "other");"""
        );

        var finding = Assert.Single(app.Check().Findings);
        Assert.Equal((ConventionRule.DatabaseMissing, "Blogs.Gone"), (finding.Rule, finding.Column));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void The_checks_queries_are_logged_like_any_other(Engine engine)
    {
        using var app = new BloggingApp(engine);
        var log = new List<string>();
        using var context = app.Project.Open(options => options.LogTo(log.Add, [RelationalEventId.CommandExecuted]));

        context.CheckDatabase();
        context.Database.Migrate();

        Assert.Equal(2, log.Count(text => text.Contains("'NameTaken'", StringComparison.Ordinal)));
    }
}
