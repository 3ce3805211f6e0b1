-- A view's columns cannot be asked for while it is broken, nor a virtual table's without its module.
WITH changed (number, tbl) AS (
    {{numbered}}
)
SELECT NULL, m.name, c.number, 0, p.name, p.hidden > 0
FROM sqlite_master m
LEFT JOIN changed c ON c.tbl = m.name COLLATE NOCASE
CROSS JOIN pragma_table_xinfo(m.name) p
WHERE (m.type = 'table' AND m.rootpage > 0) OR (m.type = 'view' AND m.name IN ({{own_views}}))
ORDER BY m.name, p.cid
