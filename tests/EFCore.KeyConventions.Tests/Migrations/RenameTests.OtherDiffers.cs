using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public partial class RenameTests
{
    [Fact]
    public void Another_provider_gets_EFs_own_operations()
    {
        var source = new Offline();
        var options = new DbContextOptionsBuilder().EnableServiceProviderCaching(false);
        ((IDbContextOptionsBuilderInfrastructure)options).AddOrUpdateExtension(new OtherProvider());
        using var plain = source.Plain(model => model.Bag("Posts"));
        using var styled = new TestContext(
            options.UseKeyConventions(style => style.Only(Renaming)).Options,
            model => model.Bag("Posts")
        );

        Assert.Equal(
            [
                typeof(DropPrimaryKeyOperation),
                typeof(RenameTableOperation),
                typeof(RenameColumnOperation),
                typeof(AddPrimaryKeyOperation),
            ],
            plain.OperationsTo(styled).Select(operation => operation.GetType())
        );
    }

    [Fact]
    public void An_apps_own_SQL_is_kept_where_names_swap()
    {
        static void Model(ModelBuilder model) => model.Bag("Node").References("Node", "NodeId");
        var source = new Offline("PostgreSql");
        var options = source.PlainOptions().ReplaceService<IMigrationsModelDiffer, OwnDiffer>().UseKeyConventions();

        Assert.Contains(
            "\n-- own differ\n",
            Project.Of(source.With(Convention.Casing, Model), new TestContext(options.Options, Model)).Script()
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_apps_own_differ_still_runs_and_renames_are_still_in_place(bool replacedFirst)
    {
        var source = new Offline("PostgreSql");
        var options = replacedFirst
            ? source.PlainOptions().ReplaceService<IMigrationsModelDiffer, OwnDiffer>().UseKeyConventions()
            : source.PlainOptions().UseKeyConventions().ReplaceService<IMigrationsModelDiffer, OwnDiffer>();
        using var plain = new Kitchen(source.PlainOptions().Options);
        using var styled = new Kitchen(options.Options);

        var script = Project.Of(plain, styled).Script();

        Assert.Contains("-- own differ", script);
        Assert.Contains("'PK_Recipes', 'pk_recipe'", script);
        Assert.DoesNotContain("FK_", script);
    }
}
