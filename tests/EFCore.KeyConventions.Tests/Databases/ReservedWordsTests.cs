using System.Data.Common;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace EFCore.KeyConventions.Tests;

public class ReservedWordsTests
{
    [SkippableTheory]
    [OnEveryEngine]
    public void The_list_agrees_with_what_the_database_refuses_as_a_bare_name(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var connection = db.Open();
        var database = Descriptions.Named(engine.ToString());
        var keywords = Enum.GetNames<TSqlTokenType>()
            .Select(name => name.ToLowerInvariant())
            .Concat(
                engine switch
                {
                    Engine.PostgreSql => db.Query("SELECT word FROM pg_get_keywords()"),
                    Engine.MariaDb or Engine.MySql => db.Query(
                        "SELECT lower(word) FROM information_schema.keywords WHERE word REGEXP '^[a-z]'"
                    ),
                    _ => ["autoincrement", "deferrable", "isnull", "limit", "nothing", "notnull", "returning", "using"],
                }
            );

        var unlisted = keywords.Distinct().Where(word => IsRefused(word) && !database.IsReserved(word));

        // The list decides names, so the words that MySQL 9 has added stay out of it.
        Assert.Equal("", string.Join(' ', unlisted.Except(["external", "library", "sets"])));
        Assert.All(["select", "order", "group"], word => Assert.True(IsRefused(word)));
        Assert.All(["name", "status", "value"], word => Assert.False(database.IsReserved(word)));

        bool IsRefused(string word)
        {
            using var command = connection.CreateCommand();
            command.CommandText = $"CREATE TEMPORARY TABLE t (a int, {word} int); DROP TABLE t";
            return Record.Exception(() => command.ExecuteNonQuery()) is DbException;
        }
    }

    [Fact]
    public void The_list_for_SQL_Server_agrees_with_its_parser()
    {
        var parser = new TSql160Parser(initialQuotedIdentifiers: true);
        var words = Enum.GetNames<TSqlTokenType>().Select(name => name.ToLowerInvariant());

        var unlisted = words.Where(word =>
            parser.Parse(new StringReader($"CREATE TABLE t (a int, {word} int)"), out var errors) is var _
            && errors.Count > 0
            && !Descriptions.Named("SqlServer").IsReserved(word)
        );

        Assert.Equal("", string.Join(' ', unlisted));
    }

    [Theory]
    [InlineData("user", "PostgreSql SqlServer")]
    [InlineData("Transaction", "Sqlite SqlServer")]
    [InlineData("rank", "MySql")]
    [InlineData("portion", "MariaDb")]
    [InlineData("usage", "MySql MariaDb")]
    [InlineData("order", "Other Sqlite PostgreSql SqlServer MySql MariaDb")]
    [InlineData("manual", "MySql")]
    public void A_word_is_reserved_in_some_databases_and_not_in_others(string word, string databases) =>
        Assert.Equal(
            databases,
            string.Join(' ', Descriptions.Names.Where(database => Descriptions.Named(database).IsReserved(word)))
        );
}
