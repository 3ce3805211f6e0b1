namespace EFCore.KeyConventions.Tests;

public class ColumnTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine]
    public void Shadow_times_can_be_filtered_and_sorted(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model => model.Entity<Item>(), Audited());
        foreach (var seconds in (double[])[10, 0.5, 0, 0.25])
        {
            Clock.Now = Monday.AddSeconds(seconds);
            _ = (context.Add(new Item()), context.SaveChanges());
        }

        var later = context
            .Set<Item>()
            .Where(item => EF.Functions.Updated(item) > Monday && EF.Functions.Created(item).Value.Year == 2030)
            .OrderBy(item => EF.Functions.Created(item));

        Assert.Equal([4, 2, 1], later.Select(item => item.Id));
    }

    [SkippableFact]
    public void The_columns_are_nullable_without_a_default_and_a_comment_says_that_inserts_count()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(model => model.Entity<Item>());

        Assert.Equal(
            ["timestamp with time zone|YES||When the row was last written (UTC). An insert counts as a write."],
            db.Query(
                "SELECT data_type, is_nullable, column_default, col_description('item'::regclass, ordinal_position) "
                    + "FROM information_schema.columns WHERE table_name = 'item' AND column_name = 'updated'"
            )
        );
    }

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void Properties_that_the_class_declares_are_used_and_read_back_as_UTC(Engine engine, bool legacyType)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model =>
                _ = (
                    model.Entity<Offsets>(),
                    model
                        .Entity<Times>()
                        .Property(row => row.Created)
                        .HasColumnType(
                            !legacyType ? null
                            : engine == Engine.PostgreSql ? "timestamp"
                            : "datetime"
                        )
                ),
            Audited()
        );
        context.AddRange(new Times(), new Offsets());
        context.SaveChanges();
        (User, Clock.Now) = ("bo", Tuesday);
        context.ChangeTracker.Clear();

        context.Update(new Times { Id = 1 });
        context.SaveChanges();
        context.Set<Offsets>().ExecuteUpdate(set => set.SetProperty(row => row.Name, "b"));

        var (times, offsets) = (context.Set<Times>().AsNoTracking().Single(), context.Set<Offsets>().Single());
        Assert.Equal(
            (Monday, DateTimeKind.Utc, Tuesday, DateTimeKind.Utc, "ann"),
            (times.Created, times.Created.Kind, times.Updated, times.Updated.Value.Kind, times.CreatedBy)
        );
        Assert.Equal((Edited, TimeSpan.Zero), (context.Entry(offsets).Audit(), offsets.Created.Offset));
        Assert.Equal(Edited, Stored<Times>(context));
        Assert.Empty(db.Warnings);
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_time_that_is_a_concurrency_token_matches_what_was_stored(Engine engine)
    {
        Clock.Step = TimeSpan.FromTicks(12_345_678);
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => model.Entity<Times>().Property(row => row.Updated).HasPrecision(2).IsConcurrencyToken(),
            Audited()
        );
        var row = context.Add(new Times()).Entity;

        foreach (var name in (string[])["a", "b", "c"])
        {
            row.Name = name;
            context.SaveChanges();
        }

        Assert.Equal(Monday.AddSeconds(3.70), Stored<Times>(context).Updated);
    }

    [Fact]
    public void A_required_user_column_is_empty_where_there_is_no_user()
    {
        User = null;
        using var db = new TestDatabase();
        using var context = db.Create(model => model.Entity<Times>(), Audited());

        _ = (context.Add(new Times()), context.SaveChanges());

        Assert.Equal(Inserted with { CreatedBy = "", UpdatedBy = null }, Stored<Times>(context));
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void Columns_can_be_renamed_and_turned_off(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => model.Entity<Item>(),
            Audited(audit =>
                audit
                    .Name(AuditColumn.Created, "CreatedAt")
                    .Name(AuditColumn.UpdatedBy, "Editor")
                    .Without(AuditColumn.CreatedBy | AuditColumn.Updated)
            )
        );

        var entry = context.Add(new Item());
        context.SaveChanges();

        Assert.Equal(["created_at", "editor", "item_id", "name"], db.Schema.Columns("item"));
        Assert.Equal(new AuditValues(Monday, null, null, "ann"), entry.Audit());
    }

    [SkippableTheory]
    [OnSqliteAndPostgreSql]
    public void A_name_that_something_else_has_is_skipped_with_a_warning(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            model => model.Entity<Crowded>().Property(row => row.Note).HasColumnName("updated_by"),
            Audited()
        );
        context.Add(new Crowded { Created = true, Note = "mine" });
        context.SaveChanges();

        Assert.Equal(["created", "created_by_id", "crowded_id", "updated", "updated_by"], db.Schema.Columns("crowded"));
        Assert.Equal(["mine"], db.Query("SELECT updated_by FROM crowded WHERE created AND updated IS NOT NULL"));
        Assert.Collection(
            db.Warnings.Select(warning => warning.Message),
            message =>
                Assert.Contains(
                    "'Crowded.Created' has that name and a type that does not fit. Its type is 'bool'",
                    message
                ),
            message => Assert.Contains("'Crowded.CreatedBy' is not a mapped property", message),
            message => Assert.Contains("that is the name of the column of 'Crowded.Note'", message)
        );
    }

    [Fact]
    public void Asking_for_values_that_are_not_there_says_why()
    {
        using var db = new TestDatabase();
        using var context = db.Create(
            model =>
                _ = (model.Entity<Item>(), model.Entity<Offsets>(), model.Entity<Point>().HasKey(point => point.X)),
            style => style.Exempt(Convention.AuditColumns, type => type == typeof(Point))
        );
        static string Error(Func<object?> read) => Assert.Throws<InvalidOperationException>(read).Message;

        Assert.Contains("not tracked", Error(() => context.Entry(new Item()).Audit()));
        Assert.Contains("'Point' has no audit columns", Error(() => context.Entry(new Point()).Audit()));
        Assert.Contains("no such audit column", Error(() => Stored<Point>(context)));
        Assert.Contains("is a DateTimeOffset", Error(() => Stored<Offsets>(context)));
        Assert.Contains("only in a LINQ query", Error(() => EF.Functions.Created(new Item())));
    }

    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public void A_new_table_has_the_added_columns_last(Engine engine, bool byMigration)
    {
        static void Model(ModelBuilder model) => model.Entity<Invoice>().ComplexProperty(invoice => invoice.Size);
        using var db = new TestDatabase(engine);
        using var context = byMigration ? db.MigrateTo(db.Styled(Model)) : db.Create(Model);
        using var connection = db.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "SELECT * FROM invoice";
        using var reader = command.ExecuteReader();

        Assert.Equal(
            ["created", "created_by", "updated_by"],
            Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).Skip(4)
        );
        Assert.False(Project.HasChangesBetween(context, context));
    }

    public class Invoice : Item
    {
        public DateTime? Updated { get; set; }
        public Size Size { get; set; } = new();
    }

    public class Times
    {
        public int Id { get; set; }
        public string? Name { get; set; }
        public DateTime Created { get; private set; }
        public DateTime? Updated { get; private set; }
        public string CreatedBy { get; private set; } = "";
    }

    public class Offsets
    {
        public int Id { get; set; }
        public string? Name { get; set; }
        public DateTimeOffset Created { get; set; }
        public DateTimeOffset? Updated { get; set; }
    }

    public class Crowded
    {
        public int Id { get; set; }
        public bool Created { get; set; }
        public Item? CreatedBy { get; set; }
        public string? Note { get; set; }
    }
}
