WITH RECURSIVE accepted (name) AS (
    {{accepted}}
),
stop_words (name, also) AS (
    {{stop_words}}
    UNION ALL
    SELECT name, NULL FROM (
        {{ending_names}}
    )
),
-- Each name as a pattern for a whole word. A quote in a name may be written twice in a text.
patterns AS MATERIALIZED (
    SELECT '*[^a-z0-9_]' || replace(replace(replace(replace(lower(name), '[', '?'), '"', '*'), '''', '*'), '`', '*')
            || '[^a-z0-9_]*' AS name,
        '*[^a-z0-9_]' || replace(replace(replace(replace(lower(also), '[', '?'), '"', '*'), '''', '*'), '`', '*')
            || '[^a-z0-9_]*' AS also
    FROM stop_words
),
texts AS MATERIALIZED (
    SELECT kind, name, lower(body) || ' ' AS body, kind = 'view' AND instr(replace(body, '(*)', ''), '*') AS has_star
    FROM (
        {{texts}}
    )
),
-- The rule for texts: an object stops the script if it has a changed table's name as a word, as a trigger has its
-- own table's. Where only a column's name changes, it must have one of the words beside that too, or be a view with a
-- star. Whatever names a view or virtual table that stops the script stops it too.
dependents (kind, name) AS (
    SELECT t.kind, t.name
    FROM texts t JOIN patterns p ON t.body GLOB p.name
    WHERE p.also IS NULL OR t.has_star OR t.body GLOB p.also
    UNION
    SELECT t.kind, t.name
    FROM dependents d JOIN texts t ON t.body GLOB '*[^a-z0-9_]' || replace(lower(d.name), '[', '?') || '[^a-z0-9_]*'
    WHERE d.kind <> 'trigger' AND d.name NOT IN accepted
),
problems (problem, kind, name, detail) AS (
    SELECT 'Dependent', kind, name, NULL FROM dependents
    UNION
    SELECT problem, kind, name, detail FROM (
        {{problems}}
    ){{duplicates}}
),
wording (problem, intro, remedy) AS (
    {{wording}}
),
parts (part) AS (
    SELECT intro || group_concat(kind || ' ' || name || coalesce(detail, ''), ', ') || '. '
        || replace(remedy, '{names}', group_concat(json_quote(name), {{between_names}}))
    FROM problems JOIN wording USING (problem)
    WHERE NOT instr(remedy, '{names}') OR name NOT IN accepted
    GROUP BY intro, remedy
)
-- SQLite can raise no error with a text of its choice here, but its error for a missing table shows the name.
SELECT 1
FROM (SELECT 'Nothing was changed. ' || group_concat(part, ' ') AS message FROM parts)
CROSS JOIN pragma_foreign_key_check(message)
WHERE message IS NOT NULL;
