UNION ALL
SELECT 'Refused', c.tbl, 'join table', c.tbl, ' (its pair is too long for an index: leave the table out of JoinTables)'
FROM changes c JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.col) JOIN real_tables t ON t.id = c.id
WHERE c.action = 'pair'
GROUP BY c.tbl, t.engine HAVING SUM(COALESCE(p.bytes, 4)) > IF(t.engine = 'MyISAM', 1000, 3072)
