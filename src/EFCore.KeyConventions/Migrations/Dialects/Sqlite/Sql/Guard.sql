WITH names (problem, kind, tbl, item) AS ({{names}}),
changed (tbl) AS ({{tables}})
-- Old names must be there, and new ones free.
SELECT problem, NULL, kind, tbl || coalesce('.' || item, ''), NULL FROM names
WHERE (problem = 'Missing') <> iif(kind = 'column',
    EXISTS (SELECT 1 FROM pragma_table_xinfo(tbl) WHERE name = item COLLATE NOCASE),
    EXISTS (SELECT 1 FROM sqlite_master WHERE type <> 'trigger' AND name = coalesce(item, tbl) COLLATE NOCASE))
UNION ALL
-- No object may name a changed table, other than those that were read when this script was written.
SELECT 'Dependent', NULL, type, name, NULL FROM sqlite_master JOIN changed ON instr(lower(sql), tbl)
WHERE (type IN ('view', 'trigger') OR sql LIKE 'CREATE VIRTUAL%') AND NOT (type = 'trigger' AND name GLOB '*_audit_*')
