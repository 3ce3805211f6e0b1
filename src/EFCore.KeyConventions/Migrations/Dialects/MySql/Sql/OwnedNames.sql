SELECT {{utf8 index_name}}, NULL FROM information_schema.statistics
WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY' AND table_name IN ({{tables}})
UNION ALL
SELECT {{utf8 constraint_name}}, NULL FROM information_schema.table_constraints
WHERE table_schema = DATABASE() AND constraint_name <> 'PRIMARY' AND table_name IN ({{tables}})
