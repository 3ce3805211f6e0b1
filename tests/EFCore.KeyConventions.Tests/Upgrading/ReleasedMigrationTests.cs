using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>Each folder holds migrations that its version scaffolded. That of 1.1.0 also has their script.</summary>
public class ReleasedMigrationTests
{
    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    [InlineData(Engine.MariaDb)]
    public void Those_of_1_1_0_apply_leave_nothing_pending_take_a_next_migration_and_go_back(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var app = Released(db);
        app.Apply(target: "Legacy");
        db.Execute(Blogging.Rows);
        var legacy = db.Schema.ToString();

        app.Apply();
        Assert.False(app.HasPendingChanges);

        AssertServedAndStamped("post");
        app.Styled(Blogging.Model, style => Style(db)(style.Stem<Blogging.Post>("article"))).Add("Next");
        app.Apply();
        AssertServedAndStamped("article");
        app.Apply(target: "Adopt");
        AssertServedAndStamped("post");
        app.Apply(target: "Legacy");

        Assert.Equal(legacy, db.Schema.ToString());
        Assert.Equal(["1|1"], db.Query("""SELECT * FROM "PostTag" """));

        void AssertServedAndStamped(string table)
        {
            db.Execute($"UPDATE {table} SET updated = NULL; UPDATE {table} SET blog_id = 1");
            Assert.Equal(["Hacksaws"], db.Query("""SELECT "Title" FROM "Posts" """));
            Assert.Equal([engine.IsMySqlFamily() ? "0" : "1"], db.Query($"SELECT count(updated) FROM {table}"));
        }
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    [InlineData(Engine.MariaDb)]
    public void Their_SQL_is_as_it_was_with_no_second_check(Engine engine)
    {
        using var db = new TestDatabase(engine);

        Assert.Equal(
            Statements(File.ReadAllText(PathTo($"1.1.0/{engine}/Adopt.sql"))),
            Statements(Released(db).Script())
        );

        // The conditions that let MariaDB run a statement again are written by the installed version.
        static IEnumerable<string> Statements(string script) =>
            script
                .Split('\n')
                .Where(line => !Regex.IsMatch(line, "^(-- Renames, unless|SET @`step` = IF|    AND NOT EXISTS)"));
    }

    [SkippableFact]
    public void One_of_1_1_0_that_swaps_two_columns_does_so_once_however_often_it_is_killed()
    {
        using var db = new TestDatabase(Engine.MariaDb);
        var app = Released(db);
        app.Paste(
            "Adopt",
            start: "",
            end: """
            migrationBuilder.RenameColumn("a", "pair", "__renaming_1");
            migrationBuilder.RenameColumn("b", "pair", "a");
            migrationBuilder.RenameColumn("__renaming_1", "pair", "b");
            """
        );
        app.Apply(target: "Legacy");
        db.Execute("CREATE TABLE pair (a int, b int); INSERT INTO pair VALUES (1, 2)");

        Assert.NotEqual(0, Interruption.AtEachCommand(app, "Adopt", afterFailure: () => { }));

        Assert.Equal(["2|1"], db.Query("SELECT a, b FROM pair"));
        Assert.Empty(db.Query("SHOW TABLES LIKE '%migrating%'"));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.MigrateAsync, Way.Script, Way.IdempotentScript)]
    public void Those_of_1_2_0_apply_leave_nothing_pending_take_a_next_migration_and_go_back(Engine engine, Way way)
    {
        using var db = new TestDatabase(engine);
        var style = Blogging.AllConventions(hasTriggers: !engine.IsMySqlFamily());
        var app = WithFiles(db.Project.Styled(Blogging.WithReaders, style), $"1.2.0/{engine}");
        app.Apply(way, "Legacy");
        db.Execute(
            Blogging.Rows
                + """
                INSERT INTO "Readers" VALUES (3); INSERT INTO "Topics" VALUES (4); INSERT INTO "Node" VALUES (5, NULL), (6, 5);
                INSERT INTO "ReadersTopics" ("ReadersId", "TopicsId") VALUES (3, 4);
                """
        );
        var (schema, values) = (db.Schema.ToString(), db.Values(db.Plain(Blogging.WithReaders)));

        app.Apply(way);
        Assert.False(app.HasPendingChanges);
        Assert.Equal(values, db.Values(app.Open()));

        app.Styled(Blogging.WithReaders, next => style(next.Stem<Blogging.Post>("article"))).Add("Next");
        app.Apply(way);
        Assert.Equal(["Hacksaws"], db.Query("SELECT title FROM article JOIN blog USING (blog_id)"));

        app.Apply(way, "Legacy");
        Assert.Equal(schema, db.Schema.ToString());
        Assert.Equal(values, db.Values(db.Plain(Blogging.WithReaders)));
    }

    [Fact]
    public void The_five_steps_that_the_first_version_scaffolded_apply_and_go_back()
    {
        using var db = new TestDatabase();
        var app = WithFiles(db.Project.Styled(_ => { }), "1.0.0/LegacyShop");

        app.Apply(target: "Legacy");
        db.Execute("INSERT INTO Categories (DisplayName) VALUES ('Tools')");
        var legacy = db.Schema.ToString();

        app.Apply();
        Assert.Equal(["1|Tools|"], db.Query("SELECT category_id, display_name, created FROM category"));
        Assert.DoesNotContain("-- 1. Checks", app.Script());
        app.Apply(target: "Legacy");
        Assert.Equal(legacy, db.Schema.ToString());
    }

    private static Action<StyleBuilder> Style(TestDatabase db) => Blogging.Everything(!db.Engine.IsMySqlFamily());

    private static string PathTo(string fixture) =>
        Repository.PathTo($"tests/EFCore.KeyConventions.Tests/Upgrading/{fixture}");

    private static Project Released(TestDatabase db) =>
        WithFiles(db.Project.Styled(Blogging.Model, Style(db)), $"1.1.0/{db.Engine}");

    private static Project WithFiles(Project app, string folder)
    {
        foreach (var file in Directory.GetFiles(PathTo(folder), "*.txt"))
        {
            var code = File.ReadAllText(file).Replace("using LegacyShop;", $"using Shop = {typeof(TestContext)};");
            app.Files.Add(Path.GetFileNameWithoutExtension(file), code);
        }

        return app;
    }
}
