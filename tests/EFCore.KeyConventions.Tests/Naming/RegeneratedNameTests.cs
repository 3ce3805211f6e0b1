namespace EFCore.KeyConventions.Tests;

public class RegeneratedNameTests
{
    private static void Model(ModelBuilder model)
    {
        var orders = model.Bag("Orders", "Rank", "Size");
        orders.HasKey("Id").HasName("PK_Orders");
        orders.HasIndex(["Rank"], "OrdersByRank");
        _ = (orders.HasIndex(["Size"], "OneSize"), orders.HasIndex(["Size"], "OtherSize").IsUnique());
        model
            .Bag("Lines", "OrderId")
            .HasOne("Orders", null)
            .WithMany()
            .HasForeignKey("OrderId")
            .HasConstraintName("FK_Lines_Orders");
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Explicit_names_follow_the_pattern_in_place_and_go_back(Engine engine)
    {
        using TestDatabase db = new(engine),
            fresh = new(engine);
        using var before = db.MigrateTo(db.Styled(Model, style => style.OverrideExplicitNames()));
        var schema = db.Schema.ToString();
        static void Style(StyleBuilder style) => style.OverrideExplicitNames().RegenerateConstraintNames();
        fresh.Create(Model, Style).Dispose();

        using var after = db.MigrateTo(db.Styled(Model, Style));
        Assert.Superset(
            new HashSet<string> { "ix_order_rank", "one_size", "other_size" },
            db.Schema.ConstraintNames("order").ToHashSet()
        );
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        db.MigrateTo(before);

        Assert.Equal(schema, db.Schema.ToString());
        Assert.Equal(["RenameIndex orders_by_rank"], before.StepsTo(after));
        Assert.DoesNotContain(after.CheckKeyConventions().Findings, finding => finding.Rule == ConventionRule.NameCase);
    }

    [Theory]
    [InlineData(Convention.All, "pk_order", "fk_line_order_order_id")]
    [InlineData(Convention.TableNames, "PK_order", "FK_line_order_OrderId")]
    public void It_needs_no_other_option(Convention on, string key, string foreignKey)
    {
        var script = new Offline()
            .With(on, Model, style => style.RegenerateConstraintNames())
            .Database.GenerateCreateScript();

        Assert.All([key, foreignKey], name => Assert.Contains($"CONSTRAINT \"{name}\"", script));
    }
}
