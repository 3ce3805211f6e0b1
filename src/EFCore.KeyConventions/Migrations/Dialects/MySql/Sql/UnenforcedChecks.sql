/*!80016 UNION ALL
SELECT 'Refused', NULL, 'check', {{utf8 constraint_name}},
    ' (it is NOT ENFORCED, and would come back enforced: enforce it, or take it out of the model)'
FROM information_schema.table_constraints
WHERE table_schema = DATABASE() AND enforced = 'NO'
    AND LOWER(CONCAT({{utf8 table_name}}, '.', {{utf8 constraint_name}})) IN ({{dropped}}) */
