DECLARE
    message text;
BEGIN
    {{resumption}}-- Compiling this query would take longer than running it.
    SET LOCAL jit = off;
    SET LOCAL lock_timeout = {{lock_total}};
    WITH problems (problem, owner, kind, name, detail) AS (
{{problems}}
    ),
    wording (problem, intro, remedy) AS ({{wording}})
    SELECT string_agg(part, E'\n' ORDER BY part) INTO message FROM (
        SELECT intro || string_agg(DISTINCT concat(kind, ' ', name, detail), ', ') || '. '
            || replace(remedy, '{names}', string_agg(DISTINCT to_json(name)::text, {{between_names}})) AS part
        FROM problems JOIN wording USING (problem)
        WHERE strpos(remedy, '{names}') = 0 OR name NOT IN ({{accepted}})
        GROUP BY intro, remedy
    ) AS parts;
    IF message IS NOT NULL THEN
        RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. ' || message;
    END IF;
    -- Leaving by an exception lets go of the locks that the reading took.
    RAISE no_data_found;
EXCEPTION
    WHEN no_data_found THEN NULL;
    WHEN lock_not_available THEN
        RAISE lock_not_available USING MESSAGE = 'Nothing was changed. Time ran out waiting to read a locked table.';
END
