UNION ALL SELECT 'Dependent', NULL, kind, name, NULL FROM (
-- An object stops the script if it has a changed table's name as a word, or reads a view that does.
WITH RECURSIVE stop_words (name, kind) AS ({{stop_words}}{{owned_names}}),
-- A quote in a name may be written twice in a text.
patterns AS MATERIALIZED (
    SELECT '*[^a-z0-9_]' || replace(replace(replace(replace(lower(name), '[', '?'), '"', '*'), '''', '*'), '`', '*') || '[^a-z0-9_]*' AS name
    FROM stop_words WHERE kind IS NULL
),
texts AS MATERIALIZED (
    SELECT kind, name, lower(body) || ' ' AS body FROM (
    {{texts}})
),
dependents (kind, name) AS (
    SELECT t.kind, t.name FROM texts t JOIN patterns p ON t.body GLOB p.name
    UNION
    SELECT t.kind, t.name FROM dependents d JOIN texts t ON t.body GLOB '*[^a-z0-9_]' || replace(lower(d.name), '[', '?') || '[^a-z0-9_]*'
    WHERE d.kind <> 'trigger' AND d.name NOT IN ({{accepted}})
)
SELECT * FROM dependents)
