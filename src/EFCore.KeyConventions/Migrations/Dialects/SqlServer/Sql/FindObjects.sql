-- The key, index or constraint that the database has for each of the model's: the one of that name, or else another
-- of that kind on the same columns. An index that includes more columns is the user's own, and is never dropped.
SELECT relation, name, new_name, is_constraint FROM (
    SELECT w.relation, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
        ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS claim
    FROM (
        {{wanted}}
    ) AS w (relation, kind, list, principal, old_name, new_name, twins)
    CROSS APPLY (
        SELECT TOP (1) o.name, o.is_constraint FROM (
            SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int),
                IIF(i.is_primary_key = 1, N'primary key',
                    IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
                (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                    FROM sys.index_columns k
                    WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                        AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))),
                0
            FROM sys.indexes i
            WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check')
            UNION ALL
            SELECT f.name, 1, N'foreign key',
                (SELECT STRING_AGG(COL_NAME(k.parent_object_id, k.parent_column_id), N',')
                        WITHIN GROUP (ORDER BY k.constraint_column_id)
                    FROM sys.foreign_key_columns k WHERE k.constraint_object_id = f.object_id),
                f.referenced_object_id
            FROM sys.foreign_keys f
            WHERE f.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'foreign key'
            UNION ALL
            SELECT k.name, 1, N'check', NULL, 0
            FROM sys.check_constraints k
            WHERE k.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'check'
        ) AS o (name, is_constraint, kind, list, principal)
        WHERE o.name = w.old_name
            OR (o.kind = w.kind AND (o.kind = N'primary key'
                OR (o.list = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
                    AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
        ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
    ) AS found
) AS chosen
WHERE claim = 1
