START TRANSACTION;
SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = 20;

-- Stops if the database is not as this migration needs it.
SET @`started` = EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'tag' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Tags' AND table_type <> 'VIEW');
SET @`repeats` = '', @`limit` = @@group_concat_max_len, group_concat_max_len = 1000000;
SET @`problems` = (
-- To accept objects as they are, put their names between the next quotes, with commas.
WITH accepted (names) AS (SELECT ''),
planned (action, tbl, col, new_name) AS (
    SELECT 'rename', 'Blogs', NULL, 'blog' UNION ALL
    SELECT 'rename', 'Blogs', 'Id', 'blog_id' UNION ALL
    SELECT 'rename', 'Blogs', 'DisplayName', 'display_name' UNION ALL
    SELECT 'add', 'Blogs', 'created', 'created' UNION ALL
    SELECT 'add', 'Blogs', 'created_by', 'created_by' UNION ALL
    SELECT 'add', 'Blogs', 'updated', 'updated' UNION ALL
    SELECT 'add', 'Blogs', 'updated_by', 'updated_by' UNION ALL
    SELECT 'rename', 'Posts', NULL, 'post' UNION ALL
    SELECT 'rename', 'Posts', 'Id', 'post_id' UNION ALL
    SELECT 'rename', 'Posts', 'BlogId', 'blog_id' UNION ALL
    SELECT 'rename', 'Posts', 'Title', 'title' UNION ALL
    SELECT 'add', 'Posts', 'created', 'created' UNION ALL
    SELECT 'add', 'Posts', 'created_by', 'created_by' UNION ALL
    SELECT 'add', 'Posts', 'updated', 'updated' UNION ALL
    SELECT 'add', 'Posts', 'updated_by', 'updated_by' UNION ALL
    SELECT 'rename', 'PostTag', NULL, 'post_tag' UNION ALL
    SELECT 'rename', 'PostTag', 'PostsId', 'post_id' UNION ALL
    SELECT 'rename', 'PostTag', 'TagsId', 'tag_id' UNION ALL
    SELECT 'rename', 'Tags', NULL, 'tag' UNION ALL
    SELECT 'rename', 'Tags', 'Id', 'tag_id' UNION ALL
    SELECT 'rename', 'Tags', 'Label', 'label' UNION ALL
    SELECT 'add', 'Tags', 'created', 'created' UNION ALL
    SELECT 'add', 'Tags', 'created_by', 'created_by' UNION ALL
    SELECT 'add', 'Tags', 'updated', 'updated' UNION ALL
    SELECT 'add', 'Tags', 'updated_by', 'updated_by'),
dropped (tbl, col) AS (SELECT '', '' LIMIT 0),
ending (tbl, old_name, list, is_unique, names_after) AS (
    SELECT 'Posts', 'IX_Posts_BlogId', 'BlogId', '0', ',pk_post,ix_post_blog_id,' UNION ALL
    SELECT 'PostTag', 'IX_PostTag_TagsId', 'TagsId', '0', ',pk_post_tag,ix_post_tag_tag_id_post_id,'),
served_names (tbl) AS (
    SELECT 'Blogs' UNION ALL
    SELECT 'Posts' UNION ALL
    SELECT 'PostTag' UNION ALL
    SELECT 'Tags'),
served AS (SELECT CAST(IF(@@lower_case_table_names, LOWER(tbl), tbl) AS BINARY(256)) AS id FROM served_names),
changes AS (SELECT planned.*, CAST(IF(@@lower_case_table_names, LOWER(tbl), tbl) AS BINARY(256)) AS id, CAST(IF(@@lower_case_table_names, LOWER(new_name), new_name) AS BINARY(256)) AS new_id FROM planned),
freed AS (SELECT id, col FROM changes WHERE action = 'rename' UNION ALL
    SELECT CAST(IF(@@lower_case_table_names, LOWER(tbl), tbl) AS BINARY(256)), col FROM dropped),
real_tables AS (SELECT DISTINCT CAST(IF(@@lower_case_table_names, LOWER(table_name), table_name) AS BINARY(256)) AS id, table_name AS name, table_type AS kind
    FROM information_schema.tables WHERE table_schema = DATABASE()),
real_columns AS (SELECT DISTINCT CAST(IF(@@lower_case_table_names, LOWER(table_name), table_name) AS BINARY(256)) AS id, table_name AS tbl, column_name AS name,
        LEFT(column_comment, 30) AS note
    FROM information_schema.columns WHERE table_schema = DATABASE()),
real_indexes AS (SELECT CAST(IF(@@lower_case_table_names, LOWER(tbl), tbl) AS BINARY(256)) AS id, i.* FROM (SELECT table_name AS tbl, index_name AS name, MAX(non_unique) AS non_unique,
    GROUP_CONCAT(column_name ORDER BY seq_in_index) AS list
FROM information_schema.statistics WHERE table_schema = DATABASE()
GROUP BY CAST(table_name AS BINARY), table_name, index_name) AS i WHERE name <> 'PRIMARY'),
grants AS (SELECT DISTINCT grantee, CAST(IF(@@lower_case_table_names, LOWER(table_name), table_name) AS BINARY(256)) AS id, column_name AS col FROM (SELECT grantee, table_name, NULL AS column_name, privilege_type, is_grantable
FROM information_schema.table_privileges WHERE table_schema = DATABASE()
UNION ALL
SELECT grantee, table_name, column_name, privilege_type, is_grantable
FROM information_schema.column_privileges WHERE table_schema = DATABASE()) AS g),
texts (kind, name, tbl, body) AS (
    SELECT 'view', table_name, '', view_definition FROM information_schema.views
    WHERE table_schema = DATABASE()
    UNION ALL SELECT 'trigger', trigger_name, event_object_table, action_statement
    FROM information_schema.triggers WHERE trigger_schema = DATABASE()
    UNION ALL SELECT LOWER(routine_type), routine_name, '', routine_definition
    FROM information_schema.routines WHERE routine_schema = DATABASE() AND routine_name <> 'MigrationsScript'
    UNION ALL SELECT 'event', event_name, '', event_definition FROM information_schema.events
    WHERE event_schema = DATABASE()),
objects AS (SELECT DISTINCT kind, name, CAST(IF(@@lower_case_table_names, LOWER(tbl), tbl) AS BINARY(256)) AS id, REPLACE(REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REGEXP_REPLACE(CONCAT(' ', CONVERT(body USING utf8mb4), ' '), CONCAT('(?s:/[*][^!].*?[*]/)|(-- |#).*',
    IF(body REGEXP '(?i)prepare|execute', '', '|''[^'']*''')), ' '), '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), CONCAT(' ', REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(DATABASE(), '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), ' . '), ' ') AS words FROM texts),
