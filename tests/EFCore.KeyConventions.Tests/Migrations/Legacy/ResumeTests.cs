using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>MariaDB and MySQL have no transactions for changes of schema.</summary>
public partial class ResumeTests
{
    private const string ForeignKeys =
        "SELECT count(*) FROM information_schema.referential_constraints WHERE constraint_schema = database()";

    private static readonly Dictionary<string, Func<TestDatabase, (DbContext, DbContext)>> Migrations = new()
    {
        ["adoption"] = db => (db.Plain(Blog), db.Styled(Blog)),
        ["going back"] = db => (db.Styled(Blog), db.With(Convention.None, Blog)),
        ["a name passes on"] = db =>
            (db.With(Convention.Casing, Blog), db.With(Convention.Casing | Convention.KeyNames, Blog)),
        ["a change of case"] = db => (db.Plain(Blog), db.With(Convention.Casing, Blog)),
        ["a swap"] = db => (db.With(Convention.None, Swapped("x", "y")), db.With(Convention.None, Swapped("y", "x"))),
        ["everything"] = db => (db.Plain(Shop), db.Styled(Shop, style => style.ServeOldNames())),
        ["everything back"] = db => (db.Styled(Shop, style => style.ServeOldNames()), db.With(Convention.None, Shop)),
    };

    [SkippableTheory]
    [OnMariaDbAndMySql("adoption")]
    [InlineData(Engine.OracleMySql, "adoption")]
    [OnMariaDbAndMySql("going back")]
    [OnMariaDbAndMySql("a name passes on")]
    [OnMariaDbAndMySql("a change of case")]
    [OnMariaDbAndMySql("a swap")]
    [OnMariaDbAndMySql("everything")]
    [OnMariaDbAndMySql("everything back")]
    [InlineData(Engine.OracleMySql, "a swap")]
    public void A_migration_that_is_killed_at_any_statement_has_its_foreign_keys_and_finishes_when_run_again(
        Engine engine,
        string name
    )
    {
        using var whole = new TestDatabase(engine);
        var (from, to) = Migrations[name](whole);
        whole.MigrateTo(from);
        var foreignKeys = whole.Query(ForeignKeys);
        whole.MigrateTo(to);
        using var db = new TestDatabase(engine);
        var (before, after) = Migrations[name](db);
        db.MigrateTo(before);
        db.AddMigration(after);
        var statements = db.Project.Script().Split("INSERT INTO `__EFMigrationsHistory`")[0].Split(";\n");

        // Each run starts from the top on what the last one has left, and is killed one change later.
        foreach (
            var done in Enumerable.Range(1, statements.Length).Where(count => Changes().IsMatch(statements[count - 1]))
        )
        {
            db.RunScript(string.Join(";\n", statements.Take(done)) + ";\nCOMMIT;");
            Assert.Equal(foreignKeys, db.Query(ForeignKeys));
        }

        Assert.Contains("partly done", db.Project.Check().ToText());
        db.Project.Apply();
        Assert.Equal(whole.Schema.ToString(), db.Schema.ToString());
        Assert.Equal(whole.Values(to), db.Values(to));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    [InlineData(Engine.OracleMySql)]
    public void An_orphan_row_stays_no_table_is_copied_and_the_checks_are_on_again(Engine engine)
    {
        using var legacy = new LegacyBlog(
            engine,
            "SET foreign_key_checks = 0; INSERT INTO Posts (BlogId, ViewCount) VALUES (99, 0)"
        );
        string Identity(string table) =>
            legacy
                .Db.Query(
                    $"SELECT table_id FROM information_schema.{(engine == Engine.MariaDb ? "innodb_sys_tables" : "innodb_tables")} WHERE name = CAST(concat(database(), "
                        + $"'/{table}') AS BINARY)"
                )
                .Single();
        var before = Identity("Posts");
        using var context = legacy.Project.Open();
        context.Database.OpenConnection();

        context.Database.Migrate();

        Assert.Equal(before, Identity("post"));
        Assert.Equal(["1", "99"], legacy.Db.Query("SELECT blog_id FROM post ORDER BY 1"));
        Assert.ThrowsAny<System.Data.Common.DbException>(() =>
            context.Database.ExecuteSqlRaw("INSERT INTO post (blog_id, view_count) VALUES (98, 0)")
        );
    }

    private static void Blog(ModelBuilder model)
    {
        model
            .Link("Node", "Tag")
            .HasData(
                new
                {
                    Id = 4,
                    NodeId = 2,
                    TagId = 1,
                }
            );
        model.Bag("Node").References("Node", "NodeId").HasData(new { Id = 1 }, new { Id = 2, NodeId = 1 });
        model.Bag("Tag").HasData(new { Id = 1 });
    }

    private static void Shop(ModelBuilder model)
    {
        Blogging.Model(model);
        var items = model
            .Bag("Items", "UnitPrice")
            .ToTable(table => table.HasCheckConstraint("CK_Price", "`UnitPrice` > 0"));
        items.IndexerProperty<int>("TwiceThat").HasComputedColumnSql("`UnitPrice` * 2");
        items.HasData(new { Id = 1, UnitPrice = 5 });
    }

    [GeneratedRegex("EXECUTE step|^(SET STATEMENT|ALTER|CREATE|DROP|INSERT)", RegexOptions.Multiline)]
    private static partial Regex Changes();

    private static Action<ModelBuilder> Swapped(string one, string other) =>
        model =>
        {
            var first = model.Bag("First", "A", "B").ToTable(one);
            _ = (first.Property("A").HasColumnName(one), first.Property("B").HasColumnName(other));
            _ = (first.HasIndex("A").HasDatabaseName("ix_" + one), first.HasIndex("B").HasDatabaseName("ix_" + other));
            first.HasData(
                new
                {
                    Id = 1,
                    A = 2,
                    B = 3,
                }
            );
            model.Bag("Second").ToTable(other).HasData(new { Id = 4 });
        };
}
