using System.Text.RegularExpressions;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Something that a user must be allowed, so that an object can be created again.</summary>
/// <param name="Kind">Such as "trigger".</param>
/// <param name="Name">The object.</param>
/// <param name="Condition">SQL that says whether the need arises on this server.</param>
/// <param name="Privileges">Any one of these will do.</param>
/// <param name="Reason">What a message says after them.</param>
internal sealed record MendNeed(string Kind, string Name, string Condition, string[] Privileges, string Reason = "")
{
    public string Detail => $" (it takes {string.Join(" or ", Privileges)}{Reason})";
}

/// <summary>Reads the statements in a migration that mend views, triggers and routines.</summary>
internal sealed partial class MySqlMends(MySqlFamilyDialect dialect, StoredMigration migration)
{
    private const string DistrustsCreators = "@@log_bin AND NOT @@log_bin_trust_function_creators";

    private IEnumerable<SqlOperation> Statements => migration.Body.OfType<SqlOperation>();

    /// <summary>The kind and the name of the object that a statement creates, and its definer.</summary>
    public static (string Kind, string Name, string? Definer) Read(string sql)
    {
        var heading = Heading().Match(sql);
        var definer = heading.Groups["user"].Success ? $"{heading.Groups["user"]}@{heading.Groups["host"]}" : null;
        return (heading.Groups["kind"].Value.ToLowerInvariant(), heading.Groups["name"].Value, definer);
    }

    public List<MendNeed> Needs() => [.. Statements.SelectMany(NeedsOf)];

    /// <summary>The objects whose text has a variable such as <c>@total</c>.</summary>
    public IEnumerable<(string Kind, string Name, string? Definer)> WithUserVariables() =>
        from statement in Statements
        where statement[MigrationAnnotations.SqlMode] is string mode && HasUserVariable(statement.Sql, mode)
        select Read(statement.Sql);

    private bool HasUserVariable(string sql, string mode) =>
        dialect
            .Grammar.LexerFor(mode)
            .Read(sql)
            .Any(token =>
                token.Kind is SqlTokenKind.Word or SqlTokenKind.Symbol
                && UserVariable().Match(sql, token.Start) is { Success: true }
            );

    private IEnumerable<MendNeed> NeedsOf(SqlOperation statement)
    {
        if (RoutineGrant().Match(statement.Sql) is { Success: true } grant)
        {
            yield return new("grants on", grant.Groups[1].Value, "TRUE", ["GRANT OPTION"]);
        }

        if (statement[MigrationAnnotations.SqlMode] is null)
        {
            yield break;
        }

        var (kind, name, definer) = Read(statement.Sql);
        var isOfAnother = definer is null ? "FALSE" : $"CURRENT_USER() <> {dialect.Provider.Literal(definer)}";
        yield return new(
            kind,
            name,
            isOfAnother,
            ["SET_ANY_DEFINER", "SET_USER_ID", "SET USER", "SUPER"],
            $", since it is {definer}'s"
        );
        if (definer?.StartsWith("root@", StringComparison.Ordinal) == true)
        {
            yield return new(kind, name, $"{isOfAnother} AND VERSION() NOT LIKE '%MariaDB%'", ["SYSTEM_USER"]);
        }

        if (kind is "function" or "procedure")
        {
            yield return new(kind, name, "TRUE", ["CREATE ROUTINE"]);
            yield return new(kind, name, isOfAnother, ["ALTER ROUTINE"]);
        }

        if (kind == "view")
        {
            yield return new(kind, name, "TRUE", ["CREATE VIEW"]);
        }

        if (kind == "function" && !SafeForBinaryLog().IsMatch(statement.Sql))
        {
            yield return new(
                kind,
                name,
                DistrustsCreators,
                ["log_bin_trust_function_creators = ON"],
                ", since it is not declared DETERMINISTIC"
            );
        }
        else if (kind is "function" or "trigger")
        {
            yield return new(kind, name, DistrustsCreators, ["SUPER"], ", or log_bin_trust_function_creators = ON");
        }
    }

    [GeneratedRegex(
        """(?:DEFINER\s*=\s*[`"'](?<user>.*?)[`"'](?:@[`"'](?<host>.*?)[`"'])?\s[\w\s]*?)?\b(?<kind>VIEW|TRIGGER|FUNCTION|PROCEDURE|EVENT)\s+(?:[`"][^`"]+[`"]\.)?[`"]?(?<name>[^`"\s(]+)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Heading();

    [GeneratedRegex(@"^GRANT .+ ON (?:FUNCTION|PROCEDURE) (.+) TO ")]
    private static partial Regex RoutineGrant();

    [GeneratedRegex(@"(?<!NOT\s+)\bDETERMINISTIC\b|\bNO SQL\b|\bREADS SQL DATA\b", RegexOptions.IgnoreCase)]
    private static partial Regex SafeForBinaryLog();

    [GeneratedRegex(@"\G(?<!@)@\w")]
    private static partial Regex UserVariable();
}
