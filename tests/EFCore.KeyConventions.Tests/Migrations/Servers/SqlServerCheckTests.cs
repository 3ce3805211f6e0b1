using System.Text.RegularExpressions;
using EFCore.KeyConventions.Hosting;
using EFCore.KeyConventions.Migrations.Dialects.SqlServer;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Tests;

/// <summary>What stops a migration on SQL Server. The scripts are read and parsed, and not run.</summary>
public class SqlServerCheckTests
{
    private readonly Offline _server = new("SqlServer");

    [Fact]
    public void Any_module_that_names_a_table_whose_columns_are_added_is_a_stop()
    {
        var check = CheckOf(model => model.Bag("Orders"), Convention.AuditColumns);

        Assert.Matches(@"\(N'Orders', N''\)\s+\) AS list \(a, b\)\s+UNION ALL", check);
        Assert.Contains("WHERE w.kind <> N'column' OR", check);
    }

    [Fact]
    public void A_module_that_runs_SQL_and_has_an_old_column_name_is_a_stop() =>
        Assert.Matches(
            @"(?s)\(N'Id', N'column'\).*w.kind <> N'column' OR b.words LIKE \S+exec",
            CheckOf(model => model.Bag("Orders"))
        );

    [Fact]
    public void A_star_over_a_table_whose_columns_move_is_a_stop_although_only_case_changes()
    {
        static void Model(ModelBuilder model) =>
            model.Bag("item", "Price").IndexerProperty<int>("twice").HasComputedColumnSql("[Price] * 2");

        Assert.Matches(
            @"(?s)it has a star.*\(N'item'\)\s+\) AS list \(a\)\) AS moved",
            CheckOf(Model, Convention.Casing)
        );
    }

    [Fact]
    public void A_synonym_of_a_changed_table_is_a_stop() =>
        Assert.Contains(
            "FROM sys.synonyms WHERE PARSENAME(base_object_name, 1) IN (N'Orders')",
            CheckOf(model => model.Bag("Orders"))
        );

    [Fact]
    public void A_history_table_is_checked_like_its_table()
    {
        var check = CheckOf(model => model.Bag("Orders").ToTable(table => table.IsTemporal()));

        Assert.Contains("(N'[OrdersHistory]', N'table', N'', N'[order_history]')", check);
        Assert.Contains("(N'[OrdersHistory]', N'column', N'Id', N'order_id')", check);
        Assert.Contains("(N'OrdersHistory', N'')", check);
    }

    [Fact]
    public void A_computed_column_that_would_lose_its_history_is_refused()
    {
        static void Model(ModelBuilder model) =>
            model
                .Bag("Items", "Price")
                .ToTable(table => table.IsTemporal())
                .IndexerProperty<int>("Twice")
                .HasComputedColumnSql("[Price] * 2");

        var error = Assert.Throws<InvalidOperationException>(() => CheckOf(Model));

        Assert.Contains("The computed column Items.Twice would be dropped and added", error.Message);
        Assert.Contains("N'[ItemsHistory]', N'table'", CheckOf(Model, Convention.TableNames));
    }

    [Fact]
    public void The_key_of_a_memory_optimized_table_is_not_replaced()
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag").ToTable(table => table.IsMemoryOptimized());

