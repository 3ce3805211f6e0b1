-- The key, index or constraint that the database has for each of the model's: the one of that name, or else another
-- of that kind on the same columns. An index that includes more columns is the user's own, and is never dropped.
SELECT DISTINCT ON (found.oid) wanted.*, found.oid, found.name, found.is_index, found.owner
FROM ({{wanted}}) AS wanted (relation, kind, columns, principal, old_name, new_name, twins)
CROSS JOIN LATERAL (
    SELECT * FROM (
        SELECT indexrelid AS oid, (SELECT relname::text FROM pg_class WHERE oid = indexrelid) AS name,
            true AS is_index, indrelid AS owner, 0::oid AS principal, indnatts > indnkeyatts AS includes_more,
            (indkey::int2[])[:indnkeyatts - 1] AS numbers,
            CASE WHEN indisprimary THEN 'primary key' ELSE concat(
                CASE WHEN indpred IS NOT NULL THEN 'partial ' END,
                CASE WHEN indisunique THEN 'unique ' END, 'index') END AS kind
        FROM pg_index
        WHERE indrelid = to_regclass(wanted.relation) AND wanted.kind NOT IN ('foreign key', 'check')
        UNION ALL
        SELECT oid, conname::text, false, conrelid, confrelid, false, conkey,
            CASE contype WHEN 'f' THEN 'foreign key' ELSE 'check' END
        FROM pg_constraint
        WHERE conrelid = to_regclass(wanted.relation) AND wanted.kind IN ('foreign key', 'check')
            AND contype IN ('f', 'c') AND coninhcount = 0
    ) AS o
    WHERE o.name = wanted.old_name
        OR o.kind = wanted.kind AND (o.kind = 'primary key'
            OR o.principal = coalesce(to_regclass(wanted.principal), 0)
                AND strpos(wanted.twins, ',' || o.name || ',') = 0
                AND (wanted.new_name IS NOT NULL OR NOT o.includes_more)
                AND wanted.columns = (
                    SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n)
                    FROM unnest(o.numbers) WITH ORDINALITY AS k (number, n)
                    LEFT JOIN pg_attribute ON attrelid = o.owner AND attnum = number))
    ORDER BY o.name IS NOT DISTINCT FROM wanted.new_name DESC, o.name = wanted.old_name DESC, o.oid
    LIMIT 1
) AS found
ORDER BY found.oid, found.name = wanted.old_name DESC
