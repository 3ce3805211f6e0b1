UNION ALL
-- Rows may break a check that the database lacks, and then it cannot be added.
SELECT 'Missing', NULL, 'check', w.name, CONCAT(' of ', w.tbl)
FROM (
    WITH wanted (tbl, name) AS (
        {{wanted}}
    )
    SELECT * FROM wanted
) AS w
WHERE NOT EXISTS (SELECT 1 FROM real_constraints k WHERE k.id = {{table_id w.tbl}} AND LOWER(k.name) = LOWER(w.name))