        Assert.Contains(
            "The key of table PostTag cannot be replaced",
            Assert.Throws<InvalidOperationException>(() => CheckOf(Model)).Message
        );
    }

    [Fact]
    public void An_index_that_is_built_again_is_compared_with_what_the_model_knows()
    {
        static void Model(ModelBuilder model)
        {
            var index = model.Bag("Items", "UnitPrice", "BarCode").HasIndex("UnitPrice").HasFilter("[UnitPrice] > 9");
            SqlServerIndexBuilderExtensions
                .IncludeProperties(index, "BarCode")
                .UseDataCompression(DataCompressionType.Page);
        }

        var check = CheckOf(Model);

        Assert.Contains("(N'[Items]', N'IX_Items_UnitPrice', N'[BarCode]', N'PAGE')", check);
        Assert.All(["(it includes ", "(its compression)", "(its filegroup)", "would lose"], part =>
            Assert.Contains(part, check)
        );
    }

    [Fact]
    public void A_block_is_left_out_where_it_cannot_apply() =>
        Assert.DoesNotMatch(
            "it has a star|its filegroup|sp_rename refuses",
            CheckOf(model => model.Bag("Orders"), Convention.AuditColumns)
        );

    [Fact]
    public void Every_list_of_names_has_the_catalogs_collation_and_texts_have_an_explicit_one()
    {
        var script = Project
            .Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model, Blogging.Everything(false)))
            .Script();

        Assert.Equal(Regex.Count(script, "VALUES\n"), Regex.Count(script, "COLLATE CATALOG_DEFAULT FROM \\(VALUES\n"));
        Assert.Contains("t.body COLLATE Latin1_General_100_BIN2", script);
        Assert.DoesNotContain("DATABASE_DEFAULT", script);
    }

    [Fact]
    public void A_stop_rolls_back_and_switches_the_session_off_for_clients_that_go_on() =>
        Assert.Matches(
            "(?s)BEGIN TRY.*THROW 50000.*HAVING COUNT.*BEGIN CATCH.*ROLLBACK;.*RAISERROR.*SET NOEXEC ON;",
            CheckOf(model => model.Link("Post", "Tag"))
        );

    [Fact]
    public void An_encrypted_module_is_a_stop_that_can_be_accepted()
    {
        var app = Project.Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model));
        app.Paste("Adopt", """migrationBuilder.AcceptDependents("secret");""");

        Assert.Matches(@"(?s)N'Unreadable'.*m.definition IS NULL.*p.name NOT IN \(N'secret'\)", app.Script());
    }

    [Fact]
    public void A_mended_trigger_keeps_its_order_and_stays_disabled()
    {
        const string Text = "CREATE TRIGGER log ON post AFTER INSERT, UPDATE AS PRINT 'x';";

        var dependent = Inspector()
            .DependentOf(["trigger", "dbo", "log", Text, "Posts", "dbo", "1", "1", "First INSERT,Last UPDATE"]);
        var statements = dependent.Replace(Text, new TableName("dbo", "post")).ConvertAll(statement => statement.Sql);

        Assert.Equal(
            [
                "EXEC(N'ALTER TRIGGER [dbo].[log] ON post AFTER INSERT, UPDATE AS PRINT ''x'';');",
                "EXEC sp_settriggerorder N'[dbo].[log]', N'First', N'INSERT';",
                "EXEC sp_settriggerorder N'[dbo].[log]', N'Last', N'UPDATE';",
                "EXEC(N'DISABLE TRIGGER [dbo].[log] ON [dbo].[post]');",
            ],
            statements
        );
        statements.ForEach(TransactSql.AssertParses);
    }

    [Fact]
    public void The_queries_that_only_a_connection_runs_parse()
    {
        var inspector = Inspector();
        var modules = Dialect().Files.Fill("Modules", ("texts", inspector.TextsQuery()));

        Assert.All(
            [
                inspector.ProblemsQuery(),
                inspector.EndingNamesQuery(),
                inspector.RelationsQuery(),
                inspector.Indexes([]),
                modules,
            ],
            TransactSql.AssertParses
        );
    }

    private string CheckOf(Action<ModelBuilder> model, Convention conventions = Convention.All) =>
        Project.Of(_server.Plain(model), _server.With(conventions, model)).Script().Split("-- 2. Changes.")[0];

    private SqlServerDialect Dialect()
    {
        var context = _server.Styled(Blogging.Model);
        return (SqlServerDialect)
            KnownDatabases.DialectFor(context.GetInfrastructure(), context.GetService<IDbContextOptions>());
    }

    private SqlServerInspector Inspector()
    {
        var operations = _server.Plain(Blogging.Model).OperationsTo(_server.Styled(Blogging.Model));
        var migration = new StoredMigration(operations, model: null, Configuration.RolloutSettings.Default);
        return (SqlServerInspector)Dialect().InspectorFor(new MigrationChanges(migration.Body, model: null), migration);
    }
}
