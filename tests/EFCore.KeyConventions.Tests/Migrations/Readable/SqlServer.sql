BEGIN TRANSACTION;
-- 4 tables renamed, 9 columns renamed, 12 columns added, 8 keys and indexes renamed, 4 old names served by views.
-- Run with: sqlcmd -b -I -i <this file>

-- 1. Checks. These only read, and stop the script before anything changes.
SET LOCK_TIMEOUT 20000; SET DEADLOCK_PRIORITY LOW; SET XACT_ABORT ON; SET QUOTED_IDENTIFIER ON; SET ANSI_NULLS ON;

BEGIN TRY
DECLARE @keyconventions_stop nvarchar(max) = (SELECT STRING_AGG(part, N' ') FROM (
SELECT w.intro + STRING_AGG(CAST(CONCAT(p.kind, N' ', p.name COLLATE CATALOG_DEFAULT, p.detail) AS nvarchar(max)), N', ')
    + N'. ' + REPLACE(w.remedy, N'{names}',
        STRING_AGG(CAST(N'"' + STRING_ESCAPE(p.name, 'json') + N'"' AS nvarchar(max)), N', '))
FROM (
-- Old names must be there, and new names free. An empty text means that there is no name to check.
SELECT p.problem, t.name, p.kind, p.name, p.detail COLLATE CATALOG_DEFAULT
FROM (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT, c COLLATE CATALOG_DEFAULT, d COLLATE CATALOG_DEFAULT FROM (VALUES
    (N'[PostTag]', N'table', N'', N'[post_tag]'),
    (N'[PostTag]', N'column', N'TagsId', N'tag_id'),
    (N'[PostTag]', N'column', N'PostsId', N'post_id'),
    (N'[Tags]', N'table', N'', N'[tag]'),
    (N'[Tags]', N'column', N'Label', N''),
    (N'[Tags]', N'column', N'Id', N'tag_id'),
    (N'[Tags]', N'column', N'', N'created'),
    (N'[Tags]', N'column', N'', N'created_by'),
    (N'[Tags]', N'column', N'', N'updated'),
    (N'[Tags]', N'column', N'', N'updated_by'),
    (N'[Posts]', N'table', N'', N'[post]'),
    (N'[Posts]', N'column', N'Title', N''),
    (N'[Posts]', N'column', N'BlogId', N'blog_id'),
    (N'[Posts]', N'column', N'Id', N'post_id'),
    (N'[Posts]', N'column', N'', N'created'),
    (N'[Posts]', N'column', N'', N'created_by'),
    (N'[Posts]', N'column', N'', N'updated'),
    (N'[Posts]', N'column', N'', N'updated_by'),
    (N'[Blogs]', N'table', N'', N'[blog]'),
    (N'[Blogs]', N'column', N'DisplayName', N'display_name'),
    (N'[Blogs]', N'column', N'Id', N'blog_id'),
    (N'[Blogs]', N'column', N'', N'created'),
    (N'[Blogs]', N'column', N'', N'created_by'),
    (N'[Blogs]', N'column', N'', N'updated'),
    (N'[Blogs]', N'column', N'', N'updated_by'),
    (N'[Blogs]', N'key', N'', N'[pk_blog]'),
    (N'[Posts]', N'key', N'', N'[pk_post]'),
    (N'[Posts]', N'key', N'', N'[fk_post_blog_blog_id]'),
    (N'[PostTag]', N'key', N'', N'[pk_post_tag]'),
    (N'[PostTag]', N'key', N'', N'[fk_post_tag_post_post_id]'),
    (N'[PostTag]', N'key', N'', N'[fk_post_tag_tag_tag_id]'),
    (N'[Tags]', N'key', N'', N'[pk_tag]')
) AS list (a, b, c, d)) AS c (relation, kind, old_name, new_name)
CROSS APPLY (SELECT OBJECT_ID(c.relation), PARSENAME(c.relation, 1) COLLATE CATALOG_DEFAULT) AS t (id, name)
CROSS APPLY (
    SELECT N'Missing', N'table', t.name, N'' WHERE t.id IS NULL AND c.kind <> N'key'
    UNION ALL
    SELECT N'Missing', N'column', t.name + N'.' + c.old_name, N''
    WHERE t.id IS NOT NULL AND c.old_name <> N'' AND COL_LENGTH(c.relation, c.old_name) IS NULL
    UNION ALL
    SELECT N'NameTaken', N'object', o.name, N'' FROM sys.objects o
    WHERE c.kind <> N'column' AND o.object_id = OBJECT_ID(c.new_name) AND o.object_id <> t.id
        AND NOT (c.kind = N'key' AND o.parent_object_id = t.id)
    UNION ALL
    SELECT N'NameTaken', N'column', t.name + N'.' + c.new_name, N''
    WHERE c.kind = N'column' AND COL_LENGTH(c.relation, c.new_name) IS NOT NULL
    UNION ALL
    -- sp_rename refuses a column that a check, a computed column or a filter uses, unless that is dropped first.
    SELECT N'Refused', N'column', t.name + N'.' + c.old_name,
        N' (drop the ' + u.kind + N' ' + u.name COLLATE CATALOG_DEFAULT + N', and add it again at the end)'
    FROM (
        SELECT N'check', name, definition FROM sys.check_constraints WHERE parent_object_id = t.id
        UNION ALL SELECT N'computed column', name, definition FROM sys.computed_columns WHERE object_id = t.id
        UNION ALL SELECT N'index', name, filter_definition FROM sys.indexes WHERE object_id = t.id AND has_filter = 1
    ) AS u (kind, name, definition)
    WHERE c.old_name <> N'' AND CHARINDEX(QUOTENAME(c.old_name), u.definition) > 0
        AND c.relation + N'.' + u.name NOT IN (N'[PostTag].IX_PostTag_TagsId')
) AS p (problem, kind, name, detail)
UNION ALL
-- The text of an encrypted module cannot be read.
SELECT N'Unreadable', NULL, N'module', o.name, N''
FROM sys.sql_modules m JOIN sys.objects o ON o.object_id = m.object_id WHERE m.definition IS NULL AND o.is_ms_shipped = 0
UNION ALL
-- A synonym holds only a name. It does not follow a rename, and hides which modules use the table.
SELECT N'Dependent', NULL, N'synonym', name, N'' FROM sys.synonyms WHERE PARSENAME(base_object_name, 1) IN (N'PostTag', N'Tags', N'Posts', N'Blogs')
UNION ALL
-- Without this permission, the catalog hides objects and their texts.
SELECT N'Unreadable', NULL, N'database', DB_NAME() COLLATE CATALOG_DEFAULT, N' (it takes VIEW DEFINITION)'
WHERE HAS_PERMS_BY_NAME(NULL, N'DATABASE', N'VIEW DEFINITION') = 0
UNION
-- A module stops the script if it names a changed table or one of its indexes, or is its trigger. So does a module
-- that runs SQL with EXEC and has the old name of a column.
SELECT N'Dependent', NULL, t.kind, t.name, N''
FROM (
    SELECT o.object_id, o.name, m.definition AS body, OBJECT_NAME(NULLIF(o.parent_object_id, 0)) AS fired_by,
        CASE o.type WHEN 'V' THEN N'view' WHEN 'TR' THEN N'trigger' WHEN 'P' THEN N'procedure' ELSE N'function' END AS kind
    FROM sys.sql_modules m JOIN sys.objects o ON o.object_id = m.object_id
    WHERE o.is_ms_shipped = 0 AND m.definition IS NOT NULL
        AND IIF(o.object_id IN (OBJECT_ID(N'[Blogs]'), OBJECT_ID(N'[Posts]'), OBJECT_ID(N'[PostTag]'), OBJECT_ID(N'[Tags]')), 1, 0) = 0 -- Not a view that serves old names.
) AS t
CROSS APPLY (SELECT LOWER(CONCAT(t.body COLLATE Latin1_General_100_BIN2, N' ', t.fired_by, N' '))) AS b (words)
JOIN (
    -- A closing bracket in a name may be written twice in a text.
    SELECT REPLACE(REPLACE(LOWER(name COLLATE Latin1_General_100_BIN2), N']', N'%'), N'[', N'_'), kind
    FROM (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT FROM (VALUES
        (N'PostTag', N''), (N'Tags', N''), (N'Posts', N''), (N'Blogs', N''),
        (N'TagsId', N'column'), (N'PostsId', N'column'), (N'Id', N'column'), (N'BlogId', N'column'),
        (N'DisplayName', N'column')
    ) AS list (a, b)
    UNION ALL
    SELECT name, N'' FROM (
        SELECT name, object_id FROM sys.indexes UNION SELECT name, parent_object_id FROM sys.objects WHERE type IN ('F', 'C')
    ) AS owned WHERE name IS NOT NULL AND object_id IN (OBJECT_ID(N'[PostTag]'), OBJECT_ID(N'[Tags]'), OBJECT_ID(N'[Posts]'), OBJECT_ID(N'[Blogs]'))) AS stop_words (name, kind)
) AS w (name, kind) ON b.words LIKE N'%[^a-z0-9_]' + w.name + N'[^a-z0-9_]%'
WHERE w.kind <> N'column' OR b.words LIKE N'%[^a-z0-9_]exec[^a-z0-9_]%' OR b.words LIKE N'%[^a-z0-9_]execute[^a-z0-9_]%'
) AS p (problem, owner, kind, name, detail)
JOIN (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT, c COLLATE CATALOG_DEFAULT FROM (VALUES
    (N'Missing', N'The database lacks: ', N'Correct the model, or create what is missing.'),
    (N'NameTaken', N'A new name is taken by: ', N'Rename that object first, or map it.'),
    (N'Refused', N'The server would refuse to change: ', N'Do that first.'),
    (N'Dependent', N'The migration would break: ', N'Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});'),
    (N'Unreadable', N'This user cannot read, so nothing has checked: ', N'Migrate as a user who can, or to go on unchecked, add: migrationBuilder.AcceptDependents({names});')
) AS list (a, b, c)) AS w (problem, intro, remedy) ON w.problem = p.problem COLLATE CATALOG_DEFAULT
WHERE CHARINDEX(N'{names}', w.remedy) = 0 OR p.name NOT IN (N'?')
GROUP BY w.intro, w.remedy) AS parts (part));
-- THROW takes 2,048 characters, and reads a percent sign as a format.
SET @keyconventions_stop = N'Nothing was changed. ' + REPLACE(LEFT(@keyconventions_stop, 1900), N'%', N'%%');
IF @keyconventions_stop IS NOT NULL THROW 50000, @keyconventions_stop, 1;
END TRY BEGIN CATCH
    -- SSMS goes on at the next GO after an error, so the rest of the script is switched off.
    DECLARE @keyconventions_error nvarchar(2048) = ERROR_MESSAGE();
    IF @@TRANCOUNT > 0 ROLLBACK;
    RAISERROR(N'%s Before you try again in this session, run SET NOEXEC OFF.', 16, 1, @keyconventions_error);
    SET NOEXEC ON;
