-- A run that follows a killed one goes on, since its check has passed.
SET @`passed` = {{has_progress}};
{{find_repeats}}SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`problems` = (
WITH problems (problem, owner, kind, name, detail) AS (
{{problems}}
),
wording (problem, intro, remedy) AS (
    {{wording}}
)
SELECT CONCAT('Nothing was changed. ', GROUP_CONCAT(part SEPARATOR ' ')) FROM (
    SELECT CONCAT(COALESCE(intro, SPACE(0)),
        GROUP_CONCAT(DISTINCT CONCAT(kind, ' ', name, COALESCE(detail, SPACE(0))) ORDER BY name SEPARATOR ', '), '. ',
        REPLACE(remedy, '{names}', GROUP_CONCAT(DISTINCT JSON_QUOTE(name) SEPARATOR {{between_names}}))) AS part
    FROM problems p JOIN wording w ON w.problem = p.problem
    WHERE NOT @`passed` AND (NOT INSTR(remedy, '{names}') OR name NOT IN ({{accepted}}))
    GROUP BY intro, remedy
) AS parts);
SET group_concat_max_len = @`limit`;
{{fail}}
