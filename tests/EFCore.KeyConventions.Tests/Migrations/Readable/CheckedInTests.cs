using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>What a reviewer gets to read. Set KEYCONVENTIONS_UPDATE=1 to write the files beside this one again.</summary>
public class CheckedInTests
{
    [Theory]
    [MemberData(nameof(Offline.Providers), MemberType = typeof(Offline))]
    public void The_migration_and_its_script_are_those_that_are_checked_in(string provider)
    {
        var app = Adopting(provider, Blogging.Model, Everything(provider));

        AssertCheckedIn($"{provider}.Migration.txt", app.Files["Adopt"]);
        AssertCheckedIn($"{provider}.sql", app.Script());
    }

    [Theory]
    [MemberData(nameof(Offline.Providers), MemberType = typeof(Offline))]
    public void A_migration_is_small_has_short_lines_and_shows_each_rename_once(string provider)
    {
        foreach (var style in (Action<StyleBuilder>[])[_ => { }, Everything(provider)])
        {
            var code = Adopting(provider, Blogging.Model, style).Files["Adopt"];

            Assert.InRange(code.Length, 1, 20_000 - 1);
            Assert.InRange(code.Split('\n').Max(line => line.Length), 1, 300);
            Assert.Single(Regex.Matches(code.Split("void Down")[0], "IX_Posts_BlogId"));
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Offline.Providers), MemberType = typeof(Offline))]
    public void Its_size_grows_linearly_and_its_lines_do_not(string provider)
    {
        LongRun.Only();
        string Code(int tables)
        {
            void Model(ModelBuilder model)
            {
                model.Bag("T000Items");
                Enumerable
                    .Range(1, tables)
                    .ToList()
                    .ForEach(i => model.Bag($"T{i:000}Items").References($"T{i - 1:000}Items", "ParentId"));
            }

            return Adopting(provider, Model, Everything(provider)).Files["Adopt"];
        }

        var (small, large) = (Code(20), Code(200));

        Assert.InRange(large.Length, small.Length * 9, small.Length * 10);
        Assert.InRange(large.Split('\n').Max(line => line.Length), 1, 300);
    }

    // SQLite's is half audit triggers, whose text is a stored format.
    [Theory]
    [InlineData("PostgreSql", 39_700)]
    [InlineData("MariaDb", 38_300)]
    [InlineData("SqlServer", 26_000)]
    [InlineData("Sqlite", 22_500)]
    public void A_script_stays_small_enough_to_review(string provider, int limit) =>
        Assert.InRange(Adopting(provider, Blogging.Model, Everything(provider)).Script().Length, 1, limit);

    private static Action<StyleBuilder> Everything(string provider) =>
        Blogging.Everything(provider is "Sqlite" or "PostgreSql");

    private static Project Adopting(string provider, Action<ModelBuilder> model, Action<StyleBuilder> style)
    {
        var app = new Project(new Offline(provider));
        app.Plain(model).Add("Legacy");
        app.Styled(model, style).Add("Adopt");
        return app;
    }

    private static void AssertCheckedIn(string file, string text)
    {
        var path = Repository.PathTo($"tests/EFCore.KeyConventions.Tests/Migrations/Readable/{file}");
        text = Regex.Replace(text.ReplaceLineEndings("\n"), @"'10\.0\.\d+'", "'10.0'");
        if (Environment.GetEnvironmentVariable("KEYCONVENTIONS_UPDATE") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.Equal(File.ReadAllText(path), text);
    }
}
