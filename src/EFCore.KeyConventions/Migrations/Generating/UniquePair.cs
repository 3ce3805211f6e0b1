using EFCore.KeyConventions.Databases;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>A join table's pair of foreign keys that becomes unique, in the names from before the migration.</summary>
internal sealed record UniquePair(TableChange Table, IReadOnlyList<string> Columns, bool MayBeNull)
{
    /// <summary>The query for the pairs that repeat.</summary>
    public string Query(Provider provider)
    {
        var columns = string.Join(", ", Columns.Select(provider.Quote));
        var notNull = Columns.Select(column => $"{provider.Quote(column)} IS NOT NULL");
        var filter = MayBeNull ? $" WHERE {string.Join(" AND ", notNull)}" : "";
        return $"SELECT {columns} FROM {Table.Old.QuotedBy(provider)}{filter} GROUP BY {columns} HAVING COUNT(*) > 1";
    }

    /// <summary>What a message says after the table's name.</summary>
    public string Detail(Provider provider) => $" has duplicate pairs. Find them with: {Query(provider)}";
}
