UNION ALL
-- A grant stays with the old name. That harms nobody who has the new one too, or while a view has the old.
SELECT 'Dependent', c.tbl, 'grants on', c.tbl, NULL
FROM changes c JOIN grants g ON g.id = c.id
WHERE c.action = 'rename' AND c.id NOT IN (SELECT id FROM changes WHERE action = 'serve') AND IF(c.col IS NULL,
    NOT EXISTS (SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.new_id),
    LOWER(g.col) = LOWER(c.col) AND NOT EXISTS (
        SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.id AND LOWER(n.col) = LOWER(c.new_name)))
