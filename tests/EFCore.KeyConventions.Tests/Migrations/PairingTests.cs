using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

/// <summary>Where a name passes from one thing to another, values stay with the thing.</summary>
public class PairingTests
{
    [SkippableTheory]
    [OnEveryProvider]
    public void Tables_of_one_shape_can_swap_their_names_while_another_is_renamed(Engine engine)
    {
        static Action<ModelBuilder> Model(string one, string other) =>
            model =>
                _ = (
                    model.Bag("First").ToTable(one),
                    model.Bag("Second").ToTable(other),
                    model.Bag("Third").ToTable(one + one)
                );
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        db.Execute("INSERT INTO x VALUES (1); INSERT INTO y VALUES (2); INSERT INTO xx VALUES (3)");

        using var after = db.MigrateTo(db.With(Convention.None, Model("y", "x")));

        Assert.Equal(["1|2|3"], db.Query("SELECT * FROM y, x, yy"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Two_columns_can_swap_their_names_while_the_others_keep_theirs(Engine engine)
    {
        static Action<ModelBuilder> Model(string one, string other) =>
            model =>
            {
                var table = model.Bag("t", "A", "B");
                _ = (table.Property("A").HasColumnName(one), table.Property("B").HasColumnName(other));
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        db.Execute("INSERT INTO t (x, y) VALUES (1, 2)");

        using var after = db.MigrateTo(db.With(Convention.None, Model("y", "x")));

        Assert.Equal(["1|2"], db.Query("SELECT y, x FROM t"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Json_columns_can_swap_their_names(Engine engine)
    {
        static Action<ModelBuilder> Model(string one, string other) =>
            model =>
            {
                var parcel = model.Entity<MappingShapeTests.Parcel>().Ignore(p => p.PastStops);
                _ = (parcel.OwnsOne(p => p.SentFrom).ToJson(one), parcel.OwnsOne(p => p.SentTo).ToJson("z"));
                parcel.ComplexProperty(p => p.OuterSize).ToJson(other);
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        before.Add(
            new MappingShapeTests.Parcel
            {
                SentFrom = new() { PostCode = "A" },
                SentTo = new() { PostCode = "B" },
                OuterSize = new() { WidthCm = 3 },
            }
        );
        before.SaveChanges();

        using var after = db.MigrateTo(db.With(Convention.None, Model("y", "x")));

        var parcel = after.Set<MappingShapeTests.Parcel>().Single();
        Assert.Equal(("A", "B", 3), (parcel.SentFrom.PostCode, parcel.SentTo.PostCode, parcel.OuterSize.WidthCm));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql(false, true)]
    public void The_parts_of_a_split_entity_can_swap_their_names_or_take_new_ones(Engine engine, bool swap)
    {
        static Action<ModelBuilder> Model(string main, string part) =>
            model =>
                model
                    .Entity<MappingShapeTests.Customer>()
                    .ToTable(main)
                    .SplitToTable(part, table => table.Property(customer => customer.PhoneNumber));
        var (main, part) = swap ? ("y", "x") : ("z", "a");
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        before.Add(new MappingShapeTests.Customer { FullName = "Ann", PhoneNumber = "1" });
        before.SaveChanges();
        using var after = db.With(Convention.None, Model(main, part));

        Assert.Contains(new NameChange("y", null, part, null), before.CompareNames(after).Names);
        Assert.Equal(
            ["Ann 1"],
            db.MigrateTo(after)
                .Set<MappingShapeTests.Customer>()
                .Select(customer => customer.FullName + " " + customer.PhoneNumber)
        );
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void A_value_stays_with_its_property_when_a_column_takes_the_name_that_another_had(Engine engine)
    {
        static void Model(ModelBuilder model) =>
            model.Bag("Node").References("Node", "NodeId").HasData(new { Id = 1 }, new { Id = 2, NodeId = 1 });
        using var db = new TestDatabase(engine);
        using var cased = db.MigrateTo(db.With(Convention.Casing, Model));
        using var keyed = db.With(Convention.Casing | Convention.KeyNames, Model);

        Assert.DoesNotContain(cased.OperationsTo(keyed), operation =>
            operation is InsertDataOperation or UpdateDataOperation or DeleteDataOperation
        );
        db.MigrateTo(keyed);
        Assert.Equal(["1|", "2|1"], db.Query("SELECT node_id, parent_node_id FROM node ORDER BY 1"));
        db.MigrateTo(cased);
        Assert.Equal(["1|", "2|1"], db.Query("SELECT id, node_id FROM node ORDER BY 1"));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void Tables_columns_and_indexes_can_swap_their_names(Engine engine)
    {
        static Action<ModelBuilder> Model(string one, string other) =>
            model =>
            {
                var first = model.Bag("First", "A", "B").ToTable(one);
                _ = (first.Property<int>("A").HasColumnName(one), first.Property<int>("B").HasColumnName(other));
                _ = (
                    first.HasIndex("A").HasDatabaseName("ix_" + one),
                    first.HasIndex("B").HasDatabaseName("ix_" + other)
                );
                model.Bag("Second").ToTable(other);
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.With(Convention.None, Model("x", "y")));
        db.Execute("INSERT INTO x (x, y) VALUES (1, 2)");

        using var after = db.MigrateTo(db.With(Convention.None, Model("y", "x")));

        Assert.Equal(["1|2"], db.Query("SELECT y, x FROM y"));
        Assert.Equal(["index(x)", "index(y)"], db.Schema.Indexes("y"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Json_columns_of_one_shape_keep_their_own_documents(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(MappingShapeTests.Documents));
        plain.Add(
            new MappingShapeTests.Parcel
            {
                SentFrom = new() { PostCode = "A" },
                SentTo = new() { PostCode = "B" },
                OuterSize = new() { WidthCm = 3 },
            }
        );
        plain.SaveChanges();

        using var styled = db.Styled(MappingShapeTests.Documents, style => style.OverrideExplicitNames());
        db.MigrateTo(styled);

        var parcel = styled.Set<MappingShapeTests.Parcel>().Single();
        Assert.Equal(("A", "B", 3), (parcel.SentFrom.PostCode, parcel.SentTo.PostCode, parcel.OuterSize.WidthCm));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void The_parts_of_a_split_entity_keep_their_own_rows(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(MappingShapeTests.Splitting));
        plain.Add(new MappingShapeTests.Customer { FullName = "Ann", PhoneNumber = "1" });
        plain.SaveChanges();

        using var styled = db.MigrateTo(db.Styled(MappingShapeTests.Splitting, style => style.OverrideExplicitNames()));

        Assert.Equal(
            ["Ann|1"],
            db.Query("SELECT full_name, phone_number FROM customer JOIN customer_phone USING (customer_id)")
        );
        Assert.False(Project.HasChangesBetween(styled, styled));
    }

    [Fact]
    public void A_renamed_property_that_keeps_its_column_is_not_taken_for_a_namesake_in_another_class()
    {
        static Action<ModelBuilder> Model(bool changed) =>
            model =>
            {
                model.Entity<MappingShapeTests.Animal>();
                model
                    .Entity<MappingShapeTests.Cat>()
                    .Ignore("PetName")
                    .Property<int?>(changed ? "Lives" : "Age")
                    .HasColumnName("x");
                var dog = model.Entity<MappingShapeTests.Dog>();
                _ = changed ? dog.Property<int?>("Age") : null;
            };
        var source = new Offline();

        var operations = source.Styled(Model(changed: false)).OperationsTo(source.Styled(Model(changed: true)));

        Assert.Equal("age", Assert.IsType<AddColumnOperation>(Assert.Single(operations)).Name);
    }

    [Fact]
    public void A_renamed_class_that_keeps_its_table_keeps_its_values_and_an_unrelated_one_gets_none()
    {
        var source = new Offline("PostgreSql");
        using var before = source.Plain(model =>
            _ = (
                model
                    .Bag("Old")
                    .ToTable("node")
                    .References("Old", "NodeId")
                    .Property<int?>("NodeId")
                    .HasColumnName("node_id"),
                model.Bag("Gone")
            )
        );
        using var after = source.With(Convention.KeyNames, model =>
            _ = (model.Bag("New").ToTable("node").References("New", "NodeId"), model.Bag("Fresh"))
        );

        var operations = before.OperationsTo(after);

        Assert.Equal(
            ["node_id parent_node_id", "Id node_id"],
            operations.OfType<RenameColumnOperation>().Select(rename => $"{rename.Name} {rename.NewName}")
        );
        Assert.Equal("Gone", operations.OfType<DropTableOperation>().Single().Name);
    }
}
