-- The index that the database has for each of the model's: the one of that name, or else another of that kind on the
-- same columns. An index is dropped only under its own name.
WITH wanted (tbl, kind, columns, principal, old_name, new_name, twins) AS ({{wanted}}),
candidates AS (
    SELECT w.*, i.name, i.name = w.old_name COLLATE NOCASE AS has_old_name,
        row_number() OVER (
            PARTITION BY w.tbl, w.old_name ORDER BY i.name = w.old_name COLLATE NOCASE DESC, i.name = w.new_name DESC
        ) AS choice
    FROM wanted w, pragma_index_list(w.tbl) i
    WHERE i.origin = 'c' AND (i.name = w.old_name COLLATE NOCASE
        OR w.new_name IS NOT NULL
            AND iif(i.partial, 'partial ', '') || iif(i."unique", 'unique ', '') || 'index' = w.kind
            AND NOT instr(w.twins, ',' || i.name || ',')
            AND w.columns COLLATE NOCASE = (
                SELECT group_concat(coalesce(name, '?'))
                FROM (SELECT name FROM pragma_index_info(i.name) ORDER BY seqno)))
)
SELECT tbl, name, new_name, max(has_old_name) FROM candidates WHERE choice = 1 GROUP BY name
