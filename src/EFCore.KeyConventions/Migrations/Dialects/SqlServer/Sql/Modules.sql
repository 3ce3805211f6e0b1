SELECT t.kind, OBJECT_SCHEMA_NAME(t.object_id), t.name, t.body, t.fired_by, SCHEMA_NAME(),
    CAST(m.uses_quoted_identifier & m.uses_ansi_nulls AS int), OBJECTPROPERTY(t.object_id, 'ExecIsTriggerDisabled'),
    (SELECT STRING_AGG(IIF(e.is_first = 1, N'First ', N'Last ') + e.type_desc, N',')
        FROM sys.trigger_events e WHERE e.object_id = t.object_id AND (e.is_first = 1 OR e.is_last = 1))
FROM (
    {{texts}}
) AS t
JOIN sys.sql_modules m ON m.object_id = t.object_id
