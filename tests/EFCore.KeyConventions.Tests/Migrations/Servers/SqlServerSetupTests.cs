using EFCore.KeyConventions.Tool;
using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.EntityFrameworkCore.Scaffolding.Metadata;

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
            "(?m)^EXEC sp_rename",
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
            ["(N'[old].[Blogs]', N'[blog]')", "OBJECT_SCHEMA_NAME", "column_id)", "'R'", "'D'"],
            part => Assert.Contains(part, script)
        );
    }

    [Fact]
    public void A_computed_column_of_several_lines_parses()
    {
        static void Model(ModelBuilder model) =>
            model.Bag("Items", "UnitPrice").IndexerProperty<int>("Twice").HasComputedColumnSql("[UnitPrice]\n* 2");

        Assert.DoesNotContain("EXEC(CONCAT", Project.Of(_server.Plain(Model), _server.Styled(Model)).Script());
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
        var script = ToolScript(table);
        Assert.Contains(
            "CREATE INDEX [dear] ON [item] ([unit_price]) INCLUDE ([bar_code]) WHERE ([unit_price]>(9))",
            script
        );
        Assert.DoesNotMatch(@"DROP .*\[UQ_Code\]", script);
    }

    [Fact]
    public void The_tools_script_has_one_guard_and_plain_statements_with_the_real_names()
    {
        var table = new Table(null, "Items");
        table.Columns.Add(new("Id", "int", false, Filling.Identity));
        table.Columns.Add(new("TwiceId", "int", true, Filling.Computed) { Formula = "([Id]*(2))" });
        table.Keys.Add(new(KeyKind.Primary, "PK__Items__3214", ["Id"]));
        table.Keys.Add(new(KeyKind.Unique, "UQ_Twice", ["TwiceId"]));
        table.Keys.Add(new(KeyKind.Index, "Late", ["Id"]) { Filter = "([Id]>(9))" });

        var script = ToolScript(table);

        Assert.Contains("EXEC sp_rename N'[PK__Items__3214]'", script);
        Assert.Contains("\nDROP INDEX [Late] ON [Items];", script);
        Assert.Contains(
            "ALTER TABLE [Items] DROP CONSTRAINT IF EXISTS [UQ_Twice]; DROP INDEX IF EXISTS [UQ_Twice]",
            script
        );
        Assert.Contains("FROM sys.synonyms", script);
        Assert.DoesNotMatch("sys.index_columns|NOEXEC", script);
        Assert.InRange(script.Length, 1, 12_000);
    }

    [Theory]
    [InlineData("SqlServer:IsTemporal", "it is temporal")]
    [InlineData("SqlServer:MemoryOptimized", "it is memory-optimized")]
    public void The_tool_leaves_out_a_table_that_needs_special_statements(string setting, string reason)
    {
        var database = new DatabaseModel
        {
            Tables =
            {
                new DatabaseTable { Name = "Items", [setting] = true },
            },
        };
        var included = Array.Empty<string>().ToLookup(_ => default((string?, string?, string?)));

        Assert.StartsWith(reason, SqlServerSchemaReader.From(database, included).Tables.Single().Omission);
    }

    private static string ToolScript(Table table)
    {
        var schema = new Tool.Schemas.Schema { Tables = { table } };
        using var preview = new AdoptionPreview(
            new Source(options => options.UseSqlServer(), Reader: null),
            schema,
            new ChosenStyle(Convention.All)
        );
        var commands = preview.WriterFor(preview.Operations(down: false), down: false, stop: null).Commands();
        var script = string.Concat(commands.Select(command => command.CommandText));
        TransactSql.AssertParses(script);
        return script;
    }
}
