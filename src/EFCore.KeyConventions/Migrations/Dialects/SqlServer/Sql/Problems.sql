-- Old names must be there, and new names free. An empty text means that there is no name to check.
SELECT p.problem, t.name, p.kind, p.name, p.detail COLLATE CATALOG_DEFAULT
FROM ({{changes}}) AS c (relation, kind, old_name, new_name)
CROSS APPLY (SELECT OBJECT_ID(c.relation), PARSENAME(c.relation, 1) COLLATE CATALOG_DEFAULT) AS t (id, name)
CROSS APPLY (
    SELECT N'Missing', N'table', t.name, N'' WHERE t.id IS NULL AND c.kind <> N'key'
    UNION ALL
    SELECT N'Missing', N'column', t.name + N'.' + c.old_name, N''
    WHERE t.id IS NOT NULL AND c.old_name <> N'' AND COL_LENGTH(c.relation, c.old_name) IS NULL
    UNION ALL
    SELECT N'NameTaken', N'object', o.name, N'' FROM sys.objects o
    WHERE c.kind <> N'column' AND o.object_id = OBJECT_ID(c.new_name) AND o.object_id <> t.id
        AND NOT (c.kind = N'key' AND o.parent_object_id = t.id)
    UNION ALL
    SELECT N'NameTaken', N'column', t.name + N'.' + c.new_name, N''
    WHERE c.kind = N'column' AND COL_LENGTH(c.relation, c.new_name) IS NOT NULL{{used_columns}}
) AS p (problem, kind, name, detail)
UNION ALL
-- The text of an encrypted module cannot be read.
SELECT N'Unreadable', NULL, N'module', o.name, N''
FROM sys.sql_modules m JOIN sys.objects o ON o.object_id = m.object_id WHERE m.definition IS NULL AND o.is_ms_shipped = 0
