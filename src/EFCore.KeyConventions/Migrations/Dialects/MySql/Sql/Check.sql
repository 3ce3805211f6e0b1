SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`problems` = (
    WITH accepted (name) AS (
        {{accepted}}
    ),
    stop_words (name, also) AS (
        {{stop_words}}
        UNION ALL
        SELECT name, NULL FROM (
            {{ending_names}}
        ) AS ending
    ),
    -- Texts and names are compared as words in lower case, with one space around each.
    text_words AS (
        SELECT DISTINCT kind, name,
            REGEXP_REPLACE(LOWER(CONCAT_WS(' ', '.', body, fired_by, '.')), '[^[:alnum:]_]+', ' ') AS words
        FROM (
            {{texts}}
        ) AS texts
    ),
    name_words AS (
        SELECT DISTINCT REGEXP_REPLACE(LOWER(CONCAT(' ', name, ' ')), '[^[:alnum:]_]+', ' ') AS name,
            REGEXP_REPLACE(LOWER(CONCAT(' ', also, ' ')), '[^[:alnum:]_]+', ' ') AS also
        FROM stop_words
    ),
    problems (problem, kind, name, detail) AS (
        -- The rule for texts: an object stops the script if it has a changed table's name as a word, or is that
        -- table's trigger. Where only a column's name changes, it must have one of the words beside that too.
        SELECT 'Dependent', t.kind, t.name, NULL
        FROM text_words t JOIN name_words n ON INSTR(t.words, n.name)
        WHERE n.also IS NULL OR INSTR(t.words, n.also)
        UNION
        SELECT problem, kind, name, detail FROM (
            {{problems}}
        ) AS exact{{duplicates}}
    ),
    wording (problem, intro, remedy) AS (
        {{wording}}
    )
    SELECT CONCAT('Nothing was changed. ', GROUP_CONCAT(part SEPARATOR ' ')) FROM (
        SELECT CONCAT(COALESCE(intro, SPACE(0)),
            GROUP_CONCAT(kind, ' ', name, COALESCE(detail, SPACE(0)) ORDER BY name SEPARATOR ', '), '. ',
            REPLACE(remedy, '{names}', GROUP_CONCAT(DISTINCT JSON_QUOTE(name) SEPARATOR {{between_names}}))) AS part
        FROM problems p JOIN wording w ON w.problem = p.problem
        WHERE NOT INSTR(remedy, '{names}') OR name NOT IN (SELECT name FROM accepted)
        GROUP BY intro, remedy
    ) AS parts
);
SET group_concat_max_len = @`limit`;

-- A run that follows a killed one goes on. Its check passed before the first rename, and looks for the old names.
SET @`problems` = IF(@`started`, NULL, @`problems`);

-- An error holds only the start of a long text, so the whole is shown first.
SELECT @`problems` AS problems FROM DUAL WHERE @`problems` IS NOT NULL;
{{fail}}
