using EFCore.KeyConventions.Tool;
using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tests;

/// <summary>These scripts are read and parsed, and not run.</summary>
public class SqlServerSetupTests
{
    private readonly Offline _server = new("SqlServer");

    [Fact]
    public void A_rename_that_fails_ends_the_script()
    {
        var script = Project.Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model)).Script();

        Assert.Contains(
            "BEGIN TRY EXEC sp_rename N'[Blogs]', N'blog', 'OBJECT'; END TRY BEGIN CATCH THROW; END CATCH;",
            script
        );
        Assert.DoesNotMatch(
            @"(?m)^EXEC sp_rename|^IF @steps\d+ IS NOT NULL EXEC\(@steps\d+\);\n(?!END TRY)",
            script[..script.IndexOf("ALTER TABLE [blog] ADD", StringComparison.Ordinal)]
        );
    }

    [Fact]
    public void The_check_looks_for_what_sp_rename_refuses_and_keys_are_found_by_their_columns()
    {
        var script = Project.Of(_server.Plain(Blogging.Model), _server.Styled(Blogging.Model)).Script();

        Assert.All(
            [
                "N'Missing', N'column'",
                "N'NameTaken', N'object'",
                "sys.check_constraints",
                "N'VIEW DEFINITION'",
                "(N'[post]', N'primary key', N'post_id'",
            ],
            part => Assert.Contains(part, script)
        );
    }

    [Fact]
    public void A_view_names_its_tables_schema_and_keeps_its_order_and_what_was_revoked_or_denied()
    {
        var script = Project
            .Of(
                _server.Plain(Blogging.Model),
                _server.Styled(Blogging.Model, style => style.ServeOldNames(schema: "old"))
            )
            .Script();

        Assert.All(
            ["CREATE VIEW [old].[Blogs] AS SELECT ", "OBJECT_SCHEMA_NAME", "column_id)", "'R'", "'D'"],
            part => Assert.Contains(part, script)
        );
    }

    [Fact]
    public void A_computed_column_of_several_lines_parses()
    {
        static void Model(ModelBuilder model) =>
            model
                .Bag("Items", "UnitPrice")
                .ToTable(table => table.IsTemporal())
                .IndexerProperty<int>("Twice")
                .HasComputedColumnSql("[UnitPrice]\n* 2");

        Assert.DoesNotContain("EXEC(CONCAT", Project.Of(_server.Plain(Model), _server.Styled(Model)).Script());
    }

    [Theory]
    [InlineData(Convention.All)]
    [InlineData(Convention.All & ~Convention.AuditColumns)]
    public void A_history_is_filled_once_it_has_its_name(Convention conventions)
    {
        static void Model(ModelBuilder model) =>
            model
                .Bag("Items", "UnitPrice")
                .ToTable(table => table.IsTemporal())
                .IndexerProperty<int>("Twice")
                .HasComputedColumnSql("[UnitPrice] * 2");

        var script = Project.Of(_server.Plain(Model), _server.With(conventions, Model)).Script();

        Assert.Matches(
            @"(?s)N'item_history'.*ALTER TABLE \[item_history\] ADD \[twice\].*FROM \[item_history\] AS",
            script
        );
    }

    [Fact]
    public void The_tool_keeps_an_indexs_filter_and_included_columns_as_they_are()
    {
        var table = new Table(null, "Items");
        table.Columns.AddRange(
            [
                new("Id", "int", false, Filling.Identity),
                new("BarCode", "int", true, Filling.None),
                new("UnitPrice", "int", true, Filling.None),
            ]
        );
        table.Keys.AddRange(
            [
                new(KeyKind.Primary, "PK__Items__3214EC07", ["Id"]),
                new(KeyKind.Unique, "UQ_Code", ["BarCode"]),
                new(KeyKind.Index, "Dear", ["UnitPrice"]) { Filter = "([UnitPrice]>(9))", Included = ["BarCode"] },
            ]
        );
        var source = new Source(options => options.UseSqlServer(), Reader: null);
        using var trial = new Trial(
            source,
            new Tool.Schemas.Schema { Tables = { table } },
            new ChosenStyle(Convention.All)
        );

        var script = string.Concat(
            trial
                .WriterFor(trial.Operations(down: false), down: false, stop: null)
                .Commands()
                .Select(command => command.CommandText)
        );

        TransactSql.AssertParses(script);
        Assert.Contains(
            "CREATE INDEX [dear] ON [item] ([unit_price]) INCLUDE ([bar_code]) WHERE ([unit_price]>(9))",
            script
        );
        Assert.DoesNotContain("[UQ_Code]", script);
    }
}
