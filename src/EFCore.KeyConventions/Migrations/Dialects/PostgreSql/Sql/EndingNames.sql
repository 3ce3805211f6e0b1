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
SELECT 'index', number, name, new_name FROM generated JOIN changed USING (relation) WHERE label <> 'seq'
UNION ALL
-- Long names are cut, so two sequences can want one name. The first gets it, if nothing else keeps it.
(SELECT DISTINCT ON (schema, new_name) 'sequence', number, name, new_name FROM generated JOIN changed USING (relation)
 WHERE label = 'seq'
    AND (to_regclass(schema || quote_ident(new_name)) IS NULL OR (schema, new_name) IN (SELECT schema, name FROM generated))
 ORDER BY schema, new_name, name)
UNION ALL
SELECT 'partition', number, relname::text, NULL FROM children JOIN pg_class ON oid = inhrelid
