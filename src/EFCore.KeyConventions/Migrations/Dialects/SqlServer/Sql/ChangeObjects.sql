-- {{purpose}}
DECLARE {{steps}} nvarchar(max) = (
    SELECT STRING_AGG(CAST(step AS nvarchar(max)), N' ') WITHIN GROUP (ORDER BY turn)
    FROM (
        {{objects}}
    ) AS objects
    -- sp_rename finds a constraint in its table's schema, and an index in its table.
    CROSS APPLY (
        SELECT IIF(is_constraint = 1, QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(relation))), relation) + N'.',
            IIF(is_constraint = 1, N'OBJECT', N'INDEX'),
            N'__renaming_' + CONVERT(nvarchar(32), HASHBYTES('MD5', relation + name), 2)
    ) AS parts (home, kind, waiting_name)
    -- Each goes through a temporary name, since another may still have its new one.
    CROSS APPLY (
        SELECT 0, IIF(is_constraint = 1, N'ALTER TABLE ' + relation + N' DROP CONSTRAINT ' + QUOTENAME(name) + N';',
            N'DROP INDEX ' + QUOTENAME(name) + N' ON ' + relation + N';')
        WHERE new_name IS NULL
        UNION ALL
        SELECT 1, N'EXEC sp_rename N''' + REPLACE(home + QUOTENAME(name), N'''', N'''''') + N''', N'''
            + waiting_name + N''', N''' + kind + N''';'
        WHERE new_name IS NOT NULL
        UNION ALL
        SELECT 2, N'EXEC sp_rename N''' + REPLACE(home + waiting_name, N'''', N'''''') + N''', N'''
            + REPLACE(new_name, N'''', N'''''') + N''', N''' + kind + N''';'
        WHERE new_name IS NOT NULL
    ) AS steps (turn, step)
);
-- sp_rename fails by RAISERROR, which XACT_ABORT ignores.
BEGIN TRY
    IF {{steps}} IS NOT NULL EXEC({{steps}});
END TRY BEGIN CATCH THROW; END CATCH;
