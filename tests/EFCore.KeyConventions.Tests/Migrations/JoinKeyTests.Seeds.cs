using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public partial class JoinKeyTests
{
    [SkippableTheory]
    [OnEveryProvider(false, true)]
    public void Seed_rows_stay_where_they_are_and_going_back_gives_them_their_keys_again(Engine engine, bool guids)
    {
        object Key(int n) => guids ? new Guid(n, 0, 0, new byte[8]) : n;
        void Seeded(ModelBuilder model)
        {
            model.Bag("Post").HasData(new { Id = 1 }, new { Id = 2 });
            model.Bag("Tag").HasData(new { Id = 1 }, new { Id = 2 });
            var link = model.Link("Post", "Tag", Key(0).GetType());
            link.HasData(
                new Dictionary<string, object>
                {
                    ["Id"] = Key(2),
                    ["PostId"] = 2,
                    ["TagId"] = 2,
                },
                new Dictionary<string, object>
                {
                    ["Id"] = Key(1),
                    ["PostId"] = 2,
                    ["TagId"] = 1,
                }
            );
        }

        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Seeded));
        using var joined = db.With(Convention.JoinTables, Seeded);
        void Link(DbContext context, int tag)
        {
            context.Set<Dictionary<string, object>>("PostTag").Add(new() { ["PostId"] = 1, ["TagId"] = tag });
            context.SaveChanges();
        }

        Assert.DoesNotContain(plain.OperationsTo(joined).Concat(joined.OperationsTo(plain)), operation =>
            operation is InsertDataOperation or DeleteDataOperation
        );
        Link(db.MigrateTo(joined), tag: 1);
        Link(db.MigrateTo(plain), tag: 2);

        Assert.Equal(
            ["1|1", "1|2", "2|1", "2|2"],
            db.Query("""SELECT "PostId", "TagId" FROM "PostTag" ORDER BY 1, 2""")
        );
        Assert.Equal(
            [$"{Key(1)}", $"{Key(2)}"],
            db.Query("""SELECT "Id" FROM "PostTag" WHERE "PostId" = 2 ORDER BY "TagId" """)
        );
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Seeds_and_columns_that_really_change_with_the_key_do_change(Engine engine)
    {
        static Action<ModelBuilder> Seeded(bool changed) =>
            model =>
            {
                var link = JoinTableTests.Through<JoinTableTests.Tagging>(model);
                model.Entity<JoinTableTests.Post>().HasData(new { Id = 1 });
                model.Entity<JoinTableTests.Tag>().HasData(new { Id = 1 }, new { Id = 2 }, new { Id = 3 });
                link.Property<int?>("Rank").IsRequired(changed);
                if (changed)
                {
                    link.Property<int>("Votes");
                }

                link.HasData(
                    new
                    {
                        Id = 1,
                        PostId = 1,
                        TagId = 1,
                        Weight = changed ? 6 : 5,
                        Rank = 1,
                        Votes = 0,
                    },
                    new
                    {
                        Id = 2,
                        PostId = 1,
                        TagId = changed ? 3 : 2,
                        Weight = 1,
                        Rank = 2,
                        Votes = 9,
                    }
                );
            };
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Seeded(changed: false)));

        // The provider for MariaDB does not fill nulls when a column becomes required.
        db.Execute(
            $"""INSERT INTO "Post" ("Id") VALUES (2); INSERT INTO "Tagging" ("PostId", "TagId", "Weight", "Rank") VALUES (2, 2, 4, {(db.Engine.IsMySqlFamily() ? "0" : "NULL")})"""
        );

        using var styled = db.MigrateTo(db.Styled(Seeded(changed: true)));

        Assert.Equal(
            ["1|1|6|1|0", "1|3|1|2|9", "2|2|4|0|0"],
            db.Query("""SELECT post_id, tag_id, weight, "rank", votes FROM tagging ORDER BY 1, 2""")
        );
    }
}
