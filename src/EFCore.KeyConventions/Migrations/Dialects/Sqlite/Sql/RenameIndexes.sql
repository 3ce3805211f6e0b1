-- Gives these indexes their new names, whatever they are called now. SQLite has no statement for that, and creating
-- an index again from the model would lose its collation or its filter. So the name is changed in the catalog, in the
-- way that SQLite's manual gives for changes that leave the stored data as it is.
CREATE TABLE "__renaming" ("old" TEXT COLLATE NOCASE UNIQUE, "new" TEXT UNIQUE);

INSERT OR IGNORE INTO "__renaming"
SELECT name, new_name FROM (
{{indexes}});

-- An index keeps its name if something else has the new one.
DELETE FROM "__renaming" WHERE "new" COLLATE NOCASE IN (
    SELECT name FROM sqlite_master WHERE name COLLATE NOCASE NOT IN (SELECT "old" FROM "__renaming"));

-- The text always starts with "CREATE [UNIQUE] INDEX " and the name as it was written, in quotes or not.
PRAGMA writable_schema = ON;
UPDATE sqlite_master SET (name, sql) = (
    SELECT "new",
        substr(sql, 1, start - 1) || '"' || replace("new", '"', '""') || '"' || substr(sql, start + CASE
            WHEN mark = '[' THEN length("old") + 2
            WHEN mark IN ('"', '`', '''') THEN length(replace("old", mark, mark || mark)) + 2
            ELSE length("old") END)
    FROM "__renaming", (SELECT instr(sql, 'INDEX ') + 6 AS start, substr(sql, instr(sql, 'INDEX ') + 6, 1) AS mark)
    WHERE "old" = name)
WHERE type = 'index' AND name IN (SELECT "old" FROM "__renaming");
PRAGMA writable_schema = RESET;
-- Their statistics follow them. ANALYZE on the catalog reads no table, and only makes sure that sqlite_stat1 is there.
ANALYZE sqlite_master;
UPDATE sqlite_stat1 SET idx = (SELECT "new" FROM "__renaming" WHERE "old" = idx)
WHERE idx IN (SELECT "old" FROM "__renaming");

-- Creating this table told other connections that the schema changed. Dropping it has SQLite parse the result.
DROP TABLE "__renaming";
