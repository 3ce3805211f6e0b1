namespace EFCore.KeyConventions.Tests;

public class RuleTests
{
    // For each rule: a model that breaks it, where the finding is, and the nearest model that does not.
    private static readonly Dictionary<
        string,
        (Action<ModelBuilder> Bad, string Place, Action<ModelBuilder> Good)
    > Cases = new()
    {
        [ConventionRule.KeyName] = (
            model => model.Bag("post"),
            "post.Id",
            model => model.Bag("post").Property<int>("Id").HasColumnName("post_id")
        ),
        [ConventionRule.ForeignKeyName] = (
            model => Post(model, "BlogsId"),
            "post.BlogsId",
            model => Post(model, "FeaturedInId")
        ),
        [ConventionRule.AuditLookAlike] = (
            model => model.Bag("post").IndexerProperty<DateTime>("CreatedAt"),
            "post.CreatedAt",
            model => model.Bag("post").IndexerProperty<DateTime>("PublishedAt")
        ),
        [ConventionRule.AuditLocalTime] = (
            model => model.Bag("post").IndexerProperty<DateTime>("Created").HasColumnType("timestamp"),
            "post.Created",
            model => model.Bag("post").IndexerProperty<DateTimeOffset>("Created")
        ),
        [ConventionRule.AuditNotUpdated] = (
            model => model.Bag("post").IndexerProperty<DateTimeOffset>("Updated").ValueGeneratedOnAddOrUpdate(),
            "post.Updated",
            model => model.Bag("post").IndexerProperty<DateTimeOffset>("Updated")
        ),
        [ConventionRule.TableNumber] = (model => model.Bag("Posts"), "Posts.", model => model.Bag("Post")),
        [ConventionRule.NameCase] = (
            model => Keyless(model, "ViewCount"),
            "post.ViewCount",
            model => Keyless(model, "view_count")
        ),
        [ConventionRule.JoinDuplicates] = (
            model => model.Link("Post", "Tag"),
            "PostTag.",
            model => model.Link("Post", "Tag").HasIndex("TagId", "PostId").IsUnique()
        ),
        [ConventionRule.JoinSurrogate] = (
            model => JoinTableTests.Through<JoinTableTests.Tagging>(model),
            "Tagging.Id",
            model => JoinTableTests.Through<JoinTableTests.Tagging>(model).HasKey("Id")
        ),
        [ConventionRule.JoinReverseIndex] = (
            model => model.Link("Post", "Tag"),
            "PostTag.",
            model => model.Link("Post", "Tag").HasIndex("TagId", "PostId")
        ),
        [ConventionRule.AuditColumns] = (
            model => Audited(model, "Editor"),
            "Times.updated_by",
            model => Audited(model, "UpdatedBy")
        ),
        [ConventionRule.NoPrimaryKey] = (
            model => Keyless(model, "n"),
            "post.",
            model => model.Bag("post").HasNoKey().ToView("post")
        ),
        [ConventionRule.MissingForeignKey] = (
            model => _ = (model.Bag("Blogs"), model.Bag("post", "BlogId")),
            "post.BlogId",
            model => Post(model, "BlogId")
        ),
        [ConventionRule.ReservedWord] = (model => model.Bag("user"), "user.", model => model.Bag("users", "Index")),
        [ConventionRule.NoiseWord] = (
            model => model.Bag("post", "fkBlog"),
            "post.fkBlog",
            model => model.Bag("table", "Pkg")
        ),
        [ConventionRule.NaturalKey] = (
            model => model.Bag("book", "Isbn").HasIndex("Isbn").IsUnique(),
            "book.Id",
            model => model.Bag("book", "Isbn").HasIndex("Isbn")
        ),
        [ConventionRule.EmptyTextKey] = (
            model => Country(model, "1 > 0"),
            "Country.Code",
            model => Country(model, "\"Code\" <> ''")
        ),
        [ConventionRule.LostRole] = (
            KeepNameTests.Model,
            "Delivery.CourierId",
            model => model.Entity<KeepNameTests.Delivery>()
        ),
        [ConventionRule.RepeatedName] = (
            model => _ = (model.Bag("a"), model.Bag("b")),
            "a.Id b.Id",
            model => model.Entity<KeyNameTests.Blog>().HasMany<KeyNameTests.User>().WithOne().HasForeignKey("BlogId")
        ),
    };

