BEGIN
    -- A view has its table's columns in their order.
    PERFORM set_config('key_conventions.served_' || refobjid, jsonb_object_agg(refobjsubid, attname)::text, true)
    FROM (
        SELECT ev_class, refobjid, refobjsubid, row_number() OVER (PARTITION BY ev_class ORDER BY refobjsubid) AS place
        FROM pg_rewrite r JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = r.oid AND refobjsubid > 0
        WHERE ev_class IN (SELECT to_regclass(name) FROM unnest(ARRAY[{{views}}]) AS name)
    ) AS used JOIN pg_attribute ON attrelid = ev_class AND attnum = place
    GROUP BY refobjid;
END
