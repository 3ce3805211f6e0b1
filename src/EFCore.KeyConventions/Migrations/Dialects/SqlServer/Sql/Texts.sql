SELECT o.object_id, o.name, m.definition AS body, OBJECT_NAME(NULLIF(o.parent_object_id, 0)) AS fired_by,
    CASE o.type WHEN 'V' THEN N'view' WHEN 'TR' THEN N'trigger' WHEN 'P' THEN N'procedure' ELSE N'function' END AS kind
FROM sys.sql_modules m JOIN sys.objects o ON o.object_id = m.object_id
WHERE o.is_ms_shipped = 0 AND m.definition IS NOT NULL
    AND IIF(o.object_id IN ({{own_views}}), 1, 0) = 0 -- Not a view that serves old names.
