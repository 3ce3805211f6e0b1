using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

/// <summary>Audit columns that the database is to write, or to return.</summary>
public class DatabaseWrittenTests : AuditTest
{
    [SkippableTheory]
    [InlineData(Engine.Sqlite, "CURRENT_TIMESTAMP", false)]
    [InlineData(Engine.PostgreSql, "now()", false)]
    [OnMariaDbAndMySql("CURRENT_TIMESTAMP(6)", true)]
    [OnMariaDbAndMySql(null, true)]
    [InlineData(Engine.OracleMySql, "CURRENT_TIMESTAMP(6)", false)]
    [InlineData(Engine.OracleMySql, "CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6)", true)]
    [InlineData(Engine.OracleMySql, null, true)]
    public void A_default_that_no_update_changes_gets_a_warning_and_a_finding(
        Engine engine,
        string? now,
        bool isUpdated
    )
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(model =>
            model.Entity<Item>().Property<DateTime>("Updated").HasDefaultValueSql(now).ValueGeneratedOnAddOrUpdate()
        );
        db.Execute("INSERT INTO item (updated) VALUES ('2001-01-01')");

        context.Set<Item>().Single().Name = "b";
        context.SaveChanges();

        Assert.Equal(isUpdated, !db.Query("SELECT updated FROM item")[0].Contains("2001"));
        Assert.Equal(isUpdated ? [] : ["updated"], NotUpdated(context));
        Assert.Equal(
            !isUpdated,
            db.Warnings.Exists(warning => warning.Message.Contains("Remove ValueGeneratedOnAddOrUpdate()"))
        );
    }

    [Theory]
    [InlineData("on update", "updated")]
    [InlineData("ignored on insert", "updated")]
    [InlineData("user", "updated_by")]
    [InlineData("default alone", null)]
    [InlineData("created", null)]
    [InlineData("trigger", null)]
    [InlineData("computed", null)]
    [InlineData("temporal", null)]
    public void Only_a_column_that_nothing_is_seen_to_update_is_reported(string mapping, string? column)
    {
        var source = new Offline("SqlServer");
        using var context = source.Styled(model =>
        {
            var item = model.Entity<Item>();
            var updated = item.Property<DateTime>("Updated");
            _ = mapping switch
            {
                "on update" => updated.ValueGeneratedOnUpdate(),
                "ignored on insert" => ((IConventionProperty)updated.Metadata).SetBeforeSaveBehavior(
                    PropertySaveBehavior.Ignore
                ),
                "user" => item.Property<string>("UpdatedBy").HasDefaultValueSql("USER").ValueGeneratedOnAddOrUpdate(),
                "default alone" => updated.HasDefaultValueSql("GETUTCDATE()"),
                "created" => item.Property<DateTime>("Created").ValueGeneratedOnAddOrUpdate(),
                "trigger" => (updated.ValueGeneratedOnAddOrUpdate(), item.ToTable(table => table.HasTrigger("touch"))),
                "computed" => updated.HasComputedColumnSql("GETUTCDATE()"),
                _ => (object)item.ToTable(table => table.IsTemporal().HasPeriodStart("Updated")),
            };
        });

        Assert.Equal(column is null ? [] : [column], NotUpdated(context));
        Assert.Equal(
            column is null ? [] : [KeyConventionsEventId.AuditColumnNotUpdated],
            source.Warnings.Select(warning => warning.Id).Distinct()
        );
    }

    [SkippableFact]
    public void A_function_that_returns_an_audited_entity_gets_a_warning_whose_remedy_works()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        using var context = db.Create(new Search(db.Options()));
        db.Execute(
            """
            INSERT INTO item (name) VALUES ('a');
            CREATE FUNCTION find_items() RETURNS TABLE (item_id int, name text) LANGUAGE sql AS 'SELECT item_id, name FROM item'
            """
        );
        Assert.ThrowsAny<DbException>(() => context.Find().ToList());

        Assert.Contains(
            "'find_items' returns 'Item', which gets the audit columns 'created', 'created_by', 'updated', 'updated_by'",
            db.WarningFor(KeyConventionsEventId.AuditColumnsInFunction)
        );
        db.Execute(
            "DROP FUNCTION find_items; CREATE FUNCTION find_items() RETURNS SETOF item LANGUAGE sql AS 'SELECT * FROM item'"
        );
        Assert.Equal("a", context.Find().Single().Name);
    }

    [Fact]
    public void A_function_gets_no_warning_where_no_column_is_added()
    {
        var source = new Offline("PostgreSql");
        using var context = new Search(source.Options(style => style.Without(Convention.AuditColumns)));

        Assert.Single(context.Model.GetDbFunctions());
        Assert.Empty(source.Warnings);
    }

    private static IEnumerable<string> NotUpdated(DbContext context) =>
        context
            .CheckKeyConventions()
            .Findings.Where(finding => finding.Rule == ConventionRule.AuditNotUpdated)
            .Select(finding => finding.Column);

    public class Search(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Item> Items => Set<Item>();

        [DbFunction("find_items")]
        public IQueryable<Item> Find() => FromExpression(() => Find());
    }
}
