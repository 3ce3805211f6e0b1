namespace EFCore.KeyConventions.Tests;

public partial class MappingShapeTests
{
    private static readonly string[] Audit = ["created", "created_by", "updated", "updated_by"];

    [SkippableTheory]
    [OnEveryEngine]
    public void Hierarchies_and_owned_types_have_the_roots_key_and_one_set_of_audit_columns(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(new Kitchen(db.Options())).Fill();
        var schema = db.Schema;

        Assert.Equal(
            [
                "chef",
                "chef_friend",
                "cuisine",
                "fridge",
                "ingredient",
                "ingredient_recipe",
                "knife",
                "label",
                "oven",
                "recipe",
                "recipe_label",
                "stage",
                "tool",
            ],
            schema.Tables
        );
        Assert.Equal(
            ["boss_id", "chef_id", "discriminator", "full_name", "home_city", "home_street", "speciality"],
            schema.Columns("chef").Except(Audit)
        );
        Assert.Equal(
            ["author_id", "cuisine_code", "minutes", "per_serving_calories", "recipe_id", "seconds", "title"],
            schema.Columns("recipe").Except(Audit)
        );
        Assert.Equal(["tool_id -> tool(tool_id)"], schema.ForeignKeys("knife"));
        Assert.Equal(
            ["appliance_id", "appliance_id", "recipe_id, stage_id"],
            new[] { "oven", "fridge", "stage" }.Select(schema.PrimaryKey)
        );
        Assert.Equal(
            ["chef", "cuisine", "fridge", "ingredient", "label", "oven", "recipe", "tool"],
            schema.Tables.Where(table => schema.Columns(table).Intersect(Audit).Count() == 4)
        );
        Assert.Equal(2400, context.Recipes.Single(recipe => recipe.Labels.Count == 2).Seconds);
    }

    [SkippableFact]
    public void A_key_that_spans_tables_keeps_EFs_default_name_in_each()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(new Kitchen(db.Options()));

        Assert.Equal(["PK_knife", "fk_knife_tool_tool_id"], db.Schema.ConstraintNames("knife"));
        Assert.Equal(["PK_oven"], db.Schema.ConstraintNames("oven"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql(false, true)]
    public void Split_entities_and_shared_tables_have_one_key_name(Engine engine, bool overridden)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Splitting, style => _ = overridden ? style.OverrideExplicitNames() : style);
        context.AddRange(
            new Customer { FullName = "Ann", PhoneNumber = "1" },
            new Order
            {
                Total = 5,
                Details = new OrderDetails { GiftNote = "hi" },
            }
        );
        context.SaveChanges();

        var (phones, orders) = overridden ? ("customer_phone", "order") : ("CustomerPhones", "Orders");
        Assert.Equal(
            ["Ann|1"],
            db.Query($"SELECT full_name, phone_number FROM customer JOIN \"{phones}\" USING (customer_id)")
        );
        Assert.Equal(["customer_id", "phone_number"], db.Schema.Columns(phones));
        Assert.Equal(
            ["created", "created_by", "gift_note", "order_id", "total", "updated", "updated_by"],
            db.Schema.Columns(orders)
        );
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void A_json_column_is_cased_and_the_keys_inside_it_are_not(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Documents, style => style.Without(Convention.AuditColumns));
        context.Add(
            new Parcel
            {
                SentFrom = new() { PostCode = "A" },
                SentTo = new() { PostCode = "B" },
                OuterSize = new() { WidthCm = 3 },
                PastStops = [new() { PostCode = "C" }],
            }
        );
        context.SaveChanges();

        Assert.Equal(["Stops", "outer_size", "parcel_id", "sent_from", "sent_to"], db.Schema.Columns("parcel"));
        Assert.Equal(
            ["""{"PostCode":"B"}|{"WidthCm":3}"""],
            db.Query("SELECT sent_to, outer_size FROM parcel").Select(row => row.Replace(" ", ""))
        );
        Assert.Single(
            context.Set<Parcel>().Where(parcel => parcel.SentTo.PostCode == "B" && parcel.OuterSize.WidthCm == 3)
        );
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Owned_tables_that_EF_names_after_their_owner_take_the_owners_stem(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model =>
            model.Entity<Parcel>(parcel =>
                _ = (
                    parcel.OwnsOne(p => p.SentFrom),
                    parcel.OwnsOne(p => p.SentTo),
                    parcel.OwnsMany(p => p.PastStops),
                    parcel.Ignore(p => p.OuterSize)
                )
            )
        );

