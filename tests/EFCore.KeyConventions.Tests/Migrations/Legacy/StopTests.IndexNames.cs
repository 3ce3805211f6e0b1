namespace EFCore.KeyConventions.Tests;

/// <summary>No database carries the new name of an index or a constraint into SQL that has the old one.</summary>
public partial class StopTests
{
    private const string ByBlog = "SELECT ViewCount AS n FROM Posts p HINT WHERE p.BlogId = 1";
    private const string Upsert = """INSERT INTO "Blogs" ("Id", "Rank") VALUES (1, 1) ON CONFLICT ON CONSTRAINT""";

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "INDEXED BY IX_Posts_BlogId")]
    [InlineData(Engine.Sqlite, "indexed by [ix_posts_blogid]")]
    [OnMariaDbAndMySql("FORCE INDEX (IX_Posts_BlogId)")]
    [OnMariaDbAndMySql("USE KEY FOR ORDER BY (PRIMARY, `ix_posts_blogid`)")]
    public void A_hint_at_a_renamed_index_stops_it_and_the_offered_text_works(Engine engine, string hint)
    {
        var (create, run) = Holder(engine, ByBlog.Replace("HINT", hint));
        using var legacy = new LegacyBlog(engine, create, style: style => style.Only(Convention.Casing));
        var offered = legacy.OfferedText();

        Assert.Contains("mine (it has a hint for the index IX_Posts_BlogId)", legacy.Stop());
        legacy.Db.Execute(engine == Engine.Sqlite ? "DROP VIEW mine" : "DROP PROCEDURE mine");
        legacy.Up();
        legacy.Db.Execute(offered);

        Assert.Equal(["7"], legacy.Db.Query(run));
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "DROP INDEX IX_Posts_BlogId; CREATE INDEX own ON Posts (BlogId);", "INDEXED BY own")]
    [OnMariaDbAndMySql("ALTER TABLE Posts RENAME INDEX IX_Posts_BlogId TO own;", "USE INDEX (own)")]
    public void A_hint_at_an_index_that_is_adopted_from_another_name_stops_it(Engine engine, string sql, string hint)
    {
        using var legacy = new LegacyBlog(engine, sql + Holder(engine, ByBlog.Replace("HINT", hint)).Create);

        Assert.Contains("it has a hint for the index own", legacy.Stop());
        Assert.Contains(hint.Replace("own", "ix_post_blog_id"), legacy.OfferedText());
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "INDEXED BY IX_PostsTags_PostsId")]
    [OnMariaDbAndMySql("FORCE INDEX (IX_PostsTags_PostsId)")]
    public void A_hint_at_an_index_that_a_join_key_replaces_stops_it(Engine engine, string hint) =>
        AssertStops(
            engine,
            $"SELECT TagsId AS n FROM PostsTags {hint} WHERE PostsId = 1",
            Convention.JoinTables,
            "it has a hint for the index IX_PostsTags_PostsId"
        );

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "INDEXED BY own")]
    [OnMariaDbAndMySql("FORCE INDEX (own)")]
    [OnMariaDbAndMySql("FORCE INDEX (PRIMARY)")]
    public void A_hint_at_an_index_that_keeps_its_name_stops_nothing(Engine engine, string hint)
    {
        var (create, run) = Holder(engine, $"SELECT ViewCount AS n FROM Posts {hint}");
        using var legacy = new LegacyBlog(
            engine,
            "CREATE INDEX own ON Posts (BlogId);" + create,
            style: style => style.Only(Convention.KeyNames)
        );

        legacy.Up();

        Assert.Equal(["7"], legacy.Db.Query(run));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("CREATE PROCEDURE mine() SELECT 1 FROM Posts AS p FORCE INDEX (PRIMARY)")]
    [OnMariaDbAndMySql("CREATE VIEW mine AS SELECT 1 AS n FROM Posts USE INDEX (PRIMARY)")]
    public void On_MariaDB_and_MySQL_a_view_under_an_old_name_takes_no_hint(Engine engine, string sql)
    {
        using var legacy = new LegacyBlog(
            engine,
            sql,
            style: style => style.Only(Convention.TableNames).ServeOldNames()
        );

        Assert.Contains("mine (an index hint needs the table Posts, and not a view)", legacy.Stop());
    }

    [SkippableTheory]
    [InlineData(Upsert + """ "PK_Blogs" DO NOTHING""", "PK_Blogs")]
    public void On_PostgreSQL_a_renamed_constraint_stops_it_and_the_offered_text_works(string sql, string name)
    {
        using var legacy = new LegacyBlog(Engine.PostgreSql, $"{Function}{sql};{End}", style: Served);
        var offered = legacy.OfferedText();

        Assert.Contains($"mine (it names the index or constraint {name}", legacy.Stop());
        legacy.Db.Execute("DROP FUNCTION mine()");
        legacy.Up();
        legacy.Db.Execute(offered);

        Assert.Single(legacy.Db.Query("SELECT mine()::text"));
    }

    [SkippableTheory]
    [InlineData("""RENAME CONSTRAINT "PK_Blogs" TO own""", Upsert + " own DO NOTHING", true)]
    [InlineData("""ADD CONSTRAINT own UNIQUE ("Id") DEFERRABLE""", "SET CONSTRAINTS own DEFERRED", false)]
    [InlineData("ADD own int", """REINDEX INDEX "IX_Posts_BlogId" """, true)]
    [InlineData("ADD own int", """SET CONSTRAINTS "FK_Posts_Blogs_BlogId" IMMEDIATE""", true)]
    [InlineData("ADD own int", "SET CONSTRAINTS ALL DEFERRED", false)]
    public void On_PostgreSQL_it_is_the_name_in_the_database_that_counts(string change, string sql, bool breaks)
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            $"""ALTER TABLE "Blogs" {change}; {Function}{sql};{End}""",
            style: Served
        );

        Assert.Equal(breaks, legacy.Findings(ConventionRule.DatabaseDependent).Length > 0);
    }

    [Fact]
    public void SQL_Servers_check_looks_for_the_names_of_indexes_too()
    {
        static void Model(ModelBuilder model) => model.Bag("post", "rank").HasIndex("rank").HasDatabaseName("by_rank");
        var server = new Offline("SqlServer");

        var script = Project
            .Of(
                server.Plain(Model),
                server.Styled(Model, style => style.Only(Convention.Casing).RegenerateConstraintNames())
            )
            .Script();
        var check = script[..script.IndexOf("THROW 50000", StringComparison.Ordinal)];

        Assert.Matches(@"FROM sys\.indexes .*\s.* AS owned .* IN \(OBJECT_ID\(N'\[post\]'\)\)", check);
    }

    private static void Served(StyleBuilder style) => style.Without(Convention.JoinTables).ServeOldNames();
}
