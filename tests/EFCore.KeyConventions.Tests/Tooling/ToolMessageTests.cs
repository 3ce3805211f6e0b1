using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

/// <summary>What the tool says before anything is changed.</summary>
public class ToolMessageTests
{
    private const string Bins = "CREATE TABLE bins (id int NOT NULL PRIMARY KEY, label text);";

    [SkippableTheory]
    [OnSqliteAndPostgreSql("check", "preview")]
    public void A_table_that_becomes_a_reserved_word_gets_a_warning_that_names_the_flag(Engine engine, string command)
    {
        using var db = new TestDatabase(engine);
        db.Execute(Bins + "CREATE TABLE orders (id int PRIMARY KEY); CREATE TABLE users (id int PRIMARY KEY)");

        var warnings = On(db, command).Errors;

        Assert.Matches("orders becomes order, which is a reserved word.* --keep-reserved-words-plural", warnings);
        Assert.Equal(engine == Engine.PostgreSql, warnings.Contains("users becomes user"));
        Assert.DoesNotContain("bins", warnings);
        Assert.Equal("", On(db, command, "--keep-reserved-words-plural").Errors);
    }

    [Fact]
    public void The_flag_keeps_only_reserved_words_plural()
    {
        using var db = new TestDatabase();
        db.Execute(Bins + "CREATE TABLE orders (id int PRIMARY KEY)");

        Assert.Contains(".KeepReservedWordsPlural()", On(db, "preview", "--keep-reserved-words-plural").Succeeded());
        db.RunClient(On(db, "script", "--keep-reserved-words-plural").Succeeded()).Succeeded();

        Assert.Equal(["bin", "orders"], db.Schema.Tables.Order());
    }

    [Fact]
    public void Check_asks_for_review_and_offers_to_accept_only_what_is_not_certain()
    {
        using var db = new TestDatabase();
        db.Execute(Bins + "CREATE VIEW sure AS SELECT id FROM bins; CREATE VIEW unsure AS SELECT rowid FROM bins");

        var output = On(db, "check").Output;

        Assert.Matches(@"view sure .*\n +It is mended to this text", output);
        Assert.Matches(@"view unsure .*\n +Review this text", output);
        Assert.Contains("--accept \"unsure\"", output);
        Assert.DoesNotContain("--accept \"sure\"", output);
    }

    [Fact]
    public void An_unknown_name_after_accept_gets_a_warning()
    {
        using var db = new TestDatabase();
        db.Execute(Bins + "CREATE VIEW unsure AS SELECT rowid FROM bins");

        var warnings = On(db, "script", "--accept", "unsure", "--accept", "unsuer").Errors;

        Assert.Contains("--accept was given 'unsuer', but nothing of that name stops the script", warnings);
        Assert.DoesNotContain("'unsure'", warnings);
    }

    [SkippableFact]
    public void Script_prints_the_notice_of_SQL_that_is_built_from_pieces()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        db.Execute(
            Bins + "CREATE PROCEDURE wipe(t text) LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'DELETE FROM ' || t; END $$"
        );

        Assert.Matches("notice: .* put together in: routine wipe", On(db, "script").Errors);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("script")]
    public void No_message_shows_a_CSharp_type(string command)
    {
        using var db = new TestDatabase();
        db.Execute("CREATE TABLE bins (id int PRIMARY KEY, created integer, updated_by integer, modified_at datetime)");

        var result = On(db, command);

        Assert.Contains("has that name and a type that does not fit", result.Output + result.Errors);
        Assert.DoesNotMatch(@"\b(long|int|DateTime)\?|Dictionary<", result.Output + result.Errors);
    }
}
