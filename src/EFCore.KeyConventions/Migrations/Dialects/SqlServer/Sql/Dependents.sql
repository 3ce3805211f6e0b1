UNION
-- A module stops the script if it names a changed table or one of its indexes, or is its trigger. So does a module
-- that runs SQL with EXEC and has the old name of a column.
SELECT N'Dependent', NULL, t.kind, t.name, N''
FROM (
    {{texts}}
) AS t
CROSS APPLY (SELECT LOWER(CONCAT(t.body COLLATE Latin1_General_100_BIN2, N' ', t.fired_by, N' '))) AS b (words)
JOIN (
    -- A closing bracket in a name may be written twice in a text.
    SELECT REPLACE(REPLACE(LOWER(name COLLATE Latin1_General_100_BIN2), N']', N'%'), N'[', N'_'), kind
    FROM ({{stop_words}}{{owned_names}}) AS stop_words (name, kind)
) AS w (name, kind) ON b.words LIKE N'%[^a-z0-9_]' + w.name + N'[^a-z0-9_]%'
WHERE w.kind <> N'column' OR b.words LIKE N'%[^a-z0-9_]exec[^a-z0-9_]%' OR b.words LIKE N'%[^a-z0-9_]execute[^a-z0-9_]%'
