using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Naming;
using Humanizer;

namespace EFCore.KeyConventions.Tests;

/// <summary>The class names that <c>dbcontext scaffold</c> makes up are no evidence of a singular.</summary>
public class ScaffoldedNameTests
{
    private static readonly Namer Namer = new(new Style(), new NameLimit(63, countsBytes: false));

    [Theory]
    [InlineData("taxes", "tax")]
    [InlineData("sales_taxes", "sales_tax")]
    [InlineData("curves", "curve")]
    [InlineData("drives", "drive")]
    [InlineData("reserves", "reserve")]
    [InlineData("valves", "valve")]
    [InlineData("user_meta", "user_meta")]
    [InlineData("quota", "quota")]
    [InlineData("sms", "sms")]
    [InlineData("canvas", "canvas")]
    [InlineData("bonus", "bonus")]
    [InlineData("specimen", "specimen")]
    [InlineData("lenses", "lens")]
    public void A_scaffolded_class_gives_a_real_word(string table, string singular) =>
        Assert.Equal(singular, Scaffolded(table));

    [Fact]
    public void Of_the_listed_nouns_only_real_words_overrule_the_librarys_singular()
    {
        var pairs = File.ReadLines(Repository.PathTo("tests/EFCore.KeyConventions.Tests/Naming/nouns.txt"))
            .Where(line => line is [not '#', ..])
            .Select(line => line.Split(' '))
            .ToList();
        var words = pairs.SelectMany(pair => pair).ToHashSet();

        var overruled = words
            .Select(word => (Table: word, Name: Scaffolded(word)))
            .Where(noun => !words.Contains(noun.Name) && noun.Name != Namer.Singular(noun.Table));

        // A person may have named a class so, and that decides.
        Assert.Equal(
            "analytic basis birdy datum earning economic electronic ethic good headquarter hoody logistic medium physic premise summon",
            string.Join(' ', overruled.Select(noun => noun.Name).Order(StringComparer.Ordinal))
        );
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_table_that_was_given_such_a_word_is_renamed_with_its_rows(Engine engine)
    {
        static void Model(ModelBuilder model) => model.Entity<Taxis>().ToTable("taxes");
        static StyleBuilder Names(StyleBuilder style) => style.OverrideExplicitNames().Without(Convention.AuditColumns);
        using var db = new TestDatabase(engine);
        var app = new Project(db).Styled(Model, style => Names(style).Irregular("taxis", "taxes"));
        app.Add("Released");
        app.Apply();
        db.Execute("INSERT INTO taxis (taxis_id, rate) VALUES (7, 19)");

        app.Styled(Model, style => Names(style)).Add("Upgraded");
        app.Apply();
        Assert.Equal(["7|19"], db.Query("SELECT tax_id, rate FROM tax"));
        app.Apply(target: "Released");
        Assert.Equal(["7|19"], db.Query("SELECT taxis_id, rate FROM taxis"));
    }

    private static string Scaffolded(string table) =>
        Namer.Stem(table, typeof(object), table.Pascalize().Singularize(inputIsKnownToBePlural: false)).Singular;

    public class Taxis
    {
        public int Id { get; set; }

        public int Rate { get; set; }
    }
}
