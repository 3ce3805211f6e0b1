namespace EFCore.KeyConventions.Tests;

/// <summary>What a migration would break or lose stops it, and what only looks like that does not.</summary>
public partial class StopTests
{
    private const string Function =
        "CREATE FUNCTION mine() RETURNS void LANGUAGE plpgsql AS $$ DECLARE n int; r record; BEGIN ";
    private const string Trigger = "CREATE FUNCTION mine() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ";
    private const string OnPosts =
        """ RETURN NEW; END $$; CREATE TRIGGER t BEFORE UPDATE ON "Posts" FOR EACH ROW EXECUTE FUNCTION mine()""";
    private const string End = " END $$";
    private const string Other = """CREATE TABLE "Other" ("Id" int, "Posts" int, "ViewCount" int);""";

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, Trigger + """NEW."ViewCount" := NEW."Id";""" + OnPosts)]
    [InlineData(Engine.PostgreSql18, Trigger + """NEW."ViewCount" := NEW."Id";""" + OnPosts)]
    [InlineData(
        Engine.PostgreSql,
        """CREATE FUNCTION mine() RETURNS bigint LANGUAGE sql AS 'SELECT count(*) FROM public."Posts"'"""
    )]
    [InlineData(Engine.PostgreSql, Function + """PERFORM 1 FROM pg_class c, "Blogs" b;""" + End)]
    [InlineData(Engine.PostgreSql, Function + """INSERT INTO "Blogs" VALUES (9, 9);""" + End)]
    [InlineData(Engine.PostgreSql, Function + """EXECUTE 'DELETE FROM "Tags"';""" + End)]
    [InlineData(Engine.PostgreSql, Function + """EXECUTE format('DELETE FROM %I', 'Tags');""" + End)]
    [InlineData(Engine.PostgreSql, Function + """n := nextval('"Tags_Id_seq"');""" + End)]
    [InlineData(
        Engine.PostgreSql,
        """CREATE PROCEDURE mine() LANGUAGE plpgsql AS $$ DECLARE n "Posts"."Id"%TYPE; BEGIN END $$"""
    )]
    [InlineData(
        Engine.PostgreSql,
        """CREATE FUNCTION mine(p "Posts") RETURNS int LANGUAGE sql AS 'SELECT p."ViewCount"'"""
    )]
    [InlineData(
        Engine.PostgreSql,
        """CREATE TRIGGER mine BEFORE UPDATE ON "Posts" FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger("ViewCount", 'simple', x)"""
    )]
    [InlineData(Engine.PostgreSql, """CREATE VIEW mine AS SELECT "Id" FROM "PostsTags" """)]
    [InlineData(Engine.PostgreSql18, """CREATE INDEX mine ON "PostsTags" ("TagsId", "Id")""")]
    [OnMariaDbAndMySql("CREATE VIEW mine AS SELECT p.ViewCount FROM Blogs b JOIN Posts p")]
    [InlineData(Engine.OracleMySql, "CREATE VIEW mine AS SELECT 1 AS one FROM Posts")]
    [OnMariaDbAndMySql("CREATE TRIGGER mine BEFORE UPDATE ON Posts FOR EACH ROW SET NEW.viewcount = 1")]
    [OnMariaDbAndMySql(
        Other + "CREATE TRIGGER mine AFTER INSERT ON Other FOR EACH ROW INSERT INTO Blogs VALUES (9, 9)"
    )]
    [OnMariaDbAndMySql(Other + "CREATE PROCEDURE mine() SELECT 1 FROM Other o, Tags")]
    [OnMariaDbAndMySql("CREATE FUNCTION mine() RETURNS int READS SQL DATA RETURN (SELECT count(*) FROM `Tags`)")]
    [OnMariaDbAndMySql("CREATE PROCEDURE mine() BEGIN PREPARE s FROM 'DELETE FROM Tags'; EXECUTE s; END")]
    [OnMariaDbAndMySql("CREATE EVENT mine ON SCHEDULE EVERY 1 DAY DO DELETE FROM Tags")]
    [OnMariaDbAndMySql("CREATE INDEX mine ON PostsTags (TagsId, Id)")]
    [InlineData(Engine.Sqlite, "CREATE VIEW mine AS SELECT p.ViewCount, 1 AS one FROM Posts p")]
    [InlineData(Engine.Sqlite, "CREATE VIEW mine AS SELECT * FROM [Posts]")]
    [InlineData(
        Engine.Sqlite,
        "CREATE VIEW inner_one AS SELECT Id FROM Posts; CREATE VIEW mine AS SELECT Id AS n FROM inner_one"
    )]
    [InlineData(Engine.Sqlite, "CREATE VIEW mine AS SELECT 1 AS one FROM Posts JOIN Blogs USING (Id)")]
    [InlineData(Engine.Sqlite, "CREATE VIEW mine AS SELECT 1 AS one FROM Posts JOIN Blogs b ON b.Id = BlogId")]
    [InlineData(Engine.Sqlite, "CREATE VIRTUAL TABLE mine USING fts5(BlogId, content='Posts', content_rowid='Id')")]
    [InlineData(Engine.Sqlite, "CREATE TRIGGER mine AFTER INSERT ON Posts BEGIN INSERT INTO Blogs VALUES (9, 9); END")]
    public void What_would_break_is_named_by_the_stop_and_by_the_report(Engine engine, string sql)
    {
        using var legacy = new LegacyBlog(engine, sql);

        Assert.Matches(@"would break: .*\bmine\b", legacy.Stop());
        Assert.Contains(legacy.Findings(ConventionRule.DatabaseDependent), finding => finding.Table == "mine");
    }

    [SkippableTheory]
    [InlineData(
        Engine.PostgreSql,
        Other + Function + """SELECT "Id", "Posts" INTO r FROM "Other" ORDER BY "ViewCount", "Posts";""" + End
    )]
    [InlineData(Engine.PostgreSql, Function + """RAISE NOTICE 'not from "Posts"'; /* FROM "Posts" */ """ + End)]
    [InlineData(Engine.PostgreSql, Trigger + "RAISE NOTICE 'Id';" + OnPosts)]
    [InlineData(
        Engine.PostgreSql,
        Other
            + Trigger
            + """NEW."Id" := 1; RETURN NEW; END $$; CREATE TRIGGER t BEFORE INSERT ON "Other" FOR EACH ROW EXECUTE FUNCTION mine()"""
    )]
    [InlineData(
        Engine.PostgreSql,
        """CREATE SCHEMA a; CREATE TABLE a."Posts" ("Id" int);""" + Function + """PERFORM "Id" FROM a."Posts";""" + End
    )]
    [InlineData(Engine.PostgreSql, """CREATE FUNCTION mine() RETURNS int RETURN (SELECT "Id" FROM "Posts")""")]
    [InlineData(Engine.PostgreSql, """CREATE VIEW mine AS SELECT "Id" FROM "Posts" """)]
    [OnMariaDbAndMySql(
        Other
            + "CREATE PROCEDURE mine() BEGIN SELECT Id, Posts, 'from Posts' FROM Other ORDER BY Id, Posts; /* FROM "
            + "Posts */ END"
    )]
    [OnMariaDbAndMySql(Other + "CREATE VIEW mine AS SELECT Id, Posts FROM Other")]
    [OnMariaDbAndMySql(Other + "CREATE TRIGGER mine BEFORE INSERT ON Other FOR EACH ROW SET NEW.Id = 1")]
    [OnMariaDbAndMySql("CREATE TRIGGER mine BEFORE INSERT ON Blogs FOR EACH ROW SET NEW.Rank = 1")]
    [InlineData(Engine.Sqlite, Other + "CREATE VIEW mine AS SELECT Id, ViewCount FROM Other")]
    [InlineData(
        Engine.Sqlite,
        "CREATE VIEW mine AS SELECT Id AS Id, Rank AS Rank FROM Blogs GROUP BY Id, Rank; CREATE VIEW outer_one AS SELECT Id "
            + "FROM mine"
    )]
    [InlineData(Engine.Sqlite, "CREATE VIEW mine (Id) AS SELECT Id FROM Posts")]
    public void What_only_shares_a_word_or_follows_by_itself_stops_nothing(Engine engine, string sql)
    {
        using var legacy = new LegacyBlog(engine, sql);

        Assert.Empty(legacy.Check().Findings);
        legacy.Up();

        Assert.Equal(["7"], legacy.Db.Query("SELECT view_count FROM post"));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, Function + """PERFORM o."Id" FROM "Other" o JOIN "Blogs" b ON true;""" + End, false)]
    [InlineData(
        Engine.PostgreSql,
        Function + """PERFORM b."Id" FROM "Other" o JOIN "Blogs" AS b ON true;""" + End,
        true
    )]
    [InlineData(
        Engine.PostgreSql,
        Function + """FOR r IN SELECT * FROM "Blogs" LOOP n := r."Id"; END LOOP;""" + End,
        true
    )]
    [OnMariaDbAndMySql("CREATE VIEW mine AS SELECT o.Id FROM Other o JOIN Blogs b", false)]
    [OnMariaDbAndMySql("CREATE VIEW mine AS SELECT b.Id AS n FROM Other o JOIN Blogs b", true)]
    [OnMariaDbAndMySql("CREATE PROCEDURE mine() SELECT Id FROM Blogs", true)]
    public void Where_only_columns_are_renamed_a_routine_breaks_if_the_column_is_that_tables(
        Engine engine,
        string sql,
        bool breaks
    )
    {
        using var legacy = new LegacyBlog(engine, Other + sql, style: style => style.Only(Convention.KeyNames));

        Assert.Equal(breaks, legacy.Findings(ConventionRule.DatabaseDependent).Length > 0);
    }
}
