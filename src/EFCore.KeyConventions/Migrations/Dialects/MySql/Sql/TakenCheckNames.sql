UNION ALL
SELECT 'NameTaken', NULL, 'check', name, NULL FROM real_constraints WHERE is_check AND LOWER(name) IN ({{names}}) AND LOWER(id) NOT IN ({{dropped}})
