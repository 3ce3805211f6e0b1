using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Tests;

public partial class TriggerTests : AuditTest
{
    private static readonly Action<ModelBuilder> Items = model => model.Entity<Item>();

    private Action<StyleBuilder> Triggers => Audited(audit => audit.Triggers());

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Raw_SQL_is_stamped_with_whatever_it_did_not_set(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Items, Triggers);
        var databaseUser = engine == Engine.PostgreSql ? db.Query("SELECT current_user").Single() : null;

        db.Execute("INSERT INTO item (name) VALUES ('a')");
        var inserted = Stored<Item>(context);
        Assert.InRange(inserted.Created.Value, DateTime.UtcNow.AddMinutes(-10), DateTime.UtcNow.AddMinutes(10));
        Assert.Equal(new AuditValues(inserted.Created, databaseUser, inserted.Created, databaseUser), inserted);

        db.Execute("UPDATE item SET updated = '2001-02-03 00:00:00'");
        Assert.Equal((2001, databaseUser), (Stored<Item>(context).Updated.Value.Year, Stored<Item>(context).UpdatedBy));

        // The second time, the column is set to the value that it has.
        db.Execute("UPDATE item SET updated_by = 'job'; UPDATE item SET updated_by = 'job'");
        Assert.Equal(
            (true, "job"),
            (Stored<Item>(context).Updated >= inserted.Created, Stored<Item>(context).UpdatedBy)
        );

        db.Execute("UPDATE item SET name = 'b'");
        Assert.Equal(inserted with { Updated = null }, Stored<Item>(context) with { Updated = null });
        var stamp = Stored<Item>(context).Updated;
        Assert.Single(context.Set<Item>().Where(item => EF.Functions.Updated(item) == stamp));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Each_row_of_a_statement_is_stamped_and_an_import_keeps_its_values(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Items, Triggers);

        db.Execute(
            (engine == Engine.Sqlite ? "PRAGMA recursive_triggers = ON;" : "")
                + """
                INSERT INTO item (created, created_by, updated_by) VALUES ('2001-02-03 00:00:00', 'old', 'old'), (NULL, 'new', 'new'), (NULL, 'new', 'new');
                UPDATE item SET name = 'b' WHERE created_by = 'new';
                """
        );

