SELECT privilege_type, is_grantable FROM (
    SELECT grantee, privilege_type, is_grantable FROM information_schema.user_privileges
    UNION ALL
    SELECT grantee, privilege_type, is_grantable FROM information_schema.schema_privileges WHERE DATABASE() LIKE table_schema
) AS privileges
WHERE {{utf8 REPLACE(grantee, '''', SPACE(0))}} = CURRENT_USER()
