using static EFCore.KeyConventions.Tests.ColumnTests;

namespace EFCore.KeyConventions.Tests;

/// <summary>A context on tables that another context's migrations own.</summary>
public class SecondContextTests : AuditTest
{
    [SkippableTheory]
    [OnEveryEngine]
    public void It_stamps_its_declared_properties_and_reads_join_classes(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var first = db.Create(Model);
        using var second = db.Styled(Excluded, style => Audited()(style.IncludeUnmanagedObjects()));

        second.AddRange(new Times(), new JoinTableTests.Post { Tags = [new()] });
        second.SaveChanges();
        Assert.Equal(Inserted with { UpdatedBy = null }, Stored<Times>(first));

        Clock.Now = Tuesday;
        second.Set<Times>().ExecuteUpdate(set => set.SetProperty(row => row.Name, "a"));
        Assert.Equal(Tuesday, Stored<Times>(first).Updated);
        Assert.Equal(
            [(1, 1)],
            second.Set<JoinTableTests.PostTag>().AsNoTracking().ToList().Select(link => (link.PostId, link.TagId))
        );
        Assert.False(Project.HasChangesBetween(db.Plain(Excluded), second));
        Assert.All(db.Warnings, warning => Assert.Equal(KeyConventionsEventId.JoinKeyRemoved, warning.Id));
        Assert.DoesNotContain(second.CheckKeyConventions().Findings, finding => finding.Rule.Contains("audit"));
    }

    [Fact]
    public void Without_the_option_excluded_tables_are_left_alone()
    {
        using var db = new TestDatabase();
        using var first = db.Create(db.Plain(Model));
        using var second = db.Styled(Excluded, Audited());

        second.AddRange(new Times(), new JoinTableTests.Post { Tags = [new()] });
        second.SaveChanges();

        Assert.Equal(["|1"], db.Query("SELECT Updated, PostTag.Id FROM Times, PostTag"));
    }

    private static void Model(ModelBuilder model) =>
        _ = (model.Entity<Times>(), JoinTableTests.Through<JoinTableTests.PostTag>(model));

    private static void Excluded(ModelBuilder model)
    {
        Model(model);
        model.Model.GetEntityTypes().ToList().ForEach(entity => entity.SetIsTableExcludedFromMigrations(true));
    }
}
