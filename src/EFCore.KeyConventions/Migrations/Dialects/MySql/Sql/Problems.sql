-- "freed" is the name that the migration gives up, where that is the new name in any case.
WITH planned (action, tbl, col, new_name, freed) AS (
    {{changes}}
),
changes AS (
    SELECT planned.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id,
        IF(@@lower_case_table_names, LOWER(new_name), new_name) AS new_id
    FROM planned
),
real_tables AS (
    SELECT DISTINCT {{table_id table_name}} AS id,
        table_type AS kind, engine, row_format,
        IF(table_collation LIKE 'utf8mb4%', 4, IF(table_collation LIKE 'utf8%', 3, 1)) AS bytes_per_letter
    FROM information_schema.tables WHERE table_schema = DATABASE()
),
real_columns AS (
    SELECT DISTINCT {{table_id table_name}} AS id,
        {{utf8 column_name}} AS name,
        {{utf8 LEFT(data_type, 20)}} AS type,
        character_octet_length AS bytes, COALESCE(numeric_precision, datetime_precision) AS digits,
        is_nullable = 'YES' AS is_nullable
    FROM information_schema.columns WHERE table_schema = DATABASE()
){{more_tables}}
-- A table or column that is renamed must be there.
SELECT 'Missing' AS problem, c.tbl AS owner, IF(t.id IS NULL, 'table', 'column') AS kind,
    IF(t.id IS NULL, c.tbl, CONCAT(c.tbl, '.', c.col)) AS name, NULL AS detail
FROM changes c
LEFT JOIN real_tables t ON t.id = c.id
LEFT JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.col)
WHERE c.action <> 'serve' AND (t.id IS NULL OR (c.action = 'rename' AND c.col IS NOT NULL AND p.id IS NULL))
UNION ALL
SELECT 'NameTaken', c.tbl, 'table or view', c.new_name, NULL
FROM changes c JOIN real_tables t ON t.id = c.new_id
WHERE c.action = 'rename' AND c.col IS NULL AND NOT t.id <=> IF(@@lower_case_table_names, LOWER(freed), freed)
UNION ALL
SELECT 'NameTaken', c.tbl, 'column', CONCAT(c.tbl, '.', p.name), NULL
FROM changes c JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.new_name)
WHERE c.col IS NOT NULL AND freed IS NULL{{more}}
