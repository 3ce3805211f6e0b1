WITH problems (problem, owner, kind, name, detail) AS (
{{problems}}
),
wording (problem, intro, remedy) AS ({{wording}}),
parts (part) AS (
    SELECT intro || group_concat(kind || ' ' || name || coalesce(detail, ''), ', ') || '. '
        || replace(remedy, '{names}', group_concat(json_quote(name), {{between_names}}))
    FROM (SELECT DISTINCT problem, kind, name, detail FROM problems) JOIN wording USING (problem)
    WHERE NOT instr(remedy, '{names}') OR name NOT IN ({{accepted}})
    GROUP BY intro, remedy
)
-- SQLite can raise no error with a text of its choice here, but its error for a missing table shows the name.
SELECT 1 FROM (SELECT 'Nothing was changed. ' || group_concat(part, ' ') AS message FROM parts)
CROSS JOIN pragma_foreign_key_check(message) WHERE message IS NOT NULL;
