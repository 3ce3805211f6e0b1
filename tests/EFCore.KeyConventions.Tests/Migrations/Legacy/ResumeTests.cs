namespace EFCore.KeyConventions.Tests;

/// <summary>MariaDB has no transactions for changes of schema.</summary>
public class ResumeTests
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
    };

    [SkippableTheory]
    [OnMariaDbAndMySql("adoption")]
    [InlineData(Engine.OracleMySql, "adoption")]
    [OnMariaDbAndMySql("going back")]
    [OnMariaDbAndMySql("a name passes on")]
    [OnMariaDbAndMySql("a change of case")]
    [OnMariaDbAndMySql("a swap")]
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

        // The script without its history row. A swap that has finished looks like one that has not begun.
        var statements = whole
            .Project.Script()
            .Split("INSERT INTO `__EFMigrationsHistory`")[0]
            .Split(";\n")
            .Where(text => text.Trim() != "")
            .ToList();
        var last = name == "a swap" ? statements.Count - 1 : statements.Count;
        for (var done = 1; done <= last; done++)
        {
            if (
                done < last
                && !statements[done - 1].Contains("EXECUTE step")
                && !statements[done - 1].Contains("TABLE IF")
            )
            {
                continue;
            }

            using var db = new TestDatabase(engine);
            var (before, after) = Migrations[name](db);
            db.MigrateTo(before);
            db.RunScript(string.Join(";\n", statements.Take(done)));
            Assert.Equal(foreignKeys, db.Query(ForeignKeys));

            db.MigrateTo(after);

            Assert.Equal(whole.Schema.ToString(), db.Schema.ToString());
            Assert.Equal(whole.Values(to), db.Values(to));
        }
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
