using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

public partial class ExecuteUpdateTests : AuditTest
{
    public interface INamed
    {
        string? Name { get; set; }
    }

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public async Task Each_execution_stamps_with_its_own_user_and_time(Engine engine, bool async)
    {
        using var db = new TestDatabase(engine);
        using var context = WithNote(db);

        foreach (
            var (user, time) in new[] { ("bo", Tuesday), (null, Tuesday.AddDays(1)), ("cy'); --", Tuesday.AddDays(2)) }
        )
        {
            (User, Clock.Now) = (user, time);
            var notes = context.Set<Note>().Where(note => note.Id > 0);
            _ = async
                ? await notes.ExecuteUpdateAsync(set => set.SetProperty(note => note.Text, "b"))
                : notes.ExecuteUpdate(set => set.SetProperty(note => note.Text, "b"));

            Assert.Equal(Inserted with { Updated = time, UpdatedBy = user }, Stored<Note>(context));
        }
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void What_the_caller_sets_is_kept(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = WithNote(db);

        context
            .Set<Note>()
            .ExecuteUpdate(set => set.SetProperty(note => EF.Property<string>(note, "UpdatedBy"), "job"));
        Assert.Equal(Edited with { UpdatedBy = "job" }, Stored<Note>(context));

        context.Set<Note>().ExecuteUpdate(set => set.SetProperty(note => EF.Functions.Updated(note), Monday));
        Assert.Equal(Edited with { Updated = Monday }, Stored<Note>(context));
    }

    [SkippableTheory]
    [OnEveryEngine(
        "projected",
        "limited",
        "joined",
        "interface",
        "complex",
        "owned",
        "derived",
        "limited owned",
        "limited projected",
        "selected owned"
    )]
    public void The_row_is_found_however_the_update_reaches_it(Engine engine, string way)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
                _ = (
                    model.Entity<Shelf>().OwnsOne(shelf => shelf.Place).Ignore(place => place.Point),
                    model.Entity<Shelf>().ComplexProperty(shelf => shelf.Size),
                    model.Entity<TopShelf>()
                ),
            Audited()
        );
        context.Add(new TopShelf { Place = new() { City = "Bath" } });
        context.SaveChanges();
        (User, Clock.Now) = ("bo", Tuesday);
        var shelves = context.Set<Shelf>();

        var count = way switch
        {
            "projected" => shelves
                .Select(shelf => new { Shelf = shelf, Next = shelf.Id + 1 })
                .ExecuteUpdate(set => set.SetProperty(row => row.Shelf.Name, row => "n" + row.Next)),
            "limited" => shelves
                .OrderBy(shelf => shelf.Id)
                .Take(1)
                .ExecuteUpdate(set => set.SetProperty(shelf => shelf.Name, "b")),
            "limited owned" => shelves
                .OrderBy(shelf => shelf.Id)
                .Take(1)
                .ExecuteUpdate(set => set.SetProperty(shelf => shelf.Place.City, "York")),
            "limited projected" => shelves
                .Select(shelf => new { Shelf = shelf, shelf.Id })
                .OrderBy(row => row.Id)
                .Take(1)
                .ExecuteUpdate(set => set.SetProperty(row => row.Shelf.Name, "b")),
            "selected owned" => shelves
                .Select(shelf => shelf.Place)
                .ExecuteUpdate(set => set.SetProperty(place => place.City, "York")),
            "joined" => shelves
                .Join(shelves, left => left.Id, right => right.Id, (left, right) => new { left, right })
                .ExecuteUpdate(set => set.SetProperty(row => row.left.Name, row => row.right.Name)),
            "interface" => Rename(shelves),
            "complex" => shelves.ExecuteUpdate(set => set.SetProperty(shelf => shelf.Size.Width, 2)),
            "owned" => shelves.ExecuteUpdate(set => set.SetProperty(shelf => shelf.Place.City, "York")),
            _ => shelves.OfType<TopShelf>().ExecuteUpdate(set => set.SetProperty(shelf => shelf.Height, 2)),
        };

        Assert.Equal((1, Edited), (count, Stored<Shelf>(context)));

        static int Rename<T>(IQueryable<T> rows)
            where T : INamed => rows.ExecuteUpdate(set => set.SetProperty(row => row.Name, "b"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Entities_that_share_a_class_and_TPC_leaves_are_stamped(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
                _ = (
                    model.Bag("Other", "N"),
                    model.Bag("Counter", "N"),
                    model.Entity<Kitchen.Appliance>().UseTpcMappingStrategy(),
                    model.Entity<Kitchen.Oven>()
                ),
            Audited()
        );
        var counters = context.Set<Dictionary<string, object>>("Counter");
        _ = (counters.Add(new() { ["N"] = 1 }), context.Add(new Kitchen.Oven()), context.SaveChanges(), User = "bo");

        counters.ExecuteUpdate(set => set.SetProperty(counter => EF.Property<int>(counter, "N"), 2));
        context.Set<Kitchen.Oven>().ExecuteUpdate(set => set.SetProperty(oven => oven.MaxHeat, 2));

        Assert.Equal(["bo"], counters.Select(counter => EF.Functions.UpdatedBy(counter)));
        Assert.Equal(
            ["ann|bo", "ann|bo"],
            db.Query("SELECT created_by, updated_by FROM counter UNION ALL SELECT created_by, updated_by FROM oven")
        );
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_update_of_a_derived_TPT_table_runs_with_a_warning(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = WithNote(db);

        context.Set<Memo>().ExecuteUpdate(set => set.SetProperty(memo => memo.Urgency, 3));

        Assert.Equal(["3"], db.Query("SELECT urgency FROM memo"));
        Assert.Equal(Inserted, Stored<Note>(context));
        Assert.Contains(
            "The ExecuteUpdate of 'memo' sets no audit columns",
            db.WarningFor(KeyConventionsEventId.UpdateNotStamped)
        );
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_update_through_a_dependent_in_the_same_table_stamps_it_and_one_of_an_owned_table_warns(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
            {
                MappingShapeTests.Splitting(model);
                model
                    .Entity<Shelf>()
                    .Ignore(shelf => shelf.Size)
                    .OwnsOne(shelf => shelf.Place)
                    .Ignore(place => place.Point)
                    .ToTable("place");
            },
            Audited()
        );
        context.Add(new MappingShapeTests.Order { Details = new() { GiftNote = "a" } });
        context.SaveChanges();
        (User, Clock.Now) = ("bo", Tuesday);

        context
            .Set<MappingShapeTests.OrderDetails>()
            .ExecuteUpdate(set => set.SetProperty(details => details.GiftNote, "b"));
        // MySQL takes no LIMIT in an update with a join.
        var places = context.Set<Shelf>().Where(shelf => shelf.Place != null).Select(shelf => shelf.Place);
        (engine == Engine.MySql ? places : places.Take(1)).ExecuteUpdate(set => set.SetProperty(place => place.City, "York"));

        Assert.Equal(Edited, Stored<MappingShapeTests.Order>(context));
        Assert.Contains("'place'", db.WarningFor(KeyConventionsEventId.UpdateNotStamped));
    }

    public class Shelves(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Item> Items { get; set; }
    }

    public class Shelf : INamed
    {
        public int Id { get; set; }
        public string? Name { get; set; }
        public Place Place { get; set; }
        public Size Size { get; set; } = new();
    }

    public class TopShelf : Shelf
    {
        public int Height { get; set; }
    }
}
