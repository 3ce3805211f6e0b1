WITH changed (number, tbl) AS (
    {{numbered}}
)
SELECT 'index' AS kind, number, name, new_name FROM (
    {{indexes}}
) JOIN changed USING (tbl)
WHERE lower(name) IS NOT lower(new_name)
