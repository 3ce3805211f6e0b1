using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

/// <summary>MySQL cannot roll a change back, so a migration works or stops before its first.</summary>
public class MySqlTests
{
    private const string Trigger =
        "CREATE TRIGGER mine BEFORE INSERT ON Posts FOR EACH ROW SET NEW.BlogId = NEW.BlogId + 0";

    [SkippableTheory]
    [InlineData("ALTER TABLE Blogs ADD CONSTRAINT odd CHECK (DisplayName <> 'x')", "drop the check odd")]
    [InlineData("ALTER TABLE Posts ADD odd int AS (BlogId + 1)", "drop the generated column odd")]
    [InlineData("ALTER TABLE Posts ADD odd int AS (length(Title))", "drop the generated column odd")]
    [InlineData("CREATE INDEX odd ON Posts ((BlogId + 1))", "drop the functional index odd")]
    [InlineData("ALTER TABLE Posts ADD odd int DEFAULT (BlogId + 1)", "drop the default of odd")]
    [InlineData("ALTER TABLE Notes PARTITION BY HASH (Id)", "drop the partitioning of Notes")]
    [InlineData(
        "ALTER TABLE Notes ADD x int, ADD CHECK (x > 0); CREATE TABLE other (y int, CONSTRAINT note_chk_1 CHECK (y > 0))",
        "it would become note_chk_1"
    )]
    [InlineData(
        "ALTER TABLE Notes ADD x int, ADD FOREIGN KEY (x) REFERENCES Tags (Id); CREATE TABLE other (y int, CONSTRAINT note_ibfk_1 FOREIGN KEY (y) REFERENCES Tags (Id))",
        "it would become note_ibfk_1"
    )]
    [InlineData(
        "SET @unused = 0 /*!80400 , restrict_fk_on_non_standard_key = OFF */; CREATE TABLE other (y int, CONSTRAINT loose FOREIGN KEY (y) REFERENCES Posts (BlogId))",
        "foreign key loose"
    )]
    public void What_the_server_would_refuse_midway_stops_first(string sql, string cause)
    {
        using var app = new LegacyApp(
            Engine.MySql,
            Blogging.Model + (Action<ModelBuilder>)(model => model.Bag("Notes")),
            sql
        );
        Skip.If(
            cause.Contains("loose") && app.Db.ServerVersion.Version < new Version(8, 4),
            "Only later versions refuse this."
        );

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains(cause, app.Stop(way)));
    }

    [SkippableTheory]
    [InlineData(Engine.MySql, Way.Migrate, "OrderId", "LineNo")]
    [InlineData(Engine.MySql, Way.Script, "Tenant", "LineNo")]
    [InlineData(Engine.MySql, Way.IdempotentScript, "tenant", "OrderId", "LineNo")]
    [InlineData(Engine.OracleMySql, Way.Migrate, "tenant", "LineNo")]
    public void A_composite_foreign_key_holds_after_its_columns_are_renamed(Engine engine, Way way, params string[] key)
    {
        void Model(ModelBuilder model)
        {
            var (lines, parcels) = (model.SharedTypeEntity<Dictionary<string, object>>("Lines"), model.Bag("Parcels"));
            Array.ForEach(key, name => _ = (lines.IndexerProperty<int>(name), parcels.IndexerProperty<int>(name)));
            lines.HasKey(key);
            parcels.HasOne("Lines", null).WithMany().HasForeignKey(key);
        }
        var ones = string.Join(", ", key.Select(_ => 1));
        using var app = new LegacyApp(engine, Model, $"INSERT INTO `Lines` VALUES ({ones})", style =>
            style.Without(Convention.AuditColumns)
        );
        var schema = app.Db.Schema.ToString();

        app.Up(way);
        AssertHolds("parcel", id: 7);
        Assert.All(app.Db.Schema.Columns("line"), column => Assert.Equal(column.ToLowerInvariant(), column));
        app.Down(way);
        AssertHolds("Parcels", id: 8);
        Assert.Equal(schema, app.Db.Schema.ToString());

        void AssertHolds(string table, int id)
        {
            app.Db.Execute($"INSERT INTO {table} VALUES ({id}, {ones})");
            Assert.ThrowsAny<DbException>(() => app.Db.Execute($"INSERT INTO {table} VALUES (9, {ones}0)"));
        }
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void A_script_keeps_a_mends_letters_whatever_the_clients_character_set(Engine engine)
    {
        using var app = new BloggingApp(engine, "CREATE VIEW mine AS SELECT Id, 'größe' AS word FROM Posts");
        app.Mend();

        app.Db.RunScript("SET NAMES latin1;\n" + app.Project.Script());

        Assert.Equal(["größe"], app.Db.Query("SELECT word FROM mine"));
    }

    [SkippableFact]
    public void A_key_that_the_server_has_generated_stops_its_rename()
    {
        static void Model(ModelBuilder model) => model.Bag("Notes").Property("Id").HasColumnName("my_row_id");
        using var app = new LegacyApp(Engine.MySql, Model, style: style => style.OverrideExplicitNames());
        const string On = "SET sql_generate_invisible_primary_key = ON";
        app.Db.Execute($"DROP TABLE Notes; {On}; CREATE TABLE Notes (x int)");
        app.Project.Paste("Adopt", $"""migrationBuilder.Sql("{On};");""");

        Assert.All([Way.Migrate, Way.Script], way =>
            Assert.Contains("the server has generated this key", app.Stop(way))
        );
    }

    [SkippableTheory]
    [InlineData("ALTER TABLE Items ALTER CHECK CK_Price NOT ENFORCED", "it is NOT ENFORCED")]
    [InlineData("CREATE INDEX odd ON Items (TwiceThat)", "index odd on Items.TwiceThat (put it in the model")]
    [InlineData(
        "ALTER TABLE Items DROP CHECK CK_Price; INSERT INTO Items (UnitPrice) VALUES (-1)",
        "lacks: check CK_Price"
    )]
    [InlineData("ALTER TABLE Items ALTER TwiceThat SET INVISIBLE", "generated column TwiceThat of Items")]
    [InlineData(
        "ALTER TABLE Items MODIFY TwiceThat int AS (UnitPrice * 2) COMMENT 'mine'",
        "generated column TwiceThat of Items"
    )]
    public void What_a_check_or_a_computed_column_would_lose_stops_first(string sql, string cause)
    {
        using var app = new LegacyApp(Engine.MySql, Items, sql);

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains(cause, app.Stop(way)));
    }

    [SkippableTheory]
    [InlineData(Trigger, "trigger mine (it takes SUPER, or log_bin_trust_function_creators")]
    [InlineData(
        "CREATE FUNCTION mine() RETURNS int READS SQL DATA RETURN (SELECT max(Id) FROM Tags)",
        "function mine (it takes SUPER"
    )]
    [InlineData("CREATE VIEW mine AS SELECT Id FROM Tags", "view mine (it takes SET_ANY_DEFINER")]
    [InlineData("CREATE PROCEDURE mine() SELECT max(Id) AS n FROM Tags", "procedure mine (it takes SET_ANY_DEFINER")]
    public void A_mend_that_this_user_could_not_create_stops_before_the_object_is_dropped(string sql, string cause)
    {
        using var app = new BloggingApp(Engine.LimitedMySql);
        app.Db.AsAdministrator($"USE {app.Db.Name}; {sql}");
        app.Mend();
        app.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("mine");""");

        Assert.All([Way.Migrate, Way.Script], way => Assert.Contains(cause, app.Stop(way)));
        Assert.Contains(app.Check().Findings, finding => finding.Cause.Contains(cause));
        Assert.Single(
            app.Db.Query(
                """
                SELECT 1 FROM information_schema.triggers WHERE trigger_schema = database() UNION ALL SELECT 1 FROM information_schema.routines
                WHERE routine_schema = database() UNION ALL SELECT 1 FROM information_schema.views WHERE table_schema = database()
                """
            )
        );
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void A_user_with_the_documented_privileges_mends_a_view_and_a_procedure_of_their_own(Engine engine)
    {
        using var app = new BloggingApp(
            engine.Limited(),
            "CREATE VIEW one AS SELECT Id FROM Tags; CREATE PROCEDURE other() SELECT max(Id) AS n FROM Tags"
        );
        app.Mend();
        app.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("other");""");

        app.Up();

        Assert.Equal(["1", "1"], app.Db.Query("SELECT Id FROM one; CALL other()"));
    }

    [SkippableFact]
    public void With_Oracles_driver_a_variable_in_a_trigger_stops_it_until_variables_are_allowed()
    {
        using var app = new BloggingApp(
            Engine.OracleMySql,
            "CREATE TRIGGER mine AFTER INSERT ON Posts FOR EACH ROW SET @x = NEW.BlogId"
        );
        app.Mend();

        Assert.Contains("AllowUserVariables=true", app.Stop());
        using var context = app.Project.Open();
        context.Database.SetConnectionString(context.Database.GetConnectionString() + ";AllowUserVariables=true");
        context.Database.Migrate();

        Assert.Equal(["1"], app.Db.Query("INSERT INTO post (blog_id) VALUES (1); SELECT @x"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql(Way.Migrate, "")]
    [InlineData(Engine.OracleMySql, Way.Migrate, "")]
    [InlineData(Engine.MySql, Way.Migrate, "; DO 0")]
    [InlineData(Engine.MySql, Way.Script, "; DO 0")]
    public void A_backup_that_is_taken_after_a_mend_can_be_restored(Engine engine, Way way, string nextStatement)
    {
        using var app = new BloggingApp(engine, Trigger + nextStatement);
        using var restored = new TestDatabase(engine);
        app.Mend();

        app.Up(way);
        restored.RunScript(app.Db.Dump());

        Assert.Equal(app.Db.Schema.ToString(), restored.Schema.ToString());
        Assert.Equal(
            ["SET NEW.blog_id = NEW.blog_id + 0"],
            restored
                .Query("SELECT action_statement FROM information_schema.triggers WHERE trigger_schema = database()")
                .Select(text => text.Trim().Replace("`", ""))
        );
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("CREATE VIEW mine AS SELECT Id FROM Tags", "SELECT Id FROM mine")]
    [InlineData(Engine.MariaDb, "CREATE PROCEDURE mine() SELECT max(Id) AS n FROM Tags", "CALL mine()")]
    [InlineData(Engine.MySql, "CREATE PROCEDURE mine() SELECT max(Id) AS n FROM Tags", null)]
    public void An_idempotent_script_mends_or_is_refused_when_it_is_written(Engine engine, string sql, string? use)
    {
        using var app = new BloggingApp(engine, sql);
        app.Mend();

        var error = Record.Exception(() => app.Up(Way.IdempotentScript));

        Assert.Equal(use is null, error is InvalidOperationException && error.Message.Contains("without --idempotent"));
        Assert.Equal(["1"], app.Db.Query(use ?? "SELECT Id FROM Tags"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql("ON DELETE RESTRICT")]
    [OnMariaDbAndMySql("ON DELETE NO ACTION ON UPDATE RESTRICT")]
    [OnMariaDbAndMySql("")]
    public void A_foreign_key_keeps_its_rules(Engine engine, string rules)
    {
        const string Rules =
            "SELECT delete_rule, update_rule FROM information_schema.referential_constraints WHERE constraint_schema = database() AND table_name IN ('Posts', 'post')";
        using var app = new BloggingApp(
            engine,
            $"ALTER TABLE Posts DROP FOREIGN KEY FK_Posts_Blogs_BlogId; ALTER TABLE Posts ADD FOREIGN KEY (BlogId) REFERENCES Blogs (Id) {rules}"
        );
        var before = app.Db.Query(Rules);

        app.Up();

        Assert.Equal(before, app.Db.Query(Rules));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void A_view_serves_a_computed_column_and_hides_an_invisible_one(Engine engine)
    {
        using var app = new LegacyApp(
            engine,
            Items,
            "INSERT INTO Items (UnitPrice) VALUES (5); ALTER TABLE Items ADD secret int INVISIBLE",
            style => style.ServeOldNames()
        );

        app.Up();

        Assert.Equal(["5|10"], app.Db.Query("SELECT UnitPrice, TwiceThat FROM Items"));
        Assert.Equal(3, app.Db.Rows("SELECT * FROM Items")[0].Length);
    }

    [SkippableTheory]
    [InlineData(Engine.MySql, "", "a check is added")]
    [OnMariaDbAndMySql("ALTER TABLE Items ADD words text; CREATE FULLTEXT INDEX words ON Items (words)", "FULLTEXT")]
    [OnMariaDbAndMySql("ALTER TABLE Items ROW_FORMAT = COMPRESSED", "compressed")]
    public void A_table_that_will_be_copied_gets_a_notice(Engine engine, string sql, string cause)
    {
        using var app = new LegacyApp(engine, Items, sql);

        var notice = Assert.Single(app.Findings(ConventionRule.DatabaseTableCopy));

        Assert.Equal(("Items", FindingSeverity.Notice), (notice.Table, notice.Severity));
        Assert.Contains(cause, notice.Cause);
        app.Up();
    }

    [SkippableTheory]
    [InlineData(Engine.MySql, "10.11.0-mariadb", "set up for MariaDB, but the server is MySQL")]
    [InlineData(Engine.MariaDb, "8.4.0-mysql", "set up for MySQL, but the server is MariaDB")]
    public void A_context_that_is_set_up_for_the_other_server_is_stopped(Engine engine, string version, string message)
    {
        using var app = new BloggingApp(engine);
        using var context = app.Project.Open(options =>
            options.UseMySql(app.Db.ConnectionString, ServerVersion.Parse(version))
        );

        Assert.Contains(message, Assert.ThrowsAny<DbException>(() => context.Database.Migrate("Adopt")).Message);
        Assert.Contains("Posts", app.Db.Schema.Tables);
    }

    private static void Items(ModelBuilder model)
    {
        var items = model
            .Bag("Items", "UnitPrice")
            .ToTable(table => table.HasCheckConstraint("CK_Price", "`UnitPrice` > 0"));
        items.IndexerProperty<int>("TwiceThat").HasComputedColumnSql("`UnitPrice` * 2");
    }
}
