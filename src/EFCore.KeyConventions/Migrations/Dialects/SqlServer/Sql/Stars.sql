-- A view or function binds a star by position, and a column that is dropped and added moves to the end.
SELECT N'Dependent', NULL, t.kind, t.name, N' (it has a star, and the columns of ' + moved.name + N' change their order)'
FROM (
    {{texts}}
) AS t
JOIN ({{tables}}) AS moved (name) ON CHARINDEX(moved.name, t.body COLLATE Latin1_General_100_CI_AS) > 0
WHERE t.kind IN (N'view', N'function') AND REPLACE(t.body, N'(*)', N'') LIKE N'%*%'
