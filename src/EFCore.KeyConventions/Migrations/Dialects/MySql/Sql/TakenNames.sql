UNION ALL
-- The new name of an index is its table's own, and that of a foreign key is the whole database's. An object that has
-- it already is in the way, unless it is the very one, or goes with a dropped table.
SELECT 'NameTaken', w.tbl, w.kind, CONCAT(w.tbl, '.', p.name), NULL
FROM (
    WITH wanted (tbl, kind, list, new_name) AS (
        {{wanted}}
    )
    SELECT wanted.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id FROM wanted
) AS w
JOIN real_objects p ON LOWER(p.name) = LOWER(w.new_name)
    AND IF(w.kind = 'foreign key', p.kind = w.kind, p.id = w.id AND p.kind <> 'foreign key')
WHERE LOWER(p.id) NOT IN ({{dropped}}) AND NOT (p.id = w.id AND LOWER(p.list) <=> LOWER(w.list) AND (p.kind = w.kind OR w.kind = 'index'))
