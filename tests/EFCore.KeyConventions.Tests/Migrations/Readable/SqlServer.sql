BEGIN TRANSACTION;
-- 4 tables renamed, 9 columns renamed, 12 columns added, 8 keys and indexes renamed, 4 old names served by views.
-- Run with: sqlcmd -b -I -i <this file>

-- 1. Checks. These only read, and stop the script before anything changes.
SET LOCK_TIMEOUT 20000; SET DEADLOCK_PRIORITY LOW; SET XACT_ABORT ON;

DECLARE @message nvarchar(max);
SELECT @message = STRING_AGG(part, N' ') FROM (
    SELECT w.intro + STRING_AGG(CAST(CONCAT(p.kind, N' ', p.name, p.detail) AS nvarchar(max)), N', ') + N'. '
        + REPLACE(w.remedy, N'{names}',
            STRING_AGG(CAST(N'"' + STRING_ESCAPE(p.name, 'json') + N'"' AS nvarchar(max)), N', ')) AS part
    FROM (
    -- Names are compared in the database's collation. An empty text stands for none.
    SELECT p.problem, c.name AS owner, p.kind, p.name, p.detail
    FROM (
        VALUES
            (N'rename', N'[PostTag]', N'PostTag', N'', N'post_tag', N'[post_tag]', N''),
            (N'rename', N'[PostTag]', N'PostTag', N'TagsId', N'tag_id', N'', N''),
            (N'rename', N'[PostTag]', N'PostTag', N'PostsId', N'post_id', N'', N''),
            (N'rename', N'[Tags]', N'Tags', N'', N'tag', N'[tag]', N''),
            (N'rename', N'[Tags]', N'Tags', N'Label', N'label', N'', N'freed'),
            (N'rename', N'[Tags]', N'Tags', N'Id', N'tag_id', N'', N''),
            (N'add', N'[Tags]', N'Tags', N'created', N'created', N'', N''),
            (N'add', N'[Tags]', N'Tags', N'created_by', N'created_by', N'', N''),
            (N'add', N'[Tags]', N'Tags', N'updated', N'updated', N'', N''),
            (N'add', N'[Tags]', N'Tags', N'updated_by', N'updated_by', N'', N''),
            (N'rename', N'[Posts]', N'Posts', N'', N'post', N'[post]', N''),
            (N'rename', N'[Posts]', N'Posts', N'Title', N'title', N'', N'freed'),
            (N'rename', N'[Posts]', N'Posts', N'BlogId', N'blog_id', N'', N''),
            (N'rename', N'[Posts]', N'Posts', N'Id', N'post_id', N'', N''),
            (N'add', N'[Posts]', N'Posts', N'created', N'created', N'', N''),
            (N'add', N'[Posts]', N'Posts', N'created_by', N'created_by', N'', N''),
            (N'add', N'[Posts]', N'Posts', N'updated', N'updated', N'', N''),
            (N'add', N'[Posts]', N'Posts', N'updated_by', N'updated_by', N'', N''),
            (N'rename', N'[Blogs]', N'Blogs', N'', N'blog', N'[blog]', N''),
            (N'rename', N'[Blogs]', N'Blogs', N'DisplayName', N'display_name', N'', N''),
            (N'rename', N'[Blogs]', N'Blogs', N'Id', N'blog_id', N'', N''),
            (N'add', N'[Blogs]', N'Blogs', N'created', N'created', N'', N''),
            (N'add', N'[Blogs]', N'Blogs', N'created_by', N'created_by', N'', N''),
            (N'add', N'[Blogs]', N'Blogs', N'updated', N'updated', N'', N''),
            (N'add', N'[Blogs]', N'Blogs', N'updated_by', N'updated_by', N'', N''),
            (N'name object', N'[Blogs]', N'Blogs', N'', N'pk_blog', N'[pk_blog]', N''),
            (N'name object', N'[Posts]', N'Posts', N'', N'pk_post', N'[pk_post]', N''),
            (N'name object', N'[Posts]', N'Posts', N'', N'fk_post_blog_blog_id', N'[fk_post_blog_blog_id]', N''),
            (N'name object', N'[PostTag]', N'PostTag', N'', N'pk_post_tag', N'[pk_post_tag]', N''),
            (N'name object', N'[PostTag]', N'PostTag', N'', N'fk_post_tag_post_post_id', N'[fk_post_tag_post_post_id]', N''),
            (N'name object', N'[PostTag]', N'PostTag', N'', N'fk_post_tag_tag_tag_id', N'[fk_post_tag_tag_tag_id]', N''),
            (N'name object', N'[Tags]', N'Tags', N'', N'pk_tag', N'[pk_tag]', N'')
    ) AS c (action, relation, name, col, new_name, new_relation, is_freed)
    CROSS APPLY (SELECT OBJECT_ID(c.relation)) AS t (id)
    CROSS APPLY (
        -- A table or column that changes must be there.
        SELECT N'Missing', N'table', c.name, N''
        WHERE t.id IS NULL AND c.action <> N'name object'
        UNION ALL
        SELECT N'Missing', N'column', c.name + N'.' + c.col, N''
        WHERE t.id IS NOT NULL AND c.action IN (N'rename', N'drop') AND c.col <> N''
            AND NOT EXISTS (SELECT 1 FROM sys.columns k WHERE k.object_id = t.id AND k.name = c.col)
        UNION ALL
        -- Tables, views, sequences and constraints share their schema's names.
        SELECT N'NameTaken', N'object', o.name, N''
        FROM sys.objects o
        WHERE c.is_freed = N'' AND o.object_id = OBJECT_ID(c.new_relation) AND o.object_id <> t.id
            AND NOT (c.action = N'name object' AND o.parent_object_id = t.id)
        UNION ALL
        SELECT N'NameTaken', N'column', c.name + N'.' + k.name, N''
        FROM sys.columns k
        WHERE c.is_freed = N'' AND c.col <> N'' AND k.object_id = t.id AND k.name = c.new_name
        UNION ALL
        -- sp_rename refuses a column that a check, a computed column or a filter uses. The model's own are dropped first.
        SELECT N'Refused', N'column', c.name + N'.' + c.col, N' (drop the ' + u.kind + N' ' + u.name + N', and add it again at the end)'
        FROM (
            SELECT N'check', name, definition FROM sys.check_constraints WHERE parent_object_id = t.id
            UNION ALL
            SELECT N'computed column', name, definition FROM sys.computed_columns WHERE object_id = t.id
            UNION ALL
            SELECT N'index', name, filter_definition FROM sys.indexes WHERE object_id = t.id AND has_filter = 1
        ) AS u (kind, name, definition)
        WHERE c.action IN (N'rename', N'drop') AND c.col <> N'' AND CHARINDEX(QUOTENAME(c.col), u.definition) > 0
            AND NOT EXISTS (
                SELECT 1 FROM (
                    VALUES
                        (N'[PostTag]', N'IX_PostTag_TagsId')
                ) AS d (relation, name)
                WHERE d.relation = c.relation AND d.name = u.name)
    ) AS p (problem, kind, name, detail)
    UNION ALL
    -- Without this permission, the catalog leaves out what the user has no right to, and shows no text.
    SELECT N'Unreadable', NULL, N'database', DB_NAME(), N' (it takes VIEW DEFINITION)'
    WHERE HAS_PERMS_BY_NAME(NULL, N'DATABASE', N'VIEW DEFINITION') = 0
    UNION ALL
    SELECT N'Unreadable', NULL, N'module', OBJECT_NAME(object_id), N''
    FROM sys.sql_modules WHERE definition IS NULL
    UNION
    -- An object stops the script if it has a changed table's name as a word, or is that table's trigger. Where only a
    -- column's name changes, it must have the word beside that too, or be a view with a star.
    SELECT N'Dependent', NULL, t.kind, t.name, NULL
    FROM (
        -- Views, triggers and routines, other than the views under old names.
        SELECT CASE o.type WHEN 'V' THEN N'view' WHEN 'TR' THEN N'trigger' WHEN 'P' THEN N'procedure' ELSE N'function' END AS kind,
            SCHEMA_NAME(o.schema_id) AS home, o.name, m.definition AS body, OBJECT_NAME(NULLIF(o.parent_object_id, 0)) AS fired_by,
            SCHEMA_NAME() AS default_schema, CAST(m.uses_quoted_identifier & m.uses_ansi_nulls AS int) AS has_usual_settings
        FROM sys.sql_modules m
        JOIN sys.objects o ON o.object_id = m.object_id
        WHERE o.is_ms_shipped = 0 AND m.definition IS NOT NULL AND NOT EXISTS (
            SELECT 1 FROM (
                VALUES
                    (N'[Blogs]'), (N'[Posts]'), (N'[PostTag]'), (N'[Tags]')
            ) AS own (relation)
            WHERE OBJECT_ID(own.relation) = o.object_id)
    ) AS t
    CROSS APPLY (SELECT LOWER(CONCAT(t.body, N' ', t.fired_by, N' '))) AS b (words)
    JOIN (
        -- A closing bracket in a name may be written twice in a text.
        SELECT N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(name), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%',
            N'%[^a-z0-9_]' + REPLACE(REPLACE(LOWER(NULLIF(also, N'')), N']', N'%'), N'[', N'_') + N'[^a-z0-9_]%'
        FROM (SELECT * FROM (VALUES
            (N'PostTag', N''), (N'Tags', N''), (N'Posts', N''), (N'Blogs', N'')) AS given (name, also)
        UNION ALL
        SELECT o.name, N'' FROM (
            SELECT name, object_id FROM sys.indexes UNION SELECT name, parent_object_id FROM sys.objects WHERE type IN ('F', 'C')
        ) AS o WHERE o.name IS NOT NULL AND (QUOTENAME(OBJECT_NAME(o.object_id)) IN (N'[PostTag]', N'[Tags]', N'[Posts]', N'[Blogs]')
            OR QUOTENAME(OBJECT_SCHEMA_NAME(o.object_id)) + N'.' + QUOTENAME(OBJECT_NAME(o.object_id)) IN (N'[PostTag]', N'[Tags]', N'[Posts]', N'[Blogs]'))) AS stop_words
    ) AS w (name, also) ON b.words LIKE w.name
    WHERE w.also IS NULL OR b.words LIKE w.also OR (t.kind = N'view' AND REPLACE(t.body, N'(*)', N'') LIKE N'%*%')
    ) AS p (problem, owner, kind, name, detail)
    JOIN (VALUES
        (N'Missing', N'The database lacks: ', N'Correct the model, or create what is missing.'),
        (N'NameTaken', N'A new name is taken by: ', N'Rename that object first, or map it.'),
        (N'Refused', N'The server would refuse to change: ', N'Do that first.'),
        (N'Dependent', N'The migration would break: ', N'Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});'),
        (N'Unreadable', N'This user cannot read, so nothing has checked: ', N'Migrate as a user who can, or to go on unchecked, add: migrationBuilder.AcceptDependents({names});')) AS w (problem, intro, remedy) ON w.problem = p.problem
    WHERE CHARINDEX(N'{names}', w.remedy) = 0 OR p.name NOT IN (N'?')
    GROUP BY w.intro, w.remedy
) AS parts;
-- THROW takes 2,048 characters, and reads a percent sign as a format.
SET @message = N'Nothing was changed. ' + REPLACE(LEFT(@message, 1900), N'%', N'%%');
IF @message IS NOT NULL THROW 50000, @message, 1;

