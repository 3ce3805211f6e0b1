using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

/// <summary>The script that the tool writes, as the person who approves and runs it meets it.</summary>
public class ToolScriptTests
{
    [SkippableTheory]
    [InlineData(Engine.PostgreSql, 12_000)]
    [OnMariaDbAndMySql(15_000)]
    [InlineData(Engine.Sqlite, 12_000)]
    public void For_three_plain_tables_it_is_short_and_has_its_changes_in_plain_sight(Engine engine, int limit)
    {
        using var db = ThreeTables(engine);

        var script = On(db, "script").Succeeded();

        Assert.InRange(script.Length, 1, limit - 1);
        Assert.Matches(@"(?s)^-- 3 tables renamed, .*\n-- Run with: .*\n-- 1\. Checks.*\n-- \d\. Changes", script);
        Assert.Matches("RENAME COLUMN (IF EXISTS )?.BlogId. TO .?blog_id", script);
        Assert.DoesNotMatch(
            engine == Engine.MySql ? "information_schema.key_column_usage" : "PREPARE|EXECUTE format|writable_schema",
            script.Split(". Changes.")[1]
        );
        db.RunScript(script);
        Assert.Empty(db.Query("SELECT 1 FROM blog JOIN post USING (blog_id) JOIN comment USING (post_id)"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Its_guard_stops_it_on_a_database_that_has_changed_since(Engine engine)
    {
        using var db = ThreeTables(engine);
        var script = On(db, "script").Succeeded();
        (string Change, string Undo, string Message)[] changes =
        [
            (
                """ALTER TABLE "Posts" RENAME COLUMN "Title" TO gone""",
                """ALTER TABLE "Posts" RENAME COLUMN gone TO "Title" """,
                "lacks: column .*Title"
            ),
            (
                """ALTER TABLE "Comments" RENAME TO gone""",
                """ALTER TABLE gone RENAME TO "Comments" """,
                "lacks: .*Comments"
            ),
            ("CREATE TABLE blog (one int)", "DROP TABLE blog", "taken by: table blog"),
            (
                """ALTER TABLE "Posts" ADD created int""",
                """ALTER TABLE "Posts" DROP COLUMN created""",
                "taken by: column .*created"
            ),
            engine == Engine.PostgreSql
                ? (
                    """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $$SELECT 1 FROM "Posts"$$""",
                    "DROP FUNCTION mine",
                    "break: routine mine"
                )
                : ("""CREATE VIEW mine AS SELECT "Id" FROM "Posts" """, "DROP VIEW mine", "break: view mine"),
        ];

        foreach (var (change, undo, message) in changes)
        {
            db.Execute(change);
            var run = db.RunClient(script);
            db.Execute(undo);
            Assert.Matches($"Nothing was changed.*{message}", run.Errors);
        }

        db.RunScript(script);
        Assert.Equal(["blog", "comment", "post"], db.Schema.Tables);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Its_guard_stops_it_if_a_table_that_only_gets_columns_is_gone(Engine engine)
    {
        using var db = ThreeTables(engine);
        db.Execute("CREATE TABLE other (other_id int PRIMARY KEY)");
        var script = On(db, "script").Succeeded();

        db.Execute("DROP TABLE other");

        Assert.Matches("Nothing was changed.*lacks: table other", db.RunClient(script).Errors);
    }

    [Theory]
    [InlineData("ALTER TABLE PostTags ADD Weight int", "a column that is not in the model (Weight)")]
    [InlineData("CREATE TABLE Votes (Link REFERENCES PostTags)", "is referenced by a table")]
    public void Its_guard_stops_the_copy_of_a_join_table_that_has_more_to_it_since(string change, string cause)
    {
        using var db = new TestDatabase();
        db.Execute(
            """
            CREATE TABLE Posts (Id INTEGER PRIMARY KEY); CREATE TABLE Tags (Id INTEGER PRIMARY KEY);
            CREATE TABLE PostTags (Id INTEGER PRIMARY KEY AUTOINCREMENT, PostId int NOT NULL REFERENCES Posts, TagId int NOT NULL REFERENCES Tags)
            """
        );
        var script = On(db, "script").Succeeded();

        db.Execute(change);

        Assert.Contains(cause, db.RunClient(script).Errors);
        Assert.Contains("PostTags", db.Schema.Tables);
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void Its_guard_tells_a_view_in_another_database_from_one_here(Engine engine)
    {
        using TestDatabase db = ThreeTables(engine),
            other = new(engine);
        other.Execute($"CREATE VIEW seen AS SELECT Id FROM {db.Name}.Posts");
        var script = On(db, "script", "--mend").Succeeded();

        db.Execute("CREATE VIEW seen AS SELECT Id FROM Posts");
        Assert.Contains("break: view seen. ", db.RunClient(script).Output);
        db.Execute("DROP VIEW seen");
        other.Execute($"CREATE VIEW later AS SELECT Id FROM {db.Name}.Posts");
        Assert.Contains($"break: view later in {other.Name}. ", db.RunClient(script).Output);
        other.Execute("DROP VIEW later");

        db.RunScript(script);
        Assert.Empty(other.Query("SELECT Id FROM seen"));
    }

    [Fact]
    public void A_broken_view_stops_it_unless_its_mend_drops_it_first()
    {
        using var db = new TestDatabase();
        db.Execute(
            "CREATE TABLE Events (Id INTEGER PRIMARY KEY); CREATE VIEW mine AS SELECT e.Id, e.gone FROM Events e"
        );

        db.Execute("CREATE VIEW other AS SELECT 1 FROM gone");
        Assert.Contains("the broken view other", db.RunClient(On(db, "script", "--mend").Succeeded()).Errors);
        db.Execute("DROP VIEW other");
        db.RunScript(On(db, "script", "--mend").Succeeded());

        Assert.Equal(["event", "mine"], db.Query("SELECT name FROM sqlite_master ORDER BY 1"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void Killed_after_any_statement_it_finishes_when_it_is_run_again(Engine engine)
    {
        using TestDatabase db = ThreeTables(engine),
            whole = ThreeTables(engine);
        var script = On(db, "script").Succeeded();
        whole.RunScript(script);
        var statements = script.Split(";\n");

        for (var done = 1; done < statements.Length; done++)
        {
            db.RunScript(string.Join(";\n", statements.Take(done)));
        }

        Assert.Equal(whole.Schema.ToString(), db.Schema.ToString());
    }

    [SkippableFact]
    public void A_generated_column_is_kept_whole_or_stops_it()
    {
        using var db = new TestDatabase(Engine.MySql);
        db.Execute(
            """
            CREATE TABLE Items (Id int PRIMARY KEY, Meta json,
                Kind varchar(20) AS (Meta->>'$.kind') NOT NULL COMMENT 'mine' INVISIBLE, size int, UNIQUE KEY by_kind (Kind(5) DESC))
            """
        );
        string Definition(string table) => db.Rows($"SHOW CREATE TABLE {table}")[0][1];
        var before = Definition("Items");

        var stopped = db.RunClient(On(db, "script").Succeeded());
        Assert.Contains("drop the generated column Kind", stopped.Output);
        Assert.Equal(before, Definition("Items"));
        db.RunScript(On(db, "script", "--only", "TableNames", "--only", "KeyNames").Succeeded());

        Assert.Equal(before.Replace("`Items`", "`item`").Replace("`Id`", "`item_id`"), Definition("item"));
    }

    [SkippableTheory]
    [InlineData(
        Engine.PostgreSql,
        """
            CREATE TABLE customer_loyalty_reward_tier (id serial PRIMARY KEY);
            CREATE TABLE customer_loyalty_reward_tier_rule (id serial PRIMARY KEY, customer_loyalty_reward_tier_id int NOT NULL REFERENCES customer_loyalty_reward_tier)
            """
    )]
    [InlineData(
        Engine.PostgreSql18,
        """
            CREATE TABLE sales (id int PRIMARY KEY) PARTITION BY RANGE (id); CREATE TABLE rest (id int NOT NULL); ALTER TABLE sales ATTACH PARTITION rest DEFAULT
            """
    )]
    [OnMariaDbAndMySql(
        """
            CREATE TABLE blogs (id int PRIMARY KEY); CREATE TABLE posts (id int PRIMARY KEY, home int, CONSTRAINT ToBlog FOREIGN KEY (home) REFERENCES blogs (id));
            CREATE TABLE notes (id int PRIMARY KEY, post int, FOREIGN KEY (post) REFERENCES posts (id) ON DELETE RESTRICT ON UPDATE CASCADE);
            CREATE TABLE Flags (id int PRIMARY KEY, post int, FOREIGN KEY (post) REFERENCES posts (id));
            CREATE TABLE likes (id int PRIMARY KEY, post int, FOREIGN KEY (post) REFERENCES posts (id));
            SET foreign_key_checks = 0; ALTER TABLE likes DROP FOREIGN KEY likes_ibfk_1, ADD CONSTRAINT FK_likes_posts_post FOREIGN KEY (post) REFERENCES posts (id)
            """
    )]
    public void Names_that_the_server_has_made_up_come_back(Engine engine, string sql)
    {
        using var db = new TestDatabase(engine);
        db.Execute(sql);
        var before = db.Schema.ToString();
        var (up, down) = (On(db, "script").Succeeded(), On(db, "script", "--down").Succeeded());

        db.RunScript(up);
        Assert.Equal("", On(db, "script").Succeeded());
        db.RunScript(down);

        Assert.Equal(before, db.Schema.ToString());
    }

    private static TestDatabase ThreeTables(Engine engine)
    {
        var db = new TestDatabase(engine);
        db.Create(
                db.Plain(model =>
                {
                    model.Bag("Blogs", "DisplayName", "Url");
                    model.Bag("Posts", "Title").References("Blogs", "BlogId");
                    model.Bag("Comments", "Body").References("Posts", "PostId");
                })
            )
            .Dispose();
        return db;
    }
}
