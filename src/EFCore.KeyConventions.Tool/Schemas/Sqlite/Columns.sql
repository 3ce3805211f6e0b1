-- Each table, why it is left alone if it is, and each column's type, whether it takes null, and how it is filled.
-- A virtual table's columns cannot be asked for without its module.
WITH tables AS MATERIALIZED (
    SELECT m.name, m.sql, m.rootpage = 0 OR EXISTS (
        SELECT 1 FROM sqlite_master v
        WHERE v.type = 'table' AND v.rootpage = 0 AND substr(m.name, length(v.name) + 1) IN (
            '_content', '_data', '_idx', '_docsize', '_config', '_segments', '_segdir', '_stat', '_node', '_rowid', '_parent')
            AND substr(m.name, 1, length(v.name)) = v.name) AS is_virtual
    FROM sqlite_master m
    WHERE m.type = 'table' AND m.name NOT LIKE 'sqlite\_%' ESCAPE '\'
)
SELECT NULL, t.name, iif(t.is_virtual, 'it is a virtual table, or part of one', NULL),
    p.name, p.type, NOT p."notnull" AND p.pk = 0,
    CASE
        WHEN p.hidden > 1 THEN 'Computed'
        WHEN p.pk = 1 AND t.sql LIKE '%AUTOINCREMENT%' THEN 'Identity'
        WHEN p.dflt_value NOT IN ('NULL', '0') THEN 'Default'
        ELSE 'None'
    END,
    p.dflt_value
FROM tables t LEFT JOIN pragma_table_xinfo(iif(t.is_virtual, NULL, t.name)) p
ORDER BY t.name, p.cid
