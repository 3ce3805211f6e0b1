using CsCheck;
using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Tests;

public partial class AnalyserTests
{
    [Theory]
    [InlineData("SELECT Id, label FROM Crates ORDER BY Id", "SELECT crate_id AS Id, label FROM crate ORDER BY Id")]
    [InlineData("DECLARE Id int; SELECT Id INTO n FROM Crates", "DECLARE Id int; SELECT Id INTO n FROM crate")]
    [InlineData("DELETE FROM song WHERE id = song_id", "DELETE FROM song WHERE song.song_id = song_id")]
    [InlineData("SELECT 1--Id FROM Crates", "SELECT 1--crate_id AS `1--Id` FROM crate")]
    [InlineData("/*!50000 DELETE FROM Crates */", "/*!50000 DELETE FROM crate */")]
    [InlineData("SELECT 'it\\'s from Crates', \"Crates\" # Crates\n", null)]
    [InlineData(
        "INSERT INTO Crates VALUES (1, 2, 3)",
        "INSERT INTO crate (`crate_id`, `label`, `built`) VALUES (1, 2, 3)"
    )]
    [InlineData(
        "INSERT INTO Crates SET Id = 1 ON DUPLICATE KEY UPDATE Year = VALUES(Year) + 1",
        "INSERT INTO crate SET crate_id = 1 ON DUPLICATE KEY UPDATE built = VALUES(built) + 1"
    )]
    [InlineData(
        "DELETE b FROM Bottles b JOIN Crates ON Crates.Id = b.CrateId",
        "DELETE b FROM bottle b JOIN crate ON crate.crate_id = b.crate_id"
    )]
    [InlineData(
        "SELECT max(Year), EXTRACT(YEAR FROM now() + INTERVAL 1 YEAR) INTO n, n FROM Crates",
        "SELECT max(built), EXTRACT(YEAR FROM now() + INTERVAL 1 YEAR) INTO n, n FROM crate"
    )]
    [InlineData(
        "SELECT 1 FROM Crates USE KEY FOR ORDER BY (PK_Crates) WHERE Id = 1",
        "SELECT 1 FROM crate USE KEY FOR ORDER BY (pk_crate) WHERE crate_id = 1"
    )]
    [InlineData(
        "IF (SELECT max(Id) FROM Crates) > 1 THEN UPDATE Crates SET Year = 1; END IF",
        "IF (SELECT max(crate_id) FROM crate) > 1 THEN UPDATE crate SET built = 1; END IF"
    )]
    public void In_MySQL(string body, string? mended) =>
        AssertMends(
            Language.MySql,
            text => $"CREATE PROCEDURE f(song_id int, OUT n int) BEGIN {text}; END",
            body,
            mended
        );

    [Fact]
    public void In_MySQL_the_mode_says_what_double_quotes_are()
    {
        var subject = new SqlObject("procedure", "f", """CREATE PROCEDURE f() SELECT max("Id") n FROM "Crates" """)
        {
            Mode = "PIPES_AS_CONCAT,ANSI_QUOTES",
            SearchPath = ["public"],
        };

        Assert.EndsWith(
            "max(`crate_id`) n FROM `crate` ",
            Analyser.Assess(subject, Sample.CatalogFor(Language.MySql)).NewText
        );
    }

    [Theory]
    [InlineData("SELECT Id AS n, Label AS l FROM Crates", null)]
    [InlineData("SELECT Label FROM Crates", "SELECT label AS Label FROM crate")]
    [InlineData("SELECT 1 WHERE 1 IN (SELECT Id FROM Crates)", null)]
    [InlineData("SELECT Id FROM Crates", "SELECT crate_id AS Id FROM crate")]
    [InlineData("SELECT * FROM song", """SELECT "song"."song_id" AS "id", "song"."plays" FROM song""")]
    [InlineData(
        "SELECT x.Id AS n FROM (SELECT Id FROM Crates) x",
        "SELECT x.Id AS n FROM (SELECT crate_id AS Id FROM crate) x"
    )]
    [InlineData(
        "SELECT 1 FROM Bottles JOIN Crates c ON c.Id = CrateId",
        "SELECT 1 FROM bottle JOIN crate c ON c.crate_id = bottle.crate_id"
    )]
    [InlineData(
        "SELECT Id FROM Crates UNION SELECT Id FROM Bottles ORDER BY Id",
        "SELECT crate_id AS Id FROM crate UNION SELECT bottle_id FROM bottle ORDER BY Id"
    )]
    public void On_SQLite_a_view_is_mended_only_where_SQLite_cannot_carry_the_rename(string body, string? mended) =>
        AssertMends(Language.Sqlite, text => $"CREATE VIEW f AS {text}", body, mended);

