UNION ALL
-- MySQL refuses to rename or drop a column that a check or a generated column uses. The model's own are dropped first.
SELECT 'Refused', c.tbl, 'column', CONCAT(c.tbl, '.', c.col),
    CONCAT(' (drop the ', u.kind, ' ', u.name, ', and add it again at the end)')
FROM changes c
JOIN (
    SELECT DISTINCT 'check' AS kind, {{utf8 constraint_name}} AS name,
        {{utf8 t.table_name}} AS tbl,
        {{utf8 check_clause}} AS body
    FROM information_schema.table_constraints t
    JOIN information_schema.check_constraints k USING (constraint_schema, constraint_name)
    WHERE constraint_schema = DATABASE() AND constraint_type = 'CHECK'
    UNION ALL
    SELECT 'generated column', {{utf8 column_name}}, {{utf8 table_name}}, {{utf8 generation_expression}}
    FROM information_schema.columns WHERE table_schema = DATABASE() AND extra LIKE '% GENERATED'
) AS u ON IF(@@lower_case_table_names, LOWER(u.tbl), u.tbl) = c.id
    AND INSTR(LOWER(u.body), LOWER(CONCAT('`', REPLACE(c.col, '`', '``'), '`')))
WHERE c.action <> 'add' AND NOT LOWER(c.col) <=> LOWER(c.new_name) AND LOWER(CONCAT(c.tbl, '.', u.name)) NOT IN (
    SELECT LOWER(name) FROM (
        {{dropped}}
    ) AS dropped)
