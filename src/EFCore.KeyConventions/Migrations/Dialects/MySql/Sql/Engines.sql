UNION ALL
SELECT 'Refused', c.tbl, 'ARCHIVE table', c.tbl, ' (change its engine, or exempt it)'
FROM changes c JOIN real_tables t ON t.id = c.id WHERE c.col IS NOT NULL AND t.engine = 'ARCHIVE'
UNION ALL
-- The catalog does not say which MyISAM tables a MERGE table has.
SELECT 'Dependent', NULL, 'MERGE table', m.id, NULL FROM real_tables m
WHERE m.engine = 'MRG_MyISAM' AND EXISTS (SELECT 1 FROM changes c JOIN real_tables t ON t.id = c.id WHERE t.engine LIKE '%MyISAM')
