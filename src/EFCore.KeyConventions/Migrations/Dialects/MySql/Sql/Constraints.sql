SELECT DISTINCT {{table_id table_name}} AS id,
    {{utf8 constraint_name}} AS name, constraint_type = 'CHECK' AS is_check
FROM information_schema.table_constraints WHERE table_schema = DATABASE() AND constraint_type IN ('CHECK', 'FOREIGN KEY')
