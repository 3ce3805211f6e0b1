SELECT id FROM real_tables WHERE LOWER(id) IN ({{tables}})
