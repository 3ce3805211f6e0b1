using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace EFCore.KeyConventions.Tests;

/// <summary>Parses scripts for SQL Server, which the tests lack, with the texts that they run by EXEC.</summary>
public static class TransactSql
{
    public static void AssertParses(string script)
    {
        var tree = new TSql160Parser(initialQuotedIdentifiers: true).Parse(new StringReader(script), out var errors);
        Assert.True(
            errors.Count == 0,
            string.Join('\n', errors.Select(error => $"{error.Message} {script.Split('\n')[error.Line - 1]}"))
        );
        tree.Accept(new InnerBatches());
    }

    private sealed class Variables : TSqlFragmentVisitor
    {
        public List<string> Names { get; } = [];

        public override void Visit(DeclareVariableElement node) => Names.Add(node.VariableName.Value);
    }

    private sealed class InnerBatches : TSqlFragmentVisitor
    {
        // The server refuses a batch that declares a name twice.
        public override void Visit(TSqlBatch node)
        {
            var variables = new Variables();
            node.Accept(variables);
            Assert.Distinct(variables.Names, StringComparer.OrdinalIgnoreCase);
        }

        public override void Visit(ExecutableStringList node)
        {
            if (node.Strings is [StringLiteral text])
            {
                AssertParses(text.Value);
            }
        }

        // A text of several lines is put together in a variable.
        public override void Visit(DeclareVariableElement node)
        {
            if (
                node.Value is FunctionCall { FunctionName.Value: "CONCAT" } call
                && node.VariableName.Value.StartsWith("@keyconventions_sql", StringComparison.Ordinal)
            )
            {
                AssertParses(string.Concat(call.Parameters.Select(TextOf)));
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
