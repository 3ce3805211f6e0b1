-- Old names must be there, and new ones free.
SELECT problem, NULL, kind, concat_ws('.', relation, name), NULL
FROM ({{names}}) AS names (problem, kind, relation, name)
WHERE (problem = 'Missing') <> CASE kind
    WHEN 'table' THEN to_regclass(relation) IS NOT NULL
    WHEN 'column' THEN EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass(relation) AND attname = name)
    WHEN 'constraint' THEN EXISTS (SELECT FROM pg_constraint WHERE conrelid = to_regclass(relation) AND conname = name)
    ELSE EXISTS (SELECT FROM pg_class t JOIN pg_class i USING (relnamespace) WHERE t.oid = to_regclass(relation) AND i.relname = name) END
UNION ALL
-- No new routine may name a changed table.
SELECT 'Dependent', NULL, 'routine', proname::text, NULL
FROM pg_proc p, ({{tables}}) AS changed (name)
WHERE p.oid >= 16384 AND prosrc NOT LIKE '%key_conventions.set_%'
    AND p.oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')
    AND prolang NOT IN (SELECT oid FROM pg_language WHERE lanname IN ('c', 'internal'))
    AND strpos(lower(concat(prosrc, (SELECT string_agg(tgrelid::regclass::text, ' ') FROM pg_trigger WHERE tgfoid = p.oid))), name) > 0
