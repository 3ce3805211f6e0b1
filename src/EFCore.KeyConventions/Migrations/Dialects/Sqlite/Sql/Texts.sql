-- Views, triggers and virtual tables, other than the audit triggers and the views under old names.
SELECT iif(m.type = 'table', 'virtual table', m.type) AS kind, m.name, m.sql AS body, m.tbl_name
FROM sqlite_master m
WHERE (m.type IN ('view', 'trigger') OR m.sql LIKE 'CREATE VIRTUAL%')
    AND NOT {{is_audit_trigger}}
    AND NOT (m.type = 'view' AND m.name IN ({{own_views}}))
