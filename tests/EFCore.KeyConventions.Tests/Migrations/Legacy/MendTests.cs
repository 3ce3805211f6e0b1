using System.Data.Common;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>The lines of <c>ToMigrationCode()</c>, pasted into a real migration.</summary>
public class MendTests
{
    private const string Log = "CREATE TABLE log (n int);";

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    [InlineData(Engine.PostgreSql, Way.IdempotentScript)]
    [InlineData(Engine.MariaDb, Way.IdempotentScript)]
    public void Views_and_triggers_come_through_and_go_back(Engine engine, Way way)
    {
        const string Views = """
            CREATE VIEW z_inner AS SELECT p."Id", "Title", "DisplayName" FROM "Posts" p JOIN "Blogs" b ON b."Id" = "BlogId";
            CREATE VIEW a_outer AS SELECT z."Id", "Label" FROM z_inner z, "Tags";
            """;
        const string Note = """INSERT INTO log SELECT count("Id") + NEW."BlogId" FROM "Tags";""";
        var trigger =
            engine == Engine.PostgreSql
                ? $"""
                    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {Note} RETURN NEW; END $$;
                    CREATE TRIGGER note AFTER UPDATE ON "Posts" FOR EACH ROW EXECUTE FUNCTION note();
                    """
                : $"""CREATE TRIGGER note AFTER UPDATE ON "Posts" FOR EACH ROW BEGIN {Note} END;""";
        using var app = new BloggingApp(engine, Log + Views + trigger);

        Assert.DoesNotContain("REVIEW", app.Mend());
        app.Up(way);
        AssertWorks("UPDATE post SET title = 'a'");
        app.Down(way);
        AssertWorks("""UPDATE "Posts" SET "Title" = 'b'""");

        void AssertWorks(string update)
        {
            Assert.Equal(["2"], app.Db.Query($"DELETE FROM log; {update}; SELECT n FROM log"));
            Assert.Equal(["1|saw"], app.Db.Query("""SELECT "Id", "Label" FROM a_outer"""));
        }
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void What_needs_review_stops_the_migration_before_anything_is_dropped(Engine engine, Way way)
    {
        const string Query = """SELECT count(*) AS n FROM "Posts" JOIN "Blogs" USING ("Id")""";
        var create = engine switch
        {
            Engine.PostgreSql => $"CREATE FUNCTION mine() RETURNS bigint LANGUAGE sql AS $${Query}$$;",
            Engine.MariaDb or Engine.MySql => $"CREATE PROCEDURE mine() {Query};",
            _ => $"CREATE VIEW mine AS {Query};",
        };
        using var app = new BloggingApp(engine, create + """CREATE VIEW other AS SELECT "Id" FROM "Tags" """);

        Assert.Contains("""// Review "mine", then add: migrationBuilder.AcceptDependents("mine");""", app.Mend());
        Assert.Contains("mine", app.Stop(way));
        Assert.Equal(["1"], app.Db.Query("SELECT * FROM other"));
    }

    [SkippableFact]
    public void On_PostgreSQL_owners_grants_comments_and_a_triggers_state_are_kept()
    {
        const string Settings = """
            SELECT proowner::regrole::text, proacl::text, obj_description(oid, 'pg_proc'), prosecdef::text FROM pg_proc WHERE proname = 'mine'
            UNION ALL SELECT tgname, tgenabled::text, obj_description(oid, 'pg_trigger'), '' FROM pg_trigger WHERE tgname = 'words'
            """;
        using var app = new BloggingApp(
            Engine.PostgreSql,
            """
            CREATE FUNCTION mine() RETURNS SETOF int LANGUAGE sql SECURITY DEFINER AS 'SELECT "Id" FROM "Tags"';
            ALTER FUNCTION mine OWNER TO pg_monitor; REVOKE ALL ON FUNCTION mine FROM PUBLIC; COMMENT ON FUNCTION mine IS 'a';
            ALTER TABLE "Posts" ADD words tsvector;
            CREATE TRIGGER words BEFORE UPDATE ON "Posts" FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', "Title");
            ALTER TABLE "Posts" ENABLE ALWAYS TRIGGER words; COMMENT ON TRIGGER words ON "Posts" IS 'it''s';
            """
        );
        var settings = app.Db.Query(Settings);

        app.Mend();
        app.Up();
        Assert.Equal(settings, app.Db.Query(Settings));
        Assert.Equal(["'a':1"], app.Db.Query("UPDATE post SET title = 'a' RETURNING words::text"));
        app.Down();
        Assert.Equal(settings, app.Db.Query(Settings));
    }

    [SkippableTheory]
    [InlineData(Way.Migrate)]
    [InlineData(Way.IdempotentScript)]
    public void On_MariaDB_definers_modes_grants_comments_and_the_order_of_triggers_are_kept(Way way)
    {
        const string Settings = """
            SELECT definer, sql_mode, routine_comment FROM information_schema.routines WHERE routine_schema = DATABASE() AND routine_name = 'mine'
            UNION ALL SELECT definer, trigger_name, action_order FROM information_schema.triggers WHERE trigger_schema = DATABASE()
            UNION ALL SELECT user, proc_priv, '' FROM mysql.procs_priv WHERE db = DATABASE() ORDER BY 1, 2
            """;
        using var app = new BloggingApp(
            Engine.MariaDb,
            """
            SET sql_mode = 'PIPES_AS_CONCAT';
            CREATE DEFINER = root@localhost FUNCTION mine() RETURNS text READS SQL DATA COMMENT 'a'
                RETURN (SELECT Label || ' it\'s ' || Id FROM Tags);
            SET sql_mode = DEFAULT; GRANT EXECUTE ON FUNCTION mine TO root@localhost;
            CREATE TRIGGER first BEFORE UPDATE ON Tags FOR EACH ROW SET NEW.Id = OLD.Id;
            CREATE TRIGGER second BEFORE UPDATE ON Tags FOR EACH ROW SET NEW.Label = 'x';
            """
        );
        var settings = app.Db.Query(Settings);

        Assert.Contains("PIPES_AS_CONCAT", app.Check().ToText());
        app.Mend();
        app.Up(way);
        Assert.Equal(["saw it's 1"], app.Db.Query("SELECT mine()"));
        Assert.Equal(settings, app.Db.Query(Settings));
        app.Down(way);
        Assert.Equal(["saw it's 1"], app.Db.Query("SELECT mine()"));
        Assert.Equal(settings, app.Db.Query(Settings));
    }

    [SkippableTheory]
    [InlineData(Way.Migrate)]
    [InlineData(Way.Script)]
    public void On_MariaDB_objects_in_another_database_are_found_and_mended(Way way)
    {
        using var app = new BloggingApp(Engine.MariaDb);
        using var other = new TestDatabase(Engine.MariaDb);
        var tags = app.Db.Query("SELECT DATABASE()")[0] + ".Tags";
        other.Execute(
            $"""
            CREATE TABLE Tags (Id int); CREATE VIEW own AS SELECT Id FROM Tags;
            CREATE VIEW theirs AS SELECT Id FROM {tags};
            CREATE TRIGGER counted BEFORE INSERT ON Tags FOR EACH ROW SET NEW.Id = (SELECT max(Id) FROM {tags});
            """
        );

        Assert.Contains("""AcceptDependents("counted", "theirs")""", app.Stop(way));
        app.Mend();
        app.Up(way);

        Assert.Equal(["1|1"], other.Query("INSERT INTO Tags VALUES (9); SELECT theirs.Id, own.Id FROM theirs, own"));
    }

    [SkippableTheory]
    [InlineData("""CREATE FUNCTION mine() RETURNS text LANGUAGE sql AS 'SELECT "Label" FROM "Tags" GROUP BY "Id"'""")]
    [InlineData("""CREATE FUNCTION mine() RETURNS text LANGUAGE sql AS 'SELECT xmax::text || ctid FROM "Tags"'""")]
    [InlineData(
        """CREATE FUNCTION mine() RETURNS text LANGUAGE sql AS $$SELECT pg_get_serial_sequence('"Tags"', 'Id')$$"""
    )]
    [InlineData(
        """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $$INSERT INTO "Tags" VALUES (1) ON CONFLICT ON CONSTRAINT "PK_Tags" DO NOTHING; SELECT 1$$"""
    )]
    public void What_a_view_cannot_serve_is_mended_although_old_names_are_served(string routine)
    {
        using var app = new BloggingApp(Engine.PostgreSql, routine, style => style.ServeOldNames());

        Assert.Contains("needs the table Tags, and not a view", app.Stop());
        app.Mend();
        app.Up();

        Assert.Equal(["1"], app.Db.Query("SELECT count(*) FROM mine() AS result WHERE result::text IS NOT NULL"));
    }

    [SkippableFact]
    public void A_row_type_needs_review_although_old_names_are_served_and_its_offered_text_works()
    {
        const string Routine = """CREATE FUNCTION mine() RETURNS SETOF "Tags" LANGUAGE sql AS 'SELECT * FROM "Tags"'""";
        using var app = new BloggingApp(Engine.PostgreSql, Routine, style => style.ServeOldNames());

        Assert.Contains("// Review \"mine\"", app.Mend());
        app.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("mine");""");
        app.Up();

        Assert.Equal(["1"], app.Db.Query("SELECT tag_id FROM mine()"));
    }

    [SkippableFact]
    public void A_mended_trigger_finds_the_table_on_the_old_codes_search_path()
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            """
            CREATE FUNCTION mine() RETURNS trigger LANGUAGE plpgsql AS $$
                BEGIN UPDATE "Blogs" SET "DisplayName" = NEW."Title" WHERE "Id" = NEW."BlogId"; RETURN NEW; END $$;
            CREATE TRIGGER mine AFTER INSERT ON "Posts" FOR EACH ROW EXECUTE FUNCTION mine()
            """,
            style => style.Only(Convention.KeyNames).ServeOldNames(schema: "old")
        );

        app.Mend();
        app.Up();
        app.Db.Execute("""SET search_path = old, public; INSERT INTO "Posts" ("BlogId", "Title") VALUES (1, 'a')""");

        Assert.Equal(["a"], app.Db.Query("""SELECT "DisplayName" FROM "Blogs" """));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void What_reads_an_old_name_is_mended_when_its_view_goes(Engine engine, Way way)
    {
        using var app = new BloggingApp(engine, style: style => style.ServeOldNames());
        app.Up();
        var isRoutine = engine == Engine.PostgreSql;
        app.Db.Execute(
            isRoutine
                ? """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS 'SELECT "Id" FROM "Tags"'"""
                : """CREATE VIEW mine AS SELECT "Id" FROM "Tags" """
        );
        app.Project.Styled(Blogging.Model).Add("CleanUp");

        Assert.Contains("mine", Assert.ThrowsAny<DbException>(() => app.Project.Apply(way)).Message);
        app.Mend("CleanUp");
        app.Project.Apply(way);

        Assert.Equal(["1"], app.Db.Query(isRoutine ? "SELECT mine()" : """SELECT "Id" FROM mine"""));
    }

    [SkippableTheory]
    [InlineData("""INSERT INTO log VALUES ((to_jsonb(NEW) ->> 'Id')::int)""", "")]
    [InlineData("IF TG_TABLE_NAME = 'Tags' THEN INSERT INTO log VALUES (1); END IF", "")]
    [InlineData("EXECUTE format('DELETE FROM %I', TG_ARGV[0])", "'Posts'")]
    [InlineData("""PERFORM NULL::"Posts" """, "")]
    public void An_old_name_in_a_string_an_argument_or_a_cast_stops_it(string body, string argument)
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            $"""
            {Log} CREATE FUNCTION mine() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {body}; RETURN NEW; END $$;
            CREATE TRIGGER mine AFTER INSERT ON "Tags" FOR EACH ROW EXECUTE FUNCTION mine({argument})
            """
        );

        Assert.Contains("""AcceptDependents("mine")""", legacy.Stop());
    }

    [SkippableTheory]
    [InlineData(
        Engine.PostgreSql,
        "CREATE PROCEDURE mine(t text) LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'DELETE FROM ' || t; END $$"
    )]
    [InlineData(Engine.MariaDb, "CREATE PROCEDURE mine(t text) EXECUTE IMMEDIATE CONCAT('DELETE FROM ', t)")]
    [OnMariaDbAndMySql(
        "CREATE PROCEDURE mine(t text) BEGIN SET @s = CONCAT('DELETE FROM ', t); PREPARE s FROM @s; EXECUTE s; END"
    )]
    public void A_routine_that_builds_SQL_from_pieces_is_a_notice(Engine engine, string routine)
    {
        using var legacy = new LegacyBlog(engine, routine);

        var notice = Assert.Single(legacy.Check().Findings);
        legacy.Up();

        Assert.Equal(
            (ConventionRule.DatabaseDynamicSql, FindingSeverity.Notice, "mine"),
            (notice.Rule, notice.Severity, notice.Table)
        );
    }

    [SkippableFact]
    public void One_trigger_name_on_several_tables_gets_one_text_for_each()
    {
        var triggers = ((string[])["Blogs", "Posts", "Tags"]).Select(table =>
            $"""CREATE TRIGGER mine BEFORE UPDATE ON "{table}" FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(v, 'simple', "Id");"""
        );
        using var legacy = new LegacyBlog(Engine.PostgreSql, string.Concat(triggers));

        Assert.Equal(3, Regex.Count(legacy.Check().ToText(), "CREATE TRIGGER"));
    }

    [SkippableFact]
    public void A_table_that_is_left_alone_keeps_its_columns_in_an_offered_text()
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            """
            CREATE TABLE "Skipped" ("Id" int, "Rank" int);
            CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS 'SELECT "Id" FROM "Skipped" WHERE "Rank" IN (SELECT "Id" FROM "Tags")'
            """
        );

        Assert.Contains(
            """SELECT "Id" FROM "Skipped" WHERE "Rank" IN (SELECT tag_id FROM tag)""",
            legacy.OfferedText()
        );
    }
}
