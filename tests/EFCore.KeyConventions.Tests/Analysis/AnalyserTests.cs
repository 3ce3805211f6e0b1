using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Tests;

/// <summary>Each row is a body, and the body that is offered for it. A null means that it is unaffected.</summary>
public partial class AnalyserTests
{
    [Theory]
    [InlineData("""PERFORM "Id" FROM "Crates" """, """PERFORM "crate_id" FROM "crate" """)]
    [InlineData("""PERFORM "Id", "Label" FROM "Log" /* /* "Crates" */ "Crates" */""", null)]
    [InlineData("""RAISE NOTICE 'no "Crates"'""", null)]
    [InlineData(
        """n := (SELECT count("Id") FROM public."Crates")""",
        """n := (SELECT count("crate_id") FROM public."crate")"""
    )]
    [InlineData(
        """PERFORM 1 FROM "Bottles" JOIN "Crates" c ON "Crates" = c."Id" WHERE 1 IS DISTINCT FROM "Crates" """,
        """PERFORM 1 FROM "bottle" JOIN "crate" c ON "crates" = c."crate_id" WHERE 1 IS DISTINCT FROM "crates" """
    )]
    [InlineData(
        """PERFORM "CrateId" FROM "Bottles" b, "Crates" """,
        """PERFORM "b"."crate_id" FROM "bottle" b, "crate" """
    )]
    [InlineData(
        """PERFORM 1 FROM "Log" WHERE "Id" IN (SELECT "Id" FROM "Crates")""",
        """PERFORM 1 FROM "Log" WHERE "Id" IN (SELECT "crate_id" FROM "crate")"""
    )]
    [InlineData(
        """PERFORM 1 FROM "Jobs" WHERE EXISTS (SELECT * FROM "Crates" WHERE created = 1)""",
        """PERFORM 1 FROM "Jobs" WHERE EXISTS (SELECT * FROM "crate" WHERE "Jobs".created = 1)"""
    )]
    [InlineData(
        """WITH x AS (SELECT "Id" FROM "Crates") SELECT max("Id") INTO n FROM x""",
        """WITH x AS (SELECT "crate_id" AS "Id" FROM "crate") SELECT max("Id") INTO n FROM x"""
    )]
    [InlineData("""WITH "Crates" AS (SELECT 1 AS "Id") SELECT "Id" INTO n FROM "Crates" """, null)]
    [InlineData(
        """FOR r IN SELECT * FROM "Crates" LOOP n := r."Id"; END LOOP""",
        """FOR r IN SELECT "crate"."crate_id" AS "Id", "crate"."label" AS "Label", "crate"."built" AS "Year" FROM "crate" LOOP n := r."Id"; END LOOP"""
    )]
    [InlineData(
        """SELECT INTO r "Id" FROM "Crates"; n := r."Id" """,
        """SELECT INTO r "crate_id" AS "Id" FROM "crate"; n := r."Id" """
    )]
    [InlineData(
        """INSERT INTO "Log" SELECT * FROM "Crates" c""",
        """INSERT INTO "Log" SELECT "c"."crate_id" AS "Id", "c"."label" AS "Label", "c"."built" AS "Year" FROM "crate" c"""
    )]
    [InlineData(
        """INSERT INTO "Crates" ("Id") VALUES (1) ON CONFLICT ("Id") DO UPDATE SET "Label" = excluded."Label" RETURNING "Id" INTO n""",
        """INSERT INTO "crate" ("crate_id") VALUES (1) ON CONFLICT ("crate_id") DO UPDATE SET "label" = excluded."label" RETURNING "crate_id" INTO n"""
    )]
    [InlineData(
        """UPDATE "Bottles" SET "CrateId" = c."Id" FROM "Crates" c WHERE "Bottles"."Id" = 1""",
        """UPDATE "bottle" SET "crate_id" = c."crate_id" FROM "crate" c WHERE "bottle"."bottle_id" = 1"""
    )]
    [InlineData("""TRUNCATE "Crates", "Log" """, """TRUNCATE "crate", "Log" """)]
    [InlineData("""n := nextval('"Crates_Id_seq"')""", """n := nextval('"crate_crate_id_seq"')""")]
    [InlineData(
        """PERFORM pg_get_serial_sequence('"Crates"', 'Id')""",
        """PERFORM pg_get_serial_sequence('"crate"', 'crate_id')"""
    )]
    [InlineData(
        """DECLARE i "Crates"."Id"%TYPE; BEGIN i := 1; END""",
        """DECLARE i "crate"."crate_id"%TYPE; BEGIN i := 1; END"""
    )]
    public void In_PLpgSQL(string body, string? mended) => AssertMends(Language.PostgreSql, Block, body, mended);

