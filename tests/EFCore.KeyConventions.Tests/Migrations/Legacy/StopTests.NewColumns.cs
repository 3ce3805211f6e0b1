namespace EFCore.KeyConventions.Tests;

/// <summary>An object with no old name in it can still break, when a table's columns change around it.</summary>
public partial class StopTests
{
    private const string Counts = "it counts on the number of columns in Blogs";
    private const string Natural = "its NATURAL JOIN may match other columns of Blogs";
    private const string Means = "a name in it would also mean Blogs.created";

    private const string Outsiders = """
        CREATE TABLE "Log" ("Id" int, "Rank" int); CREATE TABLE "Jobs" ("Step" int, created int, blog_id int);
        INSERT INTO "Jobs" VALUES (1, 2, 3);
        """;

    [SkippableTheory]
    [OnEveryEngine("""INSERT INTO "Log" SELECT * FROM "Blogs" """, """INSERT INTO "Log" SELECT b.* FROM "Blogs" b""")]
    public void A_copy_of_whole_rows_stops_new_columns(Engine engine, string sql) =>
        AssertStops(engine, sql, Convention.AuditColumns, Counts);

    [SkippableTheory]
    [OnEveryEngine(
        """SELECT * FROM "Blogs" UNION ALL SELECT * FROM "Log" """,
        """SELECT * FROM "Log" UNION SELECT * FROM "Blogs" """
    )]
    public void A_union_of_whole_rows_stops_new_columns(Engine engine, string sql) =>
        AssertStops(engine, sql, Convention.AuditColumns, Counts);

    [SkippableTheory]
    [OnEveryEngine]
    public void A_natural_join_stops_new_columns(Engine engine) =>
        AssertStops(engine, """SELECT count(*) FROM "Blogs" NATURAL JOIN "Jobs" """, Convention.AuditColumns, Natural);

    [SkippableTheory]
    [OnEveryEngine(
        """SELECT created FROM "Jobs", "Blogs" """,
        """SELECT 1 FROM "Jobs" WHERE EXISTS (SELECT 1 FROM "Blogs" WHERE created = 2)"""
    )]
    public void A_name_that_a_new_column_would_capture_stops_it(Engine engine, string sql) =>
        AssertStops(engine, sql, Convention.AuditColumns, Means);

    [SkippableTheory]
    [OnEveryEngine]
    public void A_name_that_a_renamed_column_would_capture_stops_it(Engine engine) =>
        AssertStops(engine, """SELECT blog_id FROM "Jobs", "Blogs" """, Convention.KeyNames, "mean Blogs.blog_id");

    [SkippableTheory]
    [OnEveryEngine]
    public void An_insert_without_a_list_stops_the_removal_of_a_key(Engine engine) =>
        AssertStops(engine, """INSERT INTO "PostsTags" VALUES (9, 1, 1)""", Convention.JoinTables, "in PostsTags");

    [Theory]
    [InlineData("SELECT x.Id AS n FROM (SELECT * FROM Blogs) x")]
    [InlineData("SELECT 1 FROM Tags JOIN (SELECT Rank, Id FROM Blogs) x ON x.Id = 1")]
    [InlineData("WITH x AS (SELECT Id FROM Blogs) SELECT Id AS n FROM x")]
    [InlineData("SELECT 1 FROM Blogs JOIN Tags USING (Rank, Id)")]
    [InlineData("SELECT max(Id) AS n FROM PostsTags")]
    public void On_SQLite_a_view_that_a_rename_cannot_follow_stops_it(string sql) =>
        AssertStops(Engine.Sqlite, sql, Convention.KeyNames | Convention.JoinTables, "view mine");

    [SkippableTheory]
    [InlineData(Trigger + """INSERT INTO "Log" SELECT NEW.*;""" + OnPosts, true)]
    [InlineData(Trigger + """INSERT INTO "Log" VALUES (OLD.*);""" + OnPosts, true)]
    [InlineData(Trigger + """INSERT INTO "Log" VALUES (length(to_json(OLD.*)::text));""" + OnPosts, true)]
    [InlineData("""CREATE FUNCTION mine() RETURNS SETOF "Log" LANGUAGE sql AS 'SELECT * FROM "Blogs"'""", true)]
    [InlineData("""CREATE FUNCTION mine() RETURNS SETOF "Blogs" LANGUAGE sql AS 'SELECT * FROM "Blogs"'""", true)]
    [InlineData(Function + """DECLARE updated int; BEGIN PERFORM updated FROM "Blogs"; END;""" + End, true)]
    [InlineData(
        Function + """DECLARE updated int; BEGIN updated := (SELECT count(*) FROM "Blogs"); END;""" + End,
        false
    )]
    public void On_PostgreSQL_new_columns_reach_rows_results_and_variables(string sql, bool breaks)
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            Outsiders + sql,
            style: style => style.Only(Convention.AuditColumns)
        );

        Assert.Equal(breaks, legacy.Findings(ConventionRule.DatabaseDependent).Length > 0);
    }

    [SkippableTheory]
    [OnEveryEngine(
        """SELECT j.created FROM "Jobs" j, "Blogs" """,
        """SELECT 1 FROM "Log" WHERE EXISTS (SELECT * FROM "Blogs") UNION SELECT count(*) FROM "Tags" """,
        """INSERT INTO "Log" ("Id", "Rank") SELECT count(*), 2 * 3 FROM "Blogs" """,
        """INSERT INTO "Log" SELECT 1, 2 WHERE EXISTS (SELECT * FROM "Blogs")""",
        """INSERT INTO "Blogs" ("Rank") SELECT created FROM "Jobs" """,
        """INSERT INTO "Jobs" (created, blog_id) SELECT 1, 2 FROM "Blogs" """
    )]
    public void What_new_columns_do_not_reach_stops_nothing_and_goes_on_working(Engine engine, string sql)
    {
        var (create, run) = Holder(engine, sql);
        using var legacy = new LegacyBlog(
            engine,
            Outsiders + create,
            style: style => style.Only(Convention.AuditColumns | Convention.KeyNames)
        );
        var before = legacy.Db.Query(run);

        legacy.Up();

        Assert.Equal(before, legacy.Db.Query(run));
    }

    private static void AssertStops(Engine engine, string sql, Convention conventions, string cause)
    {
        using var legacy = new LegacyBlog(
            engine,
            Outsiders + Holder(engine, sql).Create,
            style: style => style.Only(conventions)
        );

        Assert.Contains(cause, legacy.Stop());
        Assert.Contains(cause, Assert.Single(legacy.Findings(ConventionRule.DatabaseDependent)).Cause);
    }

    /// <summary>An object that keeps a statement as text, and the statement that runs it.</summary>
    private static (string Create, string Run) Holder(Engine engine, string sql) =>
        engine switch
        {
            Engine.PostgreSql => ($"CREATE PROCEDURE mine() LANGUAGE sql AS $${sql}$$", "CALL mine()"),
            Engine.MariaDb or Engine.MySql => ($"CREATE PROCEDURE mine() {sql}", "CALL mine()"),
            _ when sql.StartsWith("INSERT", StringComparison.Ordinal) => (
                $"CREATE TRIGGER mine AFTER UPDATE ON Tags BEGIN {sql}; END",
                "UPDATE Tags SET Rank = 1"
            ),
            _ => ($"CREATE VIEW mine AS {sql}", "SELECT * FROM mine"),
        };
}
