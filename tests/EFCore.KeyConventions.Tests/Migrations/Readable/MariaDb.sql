START TRANSACTION;
-- 4 tables renamed, 9 columns renamed, 12 columns added, 4 keys and indexes renamed, 4 old names served by views.
-- Run with: mariadb --default-character-set=utf8mb4 <database> < <this file>, and without --force. The server cannot
-- roll a change back: if the script is interrupted, run it again.

-- 1. Checks. These only read, and stop the script before anything changes.
SET NAMES utf8mb4;

-- A run that follows a killed one goes on, since its check has passed.
SET @`passed` = EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = '__migrating_c809125c' AND table_type <> 'VIEW');
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`problems` = (
WITH problems (problem, owner, kind, name, detail) AS (
-- "freed" is the name that the migration gives up, where that is the new name in any case.
WITH planned (action, tbl, col, new_name, freed) AS (
    SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin,
        _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
    UNION ALL SELECT 'rename', 'Tags', NULL, 'tag', NULL
    UNION ALL SELECT 'rename', 'Tags', 'Label', 'label', 'Label'
    UNION ALL SELECT 'rename', 'Tags', 'Id', 'tag_id', NULL
    UNION ALL SELECT 'add', 'Tags', 'created', 'created', NULL
    UNION ALL SELECT 'add', 'Tags', 'created_by', 'created_by', NULL
    UNION ALL SELECT 'add', 'Tags', 'updated', 'updated', NULL
    UNION ALL SELECT 'add', 'Tags', 'updated_by', 'updated_by', NULL
    UNION ALL SELECT 'rename', 'PostTag', NULL, 'post_tag', NULL
    UNION ALL SELECT 'rename', 'PostTag', 'TagsId', 'tag_id', NULL
    UNION ALL SELECT 'rename', 'PostTag', 'PostsId', 'post_id', NULL
    UNION ALL SELECT 'rename', 'Posts', NULL, 'post', NULL
    UNION ALL SELECT 'rename', 'Posts', 'Title', 'title', 'Title'
    UNION ALL SELECT 'rename', 'Posts', 'BlogId', 'blog_id', NULL
    UNION ALL SELECT 'rename', 'Posts', 'Id', 'post_id', NULL
    UNION ALL SELECT 'add', 'Posts', 'created', 'created', NULL
    UNION ALL SELECT 'add', 'Posts', 'created_by', 'created_by', NULL
    UNION ALL SELECT 'add', 'Posts', 'updated', 'updated', NULL
    UNION ALL SELECT 'add', 'Posts', 'updated_by', 'updated_by', NULL
    UNION ALL SELECT 'rename', 'Blogs', NULL, 'blog', NULL
    UNION ALL SELECT 'rename', 'Blogs', 'DisplayName', 'display_name', NULL
    UNION ALL SELECT 'rename', 'Blogs', 'Id', 'blog_id', NULL
    UNION ALL SELECT 'add', 'Blogs', 'created', 'created', NULL
    UNION ALL SELECT 'add', 'Blogs', 'created_by', 'created_by', NULL
    UNION ALL SELECT 'add', 'Blogs', 'updated', 'updated', NULL
    UNION ALL SELECT 'add', 'Blogs', 'updated_by', 'updated_by', NULL
    UNION ALL SELECT 'serve', 'Tags', NULL, 'tag', NULL
    UNION ALL SELECT 'serve', 'PostTag', NULL, 'post_tag', NULL
    UNION ALL SELECT 'serve', 'Posts', NULL, 'post', NULL
    UNION ALL SELECT 'serve', 'Blogs', NULL, 'blog', NULL
),
changes AS (
    SELECT planned.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id,
        IF(@@lower_case_table_names, LOWER(new_name), new_name) AS new_id
    FROM planned
),
real_tables AS (
    SELECT DISTINCT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
        table_type AS kind, engine, row_format,
        IF(table_collation LIKE 'utf8mb4%', 4, IF(table_collation LIKE 'utf8%', 3, 1)) AS bytes_per_letter
    FROM information_schema.tables WHERE table_schema = DATABASE()
),
real_columns AS (
    SELECT DISTINCT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
        CONVERT(column_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
        CONVERT(LEFT(data_type, 20) USING utf8mb4) COLLATE utf8mb4_bin AS type,
        character_octet_length AS bytes, COALESCE(numeric_precision, datetime_precision) AS digits,
        is_nullable = 'YES' AS is_nullable
    FROM information_schema.columns WHERE table_schema = DATABASE()
),
real_objects AS (
SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
    CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
    IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
    CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
    NULL AS principal
FROM information_schema.statistics WHERE table_schema = DATABASE() GROUP BY 1, 2
UNION ALL
SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin,
    CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin, 'foreign key',
    CONVERT(GROUP_CONCAT(column_name ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin,
    CONVERT(MAX(referenced_table_name) USING utf8mb4) COLLATE utf8mb4_bin
FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
GROUP BY 1, 2
),
real_constraints AS (
SELECT DISTINCT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
    CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name, constraint_type = 'CHECK' AS is_check
FROM information_schema.table_constraints WHERE table_schema = DATABASE() AND constraint_type IN ('CHECK', 'FOREIGN KEY')
)
-- A table or column that is renamed must be there.
SELECT 'Missing' AS problem, c.tbl AS owner, IF(t.id IS NULL, 'table', 'column') AS kind,
    IF(t.id IS NULL, c.tbl, CONCAT(c.tbl, '.', c.col)) AS name, NULL AS detail
FROM changes c
LEFT JOIN real_tables t ON t.id = c.id
LEFT JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.col)
WHERE c.action <> 'serve' AND (t.id IS NULL OR (c.action = 'rename' AND c.col IS NOT NULL AND p.id IS NULL))
UNION ALL
SELECT 'NameTaken', c.tbl, 'table or view', c.new_name, NULL
FROM changes c JOIN real_tables t ON t.id = c.new_id
WHERE c.action = 'rename' AND c.col IS NULL AND NOT t.id <=> IF(@@lower_case_table_names, LOWER(freed), freed)
UNION ALL
SELECT 'NameTaken', c.tbl, 'column', CONCAT(c.tbl, '.', p.name), NULL
FROM changes c JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.new_name)
WHERE c.col IS NOT NULL AND freed IS NULL
UNION ALL
-- Only MariaDB runs the comment, and only it has that setting.
SELECT 'Refused', c.tbl, 'system-versioned table', c.tbl,
    ' (to change its history too, start the migration with SET system_versioning_alter_history = KEEP)'
FROM changes c JOIN real_tables t ON t.id = c.id
WHERE c.action IN ('add', 'drop', 'drop key') AND t.kind = 'SYSTEM VERSIONED'
    /*M! AND @@system_versioning_alter_history = 'ERROR' */
UNION ALL
-- The catalog leaves out the triggers, events and routines that the user has no privilege on, and hides some texts.
SELECT 'Unreadable', NULL, 'database', CONVERT(DATABASE() USING utf8mb4) COLLATE utf8mb4_bin,
    ' (that takes TRIGGER, EVENT and EXECUTE on all of it)'
FROM (
    SELECT privilege_type, is_grantable FROM (
        SELECT grantee, privilege_type, is_grantable FROM information_schema.user_privileges
        UNION ALL
        SELECT grantee, privilege_type, is_grantable FROM information_schema.schema_privileges WHERE DATABASE() LIKE table_schema
    ) AS privileges
    WHERE CONVERT(REPLACE(grantee, CHAR(39), SPACE(0)) USING utf8mb4) COLLATE utf8mb4_bin = CURRENT_USER()
) AS held
WHERE privilege_type IN ('TRIGGER', 'EVENT', 'EXECUTE') HAVING COUNT(DISTINCT privilege_type) < 3
UNION ALL
SELECT 'Unreadable', NULL, 'view', CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin, NULL
FROM information_schema.views WHERE table_schema = DATABASE() AND LENGTH(view_definition) = 0
UNION ALL
SELECT 'Unreadable', NULL, IF(routine_type = 'FUNCTION', 'function', 'procedure'), CONVERT(routine_name USING utf8mb4) COLLATE utf8mb4_bin, NULL
FROM information_schema.routines
WHERE routine_schema = DATABASE() AND routine_definition IS NULL AND routine_name NOT LIKE 'POMELO%'
UNION ALL
-- The server renames the constraints that it has named after a table together with that table.
SELECT 'Refused', tbl, 'constraint', name, CONCAT(' (it would become ', next_name, ', which is taken or too long: rename it)')
FROM (
    SELECT c.tbl, c.id, c.new_id, k.name, CONCAT(c.new_name, SUBSTRING(k.name, CHAR_LENGTH(c.tbl) + 1)) AS next_name
    FROM changes c JOIN real_constraints k ON k.id = c.id
    WHERE c.action = 'rename' AND c.col IS NULL AND 1 IN (INSTR(k.name, CONCAT(c.id, '_chk_')), INSTR(k.name, CONCAT(c.id, '_ibfk_')))
) AS automatic
WHERE CHAR_LENGTH(next_name) > 64 OR EXISTS (
    SELECT 1 FROM real_constraints o WHERE LOWER(o.name) = LOWER(next_name) AND o.id NOT IN (automatic.id, automatic.new_id))
UNION ALL
SELECT 'Refused', c.tbl, 'ARCHIVE table', c.tbl, ' (change its engine, or exempt it)'
FROM changes c JOIN real_tables t ON t.id = c.id WHERE c.col IS NOT NULL AND t.engine = 'ARCHIVE'
UNION ALL
-- The catalog does not say which MyISAM tables a MERGE table has.
SELECT 'Dependent', NULL, 'MERGE table', m.id, NULL FROM real_tables m
WHERE m.engine = 'MRG_MyISAM' AND EXISTS (SELECT 1 FROM changes c JOIN real_tables t ON t.id = c.id WHERE t.engine LIKE '%MyISAM')
UNION ALL
-- The new name of an index is its table's own, and that of a foreign key is the whole database's. An object that has
-- it already is in the way, unless it is the very one, or goes with a dropped table.
SELECT 'NameTaken', w.tbl, w.kind, CONCAT(w.tbl, '.', p.name), NULL
FROM (
    WITH wanted (tbl, kind, list, new_name) AS (
        SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin,
            _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Posts', 'index', 'BlogId', 'ix_post_blog_id'
        UNION ALL SELECT 'Posts', 'foreign key', 'BlogId', 'fk_post_blog_blog_id'
        UNION ALL SELECT 'PostTag', 'foreign key', 'PostsId', 'fk_post_tag_post_post_id'
        UNION ALL SELECT 'PostTag', 'foreign key', 'TagsId', 'fk_post_tag_tag_tag_id'
        UNION ALL SELECT 'PostTag', 'index', 'TagsId,PostsId', 'ix_post_tag_tag_id_post_id'
    )
    SELECT wanted.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id FROM wanted
) AS w
JOIN real_objects p ON LOWER(p.name) = LOWER(w.new_name)
    AND IF(w.kind = 'foreign key', p.kind = w.kind, p.id = w.id AND p.kind <> 'foreign key')
WHERE LOWER(p.id) NOT IN ('?') AND NOT (p.id = w.id AND LOWER(p.list) <=> LOWER(w.list) AND (p.kind = w.kind OR w.kind = 'index'))
UNION ALL
-- A row has at most 65,535 bytes. InnoDB must also fit it in half a page, where a long value leaves only a pointer.
SELECT 'Refused', id, 'table', id,
    ' (its rows would be too wide: make a long column TEXT, or leave the table out of AuditColumns)'
FROM (
    SELECT id, is_new, is_nullable,
        CASE
            WHEN type REGEXP 'text|blob|json' THEN CASE LEFT(type, 4) WHEN 'tiny' THEN 9 WHEN 'medi' THEN 11 WHEN 'long' THEN 12 ELSE 10 END
            WHEN type IN ('varchar', 'varbinary') THEN bytes + IF(bytes > 255, 2, 1)
            WHEN type IN ('char', 'binary') THEN bytes
            WHEN type = 'decimal' THEN CEIL(digits * 4 / 9)
            WHEN type IN ('tinyint', 'year', 'enum', 'set', 'bit') THEN 1
            WHEN type = 'smallint' THEN 2
            WHEN type IN ('mediumint', 'date', 'time') THEN 3
            WHEN type IN ('int', 'float') THEN 4
            WHEN type IN ('datetime', 'timestamp') THEN IF(type = 'datetime', 5, 4) + CEIL(digits / 2)
            ELSE 8
        END AS size,
        type REGEXP 'text|blob|json' OR type IN ('varchar', 'varbinary') AND bytes > 255 AS is_long
    FROM (
        SELECT id, FALSE AS is_new, is_nullable, type, bytes, digits FROM real_columns
        UNION ALL
        SELECT t.id, TRUE, TRUE, a.type, a.size * t.bytes_per_letter, a.size
        FROM (
            WITH added (tbl, type, size) AS (
                SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                UNION ALL SELECT 'Tags', 'datetime', '6'
                UNION ALL SELECT 'Tags', 'varchar', '256'
                UNION ALL SELECT 'Tags', 'datetime', '6'
                UNION ALL SELECT 'Tags', 'varchar', '256'
                UNION ALL SELECT 'Posts', 'datetime', '6'
                UNION ALL SELECT 'Posts', 'varchar', '256'
                UNION ALL SELECT 'Posts', 'datetime', '6'
                UNION ALL SELECT 'Posts', 'varchar', '256'
                UNION ALL SELECT 'Blogs', 'datetime', '6'
                UNION ALL SELECT 'Blogs', 'varchar', '256'
                UNION ALL SELECT 'Blogs', 'datetime', '6'
                UNION ALL SELECT 'Blogs', 'varchar', '256'
            )
            SELECT * FROM added
        ) AS a
        JOIN real_tables t ON t.id = IF(@@lower_case_table_names, LOWER(a.tbl), a.tbl)
    ) AS all_columns
) AS sizes
JOIN real_tables USING (id)
GROUP BY id, engine, row_format
HAVING MAX(is_new) AND (SUM(size) + CEIL(SUM(is_nullable) / 8) > 65535
    OR engine = 'InnoDB' AND (COUNT(*) > 1017 OR @@innodb_strict_mode
        AND 18 + CEIL(SUM(is_nullable) / 8) + SUM(IF(is_long, IF(row_format IN ('Compact', 'Redundant'), 790, IF(VERSION() LIKE '%MariaDB%', 21, 41)), size))
            >= @@innodb_page_size / 2 - 66))
UNION ALL
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. So does one that
-- runs SQL and has an old column's name. Words are in lower case, with one space around each.
SELECT 'Dependent', NULL, t.kind, t.name, NULL
FROM (
    SELECT DISTINCT kind, name, REGEXP_REPLACE(LOWER(CONCAT_WS(' ', '.', body, fired_by, '.')), '[^[:alnum:]_]+', ' ') AS words
    FROM (
        -- The views, triggers, routines and events of this database, and those of others that name it. An idempotent script
        -- runs each statement inside a procedure of its own, and the provider has some too.
        SELECT kind, home, name, body, fired_by FROM (
            SELECT 'view' AS kind, CONVERT(table_schema USING utf8mb4) COLLATE utf8mb4_bin AS home, CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                CONVERT(view_definition USING utf8mb4) COLLATE utf8mb4_bin AS body, NULL AS fired_by
            FROM information_schema.views
            WHERE table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
            UNION ALL
            SELECT 'trigger', CONVERT(trigger_schema USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(trigger_name USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(action_statement USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(event_object_table USING utf8mb4) COLLATE utf8mb4_bin
            FROM information_schema.triggers
            WHERE event_object_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
            UNION ALL
            SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), CONVERT(routine_schema USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(routine_name USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(routine_definition USING utf8mb4) COLLATE utf8mb4_bin, NULL
            FROM information_schema.routines
            WHERE routine_schema NOT IN ('mysql', 'sys') AND routine_type IN ('FUNCTION', 'PROCEDURE')
                AND routine_name <> 'MigrationsScript' AND routine_name NOT LIKE 'POMELO%'
            UNION ALL
            SELECT 'event', CONVERT(event_schema USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(event_name USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(event_definition USING utf8mb4) COLLATE utf8mb4_bin, NULL
            FROM information_schema.events
        ) AS objects
        WHERE LENGTH(body) > 0 AND IF(home = DATABASE(),
            NOT (kind = 'view' AND (name IN ('Blogs', 'Posts', 'PostTag', 'Tags')
                OR @@lower_case_table_names AND LOWER(name) IN ('blogs', 'posts', 'posttag', 'tags'))),
            INSTR(LOWER(body), LOWER(DATABASE())))
    ) AS texts
) AS t
JOIN (
    WITH stop_words (name, kind) AS (
        SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Tags', NULL
        UNION ALL SELECT 'PostTag', NULL
        UNION ALL SELECT 'Posts', NULL
        UNION ALL SELECT 'Blogs', NULL
        UNION ALL SELECT 'Id', 'column'
        UNION ALL SELECT 'TagsId', 'column'
        UNION ALL SELECT 'PostsId', 'column'
        UNION ALL SELECT 'BlogId', 'column'
        UNION ALL SELECT 'DisplayName', 'column'
        UNION ALL
        SELECT CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin, NULL FROM information_schema.statistics
        WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY' AND table_name IN ('Tags', 'PostTag', 'Posts', 'Blogs')
        UNION ALL
        SELECT CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin, NULL FROM information_schema.table_constraints
        WHERE table_schema = DATABASE() AND constraint_name <> 'PRIMARY' AND table_name IN ('Tags', 'PostTag', 'Posts', 'Blogs')
    )
    SELECT DISTINCT REGEXP_REPLACE(LOWER(CONCAT(' ', name, ' ')), '[^[:alnum:]_]+', ' ') AS name, kind
    FROM stop_words
) AS n ON INSTR(t.words, n.name) AND (n.kind IS NULL OR INSTR(t.words, ' execute ') OR INSTR(t.words, ' prepare '))
),
wording (problem, intro, remedy) AS (
    SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
    UNION ALL SELECT 'Missing', 'The database lacks: ', 'Correct the model, or create what is missing.'
    UNION ALL SELECT 'NameTaken', 'A new name is taken by: ', 'Rename that object first, or map it.'
    UNION ALL SELECT 'Refused', 'The server would refuse to change: ', 'Do that first.'
    UNION ALL SELECT 'Dependent', 'The migration would break: ', 'Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});'
    UNION ALL SELECT 'Unreadable', 'This user cannot read, so nothing has checked: ', 'Migrate as a user who can, or to go on unchecked, add: migrationBuilder.AcceptDependents({names});'
)
SELECT CONCAT('Nothing was changed. ', GROUP_CONCAT(part SEPARATOR ' ')) FROM (
    SELECT CONCAT(COALESCE(intro, SPACE(0)),
        GROUP_CONCAT(DISTINCT CONCAT(kind, ' ', name, COALESCE(detail, SPACE(0))) ORDER BY name SEPARATOR ', '), '. ',
        REPLACE(remedy, '{names}', GROUP_CONCAT(DISTINCT JSON_QUOTE(name) SEPARATOR ', '))) AS part
    FROM problems p JOIN wording w ON w.problem = p.problem
    WHERE NOT @`passed` AND (NOT INSTR(remedy, '{names}') OR name NOT IN ('?'))
    GROUP BY intro, remedy
) AS parts);
SET group_concat_max_len = @`limit`;
-- An error holds only the start of a long text, so the whole is shown first.
SELECT @`problems` AS problems FROM DUAL WHERE @`problems` IS NOT NULL;
SET @`step` = IF(@`problems` IS NULL, 'DO 0',
    CONCAT('SIGNAL SQLSTATE ''45000'' SET MESSAGE_TEXT = ', QUOTE(IF(LENGTH(@`problems`) > 500, CONCAT(LEFT(@`problems`, 465), '... CheckDatabase() gives the rest.'), @`problems`))));
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- 2. Locks. Each statement waits this many seconds for its table.

SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = 20;
-- While this table is there, a second run goes on where the first stopped.
CREATE TABLE IF NOT EXISTS `__migrating_c809125c` (done varchar(64) PRIMARY KEY);

-- 3. Changes.

-- ALTER TABLE would refuse the zero dates that a table has already.
SET @`mode` = @@sql_mode, sql_mode = REGEXP_REPLACE(@@sql_mode, 'NO_ZERO_(IN_)?DATE|TRADITIONAL', ',');

SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Tags' AND table_type <> 'VIEW'),
    'ALTER TABLE `Tags` RENAME `tag`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'PostTag' AND table_type <> 'VIEW'),
    'ALTER TABLE `PostTag` RENAME `post_tag`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Posts' AND table_type <> 'VIEW'),
    'ALTER TABLE `Posts` RENAME `post`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Blogs' AND table_type <> 'VIEW'),
    'ALTER TABLE `Blogs` RENAME `blog`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

ALTER TABLE `tag` RENAME COLUMN `Label` TO `label`;

ALTER TABLE `tag` RENAME COLUMN IF EXISTS `Id` TO `tag_id`;

ALTER TABLE `post_tag` RENAME COLUMN IF EXISTS `TagsId` TO `tag_id`;

ALTER TABLE `post_tag` RENAME COLUMN IF EXISTS `PostsId` TO `post_id`;

ALTER TABLE `post` RENAME COLUMN `Title` TO `title`;

ALTER TABLE `post` RENAME COLUMN IF EXISTS `BlogId` TO `blog_id`;

ALTER TABLE `post` RENAME COLUMN IF EXISTS `Id` TO `post_id`;

ALTER TABLE `blog` RENAME COLUMN IF EXISTS `DisplayName` TO `display_name`;

ALTER TABLE `blog` RENAME COLUMN IF EXISTS `Id` TO `blog_id`;

-- The server keeps a trigger that has run prepared, and MariaDB crashes if a table in it has become a view since, or
-- the reverse. Renaming the trigger's table there and back, in one atomic statement, has it read the trigger anew.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH views (name) AS (
        SELECT _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Blogs'
        UNION ALL SELECT 'Posts'
        UNION ALL SELECT 'PostTag'
        UNION ALL SELECT 'Tags'
    )
    SELECT COALESCE(CONCAT('RENAME TABLE ', GROUP_CONCAT(name, ' TO `__reloading`, `__reloading` TO ', name)), 'DO 0')
    FROM (
        SELECT DISTINCT CONCAT('`', REPLACE(CONVERT(event_object_table USING utf8mb4), '`', '``'), '`')
            COLLATE utf8mb4_bin AS name
        FROM information_schema.triggers JOIN views ON INSTR(LOWER(CONVERT(action_statement USING utf8mb4) COLLATE utf8mb4_bin), LOWER(views.name))
        WHERE event_object_schema = DATABASE()
    ) AS tables
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Creates the compatibility views.
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (SELECT CONCAT_WS(x'00', GROUP_CONCAT(statement ORDER BY turn SEPARATOR x'00'), 'DO 0') FROM (
-- A view also has the visible columns that the model does not know. A grant belongs to a name, and stays with it. So
-- a view with its definer's rights lets in exactly those who had the table.
WITH names (view_name, tbl, name, old_name, former_name) AS (
    SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin,
        _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
    UNION ALL SELECT 'Blogs', 'blog', 'blog_id', 'Id', NULL
    UNION ALL SELECT 'Blogs', 'blog', 'created', NULL, NULL
    UNION ALL SELECT 'Blogs', 'blog', 'created_by', NULL, NULL
    UNION ALL SELECT 'Blogs', 'blog', 'display_name', 'DisplayName', NULL
    UNION ALL SELECT 'Blogs', 'blog', 'updated', NULL, NULL
    UNION ALL SELECT 'Blogs', 'blog', 'updated_by', NULL, NULL
    UNION ALL SELECT 'Posts', 'post', 'post_id', 'Id', NULL
    UNION ALL SELECT 'Posts', 'post', 'blog_id', 'BlogId', NULL
    UNION ALL SELECT 'Posts', 'post', 'created', NULL, NULL
    UNION ALL SELECT 'Posts', 'post', 'created_by', NULL, NULL
    UNION ALL SELECT 'Posts', 'post', 'title', 'Title', NULL
    UNION ALL SELECT 'Posts', 'post', 'updated', NULL, NULL
    UNION ALL SELECT 'Posts', 'post', 'updated_by', NULL, NULL
    UNION ALL SELECT 'PostTag', 'post_tag', 'post_id', 'PostsId', NULL
    UNION ALL SELECT 'PostTag', 'post_tag', 'tag_id', 'TagsId', NULL
    UNION ALL SELECT 'Tags', 'tag', 'tag_id', 'Id', NULL
    UNION ALL SELECT 'Tags', 'tag', 'created', NULL, NULL
    UNION ALL SELECT 'Tags', 'tag', 'created_by', NULL, NULL
    UNION ALL SELECT 'Tags', 'tag', 'label', 'Label', NULL
    UNION ALL SELECT 'Tags', 'tag', 'updated', NULL, NULL
    UNION ALL SELECT 'Tags', 'tag', 'updated_by', NULL, NULL
),
shown AS (
    SELECT v.view_name, v.tbl, c.name, c.place,
        IF(n.name IS NULL, IF(is_hidden, NULL, c.name), COALESCE(n.old_name, NULL)) AS old_name
    FROM (SELECT DISTINCT view_name, tbl FROM names) AS v
    JOIN (
        SELECT DISTINCT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
            CONVERT(column_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
            ordinal_position AS place, extra LIKE '%INVISIBLE%' AS is_hidden
        FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name IN ('blog', 'post', 'post_tag', 'tag')
    ) AS c ON c.id = CONVERT(IF(@@lower_case_table_names, LOWER(v.tbl), v.tbl) USING utf8mb4) COLLATE utf8mb4_bin
    LEFT JOIN names n ON n.view_name = v.view_name AND LOWER(n.name) = LOWER(c.name)
)
SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `', REPLACE(view_name, '`', '``'), '` AS SELECT ',
    GROUP_CONCAT('`', REPLACE(name, '`', '``'), '` AS `', REPLACE(old_name, '`', '``'), '`' ORDER BY place),
    ' FROM `', REPLACE(tbl, '`', '``'), '`') AS statement, view_name AS turn
FROM shown GROUP BY view_name, tbl
) AS statements);
SET group_concat_max_len = @`limit`;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 1), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 2), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 3), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 4), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;

-- Gives these indexes and foreign keys their new names, whatever they are called now.
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (SELECT CONCAT_WS(x'00', GROUP_CONCAT(statement ORDER BY turn SEPARATOR x'00'), 'DO 0') FROM (
-- A foreign key cannot be renamed. One statement drops it and adds it again, so it is never absent. With the checks
-- off, that reads no row. Indexes come first, or the server may give one the name of its foreign key.
SELECT IF(is_foreign_key,
    CONCAT('SET STATEMENT foreign_key_checks = 0 FOR ALTER TABLE', ' `', REPLACE(tbl, '`', '``'), '` DROP FOREIGN KEY `', REPLACE(o.name, '`', '``'),
        '`, ADD CONSTRAINT `', REPLACE(new_name, '`', '``'), '` FOREIGN KEY (', own, ') REFERENCES `',
        REPLACE(principal, '`', '``'), '` (', referenced, ')', rules),
    CONCAT('ALTER TABLE `', REPLACE(tbl, '`', '``'), '` RENAME INDEX `', REPLACE(o.name, '`', '``'),
        '` TO `', REPLACE(new_name, '`', '``'), '`')) AS statement, is_foreign_key AS turn
FROM (
-- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
-- that kind on the same columns. An index is dropped only under its own name.
WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
    SELECT _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin,
        _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin, _utf8mb4'-' COLLATE utf8mb4_bin,
        _utf8mb4'-' COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
    UNION ALL SELECT 'post', 'index', 'blog_id', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', ','
    UNION ALL SELECT 'post', 'foreign key', 'blog_id', 'blog', 'FK_Posts_Blogs_BlogId', 'fk_post_blog_blog_id', ','
    UNION ALL SELECT 'post_tag', 'foreign key', 'post_id', 'post', 'FK_PostTag_Posts_PostsId', 'fk_post_tag_post_post_id', ','
    UNION ALL SELECT 'post_tag', 'foreign key', 'tag_id', 'tag', 'FK_PostTag_Tags_TagsId', 'fk_post_tag_tag_tag_id', ','
),
present AS (
    SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
        CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
        IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
        CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
        NULL AS principal
    FROM information_schema.statistics WHERE table_schema = DATABASE() GROUP BY 1, 2
    UNION ALL
    SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin,
        CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin, 'foreign key',
        CONVERT(GROUP_CONCAT(column_name ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin,
        CONVERT(MAX(referenced_table_name) USING utf8mb4) COLLATE utf8mb4_bin
    FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
    GROUP BY 1, 2
),
candidates AS (
    SELECT tbl, old_name, new_name, p.id, p.name, p.principal, p.principal IS NOT NULL AS is_foreign_key,
        ROW_NUMBER() OVER (PARTITION BY tbl, w.kind, old_name
            ORDER BY LOWER(p.name) = LOWER(new_name) DESC, LOWER(p.name) = LOWER(old_name) DESC, p.name) AS choice
    FROM wanted w JOIN present p ON p.id = CONVERT(IF(@@lower_case_table_names, LOWER(tbl), tbl) USING utf8mb4) COLLATE utf8mb4_bin
    WHERE p.name <> 'PRIMARY' AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
        AND IF(new_name IS NULL OR w.list IS NULL, LOWER(p.name) = LOWER(old_name), LOWER(p.list) = LOWER(w.list)
            AND (LOWER(p.name) IN (LOWER(old_name), LOWER(new_name))
                OR (p.kind = w.kind AND NOT INSTR(LOWER(twins), CONCAT(',', LOWER(p.name), ',')))))
)
SELECT * FROM (
    SELECT candidates.*,
        ROW_NUMBER() OVER (PARTITION BY id, is_foreign_key, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
    FROM candidates WHERE choice = 1
) AS chosen
WHERE claim = 1
) AS o LEFT JOIN (
-- The server's default rule is left out, since MariaDB would store RESTRICT as NO ACTION.
SELECT CONVERT(IF(@@lower_case_table_names, LOWER(k.table_name), k.table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
    CONVERT(k.constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
    CONVERT(GROUP_CONCAT('`', REPLACE(column_name, '`', '``'), '`' ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin AS own,
    CONVERT(GROUP_CONCAT('`', REPLACE(referenced_column_name, '`', '``'), '`' ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin AS referenced,
    REPLACE(REPLACE(CONCAT(' ON DELETE ', MAX(delete_rule), ' ON UPDATE ', MAX(update_rule)),
        CONCAT(' ON DELETE ', MAX(usual)), SPACE(0)), CONCAT(' ON UPDATE ', MAX(usual)), SPACE(0)) AS rules
FROM information_schema.key_column_usage k
JOIN information_schema.referential_constraints r USING (constraint_name, table_name),
    (SELECT IF(VERSION() LIKE '%MariaDB%', 'RESTRICT', 'NO ACTION') AS usual) AS server
WHERE k.table_schema = DATABASE() AND r.constraint_schema = DATABASE() AND referenced_column_name IS NOT NULL
GROUP BY 1, 2
) AS k ON is_foreign_key AND k.id = o.id AND k.name = o.name
WHERE o.name <> new_name OR NOT is_foreign_key
) AS statements);
SET group_concat_max_len = @`limit`;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 1), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 2), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 3), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;
SET @`step` = SUBSTRING_INDEX(SUBSTRING_INDEX(@`steps`, x'00', 4), x'00', -1); PREPARE step FROM @`step`; EXECUTE step;

ALTER TABLE `tag` ADD IF NOT EXISTS `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    ADD IF NOT EXISTS `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    ADD IF NOT EXISTS `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    ADD IF NOT EXISTS `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.';

ALTER TABLE `post` ADD IF NOT EXISTS `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    ADD IF NOT EXISTS `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    ADD IF NOT EXISTS `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    ADD IF NOT EXISTS `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.';

ALTER TABLE `blog` ADD IF NOT EXISTS `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    ADD IF NOT EXISTS `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    ADD IF NOT EXISTS `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    ADD IF NOT EXISTS `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.';

CREATE INDEX IF NOT EXISTS `ix_post_tag_tag_id_post_id` ON `post_tag` (`tag_id`, `post_id`);

ALTER TABLE `post_tag` DROP INDEX IF EXISTS `IX_PostTag_TagsId`;

SET sql_mode = @`mode`;

SET lock_wait_timeout = @`wait`;

INSERT INTO `__EFMigrationsHistory` (`MigrationId`, `ProductVersion`)
VALUES ('20300101000003_Adopt', '10.0');
DROP TABLE IF EXISTS `__migrating_c809125c`;

COMMIT;

