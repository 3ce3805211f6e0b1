DECLARE
    message text;
BEGIN
    {{resumption}}BEGIN
        -- Compiling a query on the catalog takes seconds, and running it takes milliseconds.
        SET LOCAL jit = off;
        SET LOCAL lock_timeout = {{lock_total}};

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
        texts AS (
            {{texts}}
        ),
        -- Texts and names are compared as words in lower case, with one space around each.
        text_words AS MATERIALIZED (
            SELECT kind, name, kind = 'view' AND strpos(replace(body, '(*)', ''), '*') > 0 AS has_star,
                regexp_replace(lower(concat_ws(' ', '', body, fired_by, '')), '\W+', ' ', 'g') AS words
            FROM texts
        ),
        name_words AS MATERIALIZED (
            SELECT regexp_replace(lower(' ' || name || ' '), '\W+', ' ', 'g') AS name,
                regexp_replace(lower(' ' || also || ' '), '\W+', ' ', 'g') AS also
            FROM stop_words
        ),
        problems AS (
            -- The rule for texts: an object stops the script if it has a changed table's name as a word, or is that
            -- table's trigger. Where only a column's name changes, it must have one of the words beside that too.
            SELECT 'Dependent' AS problem, t.kind, t.name, NULL AS detail
            FROM text_words t
            JOIN name_words n ON strpos(t.words, n.name) > 0
            WHERE n.also IS NULL OR t.has_star OR strpos(t.words, n.also) > 0
            UNION
            SELECT problem, kind, name, detail FROM (
                {{problems}}
            ) AS exact{{duplicates}}
        ),
        wording (problem, intro, remedy) AS (
            {{wording}}
        )
        SELECT string_agg(part, E'\n') INTO message FROM (
            SELECT intro || string_agg(concat(kind, ' ', name, detail), ', ' ORDER BY name) || '. '
                || replace(remedy, '{names}', string_agg(DISTINCT to_json(name)::text, {{between_names}})) AS part
            FROM problems JOIN wording USING (problem)
            WHERE strpos(remedy, '{names}') = 0 OR name NOT IN (TABLE accepted)
            GROUP BY intro, remedy
            ORDER BY intro
        ) AS parts;

        -- Leaving this block by an exception lets go of the locks that the reading took.
        RAISE no_data_found;
    EXCEPTION
        WHEN no_data_found THEN
            NULL;
        WHEN lock_not_available THEN
            {{time_out}}
    END;

    IF message IS NOT NULL THEN
        RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. ' || message;
    END IF;
END
