using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

public class UserIdTests : AuditTest
{
    private static readonly Guid Ann = Guid.NewGuid();
    private static readonly Guid Bo = Guid.NewGuid();

    private int? _userId = 1;

    private Action<StyleBuilder> ById => style => style.Audit(audit => audit.UserId(_ => _userId));

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void Guids_numbers_and_converted_ids_are_stamped_on_every_write_and_read_in_queries(
        Engine engine,
        bool declared
    )
    {
        AssertStamped(engine, declared, Ann, Bo);
        AssertStamped(engine, declared, 7L, 8L);
        AssertStamped(engine, declared, new MemberId(7), new MemberId(8));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Foreign_keys_to_the_user_table_are_stamped_and_their_navigations_follow(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Documents, ById);
        var (ann, bo, document) = (new Person { Id = 1 }, new Person { Id = 2 }, new Document());
        context.AddRange(document, ann, bo);
        context.SaveChanges();

        (_userId, document.Title) = (2, "a");
        context.SaveChanges();
        Assert.Equal(["1|2"], db.Query("SELECT created_by_id, updated_by FROM document"));
        Assert.Equal((ann, bo), (document.CreatedBy, document.Editor));

        (_userId, document.Title) = (null, "b");
        context.Remove(ann);
        context.SaveChanges();
        Assert.Equal(["||b"], db.Query("SELECT created_by_id, updated_by, title FROM document"));
        Assert.Empty(db.Warnings);
    }

    [Fact]
    public void With_nobody_a_required_id_is_empty_and_a_required_foreign_key_is_an_error()
    {
        using var db = new TestDatabase();
        using var context = db.Create(
            model =>
            {
                model.Entity<Item>().Property<int>("UpdatedBy");
                model.Bag("Order", "CreatedBy").HasOne(typeof(Item)).WithMany().HasForeignKey("CreatedBy");
            },
            ById
        );
        _userId = null;
        _ = (context.Add(new Item()), context.SaveChanges());
        context.Set<Dictionary<string, object>>("Order").Add([]);

        var error = Assert.Throws<InvalidOperationException>(() => context.SaveChanges());

        Assert.Equal(["0"], db.Query("SELECT updated_by FROM item"));
        Assert.Contains("CreatedBy' requires one. Nothing was written.", error.Message);
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Triggers_clear_the_id_unless_the_session_names_one(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => model.Entity<Item>(),
            style => style.Audit(audit => audit.UserId(_ => 7).Triggers())
        );
        _ = (context.Add(new Item()), context.SaveChanges());
        context.Set<Item>().ExecuteUpdate(set => set.SetProperty(item => item.Name, "a"));
        Assert.Equal(["7|7"], db.Query("SELECT created_by, updated_by FROM item"));
        Assert.False(Project.HasChangesBetween(context, context));

        db.Execute("UPDATE item SET name = 'b'");
        Assert.Equal(["7|"], db.Query("SELECT created_by, updated_by FROM item"));

        if (engine == Engine.PostgreSql)
        {
            db.Execute(
                "SET key_conventions.app_user = '8'; UPDATE item SET name = 'c'; INSERT INTO item DEFAULT VALUES"
            );
            Assert.Equal(["7|8", "8|8"], db.Query("SELECT created_by, updated_by FROM item ORDER BY 1"));
        }
    }

    [Fact]
    public void The_id_can_come_from_a_service_and_its_converter_from_the_conventions()
    {
        using var db = new TestDatabase();
        using var services = new ServiceCollection().AddSingleton(Tuple.Create(5)).BuildServiceProvider();
        var options = db.PlainOptions()
            .UseApplicationServiceProvider(services)
            .UseKeyConventions(style =>
                style.Audit(audit => audit.UserId<Tuple<int>, MemberId>(user => new(user.Item1)))
            );
        using var context = db.Create(new Converting(options.Options));

        var entry = context.Add(new Item());
        context.SaveChanges();

        Assert.Equal(["5"], db.Query("SELECT created_by FROM item"));
        Assert.Equal("5", entry.Audit().CreatedBy);
    }

    [Fact]
    public void What_cannot_work_says_why()
    {
        var source = new Offline();
        using var unknown = source.Styled(
            model => model.Entity<Item>(),
            style => style.Audit(audit => audit.UserId(_ => new MemberId(1)))
        );
        using var numbered = source.Styled(model => model.Entity<Item>(), ById);

        Assert.Contains(
            "'MemberId', which the model has no converter for",
            Assert.Throws<InvalidOperationException>(() => unknown.Model).Message
        );
        Assert.Contains(
            """EF.Property<int?>(entity, "CreatedBy")""",
            Assert.Throws<InvalidOperationException>(() => Stored<Item>(numbered)).Message
        );
        Assert.Contains(
            "contradicts 'Audit.User'",
            Assert.Throws<ArgumentException>(() => source.Options(Audited(audit => audit.UserId(_ => 1)))).Message
        );
    }

    private static void AssertStamped<TId>(Engine engine, bool declared, TId ann, TId bo)
        where TId : struct
    {
        TId? user = ann;
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
            {
                var item = model.Entity<Item>();
                model.Entity<Member>().Property(member => member.Id).HasConversion<MemberIdConverter>();
                foreach (var name in declared ? (string[])["CreatedBy", "UpdatedBy"] : [])
                {
                    var property = item.Property(name == "CreatedBy" ? typeof(TId) : typeof(TId?), name);
                    _ = ann is MemberId ? property.HasConversion<MemberIdConverter>() : null;
                }
            },
            style => style.Audit(audit => audit.UserId(_ => user))
        );
        void AssertWrittenBy(TId? last)
        {
            var row = context.Set<Item>().Where(item => EF.Property<TId?>(item, "UpdatedBy").Equals(last));
            Assert.Equal(ann, row.Select(item => EF.Property<TId?>(item, "CreatedBy")).Single());
        }

        _ = (context.Add(new Item()), context.SaveChanges());
        AssertWrittenBy(ann);

        user = bo;
        context.ChangeTracker.Clear();
        _ = (context.Update(new Item { Id = 1 }), context.SaveChanges());
        AssertWrittenBy(bo);

        foreach (var next in (TId?[])[ann, null])
        {
            user = next;
            context.Set<Item>().ExecuteUpdate(set => set.SetProperty(item => item.Name, "a"));
            AssertWrittenBy(next);
        }
    }

    private static void Documents(ModelBuilder model)
    {
        model.Entity<Person>().Property(person => person.Id).ValueGeneratedNever();
        model.Entity<Document>().HasOne(document => document.CreatedBy).WithMany();
        model
            .Entity<Document>()
            .HasOne(document => document.Editor)
            .WithMany()
            .HasForeignKey(document => document.UpdatedBy);
    }

    private sealed class Converting(DbContextOptions options) : DbContext(options)
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
            configurationBuilder.Properties<MemberId>().HaveConversion<MemberIdConverter>();

        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Item>();
    }

    public readonly record struct MemberId(int Value);

    public class MemberIdConverter() : ValueConverter<MemberId, int>(id => id.Value, value => new MemberId(value));

    public record Member(MemberId Id);

    public class Person
    {
        public int Id { get; set; }
    }

    public class Document
    {
        public int Id { get; set; }
        public string? Title { get; set; }
        public Person? CreatedBy { get; set; }
        public int? UpdatedBy { get; set; }
        public Person? Editor { get; set; }
    }
}
