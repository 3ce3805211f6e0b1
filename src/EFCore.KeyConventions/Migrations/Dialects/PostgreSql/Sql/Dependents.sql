UNION ALL (
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. Where only a
-- column's name changes, it must have the word beside that too. Words are in lower case, with one space around each.
WITH stop_words (name, also) AS ({{stop_words}}{{owned_names}}),
names AS MATERIALIZED (
    SELECT regexp_replace(lower(' ' || name || ' '), '\W+', ' ', 'g') AS name,
        regexp_replace(lower(' ' || also || ' '), '\W+', ' ', 'g') AS also
    FROM stop_words
),
texts AS MATERIALIZED (
    SELECT kind, name, kind = 'view' AND strpos(replace(body, '(*)', ''), '*') > 0 AS has_star,
        regexp_replace(lower(concat_ws(' ', '', body, fired_by, '')), '\W+', ' ', 'g') AS words
    FROM (
{{texts}}
    ) AS texts
)
SELECT 'Dependent', NULL, t.kind, t.name, NULL FROM texts t JOIN names n ON strpos(t.words, n.name) > 0
WHERE n.also IS NULL OR t.has_star OR strpos(t.words, n.also) > 0)
