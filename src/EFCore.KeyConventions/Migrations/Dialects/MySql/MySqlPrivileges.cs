using System.Text.RegularExpressions;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Reads SHOW GRANTS, which unlike the catalog has what a user's roles give.</summary>
internal static partial class MySqlPrivileges
{
    private static readonly string[] OfDatabase =
    [
        "TRIGGER",
        "EVENT",
        "EXECUTE",
        "CREATE ROUTINE",
        "ALTER ROUTINE",
        "CREATE VIEW",
    ];

    /// <summary>The privileges that the user has on all of a database, of those that a migration may need.</summary>
    public static async Task<HashSet<string>> ReadAsync(string database, Session session)
    {
        var held = new HashSet<string>();
        foreach (var line in await session.ReadAsync("SHOW GRANTS").ConfigureAwait(false))
        {
            var grant = Grant().Match(line[0]!);
            var isGlobal = !grant.Groups[2].Success;
            if (!grant.Success || !(isGlobal || Covers(grant.Groups[2].Value, database)))
            {
                continue;
            }

            held.UnionWith(grant.Groups[1].Value.Split(',', StringSplitOptions.TrimEntries));
            if (grant.Groups[1].Value == "ALL PRIVILEGES")
            {
                held.UnionWith(isGlobal ? [.. OfDatabase, "SUPER"] : OfDatabase);
            }

            if (line[0]!.EndsWith("WITH GRANT OPTION", StringComparison.Ordinal))
            {
                held.Add("GRANT OPTION");
            }
        }

        return held;
    }

    // A grant names its databases as LIKE does.
    private static bool Covers(string pattern, string database) =>
        Regex.IsMatch(
            database,
            $"^{Regex.Replace(pattern, @"\\?.", part => part.Value switch { "%" => ".*", "_" => ".", var text => Regex.Escape(text[^1..]) })}$"
        );

    [GeneratedRegex("""^GRANT ([A-Z_, ]+) ON (?:\*|[`"](.+?)[`"])\.\* TO""")]
    private static partial Regex Grant();
}
