SELECT number, (SELECT relname::text FROM pg_class WHERE oid = indexrelid), (
    SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n)
    FROM unnest(indkey::int2[]) WITH ORDINALITY AS k (attnum, n)
    LEFT JOIN pg_attribute a ON a.attrelid = indrelid AND a.attnum = k.attnum)
FROM (
    {{tables}}
) AS tables (number, relation)
LEFT JOIN pg_index ON indrelid = to_regclass(relation)
WHERE to_regclass(relation) IS NOT NULL
