-- Creates a view that serves old names, with the columns in the order that the table has them in. The table is named
-- with its schema, or a view of the same name in another would read itself.
DECLARE {{step}} nvarchar(max) = (
    SELECT {{create}}
        + STRING_AGG(CAST(QUOTENAME(k.name) + N' AS ' + QUOTENAME(COALESCE(n.old_name, k.name)) AS nvarchar(max)), N', ')
            WITHIN GROUP (ORDER BY k.column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID({{table}}))) + N'.' + QUOTENAME(OBJECT_NAME(OBJECT_ID({{table}})))
    FROM sys.columns k
    LEFT JOIN (
        {{names}}
    ) AS n (name, old_name) ON n.name = k.name
    WHERE k.object_id = OBJECT_ID({{table}}) AND (n.name IS NULL OR n.old_name <> N'')
);
EXEC({{step}});

-- The view gets what is granted and denied on the table, and then what is granted, denied or revoked on its columns.
-- In another schema, it also gets what is denied on the table's.
SET {{step}} = (
    SELECT STRING_AGG(CAST(CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END AS nvarchar(max))
        + p.permission_name COLLATE DATABASE_DEFAULT + {{on_view}}
        + IIF(p.minor_id = 0, N'', N' (' + QUOTENAME(COALESCE(n.old_name, COL_NAME(p.major_id, p.minor_id))) + N')')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id)), N'; ') WITHIN GROUP (ORDER BY p.class, p.minor_id)
    FROM sys.database_permissions p
    LEFT JOIN (
        {{names}}
    ) AS n (name, old_name) ON p.class = 1 AND n.name = COL_NAME(p.major_id, p.minor_id)
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (n.name IS NULL OR n.old_name <> N'')
        AND ((p.class = 1 AND p.major_id = OBJECT_ID({{table}}))
            OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(OBJECT_ID({{table}})))))
);
IF {{step}} IS NOT NULL EXEC({{step}});
