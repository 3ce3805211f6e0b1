SELECT name, N'' FROM (
    SELECT name, object_id FROM sys.indexes UNION SELECT name, parent_object_id FROM sys.objects WHERE type IN ('F', 'C')
) AS owned WHERE name IS NOT NULL AND object_id IN ({{tables}})
