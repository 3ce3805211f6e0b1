-- A change has no new name here if the migration frees that name first.
WITH changes (action, tbl, col, new_name) AS ({{changes}})
-- A table or column that changes must be there.
SELECT 'Missing' AS problem, tbl AS owner, iif(columns = 0, 'table', 'column') AS kind,
    iif(columns = 0, tbl, tbl || '.' || col) AS name, NULL AS detail
FROM (SELECT c.*, (SELECT count(*) FROM pragma_table_xinfo(c.tbl)) AS columns FROM changes c) AS c
WHERE columns = 0
    OR (action <> 'add' AND col IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(c.tbl) WHERE name = c.col COLLATE NOCASE))
UNION ALL
-- Tables, views and indexes share one set of names.
SELECT 'NameTaken', c.tbl, m.type, m.name, NULL
FROM changes c JOIN sqlite_master m ON m.name = c.new_name COLLATE NOCASE
WHERE c.col IS NULL AND m.type <> 'trigger'
UNION ALL
SELECT 'NameTaken', c.tbl, 'column', c.tbl || '.' || p.name, NULL
FROM changes c, pragma_table_xinfo(c.tbl) p
WHERE c.col IS NOT NULL AND p.name = c.new_name COLLATE NOCASE{{losses}}
