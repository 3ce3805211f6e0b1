UNION ALL
SELECT 'Refused', tbl, 'column', CONCAT(tbl, '.', col), ' (InnoDB keeps its FULLTEXT index by this name: exempt the table from Casing)'
FROM changes WHERE col = 'FTS_DOC_ID' AND action = 'rename'
