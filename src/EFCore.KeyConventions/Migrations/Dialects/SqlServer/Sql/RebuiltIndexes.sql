-- An index that is built again gets only the model's settings, and its table's filegroup.
SELECT N'Definition', NULL, N'index', i.name, lost.detail
FROM (
    {{objects}}
) AS found
JOIN ({{indexes}}) AS known (relation, name, included, compression) ON known.relation = found.relation AND known.name = found.old_name
JOIN sys.indexes i ON i.object_id = OBJECT_ID(found.relation) AND i.name = found.name
CROSS APPLY (
    SELECT N' (it includes ' + COL_NAME(k.object_id, k.column_id) COLLATE CATALOG_DEFAULT + N')' FROM sys.index_columns k
    WHERE k.object_id = i.object_id AND k.index_id = i.index_id AND k.is_included_column = 1
        AND CHARINDEX(QUOTENAME(COL_NAME(k.object_id, k.column_id)), known.included) = 0
    UNION SELECT N' (its compression)' FROM sys.partitions p
    WHERE p.object_id = i.object_id AND p.index_id = i.index_id AND p.data_compression > 0
        AND p.data_compression_desc COLLATE CATALOG_DEFAULT <> known.compression
    UNION SELECT N' (its filegroup)' FROM sys.indexes data
    WHERE data.object_id = i.object_id AND data.index_id <= 1 AND data.data_space_id <> i.data_space_id
) AS lost (detail)
