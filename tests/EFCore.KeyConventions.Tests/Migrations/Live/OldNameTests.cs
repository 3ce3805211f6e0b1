using System.Data.Common;
using Row = System.Collections.Generic.Dictionary<string, object>;

namespace EFCore.KeyConventions.Tests;

/// <summary>Code in the old style, on a database that has moved on.</summary>
public class OldNameTests
{
    private static StyleBuilder Serving(StyleBuilder style) => style.Without(Convention.JoinTables).ServeOldNames();

    [SkippableTheory]
    [OnEveryProvider]
    public void Old_code_works_through_a_scaffolded_migration_a_later_one_the_clean_up_and_the_way_back(Engine engine)
    {
        static void Model(ModelBuilder model) =>
            model.Bag("Posts", "ViewCount").IndexerProperty<int>("Rank").HasDefaultValue(3);
        static void Later(ModelBuilder model)
        {
            Model(model);
            model.Bag("Posts").IndexerProperty<int>("Rank").HasDefaultValue(4).HasColumnType("bigint");
        }

        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute("""INSERT INTO "Posts" ("ViewCount") VALUES (7)""");
        var schema = db.Schema.ToString();
        using TestContext serving = db.Styled(Model, style => Serving(style)),
            later = db.Styled(Later, style => Serving(style)),
            done = db.Styled(Later);

        db.MigrateTo(serving);
        Assert.False(db.Project.HasPendingChanges);
        UseOldNames(3);
        db.MigrateTo(later);
        UseOldNames(4);
        db.MigrateTo(done);
        Assert.ThrowsAny<DbException>(() => db.Query("""SELECT 1 FROM "Posts" """));
        db.MigrateTo(later);
        UseOldNames(4);
        db.MigrateTo(plain);

        Assert.Equal(schema, db.Schema.ToString());
        Assert.Equal(["1|7|3"], db.Query("""SELECT "Id", "ViewCount", "Rank" FROM "Posts" """));

        void UseOldNames(int rank)
        {
            Assert.Equal(["1|7"], db.Query("""SELECT "Id", "ViewCount" FROM "Posts" """));
            using var old = db.Plain(Model);
            var post = old.Set<Row>("Posts").Add(new Row { ["ViewCount"] = 8 }).Entity;
            if (engine == Engine.Sqlite)
            {
                Assert.Contains(
                    "is a view",
                    Assert.Throws<DbUpdateException>(() => old.SaveChanges()).InnerException.Message
                );
                return;
            }

            old.SaveChanges();
            post["ViewCount"] = 9;
            old.SaveChanges();
            Assert.Equal(
                [$"9|{rank}"],
                db.Query($"""SELECT view_count, "rank" FROM post WHERE post_id = {post["Id"]}""")
            );
            Assert.Equal(rank, post["Rank"]);
            old.Remove(post);
            old.SaveChanges();
        }
    }

    [SkippableFact]
    public void Old_inserts_fire_the_audit_triggers_and_row_versions_are_served()
    {
        static void Model(ModelBuilder model) =>
            model.Bag("Posts", "Rank").IndexerProperty<uint>("Version").IsRowVersion();
        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        db.MigrateTo(db.Styled(Model, style => style.ServeOldNames().Audit(audit => audit.Triggers())));

        var post = plain.Set<Row>("Posts").Add(new Row { ["Rank"] = 1 }).Entity;
        plain.SaveChanges();
        post["Rank"] = 2;
        plain.SaveChanges();

        Assert.Equal(["2"], db.Query("SELECT rank FROM post WHERE created IS NOT NULL"));
    }

    [SkippableTheory]
    [InlineData(
        Engine.PostgreSql,
        """CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $$ SELECT "ViewCount" + "Extra" FROM "Posts" $$"""
    )]
    [OnMariaDbAndMySql(
        "CREATE FUNCTION mine() RETURNS int READS SQL DATA RETURN (SELECT ViewCount + Extra FROM Posts)"
    )]
    public void A_routine_that_the_views_serve_stops_the_clean_up_and_not_the_rename(Engine engine, string routine)
    {
        using var legacy = new LegacyBlog(
            engine,
            """ALTER TABLE "Posts" ADD "Extra" int DEFAULT 1;""" + routine,
            style: style => Serving(style)
        );

        legacy.Up();
        legacy.Project.Styled(legacy.Model, style => style.Without(Convention.JoinTables)).Add("CleanUp");
        var error = Assert.ThrowsAny<DbException>(() => legacy.Project.Apply());

        Assert.Matches("Nothing was changed.* mine", error.Message);
        Assert.Equal(["8"], legacy.Db.Query("SELECT mine()"));
    }

