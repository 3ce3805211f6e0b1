/*!80030 UNION ALL
SELECT 'Refused', tbl, 'column', CONCAT(tbl, '.', col),
    ' (the server has generated this key: keep its name, or start the migration with SET sql_generate_invisible_primary_key = OFF)'
FROM changes WHERE col = 'my_row_id' AND action <> 'add' AND @@sql_generate_invisible_primary_key */
