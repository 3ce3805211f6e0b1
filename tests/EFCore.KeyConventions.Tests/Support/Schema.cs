namespace EFCore.KeyConventions.Tests;

/// <summary>What a database really holds, read from its own catalog.</summary>
public sealed class Schema
{
    public const string SqlServerColumns = """
        SELECT t.name, c.name, CONCAT(TYPE_NAME(c.user_type_id), ' ', c.max_length, IIF(c.is_identity = 1, ' identity', '')), c.is_nullable
        FROM sys.tables t JOIN sys.columns c ON c.object_id = t.object_id
        """;

    public const string SqlServerIndexes = """
        SELECT t.name, i.name, IIF(i.is_primary_key = 1, 'primary', IIF(i.is_unique = 1, 'unique', 'index')),
            STRING_AGG(COL_NAME(k.object_id, k.column_id), ', ') WITHIN GROUP (ORDER BY k.key_ordinal)
        FROM sys.tables t JOIN sys.indexes i ON i.object_id = t.object_id
        JOIN sys.index_columns k ON k.object_id = i.object_id AND k.index_id = i.index_id AND k.key_ordinal > 0
        GROUP BY t.name, i.name, i.is_primary_key, i.is_unique;
        SELECT OBJECT_NAME(parent_object_id), name, 'check', definition FROM sys.check_constraints
        """;

    public const string SqlServerForeignKeys = """
        SELECT OBJECT_NAME(parent_object_id), OBJECT_NAME(constraint_object_id),
            STRING_AGG(COL_NAME(parent_object_id, parent_column_id), ', ') WITHIN GROUP (ORDER BY constraint_column_id),
            OBJECT_NAME(referenced_object_id) + '('
                + STRING_AGG(COL_NAME(referenced_object_id, referenced_column_id), ', ') WITHIN GROUP (ORDER BY constraint_column_id) + ')'
        FROM sys.foreign_key_columns GROUP BY parent_object_id, constraint_object_id, referenced_object_id
        """;

    private readonly List<string?[]> _columns;
    private readonly List<string?[]> _indexes;
    private readonly List<string?[]> _foreignKeys;
    private readonly bool _ignoresCase;

    // Columns: table, name, type, nullable. Indexes: table, name, kind, columns. Foreign keys: table, name, columns,
    // principal.
    private Schema(TestDatabase db, string columns, string indexes, string foreignKeys) =>
        (_columns, _indexes, _foreignKeys, _ignoresCase) = (
            Own(db.Rows(columns)),
            Own(db.Rows(indexes)),
            Own(db.Rows(foreignKeys)),
            db.IgnoresCase
        );

    public string[] Tables => Sorted(_columns.Select(row => row[0]).Distinct());

