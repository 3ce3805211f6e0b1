using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

public partial class StopTests
{
    [Theory]
    [InlineData(", CHECK (PostsId <> 9)", "has a CHECK")]
    [InlineData(" ON UPDATE CASCADE", "ON UPDATE CASCADE")]
    [InlineData(" DEFERRABLE INITIALLY DEFERRED", "DEFERRABLE")]
    [InlineData(" DEFAULT 1", "has a default or NOT NULL (TagsId)")]
    [InlineData(" COLLATE NOCASE", "has a COLLATE")]
    [InlineData(" UNIQUE", "an index that is not in the model")]
    [InlineData(" REFERENCES Blogs (Id)", "has a foreign key")]
    [InlineData("", null)]
    public void On_SQLite_a_join_table_is_copied_only_if_the_model_knows_all_of_it(string extra, string? lost)
    {
        using var legacy = new LegacyBlog(
            Engine.Sqlite,
            $"""
            DROP TABLE PostsTags;
            CREATE TABLE PostsTags (Id INTEGER PRIMARY KEY, PostsId INTEGER NOT NULL REFERENCES Posts ON DELETE CASCADE,
                TagsId INTEGER NOT NULL REFERENCES Tags (Id) ON DELETE CASCADE{extra});
            """
        );

        Assert.Equal(lost is not null, legacy.Findings(ConventionRule.DatabaseDefinition).Length > 0);
        if (lost is null)
        {
            legacy.Up();
            legacy.AssertEqualsNewDatabase();
            return;
        }

        Assert.Contains(lost, legacy.Stop());
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void One_message_names_all_that_is_in_the_way(Engine engine)
    {
        using var legacy = new LegacyBlog(
            engine,
            """
            CREATE TABLE blog (x int); ALTER TABLE "Tags" ADD created int;
            INSERT INTO "PostsTags" ("PostsId", "TagsId") VALUES (1, 1);
            """
        );

        var message = legacy.Stop();

        Assert.All(["PostsTags has duplicate pairs", " blog", "column Tags.created"], part =>
            Assert.Contains(part, message)
        );
        Assert.Equal(
            [ConventionRule.DatabaseNameTaken, ConventionRule.DatabaseDuplicates, ConventionRule.DatabaseNameTaken],
            legacy.Check().Findings.Select(finding => finding.Rule)
        );
    }

    [SkippableFact]
    public void A_system_versioned_table_gets_new_columns_only_where_its_history_may_change()
    {
        using var legacy = new LegacyBlog(Engine.MariaDb, "ALTER TABLE Posts ADD SYSTEM VERSIONING");

        Assert.Contains("system-versioned table Posts", legacy.Stop());
        legacy.Project.Paste("Adopt", """migrationBuilder.Sql("SET system_versioning_alter_history = KEEP;");""");
        legacy.Up();

        Assert.Equal(["7|"], legacy.Db.Query("SELECT view_count, created FROM post FOR SYSTEM_TIME ALL"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("SELECT, INSERT", Convention.All, "SELECT view_count FROM post")]
    [OnMariaDbAndMySql("SELECT (ViewCount), INSERT", Convention.All, "SELECT view_count FROM post")]
    [OnMariaDbAndMySql("SELECT (Id, ViewCount)", Convention.KeyNames, "SELECT ViewCount FROM Posts WHERE post_id = 1")]
    public void On_MariaDB_and_MySQL_grants_that_would_stay_with_an_old_name_stop_it(
        Engine engine,
        string grant,
        Convention on,
        string query
    )
    {
        var user = "u" + Guid.NewGuid().ToString("N")[..12];
        using var legacy = new LegacyBlog(
            engine,
            $"CREATE USER {user}@localhost; GRANT {grant} ON Posts TO {user}@localhost",
            style: style => style.Only(on)
        );

        Assert.Contains("would break: grants on Posts", legacy.Stop());
        var offered = legacy.OfferedText();
        legacy.Db.Execute($"REVOKE ALL PRIVILEGES, GRANT OPTION FROM {user}@localhost");
        legacy.Up();
        legacy.Db.Execute(offered);

        using var connection = legacy.Db.Open($"{legacy.Db.ConnectionString};User={user}");
        using var command = connection.CreateCommand();
        command.CommandText = query;
        var value = command.ExecuteScalar();
        legacy.Db.Execute($"DROP USER {user}@localhost");
        Assert.Equal(7, value);
    }

    [SkippableFact]
    public void A_system_versioned_table_is_renamed()
    {
        using var legacy = new LegacyBlog(Engine.MariaDb, "ALTER TABLE Posts ADD SYSTEM VERSIONING", style: style =>
            style.Without(Convention.AuditColumns)
        );

        legacy.Up();

        Assert.Equal(["7"], legacy.Db.Query("SELECT view_count FROM post FOR SYSTEM_TIME ALL"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void A_missing_table_or_column_stops_it(Engine engine)
    {
        using var legacy = new LegacyBlog(
            engine,
            """ALTER TABLE "Posts" DROP COLUMN "ViewCount"; DROP TABLE "Notes" """,
            model => model.Bag("Notes")
        );
        var schema = legacy.Db.Schema.ToString();

        var message = Assert.ThrowsAny<System.Data.Common.DbException>(() => legacy.Up()).Message;

        Assert.All(["Nothing was changed", "column Posts.ViewCount", "table Notes"], part =>
            Assert.Contains(part, message)
        );
        Assert.Equal(schema, legacy.Db.Schema.ToString());
        Assert.Equal(2, legacy.Findings(ConventionRule.DatabaseMissing).Length);
    }

    [SkippableTheory]
    [OnEveryEngine("accepted", "mended")]
    public void A_stop_is_passed_by_accepting_the_object_or_by_mending_it_with_the_text_that_is_offered(
        Engine engine,
        string way
    )
    {
        var select =
            $"""SELECT p."ViewCount" FROM "Posts" p JOIN "Blogs" ON "Blogs"."Id" = {(way == "accepted" ? "p." : "")}"BlogId" """;
        var isRoutine = engine == Engine.PostgreSql;
        using var legacy = new LegacyBlog(
            engine,
            isRoutine
                ? $"CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS $${select}$$"
                : $"CREATE VIEW mine AS {select}"
        );
        var offered = Assert.Single(legacy.Check().Findings).Remedy.Split("new names:\n")[1];
        if (way == "accepted")
        {
            legacy.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("other", "mine");""");
        }
        else
        {
            legacy.Project.Paste(
                "Adopt",
                $"""migrationBuilder.Sql("DROP {(isRoutine ? "FUNCTION" : "VIEW")} mine;");""",
                $"migrationBuilder.Sql(@\"{offered.Replace("\"", "\"\"")}\");"
            );
        }

        legacy.Up();

        var query =
            way == "accepted" ? "SELECT view_count FROM post"
            : isRoutine ? "SELECT mine()"
            : "SELECT ViewCount FROM mine";
        Assert.Equal(["7"], legacy.Db.Query(query));
    }

    [Fact]
    public void On_SQLite_a_view_may_follow_where_its_entity_does_too()
    {
        using var legacy = new LegacyBlog(
            Engine.Sqlite,
            "CREATE VIEW counts AS SELECT ViewCount FROM Posts",
            model =>
                model
                    .SharedTypeEntity<Dictionary<string, object>>("Count")
                    .HasNoKey()
                    .ToView("counts")
                    .IndexerProperty<int>("ViewCount"),
            style => style.IncludeUnmanagedObjects()
        );

        legacy.Up();

        Assert.Equal(7, legacy.Styled.Set<Dictionary<string, object>>("Count").Single()["ViewCount"]);
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [InlineData(Engine.PostgreSql18)]
    public void A_partition_that_is_mapped_stops_it_with_an_exemption_that_then_works(Engine engine)
    {
        static void Model(ModelBuilder model) => _ = (model.Entity<Sale>().ToTable("Sales"), model.Entity<Sales2030>());
        using var db = new TestDatabase(engine);
        db.Execute(
            """
            CREATE TABLE "Sales" ("Id" serial PRIMARY KEY) PARTITION BY RANGE ("Id");
            CREATE TABLE "Sales2030" PARTITION OF "Sales" DEFAULT; INSERT INTO "Sales" DEFAULT VALUES;
            """
        );
        using var plain = db.Baseline(db.Plain(Model));

        var error = Assert.ThrowsAny<Exception>(() =>
            db.MigrateTo(db.Styled(Model, style => style.OverrideExplicitNames()))
        );
        db.MigrateTo(
            db.Styled(Model, style =>
                style.OverrideExplicitNames().Exempt(Convention.All, type => type.Name == "Sales2030")
            )
        );

        Assert.Contains(
            """partition Sales2030 (style.Exempt(Convention.All, type => type.Name == "Sales2030"))""",
            error.Message
        );
        Assert.Equal(["1|"], db.Query("""SELECT sale_id, created FROM "Sales2030" """));
    }

    [SkippableTheory]
    [MemberData(nameof(Offline.Providers), MemberType = typeof(Offline))]
    public void The_checks_are_a_few_blocks_however_many_tables_there_are(string provider)
    {
        LongRun.Only();
        int Checks(int links)
        {
            void Model(ModelBuilder model) =>
                Enumerable.Range(0, links).ToList().ForEach(i => model.Link($"Post{i}", "Tag"));
            var source = new Offline(provider);
            return Regex.Count(Project.Of(source.Plain(Model), source.Styled(Model)).Script(), "-- 1. Checks");
        }

        Assert.Equal([1, 1], [Checks(1), Checks(12)]);
    }

    [Fact]
    public void SQL_Servers_check_reads_its_modules_and_parses()
    {
        var server = new Offline("SqlServer");
        var check = Project
            .Of(server.Plain(model => model.Bag("Posts")), server.Styled(model => model.Bag("Posts")))
            .Script()
            .Split("EXEC sp_rename")[0];

        Assert.Contains("sys.sql_modules", check);
        Assert.Contains("(N'[Posts]', N'column', N'Id', N'post_id')", check);
    }

    public record Sale(int Id);

    public record Sales2030(int Id);
}
