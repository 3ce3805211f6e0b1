-- The server's default rule is left out, since MariaDB would store RESTRICT as NO ACTION.
SELECT {{table_id k.table_name}} AS id,
    {{utf8 k.constraint_name}} AS name,
    {{utf8 GROUP_CONCAT('`', REPLACE(column_name, '`', '``'), '`' ORDER BY ordinal_position)}} AS own,
    {{utf8 GROUP_CONCAT('`', REPLACE(referenced_column_name, '`', '``'), '`' ORDER BY ordinal_position)}} AS referenced,
    REPLACE(REPLACE(CONCAT(' ON DELETE ', MAX(delete_rule), ' ON UPDATE ', MAX(update_rule)),
        CONCAT(' ON DELETE ', MAX(usual)), SPACE(0)), CONCAT(' ON UPDATE ', MAX(usual)), SPACE(0)) AS rules
FROM information_schema.key_column_usage k
JOIN information_schema.referential_constraints r USING (constraint_name, table_name),
    (SELECT IF(VERSION() LIKE '%MariaDB%', 'RESTRICT', 'NO ACTION') AS usual) AS server
WHERE k.table_schema = DATABASE() AND r.constraint_schema = DATABASE() AND referenced_column_name IS NOT NULL
GROUP BY 1, 2
