WITH planned (action, relation, name, column_name, new_name, entity) AS (
    {{changes}}
),
-- The names that the migration gives up: a column's with its table, and any other alone.
freed (relation, name) AS (
    {{freed}}
),
changes AS MATERIALIZED (
    SELECT p.*, t.oid, t.relnamespace, t.relispartition, a.attnum, a.attinhcount
    FROM planned p
    LEFT JOIN pg_class t ON t.oid = to_regclass(p.relation)
    LEFT JOIN LATERAL (
        SELECT attnum, attinhcount FROM pg_attribute
        WHERE attrelid = t.oid AND attname = p.column_name::name AND NOT attisdropped AND p.action <> 'add'
        LIMIT 1
    ) AS a ON true
)
-- A table or column that changes must be there.
SELECT 'Missing' AS problem, name AS owner, CASE WHEN oid IS NULL THEN 'table' ELSE 'column' END AS kind,
    CASE WHEN oid IS NULL THEN name ELSE name || '.' || column_name END AS name, NULL AS detail
FROM changes
WHERE action IN ('rename', 'add', 'drop', 'drop key')
    AND (oid IS NULL OR (action <> 'add' AND column_name IS NOT NULL AND attnum IS NULL))
UNION ALL
-- Tables, indexes and sequences share their schema's names. A table needs its name for a type too.
SELECT 'NameTaken', c.name, 'table, index or type', c.new_name, NULL
FROM changes c
WHERE c.column_name IS NULL AND c.new_name NOT IN (SELECT name FROM freed WHERE relation IS NULL)
    AND (
        (SELECT NOT EXISTS (
                SELECT FROM pg_index i WHERE i.indexrelid = o.oid
                    AND (i.indrelid = c.oid OR i.indrelid IN (SELECT oid FROM changes WHERE action = 'drop table')))
            FROM pg_class o WHERE o.relname = c.new_name::name AND o.relnamespace = c.relnamespace)
        OR (SELECT c.action = 'rename' AND typrelid = 0 AND typelem = 0
            FROM pg_type WHERE typname = c.new_name::name AND typnamespace = c.relnamespace))
UNION ALL
SELECT 'NameTaken', c.name, 'column', c.name || '.' || c.new_name, NULL
FROM changes c
WHERE c.column_name IS NOT NULL AND (c.relation, c.new_name) NOT IN (SELECT * FROM freed WHERE relation IS NOT NULL)
    AND (SELECT NOT attisdropped FROM pg_attribute WHERE attrelid = c.oid AND attname = c.new_name::name)
UNION ALL
-- A column that is added to a parent is added to its children too, and then cannot be added to those again.
SELECT 'Partition', c.name, 'partition', c.name,
    ' (style.Exempt(Convention.All, type => type.Name == "' || c.entity || '"))'
FROM changes c
WHERE c.attinhcount > 0
    OR (c.action = 'add' AND (c.relispartition OR (
        SELECT bool_or(inhparent IN (SELECT oid FROM changes WHERE action = 'add'))
        FROM pg_inherits WHERE inhrelid = c.oid))){{dependents_of_drops}}
