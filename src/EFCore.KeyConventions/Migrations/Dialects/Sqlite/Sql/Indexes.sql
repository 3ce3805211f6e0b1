WITH tables (number, tbl) AS (
    {{tables}}
)
SELECT number, i.name,
    (SELECT group_concat(coalesce(name, '?')) FROM (SELECT name FROM pragma_index_info(i.name) ORDER BY seqno))
FROM tables LEFT JOIN pragma_index_list(tbl) i
WHERE EXISTS (SELECT 1 FROM pragma_table_info(tbl))
