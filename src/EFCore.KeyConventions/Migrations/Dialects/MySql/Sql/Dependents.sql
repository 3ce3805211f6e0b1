UNION ALL
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. So does one that
-- runs SQL and has an old column's name. Words are in lower case, with one space around each.
SELECT 'Dependent', NULL, t.kind, t.name, NULL
FROM (
    SELECT DISTINCT kind, name, REGEXP_REPLACE(LOWER(CONCAT_WS(' ', '.', body, fired_by, '.')), '[^[:alnum:]_]+', ' ') AS words
    FROM (
        {{texts}}
    ) AS texts
) AS t
JOIN (
    WITH stop_words (name, kind) AS (
        {{stop_words}}{{owned_names}}
    )
    SELECT DISTINCT REGEXP_REPLACE(LOWER(CONCAT(' ', name, ' ')), '[^[:alnum:]_]+', ' ') AS name, kind
    FROM stop_words
) AS n ON INSTR(t.words, n.name) AND (n.kind IS NULL OR INSTR(t.words, ' execute ') OR INSTR(t.words, ' prepare '))
