-- Views, triggers and routines, other than the views under old names.
SELECT CASE o.type WHEN 'V' THEN N'view' WHEN 'TR' THEN N'trigger' WHEN 'P' THEN N'procedure' ELSE N'function' END AS kind,
    SCHEMA_NAME(o.schema_id) AS home, o.name, m.definition AS body, OBJECT_NAME(NULLIF(o.parent_object_id, 0)) AS fired_by,
    SCHEMA_NAME() AS default_schema, CAST(m.uses_quoted_identifier & m.uses_ansi_nulls AS int) AS has_usual_settings
FROM sys.sql_modules m
JOIN sys.objects o ON o.object_id = m.object_id
WHERE o.is_ms_shipped = 0 AND m.definition IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM (
        {{own_views}}
    ) AS own (relation)
    WHERE OBJECT_ID(own.relation) = o.object_id)
