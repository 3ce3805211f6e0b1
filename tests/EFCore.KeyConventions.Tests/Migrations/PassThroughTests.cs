using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Tests;

/// <summary>Changes that resemble a rename, or a join table's change of key, but are not.</summary>
public class PassThroughTests
{
    // Each builds the model before the change or, given true, after it.
    private static readonly Dictionary<string, Action<ModelBuilder, bool>> Changes = new()
    {
        ["an index changes direction"] = (model, after) =>
            model.Bag("t", "a", "b").HasIndex("a", "b").IsDescending(after, !after),
        ["an index gains a direction"] = (model, after) => model.Bag("t", "a").HasIndex("a").IsDescending(after),
        ["an index gains a filter"] = (model, after) =>
            model.Bag("t", "a").HasIndex("a").HasFilter(after ? "a > 0" : null),
        ["a filter changes"] = (model, after) => model.Bag("t", "a").HasIndex("a").HasFilter(after ? "a > 0" : "a > 1"),
        ["a column changes its type"] = (model, after) =>
            model.Bag("t", "a").Property("a").HasColumnType(after ? "bigint" : "int"),
        ["a default value changes"] = (model, after) =>
            model.Bag("t", "a").Property("a").HasDefaultValue(after ? 1 : 2),
        ["a column gains default SQL"] = (model, after) =>
            model.Bag("t", "a").Property("a").HasDefaultValueSql(after ? "1 + 1" : null),
        ["default SQL changes"] = (model, after) =>
            model.Bag("t", "a").Property("a").HasDefaultValueSql(after ? "1 + 1" : "1 + 2"),
        ["computed SQL changes"] = (model, after) =>
            model.Bag("t", "a", "b").Property("b").HasComputedColumnSql(after ? "a * 2" : "a * 3", stored: true),
        ["an optional column comes"] = (model, after) =>
        {
            var table = model.Bag("t");
            table.HasData(new { Id = 1 });
            _ = after ? table.IndexerProperty<int?>("a").HasComment("mine") : null;
        },
        ["a table moves to another schema"] = (model, after) => model.Bag("t").ToTable("t", after ? "there" : "here"),
        ["a sequence moves to another schema"] = (model, after) => model.HasSequence("s", after ? "there" : "here"),
        ["a sequence with the same words is in another schema"] = (model, after) =>
            model.HasSequence(after ? "my_numbers" : "MyNumbers", after ? "there" : "here"),
        ["a sequence with the same words has another type"] = (model, after) =>
            model.HasSequence(after ? typeof(int) : typeof(long), after ? "my_numbers" : "MyNumbers"),
        ["a table leaves migrations as it is renamed"] = (model, after) =>
            model.Bag("t").ToTable(after ? "u" : "t", table => table.ExcludeFromMigrations(after)),
        ["a unique index comes on columns that are no pair"] = (model, after) =>
            model.Link("Post", "Tag").HasIndex("PostId", "Id").IsUnique(after),
        ["a pair that is unique gets a second unique index"] = (model, after) =>
        {
            var link = model.Link("Post", "Tag");
            link.HasIndex("PostId", "TagId").IsUnique();
            link.HasIndex("TagId", "PostId").IsUnique(after);
        },
        ["the new key is one foreign key and a plain column"] = (model, after) =>
            Rekey(model, after, "PostId", "Position"),
        ["the new key is the pair and a plain column"] = (model, after) =>
            Rekey(model, after, "PostId", "TagId", "Position"),
        ["the new key is one foreign key"] = (model, after) => Rekey(model, after, "PostId"),
        ["half of the new key is a new foreign key"] = (model, after) =>
        {
            var link = model.Bag("link").References(model.Bag("Post").Metadata.Name, "PostId");
            model.Bag("Tag").Property("Id").HasColumnType("bigint");
            if (after)
            {
                link.References("Tag", "TagId").HasKey("PostId", "TagId");
                link.Ignore("Id");
            }
        },
        ["the table was referenced"] = (model, after) =>
        {
            Rekey(model, after, "PostId", "TagId");
            model.Entity("PostTag").HasAlternateKey("PostId", "TagId");
            _ = after ? null : model.Bag("Vote").References("PostTag", "LinkId");
        },
    };

    public static TheoryData<string> Names => [.. Changes.Keys];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void The_migration_is_the_one_that_EF_writes_in_both_directions(string change)
    {
        LongRun.Only();
        foreach (
            var source in ((string[])["Sqlite", "PostgreSql", "SqlServer"]).Select(provider => new Offline(provider))
        )
        {
            if (change.Contains("sequence") && source.Plain(_ => { }).Database.IsSqlite())
            {
                continue;
            }

            var plain = App(model => source.Plain(model));
            var ours = App(model => source.With(Convention.None, model));

            Assert.Equal(plain.Script(), ours.Script());
            Assert.Equal(plain.DownScript(), ours.DownScript());
        }

        Project App(Func<Action<ModelBuilder>, DbContext> open) =>
            Project.Of(open(model => Changes[change](model, false)), open(model => Changes[change](model, true)));
    }

    [Fact]
    public void The_same_model_has_no_differences()
    {
        using var context = new Kitchen(new Offline().Options(style => style.Audit(audit => audit.Triggers())));
        var model = context.DesignModel().GetRelationalModel();

        Assert.False(context.GetService<IMigrationsModelDiffer>().HasDifferences(model, model));
    }

    [Theory]
    [InlineData("Sqlite", false)]
    [InlineData("PostgreSql", true)]
    public void SQL_outside_a_transaction_brings_no_triggers_with_it_unless_SQLite_has_them(
        string provider,
        bool triggers
    )
    {
        using var context = new Offline(provider).Styled(
            model => model.Bag("t"),
            style => style.Audit(audit => _ = triggers ? audit.Triggers() : audit)
        );
        var migration = new MigrationBuilder(context.Database.ProviderName);
        migration.Sql("VACUUM", suppressTransaction: true);

        Assert.Single(
            context.GetService<IMigrationsSqlGenerator>().Generate(migration.Operations, context.DesignModel())
        );
    }

    private static void Rekey(ModelBuilder model, bool after, params string[] key)
    {
        var link = model.Link("Post", "Tag");
        link.IndexerProperty<int>("Position");
        if (after)
        {
            link.HasKey(key);
            link.Ignore("Id");
        }
    }
}
