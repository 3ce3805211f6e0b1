using MySqlConnector;

namespace EFCore.KeyConventions.Tests;

/// <summary><see cref="Migrating.CommandsTo"/> and <see cref="Project.Script"/> parse all that they give.</summary>
public class GrammarTests
{
    [SkippableTheory]
    [InlineData("SqlServer")]
    [InlineData("MySql")]
    [InlineData("OracleMySql")]
    public void Random_models_give_scripts_that_parse_in_both_directions(string provider)
    {
        Skip.If(
            provider != "SqlServer" && !Grammars.HasMySql,
            "No parser for the MySQL server: set KEYCONVENTIONS_NODE_MODULES."
        );
        var server = new Offline(provider);

        Seeded.ForEach(
            RandomModel.Gen,
            3 * Seeded.Factor,
            model =>
            {
                using TestContext plain = server.Plain(model.Build),
                    styled = server.Styled(model.Build);
                Assert.NotEmpty(plain.CommandsTo(styled));
                Assert.NotEmpty(styled.CommandsTo(plain));
            },
            seed: 22
        );
    }

    [SkippableFact]
    public void The_statements_that_a_script_for_MySQL_makes_from_the_catalog_parse()
    {
        Skip.IfNot(Grammars.HasMySql, "No parser for the MySQL server: set KEYCONVENTIONS_NODE_MODULES.");
        using var db = new TestDatabase(Engine.CaselessMariaDb) { PosesAsMySql = true };
        using var plain = db.Create(db.Plain(Blogging.Model));
        using var styled = db.Styled(Blogging.Model, style => style.ServeOldNames());
        styled.Database.OpenConnection();
        db.Execute("SET GLOBAL log_output = 'TABLE', general_log = ON");

        plain.MigrateTo(styled);

        db.Execute("SET GLOBAL general_log = OFF");
        var thread = ((MySqlConnection)styled.Database.GetDbConnection()).ServerThread;
        var prepared = db.Query(
            $"SELECT DISTINCT argument FROM mysql.general_log WHERE command_type = 'Prepare' AND thread_id = {thread}"
        );
        Assert.Contains(prepared, statement => statement.Contains("DROP FOREIGN KEY"));
        Assert.Contains(prepared, statement => statement.Contains("VIEW"));
        Grammars.AssertMySql(string.Join(";\n", prepared));
    }

    [SkippableFact]
    public void The_grammars_refuse_what_the_servers_would()
    {
        Assert.ThrowsAny<Exception>(() => Grammars.AssertTransactSql("EXEC(N'SELECT FROM')"));
        Skip.IfNot(Grammars.HasMySql, "No parser for the MySQL server: set KEYCONVENTIONS_NODE_MODULES.");
        Assert.ThrowsAny<Exception>(() => Grammars.AssertMySql("PREPARE step FROM CONCAT('DO ', 0);"));
        Assert.ThrowsAny<Exception>(() =>
            Grammars.AssertMySql("SET @`step` = IF(TRUE,\n    'ALTER TABLE a RENAME b c', 'DO 0');")
        );
    }
}
