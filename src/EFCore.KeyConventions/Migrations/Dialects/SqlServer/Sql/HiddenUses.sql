-- A synonym holds only a name. It does not follow a rename, and hides which modules use the table.
SELECT N'Dependent', NULL, N'synonym', name, N'' FROM sys.synonyms WHERE PARSENAME(base_object_name, 1) IN ({{tables}})
UNION ALL
-- Without this permission, the catalog hides objects and their texts.
SELECT N'Unreadable', NULL, N'database', DB_NAME() COLLATE CATALOG_DEFAULT, N' (it takes VIEW DEFINITION)'
WHERE HAS_PERMS_BY_NAME(NULL, N'DATABASE', N'VIEW DEFINITION') = 0
