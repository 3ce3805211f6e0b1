UNION ALL
-- A removed key must not take an index or another table's foreign key with it.
SELECT 'Dependent', NULL, 'index', CONVERT(s.index_name USING utf8mb4) COLLATE utf8mb4_bin,
    CONCAT(' on ', c.tbl, '.', c.col)
FROM changes c JOIN information_schema.statistics s
    ON s.table_schema = DATABASE() AND LOWER(s.column_name) = LOWER(c.col)
    AND IF(@@lower_case_table_names, LOWER(s.table_name), s.table_name) = c.id
WHERE c.action = 'drop key' AND s.index_name <> 'PRIMARY'
UNION ALL
SELECT 'Dependent', NULL, 'foreign key', CONVERT(k.constraint_name USING utf8mb4) COLLATE utf8mb4_bin,
    CONCAT(' of ', CONVERT(k.table_name USING utf8mb4) COLLATE utf8mb4_bin)
FROM changes c JOIN information_schema.key_column_usage k
    ON k.table_schema = DATABASE() AND LOWER(k.referenced_column_name) = LOWER(c.col)
    AND IF(@@lower_case_table_names, LOWER(k.referenced_table_name), k.referenced_table_name) = c.id
WHERE c.action = 'drop key'
