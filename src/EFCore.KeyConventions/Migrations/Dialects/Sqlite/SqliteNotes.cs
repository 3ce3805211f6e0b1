namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>The table in which SQLite's audit triggers note what the running statement has set in a row.</summary>
/// <remarks>
/// A note must last for the whole statement, because the app's own trigger may update the row again after ours has
/// run. It must not count in the next statement. SQLite writes an AUTOINCREMENT counter only when the outermost
/// statement ends, so the notes above that counter are exactly those of the running one.
/// </remarks>
internal static class SqliteNotes
{
    private const string Name = "__AuditTriggerNotesByRow";
    private const string Table = $"\"{Name}\"";
    private const string Counter = $"(SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '{Name}')";

    /// <summary>Statements that forget earlier statements' notes, and take one. A note is an SQL expression.</summary>
    public static string Take(string note) =>
        $"DELETE FROM {Table} WHERE \"id\" <= {Counter};\n    INSERT INTO {Table} (\"note\") VALUES ({note});";

    public static string Has(string note) =>
        $"EXISTS (SELECT 1 FROM {Table} WHERE \"note\" = {note} AND \"id\" > {Counter})";
}
