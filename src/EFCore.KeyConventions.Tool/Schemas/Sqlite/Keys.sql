-- A row for each column of each key and index. Only an index that was created by a statement has a name of any use.
WITH tables AS MATERIALIZED (SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0)
SELECT NULL, tbl, kind, id, name, col, filter, NULL, principal, principal_col, on_delete FROM (
    SELECT t.name AS tbl, 'Primary' AS kind, '' AS id, NULL AS name, p.name AS col, p.pk AS place, NULL AS filter,
        NULL AS principal, NULL AS principal_col, NULL AS on_delete
    FROM tables t, pragma_table_info(t.name) p WHERE p.pk > 0
    UNION ALL
    SELECT t.name, iif(i."unique", 'Unique', 'Index'), i.name, iif(i.origin = 'c', i.name, NULL), p.name, p.seqno,
        iif(i.partial, 'true', NULL), NULL, NULL, NULL
    FROM tables t, pragma_index_list(t.name) i, pragma_index_info(i.name) p WHERE i.origin <> 'pk'
    UNION ALL
    SELECT t.name, 'Foreign', f.id, NULL, f."from", f.seq, NULL, f."table", f."to", f.on_delete
    FROM tables t, pragma_foreign_key_list(t.name) f
)
ORDER BY tbl, kind, id, place
