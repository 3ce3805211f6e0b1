UNION ALL
-- MySQL refuses to rename or drop a column that an expression uses. Only a check follows a change of case.
SELECT 'Refused', c.tbl, 'column', CONCAT(c.tbl, '.', c.col), CONCAT(' (drop the ', u.kind, ' ', u.name, ', and add it again at the end)')
FROM changes c
JOIN (
    SELECT DISTINCT 'check' AS kind, {{utf8 constraint_name}} AS name,
        {{table_id t.table_name}} AS id,
        {{utf8 check_clause}} AS body
    FROM information_schema.table_constraints t
    JOIN information_schema.check_constraints k USING (constraint_schema, constraint_name)
    WHERE constraint_schema = DATABASE() AND constraint_type = 'CHECK'
    UNION ALL
    SELECT IF(extra LIKE '% GENERATED%', 'generated column', 'default of'), {{utf8 column_name}},
        {{table_id table_name}},
        IF(extra LIKE '% GENERATED%', {{utf8 generation_expression}},
            {{utf8 column_default}})
    FROM information_schema.columns WHERE table_schema = DATABASE() AND extra LIKE '%GENERATED%'
    UNION ALL
    SELECT DISTINCT 'partitioning of', {{utf8 table_name}},
        {{table_id table_name}},
        {{utf8 CONCAT_WS(' ', partition_expression, subpartition_expression)}}
    FROM information_schema.partitions WHERE table_schema = DATABASE() AND VERSION() NOT LIKE '%MariaDB%'
    /*!80013 UNION ALL
    SELECT 'functional index', {{utf8 index_name}},
        {{table_id table_name}},
        {{utf8 expression}}
    FROM information_schema.statistics WHERE table_schema = DATABASE() AND expression IS NOT NULL */
) AS u ON u.id = c.id AND INSTR(LOWER(u.body), LOWER(CONCAT('`', REPLACE(c.col, '`', '``'), '`')))
WHERE c.action NOT IN ('add', 'pair') AND NOT (u.kind = 'check' AND LOWER(c.col) <=> LOWER(c.new_name))
    AND LOWER(CONCAT(c.tbl, '.', u.name)) NOT IN ({{dropped}})
    AND (c.action <> 'change case' OR EXISTS (SELECT 1 FROM information_schema.key_column_usage
        WHERE referenced_table_schema = DATABASE() AND {{table_id referenced_table_name}} = c.id AND ordinal_position > 1))
