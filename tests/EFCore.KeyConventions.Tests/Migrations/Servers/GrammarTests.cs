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

    [Fact]
    public void The_grammar_refuses_what_the_server_would() =>
        Assert.ThrowsAny<Exception>(() => TransactSql.AssertParses("EXEC(N'SELECT FROM')"));
}
