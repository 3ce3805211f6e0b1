using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Tests;

/// <summary>Development goes on while old names are served.</summary>
public class DeployedNameTests
{
    private const string Report = """CREATE VIEW report AS SELECT "Title" FROM "Posts" """;

    private static void Serve(StyleBuilder style) => style.ServeOldNames();

    [SkippableTheory]
    [OnEveryEngine]
    public void Old_names_stay_when_properties_and_tables_are_renamed_or_pinned(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var app = new Project(db).Plain(model => model.Bag("Items", "UnitPrice"));
        app.Add("Legacy");
        app.Styled(model => model.Bag("Items", "UnitPrice"), Serve).Add("Adopt");

        app.Styled(
            model => model.Bag("Items", "Cost").ToTable("item").Property("Cost").HasColumnName("unit_price"),
            Serve
        );
        Assert.False(app.HasPendingChanges);

        app.Add("Pinned");
        app.Styled(model => model.Bag("Items", "Cost").ToTable("wares"), Serve).Add("Renamed");
        app.Apply();
        db.Execute("INSERT INTO wares (cost) VALUES (7)");

        Assert.Equal(["1|7"], db.Query("""SELECT "Id", "UnitPrice" FROM "Items" """));
    }

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void A_property_that_is_renamed_in_the_first_migration_or_a_later_one_keeps_its_old_name(
        Engine engine,
        bool isLater
    )
    {
        using var db = new TestDatabase(engine);
        var app = new Project(db).Plain(model => model.Bag("Items", "UnitPrice"));
        app.Add("Legacy");
        if (isLater)
        {
            app.Styled(model => model.Bag("Items", "UnitPrice"), Serve).Add("Adopt");
        }

        app.Styled(model => model.Bag("Items", "Cost"), Serve).Add("Renamed");
        app.Apply();
        db.Execute("INSERT INTO item (cost) VALUES (7)");

        Assert.Equal(["1|7"], db.Query("""SELECT v."Id", v."UnitPrice" FROM "Items" v"""));
        Assert.False(app.HasPendingChanges);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_class_that_is_renamed_in_the_first_migration_keeps_its_old_name(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var app = new Project(db).Plain(model => model.Bag("Items", "Cost"));
        app.Add("Legacy");

        app.Styled(model => model.Bag("Item", "Cost").ToTable("wares"), Serve).Add("Adopt");
        app.Apply();
        db.Execute("INSERT INTO wares (cost) VALUES (7)");

        Assert.Equal(["1|7"], db.Query("""SELECT v."Id", v."Cost" FROM "Items" v"""));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_later_class_gets_no_view(Engine engine)
    {
        using var app = new BloggingApp(engine, style: Serve);

        var migration = app.Project.Styled(WithStaff, Serve).Add("More");
        app.Project.Apply();

        Assert.DoesNotContain("OldView", migration);
        Assert.Empty(app.Db.Query("SELECT staff_id FROM staff"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("old")]
    public void A_test_creates_its_database_with_productions_options(string? schema)
    {
        using var db = new TestDatabase();

        db.Create(WithStaff, style => style.ServeOldNames(schema: schema)).Dispose();

        Assert.Empty(db.Query("SELECT staff_id FROM staff"));
    }

    [SkippableFact]
    public void The_next_step_of_a_rollout_serves_the_names_of_the_one_before()
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            style: style => style.Only(Convention.TableNames).ServeOldNames(schema: "old")
        );

        app.Project.Styled(Blogging.Model, style => style.ServeOldNames(old => old.Only(Convention.TableNames), "old"))
            .Add("Next");
        app.Project.Apply();

        Assert.Equal(["Hacksaws"], app.Db.Query("""SELECT "Title" FROM old.post"""));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void A_report_on_an_old_name_outlives_a_new_column_and_stops_the_clean_up(Engine engine, Way way)
    {
        static void Model(ModelBuilder model)
        {
            Blogging.Model(model);
            model.Entity<Blogging.Post>().Property<int?>("Likes");
        }

        using var app = new BloggingApp(engine, style: Serve);
        app.Up();
        app.Db.Execute(Report);
        app.Project.Styled(Model, Serve).Add("Likes");
        app.Project.Styled(Model).Add("CleanUp");

        app.Project.Apply(way, "Likes");
        var stop = Assert.ThrowsAny<DbException>(() => app.Project.Apply(way));

        Assert.Matches("Nothing was changed.*view report", stop.Message);
        Assert.Equal(["Hacksaws"], app.Db.Query("SELECT * FROM report"));
    }

    [SkippableFact]
    public void A_view_in_its_own_schema_lets_in_only_those_who_may_use_its_tables_schema()
    {
        static void Model(ModelBuilder model)
        {
            model.Bag("Posts");
            model.Bag("Wages").Metadata.SetSchema("secret");
        }

        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        var (clerk, boss) = ($"clerk_{db.Name}", $"boss_{db.Name}");
        db.Execute(
            $"""CREATE ROLE {clerk}; CREATE ROLE {boss} IN ROLE {clerk}; GRANT SELECT ON secret."Wages" TO {clerk}; GRANT USAGE ON SCHEMA secret TO {boss}"""
        );

        db.MigrateTo(db.Styled(Model, style => style.ServeOldNames(schema: "old")));

        Assert.Empty(db.Query($"""SET LOCAL ROLE {boss}; SELECT * FROM old."Wages" """));
        Assert.Contains(
            "permission denied",
            Assert
                .ThrowsAny<DbException>(() => db.Query($"""SET LOCAL ROLE {clerk}; SELECT * FROM old."Wages" """))
                .Message
        );
        db.Execute($"DROP OWNED BY {clerk}, {boss}; DROP ROLE {clerk}, {boss}");
    }

    [SkippableFact]
    public void Tables_of_two_owners_are_served_by_a_migrator_that_is_no_superuser()
    {
        using var app = new BloggingApp(Engine.LimitedPostgreSql, style: style => style.ServeOldNames(schema: "old"));
        var (db, other) = (app.Db, $"other_{app.Db.Name}");
        var administrator = db.ConnectionString.Replace($";Username={db.Name}", "") + ";Pooling=false";
        void Administer(string sql)
        {
            using var connection = db.Open(administrator);
            using var command = connection.CreateCommand();
            command.CommandText = sql;
            command.ExecuteNonQuery();
        }

        Administer($"""CREATE ROLE {other} ROLE {db.Name}; ALTER TABLE "Posts" OWNER TO {other}""");

        app.Up();

        Assert.Equal(
            [$"{other}|False"],
            db.Query(
                "SELECT viewowner, has_schema_privilege(viewowner, 'old', 'CREATE') FROM pg_views WHERE viewname = 'Posts'"
            )
        );
        Administer($"REASSIGN OWNED BY {other} TO {db.Name}; DROP OWNED BY {other}; DROP ROLE {other}");
    }

    [SkippableFact]
    public void Old_code_that_names_its_history_tables_schema_has_nothing_to_migrate()
    {
        using var app = new BloggingApp(Engine.PostgreSql, style: style => style.ServeOldNames(schema: "old"));
        var deployed = new Project(new OldCode(app.Db.ConnectionString)).Plain(Blogging.Model);
        deployed.Add("Legacy");
        app.Up();

        deployed.Apply();

        using var context = deployed.Open();
        Assert.Equal("Hacksaws", context.Set<Blogging.Post>().Single().Title);
        Assert.Empty(app.Db.Query("SELECT 1 FROM pg_tables WHERE schemaname = 'old'"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void The_migration_that_begins_to_serve_old_names_creates_no_table(Engine engine)
    {
        using var app = new BloggingApp(engine, style: Serve);

        Assert.DoesNotContain("CreateTable", app.Project.Files["Adopt"]);
        app.Up();
        Assert.Equal(["Hacksaws"], app.Db.Query("""SELECT "Title" FROM "Posts" """));
    }

    [Theory]
    [InlineData(Way.Migrate)]
    [InlineData(Way.MigrateAsync)]
    public void A_forgotten_migration_gets_EFs_message_about_pending_changes(Way way)
    {
        using var app = new BloggingApp(Engine.Sqlite, style: Serve);
        app.Project.Styled(
            Blogging.Model + (Action<ModelBuilder>)(model => model.Entity<Blogging.Post>().Property<int?>("Likes")),
            Serve
        );

        var error = Assert.Throws<InvalidOperationException>(() => app.Project.Apply(way));

        Assert.Contains("has pending changes. Add a new migration", error.Message);
    }

    [Fact]
    public void A_model_that_does_change_with_each_build_still_gets_EFs_message_about_that()
    {
        var builds = 0;
        using var app = new BloggingApp(Engine.Sqlite, style: Serve);
        app.Project.Styled(
            Blogging.Model
                + (Action<ModelBuilder>)(
                    model => model.Entity<Blogging.Tag>().HasData(new { Id = 9, Label = $"{++builds}" })
                ),
            Serve
        );

        var error = Assert.Throws<InvalidOperationException>(() => app.Project.Apply());

        Assert.Contains("changes each time it is built", error.Message);
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, Way.Migrate)]
    [InlineData(Engine.PostgreSql, Way.IdempotentScript)]
    [OnMariaDbAndMySql(Way.Migrate)]
    [OnMariaDbAndMySql(Way.IdempotentScript)]
    public void A_column_that_the_model_did_not_know_keeps_its_old_name_once_it_is_mapped(Engine engine, Way way)
    {
        static void Mapped(ModelBuilder model)
        {
            Blogging.Model(model);
            model.Entity<Blogging.Post>().Property<int?>("OldCode");
        }

        using var app = new BloggingApp(engine, """ALTER TABLE "Posts" ADD "OldCode" int DEFAULT 7""", Serve);
        app.Up(way);

        // The column is there already, so its author replaces the scaffolded operations with renames.
        app.Project.Styled(Mapped, Serve).Add("Map");
        app.Project.Edit(
            "Map",
            code => Regex.Replace(code, @"AddColumn<[^;]*;", """RenameColumn("OldCode", "post", "old_code");""")
        );
        app.Project.Edit(
            "Map",
            code => Regex.Replace(code, @"DropColumn\([^;]*;", """RenameColumn("old_code", "post", "OldCode");""")
        );
        app.Project.Styled(Mapped, style => Serve(style.Stem<Blogging.Post>("article"))).Add("Rename");

        foreach (var target in (string[])["Map", "Rename", "Map", "Adopt"])
        {
            app.Project.Apply(way, target);
            Assert.Equal(
                ["7|1|1|Hacksaws"],
                app.Db.Query("""SELECT "OldCode", "Id", "BlogId", "Title" FROM "Posts" """)
            );
            Assert.Equal(4, app.Db.Rows("""SELECT * FROM "Posts" """)[0].Length);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_snapshot_that_records_no_style_asks_only_where_a_new_rollout_may_begin(bool isNewRollout)
    {
        var app = new Project(new Offline("PostgreSql")).Plain(Blogging.Model);
        app.Add("Legacy");
        app.Styled(Blogging.Model, style => style.Only(Convention.TableNames).ServeOldNames(schema: "old"))
            .Add("Adopt");
        app.Edit("Snapshot", code => code.Replace("KeyConventions:OldStyle", "Unknown"));

        app.Styled(
            Blogging.Model,
            style => style.ServeOldNames(isNewRollout ? old => old.Only(Convention.TableNames) : null, "old")
        );

        Assert.Equal(
            isNewRollout,
            Record.Exception(() => app.Add("Next"))?.Message.Contains("It will be empty, and records the style") == true
        );
    }

    private static void WithStaff(ModelBuilder model)
    {
        Blogging.Model(model);
        model.Bag("Staff");
    }

    private sealed class OldCode(string connection) : ContextSource
    {
        public override DbContextOptionsBuilder UseProvider(DbContextOptionsBuilder options) =>
            options.UseNpgsql(
                connection + ";Search Path=old,public",
                provider => provider.MigrationsHistoryTable(HistoryRepository.DefaultTableName, "public")
            );
    }
}
