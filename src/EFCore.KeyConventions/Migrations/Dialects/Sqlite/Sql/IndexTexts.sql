-- The indexes to rename, with their definitions. One keeps its name if something else has the new one.
WITH found AS (
    {{indexes}}
)
SELECT name, new_name, sql FROM found JOIN sqlite_master USING (name)
WHERE type = 'index' AND new_name COLLATE NOCASE NOT IN (
    SELECT name FROM sqlite_master WHERE name COLLATE NOCASE NOT IN (SELECT name FROM found))
