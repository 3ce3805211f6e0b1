SELECT {{table_id table_name}} AS id,
    {{utf8 index_name}} AS name,
    IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
    {{utf8 GROUP_CONCAT(column_name ORDER BY seq_in_index)}} AS list,
    NULL AS principal
FROM information_schema.statistics WHERE table_schema = DATABASE() GROUP BY 1, 2
UNION ALL
SELECT {{table_id table_name}},
    {{utf8 constraint_name}}, 'foreign key',
    {{utf8 GROUP_CONCAT(column_name ORDER BY ordinal_position)}},
    {{utf8 MAX(referenced_table_name)}}
FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
GROUP BY 1, 2
