-- Old names must be there, and new ones free.
SELECT problem, NULL, kind, CONCAT(relation, N'.' + NULLIF(name, N'')), N''
FROM ({{names}}) AS names (problem, kind, relation, name)
WHERE IIF(problem = N'Missing', 1, 0) <> CASE kind
    WHEN N'table' THEN IIF(OBJECT_ID(relation) IS NULL, 0, 1)
    WHEN N'column' THEN IIF(COL_LENGTH(relation, name) IS NULL, 0, 1)
    WHEN N'index' THEN IIF(INDEXPROPERTY(OBJECT_ID(relation), name, 'IndexID') IS NULL, 0, 1)
    ELSE IIF(OBJECT_ID(QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(relation))) + N'.' + QUOTENAME(name)) IS NULL, 0, 1) END
UNION
-- No module may name a changed table, other than those that were read when this script was written.
SELECT N'Dependent', NULL, N'module', o.name, N''
FROM sys.sql_modules m JOIN sys.objects o ON o.object_id = m.object_id AND o.is_ms_shipped = 0
JOIN ({{tables}}) AS changed (name) ON CHARINDEX(changed.name, m.definition COLLATE Latin1_General_100_CI_AS) > 0
