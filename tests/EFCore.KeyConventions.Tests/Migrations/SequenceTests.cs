using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public class SequenceTests
{
    private const string Sequences = "SELECT sequencename FROM pg_sequences ORDER BY 1";

    [SkippableTheory]
    [InlineData("OrderNumbers", "ordernumbers")]
    [InlineData("ANumberForEachOfTheOrdersThatCameInByPhoneOrByMailOrByFax", null)]
    public void A_sequence_goes_on_counting_under_a_name_with_other_breaks_or_a_shortened_one(
        string name,
        string? cased
    )
    {
        void Model(ModelBuilder model) => model.HasSequence(name);
        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.Styled(Model, style =>
            style.OverrideExplicitNames().Case(cased is null ? NameCase.Snake : NameCase.Lower)
        );
        db.Execute($"""SELECT nextval('"{name}"')""");

        db.MigrateTo(styled);
        Assert.NotEqual([name], db.Query(Sequences));
        Assert.Equal(["2"], db.Query($"SELECT nextval('{cased ?? db.Query(Sequences).Single()}')"));
        db.MigrateTo(plain);
        Assert.Equal(["3"], db.Query($"""SELECT nextval('"{name}"')"""));
    }

    [SkippableFact]
    public void A_renamed_sequence_keeps_its_real_changes_and_an_unrelated_one_is_new()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var before = db.MigrateTo(
            db.Plain(model => _ = (model.HasSequence("OrderNumbers"), model.HasSequence("Gone")))
        );
        db.Execute("""SELECT nextval('"Gone"')""");

        using var after = db.MigrateTo(
            db.Styled(
                model =>
                    _ = (model.HasSequence("OrderNumbers").IncrementsBy(5).StartsAt(7), model.HasSequence("Fresh")),
                style => style.OverrideExplicitNames()
            )
        );

        Assert.Equal(["fresh", "order_numbers"], db.Query(Sequences));
        Assert.Equal(
            ["1|7|12"],
            db.Query("SELECT nextval('fresh'), nextval('order_numbers'), nextval('order_numbers')")
        );
    }

    [SkippableTheory]
    [InlineData("sequence")]
    [InlineData("table")]
    public void An_identity_sequence_keeps_its_name_where_it_cannot_have_the_usual_one(string obstacle)
    {
        const string name = "u";
        Action<ModelBuilder> Model(string table) =>
            model =>
            {
                model.Bag("t").ToTable(table).HasKey("Id").HasName("pk");
                _ = obstacle == "sequence" ? model.HasSequence("u_Id_seq") : null;
                _ = obstacle == "table" ? model.Bag("u_Id_seq").Property("Id").ValueGeneratedNever() : null;
            };
        using var db = new TestDatabase(Engine.PostgreSql);
        using var before = db.MigrateTo(db.With(Convention.None, Model("t")));

        using var after = db.MigrateTo(db.With(Convention.None, Model(name)));

        Assert.Contains("t_Id_seq", db.Query(Sequences));
        Assert.Equal(["1"], db.Query($"""INSERT INTO "{name}" DEFAULT VALUES RETURNING "Id" """));
    }

    [SkippableFact]
    public void Sequences_are_renamed_and_go_on_counting()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(MappingShapeTests.Sequences));
        plain.AddRange(new MappingShapeTests.Cat(), new MappingShapeTests.Order(), new MappingShapeTests.Customer());
        plain.SaveChanges();
        using var styled = db.Styled(MappingShapeTests.Sequences, style => style.OverrideExplicitNames());

        Assert.DoesNotContain(plain.OperationsTo(styled), operation =>
            operation is DropSequenceOperation or AlterColumnOperation
        );
        db.MigrateTo(styled)
            .AddRange(new MappingShapeTests.Dog(), new MappingShapeTests.Order(), new MappingShapeTests.Customer());
        styled.SaveChanges();

        Assert.Equal(
            ["2|101|11"],
            db.Query(
                """SELECT (SELECT animal_id FROM "Zoo".dog), (SELECT max(total) FROM "Zoo"."order"), (SELECT max(customer_id) FROM "Zoo".customer)"""
            )
        );
        Assert.False(Project.HasChangesBetween(styled, styled));
    }
}
