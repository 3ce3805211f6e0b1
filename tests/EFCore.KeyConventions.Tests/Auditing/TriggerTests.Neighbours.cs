namespace EFCore.KeyConventions.Tests;

// The triggers beside the app's own triggers, partitions and changes of schema.
public partial class TriggerTests
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    [InlineData(false, true)]
    public void On_SQLite_the_apps_own_trigger_may_update_the_row_again(bool isOlder, bool isRecursive)
    {
        using var db = new TestDatabase();
        using var before = db.MigrateTo(db.Styled(Items, isOlder ? null : Triggers));
        db.Execute(
            """
            ALTER TABLE item ADD edits INTEGER DEFAULT 0;
            CREATE TABLE log (name TEXT);
            CREATE TRIGGER count_edits AFTER UPDATE OF name ON item BEGIN
                INSERT INTO log VALUES (NEW.name);
                UPDATE item SET edits = edits + 1 WHERE item_id = NEW.item_id;
            END;
            CREATE TRIGGER count_insert AFTER INSERT ON item BEGIN
                UPDATE item SET edits = 1 WHERE item_id = NEW.item_id;
            END;
            """
        );
        using var context = db.MigrateTo(db.Styled(Items, Triggers));
        context.Database.OpenConnection();
        context.Database.ExecuteSqlRaw(isRecursive ? "PRAGMA recursive_triggers = ON" : "SELECT 1");

        var item = context.Add(new Item()).Entity;
        context.SaveChanges();
        Assert.Equal(Inserted, Stored<Item>(context));

        (User, Clock.Now, item.Name) = ("bo", Tuesday, "a");
        context.SaveChanges();
        Assert.Equal(Edited, Stored<Item>(context));

        // The second statement follows at once, and names no user.
        context.Database.ExecuteSqlRaw(
            "BEGIN; UPDATE item SET name = 'b', updated_by = 'job'; UPDATE item SET name = 'c'; COMMIT"
        );
        Assert.Equal(["4|"], db.Query("SELECT edits, updated_by FROM item"));
    }

    [Fact]
    public void On_SQLite_an_upsert_is_stamped_and_the_notes_do_not_pile_up()
    {
        using var db = new TestDatabase();
        using var context = db.Create(Items, Triggers);
        context.AddRange(Enumerable.Range(0, 20).Select(_ => new Item()));
        context.SaveChanges();

        db.Execute("INSERT INTO item (item_id) VALUES (1) ON CONFLICT DO UPDATE SET name = 'a'");

        Assert.Equal(["1"], db.Query("SELECT item_id FROM item WHERE updated_by IS NULL AND updated <> created"));
        Assert.InRange(db.Query("SELECT * FROM __AuditTriggerNotesByRow").Count, 0, 2);
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void An_audit_column_can_change_its_type(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(Items, Triggers));
        _ = (before.Add(new Item()), before.SaveChanges());
        using var after = db.Styled(
            model =>
                _ = (
                    model.Entity<Item>().Property<string>("UpdatedBy").HasMaxLength(500),
                    model.Entity<Item>().Property<DateTime?>("Updated").HasPrecision(3)
                ),
            Triggers
        );
        db.MigrateTo(after);
        Assert.Equal(Inserted, Stored<Item>(after));
        db.MigrateTo(before);
        db.Execute("UPDATE item SET name = 'a'");

        Assert.NotEqual(Monday, Stored<Item>(before).Updated);
    }

    [SkippableFact]
    public void On_PostgreSql_the_tables_can_be_dropped_and_created_again_but_the_apps_own_function_is_not_replaced()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(Items, Triggers);

        db.Execute("DROP TABLE item");
        db.Create(context);
        Assert.Equal(["True"], db.Query("INSERT INTO item DEFAULT VALUES RETURNING created IS NOT NULL"));

        db.Execute(
            "DROP TABLE item; CREATE OR REPLACE FUNCTION item_audit_stamp() RETURNS trigger LANGUAGE plpgsql AS "
                + "'BEGIN RETURN NEW; END'"
        );
        Assert.Contains("already exists", Assert.ThrowsAny<Exception>(() => context.Database.EnsureCreated()).Message);
    }

    [SkippableFact]
    public void On_PostgreSql_an_old_row_that_moves_to_another_partition_gets_no_creation()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        db.Execute(
            """
            CREATE TABLE item (item_id int, name text) PARTITION BY LIST (name);
            CREATE TABLE item_a PARTITION OF item FOR VALUES IN ('a');
            CREATE TABLE item_b PARTITION OF item FOR VALUES IN ('b');
            INSERT INTO item VALUES (1, 'a'), (2, 'a');
            """
        );
        using var before = db.Baseline(db.With(Convention.All & ~Convention.AuditColumns, Items));
        using var context = db.MigrateTo(db.Styled(Items, Triggers));

        db.Execute("UPDATE item SET name = 'b'; INSERT INTO item VALUES (3, 'b')");

        Assert.Equal(
            ["1|0|0|1", "2|0|0|1", "3|1|1|1"],
            db.Query(
                "SELECT item_id, count(created), count(created_by), count(updated) FROM item_b GROUP BY 1 ORDER BY 1"
            )
        );
    }
}
