-- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
-- that kind on the same columns. An index is dropped only under its own name.
WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
    {{wanted}}
),
present AS (
    {{objects}}
),
candidates AS (
    SELECT tbl, old_name, new_name, p.id, p.name, p.principal, p.principal IS NOT NULL AS is_foreign_key,
        ROW_NUMBER() OVER (PARTITION BY tbl, w.kind, old_name
            ORDER BY LOWER(p.name) = LOWER(new_name) DESC, LOWER(p.name) = LOWER(old_name) DESC, p.name) AS choice
    FROM wanted w JOIN present p ON p.id = {{table_id tbl}}
    WHERE p.name <> 'PRIMARY' AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
        AND IF(new_name IS NULL OR w.list IS NULL, LOWER(p.name) = LOWER(old_name), LOWER(p.list) = LOWER(w.list)
            AND (LOWER(p.name) IN (LOWER(old_name), LOWER(new_name))
                OR (p.kind = w.kind AND NOT INSTR(LOWER(twins), CONCAT(',', LOWER(p.name), ',')))))
)
SELECT * FROM (
    SELECT candidates.*,
        ROW_NUMBER() OVER (PARTITION BY id, is_foreign_key, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
    FROM candidates WHERE choice = 1
) AS chosen
WHERE claim = 1
