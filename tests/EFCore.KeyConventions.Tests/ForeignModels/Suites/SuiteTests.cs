namespace EFCore.KeyConventions.Tests.Suites;

/// <summary>What passes in EF Core's own specification suites without the library passes with the full style.</summary>
public class SuiteTests
{
    /// <summary>The tests that depend on a name or a column list that the style changes.</summary>
    private static readonly Dictionary<string, string[]> LeftOut = new()
    {
        // They expect a message with the table's name.
        ["TableSplitting"] = ["ExecuteDelete_throws_for_table_sharing"],
        ["BulkUpdates"] = ["Delete_aggregate_root_when_table_sharing_with_non_owned_throws"],
        // It reads a table through a view mapping with the table's old name.
        ["Updates"] = ["SaveChanges_works_for_entities_also_mapped_to_view"],
        // Their SQL has old names.
        ["NorthwindBulkUpdates"] = ["Delete_FromSql_converted_to_subquery", "Update_FromSql_set_constant"],
        ["TphBulkUpdates"] = ["Update_where_keyless_entity_mapped_to_sql_query"],
    };

    [SkippableTheory]
    [InlineData("OptimisticConcurrency", 34, 11)]
    [InlineData("TableSplitting", 25, 0)]
    [InlineData("TptTableSplitting", 26, 1)]
    [InlineData("EntitySplitting", 3, 0)]
    [InlineData("Updates", 33, 2)]
    [InlineData("ManyToManyTracking", 196, 0)]
    [InlineData("BulkUpdates", 32, 0)]
    [InlineData("NorthwindBulkUpdates", 162, 16)]
    [InlineData("TphBulkUpdates", 32, 0)]
    [InlineData("TptBulkUpdates", 26, 4)]
    [InlineData("TpcBulkUpdates", 34, 0)]
    public async Task A_suite_passes_with_the_style_as_it_does_without(string suite, int passing, int failingWithout)
    {
        if (suite is not ("OptimisticConcurrency" or "EntitySplitting" or "TphBulkUpdates"))
        {
            LongRun.Only();
        }

        var plain = await SuiteRun.Outcomes<SuiteStore.Plain>(suite);
        var styled = await SuiteRun.Outcomes<SuiteStore.Styled>(suite);

        var compared = plain.Keys.Where(test => plain[test] is null).ToList();
        var failing = compared.FindAll(test => styled[test] is not null);
        var leftOut = LeftOut.GetValueOrDefault(suite, []);
        Assert.All(failing, test => Assert.True(leftOut.Contains(NameOf(test)), $"{test}: {styled[test]}"));
        Assert.Empty(leftOut.Except(failing.Select(NameOf)));
        Assert.Equal((passing, failingWithout), (compared.Count - failing.Count, plain.Count - compared.Count));
    }

    private static string NameOf(string test) => test.Split('(')[0];
}
