SELECT SCHEMA_NAME(o.schema_id), o.name, changed.number, 0, k.name, CAST(k.is_computed | k.is_identity AS int)
FROM sys.objects o
JOIN sys.columns k ON k.object_id = o.object_id
LEFT JOIN ({{numbered}}) AS changed (number, relation) ON OBJECT_ID(changed.relation) = o.object_id
WHERE o.type IN ('U', 'V')
ORDER BY o.object_id, k.column_id
