namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>A snapshot must have the same sequences as its model, or a change is pending for ever.</summary>
public class KeySequenceTests
{
    private const string Sequences = "SELECT sequencename FROM pg_sequences";

    [SkippableFact]
    public void A_new_app_with_HiLo_migrates_and_gets_its_keys()
    {
        using var db = new TestDatabase(Engine.PostgreSql);

        using var context = db.MigrateTo(db.Styled(HiLo));
        context.Add(new AuditTest.Item());
        context.SaveChanges();

        Assert.Equal(["entity_framework_hi_lo_sequence"], db.Query(Sequences));
        Assert.Equal(["1"], db.Query("SELECT item_id FROM item"));
    }

    [SkippableFact]
    public void An_app_with_HiLo_is_adopted_and_goes_on_counting()
    {
        using var app = new LegacyApp(Engine.PostgreSql, HiLo, """SELECT nextval('"EntityFrameworkHiLoSequence"')""");

        app.Up();
        app.Styled.Add(new AuditTest.Item());
        app.Styled.SaveChanges();

        Assert.Equal(["11"], app.Db.Query("SELECT item_id FROM item"));
    }

    [Theory]
    [InlineData("PostgreSql")]
    [InlineData("SqlServer")]
    public void Nothing_is_pending_after_the_first_migration_wherever_the_keys_come_from(string provider)
    {
        Action<ModelBuilder>[] onPostgreSql =
        [
            model => NpgsqlModelBuilderExtensions.UseHiLo(model),
            model => NpgsqlModelBuilderExtensions.UseHiLo(model, schema: "keys"),
            model => NpgsqlModelBuilderExtensions.UseHiLo(model, "OwnKeys"),
            model => NpgsqlModelBuilderExtensions.UseKeySequences(model),
            model => NpgsqlPropertyBuilderExtensions.UseHiLo(model.Bag("Post").Property("Id")),
            model => NpgsqlPropertyBuilderExtensions.UseSequence(model.Bag("Post").Property("Id")),
        ];
        Action<ModelBuilder>[] onSqlServer =
        [
            model => SqlServerModelBuilderExtensions.UseHiLo(model),
            model => SqlServerModelBuilderExtensions.UseHiLo(model, schema: "keys"),
            model => SqlServerModelBuilderExtensions.UseHiLo(model, "OwnKeys"),
            model => SqlServerModelBuilderExtensions.UseKeySequences(model),
            model => SqlServerPropertyBuilderExtensions.UseHiLo(model.Bag("Post").Property("Id")),
            model => SqlServerPropertyBuilderExtensions.UseSequence(model.Bag("Post").Property("Id")),
        ];

        Assert.All(
            provider == "SqlServer" ? onSqlServer : onPostgreSql,
            keys =>
            {
                var app = new Project(new Offline(provider));
                app.Styled(keys + (model => model.Bag("Post")), style => style.OverrideExplicitNames()).Add("Legacy");

                Assert.False(app.HasPendingChanges);
                Assert.DoesNotContain("EntityFrameworkHiLoSequence", app.Script(from: null));
            }
        );
    }

    [SkippableFact]
    public void A_snapshot_of_1_2_0_has_nothing_pending_and_takes_a_next_migration()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        db.Project.Styled(HiLo).Add("Legacy");
        db.Project.Apply();
        db.Project.Files["Snapshot"] = File.ReadAllText(
            Repository.PathTo("tests/EFCore.KeyConventions.Tests/Upgrading/1.2.0/HiLo.PostgreSql.snapshot")
        );

        Assert.False(db.Project.HasPendingChanges);
        db.Project.Styled(HiLo, style => style.Case(NameCase.Lower)).Add("Next");
        db.Project.Apply();
        Assert.Equal(["entityframeworkhilosequence"], db.Query(Sequences));
        db.Project.Apply(target: "Legacy");
        Assert.Equal(["entity_framework_hi_lo_sequence"], db.Query(Sequences));
    }

    internal static void HiLo(ModelBuilder model) =>
        NpgsqlModelBuilderExtensions.UseHiLo(model).Entity<AuditTest.Item>();
}
