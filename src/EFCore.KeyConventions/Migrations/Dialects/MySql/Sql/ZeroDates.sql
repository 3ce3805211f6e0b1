UNION ALL
-- ALTER TABLE checks all of a table's defaults against the session's mode.
SELECT 'Refused', c.id, 'table', c.id, CONCAT(' (its column ', c.name,
    ' has a zero date as its default: change that, or start the migration with a SET sql_mode that allows it)')
FROM real_columns c
WHERE c.type IN ('date', 'datetime', 'timestamp') AND c.id IN (SELECT id FROM altered)
    AND IF(c.start LIKE '%0000-00-00%', INSTR(@@sql_mode, 'NO_ZERO_DATE'), INSTR(@@sql_mode, 'NO_ZERO_IN_DATE') AND INSTR(c.start, '-00'))
