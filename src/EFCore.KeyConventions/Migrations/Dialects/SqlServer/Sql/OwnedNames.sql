SELECT o.name, N'' FROM (
    SELECT name, object_id FROM sys.indexes UNION SELECT name, parent_object_id FROM sys.objects WHERE type IN ('F', 'C')
) AS o WHERE o.name IS NOT NULL AND (QUOTENAME(OBJECT_NAME(o.object_id)) IN ({{tables}})
    OR QUOTENAME(OBJECT_SCHEMA_NAME(o.object_id)) + N'.' + QUOTENAME(OBJECT_NAME(o.object_id)) IN ({{tables}}))
