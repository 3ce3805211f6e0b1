-- RESTRICT is the default. It is left out, so that the definition reads as it did.
SELECT k.id, k.name, 'foreign key' AS kind, k.list, k.principal,
    CONCAT_WS(' ', CONCAT('FOREIGN KEY (', k.own, ') REFERENCES `', REPLACE(k.principal, '`', '``'), '` (', k.referenced, ')'),
        IF(r.delete_rule = 'RESTRICT', NULL, CONCAT('ON DELETE ', r.delete_rule)),
        IF(r.update_rule = 'RESTRICT', NULL, CONCAT('ON UPDATE ', r.update_rule))) AS definition
FROM (
    SELECT {{table_id table_name}} AS id,
        {{utf8 constraint_name}} AS name,
        {{utf8 MAX(referenced_table_name)}} AS principal,
        {{utf8 GROUP_CONCAT(column_name ORDER BY ordinal_position)}} AS list,
        {{utf8 GROUP_CONCAT('`', REPLACE(column_name, '`', '``'), '`' ORDER BY ordinal_position)}} AS own,
        {{utf8 GROUP_CONCAT('`', REPLACE(referenced_column_name, '`', '``'), '`' ORDER BY ordinal_position)}} AS referenced
    FROM information_schema.key_column_usage
    WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
    GROUP BY 1, 2
) AS k
JOIN (
    SELECT DISTINCT {{utf8 constraint_name}} AS name, delete_rule, update_rule,
        {{table_id table_name}} AS id
    FROM information_schema.referential_constraints WHERE constraint_schema = DATABASE()
) AS r ON r.id = k.id AND r.name = k.name
