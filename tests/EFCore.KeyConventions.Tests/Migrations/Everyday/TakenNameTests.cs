namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>A table, a class or a property takes the name that another had.</summary>
public class TakenNameTests
{
    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void A_table_has_its_foreign_key_after_it_takes_the_name_of_a_dropped_one(Engine engine, bool backwards)
    {
        static void Both(ModelBuilder model) =>
            _ = (
                model.Bag("Farm"),
                model.Bag("Field").References("Farm", "FarmId"),
                model.Bag("NewField").References("Farm", "FarmId")
            );
        static void One(ModelBuilder model) =>
            _ = (model.Bag("Farm"), model.Bag("NewField").References("Farm", "FarmId").ToTable("field"));
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(backwards ? One : Both));
        var schema = db.Schema.ToString();
        db.Execute($"INSERT INTO {(backwards ? "field (field_id)" : "new_field (new_field_id)")} VALUES (7)");

        using var after = db.MigrateTo(db.Styled(backwards ? Both : One));

        Assert.All(
            db.Schema.Tables.Except(["farm"]),
            table => Assert.Equal(["farm_id -> farm(farm_id)"], db.Schema.ForeignKeys(table))
        );
        Assert.Equal(7, after.Set<Dictionary<string, object>>("NewField").Single()["Id"]);
        db.MigrateTo(before);
        Assert.Equal(schema, db.Schema.ToString());
    }

    // EF takes the last by name. That is "Image", but would be "ip_address".
    [SkippableTheory]
    [OnEveryEngine]
    public void Of_two_new_properties_the_same_one_takes_a_renamed_column_as_without_the_style(Engine engine)
    {
        static Action<ModelBuilder> Model(params string[] properties) =>
            model => Array.ForEach(properties, name => model.Bag("Host").IndexerProperty<int?>(name));
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(Model("Address")));
        db.Execute("INSERT INTO host (address) VALUES (7)");

        using var after = db.MigrateTo(db.Styled(Model("IPAddress", "Image")));

        Assert.Equal(["7"], db.Query("SELECT image FROM host WHERE ip_address IS NULL"));
    }

    [SkippableTheory]
    [OnEveryEngine(Way.Migrate, Way.Script)]
    public void Two_tables_move_up_when_the_first_of_three_is_dropped(Engine engine, Way way)
    {
        static Action<ModelBuilder> Model(params string[] classes) =>
            model =>
            {
                foreach (var (i, name) in classes.Index())
                {
                    model.Bag(name).ToTable($"t{i}");
                }
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.Casing, Model("A", "B", "C")));
        db.Execute("INSERT INTO t0 VALUES (1); INSERT INTO t1 VALUES (2); INSERT INTO t2 VALUES (3)");

        using var after = db.MigrateTo(db.With(Convention.Casing, Model("B", "C")), way);

        Assert.Equal(["t0", "t1"], db.Schema.Tables);
        Assert.Equal(["2|3"], db.Query("SELECT * FROM t0, t1"));
    }

    [Fact]
    public void A_class_that_takes_the_name_of_a_deleted_one_is_known_by_its_table_and_its_properties()
    {
        using var db = new TestDatabase();
        using var before = db.MigrateTo(
            db.Styled(model => _ = (model.Bag("Field", "Acres"), model.Bag("NewField", "Hectares")))
        );
        db.Execute("INSERT INTO field (acres) VALUES (1); INSERT INTO new_field (hectares) VALUES (2)");

        using var after = db.MigrateTo(db.Styled(model => model.Bag("Field", "Hectares").ToTable("new_field")));

        Assert.Equal(["2"], db.Query("SELECT hectares FROM new_field"));
    }

    [Fact]
    public void A_property_that_takes_the_name_of_a_deleted_one_is_known_by_its_column_and_its_type()
    {
        using var db = new TestDatabase();
        using var before = db.MigrateTo(
            db.Styled(model => model.Bag("Field", "Size").IndexerProperty<string>("NewSize"))
        );
        db.Execute("INSERT INTO field (size, new_size) VALUES (1, 'large')");

        using var after = db.MigrateTo(
            db.Styled(model => model.Bag("Field").IndexerProperty<string>("Size").HasColumnName("new_size"))
        );

        Assert.Equal(["large"], db.Query("SELECT new_size FROM field"));
    }

    [Fact]
    public void A_foreign_key_that_keeps_its_column_keeps_its_values_when_a_new_one_gets_its_old_principal()
    {
        static Action<ModelBuilder> Model(bool changed) =>
            model =>
            {
                _ = (model.Bag("Farm"), model.Bag("Estate"));
                var (principal, property) = changed ? ("Estate", "EstateId") : ("Farm", "FarmId");
                var field = model.Bag("Field").References(principal, property);
                field.Property(property).HasColumnName("holder");
                _ = changed ? field.References("Farm", "TenantId") : null;
            };
        using var db = new TestDatabase();
        using var before = db.MigrateTo(db.Styled(Model(changed: false)));
        db.Execute(
            "INSERT INTO farm (farm_id) VALUES (7); INSERT INTO estate (estate_id) VALUES (7); INSERT INTO field (holder) VALUES (7)"
        );

        using var after = db.MigrateTo(db.Styled(Model(changed: true)));

        Assert.Equal(["7|"], db.Query("SELECT holder, tenant_id FROM field"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Foreign_keys_follow_a_key_that_takes_the_name_of_a_dropped_column(Engine engine)
    {
        static void Model(ModelBuilder model) =>
            _ = (model.Bag("Farm").References("Farm", "OwnerId"), model.Bag("Field").References("Farm", "OwnerId"));
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(
            db.With(Convention.Casing, Model + (Action<ModelBuilder>)(model => model.Bag("Farm", "FarmId")))
        );
        db.Execute("INSERT INTO farm (id, farm_id, owner_id) VALUES (1, 9, 1)");

        using var after = db.MigrateTo(db.Styled(Model));

        Assert.Equal(["owner_id -> farm(farm_id)"], db.Schema.ForeignKeys("field"));
        Assert.Equal(["1|1"], db.Query("SELECT farm_id, owner_id FROM farm"));
    }
}