    [Theory]
    [InlineData("""EXECUTE 'DELETE FROM "Crates"'""", "Crates is now crate")]
    [InlineData("""EXECUTE format('DELETE FROM %I', 'Crates')""", "Crates is now crate")]
    [InlineData("PERFORM helper('Crates')", "Crates is now crate")]
    [InlineData("""PERFORM "Id" FROM "Links" """, "Links.Id is removed")]
    [InlineData("""INSERT INTO "Links" VALUES (1, 2, 3)""", "a column is removed")]
    [InlineData("""PERFORM 1 FROM "Crates" JOIN "Log" USING ("Id")""", "join with ON")]
    [InlineData("""PERFORM 1 FROM "Crates" NATURAL JOIN "Jobs" """, "it may match other columns")]
    [InlineData("""ALTER TABLE "Crates" DISABLE TRIGGER ALL""", "Crates is now crate")]
    [InlineData("""PERFORM "Crates"."Id" FROM "Crates", "Log" crate""", "crate is also the name of something else")]
    [InlineData("DECLARE song_id int; BEGIN PERFORM song_id FROM song; END", "song_id is also the name")]
    [InlineData("""PERFORM NULL::"Crates" """, "Crates is now crate")]
    [InlineData("""n := count("Id") FROM "Crates" """, "Crates is now crate")]
    [InlineData("""MERGE INTO "Log" USING song ON true WHEN MATCHED THEN DELETE""", "song changes")]
    [InlineData(
        """PERFORM 1 FROM "Crates" TABLESAMPLE SYSTEM (5)""",
        "Crates changes, and TABLESAMPLE is not analysed"
    )]
    [InlineData("""DECLARE c "Crates"%ROWTYPE; BEGIN n := c."Id"; END""", "it uses a whole row of Crates")]
    public void What_is_not_certain_is_marked(string body, string mark) =>
        AssertMarks(Sample.Assess(Language.PostgreSql, Block(body)), mark);

    [Theory]
    [InlineData("""INSERT INTO "Log" VALUES ((to_jsonb(NEW) ->> 'Id')::int)""", "it uses a whole row of Crates")]
    [InlineData("IF TG_TABLE_NAME = 'Crates' THEN NULL; END IF", "Crates is now crate")]
    [InlineData("EXECUTE format('DELETE FROM %I', TG_TABLE_NAME || '_past')", "Crates is now crate")]
    public void A_trigger_function_can_have_old_names_in_strings(string body, string mark) =>
        AssertMarks(Sample.Assess(Language.PostgreSql, Block(body).Replace("void", "trigger")), mark);

    [Fact]
    public void A_triggers_arguments_are_mended_only_where_their_meaning_is_known()
    {
        const string Trigger = """CREATE TRIGGER t BEFORE INSERT ON "Crates" FOR EACH ROW EXECUTE FUNCTION """;
        var known = Sample.Assess(Language.PostgreSql, Trigger + "tsvector_update_trigger('v', 'simple', 'Label')");

        Assert.Equal(Verdict.Mended, known.Verdict);
        Assert.EndsWith("('v', 'simple', 'label')", known.NewText);
        AssertMarks(Sample.Assess(Language.PostgreSql, Trigger + "copy_to('Bottles')"), "Bottles is now bottle");
        Assert.Equal(Verdict.Unaffected, Sample.Assess(Language.PostgreSql, Trigger + "note('x')").Verdict);
    }

