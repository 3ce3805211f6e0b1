using System.Data.Common;
using MySqlConnector;

namespace EFCore.KeyConventions.Tests;

/// <summary>Settings and privileges other than a new server's.</summary>
public class MariaDbSetupTests
{
    [SkippableTheory]
    [OnMariaDbAndMySql("NAMES utf8mb4 COLLATE utf8mb4_unicode_ci")]
    [InlineData(Engine.MariaDb, "NAMES utf8mb4 COLLATE utf8mb4_uca1400_ai_ci")]
    [OnMariaDbAndMySql("NAMES latin1")]
    [InlineData(Engine.MariaDb, "sql_mode = 'EMPTY_STRING_IS_NULL'")]
    [OnMariaDbAndMySql("sql_mode = 'ANSI,ONLY_FULL_GROUP_BY,NO_BACKSLASH_ESCAPES'")]
    public void A_session_of_any_kind_is_checked_stopped_and_migrated(Engine engine, string setting)
    {
        using var app = new BloggingApp(engine, """CREATE VIEW titles AS SELECT "Title" FROM "Posts";""");
        using var context = app.Project.Open();
        context.Database.OpenConnection();
        context.Database.ExecuteSqlRaw($"SET {setting}, lock_wait_timeout = 77".ToString());

        Assert.Contains(context.CheckDatabase().Findings, finding => finding.Rule == ConventionRule.DatabaseDependent);
        Assert.Contains("view titles", Assert.ThrowsAny<DbException>(() => context.Database.Migrate()).Message);
        Assert.Contains("view titles", Assert.ThrowsAny<DbException>(RunScript).Message);
        Assert.Equal(77, context.Database.SqlQueryRaw<long>("SELECT @@lock_wait_timeout").AsEnumerable().Single());

        app.Db.Execute("DROP VIEW titles");
        RunScript();
        Assert.Equal(
            ["Hacksaws"],
            app.Db.Query("SELECT title FROM post USE INDEX (ix_post_blog_id) JOIN blog USING (blog_id)")
        );

        void RunScript() => app.Db.RunScript($"SET {setting};\n{app.Project.Script()}");
    }

