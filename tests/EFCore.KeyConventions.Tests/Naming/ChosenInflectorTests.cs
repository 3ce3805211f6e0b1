namespace EFCore.KeyConventions.Tests;

public class ChosenInflectorTests
{
    [Fact]
    public void Another_language_decides_alone_even_against_a_class_name()
    {
        using var db = new TestDatabase();
        void Model(ModelBuilder model) => _ = (model.Entity<Paise>().ToTable("Paises"), model.Bag("Ciudad"));

        db.Create(Model, style => style.OverrideExplicitNames().Inflector<Spanish>().TableNames(TableNumber.Plural));

        Assert.Equal(["ciudades", "paises"], db.Schema.Tables);
        Assert.Equal("pais_id", db.Schema.PrimaryKey("paises"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_inflector_is_adopted_and_taken_back_in_place(Engine engine)
    {
        using var db = new TestDatabase(engine);
        static void Model(ModelBuilder model) => _ = (model.Bag("Testergebnis"), model.Bag("People"));
        using var before = db.MigrateTo(db.Styled(Model));
        db.Execute("INSERT INTO testergebni (testergebni_id) VALUES (7)");

        using var after = db.MigrateTo(
            db.Styled(Model, style => style.Inflector<AsWritten>().Irregular("person", "people"))
        );
        Assert.Equal(["person", "testergebnis"], db.Schema.Tables);
        Assert.Equal(["7"], db.Query("SELECT testergebnis_id FROM testergebnis"));
        db.MigrateTo(before);

        Assert.Equal(["7"], db.Query("SELECT testergebni_id FROM testergebni"));
    }

    [Fact]
    public void Humanizer_follows_the_apps_vocabulary()
    {
        using var db = new TestDatabase();
        Humanizer.Inflections.Vocabularies.Default.AddIrregular("blorp", "blorpen");

        db.Create(
            model => _ = (model.Bag("OrderBlorpen"), model.Bag("Category")),
            style => style.Inflector<HumanizerInflector>()
        );

        Assert.Equal(["category", "order_blorp"], db.Schema.Tables);
    }

    [Fact]
    public void An_empty_answer_is_an_error()
    {
        using var context = new Offline().Styled(model => model.Bag("Posts"), style => style.Inflector<Silent>());

        Assert.Contains(
            "'Silent' gave no answer for 'posts'",
            Assert.Throws<InvalidOperationException>(() => context.Model).Message
        );
    }

    public record Paise(int Id);

    public class Spanish : IInflector
    {
        public string Singularize(string word) => word.EndsWith("es", StringComparison.Ordinal) ? word[..^2] : word;

        public string Pluralize(string word) => word + "es";
    }

    public class AsWritten : IInflector
    {
        public string Singularize(string word) => word;

        public string Pluralize(string word) => word;
    }

    public class Silent : IInflector
    {
        public string Singularize(string word) => "";

        public string Pluralize(string word) => "";
    }
}
