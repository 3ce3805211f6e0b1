using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Tests;

public class ConstraintRenameTests
{
    private static readonly Action<StyleBuilder> Overriding = style => style.OverrideExplicitNames();

    [SkippableFact]
    public void Twins_each_get_their_own_new_name_and_a_descending_index_stays_in_place()
    {
        const string Names = """
            SELECT conname, oid FROM pg_constraint WHERE connamespace = 'public'::regnamespace
            UNION SELECT relname, oid FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 2
            """;
        static void Model(ModelBuilder model)
        {
            var item = model.Bag("item", "UnitPrice", "Stock");
            foreach (var name in (string[])["AB", "AaZ", "a_c"])
            {
                item.ToTable(table => table.HasCheckConstraint("Check" + name, "\"UnitPrice\" > 0"));
                item.HasIndex(["UnitPrice", "Stock"], name).IsDescending(true, false).HasFilter("\"Stock\" > 0");
            }
        }

        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        var before = db.Query(Names).ConvertAll(Words.Fold);

        using var cased = db.MigrateTo(db.With(Convention.Casing, Model, Overriding));

        Assert.Equal(before, db.Query(Names).ConvertAll(Words.Fold));
        Assert.Equal(
            ["a_c", "aa_z", "ab", "check_aa_z", "check_ab", "checka_c", "pk_item"],
            db.Schema.ConstraintNames("item")
        );
    }

    [Fact]
    public void Of_two_twins_the_one_that_keeps_its_name_stays_and_the_other_goes()
    {
        static Action<ModelBuilder> Model(params string[] checks) =>
            model =>
                Array.ForEach(
                    checks,
                    name => model.Bag("t", "A").ToTable(table => table.HasCheckConstraint(name, "\"A\" > 0"))
                );
        var source = new Offline("PostgreSql");
        var (both, one) = (source.Plain(Model("OK", "o_k")), source.With(Convention.Casing, Model("o_k")));

        Assert.Equal(["DropCheckConstraint OK", "RenameColumn A", "RenameColumn Id"], both.StepsTo(one));
        Assert.Equal(["RenameColumn a", "RenameColumn id", "AddCheckConstraint OK"], one.StepsTo(both));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Two_circles_of_names_in_one_table_do_not_get_in_each_others_way(Engine engine)
    {
        static Action<ModelBuilder> Model(string names) =>
            model =>
            {
                var table = model.Bag("t");
                foreach (var (property, name) in "ABCDE".Zip(names))
                {
                    table.IndexerProperty<int>($"{property}").HasColumnName($"{name}");
                    table.HasIndex($"{property}").HasDatabaseName($"ix_{name}");
                }
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("vwxyz")));
        db.Execute("INSERT INTO t (v, w, x, y, z) VALUES (1, 2, 3, 4, 5)");

        using var after = db.MigrateTo(db.With(Convention.None, Model("wvyzx")));

        Assert.Equal(["1|2|3|4|5"], db.Query("SELECT w, v, y, z, x FROM t"));
        Assert.Equal(["index(v)", "index(w)", "index(x)", "index(y)", "index(z)"], db.Schema.Indexes("t"));
        Assert.Contains("ix_w index w", db.Schema.ToString());
    }

    [SkippableFact]
    public void Tables_can_swap_their_names_and_their_schemas_at_once()
    {
        static Action<ModelBuilder> Model(string one, string other) =>
            model => _ = (model.Bag("First").ToTable(one, one), model.Bag("Second").ToTable(other, other));
        using var db = new TestDatabase(Engine.PostgreSql);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        db.Execute("INSERT INTO x.x VALUES (1); INSERT INTO y.y VALUES (2)");

        using var after = db.MigrateTo(db.With(Convention.None, Model("y", "x")));

        Assert.Equal(["1|2"], db.Query("SELECT * FROM y.y, x.x"));
    }

    [Theory]
    [InlineData("PostgreSql", "RenameTable Post")]
    [InlineData("SqlServer", "RenameTable Post")]
    [InlineData("Sqlite", "RenameTable Post, RenameTable __renaming_1")]
    [InlineData("MySql", "RenameTable Post, RenameTable __renaming_1")]
    public void A_change_of_case_goes_through_a_temporary_name_only_where_it_must(string provider, string steps)
    {
        static void Model(ModelBuilder model) => model.Bag("Post");
        var source = new Offline(provider);

        Assert.Equal(steps.Split(", "), source.Plain(Model).StepsTo(source.With(Convention.TableNames, Model)));
    }

    // On MySQL, two tables cannot have checks of one name, so EF cannot create this model there.
    [SkippableTheory]
    [OnSqliteAndPostgreSql(false, true)]
    [InlineData(Engine.MariaDb, false)]
    [InlineData(Engine.MariaDb, true)]
    public void Checks_and_indexes_that_a_TPC_root_gives_to_each_table_follow_in_each(Engine engine, bool overridden)
    {
        var q = engine.IsMySqlFamily() ? '`' : '"';
        void Model(ModelBuilder model)
        {
            foreach (var type in (Type[])[typeof(Kitchen.Appliance), typeof(Kitchen.Tool)])
            {
                var root = model.Entity(type).UseTpcMappingStrategy();

                // EF cannot read the snapshot that it writes for a check on an abstract root.
                if (!type.IsAbstract)
                {
                    root.ToTable(table => table.HasCheckConstraint("CK_" + type.Name, $"{q}PowerWatts{q} > 0"));
                }
                root.Property("Id").ValueGeneratedNever();
                root.HasIndex(root.Property<int>("PowerWatts").Metadata.Name);
                root.HasOne(model.Bag("Makers").Metadata.Name, null).WithMany();
            }

            _ = (model.Entity<Kitchen.Oven>(), model.Entity<Kitchen.Fridge>(), model.Entity<Kitchen.Knife>());
        }

        using var db = new TestDatabase(engine);
        using var fresh = new TestDatabase(engine);
        Action<StyleBuilder> style = builder => _ = overridden ? builder.OverrideExplicitNames() : builder;
        // EF's differ fails on a check of several tables that stays the same, and Migrate() looks for pending changes.
        using var plain = db.MigrateTo(db.Plain(Model), Way.Script);

        db.MigrateTo(db.Styled(Model, style), Way.Script);

        fresh.Create(Model, style).Dispose();
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
    }
}
