UNION ALL
SELECT 'Refused', NULL, 'the foreign keys of', {{utf8 DATABASE()}}, ' (grant this user REFERENCES)'
FROM (
    {{held}}
) AS held
HAVING VERSION() NOT LIKE '%MariaDB%' AND MAX(privilege_type = 'ALTER') AND NOT MAX(privilege_type = 'REFERENCES')
