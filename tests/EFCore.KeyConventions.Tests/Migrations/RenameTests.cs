using EFCore.KeyConventions.Configuration;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Internal;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update.Internal;

namespace EFCore.KeyConventions.Tests;

public partial class RenameTests
{
    private const Convention Renaming = Convention.TableNames | Convention.KeyNames | Convention.Casing;

    [SkippableTheory]
    [OnEveryProvider(false, true)]
    public void Each_step_keeps_every_value_and_ends_at_the_schema_of_a_new_database_and_goes_back(
        Engine engine,
        bool reversed
    )
    {
        using var db = new TestDatabase(engine);
        var steps = new List<Kitchen> { db.MigrateTo(new Kitchen(db.PlainOptions().Options)).Fill() };
        var (values, schema, on) = (db.Values(steps[0]), db.Schema.ToString(), Convention.None);

        foreach (var convention in reversed ? Style.EachConvention.Reverse() : Style.EachConvention)
        {
            on |= convention;
            steps.Add(db.MigrateTo(new Kitchen(db.Options(style => style.Only(on).OverrideExplicitNames()))));
            Assert.Equal(values, db.Values(steps[^1]));
        }

        using var fresh = new TestDatabase(engine);
        fresh.Create(new Kitchen(fresh.Options(style => style.OverrideExplicitNames()))).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());

        for (var i = steps.Count - 1; i > 0; i--)
        {
            Assert.Equal(values, db.Values(db.MigrateTo(steps[i - 1])));
        }

        Assert.Equal(schema, db.Schema.ToString());
    }

    [SkippableFact]
    public void On_PostgreSql_renames_and_audit_columns_rewrite_no_table_and_no_index()
    {
        const string Identities = """
            SELECT oid, relfilenode FROM pg_class WHERE relnamespace = 'public'::regnamespace
            UNION ALL SELECT oid, conrelid FROM pg_constraint WHERE connamespace = 'public'::regnamespace
            UNION ALL SELECT oid, adrelid FROM pg_attrdef ORDER BY 1
            """;
        static void Model(ModelBuilder model)
        {
            var items = model
                .Bag("Items", "UnitPrice", "StockLevel")
                .References("Items", "ItemId")
                .ToTable(table => table.HasCheckConstraint("CK_Items", "\"UnitPrice\" > 0"));
            items.ToTable(table => table.HasCheckConstraint("Always", "1 > 0"));
            items
                .HasIndex("UnitPrice")
                .HasFilter("\"StockLevel\" > 0")
                .HasAnnotation("Npgsql:IndexInclude", new[] { "StockLevel" });
            items.HasAlternateKey("StockLevel");
            items.IndexerProperty<int>("Worth").HasComputedColumnSql("\"UnitPrice\" * \"StockLevel\"", stored: true);
        }

        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute("""INSERT INTO "Items" ("UnitPrice", "StockLevel") VALUES (2, 3)""");
        var before = db.Query(Identities);

        using var styled = db.MigrateTo(
            db.With(Renaming | Convention.AuditColumns, Model, style => style.OverrideExplicitNames())
        );

        Assert.Equal(before, db.Query(Identities));
        Assert.Equal(
            [
                "ak_item_stock_level",
                "always",
                "ck_items",
                "fk_item_item_parent_item_id",
                "ix_item_parent_item_id",
                "ix_item_unit_price",
                "pk_item",
            ],
            db.Schema.ConstraintNames("item")
        );
        db.MigrateTo(plain);
        Assert.Equal(before, db.Query(Identities));
    }

    [Fact]
    public void On_SQLite_no_table_is_rebuilt_and_triggers_views_and_counters_survive_even_a_change_of_case()
    {
        static void Model(ModelBuilder model) =>
            model
                .Bag("Post", "ViewCount")
                .References(model.Bag("Blog").Metadata.Name, "BlogId")
                .ToTable(table => table.HasCheckConstraint("CK", "ViewCount >= 0"));
        using var db = new TestDatabase();
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute(
            """
            CREATE VIEW popular AS SELECT Id AS n FROM Post WHERE ViewCount > 5;
            CREATE TRIGGER boost AFTER INSERT ON Post BEGIN UPDATE Post SET ViewCount = ViewCount + 10 WHERE Id = NEW.Id; END;
            INSERT INTO Post (Id, ViewCount) VALUES (41, 0); DELETE FROM Post;
            """
        );
        var pages = db.Query("SELECT rootpage FROM sqlite_master WHERE type = 'table' ORDER BY lower(name)");

        using var styled = db.MigrateTo(db.Styled(Model));
        db.Execute("INSERT INTO post (view_count) VALUES (0)");

        Assert.Equal(["blog", "post"], db.Schema.Tables);
        Assert.Equal(["42"], db.Query("SELECT n FROM popular"));
        db.MigrateTo(plain);
        Assert.Equal(["42"], db.Query("SELECT n FROM popular"));
        Assert.Equal(pages, db.Query("SELECT rootpage FROM sqlite_master WHERE type = 'table' ORDER BY lower(name)"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Real_changes_in_the_same_migration_pass_through(Engine engine)
    {
        static Action<ModelBuilder> Model(bool changed) =>
            model =>
            {
                var posts = model
                    .Bag("Posts", "ViewCount", changed ? "Stars" : "Likes")
                    .References(model.Bag("Blogs").Metadata.Name, "BlogId");
                posts.ToTable(table => table.HasCheckConstraint("CK", changed ? "1 > 0" : "2 > 0"));
                posts.Metadata.GetForeignKeys().Single().DeleteBehavior = changed
                    ? DeleteBehavior.Cascade
                    : DeleteBehavior.Restrict;
                posts.HasIndex("ViewCount").IsUnique(changed);
                posts.IndexerProperty<string>(changed ? "Title" : "Body").HasMaxLength(changed ? 20 : 30);
                model.Bag(changed ? "Tags" : "Drafts", changed ? "A" : "B");
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Plain(Model(changed: false)));
        db.Execute(
            """INSERT INTO "Blogs" ("Id") VALUES (1); INSERT INTO "Posts" ("ViewCount", "Likes", "BlogId") VALUES (7, 8, 1)"""
        );

        using var after = db.MigrateTo(db.Styled(Model(changed: true)));

        using var fresh = new TestDatabase(engine);
        fresh.Create(Model(changed: true)).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        Assert.Equal(["7|8"], db.Query("SELECT view_count, stars FROM post"));
        db.Execute("DELETE FROM blog");
        Assert.Empty(db.Query("SELECT 1 FROM post"));
    }

#pragma warning disable EF1001 // Providers and apps derive from EF's internal types.
    public class OtherProvider : Microsoft.EntityFrameworkCore.Sqlite.Infrastructure.Internal.SqliteOptionsExtension;

    public class OwnDiffer(
        IRelationalTypeMappingSource a,
        IMigrationsAnnotationProvider b,
        IRelationalAnnotationProvider c,
        IRowIdentityMapFactory d,
        CommandBatchPreparerDependencies e
    ) : MigrationsModelDiffer(a, b, c, d, e)
    {
        // A common replacement: a database without foreign keys.
        public override IReadOnlyList<MigrationOperation> GetDifferences(
            IRelationalModel source,
            IRelationalModel target
        ) =>
            [
                .. base.GetDifferences(source, target)
                    .Where(operation => operation is not (AddForeignKeyOperation or DropForeignKeyOperation)),
                new SqlOperation { Sql = "-- own differ" },
            ];
    }
}
