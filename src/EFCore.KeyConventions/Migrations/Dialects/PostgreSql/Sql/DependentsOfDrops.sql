UNION ALL (
    -- A view that reads a dropped column or view. A removed key must not take an index or anything else with it either.
    WITH dropped AS (
        SELECT action, name, column_name, to_regclass(relation)::oid AS oid,
            (SELECT attnum FROM pg_attribute WHERE attrelid = to_regclass(relation) AND attname = column_name::name)
        FROM ({{dropped}}) AS planned (action, relation, name, column_name)
    )
    SELECT 'Dependent', NULL, o.type, coalesce(o.object_names[cardinality(o.object_names)], ''),
        ' on ' || concat_ws('.', c.name, c.column_name)
    FROM dropped c
    JOIN pg_depend d ON d.refclassid = 'pg_class'::regclass AND d.refobjid = c.oid
        AND (d.refobjsubid = c.attnum OR c.action = 'view')
    LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.rulename = '_RETURN'
    CROSS JOIN pg_identify_object_as_address(
        CASE WHEN r.oid IS NULL THEN d.classid ELSE d.refclassid END, coalesce(r.ev_class, d.objid), 0) AS o
    WHERE CASE c.action
            WHEN 'key' THEN o.type NOT IN ('sequence', 'default value') AND NOT EXISTS (
                SELECT FROM pg_constraint k
                WHERE d.classid = 'pg_constraint'::regclass AND k.oid = d.objid AND k.contype IN ('p', 'n'))
            ELSE r.oid IS NOT NULL OR d.classid = 'pg_proc'::regclass END
        AND NOT EXISTS (SELECT FROM dropped v WHERE v.action = 'view' AND v.oid = r.ev_class)
)