    [SkippableTheory]
    [OnMariaDbAndMySql(Way.Migrate)]
    [OnMariaDbAndMySql(Way.Script)]
    public void A_migrator_that_cannot_see_triggers_and_views_is_stopped_unless_that_is_accepted(Engine engine, Way way)
    {
        using var app = new BloggingApp(engine.Limited(), "CREATE VIEW one AS SELECT 1 AS one");
        app.Db.AsAdministrator($"REVOKE TRIGGER, SHOW VIEW ON {app.Db.Name}.* FROM {app.Db.Name}");
        app.Db.AsAdministrator($"CREATE OR REPLACE VIEW {app.Db.Name}.one AS SELECT 1 AS one");
        MySqlConnection.ClearAllPools();

        var stop = app.Stop(way);
        app.Project.Paste("Adopt", $"""migrationBuilder.AcceptDependents("{app.Db.Name}", "one");""");
        app.Up(way);

        Assert.All(["nothing has checked", "TRIGGER", "view one"], part => Assert.Contains(part, stop));
        Assert.Equal(["1"], app.Db.Query("SELECT post_id FROM post"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void Privileges_may_come_through_a_role(Engine engine)
    {
        using var app = new BloggingApp(engine.Limited());
        var (name, user) = (app.Db.Name, $"{app.Db.Name}");
        app.Db.AsAdministrator(
            $"""
            REVOKE TRIGGER ON {name}.* FROM {user}; CREATE ROLE r{name}; GRANT TRIGGER ON {name}.* TO r{name};
            GRANT r{name} TO {user}; SET DEFAULT ROLE r{name} {(engine == Engine.MySql ? "TO" : "FOR")} {user}
            """
        );
        MySqlConnection.ClearAllPools();

        app.Up();

        Assert.Equal(["1"], app.Db.Query("SELECT post_id FROM post"));
        app.Db.AsAdministrator($"DROP ROLE r{name}");
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("CREATE INDEX ix_post_blog_id ON Posts (Id)", "index Posts.ix_post_blog_id")]
    [OnMariaDbAndMySql(
        "CREATE TABLE x (a int, CONSTRAINT fk_post_blog_blog_id FOREIGN KEY (a) REFERENCES Tags (Id))",
        "foreign key Posts.fk_post_blog_blog_id"
    )]
    [OnMariaDbAndMySql("ALTER TABLE Tags ADD Wide varchar(16000)", "too wide")]
    public void What_would_fail_midway_stops_first(Engine engine, string sql, string cause)
    {
        using var app = new BloggingApp(engine.Caseless(), sql);

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains(cause, app.Stop(way)));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql(Way.Migrate)]
    [OnMariaDbAndMySql(Way.Script)]
    [OnMariaDbAndMySql(Way.IdempotentScript)]
    public void Zero_dates_in_defaults_and_in_the_rows_of_a_copied_table_stay(Engine engine, Way way)
    {
        using var app = new BloggingApp(
            engine.Caseless(),
            """
            SET sql_mode = ''; ALTER TABLE Tags ADD seen datetime NOT NULL DEFAULT '0000-00-00', ADD due date DEFAULT '2020-00-00', ADD words text;
            CREATE FULLTEXT INDEX words ON Tags (words)
            """
        );
        app.Project.Paste(
            "Adopt",
            start: "",
            end: """migrationBuilder.Sql("CREATE TABLE modes SELECT @@sql_mode AS mode;");"""
        );

        app.Up(way);

        Assert.Equal(["0000-00-00 00:00:00 2020-00-00"], app.Db.Query("SELECT concat(seen, ' ', due) FROM tag"));
        Assert.Contains("NO_ZERO_DATE", app.Db.Query("SELECT mode FROM modes")[0]);
    }

    [SkippableTheory]
    [OnMariaDbAndMySql(0, "varchar(15858)", true)]
    [OnMariaDbAndMySql(0, "varchar(15864)", false)]
    [InlineData(Engine.MariaDb, 31, "binary(90)", true)]
    [InlineData(Engine.MariaDb, 31, "binary(130)", false)]
    [InlineData(Engine.MySql, 31, "binary(30)", true)]
    [InlineData(Engine.MySql, 31, "binary(70)", false)]
    public void The_width_of_a_row_is_judged_as_the_server_does(Engine engine, int fullColumns, string last, bool fits)
    {
        var columns = string.Concat(Enumerable.Range(0, fullColumns).Select(i => $"ADD c{i} binary(255), "));
        using var app = new BloggingApp(engine, $"ALTER TABLE Tags {columns}ADD Wide {last}");
        const string Audit =
            "ALTER TABLE copy ADD a datetime(6), ADD b varchar(256), ADD c datetime(6), ADD d varchar(256), FORCE";

        Assert.Equal(fits, Record.Exception(() => app.Db.Execute("CREATE TABLE copy LIKE Tags;" + Audit)) is null);
        Assert.Equal(fits ? null : "Nothing was changed", Record.Exception(() => app.Up())?.Message[..19]);
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void A_run_whose_first_rename_changed_only_case_goes_on_after_a_time_out(Engine engine)
    {
        static void Model(ModelBuilder model) => Array.ForEach(["Audit", "Books", "Cats"], name => model.Bag(name));
        using var db = new TestDatabase(engine.Caseless());
        var app = new Project(db).Plain(Model);
        app.Add("Legacy");
        app.Apply();
        app.Styled(Model, style => style.LockTimeout(total: TimeSpan.FromSeconds(1))).Add("Adopt");
        using (var report = db.Open(db.ConnectionString + ";Pooling=false"))
        using (var command = report.CreateCommand())
        {
            command.CommandText = "BEGIN; SELECT * FROM Cats";
            command.ExecuteNonQuery();
            Assert.Contains("Lock wait timeout", Assert.ThrowsAny<Exception>(() => app.Apply()).ToString());
        }

        app.Apply();

        Assert.Empty(db.Query("SELECT audit_id, book_id, cat_id FROM audit, book, cat"));
    }
}