    [Theory]
    [InlineData(
        "SELECT TOP (1) @id = Id FROM Crates WITH (NOLOCK) IF @id > 1 DELETE FROM Log WHERE Id = @id",
        "SELECT TOP (1) @id = crate_id FROM crate WITH (NOLOCK) IF @id > 1 DELETE FROM Log WHERE Id = @id"
    )]
    [InlineData(
        "UPDATE c SET Year = 1 FROM [public].[Crates] c SELECT Id FROM Log",
        "UPDATE c SET built = 1 FROM [public].[crate] c SELECT Id FROM Log"
    )]
    [InlineData(
        "SELECT Id INTO #t FROM Crates SELECT Id FROM #t",
        "SELECT crate_id AS Id INTO #t FROM crate SELECT Id FROM #t"
    )]
    [InlineData(
        "SELECT Id = Year, DATEPART(Year, GETDATE()) FROM Crates",
        "SELECT Id = built, DATEPART(Year, GETDATE()) FROM crate"
    )]
    [InlineData("DECLARE @Crates int PRINT 'Crates' SELECT Id FROM Log", null)]
    public void In_TSQL(string body, string? mended) =>
        AssertMends(Language.SqlServer, text => $"CREATE PROCEDURE f @id AS int AS BEGIN {text} END", body, mended);

    // SQL Server binds a view's columns by position, so a star would show the new column as step.
    [Theory]
    [InlineData(
        "SELECT c.*, j.step FROM Crates c, Jobs j",
        "SELECT [c].[crate_id] AS [Id], [c].[label] AS [Label], [c].[built] AS [Year], j.step FROM crate c, Jobs j"
    )]
    [InlineData("SELECT * FROM Notes, Jobs", "SELECT [Notes].[text], [Jobs].* FROM Notes, Jobs")]
    [InlineData("SELECT * FROM Jobs", null)]
    public void In_a_TSQL_view_a_star_over_a_changed_table_is_written_out(string body, string? mended) =>
        AssertMends(Language.SqlServer, text => $"CREATE VIEW f AS {text}", body, mended);

    [Theory]
    [InlineData("UPDATE Crates SET Year = 1 OUTPUT inserted.Id", "Crates is now crate")]
    [InlineData("SELECT Label FROM Crates FOR JSON AUTO", "Crates changes, and JSON is not analysed")]
    [InlineData("SELECT Id FROM other.public.Crates", "Crates is now crate")]
    [InlineData("SELECT * FROM Links", "these columns change")]
    [InlineData("SELECT 1 FROM Crates WITH (INDEX(PK_Crates))", "it names the index or constraint PK_Crates")]
    [InlineData("DELETE TOP (1) FROM Crates", "Crates is now crate")]
    [InlineData("DELETE Crates IF UPDATE(Id) RETURN", "Crates.Id is now crate_id")]
    [InlineData("IF OBJECT_ID('Crates') IS NULL RETURN", "Crates is now crate")]
    public void In_TSQL_what_is_not_certain_is_marked(string body, string mark) =>
        AssertMarks(Sample.Assess(Language.SqlServer, $"CREATE PROCEDURE f AS {body}"), mark);

    [Fact]
    public void A_TSQL_trigger_reads_inserted() =>
        Assert.Equal(
            "CREATE TRIGGER f ON crate AFTER UPDATE AS INSERT Log (Id) SELECT crate_id FROM inserted",
            Sample
                .Assess(
                    Language.SqlServer,
                    "CREATE TRIGGER f ON Crates AFTER UPDATE AS INSERT Log (Id) SELECT Id FROM inserted"
                )
                .NewText
        );

    [Fact]
    public void Any_run_of_words_gets_a_verdict()
    {
        var words = """
            select insert update delete merge with into from join on using set values as ( ) ( ) , , ; . * = :: Crates
            "Crates" Id song r x begin end declare for in loop union order group by when matched then output returning
            'Crates' 1 table create natural % type cursor execute
            """.Split([' ', '\n']);
        string[] starts = ["CREATE VIEW f AS ", "CREATE PROCEDURE f() ", "CREATE TRIGGER f ON Crates AS BEGIN "];

        Seeded.ForEach(
            Gen.Select(
                Gen.Enum<Language>(),
                Gen.Int[0, 2].Select(i => starts[i]),
                Gen.Int[0, words.Length - 1].Select(i => words[i]).Array[1, 14].Select(list => string.Join(' ', list))
            ),
            20_000,
            draw => Assert.StartsWith("CREATE", Sample.Assess(draw.Item1, draw.Item2 + draw.Item3).NewText),
            seed: 1
        );
    }

    [Fact]
    public void Brackets_without_end_are_left_for_review() =>
        AssertMarks(
            Sample.Assess(
                Language.Sqlite,
                $"CREATE VIEW f AS SELECT {new string('(', 200_000)}1{new string(')', 200_000)}"
            ),
            "it is nested too deeply"
        );
}
