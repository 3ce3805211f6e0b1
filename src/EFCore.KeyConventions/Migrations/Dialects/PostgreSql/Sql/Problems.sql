-- A change has no new name here if the migration frees that name first.
WITH planned (action, relation, column_name, new_name, entity) AS ({{changes}}),
-- A new connection is slow to plan a join of catalogs, so there is none.
resolved AS MATERIALIZED (
    SELECT *, to_regclass(relation)::oid AS oid, (parse_ident(relation))[cardinality(parse_ident(relation))] AS name,
        (SELECT relnamespace::regnamespace::text FROM pg_class WHERE oid = to_regclass(relation))
            || '.' || quote_ident(new_name) AS new_relation
    FROM planned
),
changes AS MATERIALIZED (
    SELECT *,
        (SELECT attinhcount FROM pg_attribute WHERE attrelid = oid AND attname = column_name::name) AS parents,
        (SELECT true FROM pg_attribute WHERE attrelid = oid AND attname = new_name::name) AS has_new_column,
        -- Tables, indexes and sequences share their schema's names. A table needs its name for a type too.
        to_regclass(new_relation)::oid AS holder,
        (SELECT typrelid = 0 AND typelem = 0 FROM pg_type WHERE pg_type.oid = to_regtype(new_relation)) AS has_type
    FROM resolved
)
SELECT problem, name AS owner, kind, subject AS name, detail FROM changes,
LATERAL (VALUES
    ('Missing', 'table', name, NULL, oid IS NULL AND action <> 'name index'),
    ('Missing', 'column', name || '.' || column_name, NULL,
        oid IS NOT NULL AND action <> 'add' AND column_name IS NOT NULL AND parents IS NULL),
    ('NameTaken', 'column', name || '.' || new_name, NULL, column_name IS NOT NULL AND has_new_column),
    -- An index of the table's own may have its new name already, and those of a dropped table go with it.
    ('NameTaken', 'table, index or type', new_name, NULL,
        column_name IS NULL AND (action = 'rename' AND has_type OR holder IS NOT NULL
            AND coalesce((SELECT indrelid FROM pg_index WHERE indexrelid = holder), holder)
                <> ALL (ARRAY[oid{{dropped_tables}}]))),
    -- Only a parent can change an inherited column, or add one to a partition.
    ('Partition', 'partition', name, ' (style.Exempt(Convention.All, type => type.Name == "' || entity || '"))',
        parents > 0 AND action <> 'add' OR action = 'add' AND (
            SELECT true FROM pg_inherits WHERE inhrelid = oid
                AND (pg_partition_root(oid) IS NOT NULL OR inhparent IN (SELECT oid FROM resolved WHERE action = 'add'))
            LIMIT 1))
) AS found (problem, kind, subject, detail, is_found)
WHERE is_found
UNION ALL
-- Logical replication sends rows under their names, so a subscriber that lacks the new ones stalls.
SELECT DISTINCT 'Dependent', NULL, 'publication', pubname::text, ' (its subscribers need the same migration)'
FROM pg_publication, pg_get_publication_tables(pubname::text) AS published, resolved
WHERE resolved.oid IN (relid, pg_partition_root(relid)) AND action IN ('rename', 'add'){{more}}
