using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>
/// The audit triggers of one PostgreSQL table, and the function that fills a row before it is written.
/// </summary>
/// <remarks>
/// A row does not show whether a statement set a column to the value it had. An <c>UPDATE OF</c> trigger does fire
/// then, so one for each column leaves a note for the stamping trigger. That fires last, because triggers go by name.
/// </remarks>
internal sealed class PostgreSqlTriggers(PostgreSqlDialect dialect, AuditedTable audited)
{
    private const string MovingRow = "'key_conventions.moving_row'";
    private const string AppUser = "NULLIF(current_setting('key_conventions.app_user', true), '')";

    private static readonly string[] Names = ["audit_note_time", "audit_note_user", "audit_stamp"];

    private readonly Provider _provider = dialect.Provider;
    private readonly string _table = dialect.Provider.Quote(audited.Table);
    private readonly string _function = FunctionOf(
        dialect.Provider,
        TableName.Of(audited.Table),
        audited.Table.Model.Model
    );

    // A column cannot change its type while a trigger names it, so the triggers go and come back for that too.
    public string Definition =>
        $"{Create()} {string.Join(' ', audited.OnUpdate.Select(column => $"{column.StoreType} {column.Collation}"))}";

    public string Function => _function + "()";

    public string Create()
    {
        var body = PostgreSqlDialect.DollarQuote(string.Join('\n', Body()));
        string[] statements =
        [
            $"CREATE FUNCTION {_function}() RETURNS trigger LANGUAGE plpgsql AS {body};",
            .. audited.OnUpdate.Select(LeaveNote),
            Trigger("audit_stamp", "INSERT OR UPDATE", ""),
        ];
        return string.Join('\n', statements);
    }

    public static string Drop(Provider provider, TableName table, IModel? model) =>
        string.Concat(Names.Select(name => $"DROP TRIGGER IF EXISTS {name} ON {table.QuotedBy(provider)};\n"))
        + $"DROP FUNCTION IF EXISTS {FunctionOf(provider, table, model)}();";

    private static string FunctionOf(Provider provider, TableName table, IModel? model)
    {
        var limit = model is null ? new NameLimit(63, true) : provider.LimitOf(model);
        return provider.Quote(limit.Fit(table.Name + "_audit_stamp"), table.Schema);
    }

    private string LeaveNote(IColumn column) =>
        Trigger($"audit_note_{NoteOf(column)}", $"UPDATE OF {_provider.Quote(column.Name)}", $"'{NoteOf(column)}'");

    private string Trigger(string name, string when, string argument) =>
        $"CREATE TRIGGER {name} BEFORE {when} ON {_table} FOR EACH ROW EXECUTE FUNCTION {_function}({argument});";

    private IEnumerable<string> Body() =>
        [
            "BEGIN",
            "    IF TG_NARGS > 0 THEN",
            "        PERFORM set_config('key_conventions.set_' || TG_ARGV[0], 'yes', true);",
            $"    ELSIF TG_OP = 'INSERT' AND current_setting({MovingRow}, true) = {Signature()} THEN",
            $"        PERFORM set_config({MovingRow}, '', true);",
            "    ELSIF TG_OP = 'INSERT' THEN",
            .. StampInsert().Select(line => "        " + line),
            "    ELSE",
            .. audited.OnUpdate.SelectMany(StampUpdate).Select(line => "        " + line),
            "        " + NoteRowThatMayMove(),
            "    END IF;",
            "    RETURN NEW;",
            "END",
        ];

    // An update that moves a row to another partition goes on as an insert there, which must not fill what is unknown.
    private string NoteRowThatMayMove()
    {
        var hasUnknown = string.Join(
            " OR ",
            audited.Times.Concat(audited.Users).Select(column => $"{New(column)} IS NULL")
        );
        return $"IF {hasUnknown} THEN PERFORM set_config({MovingRow}, {Signature()}, true); END IF;";
    }

    private string Signature()
    {
        var columns = audited.Table.PrimaryKey!.Columns.Concat(audited.Times).Concat(audited.Users);
        return $"ROW({string.Join(", ", columns.Select(New))})::text";
    }

    private IEnumerable<string> StampInsert()
    {
        // An insert that brings its own last time, as EF's always does, has said who wrote it, even if that is nobody.
        var isUnstamped = audited.Times is [.., var last] ? $"{New(last)} IS NULL" : "true";
        foreach (var user in audited.Users)
        {
            yield return $"IF {isUnstamped} THEN {New(user)} := COALESCE({New(user)}, {User(user)}); END IF;";
        }

        foreach (var time in audited.Times)
        {
            yield return $"{New(time)} := COALESCE({New(time)}, {Now(time)});";
        }
    }

    private IEnumerable<string> StampUpdate(IColumn column)
    {
        var note = $"'key_conventions.set_{NoteOf(column)}'";
        var stamp = column == audited.Updated ? Now(column) : User(column);
        yield return $"IF current_setting({note}, true) = 'yes' THEN PERFORM set_config({note}, '', true);";
        yield return $"ELSE {New(column)} := {stamp}; END IF;";
    }

    private string New(IColumn column) => "NEW." + _provider.Quote(column.Name);

    private string NoteOf(IColumn column) => column == audited.Updated ? "time" : "user";

    // The database's own user is no id. A required id cannot be cleared, so it stays where nobody is named.
    private string User(IColumn column)
    {
        if (AuditAnnotations.FormOf(column) != AuditForm.UserId)
        {
            return $"COALESCE({AppUser}, current_user)";
        }

        var id = $"CAST({AppUser} AS {column.StoreType})";
        return column.IsNullable ? id : $"COALESCE({id}, {New(column)})";
    }

    // Assigned to a column without a zone, the time is that of the session's zone.
    private string Now(IColumn column) =>
        _provider.Database.KeepsUtc(column.StoreType) || AuditAnnotations.FormOf(column) == AuditForm.LocalTime
            ? "statement_timestamp()"
            : "statement_timestamp() AT TIME ZONE 'UTC'";
}
