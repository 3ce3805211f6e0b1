-- The views, triggers, routines and events of this database, and those of others that name it. An idempotent script
-- runs each statement inside a procedure of its own, and the provider has some too.
SELECT kind, home, name, body, fired_by FROM (
    SELECT 'view' AS kind, {{utf8 table_schema}} AS home, {{utf8 table_name}} AS name,
        {{utf8 view_definition}} AS body, NULL AS fired_by
    FROM information_schema.views
    WHERE table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
    UNION ALL
    SELECT 'trigger', {{utf8 trigger_schema}}, {{utf8 trigger_name}}, {{utf8 action_statement}},
        {{utf8 event_object_table}}
    FROM information_schema.triggers
    WHERE event_object_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
    UNION ALL
    SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), {{utf8 routine_schema}},
        {{utf8 routine_name}}, {{utf8 routine_definition}}, NULL
    FROM information_schema.routines
    WHERE routine_schema NOT IN ('mysql', 'sys') AND routine_type IN ('FUNCTION', 'PROCEDURE')
        AND routine_name <> 'MigrationsScript' AND routine_name NOT LIKE 'POMELO%'
    UNION ALL
    SELECT 'event', {{utf8 event_schema}}, {{utf8 event_name}}, {{utf8 event_definition}}, NULL
    FROM information_schema.events
) AS objects
WHERE LENGTH(body) > 0 AND IF(home = DATABASE(),
    NOT (kind = 'view' AND (name IN ({{own_views}})
        OR @@lower_case_table_names AND LOWER(name) IN ({{own_views_in_lower_case}}))),
    INSTR(LOWER(body), LOWER(DATABASE())))
