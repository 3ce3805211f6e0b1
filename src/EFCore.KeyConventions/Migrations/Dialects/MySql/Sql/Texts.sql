-- The views, triggers, routines and events of this database, and those of others that name it. An idempotent script
-- runs each statement inside a procedure of its own, and the provider has some too.
SELECT kind, home, name, body, fired_by FROM (
    SELECT 'view' AS kind, table_schema AS home, CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
        CONVERT(view_definition USING utf8mb4) COLLATE utf8mb4_bin AS body, NULL AS fired_by
    FROM information_schema.views
    WHERE table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
    UNION ALL
    SELECT 'trigger', trigger_schema, trigger_name, action_statement,
        CONVERT(event_object_table USING utf8mb4) COLLATE utf8mb4_bin
    FROM information_schema.triggers
    WHERE event_object_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
    UNION ALL
    SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), routine_schema, routine_name, routine_definition, NULL
    FROM information_schema.routines
    WHERE routine_schema NOT IN ('mysql', 'sys') AND routine_type IN ('FUNCTION', 'PROCEDURE')
        AND routine_name <> 'MigrationsScript' AND routine_name NOT LIKE 'POMELO%'
    UNION ALL
    SELECT 'event', event_schema, event_name, event_definition, NULL
    FROM information_schema.events
) AS objects
WHERE LENGTH(body) > 0 AND IF(home = DATABASE(),
    NOT (kind = 'view' AND IF(@@lower_case_table_names, LOWER(name), name) IN (
        SELECT IF(@@lower_case_table_names, LOWER(name), name) FROM (
            {{own_views}}
        ) AS own)),
    INSTR(LOWER(body), LOWER(DATABASE())))
