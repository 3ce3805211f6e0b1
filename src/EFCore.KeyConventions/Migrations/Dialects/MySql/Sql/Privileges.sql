UNION ALL
-- The catalog leaves out the triggers, events and routines that the user has no privilege on.
SELECT 'Unreadable', NULL, 'database', {{utf8 DATABASE()}}, ' (that takes TRIGGER, EVENT and EXECUTE on all of it)'
FROM (
    SELECT grantee, privilege_type FROM information_schema.user_privileges
    UNION ALL
    SELECT grantee, privilege_type FROM information_schema.schema_privileges WHERE DATABASE() LIKE table_schema
) AS privileges
WHERE {{utf8 REPLACE(grantee, '''', SPACE(0))}} = CURRENT_USER() AND privilege_type IN ('TRIGGER', 'EVENT', 'EXECUTE')
HAVING COUNT(DISTINCT privilege_type) < 3
