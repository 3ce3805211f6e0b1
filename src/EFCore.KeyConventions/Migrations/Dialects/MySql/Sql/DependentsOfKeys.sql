UNION ALL
-- A removed key, or a generated column that is added again, must not take an index or a foreign key with it.
SELECT IF(c.action = 'replace', 'Refused', 'Dependent'), NULL, 'index', {{utf8 s.index_name}},
    CONCAT(' on ', c.tbl, '.', c.col, IF(c.action = 'replace', ' (put it in the model, or drop it and add it again at the end)', SPACE(0)))
FROM changes c JOIN information_schema.statistics s
    ON s.table_schema = DATABASE() AND LOWER({{utf8 s.column_name}}) = LOWER(c.col)
    AND {{table_id s.table_name}} = c.id
WHERE c.action = 'drop key' AND s.index_name <> 'PRIMARY'
    OR c.action = 'replace' AND LOWER(CONCAT(c.tbl, '.', {{utf8 s.index_name}})) NOT IN ({{dropped}})
UNION ALL
SELECT 'Refused', NULL, 'foreign key', {{utf8 k.constraint_name}},
    CONCAT(' of ', {{utf8 k.table_name}}, ' (it references ', c.tbl, '.', c.col, ', which is dropped: drop it, or keep that key)')
FROM changes c JOIN information_schema.key_column_usage k
    ON k.table_schema = DATABASE() AND LOWER({{utf8 k.referenced_column_name}}) = LOWER(c.col)
    AND {{table_id k.referenced_table_name}} = c.id
WHERE c.action = 'drop key'
