WITH names (problem, kind, tbl, name) AS (
    {{names}}
),
changed (name) AS (
    {{tables}}
)
-- Old names must be there, and new ones free.
SELECT problem, NULL, kind, CONCAT_WS('.', tbl, name), NULL FROM names
WHERE (problem = 'Missing') <> CASE kind
    WHEN 'index' THEN EXISTS (SELECT 1 FROM information_schema.statistics
        WHERE table_schema = DATABASE() AND CAST(table_name AS BINARY) = tbl AND LOWER({{utf8 index_name}}) = LOWER(name))
    WHEN 'constraint' THEN EXISTS (SELECT 1 FROM information_schema.table_constraints
        WHERE table_schema = DATABASE() AND LOWER({{utf8 constraint_name}}) = LOWER(name))
    ELSE EXISTS (SELECT 1 FROM information_schema.columns
        WHERE table_schema = DATABASE() AND CAST(table_name AS BINARY) = IF(@@lower_case_table_names = 1, LOWER(tbl), tbl)
            AND (name IS NULL OR LOWER({{utf8 column_name}}) = LOWER(name))) END
UNION ALL
-- No object may name a changed table, other than those that were read when this script was written.
SELECT 'Dependent', NULL, kind, {{utf8 CONCAT(objects.name, IF(home = DATABASE(), SPACE(0), CONCAT(' in ', home)))}}, NULL FROM (
    SELECT 'view' AS kind, CAST(table_schema AS BINARY) AS home, CAST(table_name AS BINARY) AS name, CAST(view_definition AS BINARY) AS body
    FROM information_schema.views WHERE table_schema = DATABASE() OR INSTR(view_definition, CONCAT('`', DATABASE(), '`.'))
    UNION ALL SELECT 'trigger', DATABASE(), CAST(trigger_name AS BINARY), CAST(CONCAT(event_object_table, action_statement) AS BINARY)
    FROM information_schema.triggers WHERE trigger_schema = DATABASE()
    UNION ALL SELECT 'routine', DATABASE(), CAST(routine_name AS BINARY), CAST(routine_definition AS BINARY)
    FROM information_schema.routines WHERE routine_schema = DATABASE() AND routine_name NOT LIKE 'POMELO%'
    UNION ALL SELECT 'event', DATABASE(), CAST(event_name AS BINARY), CAST(event_definition AS BINARY)
    FROM information_schema.events WHERE event_schema = DATABASE()
) AS objects JOIN changed ON INSTR(LOWER({{utf8 body}}), changed.name)
