UNION ALL
-- The server renames the constraints that it has named after a table together with that table.
SELECT 'Refused', tbl, 'constraint', name, CONCAT(' (it would become ', next_name, ', which is taken or too long: rename it)')
FROM (
    SELECT c.tbl, c.id, c.new_id, k.name, CONCAT(c.new_name, SUBSTRING(k.name, CHAR_LENGTH(c.tbl) + 1)) AS next_name
    FROM changes c JOIN real_constraints k ON k.id = c.id
    WHERE c.action = 'rename' AND c.col IS NULL AND 1 IN (INSTR(k.name, CONCAT(c.id, '_chk_')), INSTR(k.name, CONCAT(c.id, '_ibfk_')))
) AS automatic
WHERE CHAR_LENGTH(next_name) > 64 OR EXISTS (
    SELECT 1 FROM real_constraints o WHERE LOWER(o.name) = LOWER(next_name) AND o.id NOT IN (automatic.id, automatic.new_id))
