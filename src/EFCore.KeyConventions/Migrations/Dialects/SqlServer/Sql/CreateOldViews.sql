-- Creates the views that serve old names. Each has its table's columns, in the table's order, under the old names
-- below. A column with an empty old name is left out.
DECLARE {{sql}} nvarchar(max);
WITH views AS (SELECT view_name, OBJECT_ID(relation) AS id FROM ({{views}}) AS v (view_name, relation)),
shown AS (
    SELECT v.view_name, v.id, k.column_id, k.name, COALESCE(n.old_name, k.name) AS old_name
    FROM views v JOIN sys.columns k ON k.object_id = v.id
    LEFT JOIN ({{names}}) AS n (view_name, name, old_name) ON n.view_name = v.view_name AND n.name = k.name
    WHERE n.name IS NULL OR n.old_name <> N''),
steps (turn, step) AS (
    -- The table is named with its schema, or a view of the same name in another schema would read itself.
    SELECT 0, N'CREATE VIEW ' + view_name + N' AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(name) + N' AS ' + QUOTENAME(old_name) AS nvarchar(max)), N', ') WITHIN GROUP (ORDER BY column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(id)) + N'.' + QUOTENAME(OBJECT_NAME(id))
    FROM shown GROUP BY view_name, id
    UNION ALL
    -- Each view gets the permissions on its table, then those on the columns, then what is denied on the table's schema.
    SELECT IIF(p.class = 3, 3, IIF(p.minor_id = 0, 1, 2)), CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END
        + p.permission_name COLLATE CATALOG_DEFAULT + N' ON ' + v.view_name + COALESCE(N' (' + QUOTENAME(s.old_name) + N')', N'')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id))
    FROM views v JOIN sys.database_permissions p ON (p.class = 1 AND p.major_id = v.id)
        OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(v.id)))
    LEFT JOIN shown s ON s.view_name = v.view_name AND s.column_id = p.minor_id
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (p.minor_id = 0 OR s.name IS NOT NULL))
SELECT {{sql}} = STRING_AGG(N'EXEC(N''' + REPLACE(step, N'''', N'''''') + N''');', N' ') WITHIN GROUP (ORDER BY turn) FROM steps;
EXEC({{sql}});
