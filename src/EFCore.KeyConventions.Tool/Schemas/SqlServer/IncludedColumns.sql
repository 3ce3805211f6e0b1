-- EF does not read these, and an index that is built again would lose them.
SELECT OBJECT_SCHEMA_NAME(i.object_id), OBJECT_NAME(i.object_id), i.name, COL_NAME(k.object_id, k.column_id)
FROM sys.indexes i
JOIN sys.index_columns k ON k.object_id = i.object_id AND k.index_id = i.index_id
WHERE k.is_included_column = 1 AND i.type = 2
ORDER BY k.index_column_id
