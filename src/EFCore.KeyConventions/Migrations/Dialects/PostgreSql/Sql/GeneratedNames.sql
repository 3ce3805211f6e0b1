-- The sequences and NOT NULL constraints that still have the names that PostgreSQL made from a table's and a column's,
-- with those that it would make now. A name that someone chose is not among them.
SELECT * FROM (
    {{names}}
) AS generated (relation, label, name, new_name, schema)
WHERE CASE label
    WHEN 'seq' THEN (
        SELECT true FROM pg_depend
        WHERE classid = 'pg_class'::regclass AND objid = to_regclass(schema || quote_ident(name))
            AND refobjid = to_regclass(relation) AND deptype IN ('a', 'i')
        LIMIT 1)
        -- A default from an old dump has the name as text, which function 1079 looks up each time. That name stays.
        AND 0 = strpos((
            SELECT lower(concat(array_agg(pg_get_expr(adbin, adrelid)))) FROM pg_attrdef
            WHERE strpos(adbin::text, ':funcid 1079 ') > 0), lower(name))
    ELSE current_setting('server_version_num')::int >= 180000 AND (
        SELECT true FROM pg_constraint
        WHERE conrelid = to_regclass(relation) AND contypid = 0 AND conname = generated.name::name
            AND contype = 'n' AND coninhcount = 0)
    END
ORDER BY name
