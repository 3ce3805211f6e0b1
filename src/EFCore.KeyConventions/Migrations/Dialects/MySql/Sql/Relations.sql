WITH changed (number, tbl) AS (
    {{numbered}}
)
SELECT DATABASE(), p.name, c.number, 0, p.column_name, p.extra REGEXP 'INVISIBLE|VIRTUAL|STORED'
FROM (
    SELECT DISTINCT {{utf8 table_name}} AS name, column_name, ordinal_position, extra
    FROM information_schema.columns WHERE table_schema = DATABASE()
) AS p
LEFT JOIN changed c ON IF(@@lower_case_table_names, LOWER(c.tbl) = LOWER(p.name), c.tbl = p.name)
ORDER BY p.name, p.ordinal_position
