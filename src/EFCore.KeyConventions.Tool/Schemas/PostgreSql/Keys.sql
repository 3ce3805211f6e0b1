-- A row for each column of each key and index. An expression has no name.
SELECT n.nspname, t.relname, k.kind, k.oid, k.name, a.attname, k.filter, pn.nspname, p.relname, pa.attname, k.on_delete
FROM (
    SELECT i.indexrelid AS oid, c.relname AS name, i.indrelid AS owner, 0::oid AS principal, NULL AS on_delete,
        CASE WHEN i.indisprimary THEN 'Primary' WHEN i.indisunique THEN 'Unique' ELSE 'Index' END AS kind,
        (i.indkey::int2[])[:i.indnkeyatts - 1] AS numbers, NULL::int2[] AS principal_numbers,
        CASE WHEN i.indpred IS NOT NULL THEN 'true' END AS filter
    FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
    UNION ALL
    SELECT oid, conname, conrelid, confrelid, CASE confdeltype WHEN 'c' THEN 'CASCADE' END, 'Foreign', conkey, confkey, NULL
    FROM pg_constraint WHERE contype = 'f' AND conparentid = 0
) AS k
JOIN pg_class t ON t.oid = k.owner
JOIN pg_namespace n ON n.oid = t.relnamespace
CROSS JOIN unnest(k.numbers, k.principal_numbers) WITH ORDINALITY AS part (number, principal_number, place)
LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = part.number
LEFT JOIN pg_class p ON p.oid = k.principal
LEFT JOIN pg_namespace pn ON pn.oid = p.relnamespace
LEFT JOIN pg_attribute pa ON pa.attrelid = p.oid AND pa.attnum = part.principal_number
WHERE t.oid >= 16384
ORDER BY k.oid, part.place
