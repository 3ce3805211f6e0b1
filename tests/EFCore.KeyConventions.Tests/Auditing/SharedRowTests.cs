namespace EFCore.KeyConventions.Tests;

/// <summary>A row that is changed through a dependent alone is stamped, and its save is otherwise EF's.</summary>
public class SharedRowTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public async Task A_token_that_the_app_sets_is_written_and_stops_a_stale_writer(Engine engine, bool async)
    {
        using var db = WithParcel(engine, SharedToken);
        using var first = db.Styled(SharedToken, Audited());
        using var second = db.Styled(SharedToken, Audited());
        var (mine, stale) = (first.Set<Label>().Single(), second.Set<Label>().Single());
        (mine.Text, mine.Version, stale.Text, stale.Version) = ("first", 2, "second", 3);

        await Save(first);
        var conflict = await Assert.ThrowsAsync<DbUpdateConcurrencyException>(() => Save(second));

        Assert.Same(stale, Assert.Single(conflict.Entries).Entity);
        Assert.Equal(["first|2"], db.Query("SELECT text, version FROM parcel"));
        Assert.Equal(Edited, Stored<Parcel>(first));

        async Task Save(DbContext context) => _ = async ? await context.SaveChangesAsync() : context.SaveChanges();
    }

    [SkippableFact]
    public void A_row_version_stays_valid_for_its_writer_and_stops_a_stale_one()
    {
        static void Model(ModelBuilder model)
        {
            Parcels(model);
            model.Entity<Parcel>().Property<uint>("Row").IsRowVersion();
            model.Entity<Label>().Property<uint>("Row").IsRowVersion();
        }
        using var db = WithParcel(Engine.PostgreSql, Model);
        using var first = db.Styled(Model, Audited());
        using var second = db.Styled(Model, Audited());
        second.Set<Label>().Single().Text = "stale";

        SaveTwice(first);

        Assert.Throws<DbUpdateConcurrencyException>(() => second.SaveChanges());
        Assert.Equal(["again"], db.Query("SELECT text FROM parcel"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_token_that_is_the_stamp_itself_stays_valid_for_its_writer_and_stops_a_stale_one(Engine engine)
    {
        static void Model(ModelBuilder model)
        {
            Parcels(model);
            model.Entity<Parcel>().Property<DateTime?>("Updated").HasColumnName("updated").IsConcurrencyToken();
            model.Entity<Label>().Property<DateTime?>("Updated").HasColumnName("updated").IsConcurrencyToken();
        }
        using var db = WithParcel(engine, Model);
        using var first = db.Styled(Model, Audited());
        using var second = db.Styled(Model, Audited());
        second.Set<Label>().Single().Text = "stale";

        SaveTwice(first);

        Assert.Throws<DbUpdateConcurrencyException>(() => second.SaveChanges());
        Assert.Equal(Edited, Stored<Parcel>(first));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void The_principal_is_neither_loaded_nor_tracked_and_a_query_filter_cannot_hide_it(Engine engine)
    {
        static void Model(ModelBuilder model)
        {
            Parcels(model);
            model.Entity<Parcel>().HasQueryFilter(parcel => parcel.Id < 0);
        }
        using var db = WithParcel(engine, Model);
        using var context = db.Styled(Model, Audited());
        var label = context.Set<Label>().Single();
        label.Text = "b";

        Assert.Equal(1, context.SaveChanges());

        Assert.Same(label, Assert.Single(context.ChangeTracker.Entries()).Entity);
        Assert.Equal(["ann|bo"], db.Query("SELECT created_by, updated_by FROM parcel"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void Dependents_that_are_changed_added_and_removed_in_many_batches_stamp_only_their_rows(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(Parcels, Audited());
        context.AddRange(
            Enumerable.Range(1, 100).Select(id => new Parcel { Id = id, Label = id == 1 ? null : new() { Text = "a" } })
        );
        context.SaveChanges();
        context.ChangeTracker.Clear();
        User = "bo";
        var labels = context.Set<Label>().Where(label => label.Id < 100).OrderBy(label => label.Id).ToList();
        labels.ForEach(label => label.Text = "b");
        context.Remove(labels[0]);
        context.Add(new Label { Id = 1, Text = "b" });
        context.Find<Parcel>(50);

        context.SaveChanges();

        Assert.Equal(["100"], db.Query("SELECT parcel_id FROM parcel WHERE updated_by <> 'bo' OR updated_by IS NULL"));
    }

    [Fact]
    public void A_save_warns_where_the_audit_columns_of_the_untracked_principal_are_in_another_table()
    {
        static void Model(ModelBuilder model)
        {
            model.Entity<Shipment>().UseTptMappingStrategy();
            Parcels(model);
        }
        using var db = WithParcel(Engine.Sqlite, Model);
        using var context = db.Styled(Model, Audited());

        SaveTwice(context);

        Assert.Contains("'Label'", db.WarningFor(KeyConventionsEventId.UpdateNotStamped));
        Assert.Equal(Inserted, Stored<Parcel>(context));
    }

    private static void SaveTwice(DbContext context)
    {
        foreach (var text in (string[])["once", "again"])
        {
            context.Set<Label>().Single().Text = text;
            context.SaveChanges();
        }
    }

    private TestDatabase WithParcel(Engine engine, Action<ModelBuilder> model)
    {
        var db = new TestDatabase(engine);
        using var context = db.Create(model, Audited());
        context.Add(new Parcel { Label = new() { Text = "a" } });
        context.SaveChanges();
        (User, Clock.Now) = ("bo", Tuesday);
        return db;
    }

    private static void Parcels(ModelBuilder model)
    {
        var parcel = model.Entity<Parcel>().ToTable("parcel");
        parcel.HasOne(one => one.Label).WithOne().HasForeignKey<Label>(label => label.Id);
        parcel.Property(one => one.Version).HasColumnName("version");
        model.Entity<Label>().ToTable("parcel").Property(label => label.Version).HasColumnName("version");
    }

    private static void SharedToken(ModelBuilder model)
    {
        Parcels(model);
        model.Entity<Parcel>().Property(parcel => parcel.Version).IsConcurrencyToken();
        model.Entity<Label>().Property(label => label.Version).IsConcurrencyToken();
    }

    public class Shipment
    {
        public int Id { get; set; }
    }

    public class Parcel : Shipment
    {
        public int? Version { get; set; }
        public Label? Label { get; set; }
    }

    public class Label
    {
        public int Id { get; set; }
        public int? Version { get; set; }
        public string Text { get; set; }
    }
}
