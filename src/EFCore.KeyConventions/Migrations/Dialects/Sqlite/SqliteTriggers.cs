using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>The audit triggers of one SQLite table, which update a row again after it is written.</summary>
/// <remarks>
/// A row does not show whether a statement set a column to the value it had. An <c>UPDATE OF</c> trigger does fire
/// then, so one for each column leaves a note for the stamping trigger. SQLite has no users, so the triggers name none.
/// </remarks>
internal sealed class SqliteTriggers(Provider provider, AuditedTable audited)
{
    private static readonly string[] Roles = ["insert", "update", "note_time", "note_user", "note_insert"];

    private readonly string _table = provider.Quote(audited.Table.Name);

    private string IsThisRow =>
        string.Join(" AND ", audited.Table.PrimaryKey!.Columns.Select(key => $"{Name(key)} = NEW.{Name(key)}"));

    /// <summary>The triggers work together, so a migration replaces all or none.</summary>
    public string Definition => string.Join('\n', Each(withInsertNote: true));

    // The migrations that version 1.0.0 wrote would not know to drop the one trigger, so their models do not get it.
    public string Create() =>
        string.Join('\n', Each(withInsertNote: !AuditAnnotations.HasFirstTriggers(audited.Table.Model.Model)));

    public static string Drop(Provider provider, string table) =>
        string.Join('\n', Roles.Select(role => $"DROP TRIGGER IF EXISTS {provider.Quote(NameOf(table, role))};"));

    private IEnumerable<string> Each(bool withInsertNote)
    {
        if (audited.Times.Length > 0)
        {
            yield return StampInsert();
        }

        foreach (var column in audited.OnUpdate)
        {
            yield return LeaveNote(column);
        }

        if (audited.OnUpdate.Length > 0 && withInsertNote)
        {
            yield return NoteInsert();
        }

        if (audited.OnUpdate.Length > 0)
        {
            yield return StampUpdate();
        }
    }

    private string StampInsert()
    {
        // Setting updated_by to itself tells the update trigger to leave it.
        var times = audited.Times.Select(time => $"{Name(time)} = COALESCE({Name(time)}, {Now(time)})");
        var users = audited.OnUpdate.Except(audited.Times).Select(user => $"{Name(user)} = {Name(user)}");
        var lacksTime = string.Join(" OR ", audited.Times.Select(time => $"NEW.{Name(time)} IS NULL"));
        return Trigger(
            "insert",
            $"AFTER INSERT ON {_table} WHEN {lacksTime}",
            $"UPDATE {_table} SET {string.Join(", ", times.Concat(users))} WHERE {IsThisRow};"
        );
    }

    private string LeaveNote(IColumn column) =>
        Trigger(
            column == audited.Updated ? "note_time" : "note_user",
            $"BEFORE UPDATE OF {Name(column)} ON {_table}",
            SqliteNotes.Take(NoteOfSetting(column))
        );

    // The app's own trigger may update a row that is being inserted, before or after ours runs. A generated key is not
    // known yet, so the row is recognised by the stamp that it brings.
    private string NoteInsert()
    {
        var bringsStamp = string.Join(" OR ", audited.OnUpdate.Select(column => $"NEW.{Name(column)} IS NOT NULL"));
        return Trigger(
            "note_insert",
            $"BEFORE INSERT ON {_table} WHEN {bringsStamp}",
            SqliteNotes.Take(NoteOfInsert("NEW"))
        );
    }

    private string StampUpdate()
    {
        var values = audited.OnUpdate.Select(column =>
            $"{Name(column)} = CASE WHEN {WasSet(column)} THEN {Name(column)} ELSE {StampFor(column)} END"
        );
        var allWereSet = string.Join(" AND ", audited.OnUpdate.Select(WasSet));
        return Trigger(
            "update",
            $"AFTER UPDATE ON {_table}",
            $"UPDATE {_table} SET\n        {string.Join(",\n        ", values)}\n"
                + $"    WHERE {IsThisRow}\n        AND NOT ({allWereSet})\n"
                + $"        AND NOT {SqliteNotes.Has(NoteOfInsert("OLD"))};"
        );
    }

    private string WasSet(IColumn column) => SqliteNotes.Has(NoteOfSetting(column));

    private string NoteOfSetting(IColumn column) =>
        Note($"{audited.Table.Name}.{column.Name}", "NEW", audited.Table.PrimaryKey!.Columns);

    private string NoteOfInsert(string row) => Note($"{audited.Table.Name} insert", row, audited.OnUpdate);

    private string Note(string subject, string row, IEnumerable<IColumn> columns) =>
        string.Join(
            " || ' ' || ",
            [provider.Literal(subject), .. columns.Select(column => $"quote({row}.{Name(column)})")]
        );

    private string StampFor(IColumn column)
    {
        if (column == audited.Updated)
        {
            return Now(column);
        }

        if (column.IsNullable)
        {
            return "NULL";
        }

        // A required id has no value for nobody, so it stays.
        return AuditAnnotations.FormOf(column) == AuditForm.UserId ? Name(column) : "''";
    }

    // Exactly the text that EF writes, without trailing zeros, because SQLite compares times as text.
    private static string Now(IColumn column)
    {
        var hasOffset = AuditTypes.WithoutNullable(column.ProviderClrType) == typeof(DateTimeOffset);
        var zone = AuditAnnotations.FormOf(column) == AuditForm.LocalTime && !hasOffset ? ", 'localtime'" : "";
        var time = $"rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'{zone}), '0'), '.')";
        return hasOffset ? time + " || '+00:00'" : time;
    }

    private string Trigger(string role, string when, string body) =>
        $"CREATE TRIGGER IF NOT EXISTS {provider.Quote(NameOf(audited.Table.Name, role))} {when} BEGIN\n    {body}\nEND;";

    private static string NameOf(string table, string role) => $"{table}_audit_{role}";

    private string Name(IColumn column) => provider.Quote(column.Name);
}
