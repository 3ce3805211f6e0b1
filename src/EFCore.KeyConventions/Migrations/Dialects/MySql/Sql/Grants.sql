SELECT DISTINCT grantee, privilege_type, is_grantable, CONVERT(column_name USING utf8mb4) COLLATE utf8mb4_bin AS col,
    CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id
FROM (
    SELECT grantee, CAST(table_name AS BINARY) AS table_name, NULL AS column_name, privilege_type, is_grantable
    FROM information_schema.table_privileges WHERE table_schema = DATABASE()
    UNION ALL
    SELECT grantee, CAST(table_name AS BINARY), column_name, privilege_type, is_grantable
    FROM information_schema.column_privileges WHERE table_schema = DATABASE()
) AS privileges
