DECLARE @keyconventions_stop nvarchar(max) = (SELECT STRING_AGG(part, N' ') FROM (
SELECT w.intro + STRING_AGG(CAST(CONCAT(p.kind, N' ', p.name COLLATE CATALOG_DEFAULT, p.detail) AS nvarchar(max)), N', ')
    + N'. ' + REPLACE(w.remedy, N'{names}',
        STRING_AGG(CAST(N'"' + STRING_ESCAPE(p.name, 'json') + N'"' AS nvarchar(max)), {{between_names}}))
FROM (
{{problems}}
) AS p (problem, owner, kind, name, detail)
JOIN ({{wording}}) AS w (problem, intro, remedy) ON w.problem = p.problem COLLATE CATALOG_DEFAULT
WHERE CHARINDEX(N'{names}', w.remedy) = 0 OR p.name NOT IN ({{accepted}})
GROUP BY w.intro, w.remedy) AS parts (part));
-- THROW takes 2,048 characters, and reads a percent sign as a format.
SET @keyconventions_stop = N'Nothing was changed. ' + REPLACE(LEFT(@keyconventions_stop, 1900), N'%', N'%%');
IF @keyconventions_stop IS NOT NULL THROW 50000, @keyconventions_stop, 1;
