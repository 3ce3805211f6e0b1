WITH RECURSIVE changed (number, relation) AS (
    {{numbered}}
),
family (number, oid, inherits) AS (
    SELECT number, to_regclass(relation)::oid, 0 FROM changed
    UNION
    SELECT number, inhrelid, 1 FROM family JOIN pg_inherits ON inhparent = family.oid
)
SELECT n.nspname::text, t.relname::text, f.number, f.inherits, a.attname::text, 0
FROM pg_class t
JOIN pg_namespace n ON n.oid = t.relnamespace
LEFT JOIN (SELECT DISTINCT ON (oid) * FROM family ORDER BY oid, inherits) AS f ON f.oid = t.oid
LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
WHERE t.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname NOT IN ('pg_catalog', 'information_schema')
ORDER BY t.oid, a.attnum
