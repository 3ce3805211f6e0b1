UNION ALL SELECT 'Dependent', NULL, kind, name, NULL FROM (
-- An object stops the script if it has a changed table's name as a word, or reads a view that does. Where only a
-- column's name changes, it must have the word beside that too, or be a view with a star.
WITH RECURSIVE stop_words (name, also) AS ({{stop_words}}{{owned_names}}),
-- A quote in a name may be written twice in a text.
patterns AS MATERIALIZED (
    SELECT '*[^a-z0-9_]' || replace(replace(replace(replace(lower(name), '[', '?'), '"', '*'), '''', '*'), '`', '*') || '[^a-z0-9_]*' AS name,
        '*[^a-z0-9_]' || replace(replace(replace(replace(lower(also), '[', '?'), '"', '*'), '''', '*'), '`', '*') || '[^a-z0-9_]*' AS also
    FROM stop_words
),
texts AS MATERIALIZED (
    SELECT kind, name, lower(body) || ' ' AS body, kind = 'view' AND instr(replace(body, '(*)', ''), '*') AS has_star FROM (
    {{texts}})
),
dependents (kind, name) AS (
    SELECT t.kind, t.name FROM texts t JOIN patterns p ON t.body GLOB p.name
    WHERE p.also IS NULL OR t.has_star OR t.body GLOB p.also
    UNION
    SELECT t.kind, t.name FROM dependents d JOIN texts t ON t.body GLOB '*[^a-z0-9_]' || replace(lower(d.name), '[', '?') || '[^a-z0-9_]*'
    WHERE d.kind <> 'trigger' AND d.name NOT IN ({{accepted}})
)
SELECT * FROM dependents)