    [SkippableFact]
    public void On_MariaDB_a_trigger_that_has_run_survives_its_table_becoming_a_view_and_back()
    {
        const string Fire = "UPDATE Jobs SET n = 0; SELECT n FROM Jobs";
        using var legacy = new LegacyBlog(
            Engine.MariaDb,
            "CREATE TABLE Jobs (n int); INSERT INTO Jobs VALUES (0); CREATE TRIGGER mine BEFORE UPDATE ON Jobs FOR EACH ROW "
                + "SET NEW.n = (SELECT max(Blogs.Rank) FROM Blogs WHERE Blogs.Rank > Id)",
            style: style => Serving(style)
        );

        Assert.Equal(["5"], legacy.Db.Query(Fire));
        legacy.Up();
        Assert.Equal(["5"], legacy.Db.Query(Fire));
        legacy.Down();
        Assert.Equal(["5"], legacy.Db.Query(Fire));
    }

    [SkippableFact]
    public void A_schema_serves_an_earlier_style_whose_tables_keep_their_names()
    {
        using var legacy = new LegacyBlog(Engine.PostgreSql, style: style => style.Only(Convention.TableNames));
        var db = legacy.Db;
        legacy.Up();
        const Convention Both = Convention.TableNames | Convention.KeyNames;
        legacy
            .Project.Styled(
                legacy.Model,
                style => style.Only(Both).ServeOldNames(old => old.Only(Convention.TableNames), "old")
            )
            .Add("Keys");
        legacy.Project.Apply();

        db.Execute("""SET search_path = old, public; UPDATE post SET "ViewCount" = 8 WHERE "Id" = 1""");
        legacy.Project.Styled(legacy.Model, style => style.Only(Both)).Add("CleanUp");
        legacy.Project.Apply();

        Assert.Equal(["1|8"], db.Query("""SELECT post_id, "ViewCount" FROM post"""));
        Assert.Empty(db.Query("SELECT 1 FROM pg_namespace WHERE nspname = 'old'"));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [OnMariaDbAndMySql]
    public void Old_names_are_served_while_a_later_migration_builds_an_index(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var serving = db.MigrateTo(db.Styled(model => model.Bag("Posts", "Rank"), style => Serving(style)));
        db.Execute("""INSERT INTO post ("rank") VALUES (1), (1)""");
        using var later = db.Styled(
            model => model.Bag("Posts", "Rank", "Extra").HasIndex("Rank").IsUnique().IsCreatedConcurrently(),
            style => Serving(style)
        );

        // The build fails, and so shows what others see while it runs.
        Assert.Matches("23505|Duplicate entry", Assert.ThrowsAny<DbException>(() => db.MigrateTo(later)).Message);

        Assert.Equal(["2"], db.Query("""SELECT count("Rank") FROM "Posts" """));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_new_database_gets_the_views_too(Engine engine)
    {
        using var db = new TestDatabase(engine);

        db.Create(model => model.Bag("Posts"), style => style.ServeOldNames()).Dispose();

        Assert.Equal(["0"], db.Query("""SELECT count("Id") FROM "Posts" """));
    }

    [Theory]
    [InlineData("PostgreSql", Convention.KeyNames, null, "because the table 'Posts' has it. Give the views a schema")]
    [InlineData("Sqlite", Convention.KeyNames, null, "rename it in a later step")]
    [InlineData("Sqlite", Convention.TableNames, "old", "has no schemas")]
    [InlineData(
        "PostgreSql",
        Convention.All,
        "old",
        "'PostsTags.Id' cannot be served, because it is removed. Keep it with Without("
    )]
    public void What_cannot_be_served_fails_when_the_migration_is_added(
        string provider,
        Convention on,
        string? schema,
        string message
    )
    {
        static void Model(ModelBuilder model) => model.Link("Posts", "Tags");
        var source = new Offline(provider);

        var error = Assert.Throws<InvalidOperationException>(() =>
            source.Plain(Model).OperationsTo(source.With(on, Model, style => style.ServeOldNames(schema: schema)))
        );

        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_HiLo_sequence_cannot_be_served()
    {
        static void Model(ModelBuilder model) => NpgsqlModelBuilderExtensions.UseHiLo(model).Bag("Posts");
        var source = new Offline("PostgreSql");

        var error = Assert.Throws<InvalidOperationException>(() =>
            source.Plain(Model).OperationsTo(source.Styled(Model, style => style.ServeOldNames()))
        );

        Assert.Contains("HiLo sequence 'EntityFrameworkHiLoSequence'", error.Message);
    }

    [Fact]
    public void SQL_Servers_script_has_the_views_and_parses()
    {
        var server = new Offline("SqlServer");

        var script = Project
            .Of(
                server.Plain(model => model.Bag("Posts")),
                server.Styled(model => model.Bag("Posts"), style => style.ServeOldNames(schema: "old"))
            )
            .Script();

        Assert.Contains("(N'[old].[Posts]', N'[post]')", script);
        Assert.Contains("(N'[old].[Posts]', N'post_id', N'Id')", script);
    }
}