named AS (SELECT action, id, new_id, REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(tbl, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' ') AS tbl, REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(col, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' ') AS col,
    REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(new_name, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' ') AS new_name,
    CONCAT(IF(@@lower_case_table_names, '(?i:', '(?-i:'), REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(tbl, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), ')') AS named FROM changes),
patterns AS (SELECT named.*,
    CONCAT('(?i) (?:from|join|update|table|truncate|of|(?:insert|replace|ignore)(?: into)?',
    '|from (?:(?!(?:select|where|set|into|by|;) )[^ ]+ )*,) ', named, ' ') AS uses FROM named)
SELECT GROUP_CONCAT(part SEPARATOR ' ') FROM (
SELECT CONCAT('The database lacks: ', GROUP_CONCAT(CONCAT(kind, ' ', name, detail) SEPARATOR ', '), '. Correct the model, or create what is missing.') AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.tbl AS owner, IF(t.name IS NULL, 'table', 'column') AS kind,
    IF(t.name IS NULL, c.tbl, CONCAT(c.tbl, '.', c.col)) AS name, '' AS detail
FROM changes c LEFT JOIN real_tables t ON t.id = c.id LEFT JOIN real_columns p ON p.id = c.id AND p.name = c.col
WHERE c.action <> 'retire' AND (t.name IS NULL OR (c.action <> 'add' AND c.col IS NOT NULL AND p.name IS NULL))
) AS found) AS problems
UNION ALL
SELECT CONCAT('A new name is taken by: ', GROUP_CONCAT(CONCAT(kind, ' ', name, detail) SEPARATOR ', '), '. Rename that object first, or map it.') AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.tbl AS owner, 'table or view' AS kind, t.name, '' AS detail
FROM changes c JOIN real_tables t ON t.id = c.new_id
WHERE c.col IS NULL AND t.id NOT IN (SELECT id FROM freed WHERE col IS NULL)
UNION ALL
SELECT c.tbl, 'column', CONCAT(c.tbl, '.', p.name), ''
FROM changes c JOIN real_columns p ON p.id = c.id AND p.name = c.new_name
WHERE c.col IS NOT NULL AND NOT EXISTS (SELECT 1 FROM freed f WHERE f.id = c.id AND f.col = c.new_name)
    AND NOT (c.action = 'add'
        AND p.note REGEXP '^(When the row was|Who inserted the row|Who last wrote the row)')
) AS found) AS problems
UNION ALL
SELECT CONCAT('The server refuses to add or drop a column of: ', GROUP_CONCAT(CONCAT(kind, ' ', name, detail) SEPARATOR ', '), '. Exempt its class from AuditColumns and JoinTables, or change its history too: start the migration with SET system_versioning_alter_history = KEEP.') AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.tbl AS owner, 'system-versioned table' AS kind, c.tbl AS name, '' AS detail
FROM changes c JOIN real_tables t ON t.id = c.id
WHERE c.action IN ('add', 'drop') AND t.kind = 'SYSTEM VERSIONED'
    /*M! AND @@system_versioning_alter_history = 'ERROR' */
) AS found) AS problems, accepted WHERE NOT INSTR(CONCAT(',', REPLACE(names, ', ', ','), ','), CONCAT(',', name, ','))
UNION ALL
SELECT CONCAT('The migration would break: ', GROUP_CONCAT(CONCAT(kind, ' ', name, detail) SEPARATOR ', '), '. Drop each before this check and create it at the end, or accept its name at the top of the check.') AS part
FROM (SELECT DISTINCT * FROM (
SELECT NULL AS owner, kind, name, MAX(cause) AS detail FROM (SELECT o.kind, o.name, CASE
    WHEN c.action = 'retire' THEN IF(o.words REGEXP c.uses, '', NULL)
    WHEN c.col IS NULL AND c.id IN (SELECT id FROM served)
        THEN IF(o.words REGEXP CONCAT('(?i) ', c.named, '(?: as)?(?: [^ ]+)? (?:use|force|ignore) (?:index|key) '),
            CONCAT(' (a view takes no index hint, and it has one for ', c.tbl, ')'), NULL)
    WHEN c.col IS NULL THEN IF(c.id <> c.new_id AND o.words REGEXP c.uses, '', NULL)
    WHEN c.action = 'rename' AND c.col = c.new_name THEN NULL
    WHEN c.action = 'rename' AND (o.id = c.id AND o.words REGEXP CONCAT('(?i) (new|old) [.] ', c.col, ' ')) THEN ''
    WHEN c.id IN (SELECT id FROM served) THEN NULL
    WHEN c.action <> 'add' AND ((o.id = c.id AND o.words REGEXP CONCAT('(?i) (new|old) [.] ', c.col, ' ')) OR (o.words REGEXP c.uses AND REPEAT(REGEXP_REPLACE(o.words, CONCAT('(?i) (?:insert|replace|ignore)(?: into)? (?!into |', c.named,
        ' )(?:(?!(?:select|values?|set|;) )[^ ]+ )*'), ' '), 2)
    REGEXP CONCAT('(?i)(?<![.])(?<! as) ', c.col, ' | ', c.named, ' [.] ', c.col, ' | ',
        c.named, ' (as )?([^ .,;]+) .* ', CHAR(92 USING utf8mb4), '2 [.] ', c.col, ' '))) THEN ''
    WHEN NOT o.words REGEXP c.uses THEN NULL
    WHEN c.action <> 'rename' AND (o.words REGEXP CONCAT('(?i) into ', c.named, ' (values?|select) ')
    OR o.words REGEXP CONCAT('(?i) (?:insert|replace|cursor) (?:(?!(?:from|where|exists|;) )[^ ]+ )*',
        '(?:select|distinct|[,.]) [*] (?:(?!(?:from|;) )[^ ]+ )*from ', c.named, ' ')
    OR o.words REGEXP CONCAT('(?i)(?<! exists) select [*] (?:into (?:(?!(?:from|;) )[^ ]+ )*from ', c.named,
        ' |from ', c.named, ' (?:(?!(?:select|;) )[^ ]+ )*(?:into|union|except|intersect) )')
    OR o.words REGEXP CONCAT('(?i) (?:union|all|except|intersect) select [*] from ', c.named, ' '))
        THEN CONCAT(' (it counts on the number of columns in ', c.tbl, ')')
    WHEN o.words REGEXP '(?i) natural ' THEN CONCAT(' (its NATURAL JOIN would match other columns of ', c.tbl, ')')
    WHEN c.action <> 'drop' AND (o.words REGEXP CONCAT('(?i)(?:^|;)(?=[^;]* (?:from|join|update|,) ', c.named, ' )',
        '[^;]* (?:select|where) (?:(?!(?:;) )[^ ]+ )*(?<![.] )(?<! as )', c.new_name, ' ')
    AND EXISTS (SELECT 1 FROM real_columns p WHERE p.name = c.new_name AND p.id <> c.id
        AND o.words REGEXP CONCAT('(?i) (?:from|join|update|,) ', REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(p.tbl, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), ' ')))
        THEN CONCAT(' (a name in it would also mean ', c.tbl, '.', c.new_name, ')')
    END AS cause
FROM objects o JOIN patterns c ON INSTR(o.words, c.tbl) OR o.id = c.id
UNION ALL
SELECT o.kind, o.name, CONCAT(' (it has a hint for the index ', i.name, ')') FROM objects o JOIN (
    SELECT DISTINCT e.tbl, p.name FROM ending e JOIN real_indexes p ON p.id = CAST(IF(@@lower_case_table_names, LOWER(e.tbl), e.tbl) AS BINARY(256))
    WHERE NOT FIND_IN_SET(p.name, e.names_after) AND (p.name = e.old_name
        OR (p.list = e.list AND p.non_unique <> e.is_unique
            AND NOT EXISTS (SELECT 1 FROM real_indexes q WHERE q.id = p.id AND q.name = e.old_name)))
) AS i ON INSTR(o.words, CONCAT(' ', REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(i.tbl, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), ' '))
WHERE o.words REGEXP '(?i) (?:use|force|ignore) (?:index|key) '
    AND o.words REGEXP CONCAT('(?i) (?:use|force|ignore) (?:index|key) (?:for (?:join|[^ ]+ by) )?(?:[^ ]+ , )*', REGEXP_REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(i.name, '.', ' . '), ',', ' , '), ';', ' ; '), '*', ' * '), '[^[:alnum:]_@.,;*]+', ' '), ' ')
) AS causes WHERE cause IS NOT NULL GROUP BY kind, name
UNION ALL
SELECT DISTINCT c.tbl, 'grants on', c.tbl, '' FROM changes c JOIN grants g ON g.id = c.id
WHERE c.action = 'rename' AND c.id NOT IN (SELECT id FROM served) AND IF(c.col IS NULL,
    NOT EXISTS (SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.new_id),
    g.col = c.col AND NOT EXISTS (SELECT 1 FROM grants n
        WHERE n.grantee = g.grantee AND n.id = c.id AND n.col = c.new_name))
) AS found) AS problems, accepted WHERE NOT INSTR(CONCAT(',', REPLACE(names, ', ', ','), ','), CONCAT(',', name, ','))
) AS parts
);
SET group_concat_max_len = @`limit`;
SET @`problems` = IF(@`started`, NULL, CONCAT('Nothing was changed. ', @`problems`));
SET @`step` = IF(@`problems` IS NULL, 'DO 0', CONCAT('SIGNAL SQLSTATE ''45000'' SET MESSAGE_TEXT = ', QUOTE(IF(LENGTH(@`problems`) > 500, CONCAT(LEFT(@`problems`, 465), '... CheckDatabase() gives the rest.'), @`problems`))));
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Tags' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'tag' AND table_type <> 'VIEW'),
    'ALTER TABLE `Tags` RENAME `tag`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'PostTag' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND table_type <> 'VIEW'),
    'ALTER TABLE `PostTag` RENAME `post_tag`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Posts' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'post' AND table_type <> 'VIEW'),
    'ALTER TABLE `Posts` RENAME `post`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Blogs' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'blog' AND table_type <> 'VIEW'),
    'ALTER TABLE `Blogs` RENAME `blog`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'Label'),
    'ALTER TABLE `tag` RENAME COLUMN `Label` TO `label`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'Id') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'tag_id'),
    'ALTER TABLE `tag` RENAME COLUMN `Id` TO `tag_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND column_name = 'TagsId') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND column_name = 'tag_id'),
    'ALTER TABLE `post_tag` RENAME COLUMN `TagsId` TO `tag_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND column_name = 'PostsId') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND column_name = 'post_id'),
    'ALTER TABLE `post_tag` RENAME COLUMN `PostsId` TO `post_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'Title'),
    'ALTER TABLE `post` RENAME COLUMN `Title` TO `title`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'BlogId') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'blog_id'),
    'ALTER TABLE `post` RENAME COLUMN `BlogId` TO `blog_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'Id') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'post_id'),
    'ALTER TABLE `post` RENAME COLUMN `Id` TO `post_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'DisplayName') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'display_name'),
    'ALTER TABLE `blog` RENAME COLUMN `DisplayName` TO `display_name`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Renames, unless an earlier run has.
SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'Id') AND NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'blog_id'),
    'ALTER TABLE `blog` RENAME COLUMN `Id` TO `blog_id`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Serves old names.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 1000000;
SET @`step` = (SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Blogs` AS SELECT ',
    GROUP_CONCAT(CONCAT('`', REPLACE(column_name, '`', '``'), '` AS `', REPLACE(CASE column_name
        WHEN 'blog_id' THEN 'Id'
        WHEN 'created' THEN NULL
        WHEN 'created_by' THEN NULL
        WHEN 'display_name' THEN 'DisplayName'
        WHEN 'updated' THEN NULL
        WHEN 'updated_by' THEN NULL
        ELSE column_name END, '`', '``'), '`')
        ORDER BY ordinal_position), ' FROM `blog`')
    FROM information_schema.columns
    WHERE table_schema = DATABASE() AND table_name = 'blog');
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Serves old names.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 1000000;
SET @`step` = (SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Posts` AS SELECT ',
    GROUP_CONCAT(CONCAT('`', REPLACE(column_name, '`', '``'), '` AS `', REPLACE(CASE column_name
        WHEN 'post_id' THEN 'Id'
        WHEN 'blog_id' THEN 'BlogId'
        WHEN 'created' THEN NULL
        WHEN 'created_by' THEN NULL
        WHEN 'title' THEN 'Title'
        WHEN 'updated' THEN NULL
        WHEN 'updated_by' THEN NULL
        ELSE column_name END, '`', '``'), '`')
        ORDER BY ordinal_position), ' FROM `post`')
    FROM information_schema.columns
    WHERE table_schema = DATABASE() AND table_name = 'post');
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Serves old names.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 1000000;
SET @`step` = (SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `PostTag` AS SELECT ',
    GROUP_CONCAT(CONCAT('`', REPLACE(column_name, '`', '``'), '` AS `', REPLACE(CASE column_name
        WHEN 'post_id' THEN 'PostsId'
        WHEN 'tag_id' THEN 'TagsId'
        ELSE column_name END, '`', '``'), '`')
        ORDER BY ordinal_position), ' FROM `post_tag`')
    FROM information_schema.columns
    WHERE table_schema = DATABASE() AND table_name = 'post_tag');
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Serves old names.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 1000000;
SET @`step` = (SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Tags` AS SELECT ',
    GROUP_CONCAT(CONCAT('`', REPLACE(column_name, '`', '``'), '` AS `', REPLACE(CASE column_name
        WHEN 'tag_id' THEN 'Id'
        WHEN 'created' THEN NULL
        WHEN 'created_by' THEN NULL
        WHEN 'label' THEN 'Label'
        WHEN 'updated' THEN NULL
        WHEN 'updated_by' THEN NULL
        ELSE column_name END, '`', '``'), '`')
        ORDER BY ordinal_position), ' FROM `tag`')
    FROM information_schema.columns
    WHERE table_schema = DATABASE() AND table_name = 'tag');
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Gives these indexes their new names, whatever they are called now.
PREPARE find FROM CONCAT('SET @`step` = COALESCE((', CHAR(10), '    SELECT IF(CAST(name AS BINARY) = CAST(@`new` AS BINARY), ''DO 0'', CONCAT(''ALTER TABLE '', @`alter`,', CHAR(10), '        '' RENAME INDEX `'', REPLACE(name, ''`'', ''``''), ''` TO `'', REPLACE(@`new`, ''`'', ''``''), ''`''))', CHAR(10), '    FROM (SELECT index_name AS name, MAX(non_unique) AS non_unique, MAX(index_type) AS type,', CHAR(10), '            GROUP_CONCAT(column_name ORDER BY seq_in_index) AS list', CHAR(10), '        FROM information_schema.statistics WHERE table_schema = DATABASE() AND table_name = @`table`', CHAR(10), '            AND index_name <> ''PRIMARY'' GROUP BY index_name) AS i', CHAR(10), '    WHERE list = @`columns` AND (name IN (@`old`, @`new`)', CHAR(10), '        OR (non_unique <> @`unique` AND type IN (''BTREE'', ''HASH'') AND NOT FIND_IN_SET(name, @`twins`)))', CHAR(10), '    ORDER BY name = @`new` DESC, name = @`old` DESC LIMIT 1), ''DO 0'')');
SET @`table` = 'post', @`alter` = '`post`', @`columns` = 'blog_id', @`unique` = 0, @`twins` = '',
    @`old` = 'IX_Posts_BlogId', @`new` = 'ix_post_blog_id';
EXECUTE find; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
DEALLOCATE PREPARE find;

-- Gives these foreign keys their new names, whatever they are called now.
PREPARE find FROM CONCAT('SET @`step` = COALESCE((', CHAR(10), '    SELECT IF(name = @`new`, ''DO 0'', CONCAT(''SET STATEMENT foreign_key_checks = 0 FOR ALTER TABLE '', @`alter`, '' DROP FOREIGN KEY `'',', CHAR(10), '        REPLACE(name, ''`'', ''``''), ''`, ADD CONSTRAINT `'', REPLACE(@`new`, ''`'', ''``''), ''` FOREIGN KEY ('', own,', CHAR(10), '        '') REFERENCES `'', REPLACE(principal, ''`'', ''``''), ''` ('', referenced, '')'',', CHAR(10), '        IF(delete_rule = ''RESTRICT'', '''', CONCAT('' ON DELETE '', delete_rule)),', CHAR(10), '        IF(update_rule = ''RESTRICT'', '''', CONCAT('' ON UPDATE '', update_rule))))', CHAR(10), '    FROM (SELECT constraint_name AS name, MAX(referenced_table_name) AS principal,', CHAR(10), '            GROUP_CONCAT(column_name ORDER BY ordinal_position) AS list,', CHAR(10), '            GROUP_CONCAT(''`'', REPLACE(column_name, ''`'', ''``''), ''`'' ORDER BY ordinal_position) AS own,', CHAR(10), '            GROUP_CONCAT(''`'', REPLACE(referenced_column_name, ''`'', ''``''), ''`''', CHAR(10), '                ORDER BY ordinal_position) AS referenced', CHAR(10), '        FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND table_name = @`table`', CHAR(10), '            AND referenced_table_schema = DATABASE() GROUP BY constraint_name) AS k', CHAR(10), '    JOIN (SELECT DISTINCT constraint_name, delete_rule, update_rule', CHAR(10), '        FROM information_schema.referential_constraints', CHAR(10), '        WHERE constraint_schema = DATABASE() AND table_name = @`table`) AS r ON r.constraint_name = k.name', CHAR(10), '    WHERE list = @`columns` AND principal = @`principal` AND (name IN (@`old`, @`new`)', CHAR(10), '        OR NOT FIND_IN_SET(name, @`twins`))', CHAR(10), '    ORDER BY name = @`new` DESC, name = @`old` DESC LIMIT 1), ''DO 0'')');
SET @`table` = 'post', @`alter` = '`post`', @`columns` = 'blog_id', @`principal` = 'blog', @`twins` = '',
    @`old` = 'FK_Posts_Blogs_BlogId', @`new` = 'fk_post_blog_blog_id';
EXECUTE find; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
SET @`table` = 'post_tag', @`alter` = '`post_tag`', @`columns` = 'post_id', @`principal` = 'post', @`twins` = '',
    @`old` = 'FK_PostTag_Posts_PostsId', @`new` = 'fk_post_tag_post_post_id';
EXECUTE find; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
SET @`table` = 'post_tag', @`alter` = '`post_tag`', @`columns` = 'tag_id', @`principal` = 'tag', @`twins` = '',
    @`old` = 'FK_PostTag_Tags_TagsId', @`new` = 'fk_post_tag_tag_tag_id';
EXECUTE find; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
DEALLOCATE PREPARE find;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'created'),
    'ALTER TABLE `tag` ADD `created` datetime(6) NULL COMMENT ''When the row was inserted (UTC).''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'created_by'),
    'ALTER TABLE `tag` ADD `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who inserted the row.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'updated'),
    'ALTER TABLE `tag` ADD `updated` datetime(6) NULL COMMENT ''When the row was last written (UTC). An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'tag' AND column_name = 'updated_by'),
    'ALTER TABLE `tag` ADD `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who last wrote the row. An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'created'),
    'ALTER TABLE `post` ADD `created` datetime(6) NULL COMMENT ''When the row was inserted (UTC).''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'created_by'),
    'ALTER TABLE `post` ADD `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who inserted the row.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'updated'),
    'ALTER TABLE `post` ADD `updated` datetime(6) NULL COMMENT ''When the row was last written (UTC). An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'post' AND column_name = 'updated_by'),
    'ALTER TABLE `post` ADD `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who last wrote the row. An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'created'),
    'ALTER TABLE `blog` ADD `created` datetime(6) NULL COMMENT ''When the row was inserted (UTC).''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'created_by'),
    'ALTER TABLE `blog` ADD `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who inserted the row.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'updated'),
    'ALTER TABLE `blog` ADD `updated` datetime(6) NULL COMMENT ''When the row was last written (UTC). An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = 'blog' AND column_name = 'updated_by'),
    'ALTER TABLE `blog` ADD `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT ''Who last wrote the row. An insert counts as a write.''', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(NOT EXISTS (SELECT 1 FROM information_schema.statistics WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND index_name = 'ix_post_tag_tag_id_post_id'),
    'CREATE INDEX `ix_post_tag_tag_id_post_id` ON `post_tag` (`tag_id`, `post_id`)', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`step` = IF(EXISTS (SELECT 1 FROM information_schema.statistics WHERE table_schema = DATABASE() AND table_name = 'post_tag' AND index_name = 'IX_PostTag_TagsId'),
    'ALTER TABLE `post_tag` DROP INDEX `IX_PostTag_TagsId`', 'DO 0');
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET lock_wait_timeout = COALESCE(@`wait`, @@global.lock_wait_timeout);

INSERT INTO `__EFMigrationsHistory` (`MigrationId`, `ProductVersion`)
VALUES ('20300101000003_Adopt', '10.0.15');

COMMIT;

