UNION ALL
-- Only a view with its caller's rights keeps to row-level security. That takes version 15, and the right to read all columns.
SELECT 'Refused', relname::text, 'table', relname::text,
    ' (its view would pass by row-level security: use PostgreSQL 15 or later and no SELECT grants on single columns)'
FROM pg_class t
WHERE oid = ANY ({{tables}}) AND relrowsecurity
    AND (current_setting('server_version_num')::int < 150000 OR EXISTS (
        SELECT FROM pg_attribute, aclexplode(attacl) WHERE attrelid = t.oid AND privilege_type = 'SELECT'))
