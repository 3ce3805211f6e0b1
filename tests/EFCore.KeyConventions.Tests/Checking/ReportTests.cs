using System.Text;
using System.Text.Json;

namespace EFCore.KeyConventions.Tests;

public sealed class ReportTests : IDisposable
{
    private const string OddTable = "A|b \"c\" <i>d</i> `#é`";

    private readonly string _baseline = Path.GetTempFileName();

    public void Dispose() => File.Delete(_baseline);

    [Fact]
    public void The_assertion_fails_with_a_readable_list_and_notices_do_not_fail_it()
    {
        var error = Assert.Throws<InvalidOperationException>(
            new Offline()
                .Styled(model => model.Bag("Posts"), style => style.Without(Convention.KeyNames))
                .CheckKeyConventions()
                .AssertClean
        );
        var notices = new Offline()
            .Styled(model => model.Bag("Book", "Isbn").HasAlternateKey("Isbn"))
            .CheckKeyConventions();

        Assert.Equal(
            "The model departs from the style in 1 place:\nwarning key-name: The column 'post.id' should be named "
                + "'post_id'. Turn on Convention.KeyNames.",
            error.Message
        );
        Assert.Equal(FindingSeverity.Notice, Assert.Single(notices.Findings).Severity);
        notices.AssertClean();
    }

    [Fact]
    public void Rules_can_be_turned_off_or_waived_for_a_table_and_an_unknown_one_is_an_error()
    {
        var report = Check(check => check.Disable(ConventionRule.NameCase).Waive(ConventionRule.KeyName, "Posts"));

        Assert.DoesNotContain(
            report.Findings,
            finding => finding.Rule is ConventionRule.NameCase or ConventionRule.RepeatedName
        );
        Assert.Equal(
            [OddTable],
            report.Findings.Where(finding => finding.Rule == ConventionRule.KeyName).Select(finding => finding.Table)
        );
        Assert.Contains(
            "'key-names' is no rule id",
            Assert.Throws<ArgumentException>(() => Check(check => check.Disable("key-names"))).Message
        );
    }

    [Fact]
    public void Progress_is_counted_for_each_convention()
    {
        using var context = new Kitchen(
            new Offline().Options(style => style.Only(Convention.AuditColumns | Convention.TableNames))
        );

        Assert.StartsWith(
            "TableNames: 13 of 13 tables\nKeyNames: 1 of 13 tables\nCasing: 0 of 13 tables\nJoinTables: 0 of 3 "
                + "tables\nAuditColumns: 8 of 8 tables\nNext: turn on Convention.KeyNames, and add a migration.\n",
            context.CheckKeyConventions().ToText()
        );
    }

    [Fact]
    public void The_text_groups_by_table_and_gives_each_remedy_once()
    {
        using var context = new Offline().Plain(model =>
            _ = (model.Bag("blog", "Rank", "ViewCount"), model.Bag("post"))
        );

        Assert.EndsWith(
            """
            Next: turn on Convention.KeyNames, and add a migration.

            blog
              warning names [1, 2]: Id -> blog_id, the case of Rank, ViewCount, PK_blog
              warning audit-columns [3]: lacks created, created_by, updated, updated_by
            post
              warning names [1, 2]: Id -> post_id, the case of PK_post
              warning audit-columns [3]: lacks created, created_by, updated, updated_by

            Remedies
              [1] key-name: Turn on Convention.KeyNames.
              [2] name-case: Turn on Convention.Casing.
              [3] audit-columns: Turn on Convention.AuditColumns.

            """,
            context.CheckKeyConventions().ToText()
        );
    }

    [Fact]
    public void Odd_names_stay_text_in_each_format()
    {
        var report = Check();

        Assert.Contains($"'{OddTable}'", report.ToText());
        Assert.Equal(
            OddTable,
            JsonDocument.Parse(report.ToJson()).RootElement.GetProperty("findings")[0].GetProperty("table").GetString()
        );
        Assert.Contains("""| A\|b "c" &lt;i&gt;d&lt;/i&gt; \`#é\` |""", report.ToMarkdown());
        Assert.EndsWith(
            """
            ```mermaid
            erDiagram
                t0["A#124;b #34;c#34; #60;i#62;d#60;#47;i#62; #96;#35;é#96;"] {
                    int Id PK
                    int post__no_ FK "post #34;no#34;"
                }
                t1["Posts"] {
                    int Id PK
                }
                t1 |o--o{ t0 : "post #34;no#34;"
            ```

            """,
            report.ToMarkdown()
        );
    }

    [Fact]
    public void A_baseline_is_sorted_text_and_only_new_findings_fail()
    {
        File.WriteAllText(_baseline, Check().ToBaseline());

        var lines = File.ReadAllLines(_baseline)[1..];
        Assert.Equal(lines.Order(StringComparer.Ordinal), lines);
        Assert.Contains("Posts key-name Id", lines);
        Check(check => check.Baseline(_baseline)).AssertClean();
        var grown = new Offline()
            .Plain(model => Model(model).Bag("Posts", "ViewCount"))
            .CheckKeyConventions(check => check.Baseline(_baseline));
        Assert.Equal("ViewCount", Assert.Single(grown.Findings).Column);
        Assert.Equal(lines.Length + 2, grown.ToBaseline().Count(c => c == '\n'));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", false, "\r")]
    [InlineData("utf-32", true, " \t# why\n  ")]
    public void A_baseline_reads_the_same_however_it_was_saved(string encodingName, bool marked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        File.WriteAllBytes(
            _baseline,
            [
                .. marked ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(string.Join(lineEnd, Check().ToBaseline().Split('\n').Reverse())),
            ]
        );

        Assert.Empty(Check(check => check.Baseline(_baseline)).Findings);
    }

    [Theory]
    [InlineData("Posts", "is malformed: 'Posts'")]
    [InlineData("Posts key-name Id extra", "is malformed")]
    [InlineData("\"Posts key-name", "is malformed")]
    [InlineData("\"\\q\" key-name", "is malformed")]
    [InlineData("Posts key-nam Id", "is malformed: 'key-nam' is no rule id")]
    [InlineData("Café key-name Id", "is not UTF-8")]
    public void A_malformed_baseline_names_its_file_and_line(string line, string cause)
    {
        File.WriteAllText(_baseline, $"Posts name-case\r\n\r\n{line}\r\n", Encoding.Latin1);

        Assert.Contains(
            $"{_baseline}, line 3 {cause}",
            Assert.Throws<FormatException>(() => Check(check => check.Baseline(_baseline))).Message
        );
    }

    [Fact]
    public void A_missing_baseline_says_how_to_make_one() =>
        Assert.Contains(
            $"'{_baseline}.gone' does not exist. Create it with",
            Assert.Throws<FileNotFoundException>(() => Check(check => check.Baseline(_baseline + ".gone"))).Message
        );

    private static ConventionReport Check(Action<CheckBuilder>? configure = null) =>
        new Offline().Plain(model => Model(model)).CheckKeyConventions(configure);

    private static ModelBuilder Model(ModelBuilder model)
    {
        model
            .Bag("Odd")
            .ToTable(OddTable)
            .References(model.Bag("Posts").Metadata.Name, "PostId")
            .Property<int?>("PostId")
            .HasColumnName("post \"no\"");
        return model;
    }
}
