using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>
/// Version 1.1.0 wrote all of its SQL into the migration, and marked some by its text. These recognise that.
/// </summary>
internal static class ReleasedHeadings
{
    private const string Rename = "-- Renames, unless an earlier run has.";

    public static bool CreatesOldView(MigrationOperation operation) =>
        SqlOf(operation).StartsWith("-- Serves old names.", StringComparison.Ordinal);

    public static bool IsRename(MigrationOperation operation) =>
        SqlOf(operation).StartsWith(Rename, StringComparison.Ordinal);

    public static bool TakesLocks(MigrationOperation operation) =>
        SqlOf(operation)
            .Contains(
                "-- Takes all locks at once, in short attempts, so that other clients carry on.",
                StringComparison.Ordinal
            );

    public static bool IsMySqlCheck(MigrationOperation operation) =>
        SqlOf(operation).Contains("SET @`started` =", StringComparison.Ordinal);

    private static string SqlOf(MigrationOperation operation) => (operation as SqlOperation)?.Sql ?? "";
}
