WITH RECURSIVE changed (number, relation) AS (
    {{numbered}}
),
generated AS (
    {{generated}}
),
-- A partition's columns change with its parent's.
children AS (
    SELECT number, inhrelid FROM changed JOIN pg_inherits ON inhparent = to_regclass(relation)
    UNION
    SELECT number, i.inhrelid FROM children c JOIN pg_inherits i ON i.inhparent = c.inhrelid
)
SELECT 'index' AS kind, number, name, new_name FROM (
    {{objects}}
) AS objects JOIN changed USING (relation)
WHERE name IS DISTINCT FROM new_name
UNION ALL
SELECT CASE label WHEN 'seq' THEN 'sequence' ELSE 'index' END, number, name, new_name FROM generated JOIN changed USING (relation)
UNION ALL
SELECT 'partition', number, relname::text, NULL FROM children JOIN pg_class ON oid = inhrelid
