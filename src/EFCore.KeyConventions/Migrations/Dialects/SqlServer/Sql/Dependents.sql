UNION
-- A module stops the script if it names a changed table or one of its indexes, or is its trigger. If the table only has
-- a column renamed, the module must name that column too, or be a view with a star.
SELECT N'Dependent', NULL, t.kind, t.name, N''
FROM (
    {{texts}}
) AS t
CROSS APPLY (SELECT LOWER(CONCAT(t.body COLLATE Latin1_General_100_BIN2, N' ', t.fired_by, N' '))) AS b (words)
JOIN (
    -- A closing bracket in a name may be written twice in a text.
    SELECT N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(name COLLATE Latin1_General_100_BIN2), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%',
        N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(NULLIF(also, N'') COLLATE Latin1_General_100_BIN2), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%'
    FROM ({{stop_words}}{{owned_names}}) AS stop_words (name, also)
) AS w (name, also) ON b.words LIKE w.name
WHERE w.also IS NULL OR b.words LIKE w.also OR (t.kind = N'view' AND REPLACE(t.body, N'(*)', N'') LIKE N'%*%')
