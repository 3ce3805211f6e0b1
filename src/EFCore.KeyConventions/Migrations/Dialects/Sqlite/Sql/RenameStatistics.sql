-- Gives the planner's statistics the new names of these tables, and of the indexes that are named after them.
-- ANALYZE on the catalog reads no table. The first makes sure that sqlite_stat1 is there, and the second loads it.
ANALYZE sqlite_master;
WITH renamed (old_name, new_name) AS ({{tables}})
UPDATE sqlite_stat1 SET (tbl, idx) = (
    SELECT new_name, CASE
        WHEN idx = tbl THEN new_name
        ELSE replace(idx, 'sqlite_autoindex_' || tbl, 'sqlite_autoindex_' || new_name) END
    FROM renamed WHERE old_name = tbl COLLATE NOCASE)
WHERE tbl COLLATE NOCASE IN (SELECT old_name FROM renamed);
ANALYZE sqlite_master;
