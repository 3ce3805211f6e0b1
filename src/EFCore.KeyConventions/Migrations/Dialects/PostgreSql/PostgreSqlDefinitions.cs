using System.Text.Json.Nodes;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Reads an object from a row of Definitions.sql, and writes the statements that replace it.</summary>
internal sealed class PostgreSqlDefinitions(PostgreSqlDialect dialect, RolloutSettings settings)
{
    private readonly Provider _provider = dialect.Provider;

    public Dependent DependentOf(string?[] row)
    {
        var (kind, name, text) = (row[0]!, row[2]!, row[3]!);
        var subject = new SqlObject(kind, name, text)
        {
            Schema = row[1],
            IsParsed = row[4] == "1",
            FiredBy = [.. ItemsOf(row[5]).Select(table => ((string?)table[0], (string)table[1]!))],
            TransitionTables = [.. ItemsOf(row[6]).Select(table => (string)table!)],
            SearchPath =
            [
                .. dialect.Grammar.LexerFor().Read(row[7]!).Where(token => token.IsName).Select(token => token.Value),
            ],
        };

        string[]? firedBy =
            settings.IsOneTableAtATime && subject.FiredBy.Count > 0
                ? [.. subject.FiredBy.Select(table => table.Name)]
                : null;

        // CREATE OR REPLACE keeps a routine's or a view's owner, grants and comment.
        return new Dependent(
            subject,
            (sql, table) =>
                table is null
                    ? [new(sql.TrimEnd().TrimEnd(';') + ";") { FiredBy = firedBy }]
                    : ReplaceTrigger(name, sql, table, firing: row[8], comment: row[9])
        );

        static IEnumerable<JsonNode> ItemsOf(string? json) =>
            JsonNode.Parse(json ?? "[]")!.AsArray().OfType<JsonNode>();
    }

    private List<MendStatement> ReplaceTrigger(
        string name,
        string sql,
        TableName table,
        string? firing,
        string? comment
    )
    {
        var (trigger, on) = (_provider.Quote(name), table.QuotedBy(_provider));
        var state = firing switch
        {
            "D" => "DISABLE",
            "R" => "ENABLE REPLICA",
            "A" => "ENABLE ALWAYS",
            _ => null,
        };
        string?[] statements =
        [
            $"DROP TRIGGER IF EXISTS {trigger} ON {on};",
            sql + ";",
            state is null ? null : $"ALTER TABLE {on} {state} TRIGGER {trigger};",
            comment is null ? null : $"COMMENT ON TRIGGER {trigger} ON {on} IS {_provider.Literal(comment)};",
        ];
        return [new(string.Join('\n', statements.OfType<string>()))];
    }
}
