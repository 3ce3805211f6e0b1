UNION ALL
-- A row has at most 65,535 bytes. InnoDB must also fit it in half a page, where a long value leaves only a pointer.
SELECT 'Refused', id, 'table', id,
    ' (its rows would be too wide: make a long column TEXT, or leave the table out of AuditColumns)'
FROM (
    SELECT id, is_new, is_nullable,
        CASE
            WHEN type REGEXP 'text|blob|json' THEN CASE LEFT(type, 4) WHEN 'tiny' THEN 9 WHEN 'medi' THEN 11 WHEN 'long' THEN 12 ELSE 10 END
            WHEN type IN ('varchar', 'varbinary') THEN bytes + IF(bytes > 255, 2, 1)
            WHEN type IN ('char', 'binary') THEN bytes
            WHEN type = 'decimal' THEN CEIL(digits * 4 / 9)
            WHEN type IN ('tinyint', 'year', 'enum', 'set', 'bit') THEN 1
            WHEN type = 'smallint' THEN 2
            WHEN type IN ('mediumint', 'date', 'time') THEN 3
            WHEN type IN ('int', 'float') THEN 4
            WHEN type IN ('datetime', 'timestamp') THEN IF(type = 'datetime', 5, 4) + CEIL(digits / 2)
            ELSE 8
        END AS size,
        type REGEXP 'text|blob|json' OR type IN ('varchar', 'varbinary') AND bytes > 255 AS is_long
    FROM (
        SELECT id, FALSE AS is_new, is_nullable, type, bytes, digits FROM real_columns
        UNION ALL
        SELECT t.id, TRUE, TRUE, a.type, a.size * t.bytes_per_letter, a.size
        FROM (
            WITH added (tbl, type, size) AS (
                {{added}}
            )
            SELECT * FROM added
        ) AS a
        JOIN real_tables t ON t.id = IF(@@lower_case_table_names, LOWER(a.tbl), a.tbl)
    ) AS all_columns
) AS sizes
JOIN real_tables USING (id)
GROUP BY id, engine, row_format
HAVING MAX(is_new) AND (SUM(size) + CEIL(SUM(is_nullable) / 8) > 65535
    OR engine = 'InnoDB' AND (COUNT(*) > 1017 OR @@innodb_strict_mode
        AND 18 + CEIL(SUM(is_nullable) / 8) + SUM(IF(is_long, IF(row_format IN ('Compact', 'Redundant'), 790, 21), size))
            >= @@innodb_page_size / 2 - 66))
