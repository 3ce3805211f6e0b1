namespace EFCore.KeyConventions.Tests;

public partial class MappingShapeTests
{
    [SkippableTheory]
    [InlineData(false, "Tickets")]
    [InlineData(true, "tickets")]
    public void Sequences_and_the_defaults_that_use_them_are_cased_and_schemas_stay(bool overridden, string own)
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(Sequences, style => _ = overridden ? style.OverrideExplicitNames() : style);
        context.AddRange(new Cat(), new Dog(), new Order(), new Customer());
        context.SaveChanges();

        Assert.Equal(
            ["animal_sequence", "entity_framework_hi_lo_sequence", own],
            db.Query(
                "SELECT sequencename FROM pg_sequences WHERE schemaname = 'Zoo' AND sequencename NOT LIKE '%seq' "
                    + "ORDER BY lower(sequencename)"
            )
        );
        Assert.Equal(
            ["1", "2"],
            db.Query("""SELECT animal_id FROM "Zoo".cat UNION SELECT animal_id FROM "Zoo".dog ORDER BY 1""")
        );
        Assert.Equal(["100"], db.Query("""SELECT total FROM "Zoo"."order" """));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void SQL_in_the_model_follows_its_columns_and_its_literals_do_not(Engine engine)
    {
        var q = engine.IsMySqlFamily() ? '`' : '"';
        using var db = new TestDatabase(engine);
        using var context = db.Create(model =>
        {
            var items = model
                .Bag("Items", "UnitPrice")
                .ToTable(table =>
                    table.HasCheckConstraint("CK_Price", $"{q}UnitPrice{q} > 0 AND 'UnitPrice' <> 'unit_price'")
                );
            items.HasIndex("UnitPrice").IsUnique().HasFilter($"{q}Id{q} > 1");
            items.IndexerProperty<int>("Twice").HasComputedColumnSql("UnitPrice * 2", stored: true);
        });

        db.Execute("INSERT INTO item (item_id, unit_price) VALUES (1, 4)");

        Assert.Equal(["8"], db.Query("SELECT twice FROM item"));
        Assert.Contains(
            "CK_Price",
            Assert
                .ThrowsAny<Exception>(() => db.Execute("INSERT INTO item (item_id, unit_price) VALUES (2, 0)"))
                .Message
        );
    }

    [Fact]
    public void SQL_that_cannot_be_decided_gets_a_warning_that_names_the_object()
    {
        var source = new Offline();
        _ = source
            .Styled(model =>
                model
                    .Bag("Span", "End")
                    .ToTable(table => table.HasCheckConstraint("CK_Span", "CASE WHEN 1 THEN 1 END > 0"))
                    .HasKey("End")
            )
            .Model;

        Assert.Contains("'CK_Span' on the table of 'Span", source.WarningFor(KeyConventionsEventId.SqlNotRewritten));
    }
}
