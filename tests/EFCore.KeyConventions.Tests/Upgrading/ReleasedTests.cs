namespace EFCore.KeyConventions.Tests;

/// <summary>
/// The folder 1.0.0 holds snapshots that version wrote, and dumps of the databases that it created and filled.
/// </summary>
public class ReleasedTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine]
    public void A_large_database_opens_whole_with_no_pending_change(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = new LargeModel(OptionsFor(db));
        Restore(db, context);
        using var fresh = new TestDatabase(engine);
        using var created = fresh.Create(new LargeModel(OptionsFor(fresh)));

        Assert.False(db.Project.Use(context).HasPendingChanges);
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        var recipe = context
            .Recipes.Include(one => one.Author.Friends)
            .Include(one => one.Labels)
            .AsSplitQuery()
            .Single();
        Assert.Equal(
            ("Tart", 2400, "Ann", 2, 2),
            (
                recipe.Title,
                recipe.Seconds,
                recipe.Author.Friends.Single().FullName,
                recipe.Labels.Count,
                recipe.Steps.Count
            )
        );
        Assert.Equal(Inserted, Stored<Kitchen.Recipe>(context));

        (User, Clock.Now, recipe.Minutes) = ("bo", Tuesday, 41);
        context.SaveChanges();
        Assert.Equal(Edited, Stored<Kitchen.Recipe>(context));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_large_database_takes_another_style_with_every_value_and_its_triggers(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = new LargeModel(OptionsFor(db));
        Restore(db, context);
        var values = db.Values(context);
        using var plural = new LargeModel(OptionsFor(db, TableNumber.Plural));

        db.MigrateTo(plural);

        Assert.Equal(values, db.Values(plural));
        db.Execute("UPDATE recipes SET minutes = 41");
        Assert.Equal(engine.IsMySqlFamily(), Stored<Kitchen.Recipe>(plural).Updated == Monday);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Tables_that_were_taken_for_join_tables_migrate_with_every_row_and_then_take_a_pair_twice(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var store = new Store(OptionsFor(db));
        using var fresh = new TestDatabase(engine);
        fresh.Create(new Store(OptionsFor(fresh))).Dispose();
        Restore(db, store);

        db.MigrateTo(store);

        Assert.False(db.Project.WarnedOfDataLoss);
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        var cart = store
            .Set<Store.Cart>()
            .Include(one => one.Items)
            .Include(one => one.Buyer)
            .Include(one => one.Tenant)
            .Single();
        Assert.Equal("saw", cart.Items.Single().Name);
        Assert.Equal(
            ["1|1|ann", "1|2|ann"],
            db.Query("SELECT song_id, mood_id, created_by FROM song_mood ORDER BY mood_id")
        );

        store.AddRange(
            new Store.Cart { Tenant = cart.Tenant, Buyer = cart.Buyer },
            new Store.SongMood { SongId = 1, MoodId = 1 }
        );
        store.SaveChanges();
        Assert.Equal(
            ["2|3"],
            db.Query("SELECT (SELECT count(*) FROM cart), count(DISTINCT song_mood_id) FROM song_mood")
        );
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Released_triggers_are_replaced_by_turning_them_off_and_on(Engine engine)
    {
        var query =
            engine == Engine.Sqlite
                ? "SELECT sql FROM sqlite_master WHERE name LIKE '%audit%' ORDER BY name"
                : "SELECT prosrc FROM pg_proc WHERE proname LIKE '%audit_stamp' ORDER BY proname";
        using var db = new TestDatabase(engine);
        using var on = new LargeModel(OptionsFor(db));
        using var off = new LargeModel(db.Options());
        using var fresh = new TestDatabase(engine);
        fresh.Create(new LargeModel(OptionsFor(fresh))).Dispose();
        Restore(db, on);
        Assert.NotEqual(fresh.Query(query), db.Query(query));

        db.MigrateTo(off);
        db.MigrateTo(on);

        Assert.Equal(fresh.Query(query), db.Query(query));
        Assert.Equal(Inserted, Stored<Kitchen.Recipe>(on));
    }

    private DbContextOptions OptionsFor(TestDatabase db, TableNumber number = TableNumber.Singular) =>
        db.Options(style =>
            Audited(audit => _ = db.Engine.IsMySqlFamily() ? audit : audit.Triggers())(style.TableNames(number))
        );

    private static void Restore(TestDatabase db, DbContext context)
    {
        var fixture = Repository.PathTo(
            $"tests/EFCore.KeyConventions.Tests/Upgrading/1.0.0/{context.GetType().Name}.{(db.Engine.IsMySqlFamily() ? Engine.MariaDb : db.Engine)}"
        );
        // MariaDB's dump has a value for a generated column, which MySQL refuses.
        var dump = File.ReadAllText(fixture + ".sql");
        db.Execute(db.Engine == Engine.MySql ? dump.Replace("'Tart',40,2400,", "'Tart',40,DEFAULT,") : dump);
        db.Project.Files["Snapshot"] = File.ReadAllText(fixture + ".snapshot")
            .Replace("typeof(DbContext)", $"typeof({context.GetType()})");
    }
}
