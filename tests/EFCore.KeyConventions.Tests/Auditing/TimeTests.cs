using NodaTime;
using static EFCore.KeyConventions.Tests.ColumnTests;

namespace EFCore.KeyConventions.Tests;

/// <summary>Declared times, in the types, zones and precisions that apps have.</summary>
public class TimeTests : AuditTest
{
    [SkippableTheory]
    [OnMariaDbAndMySql("datetime")]
    [OnMariaDbAndMySql("datetime(0)")]
    [OnMariaDbAndMySql("DATETIME(3)")]
    [OnMariaDbAndMySql("timestamp")]
    [OnMariaDbAndMySql("timestamp(2)")]
    [OnMariaDbAndMySql("date")]
    [InlineData(Engine.OracleMySql, "datetime")]
    [InlineData(Engine.PostgreSql, "timestamp(0)")]
    [InlineData(Engine.PostgreSql, "timestamp(1) with time zone")]
    [InlineData(Engine.PostgreSql, "date")]
    [InlineData(Engine.Sqlite, "datetime")]
    public void A_concurrency_token_has_its_columns_precision(Engine engine, string type)
    {
        Clock.Step = TimeSpan.FromTicks(17_777_777);
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => model.Entity<Times>().Property(row => row.Updated).HasColumnType(type).IsConcurrencyToken(),
            Audited()
        );
        var row = context.Add(new Times()).Entity;

