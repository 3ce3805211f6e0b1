-- sp_rename refuses a column that a check, a computed column or a filter uses, unless that is dropped first.
SELECT N'Refused', N'column', t.name + N'.' + c.old_name,
    N' (drop the ' + u.kind + N' ' + u.name COLLATE CATALOG_DEFAULT + N', and add it again at the end)'
FROM (
    SELECT N'check', name, definition FROM sys.check_constraints WHERE parent_object_id = t.id
    UNION ALL SELECT N'computed column', name, definition FROM sys.computed_columns WHERE object_id = t.id
    UNION ALL SELECT N'index', name, filter_definition FROM sys.indexes WHERE object_id = t.id AND has_filter = 1
) AS u (kind, name, definition)
WHERE c.old_name <> N'' AND CHARINDEX(QUOTENAME(c.old_name), u.definition) > 0
    AND c.relation + N'.' + u.name NOT IN ({{dropped}})
