/*!80400 UNION ALL
SELECT 'Refused', NULL, 'foreign key', k.name,
    ' (it references no unique key: add one, drop the foreign key, or start the migration with SET restrict_fk_on_non_standard_key = OFF)'
FROM (
    SELECT {{table_id table_name}} AS id,
        {{utf8 constraint_name}} AS name,
        {{table_id referenced_table_name}} AS principal,
        {{utf8 GROUP_CONCAT(referenced_column_name ORDER BY ordinal_position)}} AS list
    FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
    GROUP BY 1, 2, 3
) AS k
WHERE @@restrict_fk_on_non_standard_key AND EXISTS (SELECT 1 FROM altered a WHERE a.id IN (k.id, k.principal))
    AND NOT EXISTS (SELECT 1 FROM real_objects p WHERE p.id = k.principal AND p.kind = 'unique index' AND LOWER(p.list) = LOWER(k.list)) */
