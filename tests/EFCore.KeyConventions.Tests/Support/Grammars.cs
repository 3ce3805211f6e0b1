using System.Diagnostics;
using System.Text.Json;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace EFCore.KeyConventions.Tests;

/// <summary>Parses scripts for the two servers that the tests lack, with the texts that they run by EXEC or PREPARE.</summary>
public static class Grammars
{
    private static readonly string NodeModules = Environment.GetEnvironmentVariable("KEYCONVENTIONS_NODE_MODULES");
    private static readonly Lazy<Process> Node = new(StartNode);

    public static bool HasMySql => !string.IsNullOrEmpty(NodeModules);

    /// <summary>Does nothing for a context of another database.</summary>
    public static void AssertParses(DbContext context, string script)
    {
        var settings = string.Concat(
            context.GetService<IDbContextOptions>().Extensions.Select(extension => extension.Info.LogFragment)
        );
        if (context.Database.IsSqlServer())
        {
            AssertTransactSql(script);
        }
        else if (
            HasMySql
            && (context.Database.ProviderName == "MySql.EntityFrameworkCore" || settings.Contains("8.4.0-mysql"))
        )
        {
            AssertMySql(script);
        }
    }

    public static void AssertTransactSql(string script)
    {
        var tree = new TSql160Parser(initialQuotedIdentifiers: true).Parse(new StringReader(script), out var errors);
        Assert.True(
            errors.Count == 0,
            string.Join('\n', errors.Select(error => $"{error.Message} {script.Split('\n')[error.Line - 1]}"))
        );
        tree.Accept(new InnerBatches());
    }

    public static void AssertMySql(string script)
    {
        lock (Node)
        {
            Node.Value.StandardInput.WriteLine(JsonSerializer.Serialize(script));
            var errors = Node.Value.StandardOutput.ReadLine();
            Assert.True(errors == "[]", errors);
        }
    }

    // It ends when its input does, with the tests.
    private static Process StartNode() =>
        Process.Start(
            new ProcessStartInfo("node", [Repository.PathTo("tests/mysql-grammar.js")])
            {
                Environment = { ["NODE_PATH"] = NodeModules },
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        );

    private sealed class InnerBatches : TSqlFragmentVisitor
    {
        public override void Visit(ExecutableStringList node)
        {
            if (node.Strings is [StringLiteral text])
            {
                AssertTransactSql(text.Value);
            }
        }

        // A text of several lines is put together in a variable.
        public override void Visit(DeclareVariableElement node)
        {
            if (
                node.Value is FunctionCall { FunctionName.Value: "CONCAT" } call
                && node.VariableName.Value.StartsWith("@steps", StringComparison.Ordinal)
            )
            {
                AssertTransactSql(string.Concat(call.Parameters.Select(TextOf)));
            }
        }

        private static string TextOf(ScalarExpression part) =>
            part switch
            {
                StringLiteral text => text.Value,
                CastCall cast => TextOf(cast.Parameter),
                _ => "\n",
            };
    }
}
