UNION
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. Where only a
-- column's name changes, it must have the word beside that too, or be a view with a star.
SELECT N'Dependent', NULL, t.kind, t.name, NULL
FROM (
    {{texts}}
) AS t
CROSS APPLY (SELECT LOWER(CONCAT(t.body, N' ', t.fired_by, N' '))) AS b (words)
JOIN (
    -- A closing bracket in a name may be written twice in a text.
    SELECT N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(name), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%',
        N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(NULLIF(also, N'')), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%'
    FROM (SELECT * FROM ({{stop_words}}) AS given (name, also){{owned_names}}) AS stop_words
) AS w (name, also) ON b.words LIKE w.name
WHERE w.also IS NULL OR b.words LIKE w.also OR (t.kind = N'view' AND REPLACE(t.body, N'(*)', N'') LIKE N'%*%')
