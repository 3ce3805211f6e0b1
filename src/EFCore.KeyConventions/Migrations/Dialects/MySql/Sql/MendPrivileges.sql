UNION ALL
-- A mend drops an object before it creates it again, so this user must be allowed to create it.
SELECT 'Privilege', NULL, kind, name, detail FROM (
    {{needs}}
) AS needs
WHERE applies AND NOT EXISTS (
    SELECT 1 FROM (
        {{held}}
    ) AS held
    WHERE FIND_IN_SET({{utf8 privilege_type}}, privileges) OR (privileges = 'GRANT OPTION' AND is_grantable = 'YES'))
