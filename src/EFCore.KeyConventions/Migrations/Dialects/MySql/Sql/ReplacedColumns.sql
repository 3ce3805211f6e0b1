UNION ALL
-- A generated column comes back as the model has it.
SELECT 'Definition', c.tbl, 'generated column', c.col, CONCAT(' of ', c.tbl, ' is INVISIBLE or has a comment')
FROM changes c JOIN information_schema.columns p
    ON p.table_schema = DATABASE() AND {{table_id p.table_name}} = c.id AND LOWER({{utf8 p.column_name}}) = LOWER(c.col)
WHERE c.action = 'replace' AND p.extra LIKE '% GENERATED%'
    AND (p.extra LIKE '%INVISIBLE%' OR LENGTH(p.column_comment) > 0 AND LOWER(CONCAT(c.tbl, '.', c.col)) NOT IN ({{commented}}))
