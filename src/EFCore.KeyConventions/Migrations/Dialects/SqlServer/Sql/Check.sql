DECLARE @problems TABLE (problem nvarchar(20), kind nvarchar(40), name nvarchar(400), detail nvarchar(max));
DECLARE @words TABLE (name nvarchar(800), also nvarchar(800));
DECLARE @message nvarchar(max);

INSERT @problems
SELECT DISTINCT problem, kind, name, detail FROM (
    {{problems}}
) AS exact;

-- Each name as a pattern for a whole word. A closing bracket in a name may be written twice in a text.
INSERT @words
SELECT N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(name), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%',
    N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(NULLIF(also, N'')), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%'
FROM (
    SELECT name, also FROM (
        {{stop_words}}
    ) AS stop_words (name, also)
    UNION ALL
    SELECT name, N'' FROM (
        {{ending_names}}
    ) AS ending
) AS words;

-- The rule for texts: an object stops the script if it has a changed table's name as a word, or is that table's
-- trigger. Where only a column's name changes, it must have one of the words beside that too, or be a view with a star.
INSERT @problems
SELECT DISTINCT N'Dependent', t.kind, t.name, NULL
FROM (
    {{texts}}
) AS t
CROSS APPLY (SELECT LOWER(CONCAT(t.body, N' ', t.fired_by, N' '))) AS b (words)
JOIN @words w ON b.words LIKE w.name
WHERE w.also IS NULL OR b.words LIKE w.also OR (t.kind = N'view' AND REPLACE(t.body, N'(*)', N'') LIKE N'%*%');

SELECT @message = STRING_AGG(part, N' ') FROM (
    SELECT w.intro + STRING_AGG(CAST(CONCAT(p.kind, N' ', p.name, p.detail) AS nvarchar(max)), N', ') + N'. '
        + REPLACE(w.remedy, N'{names}',
            STRING_AGG(CAST(N'"' + STRING_ESCAPE(p.name, 'json') + N'"' AS nvarchar(max)), {{between_names}})) AS part
    FROM @problems p
    JOIN (
        {{wording}}
    ) AS w (problem, intro, remedy) ON w.problem = p.problem
    WHERE CHARINDEX(N'{names}', w.remedy) = 0 OR p.name NOT IN (
        SELECT name FROM (
            {{accepted}}
        ) AS accepted (name))
    GROUP BY w.intro, w.remedy
) AS parts;

-- THROW takes 2,048 characters, and reads a percent sign as a format.
SET @message = N'Nothing was changed. ' + REPLACE(LEFT(@message, 1900), N'%', N'%%');
IF @message IS NOT NULL THROW 50000, @message, 1;
