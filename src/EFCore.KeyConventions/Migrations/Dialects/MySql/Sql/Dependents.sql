UNION ALL
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. Where only a
-- column's name changes, it must have the word beside that too. Words are in lower case, with one space around each.
SELECT 'Dependent', NULL, t.kind, t.name, NULL
FROM (
    SELECT DISTINCT kind, name, REGEXP_REPLACE(LOWER(CONCAT_WS(' ', '.', body, fired_by, '.')), '[^[:alnum:]_]+', ' ') AS words
    FROM (
        {{texts}}
    ) AS texts
) AS t
JOIN (
    WITH stop_words (name, also) AS (
        {{stop_words}}{{owned_names}}
    )
    SELECT DISTINCT REGEXP_REPLACE(LOWER(CONCAT(' ', name, ' ')), '[^[:alnum:]_]+', ' ') AS name,
        REGEXP_REPLACE(LOWER(CONCAT(' ', also, ' ')), '[^[:alnum:]_]+', ' ') AS also
    FROM stop_words
) AS n ON INSTR(t.words, n.name) AND (n.also IS NULL OR INSTR(t.words, n.also))
