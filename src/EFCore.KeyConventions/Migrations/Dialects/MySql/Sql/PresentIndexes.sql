SELECT {{table_id table_name}} AS id,
    {{utf8 index_name}} AS name,
    IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
    {{utf8 GROUP_CONCAT(column_name ORDER BY seq_in_index)}} AS list,
    NULL AS principal, NULL AS definition
FROM information_schema.statistics
WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY'
GROUP BY 1, 2
