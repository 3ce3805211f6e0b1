using EFCore.KeyConventions.Migrations.Stored;

namespace Microsoft.EntityFrameworkCore.Migrations;

/// <summary>What a migration can tell EFCore.KeyConventions.</summary>
public static class KeyConventionsMigrationBuilderExtensions
{
    /// <summary>
    /// Lets the migration go on although it may break these views, triggers, routines or other objects. The call may
    /// stand anywhere in <c>Up</c> or <c>Down</c>, and holds for that method.
    /// </summary>
    /// <param name="migrationBuilder">The migration's builder.</param>
    /// <param name="names">The objects' names as a stop gives them: in their own case, without quotes or a schema.</param>
    /// <exception cref="ArgumentException">A name is empty.</exception>
    public static void AcceptDependents(this MigrationBuilder migrationBuilder, params string[] names)
    {
        ArgumentNullException.ThrowIfNull(migrationBuilder);
        ArgumentNullException.ThrowIfNull(names);
        if (names.Any(string.IsNullOrWhiteSpace))
        {
            throw new ArgumentException(
                "AcceptDependents was given an empty name. Give each object's name.",
                nameof(names)
            );
        }

        migrationBuilder.Operations.Add(MigrationAnnotations.Standalone(MigrationAnnotations.Accept, names.ToArray()));
    }
}
