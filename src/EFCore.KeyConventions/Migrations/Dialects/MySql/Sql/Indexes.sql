WITH wanted (number, tbl) AS (
    {{tables}}
)
SELECT w.number, s.index_name, GROUP_CONCAT(s.column_name ORDER BY s.seq_in_index)
FROM wanted w JOIN information_schema.statistics s ON s.table_schema = DATABASE()
    AND {{table_id s.table_name}} = {{table_id w.tbl}}
GROUP BY w.number, s.index_name
