using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// EF sees no change when a class moves, so the next migration meets it under a name that no snapshot has.
/// </summary>
public class MovedClassTests
{
    private static readonly Dictionary<string, Action<StyleBuilder>> Styles = new()
    {
        ["none"] = style => style.NoConventions(),
        ["casing"] = style => style.Only(Convention.Casing),
        ["all"] = _ => { },
        ["plural"] = style => style.TableNames(TableNumber.Plural).Case(NameCase.Lower),
        ["stem"] = style => style.Stem<Old.Customer>("patron").Stem<Moved.Customer>("patron").Stem<Buyer>("patron"),
        ["preset"] = style => style.FromNamingConventions(NameCase.Snake),
        ["plurals"] = style => style.FromNamingConventions(NameCase.Snake).TableNames(TableNumber.Plural),
    };

    [SkippableTheory]
    [OnEveryEngine("none all", "casing all", "all plural", "all stem", "stem all", "preset plurals", "all none")]
    public void A_moved_class_keeps_its_rows_with_its_owned_and_join_tables(Engine engine, string styles) =>
        AssertKept<Moved.Customer>(engine, styles);

    [SkippableTheory]
    [OnEveryEngine("none all", "all plural", "casing stem", "stem plural")]
    public void A_renamed_class_keeps_its_rows_with_its_owned_and_join_tables(Engine engine, string styles) =>
        AssertKept<Buyer>(engine, styles);

    [SkippableTheory]
    [OnEveryEngine]
    public void Renamed_properties_keep_their_columns_even_where_one_takes_the_name_of_another(Engine engine)
    {
        static Action<ModelBuilder> Model(string first, string second) =>
            model =>
            {
                var table = model.Bag("Items", first, second);
                table.Property(first).HasColumnName("Width");
                table.Property(second).HasColumnName("Depth");
            };
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Plain(Model("A", "B")));
        db.Execute("""INSERT INTO "Items" ("Width", "Depth") VALUES (1, 2)""");
        using var after = db.Styled(Model("B", "C"), style => style.OverrideExplicitNames());

        db.MigrateTo(after);

        Assert.Equal(["1|2"], db.Query("SELECT width, depth FROM item"));
    }

    [Fact]
    public void Renamed_classes_keep_their_tables_even_where_one_takes_the_name_of_another()
    {
        static Action<ModelBuilder> Model(string first, string second) =>
            model => _ = (model.Bag(first).ToTable("Cats"), model.Bag(second).ToTable("Dogs"));
        using var db = new TestDatabase();
        using var before = db.MigrateTo(db.Plain(Model("A", "B")));
        db.Execute("INSERT INTO Cats VALUES (1); INSERT INTO Dogs VALUES (2)");
        using var after = db.Styled(Model("B", "C"), style => style.OverrideExplicitNames());

        db.MigrateTo(after);

        Assert.Equal(["1|2"], db.Query("SELECT cat_id, dog_id FROM cat, dog"));
    }

    [Fact]
    public void A_removed_class_gives_its_rows_to_no_new_class_of_the_same_shape()
    {
        static Action<ModelBuilder> Model(string entity, string link) =>
            model =>
            {
                _ = (model.Bag(entity, "Rank"), model.Bag("Users"), model.Bag("Items"));
                model.Bag(link).References("Users", "UserId").References("Items", "ItemId");
            };
        var source = new Offline();

        var operations = source.Plain(Model("Colours", "Wishes")).OperationsTo(source.Styled(Model("Sizes", "Bans")));

        Assert.Equal(["Colours", "Wishes"], operations.OfType<DropTableOperation>().Select(drop => drop.Name).Order());
    }

    private static void AssertKept<TNew>(Engine engine, string styles)
        where TNew : Party, new()
    {
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(Shop<Old.Customer>, Styles[styles.Split(' ')[0]]));
        var friend = new Old.Customer { FullName = "Bo", Tags = [new() { Text = "new" }] };
        before.Add(new Old.Customer { FullName = "Ann", Notes = [new() { Id = 1, Text = "pays late" }] });
        before.SaveChanges();
        before.Add(friend);
        before.SaveChanges();
        using var after = db.Styled(Shop<TNew>, Styles[styles.Split(' ')[1]]);

        db.MigrateTo(after);
        Assert.Equal(["Ann pays late ", "Bo  new"], Read<TNew>(after));
        db.MigrateTo(before);
        Assert.Equal(["Ann pays late ", "Bo  new"], Read<Old.Customer>(before));
    }

    private static IEnumerable<string> Read<T>(DbContext shop)
        where T : Party =>
        shop.Set<T>()
            .AsNoTracking()
            .Include(customer => customer.Tags)
            .OrderBy(customer => customer.Id)
            .AsEnumerable()
            .Select(one => $"{one.FullName} {one.Notes.SingleOrDefault()?.Text} {one.Tags.SingleOrDefault()?.Text}");

    // The table has the name that a DbSet would give it.
    private static void Shop<T>(ModelBuilder model)
        where T : Party
    {
        var customer = model.Entity<T>();
        ((IConventionEntityType)customer.Metadata).SetTableName("Customers");
        customer.OwnsMany(one => one.Notes).Property(note => note.Id).ValueGeneratedNever();
        customer.HasMany(one => one.Tags).WithMany();
    }

    public abstract class Party
    {
        public int Id { get; set; }
        public string FullName { get; set; }
        public List<Remark> Notes { get; set; } = [];
        public List<JoinTableTests.Tag> Tags { get; set; } = [];
    }

    public class Remark
    {
        public int Id { get; set; }
        public string Text { get; set; }
    }

    public class Buyer : Party;

    public static class Old
    {
        public class Customer : Party;
    }

    public static class Moved
    {
        public class Customer : Party;
    }
}
