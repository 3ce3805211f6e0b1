SELECT * FROM (
SELECT w.relation, w.old_name, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
    ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS place
FROM ({{wanted}}) AS w (relation, kind, list, principal, old_name, new_name, twins)
CROSS APPLY (
    SELECT TOP (1) o.name, o.is_constraint FROM (
        SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int), IIF(i.is_primary_key = 1, N'primary key',
                IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
            (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                FROM sys.index_columns k WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                    AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))), 0
        FROM sys.indexes i
        WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check'){{constraints}}
    ) AS o (name, is_constraint, kind, list, principal)
    WHERE o.name = w.old_name OR (o.kind COLLATE CATALOG_DEFAULT = w.kind AND (o.kind = N'primary key'
        OR (o.list COLLATE CATALOG_DEFAULT = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
            AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
    ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
) AS found) AS matches WHERE place = 1
