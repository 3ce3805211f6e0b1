namespace EFCore.KeyConventions.Tests;

/// <summary><see cref="Project.Script"/> parses each script for SQL Server.</summary>
public class GrammarTests
{
    [Fact]
    public void Random_models_give_scripts_that_parse_in_both_directions()
    {
        var server = new Offline("SqlServer");
        Seeded.ForEach(
            RandomModel.Gen,
            3 * Seeded.Factor,
            model =>
            {
                var app = Project.Of(server.Plain(model.Build), server.Styled(model.Build));
                Assert.Contains("sp_rename", app.Script());
                Assert.Contains("sp_rename", app.DownScript());
            },
            seed: 22
        );
    }

    [Theory]
    [InlineData("EXEC(N'SELECT FROM')")]
    [InlineData("DECLARE @a int; IF 1 = 1 BEGIN DECLARE @A int; END")]
    public void The_grammar_refuses_what_the_server_would(string script) =>
        Assert.ThrowsAny<Exception>(() => TransactSql.AssertParses(script));

    [Theory]
    [InlineData(Schema.SqlServerColumns)]
    [InlineData(Schema.SqlServerIndexes)]
    [InlineData(Schema.SqlServerForeignKeys)]
    public void The_rigs_own_queries_parse(string query) => TransactSql.AssertParses(query);
}
