using System.Text.RegularExpressions;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Reads SHOW GRANTS, which unlike the catalog has what a user's roles give.</summary>
internal static partial class MySqlPrivileges
{
    private static readonly string[] ToSeeEverything = ["TRIGGER", "EVENT", "EXECUTE"];

    public static async Task<bool> SeesAllOfAsync(string database, Session session)
    {
        var grants = await session.ReadAsync("SHOW GRANTS").ConfigureAwait(false);
        var held = grants
            .Select(row => Grant().Match(row[0]!))
            .Where(grant => grant.Success && (!grant.Groups[2].Success || Covers(grant.Groups[2].Value, database)))
            .SelectMany(grant => grant.Groups[1].Value.Split(", "))
            .ToHashSet();
        return held.Contains("ALL PRIVILEGES") || held.IsSupersetOf(ToSeeEverything);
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
