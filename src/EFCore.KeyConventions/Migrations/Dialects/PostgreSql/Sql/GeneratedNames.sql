-- The sequences and NOT NULL constraints that still have the names that PostgreSQL made from a table's and a column's,
-- with those that it would make now. A name that someone chose is not among them.
WITH renamed (relation, old_table, new_table, columns) AS (
    {{renamed}}
)
SELECT r.relation, named.label, named.name, made.names[2] AS new_name, named.space
FROM renamed r
CROSS JOIN LATERAL (
    SELECT 'seq' AS label, s.relname::text AS name, s.relnamespace AS space, d.refobjsubid AS attnum
    FROM pg_depend d, LATERAL (SELECT * FROM pg_class WHERE oid = d.objid AND relkind = 'S' LIMIT 1) AS s
    WHERE d.refclassid = 'pg_class'::regclass AND d.refobjid = to_regclass(r.relation)
        AND d.classid = 'pg_class'::regclass AND strpos({{model_sequences}}, ',' || s.relname || ',') = 0
    UNION ALL
    SELECT 'not_null', conname::text, connamespace, conkey[1]
    FROM pg_constraint
    WHERE conrelid = to_regclass(r.relation) AND contype = 'n' AND coninhcount = 0
) AS named
CROSS JOIN LATERAL (
    SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass(r.relation) AND attnum = named.attnum LIMIT 1
) AS a
CROSS JOIN LATERAL (
    -- It cuts the longer part until the whole fits 63 bytes. A cast to name cuts between two characters.
    SELECT array_agg(concat_ws('_',
        substr((repeat(' ', 63 - room + kept) || tab)::name, 64 - room + kept),
        substr((repeat(' ', 63 - kept) || col)::name, 64 - kept),
        named.label) ORDER BY n) AS names
    FROM (VALUES
        (1, r.old_table, coalesce(r.columns::json -> a.attname ->> 0, a.attname)),
        (2, r.new_table, coalesce(r.columns::json -> a.attname ->> 1, a.attname))
    ) AS sides (n, tab, col),
        LATERAL (SELECT 61 - length(named.label) AS room) AS whole,
        LATERAL (SELECT least(octet_length(col), greatest(room - octet_length(tab), room / 2)) AS kept) AS part
) AS made
WHERE named.name = made.names[1] AND named.name <> made.names[2]
