-- Names are compared in the database's collation. An empty text stands for none.
SELECT p.problem, c.name AS owner, p.kind, p.name, p.detail
FROM (
    {{changes}}
) AS c (action, relation, name, col, new_name, new_relation, is_freed)
CROSS APPLY (SELECT OBJECT_ID(c.relation)) AS t (id)
CROSS APPLY (
    -- A table or column that changes must be there.
    SELECT N'Missing', N'table', c.name, N''
    WHERE t.id IS NULL AND c.action <> N'name object'
    UNION ALL
    SELECT N'Missing', N'column', c.name + N'.' + c.col, N''
    WHERE t.id IS NOT NULL AND c.action IN (N'rename', N'drop') AND c.col <> N''
        AND NOT EXISTS (SELECT 1 FROM sys.columns k WHERE k.object_id = t.id AND k.name = c.col)
    UNION ALL
    -- Tables, views, sequences and constraints share their schema's names.
    SELECT N'NameTaken', N'object', o.name, N''
    FROM sys.objects o
    WHERE c.is_freed = N'' AND o.object_id = OBJECT_ID(c.new_relation) AND o.object_id <> t.id
        AND NOT (c.action = N'name object' AND o.parent_object_id = t.id)
    UNION ALL
    SELECT N'NameTaken', N'column', c.name + N'.' + k.name, N''
    FROM sys.columns k
    WHERE c.is_freed = N'' AND c.col <> N'' AND k.object_id = t.id AND k.name = c.new_name
    UNION ALL
    -- sp_rename refuses a column that a check, a computed column or a filter uses. The model's own are dropped first.
    SELECT N'Refused', N'column', c.name + N'.' + c.col, N' (drop the ' + u.kind + N' ' + u.name + N', and add it again at the end)'
    FROM (
        SELECT N'check', name, definition FROM sys.check_constraints WHERE parent_object_id = t.id
        UNION ALL
        SELECT N'computed column', name, definition FROM sys.computed_columns WHERE object_id = t.id
        UNION ALL
        SELECT N'index', name, filter_definition FROM sys.indexes WHERE object_id = t.id AND has_filter = 1
    ) AS u (kind, name, definition)
    WHERE c.action IN (N'rename', N'drop') AND c.col <> N'' AND CHARINDEX(QUOTENAME(c.col), u.definition) > 0
        AND NOT EXISTS (
            SELECT 1 FROM (
                {{dropped}}
            ) AS d (relation, name)
            WHERE d.relation = c.relation AND d.name = u.name)
) AS p (problem, kind, name, detail)
UNION ALL
-- Without this permission, the catalog leaves out what the user has no right to, and shows no text.
SELECT N'Unreadable', NULL, N'database', DB_NAME(), N' (it takes VIEW DEFINITION)'
WHERE HAS_PERMS_BY_NAME(NULL, N'DATABASE', N'VIEW DEFINITION') = 0
UNION ALL
SELECT N'Unreadable', NULL, N'module', OBJECT_NAME(object_id), N''
FROM sys.sql_modules WHERE definition IS NULL
