using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Tests;

/// <summary>How our SQL fits in with the provider's and the app's. The scripts are read and parsed, and not run.</summary>
public class SqlServerProviderTests
{
    private const string Reset = "SET LOCK_TIMEOUT -1; SET DEADLOCK_PRIORITY NORMAL; SET XACT_ABORT OFF;";

    private readonly Offline _server = new("SqlServer");

    [Fact]
    public void A_statement_that_the_apps_generator_puts_first_replaces_none_of_ours()
    {
        var options = _server.PlainOptions().ReplaceService<IMigrationsSqlGenerator, FirstStatementGenerator>();
        var app = Project.Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model));
        var usual = app.Script();

        var script = app.Use(new TestContext(options.UseKeyConventions().Options, Blogging.Model)).Script();

        Assert.Equal(
            usual.Replace("BEGIN TRANSACTION;\n", $"BEGIN TRANSACTION;\n{FirstStatementGenerator.First}\n\n"),
            script
        );
    }

    [Fact]
    public void A_migration_without_our_annotations_gets_the_providers_SQL()
    {
        var app = PlainRename();
        var expected = app.Script();

        Assert.Contains("EXEC sp_rename", expected);
        Assert.Equal(expected, app.Use(_server.Styled(Blogging.Model)).Script());
    }

    [Theory]
    [InlineData("EXEC sp_rename N'[PK_Items]', N'pk_item', N'OBJECT';")]
    [InlineData(Reset)]
    public void A_migration_of_the_first_two_releases_has_new_names_compiled_after_the_rename(string statement)
    {
        var app = PlainRename();
        app.Paste("Adopt", start: "", end: $"migrationBuilder.Sql(\"{statement}\");");

        var script = app.Use(_server.Styled(Blogging.Model)).Script();

        Assert.Matches(@"ADD \[Twice\] AS \[cost\].*\nEXEC\(@keyconventions_sql1\);", script);
    }

    [Fact]
    public void Versioning_is_on_again_before_errors_stop_rolling_back()
    {
        static void Model(ModelBuilder model) => model.Bag("Orders").ToTable(table => table.IsTemporal());

        var script = Project.Of(_server.Plain(Model), _server.Styled(Model)).Script();

        Assert.Contains("SYSTEM_VERSIONING = ON", script.Split(Reset)[0]);
        Assert.DoesNotContain("SYSTEM_VERSIONING", script.Split(Reset)[1]);
    }

    [Theory]
    [InlineData(Convention.All)]
    [InlineData(Convention.JoinTables)]
    public void A_temporal_tables_key_is_dropped_while_versioning_is_off(Convention conventions)
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag").ToTable(table => table.IsTemporal());

        var script = Project.Of(_server.Plain(Model), _server.With(conventions, Model)).Script();

        Assert.Matches(
            @"(?s)\[PostTag\] SET \(SYSTEM_VERSIONING = OFF\).*DROP CONSTRAINT \[PK_PostTag\].*VERSIONING = ON",
            script
        );
    }

    [Fact]
    public void A_memory_optimized_tables_index_is_dropped_by_ALTER_TABLE_outside_the_transaction()
    {
        static void Model(ModelBuilder model) =>
            model
                .Link("Post", "Tag", keyType: null)
                .ToTable(table => table.IsMemoryOptimized())
                .HasKey("PostId", "TagId");

        var script = Project.Of(_server.Plain(Model), _server.Styled(Model)).Script();

        Assert.Contains("COMMIT;\nGO\n\nALTER TABLE [PostTag] DROP INDEX [IX_PostTag_TagId];", script);
    }

    [Fact]
    public void The_users_own_SQL_keeps_its_variables_and_comments_and_runs_with_quoted_identifiers()
    {
        var app = Project.Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model));
        app.Paste(
            "Adopt",
            """migrationBuilder.Sql("DECLARE @message int, @steps1 int;");""",
            """migrationBuilder.Sql("EXEC sp_rename 'a', 'b' -- mine");"""
        );

        Assert.All(
            [app.Script(), app.Script(isIdempotent: true)],
            script => Assert.Matches(@"(?s)SET QUOTED_IDENTIFIER ON;.*-- mine\n", script)
        );
    }

    [Fact]
    public void Named_default_constraints_start_with_DF_in_any_case_style()
    {
        using var context = _server.Styled(model =>
            model.UseNamedDefaultConstraints().Bag("Items", "UnitPrice").Property("UnitPrice").HasDefaultValue(1)
        );

        Assert.Contains("CONSTRAINT [DF_item_unit_price]", context.Database.GenerateCreateScript());
    }

    /// <summary>A migration scaffolded without the library, which renames a column that a formula of two lines uses.</summary>
    private Project PlainRename()
    {
        static void After(ModelBuilder model)
        {
            var items = model.Bag("Items", "Price");
            items.Property("Price").HasColumnName("cost");
            items.IndexerProperty<int>("Twice").HasComputedColumnSql("[cost]\n* 2");
        }

        return Project.Of(_server.Plain(model => model.Bag("Items", "Price")), _server.Plain(After));
    }

    private sealed class FirstStatementGenerator(
        MigrationsSqlGeneratorDependencies dependencies,
        ICommandBatchPreparer preparer
    ) : SqlServerMigrationsSqlGenerator(dependencies, preparer)
    {
        public const string First = "EXECUTE AS USER = 'deployer';";

        public override IReadOnlyList<MigrationCommand> Generate(
            IReadOnlyList<MigrationOperation> operations,
            IModel? model = null,
            MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
        ) => base.Generate([new SqlOperation { Sql = First }, .. operations], model, options);
    }
}