    public static TheoryData<string> Rules => [.. ConventionRule.OnModel];

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_fires_where_it_is_broken(string rule)
    {
        var findings = Findings(rule, Cases[rule].Bad);

        Assert.Equal(
            Cases[rule].Place,
            string.Join(' ', findings.Select(finding => $"{finding.Table}.{finding.Column}"))
        );
        Assert.All(findings, finding => Assert.Matches($@"'{finding.Table}[.'].*\. \w.*\.$", finding.Message));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_stays_quiet_where_it_is_kept(string rule) => Assert.Empty(Findings(rule, Cases[rule].Good));

    [Theory]
    [InlineData(Convention.TableNames)]
    [InlineData(Convention.KeyNames)]
    [InlineData(Convention.Casing)]
    [InlineData(Convention.JoinTables)]
    [InlineData(Convention.AuditColumns)]
    public void A_finding_names_the_convention_that_mends_it_and_turning_that_on_does(Convention convention)
    {
        ConventionReport Check(Action<StyleBuilder> style) =>
            new Kitchen(new Offline().Options(style)).CheckKeyConventions();
        var remedy = $"Turn on Convention.{convention}.";

        Assert.Contains(Check(style => style.NoConventions()).Findings, finding => finding.Remedy == remedy);
        Assert.DoesNotContain(Check(style => style.Only(convention)).Findings, finding => finding.Remedy == remedy);
    }

    [Fact]
    public void An_explicit_name_is_checked_and_its_remedy_is_the_line_to_change()
    {
        using var context = new Offline().Styled(model => model.Bag("Client").ToTable("Clients"));

        var finding = Assert.Single(
            context.CheckKeyConventions().Findings,
            finding => finding.Rule == ConventionRule.TableNumber
        );

        Assert.Equal("The table 'Clients' should be named 'client'.", finding.Cause);
        Assert.Contains("OverrideExplicitNames()", finding.Remedy);
    }

    [Fact]
    public void The_contexts_own_options_and_exemptions_define_the_style()
    {
        using var context = new Offline().Styled(
            model =>
                _ = (
                    model.Entity<OptionTests.Frozen>().Ignore("SentTo"),
                    model.Bag("Posts").Property<int>("Id").HasColumnName("PostId")
                ),
            style => style.Only(Convention.AuditColumns).TableNames(TableNumber.Plural).Case(NameCase.Pascal)
        );

        Assert.Equal(["PK_Posts"], context.CheckKeyConventions().Findings.Select(finding => finding.Column));
    }

    [Fact]
    public void After_all_conventions_only_what_they_warned_about_is_left_for_them()
    {
        var warned = 0;
        Seeded.ForEach(
            CsCheck.Gen.Select(RandomModel.Gen, CsCheck.Gen.Enum<TableNumber>(), CsCheck.Gen.Enum<NameCase>()),
            120,
            draw =>
            {
                var source = new Offline("PostgreSql");
                using var context = source.Styled(
                    draw.Item1.Build,
                    style => style.TableNames(draw.Item2).Case(draw.Item3)
                );

                foreach (
                    var finding in context
                        .CheckKeyConventions()
                        .Findings.Where(finding => ConventionRule.ConventionOf(finding.Rule) != Convention.None)
                )
                {
                    Assert.StartsWith("No convention can", finding.Remedy);
                    Assert.Contains(
                        source.Warnings,
                        warning =>
                            warning.Message.EndsWith(finding.Remedy.Split("because ")[1], StringComparison.Ordinal)
                    );
                    warned++;
                }
            }
        );

        Assert.NotEqual(0, warned);
    }

    [Theory]
    [MemberData(nameof(Fixtures.Main), MemberType = typeof(Fixtures))]
    public void No_finding_on_a_styled_fixture_asks_for_a_convention_that_is_on(string name)
    {
        using var context = new SpecificationFixture(name).Open(
            new Offline(),
            options => options.UseKeyConventions(style => style.OverrideExplicitNames())
        );

        var report = context.CheckKeyConventions(check => check.Enable(ConventionRule.RepeatedName));

        Assert.Empty(
            report
                .Findings.Where(finding => finding.Remedy.StartsWith("Turn on", StringComparison.Ordinal))
                .Select(finding => finding.Message)
        );
        Assert.Contains("erDiagram", report.ToMarkdown());
    }

    private static List<ConventionFinding> Findings(string rule, Action<ModelBuilder> model) =>
        [
            .. new Offline("PostgreSql")
                .Plain(model)
                .CheckKeyConventions(check => check.Enable(rule))
                .Findings.Where(finding => finding.Rule == rule),
        ];

    private static void Post(ModelBuilder model, string foreignKey) =>
        model.Bag("post").References(model.Bag("Blogs").Metadata.Name, foreignKey);

    private static void Keyless(ModelBuilder model, string property) =>
        model.SharedTypeEntity<Dictionary<string, object>>("post").HasNoKey().IndexerProperty<int>(property);

    private static void Audited(ModelBuilder model, string property) =>
        model.Entity<ColumnTests.Times>().Property<string>(property);

    private static void Country(ModelBuilder model, string check) =>
        model.Entity<KeyNameTests.Country>().ToTable(table => table.HasCheckConstraint("ck", check)).HasKey("Code");
}
