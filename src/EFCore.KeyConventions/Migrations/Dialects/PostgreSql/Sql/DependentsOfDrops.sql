UNION ALL
-- A view that reads a dropped column or view. A removed key must not take an index or anything else with it either.
SELECT 'Dependent', NULL, o.type, coalesce(o.object_names[cardinality(o.object_names)], ''),
    ' on ' || concat_ws('.', c.name, c.column_name)
FROM changes c
JOIN pg_depend d ON d.refclassid = 'pg_class'::regclass AND d.refobjid = c.oid
    AND (d.refobjsubid = c.attnum OR c.action = 'drop view')
LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.rulename = '_RETURN'
CROSS JOIN pg_identify_object_as_address(
    CASE WHEN r.oid IS NULL THEN d.classid ELSE d.refclassid END, coalesce(r.ev_class, d.objid), 0) AS o
WHERE CASE c.action
        WHEN 'drop key' THEN o.type NOT IN ('sequence', 'default value') AND NOT EXISTS (
            SELECT FROM pg_constraint k
            WHERE d.classid = 'pg_constraint'::regclass AND k.oid = d.objid AND k.contype IN ('p', 'n'))
        ELSE c.action IN ('drop', 'drop view') AND (r.oid IS NOT NULL OR d.classid = 'pg_proc'::regclass) END
    AND NOT EXISTS (SELECT FROM changes v WHERE v.action = 'drop view' AND v.oid = r.ev_class)
