-- Renames these keys, indexes and constraints. Each is found by its name, or else by its kind and columns.
DECLARE {{sql}} nvarchar(max) = (
SELECT STRING_AGG(CAST(N'EXEC sp_rename N''' + REPLACE(home + N'.' + QUOTENAME(source) COLLATE CATALOG_DEFAULT, N'''', N'''''')
    + N''', N''' + REPLACE(target, N'''', N'''''') + IIF(is_constraint = 1, N''', ''OBJECT'';', N''', ''INDEX'';')
    AS nvarchar(max)), N' ') WITHIN GROUP (ORDER BY turn) FROM (
{{objects}}
) AS objects
-- sp_rename finds a constraint in its table's schema, and an index in its table.
CROSS APPLY (SELECT IIF(is_constraint = 1, QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(relation))), relation),
    N'__renaming_' + CONVERT(nvarchar(32), HASHBYTES('MD5', relation + name), 2) COLLATE CATALOG_DEFAULT) AS parts (home, temporary)
-- Each goes through a temporary name, since another object may still have the new name.
CROSS APPLY (VALUES (1, name, temporary), (2, temporary, new_name)) AS steps (turn, source, target));
BEGIN TRY IF {{sql}} IS NOT NULL EXEC({{sql}}); END TRY BEGIN CATCH THROW; END CATCH;
