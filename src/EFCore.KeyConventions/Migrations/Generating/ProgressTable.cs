using System.Security.Cryptography;
using System.Text;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Names the table that a migration of several transactions keeps from its check until its history row.</summary>
internal static class ProgressTable
{
    public static TableName Of(MigrationChanges changes)
    {
        var names = changes.Tables.Select(table =>
            $"{table.Old} {table.New} {string.Join(' ', table.Columns.Select(column => column.New))}\n"
        );
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(names)));
        return new TableName(
            changes.Tables.FirstOrDefault()?.Old.Schema,
            "__migrating_" + Convert.ToHexStringLower(hash)[..8]
        );
    }
}
