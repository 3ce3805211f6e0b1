using Microsoft.EntityFrameworkCore.Diagnostics;

namespace EFCore.KeyConventions.Tests;

public class EarlyStampTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine]
    public void An_interceptor_that_logs_changes_sees_what_is_then_stored(Engine engine)
    {
        using var db = new TestDatabase(engine);
        WithNote(db).Dispose();
        var (first, second) = (new Logger(), new Logger());
        var options = db.PlainOptions().UseKeyConventions(Audited()).AddInterceptors(first, second).Options;
        using var context = new TestContext(options, Notes);
        Clock.Step = TimeSpan.FromHours(1);

        context.Set<Note>().Single().Lines[0].Amount = 1;
        context.SaveChanges();
        Assert.Equal(Edited with { Updated = Tuesday.AddHours(1) }, Stored<Note>(context));

        User = "cy";
        context.Set<Note>().Single().Text = "b";
        context.SaveChanges();
        Assert.Equal([Edited with { Updated = Tuesday.AddHours(1) }, Stored<Note>(context)], first.Seen);
        Assert.Equal(("cy", Tuesday.AddHours(2)), (first.Seen[1].UpdatedBy, first.Seen[1].Updated));
        Assert.Equal(first.Seen, second.Seen);
    }

    [Fact]
    public void A_row_that_is_added_afterwards_has_the_same_time_and_user()
    {
        using var db = new TestDatabase();
        using var context = db.Create(model => model.Entity<Item>(), Audited());
        context.Add(new Item());

        context.ChangeTracker.StampAuditColumns();
        (User, Clock.Now) = ("bo", Tuesday);
        var later = context.Add(new Item());
        context.SaveChanges();

        Assert.Equal(Inserted, later.Audit());
    }

    [Theory]
    [InlineData("cleared")]
    [InlineData("failed")]
    public void An_early_stamp_that_is_not_saved_is_not_used_later(string ending)
    {
        using var db = new TestDatabase();
        using var context = db.Create(
            model => model.Entity<Item>().Property(item => item.Name).IsRequired(),
            Audited()
        );
        var item = context.Add(new Item()).Entity;
        context.ChangeTracker.StampAuditColumns();
        if (ending == "cleared")
        {
            context.ChangeTracker.Clear();
            context.Add(item);
        }
        else
        {
            Assert.Throws<DbUpdateException>(() => context.SaveChanges());
        }

        (User, Clock.Now, item.Name) = ("bo", Tuesday, "a");
        context.SaveChanges();

        Assert.Equal(new AuditValues(Tuesday, "bo", Tuesday, "bo"), Stored<Item>(context));
    }

    [Theory]
    [InlineData("an interceptor throws", false)]
    [InlineData("an interceptor throws", true)]
    [InlineData("an interceptor suppresses the save", false)]
    [InlineData("an interceptor suppresses the save", true)]
    [InlineData("change detection throws", false)]
    [InlineData("an event handler throws", false)]
    public async Task A_save_that_never_reaches_the_database_leaves_no_stamp_to_the_next(string ending, bool isAsync)
    {
        using var db = new TestDatabase();
        WithNote(db).Dispose();
        var (logger, gate) = (new Logger(), new Gate(ending));
        var options = db.PlainOptions().UseKeyConventions(Audited()).AddInterceptors(logger, gate).Options;
        using var context = new TestContext(options, Notes);
        if (ending == "an event handler throws")
        {
            context.SavingChanges += (_, _) => context.ChangeTracker.StampAuditColumns();
            context.SavingChanges += (_, _) => gate.ThrowIfShut();
        }

        context.Set<Note>().Single().Lines[0].Amount = 1;
        _ = await Record.ExceptionAsync(Save);
        var wednesday = Tuesday.AddDays(1);
        (User, Clock.Now, gate.IsOpen) = ("cy", wednesday, true);
        await Save();

        Assert.Equal(new AuditValues(Monday, "ann", wednesday, "cy"), Stored<Note>(context));
        Assert.Equal(Stored<Note>(context), logger.Seen[^1]);

        Task<int> Save() => isAsync ? context.SaveChangesAsync() : Task.FromResult(context.SaveChanges());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void New_rows_get_the_stamp_of_the_save_that_writes_them(bool hasInterceptor)
    {
        using var db = new TestDatabase();
        static void Model(ModelBuilder model) => model.Entity<Item>();
        db.Create(Model, Audited()).Dispose();
        var gate = new Gate("an interceptor throws") { IsOpen = !hasInterceptor };
        var options = db.PlainOptions().UseKeyConventions(Audited()).AddInterceptors(hasInterceptor ? [gate] : []);
        using var context = new TestContext(options.Options, Model);
        var (first, imported) = (context.Add(new Item()), context.Add(new Item()));

        // As an override of SaveChanges does, which then throws by itself or in an interceptor.
        context.ChangeTracker.StampAuditColumns();
        imported.Property("CreatedBy").CurrentValue = "importer";
        if (hasInterceptor)
        {
            Assert.Throws<InvalidOperationException>(() => context.SaveChanges());
            Assert.Equal(new AuditValues(null, null, null, null), first.Audit());
        }

        (User, Clock.Now, gate.IsOpen) = ("bo", Tuesday, true);
        var second = context.Add(new Item());
        context.ChangeTracker.StampAuditColumns();
        context.SaveChanges();

        var expected = new AuditValues(Tuesday, "bo", Tuesday, "bo");
        Assert.Equal(
            [expected, expected, expected with { CreatedBy = "importer" }],
            [first.Audit(), second.Audit(), imported.Audit()]
        );
    }

    [Fact]
    public void After_Clear_an_object_is_left_alone_unless_it_is_added_again()
    {
        using var db = new TestDatabase();
        using var context = db.Create(model => model.Entity<ColumnTests.Times>(), Audited());
        var (gone, back) = (new ColumnTests.Times(), new ColumnTests.Times());
        context.AddRange(gone, back);
        context.ChangeTracker.StampAuditColumns();
        context.ChangeTracker.Clear();

        Clock.Now = Tuesday;
        context.Add(back);
        context.ChangeTracker.StampAuditColumns();
        context.SaveChanges();

        Assert.Equal((Monday, Tuesday), (gone.Created, Stored<ColumnTests.Times>(context).Created));
    }

    [Fact]
    public void With_the_convention_off_it_changes_nothing()
    {
        using var context = new Offline().With(Convention.Casing, model => model.Entity<ColumnTests.Times>());
        var row = context.Add(new ColumnTests.Times()).Entity;

        context.ChangeTracker.StampAuditColumns();

        Assert.Null(row.Updated);
    }

    private sealed class Logger : SaveChangesInterceptor
    {
        public List<AuditValues> Seen { get; } = [];

        public override InterceptionResult<int> SavingChanges(
            DbContextEventData eventData,
            InterceptionResult<int> result
        )
        {
            eventData.Context.ChangeTracker.StampAuditColumns();
            Seen.Add(eventData.Context.ChangeTracker.Entries<Note>().Single().Audit());
            return result;
        }

        public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
            DbContextEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        ) => new(SavingChanges(eventData, result));
    }

    /// <summary>Ends each save in one way, until it is opened.</summary>
    private sealed class Gate(string ending) : SaveChangesInterceptor
    {
        public bool IsOpen { get; set; }

        public void ThrowIfShut()
        {
            if (!IsOpen)
            {
                throw new InvalidOperationException("Refused.");
            }
        }

        public override InterceptionResult<int> SavingChanges(
            DbContextEventData eventData,
            InterceptionResult<int> result
        )
        {
            if (ending == "change detection throws")
            {
                eventData.Context.ChangeTracker.DetectingAllChanges += (_, _) => ThrowIfShut();
            }
            else if (ending == "an interceptor throws")
            {
                ThrowIfShut();
            }

            return ending == "an interceptor suppresses the save" && !IsOpen
                ? InterceptionResult<int>.SuppressWithResult(0)
                : result;
        }

        public override async ValueTask<InterceptionResult<int>> SavingChangesAsync(
            DbContextEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        )
        {
            await Task.Yield();
            return SavingChanges(eventData, result);
        }
    }
}
