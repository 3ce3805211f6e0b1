using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace EFCore.KeyConventions.Tests;

/// <summary>Connections that are not as SQLite opens them by default, and files that have been analysed.</summary>
public class SqliteSetupTests
{
    private const string OwnIndex = """
        DROP INDEX "IX_Posts_BlogId"; CREATE INDEX "IX_Posts_BlogId" ON "Posts" ("BlogId" COLLATE RTRIM DESC) WHERE "BlogId" > 0;
        """;

    [Fact]
    public void Foreign_keys_follow_although_legacy_alter_table_is_on()
    {
        using var app = new BloggingApp(Engine.Sqlite);

        app.Db.RunScript("PRAGMA foreign_keys = OFF; PRAGMA legacy_alter_table = ON;\n" + app.Project.Script());

        Assert.Equal(["blog|blog_id"], app.Db.Query("""SELECT "table", "to" FROM pragma_foreign_key_list('post')"""));
    }

    [Fact]
    public void A_defensive_connection_migrates_and_an_index_keeps_its_definition()
    {
        using var app = new BloggingApp(Engine.Sqlite, OwnIndex + "ANALYZE");
        using var context = app.Project.Open();
        context.Database.OpenConnection();
        raw.sqlite3_db_config(
            ((SqliteConnection)context.Database.GetDbConnection()).Handle,
            raw.SQLITE_DBCONFIG_DEFENSIVE,
            1,
            out var isOn
        );

        context.Database.Migrate();

        Assert.Equal(1, isOn);
        Assert.Equal(
            ["""CREATE INDEX "ix_post_blog_id" ON "post" ("blog_id" COLLATE RTRIM DESC) WHERE "blog_id" > 0"""],
            app.Db.Query("SELECT sql FROM sqlite_master WHERE name = 'ix_post_blog_id'")
        );
    }

    [Theory]
    [InlineData(Way.Migrate)]
    [InlineData(Way.Script)]
    public void Statistics_follow_tables_and_indexes_there_and_back(Way way)
    {
        const string Statistics =
            "SELECT tbl, idx, stat FROM sqlite_stat1 WHERE tbl NOT LIKE '%EFMigrations%' ORDER BY 1, 2";
        using var app = new BloggingApp(Engine.Sqlite, "ANALYZE", style => style.Without(Convention.JoinTables));
        var before = app.Db.Query(Statistics);

        app.Up(way);
        var after = app.Db.Query(Statistics);
        app.Down(way);

        Assert.Equal(before, app.Db.Query(Statistics));
        app.Up(way);
        app.Db.Execute("DELETE FROM sqlite_stat1; ANALYZE");
        Assert.Equal(app.Db.Query(Statistics), after);
    }
}