        Assert.Equal("parcel_id, parcel_past_stop_id", db.Schema.PrimaryKey("parcel_past_stop"));
        Assert.Contains("sent_from_post_code", db.Schema.Columns("parcel"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Generic_entities_and_strongly_typed_keys_are_named_like_any_other(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model =>
        {
            model
                .Entity<Box<int>>()
                .Property(box => box.Id)
                .HasConversion(id => id.Value, value => new BoxId(value))
                .ValueGeneratedOnAdd();
            model.Bag("Lid").HasOne(typeof(Box<int>)).WithMany();
        });
        context.Add(new Box<int>());
        context.SaveChanges();

        Assert.Equal(["box_int_id -> box_int(box_int_id)"], db.Schema.ForeignKeys("lid"));
        Assert.Equal(["1"], db.Query("SELECT box_int_id FROM box_int"));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Columns_that_EF_tells_apart_by_their_class_keep_that_prefix(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => _ = (model.Entity<Animal>(), model.Entity<Cat>(), model.Entity<Dog>()),
            style => style.Without(Convention.AuditColumns)
        );

        Assert.Equal(["animal_id", "discriminator", "dog_pet_name", "pet_name"], db.Schema.Columns("animal"));
    }

    [Fact]
    public void A_temporal_table_takes_its_history_table_and_period_columns_along()
    {
        using var context = new Offline("SqlServer").Styled(model =>
            model.Bag("OrderLines").ToTable(table => table.IsTemporal())
        );

        var script = context.Database.GenerateCreateScript();

        Assert.Contains("CREATE TABLE [order_line]", script);
        Assert.Contains("PERIOD FOR SYSTEM_TIME([period_start], [period_end])", script);
        Assert.Contains("[order_line_history]", script);
    }

    internal static void Splitting(ModelBuilder model)
    {
        model
            .Entity<Customer>()
            .SplitToTable("CustomerPhones", table => table.Property(customer => customer.PhoneNumber));
        model
            .Entity<Order>()
            .ToTable("Orders")
            .HasOne(order => order.Details)
            .WithOne()
            .HasForeignKey<OrderDetails>(details => details.Id);
        model.Entity<OrderDetails>().ToTable("Orders");
    }

    internal static void Documents(ModelBuilder model) =>
        model.Entity<Parcel>(parcel =>
        {
            parcel.OwnsOne(p => p.SentFrom).ToJson();
            parcel.OwnsOne(p => p.SentTo).ToJson();
            parcel.OwnsMany(p => p.PastStops).ToJson("Stops");
            parcel.ComplexProperty(p => p.OuterSize).ToJson();
        });

    internal static void Sequences(ModelBuilder model)
    {
        model.HasDefaultSchema("Zoo").HasSequence<int>("Tickets").StartsAt(100);
        _ = (model.Entity<Animal>().UseTpcMappingStrategy(), model.Entity<Cat>(), model.Entity<Dog>());
        model
            .Entity<Order>()
            .Ignore(order => order.Details)
            .Property(order => order.Total)
            .HasDefaultValueSql("""nextval('"Zoo"."Tickets"')""");
        NpgsqlPropertyBuilderExtensions.UseHiLo(model.Entity<Customer>().Property(customer => customer.Id));
    }

    public class Customer
    {
        public int Id { get; set; }
        public string? FullName { get; set; }
        public string? PhoneNumber { get; set; }
    }

    public class Order
    {
        public int Id { get; set; }
        public int Total { get; set; }
        public OrderDetails Details { get; set; }
    }

    public class OrderDetails
    {
        public int Id { get; set; }
        public string GiftNote { get; set; }
    }

    public class Parcel
    {
        public int Id { get; set; }
        public Place SentFrom { get; set; }
        public Place SentTo { get; set; }
        public Size OuterSize { get; set; }
        public List<Place> PastStops { get; set; } = [];
    }

    public class Place
    {
        public string PostCode { get; set; }
    }

    public class Size
    {
        public int WidthCm { get; set; }
    }

    public readonly record struct BoxId(int Value);

    public class Box<T>
    {
        public BoxId Id { get; set; }
        public T Content { get; set; }
    }

    public abstract class Animal
    {
        public int Id { get; set; }
    }

    public class Cat : Animal
    {
        public string? PetName { get; set; }
    }

    public class Dog : Animal
    {
        public string? PetName { get; set; }
    }
}
