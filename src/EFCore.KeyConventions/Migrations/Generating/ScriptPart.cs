using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>A part of a checked migration, which a script gives a number and a title.</summary>
/// <param name="Title">One or two sentences.</param>
/// <param name="Operations">In any part but the last, they begin and end with plain SQL.</param>
internal sealed record ScriptPart(string Title, List<MigrationOperation> Operations)
{
    public static ScriptPart Checks(params List<MigrationOperation> operations) =>
        new("Checks. These only read, and stop the script before anything changes.", operations);

    public static ScriptPart Changes(List<MigrationOperation> operations) => new("Changes.", operations);

    /// <summary>Writes each title into the SQL beside it, since some providers fail on a command that is only a comment.</summary>
    public static void WriteTitles(List<ScriptPart> parts, string heading)
    {
        var first = (SqlOperation)parts[0].Operations[0];
        first.Sql = $"{heading}-- 1. {parts[0].Title}\n{first.Sql}";
        for (var i = 1; i < parts.Count; i++)
        {
            ((SqlOperation)parts[i - 1].Operations[^1]).Sql += $"\n\n-- {i + 1}. {parts[i].Title}";
        }
    }
}
