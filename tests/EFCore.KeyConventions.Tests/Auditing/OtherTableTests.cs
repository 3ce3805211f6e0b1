using System.ComponentModel.DataAnnotations;

namespace EFCore.KeyConventions.Tests;

/// <summary>A change in one table stamps a row in another, and its save is otherwise EF's.</summary>
public class OtherTableTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine("derived", "split", "owned")]
    public void The_stamp_checks_no_token_of_the_apps_and_counts_as_no_row(Engine engine, string mapping)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model => Model(model, mapping), Audited());
        var cat = context.Add(new Cat { Toys = [new Toy()] }).Entity;
        context.SaveChanges();
        db.Execute("UPDATE pet SET token = 7");
        User = "bo";

        _ = mapping == "owned" ? cat.Toys[0].Size++ : cat.Lives++;

        Assert.Equal(1, context.SaveChanges());
        Assert.Equal(["7|bo"], db.Query("SELECT token, updated_by FROM pet"));
        (cat.Age, cat.Lives) = (2, 9);
        Assert.Throws<DbUpdateConcurrencyException>(() => context.SaveChanges());
    }

    [SkippableFact]
    public void It_checks_a_row_version_since_it_changes_that()
    {
        static void Versioned(ModelBuilder model)
        {
            Model(model, "owned");
            model.Entity<Cat>().Property<uint>("Row").IsRowVersion();
        }
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(Versioned, Audited());
        var cat = context.Add(new Cat { Toys = [new Toy()] }).Entity;
        context.SaveChanges();

        cat.Toys[0].Size++;
        Assert.Equal(1, context.SaveChanges());
        db.Execute("UPDATE pet SET age = 7");
        cat.Toys[0].Size++;

        Assert.Throws<DbUpdateConcurrencyException>(() => context.SaveChanges());
    }

    private static void Model(ModelBuilder model, string mapping)
    {
        var cat = model.Entity<Cat>().ToTable(mapping == "derived" ? "cat" : "pet");
        cat.OwnsMany(one => one.Toys).HasKey(toy => toy.Id);
        if (mapping == "derived")
        {
            model.Entity<Pet>().ToTable("pet");
        }
        else if (mapping == "split")
        {
            cat.SplitToTable("cat", table => table.Property(one => one.Lives));
        }
    }

    public class Pet
    {
        public int Id { get; set; }
        public int Age { get; set; }

        [ConcurrencyCheck]
        public int Token { get; set; }
    }

    public class Cat : Pet
    {
        public int Lives { get; set; }
        public List<Toy> Toys { get; set; }
    }

    public class Toy
    {
        public int Id { get; set; }
        public int Size { get; set; }
    }
}
