namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>A property takes the name of an added audit column, or gives it up.</summary>
public class AuditNameTests
{
    [SkippableTheory]
    [OnEveryEngine]
    public void A_property_that_is_renamed_to_an_audit_name_and_away_keeps_its_values(Engine engine)
    {
        using var db = WithRow(engine, Blog<string>("Author"));
        db.Execute("UPDATE blog SET author = 'ann'");

        db.MigrateTo(db.Styled(Blog<string>("CreatedBy")));
        Assert.Equal(["ann"], db.Query("SELECT created_by FROM blog"));
        db.MigrateTo(db.Styled(Blog<string>("Writer")));
        Assert.Equal(["ann|"], db.Query("SELECT writer, created_by FROM blog"));

        db.Project.Apply(target: "Legacy");
        Assert.Equal(["ann"], db.Query("SELECT author FROM blog"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void One_that_is_only_declared_takes_over_the_stamps_even_beside_another_rename(Engine engine)
    {
        using var db = WithRow(engine, Blog<string>("Author"));
        db.Execute("UPDATE blog SET author = 'ann'");

        db.MigrateTo(db.Styled(Blog<string>("CreatedBy") + Blog<string>("Writer")));

        Assert.Equal(["ann|stamp"], db.Query("SELECT writer, created_by FROM blog"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void One_of_another_type_gets_a_new_column(Engine engine)
    {
        using var db = WithRow(engine, model => model.Bag("Blog"));

        db.MigrateTo(db.Styled(Blog<int>("CreatedBy")));
        Assert.Equal(["0"], db.Query("SELECT created_by FROM blog"));

        db.Project.Apply(target: "Legacy");
        Assert.Equal([""], db.Query("SELECT created_by FROM blog"));
    }

    private static Action<ModelBuilder> Blog<T>(string property) =>
        model => model.Bag("Blog").IndexerProperty<T>(property);

    private static TestDatabase WithRow(Engine engine, Action<ModelBuilder> model)
    {
        var db = new TestDatabase(engine);
        db.MigrateTo(db.Styled(model));
        db.Execute("INSERT INTO blog (created_by) VALUES ('stamp')");
        return db;
    }
}
