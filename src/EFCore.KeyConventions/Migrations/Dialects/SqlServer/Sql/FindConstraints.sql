SELECT f.name, 1, N'foreign key',
    (SELECT STRING_AGG(COL_NAME(k.parent_object_id, k.parent_column_id), N',') WITHIN GROUP (ORDER BY k.constraint_column_id)
        FROM sys.foreign_key_columns k WHERE k.constraint_object_id = f.object_id), f.referenced_object_id
FROM sys.foreign_keys f WHERE f.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'foreign key'
UNION ALL
SELECT k.name, 1, N'check', NULL, 0
FROM sys.check_constraints k WHERE k.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'check'
