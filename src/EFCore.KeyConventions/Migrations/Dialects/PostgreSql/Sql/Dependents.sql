UNION ALL (
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. So does one that
-- runs SQL and has an old column's name. 
WITH stop_words (name, kind) AS ({{stop_words}}{{owned_names}}),
names AS MATERIALIZED (SELECT regexp_replace(lower(' ' || name || ' '), '\W+', ' ', 'g') AS name, kind FROM stop_words),
texts AS MATERIALIZED (
    SELECT kind, name, regexp_replace(lower(concat_ws(' ', '', body, fired_by, '')), '\W+', ' ', 'g') AS words
    FROM (
{{texts}}
    ) AS texts
)
SELECT 'Dependent', NULL, t.kind, t.name, NULL FROM texts t JOIN names n ON strpos(t.words, n.name) > 0
WHERE n.kind IS NULL OR t.words ~ ' (execute|dblink|dblink_exec|query_to_xml|ts_stat|crosstab) ')
