UNION ALL
SELECT 'Refused', tbl, 'table', tbl, ' (this server ignores case, so its view cannot be beside it: leave Casing for a later step)'
FROM changes WHERE action = 'serve' AND id = new_id
