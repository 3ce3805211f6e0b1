-- A row for each column of each key and index. A primary key is always called PRIMARY. A system-versioned table has
-- the hidden end of its period in its keys.
SELECT NULL, tbl, kind, id, name, col, NULL, principal_schema, principal, principal_col, NULL FROM (
    SELECT CAST(table_name AS BINARY) AS tbl, IF(index_name = 'PRIMARY', 'Primary', IF(non_unique, 'Index', 'Unique')) AS kind,
        CAST(index_name AS BINARY) AS id, CAST(NULLIF(index_name, 'PRIMARY') AS BINARY) AS name,
        CAST(column_name AS BINARY) AS col, seq_in_index AS place,
        NULL AS principal_schema, NULL AS principal, NULL AS principal_col
    FROM information_schema.statistics WHERE table_schema = DATABASE()
    UNION ALL
    SELECT CAST(table_name AS BINARY), 'Foreign', CAST(constraint_name AS BINARY), CAST(constraint_name AS BINARY),
        CAST(column_name AS BINARY), ordinal_position,
        NULLIF(referenced_table_schema, DATABASE()), referenced_table_name, referenced_column_name
    FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL
) AS parts
ORDER BY tbl, kind, id, place