    public static Schema Read(TestDatabase db) =>
        db.Engine switch
        {
            Engine.Sqlite => new(
                db,
                """SELECT m.name, c.name, c.type, c."notnull" FROM sqlite_master m, pragma_table_xinfo(m.name) c WHERE m.type = 'table'""",
                """
                SELECT m.name, '', 'primary', (SELECT group_concat(name, ', ' ORDER BY pk) FROM pragma_table_info(m.name) WHERE pk > 0) FROM sqlite_master m WHERE m.type = 'table'
                UNION ALL
                SELECT m.name, iif(i.origin = 'c', i.name, ''), iif(i."unique", 'unique', 'index'), (SELECT group_concat(name, ', ' ORDER BY seqno) FROM pragma_index_info(i.name))
                FROM sqlite_master m, pragma_index_list(m.name) i WHERE m.type = 'table' AND i.origin <> 'pk'
                """,
                """
                SELECT m.name, '', group_concat(f."from", ', ' ORDER BY f.seq), f."table" || '(' || group_concat(f."to", ', ' ORDER BY f.seq) || ')'
                FROM sqlite_master m, pragma_foreign_key_list(m.name) f WHERE m.type = 'table' GROUP BY m.name, f.id
                """
            ),
            Engine.PostgreSql => new(
                db,
                $"""
                SELECT t.relname, a.attname, format_type(a.atttypid, a.atttypmod) || a.attidentity::text || coalesce(' ' || pg_get_expr(d.adbin, d.adrelid), '')
                    || coalesce(' ' || pg_get_serial_sequence(t.oid::regclass::text, a.attname), ''), a.attnotnull
                FROM pg_class t JOIN pg_attribute a ON a.attrelid = t.oid LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (t.oid, a.attnum)
                WHERE t.relkind = 'r' AND a.attnum > 0 AND NOT a.attisdropped AND {IsUsers("t")}
                """,
                $"""
                SELECT t.relname, n.relname, CASE WHEN i.indisprimary THEN 'primary' WHEN i.indisunique THEN 'unique' ELSE 'index' END, {Names(
                    "t.oid",
                    "i.indkey::int2[]"
                )}
                FROM pg_index i JOIN pg_class t ON t.oid = i.indrelid JOIN pg_class n ON n.oid = i.indexrelid WHERE {IsUsers("t")}
                UNION ALL
                SELECT t.relname, c.conname, CASE c.contype WHEN 'c' THEN 'check' ELSE 'not null' END, pg_get_constraintdef(c.oid) FROM pg_constraint c JOIN pg_class t ON t.oid = c.conrelid WHERE c.contype IN ('c', 'n') AND {IsUsers(
                    "t"
                )}
                """,
                $"""
                SELECT t.relname, c.conname, {Names("t.oid", "c.conkey")}, p.relname || '(' || {Names(
                    "p.oid",
                    "c.confkey"
                )} || ')'
                FROM pg_constraint c JOIN pg_class t ON t.oid = c.conrelid JOIN pg_class p ON p.oid = c.confrelid
                """
            ),
            Engine.SqlServer => new(db, SqlServerColumns, SqlServerIndexes, SqlServerForeignKeys),
            _ => new(
                db,
                "SELECT table_name, column_name, concat(column_type, extra), is_nullable FROM "
                    + "information_schema.columns WHERE table_schema = database()",
                """
                SELECT table_name, index_name, IF(index_name = 'PRIMARY', 'primary', IF(MAX(non_unique), 'index', 'unique')), group_concat(column_name ORDER BY seq_in_index SEPARATOR ', ')
                FROM information_schema.statistics WHERE table_schema = database() GROUP BY 1, 2
                """,
                """
                SELECT table_name, constraint_name, group_concat(column_name ORDER BY ordinal_position SEPARATOR ', '),
                    concat(MAX(referenced_table_name), '(', group_concat(referenced_column_name ORDER BY ordinal_position SEPARATOR ', '), ')')
                FROM information_schema.key_column_usage WHERE table_schema = database() AND referenced_table_name IS NOT NULL GROUP BY 1, 2
                """
            ),
        };

    /// <summary>A table's columns, in alphabetical order.</summary>
    public string[] Columns(string table) => Sorted(Of(_columns, table).Select(row => row[1]));

    public string? PrimaryKey(string table) => Of(_indexes, table).SingleOrDefault(row => row[2] == "primary")?[3];

    /// <summary>Such as <c>index(a, b)</c> and <c>unique(a)</c>.</summary>
    public string[] Indexes(string table) =>
        Sorted(Of(_indexes, table).Where(row => row[2] is "index" or "unique").Select(row => $"{row[2]}({row[3]})"));

    /// <summary>Such as <c>blog_id -> blog(blog_id)</c>.</summary>
    public string[] ForeignKeys(string table) => Sorted(Of(_foreignKeys, table).Select(row => $"{row[2]} -> {row[3]}"));

    /// <summary>The names of a table's constraints and indexes, where the database has a use for them.</summary>
    public string[] ConstraintNames(string table) =>
        Sorted(
            Of(_indexes, table)
                .Where(row => row[2] != "not null")
                .Concat(Of(_foreignKeys, table))
                .Select(row => row[1])
                .Where(name => name != "")
        );

    /// <summary>Everything, in an order that does not depend on the database's history.</summary>
    public override string ToString() =>
        string.Join('\n', Sorted(_columns.Concat(_indexes).Concat(_foreignKeys).Select(row => string.Join(' ', row))));

    private IEnumerable<string?[]> Of(List<string?[]> rows, string table)
    {
        // A server that ignores case keeps names in lower case.
        table = _ignoresCase ? table.ToLowerInvariant() : table;
        Assert.Contains(table, Tables);
        return rows.Where(row => row[0] == table);
    }

    private static List<string?[]> Own(List<string?[]> rows) =>
        rows.FindAll(row =>
            row[0] is not ("sqlite_sequence" or "sqlite_stat1")
            && !row[0].StartsWith("__AuditTriggerNotes", StringComparison.Ordinal)
            && !row[0].StartsWith("__EFMigrations", StringComparison.OrdinalIgnoreCase)
        );

    private static string[] Sorted(IEnumerable<string> names) => [.. names.Order(StringComparer.Ordinal)];

    private static string IsUsers(string table) =>
        $"{table}.relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'pg_toast')";

    private static string Names(string table, string numbers) =>
        $"(SELECT string_agg(attname, ', ' ORDER BY k.n) FROM unnest({numbers}) WITH ORDINALITY k(attnum, n) JOIN "
        + $"pg_attribute a ON (a.attrelid, a.attnum) = ({table}, k.attnum))";
}
