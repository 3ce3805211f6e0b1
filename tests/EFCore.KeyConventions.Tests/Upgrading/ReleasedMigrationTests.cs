namespace EFCore.KeyConventions.Tests;

/// <summary>The folder 1.1.0 holds migrations that version scaffolded, and its script for the second.</summary>
public class ReleasedMigrationTests
{
    [SkippableTheory]
    [OnEveryEngine]
    public void They_apply_leave_nothing_pending_take_a_next_migration_and_go_back(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var app = Released(db);
        app.Migrate("Legacy");
        db.Execute(Blogging.Rows);
        var legacy = db.Schema.ToString();

        app.Migrate();
        using (var context = app.Open())
        {
            Assert.False(context.Database.HasPendingModelChanges());
        }

        AssertServedAndStamped("post");
        app.Styled(Blogging.Model, style => Style(db)(style.Stem<Blogging.Post>("article"))).Add("Next");
        app.Migrate();
        AssertServedAndStamped("article");
        app.Migrate("Adopt");
        AssertServedAndStamped("post");
        app.Migrate("Legacy");

        Assert.Equal(legacy, db.Schema.ToString());
        Assert.Equal(["1|1"], db.Query("""SELECT * FROM "PostTag" """));

        void AssertServedAndStamped(string table)
        {
            db.Execute($"UPDATE {table} SET updated = NULL; UPDATE {table} SET blog_id = 1");
            Assert.Equal(["Hacksaws"], db.Query("""SELECT "Title" FROM "Posts" """));
            Assert.Equal([engine == Engine.MariaDb ? "0" : "1"], db.Query($"SELECT count(updated) FROM {table}"));
        }
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Their_SQL_is_as_it_was_with_no_second_check(Engine engine)
    {
        using var db = new TestDatabase(engine);

        Assert.Equal(File.ReadAllText(Path.Combine(FolderOf(engine), "Adopt.sql")), Released(db).Script("Legacy"));
    }

    [Fact]
    public void The_five_steps_that_the_first_version_scaffolded_apply_and_go_back()
    {
        using var db = new TestDatabase();
        var app = new Project(db).Styled(_ => { });
        foreach (
            var file in Directory.GetFiles(
                Repository.PathTo("tests/EFCore.KeyConventions.Tests/Upgrading/1.0.0/LegacyShop")
            )
        )
        {
            app.Files.Add(
                file,
                File.ReadAllText(file).Replace("using LegacyShop;", $"using Shop = {typeof(TestContext)};")
            );
        }

        app.Migrate("Legacy");
        db.Execute("INSERT INTO Categories (DisplayName) VALUES ('Tools')");
        var legacy = db.Schema.ToString();

        app.Migrate();
        Assert.Equal(["1|Tools|"], db.Query("SELECT category_id, display_name, created FROM category"));
        Assert.DoesNotContain("-- Stops, before", app.Script("Legacy"));
        app.Migrate("Legacy");
        Assert.Equal(legacy, db.Schema.ToString());
    }

    private static Action<StyleBuilder> Style(TestDatabase db) => Blogging.Everything(db.Engine != Engine.MariaDb);

    private static string FolderOf(Engine engine) =>
        Repository.PathTo($"tests/EFCore.KeyConventions.Tests/Upgrading/1.1.0/{engine}");

    private static Project Released(TestDatabase db)
    {
        var app = new Project(db).Styled(Blogging.Model, Style(db));
        foreach (var file in Directory.GetFiles(FolderOf(db.Engine), "*.txt"))
        {
            app.Files.Add(Path.GetFileNameWithoutExtension(file), File.ReadAllText(file));
        }

        return app;
    }
}
