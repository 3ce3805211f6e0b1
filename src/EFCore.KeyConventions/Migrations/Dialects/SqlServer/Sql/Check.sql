DECLARE @message nvarchar(max);
SELECT @message = STRING_AGG(part, N' ') FROM (
    SELECT w.intro + STRING_AGG(CAST(CONCAT(p.kind, N' ', p.name, p.detail) AS nvarchar(max)), N', ') + N'. '
        + REPLACE(w.remedy, N'{names}',
            STRING_AGG(CAST(N'"' + STRING_ESCAPE(p.name, 'json') + N'"' AS nvarchar(max)), {{between_names}})) AS part
    FROM (
    {{problems}}
    ) AS p (problem, owner, kind, name, detail)
    JOIN ({{wording}}) AS w (problem, intro, remedy) ON w.problem = p.problem
    WHERE CHARINDEX(N'{names}', w.remedy) = 0 OR p.name NOT IN ({{accepted}})
    GROUP BY w.intro, w.remedy
) AS parts;
-- THROW takes 2,048 characters, and reads a percent sign as a format.
SET @message = N'Nothing was changed. ' + REPLACE(LEFT(@message, 1900), N'%', N'%%');
IF @message IS NOT NULL THROW 50000, @message, 1;
