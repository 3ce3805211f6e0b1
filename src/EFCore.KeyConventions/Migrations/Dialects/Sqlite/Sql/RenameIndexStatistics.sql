-- Their statistics follow them. ANALYZE on the catalog reads no table, and only makes sure that sqlite_stat1 is there.
ANALYZE sqlite_master;
UPDATE sqlite_stat1 SET idx = (SELECT "new" FROM "__renaming" WHERE "old" = idx)
WHERE idx IN (SELECT "old" FROM "__renaming");
