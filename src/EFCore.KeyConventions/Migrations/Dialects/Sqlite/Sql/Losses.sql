UNION ALL
SELECT 'Definition', tbl, 'table', tbl, ' ' || what FROM (
-- What is dropped must have no more to it than the model knows.
WITH known (tbl, part) AS ({{known}}),
parts (tbl, part, what) AS (
    SELECT tbl,
        iif(i."unique", 'unique ', '') || iif(i.partial, 'partial ', '') || 'index (' || (
            SELECT group_concat(coalesce(name, '?') || iif(upper(coll) = 'BINARY', '', ' collate ' || coll)
                || iif("desc", ' desc', ''), ', ')
            FROM pragma_index_xinfo(i.name) WHERE "key") || ')',
        'has an index that is not in the model (' || i.name || ')'
    FROM (SELECT DISTINCT tbl FROM known), pragma_index_list(tbl) i
    WHERE i.origin <> 'pk' AND (tbl IN ({{copied_tables}}) OR lower(i.name) IN ({{dropped_indexes}})){{of_copies}}
)
SELECT tbl, what FROM parts WHERE (tbl, lower(part)) NOT IN (SELECT tbl, lower(part) FROM known))
