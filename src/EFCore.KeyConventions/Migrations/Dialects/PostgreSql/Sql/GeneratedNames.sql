-- The sequences and NOT NULL constraints that still have the names that PostgreSQL made from a table's and a column's.
WITH generated AS MATERIALIZED (
    SELECT relation, label, name, new_name, schema, CASE label WHEN 'seq' THEN schema ELSE relation END AS scope,
        CASE label WHEN 'seq' THEN to_regclass(schema || quote_ident(new_name)) IS NULL
            ELSE NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND conname = new_name::name) END AS is_free
    FROM ({{names}}) AS names (relation, column_name, label, name, new_name)
    JOIN pg_attribute ON attrelid = to_regclass(relation) AND attname = column_name::name,
    LATERAL (SELECT relnamespace::regnamespace || '.' FROM pg_class WHERE oid = attrelid) AS home (schema)
    WHERE CASE label
        WHEN 'seq' THEN to_regclass(pg_get_serial_sequence(attrelid::regclass::text, attname)) = to_regclass(schema || quote_ident(name))
            -- A default from an old dump, nextval('name'::text), looks its sequence up each time. That name stays.
            AND 0 = strpos(lower((
                SELECT concat(array_agg(body)) FROM pg_attrdef JOIN pg_attribute a ON (a.attrelid, a.attnum) = (adrelid, adnum),
                    coalesce(CASE a.attgenerated WHEN '' THEN pg_get_expr(adbin, 0) END) AS body
                WHERE body LIKE '%::text)::regclass%')), lower(name))
        -- A constraint is renamed in all partitions at once, so each must have it under that name.
        ELSE EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND conname = name::name AND contype = 'n' AND coninhcount = 0)
            AND NOT EXISTS (
                WITH RECURSIVE family AS (SELECT attrelid AS oid UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = oid)
                SELECT oid FROM family EXCEPT SELECT conrelid FROM pg_constraint WHERE conname = name::name) END
)
-- Long names are cut, so two can want one name. The first gets it, if it is free or about to be.
SELECT * FROM (
    SELECT DISTINCT ON (scope, new_name) relation, label, name, new_name, schema, is_free FROM generated
    WHERE is_free OR (scope, new_name) IN (SELECT DISTINCT ON (scope, new_name) scope, name FROM generated WHERE is_free ORDER BY scope, new_name, name)
    ORDER BY scope, new_name, name
) AS possible ORDER BY NOT is_free, name
