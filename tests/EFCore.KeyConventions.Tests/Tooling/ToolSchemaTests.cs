using System.Text.Json.Nodes;
using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

/// <summary>The tool on what real databases hold.</summary>
[Collection(nameof(LocalFeed))]
public class ToolSchemaTests(InstalledTool tool)
{
    private static readonly string[] NoAudit = ["--without", "AuditColumns"];

    [SkippableFact]
    public void Keys_of_any_type_partitions_and_chosen_sequences_are_adopted_and_come_back()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        db.Execute(
            """
            CREATE TABLE users (id bigint PRIMARY KEY, address inet UNIQUE, "Groups" bigint[] UNIQUE);
            CREATE TABLE posts (id serial PRIMARY KEY, user_id int REFERENCES users);
            CREATE TABLE codes ("Code" text UNIQUE); CREATE TABLE uses (id int PRIMARY KEY, "Code" text REFERENCES codes ("Code"));
            CREATE TYPE feeling AS ENUM ('good'); CREATE TABLE moods (id feeling PRIMARY KEY, "LastFelt" feeling);
            CREATE TABLE sales (id int PRIMARY KEY) PARTITION BY RANGE (id); CREATE TABLE "Rest" PARTITION OF sales DEFAULT;
            CREATE SEQUENCE order_numbers; CREATE TABLE orders (id int PRIMARY KEY DEFAULT nextval('order_numbers'));
            ALTER SEQUENCE order_numbers OWNED BY orders.id;
            INSERT INTO users VALUES (7, '10.0.0.1', '{1}'); INSERT INTO posts VALUES (8, 7);
            INSERT INTO moods VALUES ('good', 'good'); INSERT INTO sales VALUES (9);
            """
        );

