using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

/// <summary>Schemas on which MariaDB or MySQL would refuse a statement in the middle of an adoption.</summary>
public class MySqlRefusalTests
{
    private const string Slots =
        "; CREATE TABLE Slots (Id int PRIMARY KEY, site int, RackNo int, FOREIGN KEY (site, RackNo) REFERENCES Racks (site, RackNo))";

    [SkippableTheory]
    [InlineData(
        Engine.MySql,
        "CREATE TABLE Racks (site int, RackNo int, odd int DEFAULT (site + 1), PRIMARY KEY (site, RackNo))" + Slots,
        "drop the default of odd"
    )]
    [InlineData(
        Engine.MySql,
        "CREATE TABLE Racks (site int, RackNo int, odd int AS (site + 1), PRIMARY KEY (site, RackNo))" + Slots,
        "drop the generated column odd"
    )]
    [InlineData(
        Engine.MySql,
        "CREATE TABLE Logs (Id int AUTO_INCREMENT PRIMARY KEY) ENGINE = ARCHIVE",
        "ARCHIVE table Logs"
    )]
    [OnMariaDbAndMySql(
        "CREATE TABLE Logs (Id int PRIMARY KEY) ENGINE = MyISAM; CREATE TABLE years (Id int PRIMARY KEY) ENGINE = MERGE UNION = (Logs)",
        "MERGE table years"
    )]
    [OnMariaDbAndMySql(
        "CREATE TABLE Docs (Id int PRIMARY KEY, FTS_DOC_ID bigint unsigned NOT NULL, body text, FULLTEXT (body))",
        "column Docs.FTS_DOC_ID"
    )]
    [OnMariaDbAndMySql(
        """
            CREATE TABLE Urls (Address varchar(500) PRIMARY KEY); CREATE TABLE Words (Spelling varchar(500) PRIMARY KEY);
            CREATE TABLE UrlWords (Id int AUTO_INCREMENT PRIMARY KEY, Url varchar(500) NOT NULL, Word varchar(500) NOT NULL,
                FOREIGN KEY (Url) REFERENCES Urls (Address), FOREIGN KEY (Word) REFERENCES Words (Spelling))
            """,
        "join table UrlWords (its pair is too long"
    )]
    [OnMariaDbAndMySql(
        "CREATE TABLE Blogs (Id int PRIMARY KEY); CREATE TABLE gone (a int); CREATE VIEW mine AS SELECT Id, a FROM Blogs, gone; DROP TABLE gone",
        "it is broken already"
    )]
    public void The_tools_script_stops_first(Engine engine, string sql, string cause)
    {
        using var db = new TestDatabase(engine);
        db.Execute($"ALTER DATABASE {db.Name} CHARACTER SET utf8mb4; {sql}");
        var tables = db.Query("SHOW TABLES");

        var run = db.RunClient(On(db, "script", "--mend").Succeeded());

        Assert.Contains("Nothing was changed", run.Errors);
        Assert.Contains(cause, run.Output);
        Assert.Equal(tables, db.Query("SHOW TABLES"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void A_foreign_key_to_a_dropped_key_stops_it_even_if_it_is_accepted(Engine engine)
    {
        using var app = new LegacyBlog(
            engine,
            "CREATE TABLE votes (link int, CONSTRAINT mine FOREIGN KEY (link) REFERENCES PostsTags (Id))"
        );
        app.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("mine");""");

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains("foreign key mine of votes", app.Stop(way)));
    }

    [SkippableFact]
    public void A_user_who_may_not_add_foreign_keys_is_stopped()
    {
        using var app = new BloggingApp(Engine.LimitedMySql);
        app.Db.AsAdministrator(
            $"REVOKE REFERENCES ON {app.Db.Name}.* FROM {app.Db.Query("SELECT current_user()")[0].Split('@')[0]}"
        );

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains("grant this user REFERENCES", app.Stop(way)));
    }
}
