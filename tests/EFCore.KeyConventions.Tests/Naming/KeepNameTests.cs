namespace EFCore.KeyConventions.Tests;

public class KeepNameTests
{
    private static readonly Dictionary<string, Action<StyleBuilder>> Ways = new()
    {
        ["property"] = style => style.KeepName<Delivery>(delivery => delivery.CourierId),
        ["navigation"] = style => style.KeepName<Delivery>(delivery => delivery.Courier),
        ["name"] = style =>
            style.OverrideExplicitNames().KeepName<Delivery>(delivery => EF.Property<int>(delivery, "CourierId")),
    };

    internal static void Model(ModelBuilder model)
    {
        model.Entity<Courier>().HasOne<Party>().WithOne().HasForeignKey<Courier>(courier => courier.Id);
        model.Entity<Delivery>();
    }

    [SkippableTheory]
    [OnEveryEngine("property", "navigation", "name")]
    public void A_foreign_key_gets_its_role_back_in_place_and_the_notice_goes(Engine engine, string way)
    {
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(db.Styled(Model));
        db.Execute(
            "INSERT INTO party (party_id) VALUES (7); INSERT INTO courier (party_id) VALUES (7); INSERT INTO "
                + "delivery (party_id) VALUES (7)"
        );
        var notice = Assert.Single(before.CheckKeyConventions().Findings);

        using var after = db.MigrateTo(db.Styled(Model, Ways[way]));
        Assert.Equal(["7"], db.Query("SELECT courier_id FROM delivery"));
        db.MigrateTo(before);

        Assert.Equal(["7"], db.Query("SELECT party_id FROM delivery"));
        Assert.Equal("To keep its role, use KeepName<Delivery>(row => row.CourierId).", notice.Remedy);
        Assert.Empty(after.CheckKeyConventions().Findings);
    }

    [Fact]
    public void The_attribute_holds_a_key_and_its_foreign_keys_follow()
    {
        using var db = new TestDatabase();
        static void Outbox(ModelBuilder model)
        {
            model.Entity<IntegrationEventLog>().HasKey(entry => entry.EventId);
            model.Entity<Party>().HasOne<IntegrationEventLog>().WithMany();
        }

        db.Create(Outbox, style => style.OverrideExplicitNames().Without(Convention.AuditColumns));

        Assert.Equal(["event_id"], db.Schema.Columns("integration_event_log"));
        Assert.Equal(["event_id", "party_id"], db.Schema.Columns("party"));
    }

    [Fact]
    public void What_is_no_property_is_an_error() =>
        Assert.Contains(
            "which is no property",
            Assert
                .Throws<ArgumentException>(() =>
                    new Offline().Options(style => style.KeepName<Party>(party => party.Id + 1))
                )
                .Message
        );

    public record Party(int Id);

    public record Courier(int Id);

    public record Delivery(int Id, int CourierId)
    {
        public Courier Courier { get; set; }
    }

    public record IntegrationEventLog([property: KeepName] Guid EventId);
}
