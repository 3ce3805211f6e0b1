-- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
-- that kind on the same columns. An index is dropped only under its own name.
WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
    {{wanted}}
),
present AS (
    {{present}}
),
candidates AS (
    SELECT w.*, p.name, p.definition,
        ROW_NUMBER() OVER (
            PARTITION BY w.tbl, w.old_name
            ORDER BY LOWER(p.name) = LOWER(w.new_name) DESC, LOWER(p.name) = LOWER(w.old_name) DESC, p.name
        ) AS choice
    FROM wanted w JOIN present p ON p.id = IF(@@lower_case_table_names, LOWER(w.tbl), w.tbl)
    WHERE IF(w.new_name IS NULL OR w.list IS NULL,
        LOWER(p.name) = LOWER(w.old_name),
        LOWER(p.list) = LOWER(w.list)
            AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
            AND (LOWER(p.name) IN (LOWER(w.old_name), LOWER(w.new_name))
                OR (p.kind = w.kind AND NOT INSTR(LOWER(w.twins), CONCAT(',', LOWER(p.name), ',')))))
)
SELECT tbl, old_name, new_name, name, definition FROM (
    SELECT candidates.*,
        ROW_NUMBER() OVER (PARTITION BY tbl, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
    FROM candidates WHERE choice = 1
) AS chosen
WHERE claim = 1
