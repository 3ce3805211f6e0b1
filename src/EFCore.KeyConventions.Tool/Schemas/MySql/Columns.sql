-- Each table's columns: the type, whether it takes null, and how it is filled. Two tables' names may differ only in case.
SELECT NULL, c.table_name, NULL, c.column_name, c.column_type, c.is_nullable = 'YES',
    CASE
        WHEN c.extra LIKE '%auto_increment%' THEN 'Identity'
        WHEN c.extra REGEXP 'VIRTUAL|STORED|on update|ROW START|ROW END' THEN 'Computed'
        WHEN c.column_default NOT IN ('NULL', '0') THEN 'Default'
        ELSE 'None'
    END,
    c.column_default
FROM information_schema.columns c
WHERE c.table_schema = DATABASE() AND CAST(c.table_name AS BINARY(256)) IN (
    SELECT CAST(table_name AS BINARY(256)) FROM information_schema.tables
    WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED'))
ORDER BY CAST(c.table_name AS BINARY), c.ordinal_position