END CATCH;

-- 2. Changes.

-- Drops these keys and indexes. Each is found by its name, or else by its kind and columns. An index of another name
-- that includes more columns is not the model's, and stays.
DECLARE @keyconventions_sql1 nvarchar(max) = (
SELECT STRING_AGG(CAST(IIF(is_constraint = 1, N'ALTER TABLE ' + relation + N' DROP CONSTRAINT ' + QUOTENAME(name),
    N'DROP INDEX ' + QUOTENAME(name) + N' ON ' + relation) AS nvarchar(max)), N'; ') FROM (
SELECT * FROM (
SELECT w.relation, w.old_name, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
    ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS place
FROM (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT, c COLLATE CATALOG_DEFAULT, d COLLATE CATALOG_DEFAULT, e COLLATE CATALOG_DEFAULT, f COLLATE CATALOG_DEFAULT, g COLLATE CATALOG_DEFAULT FROM (VALUES
    (N'[PostTag]', N'index', N'TagsId', N'', N'IX_PostTag_TagsId', N'', N',')
) AS list (a, b, c, d, e, f, g)) AS w (relation, kind, list, principal, old_name, new_name, twins)
CROSS APPLY (
    SELECT TOP (1) o.name, o.is_constraint FROM (
        SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int), IIF(i.is_primary_key = 1, N'primary key',
                IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
            (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                FROM sys.index_columns k WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                    AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))), 0
        FROM sys.indexes i
        WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check')
    ) AS o (name, is_constraint, kind, list, principal)
    WHERE o.name = w.old_name OR (o.kind COLLATE CATALOG_DEFAULT = w.kind AND (o.kind = N'primary key'
        OR (o.list COLLATE CATALOG_DEFAULT = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
            AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
    ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
) AS found) AS matches WHERE place = 1
) AS objects);
IF @keyconventions_sql1 IS NOT NULL EXEC(@keyconventions_sql1);

BEGIN TRY EXEC sp_rename N'[Tags]', N'tag', 'OBJECT'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[PostTag]', N'post_tag', 'OBJECT'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[Posts]', N'post', 'OBJECT'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[Blogs]', N'blog', 'OBJECT'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[tag].[Label]', N'label', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[tag].[Id]', N'tag_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[post_tag].[TagsId]', N'tag_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[post_tag].[PostsId]', N'post_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[post].[Title]', N'title', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[post].[BlogId]', N'blog_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[post].[Id]', N'post_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[blog].[DisplayName]', N'display_name', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

BEGIN TRY EXEC sp_rename N'[blog].[Id]', N'blog_id', 'COLUMN'; END TRY BEGIN CATCH THROW; END CATCH;

-- Renames these keys, indexes and constraints. Each is found by its name, or else by its kind and columns.
DECLARE @keyconventions_sql2 nvarchar(max) = (
SELECT STRING_AGG(CAST(N'EXEC sp_rename N''' + REPLACE(home + N'.' + QUOTENAME(source) COLLATE CATALOG_DEFAULT, N'''', N'''''')
    + N''', N''' + REPLACE(target, N'''', N'''''') + IIF(is_constraint = 1, N''', ''OBJECT'';', N''', ''INDEX'';')
    AS nvarchar(max)), N' ') WITHIN GROUP (ORDER BY turn) FROM (
SELECT * FROM (
SELECT w.relation, w.old_name, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
    ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS place
FROM (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT, c COLLATE CATALOG_DEFAULT, d COLLATE CATALOG_DEFAULT, e COLLATE CATALOG_DEFAULT, f COLLATE CATALOG_DEFAULT, g COLLATE CATALOG_DEFAULT FROM (VALUES
    (N'[post]', N'index', N'blog_id', N'', N'IX_Posts_BlogId', N'ix_post_blog_id', N','),
    (N'[blog]', N'primary key', N'blog_id', N'', N'PK_Blogs', N'pk_blog', N','),
    (N'[post]', N'primary key', N'post_id', N'', N'PK_Posts', N'pk_post', N','),
    (N'[post]', N'foreign key', N'blog_id', N'[blog]', N'FK_Posts_Blogs_BlogId', N'fk_post_blog_blog_id', N','),
    (N'[post_tag]', N'primary key', N'post_id,tag_id', N'', N'PK_PostTag', N'pk_post_tag', N','),
    (N'[post_tag]', N'foreign key', N'post_id', N'[post]', N'FK_PostTag_Posts_PostsId', N'fk_post_tag_post_post_id', N','),
    (N'[post_tag]', N'foreign key', N'tag_id', N'[tag]', N'FK_PostTag_Tags_TagsId', N'fk_post_tag_tag_tag_id', N','),
    (N'[tag]', N'primary key', N'tag_id', N'', N'PK_Tags', N'pk_tag', N',')
) AS list (a, b, c, d, e, f, g)) AS w (relation, kind, list, principal, old_name, new_name, twins)
CROSS APPLY (
    SELECT TOP (1) o.name, o.is_constraint FROM (
        SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int), IIF(i.is_primary_key = 1, N'primary key',
                IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
            (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                FROM sys.index_columns k WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                    AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))), 0
        FROM sys.indexes i
        WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check')
        UNION ALL
        SELECT f.name, 1, N'foreign key',
            (SELECT STRING_AGG(COL_NAME(k.parent_object_id, k.parent_column_id), N',') WITHIN GROUP (ORDER BY k.constraint_column_id)
                FROM sys.foreign_key_columns k WHERE k.constraint_object_id = f.object_id), f.referenced_object_id
        FROM sys.foreign_keys f WHERE f.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'foreign key'
        UNION ALL
        SELECT k.name, 1, N'check', NULL, 0
        FROM sys.check_constraints k WHERE k.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'check'
    ) AS o (name, is_constraint, kind, list, principal)
    WHERE o.name = w.old_name OR (o.kind COLLATE CATALOG_DEFAULT = w.kind AND (o.kind = N'primary key'
        OR (o.list COLLATE CATALOG_DEFAULT = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
            AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
    ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
) AS found) AS matches WHERE place = 1
) AS objects
-- sp_rename finds a constraint in its table's schema, and an index in its table.
CROSS APPLY (SELECT IIF(is_constraint = 1, QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(relation))), relation),
    N'__renaming_' + CONVERT(nvarchar(32), HASHBYTES('MD5', relation + name), 2) COLLATE CATALOG_DEFAULT) AS parts (home, temporary)
-- Each goes through a temporary name, since another object may still have the new name.
CROSS APPLY (VALUES (1, name, temporary), (2, temporary, new_name)) AS steps (turn, source, target));
BEGIN TRY IF @keyconventions_sql2 IS NOT NULL EXEC(@keyconventions_sql2); END TRY BEGIN CATCH THROW; END CATCH;

ALTER TABLE [tag] ADD [created] datetime2 NULL;
DECLARE @defaultSchema AS sysname;
SET @defaultSchema = SCHEMA_NAME();
DECLARE @description AS sql_variant;
SET @description = N'When the row was inserted (UTC).';
EXEC sp_addextendedproperty 'MS_Description', @description, 'SCHEMA', @defaultSchema, 'TABLE', N'tag', 'COLUMN', N'created';

ALTER TABLE [tag] ADD [created_by] nvarchar(256) NULL;
DECLARE @defaultSchema1 AS sysname;
SET @defaultSchema1 = SCHEMA_NAME();
DECLARE @description1 AS sql_variant;
SET @description1 = N'Who inserted the row.';
EXEC sp_addextendedproperty 'MS_Description', @description1, 'SCHEMA', @defaultSchema1, 'TABLE', N'tag', 'COLUMN', N'created_by';

ALTER TABLE [tag] ADD [updated] datetime2 NULL;
DECLARE @defaultSchema2 AS sysname;
SET @defaultSchema2 = SCHEMA_NAME();
DECLARE @description2 AS sql_variant;
SET @description2 = N'When the row was last written (UTC). An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description2, 'SCHEMA', @defaultSchema2, 'TABLE', N'tag', 'COLUMN', N'updated';

ALTER TABLE [tag] ADD [updated_by] nvarchar(256) NULL;
DECLARE @defaultSchema3 AS sysname;
SET @defaultSchema3 = SCHEMA_NAME();
DECLARE @description3 AS sql_variant;
SET @description3 = N'Who last wrote the row. An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description3, 'SCHEMA', @defaultSchema3, 'TABLE', N'tag', 'COLUMN', N'updated_by';

ALTER TABLE [post] ADD [created] datetime2 NULL;
DECLARE @defaultSchema4 AS sysname;
SET @defaultSchema4 = SCHEMA_NAME();
DECLARE @description4 AS sql_variant;
SET @description4 = N'When the row was inserted (UTC).';
EXEC sp_addextendedproperty 'MS_Description', @description4, 'SCHEMA', @defaultSchema4, 'TABLE', N'post', 'COLUMN', N'created';

ALTER TABLE [post] ADD [created_by] nvarchar(256) NULL;
DECLARE @defaultSchema5 AS sysname;
SET @defaultSchema5 = SCHEMA_NAME();
DECLARE @description5 AS sql_variant;
SET @description5 = N'Who inserted the row.';
EXEC sp_addextendedproperty 'MS_Description', @description5, 'SCHEMA', @defaultSchema5, 'TABLE', N'post', 'COLUMN', N'created_by';

ALTER TABLE [post] ADD [updated] datetime2 NULL;
DECLARE @defaultSchema6 AS sysname;
SET @defaultSchema6 = SCHEMA_NAME();
DECLARE @description6 AS sql_variant;
SET @description6 = N'When the row was last written (UTC). An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description6, 'SCHEMA', @defaultSchema6, 'TABLE', N'post', 'COLUMN', N'updated';

ALTER TABLE [post] ADD [updated_by] nvarchar(256) NULL;
DECLARE @defaultSchema7 AS sysname;
SET @defaultSchema7 = SCHEMA_NAME();
DECLARE @description7 AS sql_variant;
SET @description7 = N'Who last wrote the row. An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description7, 'SCHEMA', @defaultSchema7, 'TABLE', N'post', 'COLUMN', N'updated_by';

ALTER TABLE [blog] ADD [created] datetime2 NULL;
DECLARE @defaultSchema8 AS sysname;
SET @defaultSchema8 = SCHEMA_NAME();
DECLARE @description8 AS sql_variant;
SET @description8 = N'When the row was inserted (UTC).';
EXEC sp_addextendedproperty 'MS_Description', @description8, 'SCHEMA', @defaultSchema8, 'TABLE', N'blog', 'COLUMN', N'created';

ALTER TABLE [blog] ADD [created_by] nvarchar(256) NULL;
DECLARE @defaultSchema9 AS sysname;
SET @defaultSchema9 = SCHEMA_NAME();
DECLARE @description9 AS sql_variant;
SET @description9 = N'Who inserted the row.';
EXEC sp_addextendedproperty 'MS_Description', @description9, 'SCHEMA', @defaultSchema9, 'TABLE', N'blog', 'COLUMN', N'created_by';

ALTER TABLE [blog] ADD [updated] datetime2 NULL;
DECLARE @defaultSchema10 AS sysname;
SET @defaultSchema10 = SCHEMA_NAME();
DECLARE @description10 AS sql_variant;
SET @description10 = N'When the row was last written (UTC). An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description10, 'SCHEMA', @defaultSchema10, 'TABLE', N'blog', 'COLUMN', N'updated';

ALTER TABLE [blog] ADD [updated_by] nvarchar(256) NULL;
DECLARE @defaultSchema11 AS sysname;
SET @defaultSchema11 = SCHEMA_NAME();
DECLARE @description11 AS sql_variant;
SET @description11 = N'Who last wrote the row. An insert counts as a write.';
EXEC sp_addextendedproperty 'MS_Description', @description11, 'SCHEMA', @defaultSchema11, 'TABLE', N'blog', 'COLUMN', N'updated_by';

CREATE INDEX [ix_post_tag_tag_id_post_id] ON [post_tag] ([tag_id], [post_id]);

-- Creates the views that serve old names. Each has its table's columns, in the table's order, under the old names
-- below. A column with an empty old name is left out.
DECLARE @keyconventions_sql3 nvarchar(max);
WITH views AS (SELECT view_name, OBJECT_ID(relation) AS id FROM (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT FROM (VALUES
    (N'[Blogs]', N'[blog]'), (N'[Posts]', N'[post]'), (N'[PostTag]', N'[post_tag]'),
    (N'[Tags]', N'[tag]')
) AS list (a, b)) AS v (view_name, relation)),
shown AS (
    SELECT v.view_name, v.id, k.column_id, k.name, COALESCE(n.old_name, k.name) AS old_name
    FROM views v JOIN sys.columns k ON k.object_id = v.id
    LEFT JOIN (SELECT a COLLATE CATALOG_DEFAULT, b COLLATE CATALOG_DEFAULT, c COLLATE CATALOG_DEFAULT FROM (VALUES
        (N'[Blogs]', N'blog_id', N'Id'), (N'[Blogs]', N'created', N''),
        (N'[Blogs]', N'created_by', N''), (N'[Blogs]', N'display_name', N'DisplayName'),
        (N'[Blogs]', N'updated', N''), (N'[Blogs]', N'updated_by', N''),
        (N'[Posts]', N'post_id', N'Id'), (N'[Posts]', N'blog_id', N'BlogId'),
        (N'[Posts]', N'created', N''), (N'[Posts]', N'created_by', N''),
        (N'[Posts]', N'title', N'Title'), (N'[Posts]', N'updated', N''),
        (N'[Posts]', N'updated_by', N''), (N'[PostTag]', N'post_id', N'PostsId'),
        (N'[PostTag]', N'tag_id', N'TagsId'), (N'[Tags]', N'tag_id', N'Id'),
        (N'[Tags]', N'created', N''), (N'[Tags]', N'created_by', N''),
        (N'[Tags]', N'label', N'Label'), (N'[Tags]', N'updated', N''),
        (N'[Tags]', N'updated_by', N'')
    ) AS list (a, b, c)) AS n (view_name, name, old_name) ON n.view_name = v.view_name AND n.name = k.name
    WHERE n.name IS NULL OR n.old_name <> N''),
steps (turn, step) AS (
    -- The table is named with its schema, or a view of the same name in another schema would read itself.
    SELECT 0, N'CREATE VIEW ' + view_name + N' AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(name) + N' AS ' + QUOTENAME(old_name) AS nvarchar(max)), N', ') WITHIN GROUP (ORDER BY column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(id)) + N'.' + QUOTENAME(OBJECT_NAME(id))
    FROM shown GROUP BY view_name, id
    UNION ALL
    -- Each view gets the permissions on its table, then those on the columns, then what is denied on the table's schema.
    SELECT IIF(p.class = 3, 3, IIF(p.minor_id = 0, 1, 2)), CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END
        + p.permission_name COLLATE CATALOG_DEFAULT + N' ON ' + v.view_name + COALESCE(N' (' + QUOTENAME(s.old_name) + N')', N'')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id))
    FROM views v JOIN sys.database_permissions p ON (p.class = 1 AND p.major_id = v.id)
        OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(v.id)))
    LEFT JOIN shown s ON s.view_name = v.view_name AND s.column_id = p.minor_id
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (p.minor_id = 0 OR s.name IS NOT NULL))
SELECT @keyconventions_sql3 = STRING_AGG(N'EXEC(N''' + REPLACE(step, N'''', N'''''') + N''');', N' ') WITHIN GROUP (ORDER BY turn) FROM steps;
EXEC(@keyconventions_sql3);

SET LOCK_TIMEOUT -1; SET DEADLOCK_PRIORITY NORMAL; SET XACT_ABORT OFF;

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20300101000003_Adopt', N'10.0');

COMMIT;
GO