-- 2. Changes.

-- Drops these keys and indexes, under whatever names they have.
DECLARE @steps1 nvarchar(max) = (
    SELECT STRING_AGG(CAST(step AS nvarchar(max)), N' ') WITHIN GROUP (ORDER BY turn)
    FROM (
        -- The key, index or constraint that the database has for each of the model's: the one of that name, or else another
        -- of that kind on the same columns. An index that includes more columns is the user's own, and is never dropped.
        SELECT relation, name, new_name, is_constraint FROM (
            SELECT w.relation, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
                ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS claim
            FROM (
                VALUES
                    (N'[PostTag]', N'index', N'TagsId', N'', N'IX_PostTag_TagsId', N'', N',')
            ) AS w (relation, kind, list, principal, old_name, new_name, twins)
            CROSS APPLY (
                SELECT TOP (1) o.name, o.is_constraint FROM (
                    SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int),
                        IIF(i.is_primary_key = 1, N'primary key',
                            IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
                        (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                            FROM sys.index_columns k
                            WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                                AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))),
                        0
                    FROM sys.indexes i
                    WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check')
                    UNION ALL
                    SELECT f.name, 1, N'foreign key',
                        (SELECT STRING_AGG(COL_NAME(k.parent_object_id, k.parent_column_id), N',')
                                WITHIN GROUP (ORDER BY k.constraint_column_id)
                            FROM sys.foreign_key_columns k WHERE k.constraint_object_id = f.object_id),
                        f.referenced_object_id
                    FROM sys.foreign_keys f
                    WHERE f.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'foreign key'
                    UNION ALL
                    SELECT k.name, 1, N'check', NULL, 0
                    FROM sys.check_constraints k
                    WHERE k.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'check'
                ) AS o (name, is_constraint, kind, list, principal)
                WHERE o.name = w.old_name
                    OR (o.kind = w.kind AND (o.kind = N'primary key'
                        OR (o.list = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
                            AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
                ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
            ) AS found
        ) AS chosen
        WHERE claim = 1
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
    IF @steps1 IS NOT NULL EXEC(@steps1);
END TRY BEGIN CATCH THROW; END CATCH;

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

-- Gives these keys, indexes and constraints their new names, whatever they are called now.
DECLARE @steps2 nvarchar(max) = (
    SELECT STRING_AGG(CAST(step AS nvarchar(max)), N' ') WITHIN GROUP (ORDER BY turn)
    FROM (
        -- The key, index or constraint that the database has for each of the model's: the one of that name, or else another
        -- of that kind on the same columns. An index that includes more columns is the user's own, and is never dropped.
        SELECT relation, name, new_name, is_constraint FROM (
            SELECT w.relation, found.name, NULLIF(w.new_name, N'') AS new_name, found.is_constraint,
                ROW_NUMBER() OVER (PARTITION BY w.relation, found.name ORDER BY IIF(found.name = w.old_name, 0, 1)) AS claim
            FROM (
                VALUES
                    (N'[post]', N'index', N'blog_id', N'', N'IX_Posts_BlogId', N'ix_post_blog_id', N','),
                    (N'[blog]', N'primary key', N'blog_id', N'', N'PK_Blogs', N'pk_blog', N','),
                    (N'[post]', N'primary key', N'post_id', N'', N'PK_Posts', N'pk_post', N','),
                    (N'[post]', N'foreign key', N'blog_id', N'[blog]', N'FK_Posts_Blogs_BlogId', N'fk_post_blog_blog_id', N','),
                    (N'[post_tag]', N'primary key', N'post_id,tag_id', N'', N'PK_PostTag', N'pk_post_tag', N','),
                    (N'[post_tag]', N'foreign key', N'post_id', N'[post]', N'FK_PostTag_Posts_PostsId', N'fk_post_tag_post_post_id', N','),
                    (N'[post_tag]', N'foreign key', N'tag_id', N'[tag]', N'FK_PostTag_Tags_TagsId', N'fk_post_tag_tag_tag_id', N','),
                    (N'[tag]', N'primary key', N'tag_id', N'', N'PK_Tags', N'pk_tag', N',')
            ) AS w (relation, kind, list, principal, old_name, new_name, twins)
            CROSS APPLY (
                SELECT TOP (1) o.name, o.is_constraint FROM (
                    SELECT i.name, CAST(i.is_primary_key | i.is_unique_constraint AS int),
                        IIF(i.is_primary_key = 1, N'primary key',
                            IIF(i.has_filter = 1, N'partial ', N'') + IIF(i.is_unique = 1, N'unique index', N'index')),
                        (SELECT STRING_AGG(COL_NAME(k.object_id, k.column_id), N',') WITHIN GROUP (ORDER BY k.key_ordinal)
                            FROM sys.index_columns k
                            WHERE k.object_id = i.object_id AND k.index_id = i.index_id
                                AND (k.key_ordinal > 0 OR (k.is_included_column = 1 AND w.new_name = N''))),
                        0
                    FROM sys.indexes i
                    WHERE i.object_id = OBJECT_ID(w.relation) AND i.name IS NOT NULL AND w.kind NOT IN (N'foreign key', N'check')
                    UNION ALL
                    SELECT f.name, 1, N'foreign key',
                        (SELECT STRING_AGG(COL_NAME(k.parent_object_id, k.parent_column_id), N',')
                                WITHIN GROUP (ORDER BY k.constraint_column_id)
                            FROM sys.foreign_key_columns k WHERE k.constraint_object_id = f.object_id),
                        f.referenced_object_id
                    FROM sys.foreign_keys f
                    WHERE f.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'foreign key'
                    UNION ALL
                    SELECT k.name, 1, N'check', NULL, 0
                    FROM sys.check_constraints k
                    WHERE k.parent_object_id = OBJECT_ID(w.relation) AND w.kind = N'check'
                ) AS o (name, is_constraint, kind, list, principal)
                WHERE o.name = w.old_name
                    OR (o.kind = w.kind AND (o.kind = N'primary key'
                        OR (o.list = w.list AND o.principal = COALESCE(OBJECT_ID(w.principal), 0)
                            AND CHARINDEX(N',' + o.name + N',', w.twins) = 0)))
                ORDER BY IIF(o.name = w.old_name, 0, 1), IIF(o.name = w.new_name, 0, 1), o.name
            ) AS found
        ) AS chosen
        WHERE claim = 1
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
    IF @steps2 IS NOT NULL EXEC(@steps2);
END TRY BEGIN CATCH THROW; END CATCH;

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

-- Creates a view that serves old names, with the columns in the order that the table has them in. The table is named
-- with its schema, or a view of the same name in another would read itself.
DECLARE @steps3 nvarchar(max) = (
    SELECT N'CREATE VIEW [Blogs] AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(k.name) + N' AS ' + QUOTENAME(COALESCE(n.old_name, k.name)) AS nvarchar(max)), N', ')
            WITHIN GROUP (ORDER BY k.column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[blog]'))) + N'.' + QUOTENAME(OBJECT_NAME(OBJECT_ID(N'[blog]')))
    FROM sys.columns k
    LEFT JOIN (
        VALUES
            (N'blog_id', N'Id'), (N'created', N''), (N'created_by', N''),
            (N'display_name', N'DisplayName'), (N'updated', N''), (N'updated_by', N'')
    ) AS n (name, old_name) ON n.name = k.name
    WHERE k.object_id = OBJECT_ID(N'[blog]') AND (n.name IS NULL OR n.old_name <> N'')
);
EXEC(@steps3);

-- The view gets what is granted and denied on the table, and then what is granted, denied or revoked on its columns.
-- In another schema, it also gets what is denied on the table's.
SET @steps3 = (
    SELECT STRING_AGG(CAST(CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END AS nvarchar(max))
        + p.permission_name COLLATE DATABASE_DEFAULT + N' ON [Blogs]'
        + IIF(p.minor_id = 0, N'', N' (' + QUOTENAME(COALESCE(n.old_name, COL_NAME(p.major_id, p.minor_id))) + N')')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id)), N'; ') WITHIN GROUP (ORDER BY p.class, p.minor_id)
    FROM sys.database_permissions p
    LEFT JOIN (
        VALUES
            (N'blog_id', N'Id'), (N'created', N''), (N'created_by', N''),
            (N'display_name', N'DisplayName'), (N'updated', N''), (N'updated_by', N'')
    ) AS n (name, old_name) ON p.class = 1 AND n.name = COL_NAME(p.major_id, p.minor_id)
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (n.name IS NULL OR n.old_name <> N'')
        AND ((p.class = 1 AND p.major_id = OBJECT_ID(N'[blog]'))
            OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[blog]')))))
);
IF @steps3 IS NOT NULL EXEC(@steps3);

-- Creates a view that serves old names, with the columns in the order that the table has them in. The table is named
-- with its schema, or a view of the same name in another would read itself.
DECLARE @steps4 nvarchar(max) = (
    SELECT N'CREATE VIEW [Posts] AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(k.name) + N' AS ' + QUOTENAME(COALESCE(n.old_name, k.name)) AS nvarchar(max)), N', ')
            WITHIN GROUP (ORDER BY k.column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[post]'))) + N'.' + QUOTENAME(OBJECT_NAME(OBJECT_ID(N'[post]')))
    FROM sys.columns k
    LEFT JOIN (
        VALUES
            (N'post_id', N'Id'), (N'blog_id', N'BlogId'), (N'created', N''), (N'created_by', N''),
            (N'title', N'Title'), (N'updated', N''), (N'updated_by', N'')
    ) AS n (name, old_name) ON n.name = k.name
    WHERE k.object_id = OBJECT_ID(N'[post]') AND (n.name IS NULL OR n.old_name <> N'')
);
EXEC(@steps4);

-- The view gets what is granted and denied on the table, and then what is granted, denied or revoked on its columns.
-- In another schema, it also gets what is denied on the table's.
SET @steps4 = (
    SELECT STRING_AGG(CAST(CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END AS nvarchar(max))
        + p.permission_name COLLATE DATABASE_DEFAULT + N' ON [Posts]'
        + IIF(p.minor_id = 0, N'', N' (' + QUOTENAME(COALESCE(n.old_name, COL_NAME(p.major_id, p.minor_id))) + N')')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id)), N'; ') WITHIN GROUP (ORDER BY p.class, p.minor_id)
    FROM sys.database_permissions p
    LEFT JOIN (
        VALUES
            (N'post_id', N'Id'), (N'blog_id', N'BlogId'), (N'created', N''), (N'created_by', N''),
            (N'title', N'Title'), (N'updated', N''), (N'updated_by', N'')
    ) AS n (name, old_name) ON p.class = 1 AND n.name = COL_NAME(p.major_id, p.minor_id)
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (n.name IS NULL OR n.old_name <> N'')
        AND ((p.class = 1 AND p.major_id = OBJECT_ID(N'[post]'))
            OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[post]')))))
);
IF @steps4 IS NOT NULL EXEC(@steps4);

-- Creates a view that serves old names, with the columns in the order that the table has them in. The table is named
-- with its schema, or a view of the same name in another would read itself.
DECLARE @steps5 nvarchar(max) = (
    SELECT N'CREATE VIEW [PostTag] AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(k.name) + N' AS ' + QUOTENAME(COALESCE(n.old_name, k.name)) AS nvarchar(max)), N', ')
            WITHIN GROUP (ORDER BY k.column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[post_tag]'))) + N'.' + QUOTENAME(OBJECT_NAME(OBJECT_ID(N'[post_tag]')))
    FROM sys.columns k
    LEFT JOIN (
        VALUES
            (N'post_id', N'PostsId'), (N'tag_id', N'TagsId')
    ) AS n (name, old_name) ON n.name = k.name
    WHERE k.object_id = OBJECT_ID(N'[post_tag]') AND (n.name IS NULL OR n.old_name <> N'')
);
EXEC(@steps5);

-- The view gets what is granted and denied on the table, and then what is granted, denied or revoked on its columns.
-- In another schema, it also gets what is denied on the table's.
SET @steps5 = (
    SELECT STRING_AGG(CAST(CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END AS nvarchar(max))
        + p.permission_name COLLATE DATABASE_DEFAULT + N' ON [PostTag]'
        + IIF(p.minor_id = 0, N'', N' (' + QUOTENAME(COALESCE(n.old_name, COL_NAME(p.major_id, p.minor_id))) + N')')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id)), N'; ') WITHIN GROUP (ORDER BY p.class, p.minor_id)
    FROM sys.database_permissions p
    LEFT JOIN (
        VALUES
            (N'post_id', N'PostsId'), (N'tag_id', N'TagsId')
    ) AS n (name, old_name) ON p.class = 1 AND n.name = COL_NAME(p.major_id, p.minor_id)
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (n.name IS NULL OR n.old_name <> N'')
        AND ((p.class = 1 AND p.major_id = OBJECT_ID(N'[post_tag]'))
            OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[post_tag]')))))
);
IF @steps5 IS NOT NULL EXEC(@steps5);

-- Creates a view that serves old names, with the columns in the order that the table has them in. The table is named
-- with its schema, or a view of the same name in another would read itself.
DECLARE @steps6 nvarchar(max) = (
    SELECT N'CREATE VIEW [Tags] AS SELECT '
        + STRING_AGG(CAST(QUOTENAME(k.name) + N' AS ' + QUOTENAME(COALESCE(n.old_name, k.name)) AS nvarchar(max)), N', ')
            WITHIN GROUP (ORDER BY k.column_id)
        + N' FROM ' + QUOTENAME(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[tag]'))) + N'.' + QUOTENAME(OBJECT_NAME(OBJECT_ID(N'[tag]')))
    FROM sys.columns k
    LEFT JOIN (
        VALUES
            (N'tag_id', N'Id'), (N'created', N''), (N'created_by', N''), (N'label', N'Label'), (N'updated', N''),
            (N'updated_by', N'')
    ) AS n (name, old_name) ON n.name = k.name
    WHERE k.object_id = OBJECT_ID(N'[tag]') AND (n.name IS NULL OR n.old_name <> N'')
);
EXEC(@steps6);

-- The view gets what is granted and denied on the table, and then what is granted, denied or revoked on its columns.
-- In another schema, it also gets what is denied on the table's.
SET @steps6 = (
    SELECT STRING_AGG(CAST(CASE p.state WHEN 'D' THEN N'DENY ' WHEN 'R' THEN N'REVOKE ' ELSE N'GRANT ' END AS nvarchar(max))
        + p.permission_name COLLATE DATABASE_DEFAULT + N' ON [Tags]'
        + IIF(p.minor_id = 0, N'', N' (' + QUOTENAME(COALESCE(n.old_name, COL_NAME(p.major_id, p.minor_id))) + N')')
        + N' TO ' + QUOTENAME(USER_NAME(p.grantee_principal_id)), N'; ') WITHIN GROUP (ORDER BY p.class, p.minor_id)
    FROM sys.database_permissions p
    LEFT JOIN (
        VALUES
            (N'tag_id', N'Id'), (N'created', N''), (N'created_by', N''), (N'label', N'Label'), (N'updated', N''),
            (N'updated_by', N'')
    ) AS n (name, old_name) ON p.class = 1 AND n.name = COL_NAME(p.major_id, p.minor_id)
    WHERE p.type IN ('SL', 'IN', 'UP', 'DL', 'CL') AND (n.name IS NULL OR n.old_name <> N'')
        AND ((p.class = 1 AND p.major_id = OBJECT_ID(N'[tag]'))
            OR (p.class = 3 AND p.state = 'D' AND p.major_id = SCHEMA_ID(OBJECT_SCHEMA_NAME(OBJECT_ID(N'[tag]')))))
);
IF @steps6 IS NOT NULL EXEC(@steps6);

SET LOCK_TIMEOUT -1; SET DEADLOCK_PRIORITY NORMAL; SET XACT_ABORT OFF;

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20300101000003_Adopt', N'10.0');

COMMIT;
GO