        foreach (var name in (string[])["a", "b", "c"])
        {
            row.Name = name;
            context.SaveChanges();
            Assert.Equal(row.Updated, Stored<Times>(context).Updated);
        }
    }

    [Theory]
    [InlineData("datetime", 1.77)]
    [InlineData("smalldatetime", 0)]
    [InlineData("datetime2(1)", 1.7)]
    public void On_SQL_Server_a_stamp_is_one_that_the_column_holds_exactly(string type, double seconds)
    {
        Clock.Step = TimeSpan.FromTicks(17_777_777);
        using var context = new Offline("SqlServer").Styled(
            model => model.Entity<Times>().Property(row => row.Created).HasColumnType(type),
            Audited()
        );
        var row = context.Add(new Times()).Entity;

        context.ChangeTracker.StampAuditColumns();

        Assert.Equal(Monday.AddMilliseconds(Math.Round(seconds * 1000)), row.Created);
    }

    [SkippableTheory]
    [InlineData("marks as UTC")]
    [InlineData("strips the kind")]
    [InlineData("provider type")]
    public void A_column_without_a_zone_takes_a_stamp_through_the_apps_own_converter(string converter)
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(
            model =>
            {
                var updated = model
                    .Entity<Item>()
                    .Property<DateTime>("Updated")
                    .HasColumnType("timestamp without time zone");
                _ = converter switch
                {
                    "marks as UTC" => updated.HasConversion(
                        time => time,
                        time => DateTime.SpecifyKind(time, DateTimeKind.Utc)
                    ),
                    "strips the kind" => updated.HasConversion(
                        time => new DateTime(time.ToUniversalTime().Ticks),
                        time => time
                    ),
                    _ => updated.HasConversion<DateTime>(),
                };
            },
            Audited()
        );

        _ = (context.Add(new Item()), context.SaveChanges());
        Assert.Equal(Monday, Stored<Item>(context).Updated);

        Clock.Now = Tuesday;
        context.Set<Item>().ExecuteUpdate(set => set.SetProperty(item => item.Name, "a"));
        Assert.Equal(Tuesday, Stored<Item>(context).Updated);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Local_times_go_on_where_the_apps_own_left_off_and_added_columns_stay_UTC(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
                model
                    .Entity<Item>()
                    .Property<DateTime>("Updated")
                    .HasColumnType(engine == Engine.PostgreSql ? "timestamp" : "datetime"),
            Audited(audit => audit.LocalTimes())
        );
        var old = context.Add(new Item());
        old.Property("Updated").CurrentValue = new DateTime(2030, 1, 7, 17, 0, 0, DateTimeKind.Local);
        _ = (context.SaveChanges(), context.Add(new Item()), context.SaveChanges());
        List<string> Hours() =>
            [
                .. context
                    .Set<Item>()
                    .OrderBy(item => item.Id)
                    .Select(item => $"{EF.Functions.Created(item):HHK} {EF.Functions.Updated(item):HHK}"),
            ];

        Assert.Equal(["09Z 17", "09Z 18"], Hours());

        context.Set<Item>().ExecuteUpdate(set => set.SetProperty(item => item.Name, "a"));
        Assert.Equal(["09Z 18", "09Z 18"], Hours());
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, 9)]
    [InlineData(Engine.PostgreSql, 0)]
    public void With_local_times_an_offset_is_the_clocks_unless_the_column_holds_instants(Engine engine, int hours)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model => model.Entity<Offsets>(), Audited(audit => audit.LocalTimes()));

        _ = (context.Add(new Offsets()), context.SaveChanges());

        var created = context.Set<Offsets>().AsNoTracking().Single().Created;
        Assert.Equal((Monday, hours), (created.UtcDateTime, created.Offset.Hours));
    }

    [SkippableFact]
    public void With_local_times_a_trigger_writes_the_sessions_time()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(
            model => model.Entity<Item>().Property<DateTime>("Updated").HasColumnType("timestamp"),
            Audited(audit => audit.LocalTimes().Triggers())
        );

        db.Execute("SET timezone = 'Asia/Tokyo'; INSERT INTO item DEFAULT VALUES");

        Assert.Equal(TimeSpan.FromHours(9), Stored<Item>(context).Updated - Stored<Item>(context).Created);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_Instant_is_stamped_through_a_plugin_or_a_converter(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var options = db.PlainOptions().UseKeyConventions(Audited());
        _ = engine == Engine.PostgreSql ? options.UseNpgsql(db.ConnectionString, npgsql => npgsql.UseNodaTime()) : null;
        using var context = db.Create(
            new TestContext(options.Options, model => Instants(model, engine != Engine.PostgreSql))
        );
        var entry = context.Add(new Moment());
        context.SaveChanges();
        Assert.Equal(Inserted, entry.Audit());

        Clock.Now = Tuesday;
        context.Set<Moment>().ExecuteUpdate(set => set.SetProperty(moment => moment.Name, "a"));

        var stored = context.Set<Moment>().AsNoTracking().Single();
        Assert.Equal((Monday, Tuesday), (stored.Created.ToDateTimeUtc(), stored.Updated.Value.ToDateTimeUtc()));
        Assert.Empty(db.Warnings);
    }

    [Fact]
    public void An_Instant_changes_no_trigger()
    {
        var source = new Offline();
        using var skipped = source.Styled(
            model => Instants(model, true),
            Audited(audit => audit.Triggers().Without(AuditColumn.Created | AuditColumn.Updated))
        );
        using var stamped = source.Styled(model => Instants(model, true), Audited(audit => audit.Triggers()));

        Assert.False(Project.HasChangesBetween(skipped, stamped));
        Assert.False(Project.HasChangesBetween(stamped, stamped));
    }

    private static void Instants(ModelBuilder model, bool converts)
    {
        var moment = model.Entity<Moment>();
        if (converts)
        {
            var converter = new Microsoft.EntityFrameworkCore.Storage.ValueConversion.ValueConverter<Instant, DateTime>(
                instant => instant.ToDateTimeUtc(),
                time => Instant.FromDateTimeUtc(DateTime.SpecifyKind(time, DateTimeKind.Utc))
            );
            _ = (
                moment.Property(row => row.Created).HasConversion(converter),
                moment.Property(row => row.Updated).HasConversion(converter)
            );
        }
    }

    public class Moment
    {
        public int Id { get; set; }
        public string? Name { get; set; }
        public Instant Created { get; set; }
        public Instant? Updated { get; set; }
    }
}
