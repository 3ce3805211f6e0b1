SELECT tables.number, i.name, (
    SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
    FROM sys.index_columns k WHERE k.object_id = i.object_id AND k.index_id = i.index_id AND k.key_ordinal > 0)
FROM ({{tables}}) AS tables (number, relation)
JOIN sys.indexes i ON i.object_id = OBJECT_ID(tables.relation)