        Assert.Equal(
            ["old 2001"],
            context
                .Set<Item>()
                .Where(item => EF.Functions.UpdatedBy(item) == "old")
                .Select(item => "old " + EF.Functions.Created(item).Value.Year)
        );
        Assert.Equal(
            ["3|3"],
            db.Query("SELECT count(created), count(updated) FROM item WHERE coalesce(updated_by, '') <> 'new'")
        );
    }

    [SkippableFact]
    public void On_PostgreSql_the_user_comes_from_a_session_setting_and_legacy_columns_get_UTC()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(
            model => model.Entity<ColumnTests.Times>().Property(row => row.Created).HasColumnType("timestamp"),
            Triggers
        );

        db.Execute(
            "SET timezone = 'Asia/Tokyo'; SET key_conventions.app_user = 'o''brien'; INSERT INTO time (name) VALUES "
                + "('a')"
        );

        var stored = Stored<ColumnTests.Times>(context);
        Assert.Equal(new AuditValues(stored.Updated, "o'brien", stored.Updated, "o'brien"), stored);
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql("ann", "")]
    public void Writes_through_EF_keep_their_own_stamps_even_where_nothing_in_them_changes(Engine engine, string user)
    {
        User = user == "" ? null : user;
        using var db = new TestDatabase(engine);
        using var context = db.Create(Items, Triggers);
        var item = context.Add(new Item()).Entity;

        foreach (
            var write in (Func<int>[])
                [
                    context.SaveChanges,
                    () => (item.Name = "b", context.SaveChanges()).Item2,
                    () => context.Set<Item>().ExecuteUpdate(set => set.SetProperty(row => row.Name, "c")),
                ]
        )
        {
            Assert.Equal(1, write());
            Assert.Equal(new AuditValues(Monday, User, Monday, User), Stored<Item>(context));
        }
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Migrations_create_rename_keep_and_drop_the_triggers(Engine engine)
    {
        static void Changed(ModelBuilder model) =>
            model.Entity<Item>().Property(item => item.Name).IsRequired().HasDefaultValue("x");
        using var db = new TestDatabase(engine);
        var objects =
            engine == Engine.Sqlite
                ? "SELECT name FROM sqlite_master WHERE name LIKE '%audit%'"
                : "SELECT proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace";
        void AssertStamps(string table) =>
            Assert.Equal(
                ["1"],
                db.Query(
                    $"DELETE FROM \"{table}\"; INSERT INTO \"{table}\" DEFAULT VALUES; UPDATE \"{table}\" SET "
                        + $"created = NULL; SELECT count(updated) FROM \"{table}\""
                )
            );
        using var plain = db.MigrateTo(db.With(Convention.None, Items));

        using var created = db.MigrateTo(db.With(Convention.AuditColumns, Items, Triggers));
        AssertStamps("Item");

        using var renamed = db.MigrateTo(db.Styled(Items, Triggers));
        AssertStamps("item");
        Assert.All(db.Query(objects), name => Assert.DoesNotContain("Item", name));
        Assert.False(Project.HasChangesBetween(renamed, renamed));

        // On SQLite, EF rebuilds the table for this.
        using var rebuilt = db.MigrateTo(db.Styled(Changed, Triggers));
        AssertStamps("item");

        using var without = db.Styled(Changed);
        Assert.True(
            without
                .GetService<IMigrationsModelDiffer>()
                .HasDifferences(rebuilt.DesignModel().GetRelationalModel(), without.DesignModel().GetRelationalModel())
        );
        db.MigrateTo(plain);
        Assert.Empty(db.Query(objects));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql(AuditColumn.Created, AuditColumn.CreatedBy, AuditColumn.Updated, AuditColumn.UpdatedBy)]
    public void One_column_is_stamped_without_the_others(Engine engine, AuditColumn column)
    {
        var others = AuditStyle.Columns.Where(other => other != column).Aggregate((left, right) => left | right);
        var (name, isTime) = (Words.Snake($"{column}"), column is AuditColumn.Created or AuditColumn.Updated);
        var stamped = isTime || engine == Engine.PostgreSql ? "1" : "0";
        using var db = new TestDatabase(engine);
        using var context = db.Create(Items, Audited(audit => audit.Without(others).Triggers()));

        db.Execute("INSERT INTO item (name) VALUES ('a')");
        Assert.Equal([stamped], db.Query($"SELECT count({name}) FROM item"));

        db.Execute($"UPDATE item SET {name} = '2001-02-03 00:00:00'; UPDATE item SET name = 'b'");
        Assert.Equal(
            [column is AuditColumn.Created or AuditColumn.CreatedBy ? "1" : "0"],
            db.Query($"SELECT count(*) FROM item WHERE {name} = '2001-02-03 00:00:00'")
        );
    }

    [Fact]
    public void On_SQLite_an_offset_is_written_as_EF_writes_it_and_a_required_user_is_emptied()
    {
        using var db = new TestDatabase();
        using var context = db.Create(
            model =>
            {
                model
                    .Entity<Item>()
                    .Property<DateTimeOffset>("Created")
                    .IsRequired()
                    .HasDefaultValueSql("'2001-02-03 00:00:00+00:00'");
                model.Entity<Item>().Property<DateTimeOffset?>("Updated");
                model.Entity<Item>().Property<string>("UpdatedBy").IsRequired();
            },
            Triggers
        );

        db.Execute("INSERT INTO item (name, updated_by) VALUES ('a', 'ann'); UPDATE item SET name = 'b'");

        var stamp = context.Set<Item>().Select(item => EF.Property<DateTimeOffset?>(item, "Updated")).Single();
        Assert.Single(context.Set<Item>().Where(item => EF.Property<DateTimeOffset?>(item, "Updated") == stamp));
        Assert.Equal(["+00:00|"], db.Query("SELECT substr(updated, -6), updated_by FROM item"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void The_triggers_survive_a_join_tables_change_of_key(Engine engine)
    {
        static void Model(ModelBuilder model) => JoinTableTests.Through<JoinTableTests.Tagging>(model);
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.All & ~Convention.JoinTables, Model, Triggers));

        using var after = db.MigrateTo(db.Styled(Model, Triggers));
        db.Execute(
            "INSERT INTO post DEFAULT VALUES; INSERT INTO tag DEFAULT VALUES; INSERT INTO tagging (post_id, tag_id, "
                + "weight) VALUES (1, 1, 0)"
        );

        Assert.Equal(["1"], db.Query("SELECT count(updated) FROM tagging"));

        db.Execute("UPDATE tagging SET updated_by = 'job'");
        Assert.Equal(["job"], db.Query("SELECT updated_by FROM tagging"));
    }

    [Theory]
    [InlineData("SqlServer")]
    [InlineData("MariaDb")]
    [InlineData("InMemory")]
    public void On_another_provider_the_option_fails_at_once(string provider)
    {
        var source = new Offline(provider);

        Assert.Contains(
            "'Audit.Triggers' works on SQLite and PostgreSQL",
            Assert.Throws<InvalidOperationException>(() => source.Options(Triggers)).Message
        );
        Assert.Contains(
            "'Audit.Triggers'",
            Assert
                .Throws<InvalidOperationException>(() =>
                    new TestContext(
                        source.UseProvider(new DbContextOptionsBuilder().UseKeyConventions(Triggers)).Options,
                        Items
                    ).Model
                )
                .Message
        );
    }
}
