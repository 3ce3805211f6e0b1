-- Drops these keys and indexes. Each is found by its name, or else by its kind and columns. An index of another name
-- that includes more columns is not the model's, and stays.
DECLARE {{sql}} nvarchar(max) = (
SELECT STRING_AGG(CAST(IIF(is_constraint = 1, N'ALTER TABLE ' + relation + N' DROP CONSTRAINT ' + QUOTENAME(name),
    N'DROP INDEX ' + QUOTENAME(name) + N' ON ' + relation) AS nvarchar(max)), N'; ') FROM (
{{objects}}
) AS objects);
IF {{sql}} IS NOT NULL EXEC({{sql}});
