using CsCheck;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public class PresetTests
{
    private static readonly NameCase[] Casings =
    [
        NameCase.Snake,
        NameCase.UpperSnake,
        NameCase.Camel,
        NameCase.Lower,
        NameCase.Upper,
    ];

    public static TheoryData<NameCase> AllCasings => [.. Casings];

    [SkippableTheory]
    [MemberData(nameof(Fixtures.Main), MemberType = typeof(Fixtures))]
    [MemberData(nameof(Fixtures.Others), MemberType = typeof(Fixtures))]
    public void The_preset_gives_a_fixture_the_names_that_the_real_package_gives_it(string name)
    {
        LongRun.Only();
        var fixture = new SpecificationFixture(name);

        // The casings take turns, since they differ in nothing but the spelling, which has a test of its own.
        var casing = Casings[name.Length % Casings.Length];
        using var peer = fixture.Open(new Offline(), options => UsePeer(options, casing));
        using var ours = fixture.Open(new Offline(), options =>
            options.UseKeyConventions(style => style.FromNamingConventions(casing))
        );

        Assert.Equal(Outcome(peer), Outcome(ours));

        static string Outcome(DbContext context)
        {
            try
            {
                return context.Database.GenerateCreateScript();
            }
            catch (InvalidOperationException error)
            {
                return error.Message;
            }
        }
    }

    [Theory]
    [MemberData(nameof(AllCasings))]
    public void Swapping_the_package_gives_an_empty_migration_and_the_same_history_table(NameCase casing)
    {
        foreach (
            var model in (Func<DbContextOptions, DbContext>[])
                [options => new IdentityTests.Accounts(options), options => new Kitchen(options)]
        )
        {
            var source = new Offline("PostgreSql");
            using var peer = model(UsePeer(source.PlainOptions(), casing).Options);
            using var ours = model(source.Options(style => style.FromNamingConventions(casing)));

            Assert.Equal(peer.Database.GenerateCreateScript(), ours.Database.GenerateCreateScript());
            Assert.False(Project.HasChangesBetween(peer, ours));
            Assert.Equal(
                peer.GetService<IHistoryRepository>().GetCreateScript(),
                ours.GetService<IHistoryRepository>().GetCreateScript()
            );
        }
    }

    [Theory]
    [MemberData(nameof(AllCasings))]
    public void The_preset_spells_any_name_as_the_real_package_does(NameCase casing)
    {
        var names = new HashSet<string>();
        Seeded.ForEach(Gen.String[Gen.Char["aabBBCß1İı_ <.Éǅ日"], 0, 9], 150, name =>
            names.UnionWith(["x" + name, "X" + name + "y", name + "z"])
        );
        void Model(ModelBuilder model) =>
            names
                .Select(
                    (name, i) =>
                        model.SharedTypeEntity<Dictionary<string, object>>("T" + i).HasNoKey().Property<int>(name)
                )
                .ToList()
                .ForEach(_ => { });
        using var peer = new TestContext(UsePeer(new Offline().PlainOptions(), casing).Options, Model);
        using var ours = new Offline().Styled(Model, style => style.FromNamingConventions(casing));

        Assert.Equal(peer.Database.GenerateCreateScript(), ours.Database.GenerateCreateScript());
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void The_conventions_are_adopted_on_top_of_the_preset_and_the_history_columns_stay(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var peer = db.MigrateTo(new Kitchen(db.PlainOptions().UseSnakeCaseNamingConvention().Options)).Fill();
        var values = db.Values(peer);

        using var ours = db.MigrateTo(
            new Kitchen(db.Options(style => style.FromNamingConventions(NameCase.Snake).Only(Convention.All)))
        );

        Assert.Equal(values, db.Values(ours));
        Assert.Contains("recipe_id", db.Schema.Columns("recipe"));
        Assert.Contains("migration_id", ours.GetService<IHistoryRepository>().GetCreateScript());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void With_both_packages_installed_in_either_order_the_schema_is_ours(bool peerFirst)
    {
        var source = new Offline("PostgreSql");
        var both = peerFirst
            ? source.PlainOptions().UseSnakeCaseNamingConvention().UseKeyConventions()
            : source.PlainOptions().UseKeyConventions().UseSnakeCaseNamingConvention();
        using var together = new Kitchen(both.Options);
        using var alone = new Kitchen(source.Options());
        using var peer = new Kitchen(source.PlainOptions().UseSnakeCaseNamingConvention().Options);

        Assert.Equal(alone.Database.GenerateCreateScript(), together.Database.GenerateCreateScript());
        Assert.DoesNotContain(peer.OperationsTo(together), operation =>
            operation is DropForeignKeyOperation or DropTableOperation
        );
    }

    private static DbContextOptionsBuilder UsePeer(DbContextOptionsBuilder options, NameCase casing) =>
        casing switch
        {
            NameCase.Snake => options.UseSnakeCaseNamingConvention(),
            NameCase.UpperSnake => options.UseUpperSnakeCaseNamingConvention(),
            NameCase.Camel => options.UseCamelCaseNamingConvention(),
            NameCase.Lower => options.UseLowerCaseNamingConvention(),
            _ => options.UseUpperCaseNamingConvention(),
        };
}
