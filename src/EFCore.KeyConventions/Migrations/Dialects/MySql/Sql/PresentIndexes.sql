SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
    CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
    IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
    CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
    NULL AS principal, NULL AS definition
FROM information_schema.statistics
WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY'
GROUP BY 1, 2
