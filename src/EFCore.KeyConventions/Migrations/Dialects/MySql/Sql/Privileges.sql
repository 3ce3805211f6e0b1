UNION ALL
-- The catalog leaves out the triggers, events and routines that the user has no privilege on, and hides some texts.
SELECT 'Unreadable', NULL, 'database', {{utf8 DATABASE()}},
    ' (that takes TRIGGER, EVENT and EXECUTE on all of it)'
FROM (
    {{held}}
) AS held
WHERE privilege_type IN ('TRIGGER', 'EVENT', 'EXECUTE') HAVING COUNT(DISTINCT privilege_type) < 3
UNION ALL
SELECT 'Unreadable', NULL, 'view', {{utf8 table_name}}, NULL
FROM information_schema.views WHERE table_schema = DATABASE() AND LENGTH(view_definition) = 0
UNION ALL
SELECT 'Unreadable', NULL, IF(routine_type = 'FUNCTION', 'function', 'procedure'), {{utf8 routine_name}}, NULL
FROM information_schema.routines
WHERE routine_schema = DATABASE() AND routine_definition IS NULL AND routine_name NOT LIKE 'POMELO%'
