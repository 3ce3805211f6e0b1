WITH planned (action, tbl, col, new_name, note, is_freed) AS (
    {{changes}}
),
-- The names of tables and views that the migration gives up. For a column's new name, is_freed says so.
freed (name) AS (
    {{freed}}
),
-- An id is a table's name as the server compares it, which is with or without its case.
changes AS (
    SELECT planned.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id,
        IF(@@lower_case_table_names, LOWER(new_name), new_name) AS new_id
    FROM planned
),
real_tables AS (
    SELECT DISTINCT table_type AS kind, {{utf8 table_name}} AS name,
        {{table_id table_name}} AS id,
        engine, row_format, IF(table_collation LIKE 'utf8mb4%', 4, IF(table_collation LIKE 'utf8%', 3, 1)) AS bytes_per_letter
    FROM information_schema.tables WHERE table_schema = DATABASE()
),
real_columns AS (
    SELECT DISTINCT {{utf8 column_name}} AS name,
        {{utf8 LEFT(column_comment, 100)}} AS note,
        {{table_id table_name}} AS id,
        {{utf8 LEFT(data_type, 20)}} AS type, character_octet_length AS bytes,
        COALESCE(numeric_precision, datetime_precision) AS digits, is_nullable = 'YES' AS is_nullable,
        {{utf8 LEFT(column_default, 12)}} AS start
    FROM information_schema.columns WHERE table_schema = DATABASE()
),
grants AS (
    {{grants}}
)
-- A table or column that is renamed must be there.
SELECT 'Missing' AS problem, c.tbl AS owner, IF(t.id IS NULL, 'table', 'column') AS kind,
    IF(t.id IS NULL, c.tbl, CONCAT(c.tbl, '.', c.col)) AS name, NULL AS detail
FROM changes c
LEFT JOIN real_tables t ON t.id = c.id
LEFT JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.col)
WHERE c.action <> 'serve' AND (t.id IS NULL OR (c.action = 'rename' AND c.col IS NOT NULL AND p.id IS NULL))
UNION ALL
SELECT 'NameTaken', c.tbl, 'table or view', t.name, NULL
FROM changes c JOIN real_tables t ON t.id = c.new_id
WHERE c.action = 'rename' AND c.col IS NULL AND t.id NOT IN (SELECT IF(@@lower_case_table_names, LOWER(name), name) FROM freed)
UNION ALL
-- A column that has the comment of the new one was added by an earlier run of this migration.
SELECT 'NameTaken', c.tbl, 'column', CONCAT(c.tbl, '.', p.name), NULL
FROM changes c JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.new_name)
WHERE c.col IS NOT NULL AND c.is_freed IS NULL
    AND NOT (c.action = 'add' AND p.note = COALESCE(LEFT(c.note, 100), SPACE(0)))
UNION ALL
SELECT 'Refused', c.tbl, 'table', c.tbl,
    ' (this server ignores case, so its view cannot be beside it: leave Casing for a later step)'
FROM changes c WHERE c.action = 'serve' AND c.id = c.new_id
UNION ALL
-- Only MariaDB runs the comment, and only it has that setting.
SELECT 'Refused', c.tbl, 'system-versioned table', c.tbl,
    ' (to change its history too, start the migration with SET system_versioning_alter_history = KEEP)'
FROM changes c JOIN real_tables t ON t.id = c.id
WHERE c.action IN ('add', 'drop', 'drop key') AND t.kind = 'SYSTEM VERSIONED'
    /*M! AND @@system_versioning_alter_history = 'ERROR' */
UNION ALL
-- A grant stays with the old name. That harms nobody who has the new one too, or while a view has the old.
SELECT 'Dependent', c.tbl, 'grants on', c.tbl, NULL
FROM changes c JOIN grants g ON g.id = c.id
WHERE c.action = 'rename' AND c.id NOT IN (SELECT id FROM changes WHERE action = 'serve') AND IF(c.col IS NULL,
    NOT EXISTS (SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.new_id),
    LOWER(g.col) = LOWER(c.col) AND NOT EXISTS (
        SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.id AND LOWER(n.col) = LOWER(c.new_name)))
UNION ALL
SELECT 'Unreadable', NULL, kind, name, NULL FROM (
    SELECT 'view' AS kind, {{utf8 table_name}} AS name
    FROM information_schema.views WHERE table_schema = DATABASE() AND LENGTH(view_definition) = 0
    UNION ALL
    SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), {{utf8 routine_name}}
    FROM information_schema.routines
    WHERE routine_schema = DATABASE() AND routine_definition IS NULL AND routine_name NOT LIKE 'POMELO%'
) AS hidden{{more}}
