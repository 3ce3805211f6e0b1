using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// These scripts are read and parsed. They are not run, since the tests have no SQL Server.
/// </summary>
public class SqlServerScriptTests
{
    private readonly Offline _server = new("SqlServer");

    [Fact]
    public void Keys_and_foreign_keys_are_renamed_in_place()
    {
        static void Model(ModelBuilder model) =>
            model.HasDefaultSchema("app").Bag("Posts").References(model.Bag("Blogs").Metadata.Name, "BlogId");

        var app = Project.Of(
            _server.Plain(Model),
            _server.Styled(Model, style => style.Without(Convention.AuditColumns))
        );

        var script = app.Use(_server.Plain(Model)).Script();

        Assert.Equal(
            """
            EXEC sp_rename N'[app].[Blogs]', N'blog', 'OBJECT';
            EXEC sp_rename N'[app].[FK_Posts_Blogs_BlogId]', N'fk_post_blog_blog_id', N'OBJECT';
            EXEC sp_rename N'[app].[PK_Blogs]', N'pk_blog', N'OBJECT';
            EXEC sp_rename N'[app].[PK_Posts]', N'pk_post', N'OBJECT';
            EXEC sp_rename N'[app].[Posts]', N'post', 'OBJECT';
            EXEC sp_rename N'[app].[blog].[Id]', N'blog_id', 'COLUMN';
            EXEC sp_rename N'[app].[post].[BlogId]', N'blog_id', 'COLUMN';
            EXEC sp_rename N'[app].[post].[IX_Posts_BlogId]', N'ix_post_blog_id', 'INDEX';
            EXEC sp_rename N'[app].[post].[Id]', N'post_id', 'COLUMN';
            """.Split('\n'),
            script
                .Split('\n')
                .Where(line => line.StartsWith("EXEC", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Every_shape_gives_a_script_that_parses_in_both_directions_and_drops_no_foreign_key()
    {
        using var plain = new Kitchen(_server.PlainOptions().Options);
        using var styled = new Kitchen(_server.Options(style => style.OverrideExplicitNames()));

        var app = Project.Of(plain, styled);

        Assert.All([app.Script(), app.DownScript()], script => Assert.Contains("sp_rename", script));
        Assert.DoesNotContain(
            plain.OperationsTo(styled).Concat(styled.OperationsTo(plain)),
            operation => operation is DropForeignKeyOperation or DropUniqueConstraintOperation or DropTableOperation
        );
    }

    [Fact]
    public void The_guard_against_duplicates_comes_first_and_its_inner_batch_parses_too()
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag");

        var guard = Project
            .Of(_server.Plain(Model), _server.Styled(Model))
            .Script()
            .Split("EXEC sp_rename")[0]
            .Split('\n')
            .First(line => line.Contains("HAVING COUNT"));

        Assert.StartsWith(
            "EXEC(N'IF EXISTS (SELECT [PostId], [TagId] FROM [PostTag] GROUP BY [PostId], [TagId] HAVING COUNT(*) > "
                + "1) THROW 50000, N''Table PostTag has duplicate pairs.",
            guard
        );
        TransactSql.AssertParses(guard["EXEC(N'".Length..^"');".Length].Replace("''", "'"));
    }

    [Fact]
    public void A_temporal_table_is_renamed_with_its_history()
    {
        static void Model(ModelBuilder model) => model.Bag("OrderLines").ToTable(table => table.IsTemporal());

        var script = Project.Of(_server.Plain(Model), _server.Styled(Model)).Script();

        Assert.Contains("[OrderLinesHistory]', N'order_line_history'", script);
        Assert.Contains("[PeriodStart]', N'period_start'", script);
        Assert.DoesNotMatch("DROP TABLE|DROP COLUMN", script);
    }

    [Fact]
    public void In_a_plain_script_no_statement_is_compiled_before_the_column_that_it_names_is_renamed()
    {
        static Action<ModelBuilder> Model(int seed) =>
            model =>
            {
                var items = model
                    .Bag("Items", "UnitPrice")
                    .ToTable(table => table.HasCheckConstraint("positive", "[UnitPrice] > 0"));
                items.IndexerProperty<int>("Twice").HasComputedColumnSql("[UnitPrice] * 2");
                items.HasIndex(items.IndexerProperty<int?>("BarCode").Metadata.Name).IsUnique();
                items.HasData(new { Id = 1, UnitPrice = seed });
            };
        var commands = Project.Of(_server.Plain(Model(1)), _server.Styled(Model(2))).Script().Split("\n\n").ToList();

        var binding = commands.FindAll(command => command.Contains("[unit_price]") || command.Contains("[bar_code]"));
        Assert.Equal(4, binding.Count);
        Assert.All(binding, command => Assert.StartsWith("EXEC(N'", command));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Audit_columns_have_comments_unless_the_table_is_memory_optimized(bool isMemoryOptimized)
    {
        void Model(ModelBuilder model) =>
            model.Bag("Items").ToTable(table => table.IsMemoryOptimized(isMemoryOptimized));
        using var styled = _server.Styled(Model);

        Assert.All(
            [styled.Database.GenerateCreateScript(), Project.Of(_server.Plain(Model), styled).Script()],
            script =>
                Assert.Equal(
                    (true, !isMemoryOptimized),
                    (script.Contains("[created_by]"), script.Contains("sp_addextendedproperty"))
                )
        );
    }

    [Fact]
    public void Synapse_is_refused_every_rename_but_a_columns()
    {
        static void Model(ModelBuilder model) => model.Bag("Items", "Price").HasIndex("Price");
        var synapse = new Offline("Synapse");

        var error = Assert.Throws<InvalidOperationException>(() =>
            synapse.Plain(Model).OperationsTo(synapse.Styled(Model))
        );

        Assert.All(
            ["Nothing was changed", "the table Items", "the constraint PK_Items", "the index IX_Items_Price"],
            part => Assert.Contains(part, error.Message)
        );
        Assert.Equal(["RenameColumn Id"], synapse.Plain(Model).StepsTo(synapse.With(Convention.KeyNames, Model)));
    }
}