    [Fact]
    public void A_parameter_that_a_column_would_capture_gets_its_routines_name() =>
        AssertMends(
            Language.PostgreSql,
            body => $"CREATE FUNCTION f(song_id int) RETURNS void LANGUAGE sql AS $${body}$$",
            "UPDATE song SET plays = plays + 1 WHERE song.id = song_id",
            "UPDATE song SET plays = plays + 1 WHERE song.song_id = f.song_id"
        );

    [Theory]
    [InlineData("""SELECT count(*) FROM "Crates" WHERE "Label" = 'a'""", null)]
    [InlineData("""SELECT to_json(c) FROM "Crates" c""", null)]
    [InlineData("""SELECT "Label" FROM "Crates" GROUP BY "Id" """, "GROUP BY")]
    [InlineData("""SELECT xmax FROM "Crates" """, "xmax")]
    [InlineData("""SELECT c.ctid FROM "Crates" c""", "ctid")]
    [InlineData("""SELECT pg_get_serial_sequence('"Crates"', 'Id')""", "pg_get_serial_sequence")]
    [InlineData("""TRUNCATE "Crates" """, "TRUNCATE")]
    public void Behind_a_view_only_what_needs_a_table_is_mended(string body, string? need)
    {
        var text = $"CREATE FUNCTION f() RETURNS void LANGUAGE sql AS $${body}$$";
        var result = Sample.Assess(Language.PostgreSql, text, isServed: true);

        Assert.Equal(need is null ? Verdict.Unaffected : Verdict.Mended, result.Verdict);
        Assert.Equal(need is null ? [] : [$"{need} needs the table Crates, and not a view"], result.Causes);
        Assert.Equal(need is null, result.NewText == text);
    }

    [Fact]
    public void A_PostgreSQL_view_stays_with_the_table_so_its_whole_row_needs_review_although_old_names_are_served() =>
        AssertMarks(
            Sample.Assess(Language.PostgreSql, """CREATE VIEW f AS SELECT c.*::text FROM "Crates" c""", isServed: true),
            "it uses a whole row of Crates"
        );

    [Fact]
    public void Where_old_code_would_find_a_view_first_a_mended_text_names_the_schema() =>
        Assert.Contains(
            "UPDATE public.song SET song_id = 1",
            Sample.Assess(Language.PostgreSql, Block("UPDATE song SET id = 1"), isShadowed: true).NewText
        );

    [Theory]
    [InlineData("EXECUTE 'DELETE FROM ' || name", true)]
    [InlineData("EXECUTE format('DELETE FROM %I', name)", true)]
    [InlineData("EXECUTE 'SELECT 1' INTO n", false)]
    [InlineData("RAISE NOTICE 'execute'", false)]
    public void SQL_that_is_built_from_pieces_is_noticed(string body, bool isNoticed) =>
        Assert.Equal(
            isNoticed,
            Analyser.BuildsSql(
                new SqlObject("routine", "f", Block(body)),
                Sample.CatalogFor(Language.PostgreSql).Grammar
            )
        );

    private static string Block(string body) =>
        $"CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $$ DECLARE n int; r record; BEGIN {body}; END $$";

    private static void AssertMends(Language language, Func<string, string> whole, string body, string? mended)
    {
        var result = Sample.Assess(language, whole(body));
        if (mended is not null)
        {
            Assert.True(whole(mended) == result.NewText, result.NewText);
        }

        Assert.True((mended is null ? Verdict.Unaffected : Verdict.Mended) == result.Verdict, result.ToString());
    }

    private static void AssertMarks(Assessment result, string mark)
    {
        Assert.True(result.NewText.Contains($"/* REVIEW: {mark}"), result.NewText);
        Assert.Equal(Verdict.NeedsReview, result.Verdict);
    }
}
