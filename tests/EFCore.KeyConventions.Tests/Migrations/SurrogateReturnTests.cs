using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace EFCore.KeyConventions.Tests;

/// <summary>Going back from <see cref="Convention.JoinTables"/>.</summary>
public class SurrogateReturnTests
{
    [SkippableTheory]
    [OnEveryProvider("int", "seeded int", "guid", "seeded guid")]
    public void Each_row_gets_a_key_of_its_own_and_so_does_each_later_one(Engine engine, string kind)
    {
        var (seeded, guids) = (
            kind.StartsWith("seeded", StringComparison.Ordinal),
            kind.EndsWith("guid", StringComparison.Ordinal)
        );
        object seedKey = guids ? new Guid(2, 0, 0, new byte[8]) : 2;
        void Model(ModelBuilder model)
        {
            var link = Link(model, seedKey.GetType());
            _ = seeded
                ? link.HasData(
                    new Dictionary<string, object>
                    {
                        ["Id"] = seedKey,
                        ["PostId"] = 9,
                        ["TagId"] = 1,
                    }
                )
                : null;
        }

        using var fresh = new TestDatabase(engine);
        using var db = new TestDatabase(engine);
        using var joined = db.MigrateTo(db.With(Convention.JoinTables, Model));
        using var plain = db.With(Convention.None, Model);

        // The seed row is stored last, so that another has taken its number by then.
        db.Execute("""DELETE FROM "PostTag" """);
        AddLinks(joined, 1, 2, 3);
        AddLinks(joined, seeded ? [9] : []);

        AddLinks(db.MigrateTo(plain), 4, 5, 6);

        var keys = db.Query("""SELECT "Id" FROM "PostTag" ORDER BY "PostId" """);
        Assert.Equal(seeded ? 7 : 6, keys.Distinct().Count());
        Assert.Equal(seeded, keys[^1] == $"{seedKey}");
        Assert.Equal(keys.Count, plain.Set<Dictionary<string, object>>("PostTag").AsNoTracking().ToList().Count);
        fresh.Create(fresh.Plain(Model)).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void A_column_that_goes_in_the_same_migration_is_not_taken_for_the_key(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var joined = db.MigrateTo(db.With(Convention.None, model =>
            {
                var link = Link(model, keyType: null);
                link.HasKey("PostId", "TagId");
                link.IndexerProperty<int>("Votes").ValueGeneratedNever();
            }));
        db.Execute("""INSERT INTO "PostTag" ("PostId", "TagId", "Votes") VALUES (1, 1, 7), (2, 1, 7)""");

        using var plain = db.MigrateTo(db.With(Convention.None, model => Link(model, typeof(int))));

        Assert.Equal(["1", "2"], db.Query("""SELECT "Id" FROM "PostTag" ORDER BY 1"""));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Only_the_seed_row_that_left_the_model_is_deleted(Engine engine)
    {
        static Action<ModelBuilder> Model(params int[] posts) =>
            model =>
                Link(model, typeof(int))
                    .HasData(
                        posts
                            .Select(post =>
                                (object)
                                    new
                                    {
                                        Id = post,
                                        PostId = post,
                                        TagId = 1,
                                    }
                            )
                            .ToArray()
                    );
        using var db = new TestDatabase(engine);
        using var joined = db.MigrateTo(db.With(Convention.JoinTables, Model(1, 2, 3)));

        using var plain = db.MigrateTo(db.With(Convention.None, Model(2, 3)));

        Assert.Equal(["2|2", "3|3"], db.Query("""SELECT "Id", "PostId" FROM "PostTag" ORDER BY 1"""));
    }

    [Fact]
    public void A_seed_value_is_compared_as_the_database_stores_it()
    {
        static void Model(ModelBuilder model)
        {
            var link = JoinTableTests.Through<JoinTableTests.Tagging>(model);
            link.Property<DayOfWeek>("Day").HasConversion<string>();
            link.HasData(
                new
                {
                    Id = 1,
                    PostId = 1,
                    TagId = 1,
                    Weight = 1,
                    Day = DayOfWeek.Friday,
                }
            );
        }

        var source = new Offline("PostgreSql");

        Assert.DoesNotContain(source.With(Convention.JoinTables, Model).StepsTo(source.Plain(Model)), step =>
            step.EndsWith("Data", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(typeof(int), "ADD [Id] int NOT NULL IDENTITY;")]
    [InlineData(typeof(Guid), "ADD [Id] uniqueidentifier NOT NULL DEFAULT (NEWID());")]
    public void On_SQL_Server_the_rows_are_numbered_as_the_column_is_added(Type key, string sql)
    {
        var server = new Offline("SqlServer");
        void Model(ModelBuilder model) => Link(model, key);

        var script = Project.Of(server.Plain(Model), server.With(Convention.JoinTables, Model)).DownScript();

        Assert.Contains(sql, script);
        Assert.Equal(key == typeof(Guid), script.Contains("[sys].[default_constraints]"));
    }

    private static EntityTypeBuilder<Dictionary<string, object>> Link(ModelBuilder model, Type? keyType)
    {
        model.Bag("Post").HasData(Enumerable.Range(1, 9).Select(id => (object)new { Id = id }));
        model.Bag("Tag").HasData(new { Id = 1 });
        return model.Link("Post", "Tag", keyType);
    }

    private static void AddLinks(DbContext context, params int[] posts)
    {
        context
            .Set<Dictionary<string, object>>("PostTag")
            .AddRange(posts.Select(post => new Dictionary<string, object> { ["PostId"] = post, ["TagId"] = 1 }));
        context.SaveChanges();
    }
}
