SELECT DISTINCT grantee, privilege_type, is_grantable, {{utf8 column_name}} AS col,
    {{table_id table_name}} AS id
FROM (
    SELECT grantee, CAST(table_name AS BINARY) AS table_name, NULL AS column_name, privilege_type, is_grantable
    FROM information_schema.table_privileges WHERE table_schema = DATABASE()
    UNION ALL
    SELECT grantee, CAST(table_name AS BINARY), column_name, privilege_type, is_grantable
    FROM information_schema.column_privileges WHERE table_schema = DATABASE()
) AS privileges
