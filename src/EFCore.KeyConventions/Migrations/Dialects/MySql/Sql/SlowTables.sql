-- The tables that cannot get a column in an instant.
SELECT {{utf8 table_name}}, 'it is compressed' FROM information_schema.tables
WHERE table_schema = DATABASE() AND row_format = 'Compressed'
UNION
SELECT {{utf8 table_name}}, 'it has a FULLTEXT index' FROM information_schema.statistics
WHERE table_schema = DATABASE() AND index_type = 'FULLTEXT'
UNION
SELECT {{utf8 table_name}}, 'it is no InnoDB table' FROM information_schema.tables
WHERE table_schema = DATABASE() AND engine <> 'InnoDB'