        ThereAndBack(
            db,
            [],
            () =>
            {
                Assert.Equal(
                    ["8"],
                    db.Query("""SELECT post_id FROM post JOIN "user" USING (user_id) WHERE groups = '{1}'""")
                );
                Assert.Equal(["good|good"], db.Query("SELECT mood_id::text, last_felt::text FROM mood"));
                Assert.Equal(["9"], db.Query("""SELECT sale_id FROM sale JOIN "Rest" USING (sale_id)"""));
                Assert.Empty(db.Query("SELECT code FROM code JOIN use USING (code)"));
                Assert.Equal(["1|1"], db.Query("SELECT nextval('order_numbers'), nextval('post_post_id_seq')"));
            }
        );
    }

    [SkippableFact]
    public void Tables_that_belong_to_others_are_named_and_left_alone()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        db.Execute(
            """
            CREATE TABLE posts (id int PRIMARY KEY);
            CREATE FOREIGN DATA WRAPPER elsewhere; CREATE SERVER far FOREIGN DATA WRAPPER elsewhere;
            CREATE FOREIGN TABLE remotes (id int) SERVER far;
            CREATE EXTENSION citext; CREATE TABLE grids (id int PRIMARY KEY); ALTER EXTENSION citext ADD TABLE grids;
            CREATE TABLE schema_migrations (id int PRIMARY KEY); CREATE TABLE flyway_schema_history (id int PRIMARY KEY);
            CREATE TABLE "SchemaVersions" (id int PRIMARY KEY); CREATE TABLE "__MigrationHistory" (id int PRIMARY KEY);
            CREATE SCHEMA other; CREATE TABLE other.notes (id int PRIMARY KEY);
            """
        );

        var preview = On(db, "preview", "--format", "json", "--schema", "public");

        Assert.Equal(["posts"], Changes(preview).Select(change => (string)change["table"]).Distinct());
        Assert.All(
            ["remotes", "grids", "schema_migrations", "flyway_schema_history", "SchemaVersions", "__MigrationHistory"],
            table => Assert.Matches($"Skipped .*{table}", preview.Errors)
        );
    }

    [Theory]
    [InlineData("SELECT apps_own(Id) AS n FROM Posts", null)]
    [InlineData("SELECT 1 FROM gone", "odd")]
    public void A_view_that_SQLite_cannot_read_is_named_only_if_SQLite_cannot_rename(string query, string? stop)
    {
        using var db = new TestDatabase();
        db.Execute($"CREATE TABLE Posts (Id INTEGER PRIMARY KEY); CREATE VIEW odd AS {query}");

        var script = On(db, "script");
        var run = db.RunClient(script.Succeeded());

        Assert.Equal(stop is null, run.Code == 0);
        Assert.Equal(
            [stop is null ? "post" : "Posts"],
            db.Query("SELECT name FROM sqlite_master WHERE type = 'table'")
        );
        Assert.Equal(stop is not null, script.Errors.Contains("odd", StringComparison.Ordinal));
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "CREATE INDEX Odd ON Posts (abs(Id))")]
    [OnMariaDbAndMySql("CREATE TABLE `Odd's` (Id int PRIMARY KEY)")]
    [OnMariaDbAndMySql("CREATE TABLE `Odd``s` (Id int PRIMARY KEY)")]
    [InlineData(Engine.MariaDb, "CREATE TABLE Odds (Id int PRIMARY KEY) WITH SYSTEM VERSIONING")]
    public void What_EF_cannot_read_does_not_keep_the_rest_from_being_adopted(Engine engine, string sql)
    {
        using var db = new TestDatabase(engine);
        db.Execute("CREATE TABLE Posts (Id int PRIMARY KEY); INSERT INTO Posts VALUES (7); " + sql);

        db.RunClient(On(db, ["script", .. NoAudit]).Succeeded()).Succeeded();

        Assert.Equal(["7"], db.Query("SELECT post_id FROM post"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void Indexes_of_one_name_on_two_tables_keep_it(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute(
            """
            CREATE TABLE cats (id int PRIMARY KEY, name char(9), INDEX by_name (name));
            CREATE TABLE dogs (id int PRIMARY KEY, name char(9), INDEX by_name (name));
            """
        );

        ThereAndBack(
            db,
            NoAudit,
            () => Assert.Empty(db.Query("SELECT 1 FROM cat FORCE INDEX (by_name), dog FORCE INDEX (by_name)"))
        );
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_pair_that_becomes_unique_is_shown_and_warned_of_and_can_be_exempted(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute(
            """
            CREATE TABLE member (member_id int PRIMARY KEY); CREATE TABLE page (page_id int PRIMARY KEY);
            CREATE TABLE page_view (page_view_id int NOT NULL, member_id int NOT NULL, page_id int NOT NULL, PRIMARY KEY (page_view_id),
                FOREIGN KEY (member_id) REFERENCES member (member_id), FOREIGN KEY (page_id) REFERENCES page (page_id));
            """
        );

        Assert.Matches(
            @"(unique index|primary key) \(added\) .*\(member_id, page_id\)",
            On(db, ["preview", .. NoAudit]).Succeeded()
        );
        Assert.Matches("warning: .*page_view.*--exempt", On(db, ["script", .. NoAudit]).Errors);
        Assert.StartsWith(
            "Nothing would change.",
            On(db, ["preview", "--exempt", "page_view:JoinTables", .. NoAudit]).Succeeded()
        );
    }

    [Fact]
    public void Tables_get_real_words_and_options_choose_others()
    {
        using var db = new TestDatabase();
        string[] tables = ["taxes", "curves", "drives", "user_meta", "quota", "sms", "kine", "sports", "Olds"];
        db.Execute(
            string.Concat(tables.Select(table => $"CREATE TABLE {table} (Id INTEGER PRIMARY KEY);"))
                + "CREATE INDEX Mine ON sms (Id)"
        );
        string[] options =
        [
            "--irregular",
            "cow:kine",
            "--uncountable",
            "sports",
            "--exempt",
            "Olds",
            "--keep-name",
            "drives.Id",
            "--regenerate-constraint-names",
        ];

        var script = On(db, ["script", .. options]);
        db.RunClient(script.Succeeded()).Succeeded();

        Assert.Empty(
            db.Query(
                "SELECT tax_id, curve_id, drive.id, user_meta_id, quota_id, sms_id, cow_id, sports_id, Olds.Id FROM tax, curve, drive, user_meta, quota, sms, cow, sports, Olds"
            )
        );
        Assert.Equal(["ix_sms_sms_id"], db.Query("SELECT name FROM sqlite_master WHERE type = 'index'"));
        Assert.Contains("Nothing will fill the audit columns", script.Errors);
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite)]
    [InlineData(Engine.PostgreSql)]
    public void Old_names_are_served_and_triggers_stamp(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute("""CREATE TABLE "Posts" ("Id" int PRIMARY KEY)""");
        string[] options = ["--triggers", "--serve-old-names", "--one-table-at-a-time"];

        Assert.DoesNotContain("Nothing will fill", On(db, ["script", .. options]).Errors);
        ThereAndBack(
            db,
            options,
            () =>
            {
                db.Execute("INSERT INTO post (post_id) VALUES (7)");
                Assert.Equal(["7"], db.Query("""SELECT "Id" FROM "Posts" JOIN post ON created IS NOT NULL"""));
            }
        );
    }

    [Fact]
    public void Remedies_name_flags_and_no_code()
    {
        using var db = new TestDatabase();
        db.Execute(
            "CREATE TABLE Users (Id INTEGER PRIMARY KEY, Created int, PostId int); CREATE TABLE User (Name text); CREATE TABLE Posts (Id INTEGER PRIMARY KEY)"
        );

        var findings = JsonNode.Parse(On(db, "check", "--format", "json").Output)["findings"].AsArray();

        Assert.Contains(findings, finding => ((string)finding["remedy"]).Contains("--exempt"));
        Assert.All(
            findings,
            finding => Assert.DoesNotMatch(@"\w\(|Dictionary|class", $"{finding["cause"]} {finding["remedy"]}")
        );
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, "postgres", "sslmode=disable&application_name=a%20b")]
    [InlineData(Engine.PostgreSql, "postgresql", "schema=public")]
    [OnMariaDbAndMySql("mysql", "ssl-mode=DISABLED&charset=utf8mb4")]
    [OnMariaDbAndMySql("mariadb", "connect_timeout=5")]
    public void A_URL_needs_no_provider(Engine engine, string scheme, string query)
    {
        using var db = new TestDatabase(engine);
        var settings = new System.Data.Common.DbConnectionStringBuilder { ConnectionString = db.ConnectionString };
        var (name, isMariaDb) = (settings["Database"], engine.IsMySqlFamily());
        const string Password = "p@s/s:w;rd#?%";
        var (user, server) = (
            isMariaDb ? $"{name}@'127.0.0.1'" : $"{name}",
            $"{settings[isMariaDb ? "Server" : "Host"]}:{settings["Port"]}"
        );
        db.Execute("CREATE TABLE posts (id int PRIMARY KEY)");
        db.Execute(
            isMariaDb
                ? $"CREATE USER {user} IDENTIFIED BY '{Password}'; GRANT ALL ON {name}.* TO {user}"
                : $"CREATE USER {user} PASSWORD '{Password}'"
        );

        var preview = tool.Run(
            "preview",
            $"{scheme}://{name}:{Uri.EscapeDataString(Password)}@{server}/{name}?{query}"
        );
        db.Execute($"DROP USER {user}");

        Assert.Contains("post_id", preview.Succeeded());
    }

    private static JsonArray Changes(ProgramResult preview) => JsonNode.Parse(preview.Succeeded())["changes"].AsArray();

    private static void ThereAndBack(TestDatabase db, string[] options, Action adopted)
    {
        var before = db.Schema.ToString();
        var (up, down) = (
            On(db, ["script", .. options]).Succeeded(),
            On(db, ["script", "--down", .. options]).Succeeded()
        );

        db.RunClient(up).Succeeded();
        adopted();
        db.RunClient(down).Succeeded();

        Assert.Equal(before, db.Schema.ToString());
    }
}
