namespace EFCore.KeyConventions.Tests;

public class LookAlikeTests
{
    private readonly Offline _source = new();

    [Theory]
    [InlineData(
        typeof(DateTime),
        "Created",
        "CreatedAt CreatedOn CreationTime DateCreated created_at Createdat CreateDate CreatedOnUtc"
    )]
    [InlineData(
        typeof(DateTimeOffset?),
        "Updated",
        "UpdatedAt ModifiedDate LastModified LastModificationTime LastUpdate DateUpdated"
    )]
    [InlineData(typeof(string), "CreatedBy", "CreatedByUserId CreatorId CreateUser InsertedBy")]
    [InlineData(typeof(string), "UpdatedBy", "ModifiedBy LastModifiedBy LastModifierId LastEditedBy")]
    [InlineData(typeof(DateTime), null, "OrderDate PasswordChangedAt LastLogin CreatedBefore")]
    [InlineData(typeof(int), null, "ModifierId UserId Created_Count ApprovedBy CreatedAt")]
    [InlineData(typeof(bool), null, "CreatedByUser")]
    public void The_usual_names_are_recognised_and_others_are_not(Type type, string? column, string names) =>
        Assert.All(
            names.Split(' '),
            name =>
                Assert.Equal(
                    column is null ? [] : [$"Use Audit(audit => audit.Name(AuditColumn.{column}, \"{name}\"))."],
                    Findings(
                            _source.Plain(model => model.Bag("Item").IndexerProperty(type, name)),
                            ConventionRule.AuditLookAlike
                        )
                        .Select(finding => finding.Remedy)
                )
        );

    [Fact]
    public void One_warning_for_the_model_has_the_call_to_paste_and_that_call_ends_it()
    {
        static void Model(ModelBuilder model)
        {
            foreach (var table in (string[])["Orders", "Items", "Notes"])
            {
                var entity = model.Bag(table);
                _ = (entity.IndexerProperty<DateTime>("CreatedAt"), entity.IndexerProperty<DateTime?>("UpdatedAt"));
                entity.IndexerProperty<Guid?>("CreatedBy");
            }
        }
        using var doubled = _source.Styled(Model);
        Assert.Equal(9, Findings(doubled, ConventionRule.AuditLookAlike).Count);
        Assert.Contains(
            """Audit(audit => audit.Name(AuditColumn.Created, "CreatedAt").Name(AuditColumn.Updated, "UpdatedAt").UserId(context => default(Guid?) /* give the current user's id here */))""",
            _source.WarningFor(KeyConventionsEventId.AuditLookAlike)
        );
        _source.Warnings.Clear();

        using var mended = _source.Styled(
            Model,
            style =>
                style.Audit(audit =>
                    audit
                        .Name(AuditColumn.Created, "CreatedAt")
                        .Name(AuditColumn.Updated, "UpdatedAt")
                        .UserId(context => default(Guid?))
                )
        );

        Assert.Empty(Findings(mended, ConventionRule.AuditLookAlike));
        Assert.Empty(_source.Warnings);
    }

    [Fact]
    public void Of_two_names_for_one_column_the_advice_has_one_and_stays_with_it()
    {
        static void Model(ModelBuilder model)
        {
            model.Bag("Alerts").IndexerProperty<DateTime>("ModifiedOn");
            model.Bag("Items").IndexerProperty<DateTime>("UpdatedAt");
            model.Bag("Notes").IndexerProperty<DateTime>("UpdatedAt");
        }
        const string Call = """Audit(audit => audit.Name(AuditColumn.Updated, "UpdatedAt"))""";
        const string Rename = "An audit column has one name in all entities, so rename the property to UpdatedAt.";

        using var first = _source.Styled(Model);
        Assert.Equal(
            [Rename, $"Use {Call}.", $"Use {Call}."],
            Findings(first, ConventionRule.AuditLookAlike).Select(finding => finding.Remedy)
        );
        Assert.Contains($"add {Call}. ", _source.WarningFor(KeyConventionsEventId.AuditLookAlike));
        _source.Warnings.Clear();

        using var pasted = _source.Styled(
            Model,
            style => style.Audit(audit => audit.Name(AuditColumn.Updated, "UpdatedAt"))
        );
        Assert.Equal(Rename, Assert.Single(Findings(pasted, ConventionRule.AuditLookAlike)).Remedy);
        Assert.DoesNotContain(".Name(", _source.WarningFor(KeyConventionsEventId.AuditLookAlike));
        Assert.Contains("rename ModifiedOn to UpdatedAt", _source.WarningFor(KeyConventionsEventId.AuditLookAlike));
    }

    [Fact]
    public void A_column_that_is_declared_or_off_has_no_look_alike()
    {
        using var context = _source.Styled(
            model =>
                Array.ForEach(
                    ["Created", "CreatedAt", "ModifiedDate"],
                    name => model.Bag("Item").IndexerProperty<DateTime>(name)
                ),
            style => style.Audit(audit => audit.Without(AuditColumn.Updated))
        );

        Assert.Empty(Findings(context, ConventionRule.AuditLookAlike));
        Assert.Empty(_source.Warnings);
    }

    [Fact]
    public void The_checker_points_out_each_declared_time_that_may_be_local()
    {
        static void Model(ModelBuilder model) =>
            _ = (
                model.Entity<ColumnTests.Times>(),
                model.Entity<ColumnTests.Offsets>(),
                model.Entity<AuditTest.Item>()
            );
        static IEnumerable<string> Times(DbContext context) =>
            Findings(context, ConventionRule.AuditLocalTime).Select(finding => $"{finding.Table}.{finding.Column}");

        Assert.Equal(["Times.Created", "Times.Updated"], Times(_source.Plain(Model)));
        Assert.Equal(["time.created", "time.updated"], Times(_source.Styled(Model)));
        Assert.Empty(Times(_source.Styled(Model, style => style.Audit(audit => audit.LocalTimes()))));
        Assert.Empty(Times(new Offline("PostgreSql").Plain(Model)));
    }

    private static List<ConventionFinding> Findings(DbContext context, string rule) =>
        [.. context.CheckKeyConventions().Findings.Where(finding => finding.Rule == rule)];
}
