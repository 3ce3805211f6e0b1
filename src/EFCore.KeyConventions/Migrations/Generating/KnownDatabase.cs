using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>The database that the tool writes a script for. The migration's names are the real ones.</summary>
/// <param name="Session">An open connection to it. The database has not adopted the style yet.</param>
/// <param name="IsRollback">Whether the script is the way back, so that its new names are those that the database has now.</param>
/// <param name="Wording">The tool's remedies.</param>
/// <param name="Stop">The message of a script that must not run as it is. Null if nothing is in its way.</param>
internal sealed record KnownDatabase(Session Session, bool IsRollback, Wording Wording, string? Stop)
{
    public List<string?[]> Read(string query) => Session.ReadAsync(query).GetAwaiter().GetResult();
}
