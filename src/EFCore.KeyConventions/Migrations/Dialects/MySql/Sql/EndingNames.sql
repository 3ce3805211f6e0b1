WITH changed (number, tbl) AS (
    {{numbered}}
)
SELECT 'index' AS kind, number, name, new_name FROM (
    {{objects}}
) AS objects JOIN changed USING (tbl)
WHERE NOT LOWER(name) <=> LOWER(new_name)
