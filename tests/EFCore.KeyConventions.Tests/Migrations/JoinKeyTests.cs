using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

public partial class JoinKeyTests
{
    private const string Rows = """
        INSERT INTO "Post" ("Id") VALUES (1), (2); INSERT INTO "Tag" ("Id") VALUES (1), (2);
        INSERT INTO "PostTag" ("PostId", "TagId") VALUES (1, 1), (1, 2), (2, 1);
        """;

    private static readonly Action<ModelBuilder> Model = model => model.Link("Post", "Tag");

    [SkippableTheory]
    [OnEveryProvider(false, true)]
    public void Duplicate_pairs_stop_the_migration_before_it_changes_anything(Engine engine, bool keepsId)
    {
        Action<ModelBuilder> model = keepsId ? builder => builder.Link("Post", "Tag").HasKey("Id") : Model;
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(model));
        using var styled = db.Styled(model);
        db.Execute(Rows + """INSERT INTO "PostTag" ("PostId", "TagId") VALUES (1, 2)""");
        var schema = db.Schema.ToString();

        var message = Assert.ThrowsAny<DbException>(() => db.MigrateTo(styled)).Message;

        Assert.Contains("Table PostTag has duplicate pairs", message);
        Assert.Contains("To keep them, mark the class with [WithoutConventions(Convention.JoinTables)]", message);
        Assert.Equal(["1|2"], db.Query(message.Split("Find them with: ")[1].Split(". ")[0]));
        Assert.Equal(schema, db.Schema.ToString());
        Assert.Equal(4, db.Query("""SELECT "Id" FROM "PostTag" """).Count);

        db.Execute("""DELETE FROM "PostTag" WHERE "Id" = 4""");
        db.MigrateTo(styled);
        Assert.Equal(["1|1", "1|2", "2|1"], db.Query("SELECT post_id, tag_id FROM post_tag ORDER BY 1, 2"));
        Assert.ThrowsAny<DbException>(() => db.Execute("INSERT INTO post_tag (post_id, tag_id) VALUES (1, 2)"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Rows_with_a_missing_half_are_no_duplicates(Engine engine)
    {
        static Action<ModelBuilder> Optional(bool unique) =>
            model =>
                model
                    .Bag("link")
                    .References(model.Bag("Post").Metadata.Name, "post")
                    .References(model.Bag("Tag").Metadata.Name, "tag")
                    .HasIndex("post", "tag")
                    .IsUnique(unique);
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Plain(Optional(unique: false)));
        db.Execute(
            """INSERT INTO "Post" ("Id") VALUES (1); INSERT INTO link (post, tag) VALUES (1, NULL), (1, NULL)"""
        );

        using var after = db.MigrateTo(db.With(Convention.None, Optional(unique: true)));

        Assert.Contains("unique(post, tag)", db.Schema.Indexes("link"));
    }

    [SkippableTheory]
    [OnEveryProvider(Convention.JoinTables, Convention.All)]
    public void An_index_on_the_pair_becomes_unique_while_a_foreign_key_uses_it(Engine engine, Convention conventions)
    {
        static void Indexed(ModelBuilder model)
        {
            var link = model.Link("Post", "Tag");
            _ = (link.HasKey("Id"), link.HasIndex("PostId", "TagId"));
        }

        using var db = new TestDatabase(engine);
        using var fresh = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Indexed));
        db.Execute(Rows);
        var schema = db.Schema.ToString();

        using var styled = db.MigrateTo(db.With(conventions, Indexed));

        fresh.Create(fresh.With(conventions, Indexed)).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        Assert.Contains(" unique ", db.Schema.ToString());
        db.MigrateTo(plain);
        Assert.Equal(schema, db.Schema.ToString());
    }

    [Fact]
    public void An_Id_is_not_taken_for_a_new_column_while_another_table_just_loses_its_own()
    {
        static Action<ModelBuilder> Two(bool changed) =>
            model =>
            {
                model.Link("A", "B");
                var tagging = JoinTableTests.Through<JoinTableTests.Tagging>(model);
                _ = changed ? tagging.Property<int>("Votes") : null;
            };
        var source = new Offline("PostgreSql");

        var steps = source.Plain(Two(changed: false)).StepsTo(source.With(Convention.JoinTables, Two(changed: true)));

        Assert.Equal(
            ["DropColumn Id", "DropColumn Id", "AddColumn Votes"],
            steps.Where(step => step.Contains("Column "))
        );
    }

    [Fact]
    public void A_unique_index_on_more_than_the_pair_does_not_stand_in_for_the_guard()
    {
        static void Wider(ModelBuilder model) => model.Link("Post", "Tag").HasIndex("PostId", "TagId", "Id").IsUnique();
        var source = new Offline();

        Assert.Contains("has duplicate pairs", Project.Of(source.Plain(Wider), source.Styled(Wider)).Script());
    }

    [SkippableFact]
    public void On_MySQL_a_script_stops_with_the_query_too()
    {
        using var db = new TestDatabase(Engine.MySql);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.Styled(Model);
        db.Execute(Rows + """INSERT INTO "PostTag" ("PostId", "TagId") VALUES (1, 2)""");

        var message = Assert.ThrowsAny<DbException>(() => db.MigrateTo(styled, Way.Script)).Message;

        Assert.DoesNotContain("SIGNAL", db.Project.Script());
        Assert.Equal(["1|2"], db.Query(message.Split("Find them with: ")[1].Split(". ")[0]));
        db.Execute("""DELETE FROM "PostTag" WHERE "Id" = 4""");
        db.MigrateTo(styled);
        Assert.Equal(["1|1", "1|2", "2|1"], db.Query("SELECT post_id, tag_id FROM post_tag ORDER BY 1, 2"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Names_with_quotes_in_them_stay_names(Engine engine)
    {
        const string Table = "Post's \"$body$\" `tags` \\ 100%";
        static void Odd(ModelBuilder model) =>
            model.Link("Post", "Tag").ToTable(Table).Property<int>("PostId").HasColumnName("o'post\"");
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Odd));
        db.Execute("""INSERT INTO "Post" ("Id") VALUES (1); INSERT INTO "Tag" ("Id") VALUES (1)""");
        var links = plain.Set<Dictionary<string, object>>("PostTag");
        links.AddRange(new() { ["PostId"] = 1, ["TagId"] = 1 }, new() { ["PostId"] = 1, ["TagId"] = 1 });
        plain.SaveChanges();
        using var styled = db.Styled(Odd);

        Assert.Contains(
            Table + " has duplicate pairs",
            Assert.ThrowsAny<DbException>(() => db.MigrateTo(styled)).Message
        );
        links.Where(link => (int)link["Id"] == 2).ExecuteDelete();
        Assert.Single(db.MigrateTo(styled).Set<Dictionary<string, object>>("PostTag"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void A_migration_that_fails_at_any_statement_leaves_the_database_as_it_was_and_runs_again(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.Styled(Model, style => style.Audit(audit => audit.Triggers()));
        db.Execute(Rows);
        var (schema, values) = (db.Schema.ToString(), db.Values(plain));
        db.AddMigration(styled);

        var failures = Interruption.AtEachCommand(
            db.Project,
            "Adopt",
            () =>
            {
                Assert.Equal(schema, db.Schema.ToString());
                Assert.Equal(values, db.Values(plain));
            }
        );

        Assert.InRange(failures, 5, 100);
        Assert.Equal(values, db.Values(styled));
    }
}
