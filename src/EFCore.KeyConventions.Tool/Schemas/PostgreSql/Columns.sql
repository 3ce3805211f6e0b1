-- Each table, why it is left alone if it is, and each column's type, whether it takes null, and how it is filled.
SELECT n.nspname, t.relname,
    CASE
        WHEN t.relkind = 'f' THEN 'it is a foreign table, whose remote names default to its own'
        WHEN EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = t.oid AND deptype = 'e')
            THEN 'it belongs to an extension'
        WHEN EXISTS (SELECT FROM pg_inherits WHERE inhrelid = t.oid) THEN 'it is a partition, which follows its parent'
        WHEN t.reloftype <> 0 THEN 'its columns are those of a type'
        WHEN a.attname IS NULL THEN 'it has no columns'
    END,
    a.attname, format_type(a.atttypid, a.atttypmod), (NOT a.attnotnull)::int,
    CASE
        WHEN a.attgenerated <> '' THEN 'Computed'
        WHEN a.attidentity = 'a' THEN 'IdentityAlways'
        WHEN a.attidentity = 'd' THEN 'Identity'
        WHEN pg_get_expr(d.adbin, d.adrelid) LIKE 'nextval(%' THEN 'Serial'
        WHEN d.oid IS NOT NULL THEN 'Default'
        ELSE 'None'
    END,
    pg_get_expr(d.adbin, d.adrelid)
FROM pg_class t
JOIN pg_namespace n ON n.oid = t.relnamespace
LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
LEFT JOIN pg_attrdef d ON d.adrelid = t.oid AND d.adnum = a.attnum
WHERE t.relkind IN ('r', 'p', 'f') AND t.relpersistence <> 't' AND n.nspname NOT IN ('pg_catalog', 'information_schema')
ORDER BY n.nspname, t.relname, a.attnum
