START TRANSACTION;
-- Whether an earlier run got as far as its first rename.
SET @`started` = EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'tag' AND table_type <> 'VIEW') AND NOT EXISTS (SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = 'Tags' AND table_type <> 'VIEW');

-- Stops, before anything changes, if the database is not as this migration needs it.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`problems` = (
    WITH accepted (name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
    ),
    stop_words (name, also) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Tags', NULL
        UNION ALL SELECT 'PostTag', NULL
        UNION ALL SELECT 'Posts', NULL
        UNION ALL SELECT 'Blogs', NULL
        UNION ALL
        SELECT name, NULL FROM (
            WITH changed (number, tbl) AS (
                SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                UNION ALL SELECT '0', 'Tags'
                UNION ALL SELECT '1', 'PostTag'
                UNION ALL SELECT '2', 'Posts'
                UNION ALL SELECT '3', 'Blogs'
            )
            SELECT 'index' AS kind, number, name, new_name FROM (
                -- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
                -- that kind on the same columns. An index is dropped only under its own name.
                WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
                    SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                        CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                        CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                        CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                    UNION ALL SELECT 'Posts', 'index', 'BlogId', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', ','
                    UNION ALL SELECT 'PostTag', 'index', NULL, NULL, 'IX_PostTag_TagsId', NULL, ','
                ),
                present AS (
                    SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                        CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                        IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
                        CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
                        NULL AS principal, NULL AS definition
                    FROM information_schema.statistics
                    WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY'
                    GROUP BY 1, 2
                ),
                candidates AS (
                    SELECT w.*, p.name, p.definition,
                        ROW_NUMBER() OVER (
                            PARTITION BY w.tbl, w.old_name
                            ORDER BY LOWER(p.name) = LOWER(w.new_name) DESC, LOWER(p.name) = LOWER(w.old_name) DESC, p.name
                        ) AS choice
                    FROM wanted w JOIN present p ON p.id = IF(@@lower_case_table_names, LOWER(w.tbl), w.tbl)
                    WHERE IF(w.new_name IS NULL OR w.list IS NULL,
                        LOWER(p.name) = LOWER(w.old_name),
                        LOWER(p.list) = LOWER(w.list)
                            AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
                            AND (LOWER(p.name) IN (LOWER(w.old_name), LOWER(w.new_name))
                                OR (p.kind = w.kind AND NOT INSTR(LOWER(w.twins), CONCAT(',', LOWER(p.name), ',')))))
                )
                SELECT tbl, old_name, new_name, name, definition FROM (
                    SELECT candidates.*,
                        ROW_NUMBER() OVER (PARTITION BY tbl, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
                    FROM candidates WHERE choice = 1
                ) AS chosen
                WHERE claim = 1
            ) AS objects JOIN changed USING (tbl)
            WHERE NOT LOWER(name) <=> LOWER(new_name)
        ) AS ending
    ),
    -- Texts and names are compared as words in lower case, with one space around each.
    text_words AS (
        SELECT DISTINCT kind, name,
            REGEXP_REPLACE(LOWER(CONCAT_WS(' ', '.', body, fired_by, '.')), '[^[:alnum:]_]+', ' ') AS words
        FROM (
            -- The views, triggers, routines and events of this database, and those of others that name it. An idempotent script
            -- runs each statement inside a procedure of its own, and the provider has some too.
            SELECT kind, home, name, body, fired_by FROM (
                SELECT 'view' AS kind, table_schema AS home, CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                    CONVERT(view_definition USING utf8mb4) COLLATE utf8mb4_bin AS body, NULL AS fired_by
                FROM information_schema.views
                WHERE table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
                UNION ALL
                SELECT 'trigger', trigger_schema, trigger_name, action_statement,
                    CONVERT(event_object_table USING utf8mb4) COLLATE utf8mb4_bin
                FROM information_schema.triggers
                WHERE event_object_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
                UNION ALL
                SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), routine_schema, routine_name, routine_definition, NULL
                FROM information_schema.routines
                WHERE routine_schema NOT IN ('mysql', 'sys') AND routine_type IN ('FUNCTION', 'PROCEDURE')
                    AND routine_name <> 'MigrationsScript' AND routine_name NOT LIKE 'POMELO%'
                UNION ALL
                SELECT 'event', event_schema, event_name, event_definition, NULL
                FROM information_schema.events
            ) AS objects
            WHERE LENGTH(body) > 0 AND IF(home = DATABASE(),
                NOT (kind = 'view' AND IF(@@lower_case_table_names, LOWER(name), name) IN (
                    SELECT IF(@@lower_case_table_names, LOWER(name), name) FROM (
                        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin AS name FROM DUAL WHERE FALSE
                        UNION ALL SELECT 'Blogs'
                        UNION ALL SELECT 'Posts'
                        UNION ALL SELECT 'PostTag'
                        UNION ALL SELECT 'Tags'
                    ) AS own)),
                INSTR(LOWER(body), LOWER(DATABASE())))
        ) AS texts
    ),
    name_words AS (
        SELECT DISTINCT REGEXP_REPLACE(LOWER(CONCAT(' ', name, ' ')), '[^[:alnum:]_]+', ' ') AS name,
            REGEXP_REPLACE(LOWER(CONCAT(' ', also, ' ')), '[^[:alnum:]_]+', ' ') AS also
        FROM stop_words
    ),
    problems (problem, kind, name, detail) AS (
        -- The rule for texts: an object stops the script if it has a changed table's name as a word, or is that
        -- table's trigger. Where only a column's name changes, it must have one of the words beside that too.
        SELECT 'Dependent', t.kind, t.name, NULL
        FROM text_words t JOIN name_words n ON INSTR(t.words, n.name)
        WHERE n.also IS NULL OR INSTR(t.words, n.also)
        UNION
        SELECT problem, kind, name, detail FROM (
            WITH planned (action, tbl, col, new_name, note, is_freed) AS (
                SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                    CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                    CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                UNION ALL SELECT 'rename', 'Tags', NULL, 'tag', NULL, NULL
                UNION ALL SELECT 'rename', 'Tags', 'Label', 'label', NULL, 'freed'
                UNION ALL SELECT 'rename', 'Tags', 'Id', 'tag_id', NULL, NULL
                UNION ALL SELECT 'add', 'Tags', 'created', 'created', 'When the row was inserted (UTC).', NULL
                UNION ALL SELECT 'add', 'Tags', 'created_by', 'created_by', 'Who inserted the row.', NULL
                UNION ALL SELECT 'add', 'Tags', 'updated', 'updated', 'When the row was last written (UTC). An insert counts as a write.', NULL
                UNION ALL SELECT 'add', 'Tags', 'updated_by', 'updated_by', 'Who last wrote the row. An insert counts as a write.', NULL
                UNION ALL SELECT 'rename', 'PostTag', NULL, 'post_tag', NULL, NULL
                UNION ALL SELECT 'rename', 'PostTag', 'TagsId', 'tag_id', NULL, NULL
                UNION ALL SELECT 'rename', 'PostTag', 'PostsId', 'post_id', NULL, NULL
                UNION ALL SELECT 'rename', 'Posts', NULL, 'post', NULL, NULL
                UNION ALL SELECT 'rename', 'Posts', 'Title', 'title', NULL, 'freed'
                UNION ALL SELECT 'rename', 'Posts', 'BlogId', 'blog_id', NULL, NULL
                UNION ALL SELECT 'rename', 'Posts', 'Id', 'post_id', NULL, NULL
                UNION ALL SELECT 'add', 'Posts', 'created', 'created', 'When the row was inserted (UTC).', NULL
                UNION ALL SELECT 'add', 'Posts', 'created_by', 'created_by', 'Who inserted the row.', NULL
                UNION ALL SELECT 'add', 'Posts', 'updated', 'updated', 'When the row was last written (UTC). An insert counts as a write.', NULL
                UNION ALL SELECT 'add', 'Posts', 'updated_by', 'updated_by', 'Who last wrote the row. An insert counts as a write.', NULL
                UNION ALL SELECT 'rename', 'Blogs', NULL, 'blog', NULL, NULL
                UNION ALL SELECT 'rename', 'Blogs', 'DisplayName', 'display_name', NULL, NULL
                UNION ALL SELECT 'rename', 'Blogs', 'Id', 'blog_id', NULL, NULL
                UNION ALL SELECT 'add', 'Blogs', 'created', 'created', 'When the row was inserted (UTC).', NULL
                UNION ALL SELECT 'add', 'Blogs', 'created_by', 'created_by', 'Who inserted the row.', NULL
                UNION ALL SELECT 'add', 'Blogs', 'updated', 'updated', 'When the row was last written (UTC). An insert counts as a write.', NULL
                UNION ALL SELECT 'add', 'Blogs', 'updated_by', 'updated_by', 'Who last wrote the row. An insert counts as a write.', NULL
                UNION ALL SELECT 'serve', 'Tags', NULL, 'tag', NULL, NULL
                UNION ALL SELECT 'serve', 'PostTag', NULL, 'post_tag', NULL, NULL
                UNION ALL SELECT 'serve', 'Posts', NULL, 'post', NULL, NULL
                UNION ALL SELECT 'serve', 'Blogs', NULL, 'blog', NULL, NULL
            ),
            -- The names of tables and views that the migration gives up. For a column's new name, is_freed says so.
            freed (name) AS (
                SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                UNION ALL SELECT 'Tags'
                UNION ALL SELECT 'PostTag'
                UNION ALL SELECT 'Posts'
                UNION ALL SELECT 'Blogs'
            ),
            -- An id is a table's name as the server compares it, which is with or without its case.
            changes AS (
                SELECT planned.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id,
                    IF(@@lower_case_table_names, LOWER(new_name), new_name) AS new_id
                FROM planned
            ),
            real_tables AS (
                SELECT DISTINCT table_type AS kind, CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                    CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                    engine, row_format, IF(table_collation LIKE 'utf8mb4%', 4, IF(table_collation LIKE 'utf8%', 3, 1)) AS bytes_per_letter
                FROM information_schema.tables WHERE table_schema = DATABASE()
            ),
            real_columns AS (
                SELECT DISTINCT CONVERT(column_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                    CONVERT(LEFT(column_comment, 100) USING utf8mb4) COLLATE utf8mb4_bin AS note,
                    CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                    CONVERT(LEFT(data_type, 20) USING utf8mb4) COLLATE utf8mb4_bin AS type, character_octet_length AS bytes,
                    COALESCE(numeric_precision, datetime_precision) AS digits, is_nullable = 'YES' AS is_nullable,
                    CONVERT(LEFT(column_default, 12) USING utf8mb4) COLLATE utf8mb4_bin AS start
                FROM information_schema.columns WHERE table_schema = DATABASE()
            ),
            grants AS (
                SELECT DISTINCT grantee, privilege_type, is_grantable, CONVERT(column_name USING utf8mb4) COLLATE utf8mb4_bin AS col,
                    CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id
                FROM (
                    SELECT grantee, CAST(table_name AS BINARY) AS table_name, NULL AS column_name, privilege_type, is_grantable
                    FROM information_schema.table_privileges WHERE table_schema = DATABASE()
                    UNION ALL
                    SELECT grantee, CAST(table_name AS BINARY), column_name, privilege_type, is_grantable
                    FROM information_schema.column_privileges WHERE table_schema = DATABASE()
                ) AS privileges
            )
            -- A table or column that is renamed must be there.
            SELECT 'Missing' AS problem, c.tbl AS owner, IF(t.id IS NULL, 'table', 'column') AS kind,
                IF(t.id IS NULL, c.tbl, CONCAT(c.tbl, '.', c.col)) AS name, NULL AS detail
            FROM changes c
            LEFT JOIN real_tables t ON t.id = c.id
            LEFT JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.col)
            WHERE c.action <> 'serve' AND (t.id IS NULL OR (c.action = 'rename' AND c.col IS NOT NULL AND p.id IS NULL))
            UNION ALL
            SELECT 'NameTaken', c.tbl, 'table or view', t.name, NULL
            FROM changes c JOIN real_tables t ON t.id = c.new_id
            WHERE c.action = 'rename' AND c.col IS NULL AND t.id NOT IN (SELECT IF(@@lower_case_table_names, LOWER(name), name) FROM freed)
            UNION ALL
            -- A column that has the comment of the new one was added by an earlier run of this migration.
            SELECT 'NameTaken', c.tbl, 'column', CONCAT(c.tbl, '.', p.name), NULL
            FROM changes c JOIN real_columns p ON p.id = c.id AND LOWER(p.name) = LOWER(c.new_name)
            WHERE c.col IS NOT NULL AND c.is_freed IS NULL
                AND NOT (c.action = 'add' AND p.note = COALESCE(LEFT(c.note, 100), SPACE(0)))
            UNION ALL
            SELECT 'Refused', c.tbl, 'table', c.tbl,
                ' (this server ignores case, so its view cannot be beside it: leave Casing for a later step)'
            FROM changes c WHERE c.action = 'serve' AND c.id = c.new_id
            UNION ALL
            -- Only MariaDB runs the comment, and only it has that setting.
            SELECT 'Refused', c.tbl, 'system-versioned table', c.tbl,
                ' (to change its history too, start the migration with SET system_versioning_alter_history = KEEP)'
            FROM changes c JOIN real_tables t ON t.id = c.id
            WHERE c.action IN ('add', 'drop', 'drop key') AND t.kind = 'SYSTEM VERSIONED'
                /*M! AND @@system_versioning_alter_history = 'ERROR' */
            UNION ALL
            -- A grant stays with the old name. That harms nobody who has the new one too, or while a view has the old.
            SELECT 'Dependent', c.tbl, 'grants on', c.tbl, NULL
            FROM changes c JOIN grants g ON g.id = c.id
            WHERE c.action = 'rename' AND c.id NOT IN (SELECT id FROM changes WHERE action = 'serve') AND IF(c.col IS NULL,
                NOT EXISTS (SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.new_id),
                LOWER(g.col) = LOWER(c.col) AND NOT EXISTS (
                    SELECT 1 FROM grants n WHERE n.grantee = g.grantee AND n.id = c.id AND LOWER(n.col) = LOWER(c.new_name)))
            UNION ALL
            SELECT 'Unreadable', NULL, kind, name, NULL FROM (
                SELECT 'view' AS kind, CONVERT(table_name USING utf8mb4) COLLATE utf8mb4_bin AS name
                FROM information_schema.views WHERE table_schema = DATABASE() AND LENGTH(view_definition) = 0
                UNION ALL
                SELECT IF(routine_type = 'FUNCTION', 'function', 'procedure'), CONVERT(routine_name USING utf8mb4) COLLATE utf8mb4_bin
                FROM information_schema.routines
                WHERE routine_schema = DATABASE() AND routine_definition IS NULL AND routine_name NOT LIKE 'POMELO%'
            ) AS hidden
            UNION ALL
            -- The new name of an index is its table's own, and that of a foreign key is the whole database's. An object that has
            -- it already is in the way, unless it gives that name up or is the very one.
            SELECT 'NameTaken', w.tbl, w.kind, CONCAT(w.tbl, '.', p.name), NULL
            FROM (
                WITH wanted (tbl, kind, list, new_name) AS (
                    SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                        CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                    UNION ALL SELECT 'Posts', 'index', 'BlogId', 'ix_post_blog_id'
                    UNION ALL SELECT 'Posts', 'foreign key', 'BlogId', 'fk_post_blog_blog_id'
                    UNION ALL SELECT 'PostTag', 'foreign key', 'PostsId', 'fk_post_tag_post_post_id'
                    UNION ALL SELECT 'PostTag', 'foreign key', 'TagsId', 'fk_post_tag_tag_tag_id'
                    UNION ALL SELECT 'PostTag', 'index', 'TagsId,PostsId', 'ix_post_tag_tag_id_post_id'
                )
                SELECT wanted.*, IF(@@lower_case_table_names, LOWER(tbl), tbl) AS id FROM wanted
            ) AS w
            JOIN (
                SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                    CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                    IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
                    CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
                    NULL AS principal, NULL AS definition
                FROM information_schema.statistics
                WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY'
                GROUP BY 1, 2
                UNION ALL
                SELECT id, name, kind, list, NULL, NULL FROM (
                    -- RESTRICT is the default. It is left out, so that the definition reads as it did.
                    SELECT k.id, k.name, 'foreign key' AS kind, k.list, k.principal,
                        CONCAT_WS(' ', CONCAT('FOREIGN KEY (', k.own, ') REFERENCES `', REPLACE(k.principal, '`', '``'), '` (', k.referenced, ')'),
                            IF(r.delete_rule = 'RESTRICT', NULL, CONCAT('ON DELETE ', r.delete_rule)),
                            IF(r.update_rule = 'RESTRICT', NULL, CONCAT('ON UPDATE ', r.update_rule))) AS definition
                    FROM (
                        SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                            CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                            CONVERT(MAX(referenced_table_name) USING utf8mb4) COLLATE utf8mb4_bin AS principal,
                            CONVERT(GROUP_CONCAT(column_name ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin AS list,
                            GROUP_CONCAT('`', REPLACE(column_name, '`', '``'), '`' ORDER BY ordinal_position) AS own,
                            GROUP_CONCAT('`', REPLACE(referenced_column_name, '`', '``'), '`' ORDER BY ordinal_position) AS referenced
                        FROM information_schema.key_column_usage
                        WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
                        GROUP BY 1, 2
                    ) AS k
                    JOIN (
                        SELECT DISTINCT CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name, delete_rule, update_rule,
                            CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id
                        FROM information_schema.referential_constraints WHERE constraint_schema = DATABASE()
                    ) AS r ON r.id = k.id AND r.name = k.name
                ) AS foreign_keys
            ) AS p ON LOWER(p.name) = LOWER(w.new_name) AND IF(w.kind = 'foreign key', p.kind = w.kind, p.id = w.id AND p.kind <> 'foreign key')
            WHERE NOT (p.id = w.id AND LOWER(p.list) <=> LOWER(w.list) AND (p.kind = w.kind OR w.kind = 'index'))
            UNION ALL
            -- ALTER TABLE checks all of a table's defaults against the session's mode.
            SELECT 'Refused', c.id, 'table', c.id, CONCAT(' (its column ', c.name,
                ' has a zero date as its default: change that, or start the migration with a SET sql_mode that allows it)')
            FROM real_columns c
            WHERE c.type IN ('date', 'datetime', 'timestamp') AND c.id IN (
                    SELECT IF(@@lower_case_table_names, LOWER(name), name) FROM (
                        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin AS name FROM DUAL WHERE FALSE
                        UNION ALL SELECT 'Tags'
                        UNION ALL SELECT 'PostTag'
                        UNION ALL SELECT 'Posts'
                        UNION ALL SELECT 'Blogs'
                    ) AS altered)
                AND IF(c.start LIKE '%0000-00-00%', INSTR(@@sql_mode, 'NO_ZERO_DATE'), INSTR(@@sql_mode, 'NO_ZERO_IN_DATE') AND INSTR(c.start, '-00'))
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
                        WITH added (tbl, name, type, size) AS (
                            SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
                            UNION ALL SELECT 'Tags', 'created', 'datetime', '06'
                            UNION ALL SELECT 'Tags', 'created_by', 'varchar', '0256'
                            UNION ALL SELECT 'Tags', 'updated', 'datetime', '06'
                            UNION ALL SELECT 'Tags', 'updated_by', 'varchar', '0256'
                            UNION ALL SELECT 'Posts', 'created', 'datetime', '06'
                            UNION ALL SELECT 'Posts', 'created_by', 'varchar', '0256'
                            UNION ALL SELECT 'Posts', 'updated', 'datetime', '06'
                            UNION ALL SELECT 'Posts', 'updated_by', 'varchar', '0256'
                            UNION ALL SELECT 'Blogs', 'created', 'datetime', '06'
                            UNION ALL SELECT 'Blogs', 'created_by', 'varchar', '0256'
                            UNION ALL SELECT 'Blogs', 'updated', 'datetime', '06'
                            UNION ALL SELECT 'Blogs', 'updated_by', 'varchar', '0256'
                        )
                        SELECT * FROM added
                    ) AS a
                    JOIN real_tables t ON t.id = IF(@@lower_case_table_names, LOWER(a.tbl), a.tbl)
                    LEFT JOIN real_columns c ON c.id = t.id AND LOWER(c.name) = LOWER(a.name)
                    WHERE c.id IS NULL
                ) AS all_columns
            ) AS sizes
            JOIN real_tables USING (id)
            GROUP BY id, engine, row_format
            HAVING MAX(is_new) AND (SUM(size) + CEIL(SUM(is_nullable) / 8) > 65535
                OR engine = 'InnoDB' AND (COUNT(*) > 1017 OR @@innodb_strict_mode
                    AND 18 + CEIL(SUM(is_nullable) / 8) + SUM(IF(is_long, IF(row_format IN ('Compact', 'Redundant'), 790, 21), size))
                        >= @@innodb_page_size / 2 - 66))
            UNION ALL
            -- The catalog leaves out the triggers, events and routines that the user has no privilege on.
            SELECT 'Unreadable', NULL, 'database', DATABASE(), ' (that takes TRIGGER, EVENT and EXECUTE on all of it)'
            FROM (
                SELECT grantee, privilege_type FROM information_schema.user_privileges
                UNION ALL
                SELECT grantee, privilege_type FROM information_schema.schema_privileges WHERE DATABASE() LIKE table_schema
            ) AS privileges
            WHERE REPLACE(grantee, '''', SPACE(0)) = CURRENT_USER() AND privilege_type IN ('TRIGGER', 'EVENT', 'EXECUTE')
            HAVING COUNT(DISTINCT privilege_type) < 3
        ) AS exact
    ),
    wording (problem, intro, remedy) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
            CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Duplicates', '', 'If the repeats are meant, mark the class with [WithoutConventions(Convention.JoinTables)] and add the migration again.'
        UNION ALL SELECT 'Missing', 'The database lacks: ', 'Correct the model, or create what is missing.'
        UNION ALL SELECT 'NameTaken', 'A new name is taken by: ', 'Rename that object first, or map it.'
        UNION ALL SELECT 'Partition', 'Only a parent can change the columns of: ', 'Paste each exemption into UseKeyConventions, add the migration again, and query through the parent.'
        UNION ALL SELECT 'Refused', 'The server would refuse to change: ', 'Do that first.'
        UNION ALL SELECT 'Definition', 'The migration would lose what the model does not know: ', 'Put that in the model, or keep the key with [Key]. To lose it, or to restore it yourself, add: migrationBuilder.AcceptDependents({names});'
        UNION ALL SELECT 'Dependent', 'The migration would break: ', 'Mend them with CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});'
        UNION ALL SELECT 'Unreadable', 'This user cannot read, so nothing has checked: ', 'Migrate as a user who can, or to go on unchecked, add: migrationBuilder.AcceptDependents({names});'
    )
    SELECT CONCAT('Nothing was changed. ', GROUP_CONCAT(part SEPARATOR ' ')) FROM (
        SELECT CONCAT(COALESCE(intro, SPACE(0)),
            GROUP_CONCAT(kind, ' ', name, COALESCE(detail, SPACE(0)) ORDER BY name SEPARATOR ', '), '. ',
            REPLACE(remedy, '{names}', GROUP_CONCAT(DISTINCT JSON_QUOTE(name) SEPARATOR ', '))) AS part
        FROM problems p JOIN wording w ON w.problem = p.problem
        WHERE NOT INSTR(remedy, '{names}') OR name NOT IN (SELECT name FROM accepted)
        GROUP BY intro, remedy
    ) AS parts
);
SET group_concat_max_len = @`limit`;

-- A run that follows a killed one goes on. Its check passed before the first rename, and looks for the old names.
SET @`problems` = IF(@`started`, NULL, @`problems`);

-- An error holds only the start of a long text, so the whole is shown first.
SELECT @`problems` AS problems FROM DUAL WHERE @`problems` IS NOT NULL;
SET @`step` = IF(@`problems` IS NULL, 'DO 0', CONCAT('SIGNAL SQLSTATE ''45000'' SET MESSAGE_TEXT = ', QUOTE(IF(LENGTH(@`problems`) > 500, CONCAT(LEFT(@`problems`, 465), '... CheckDatabase() gives the rest.'), @`problems`))));
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

SET @`wait` = @@lock_wait_timeout, lock_wait_timeout = 20;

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

-- The server keeps a trigger that has run prepared, and MariaDB crashes if a table in it has become a view since, or
-- the reverse. Renaming the trigger's table there and back, in one atomic statement, has it read the trigger anew.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH views (name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'Blogs'
        UNION ALL SELECT 'Posts'
        UNION ALL SELECT 'PostTag'
        UNION ALL SELECT 'Tags'
    )
    SELECT COALESCE(CONCAT('RENAME TABLE ', GROUP_CONCAT(name, ' TO `__reloading`, `__reloading` TO ', name)), 'DO 0')
    FROM (
        SELECT DISTINCT CONCAT('`', REPLACE(CONVERT(event_object_table USING utf8mb4), '`', '``'), '`')
            COLLATE utf8mb4_bin AS name
        FROM information_schema.triggers JOIN views ON INSTR(LOWER(action_statement), LOWER(views.name))
        WHERE event_object_schema = DATABASE()
    ) AS tables
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Creates a view that serves old names. It has all of its table's columns, known to the model or not. A grant belongs
-- to a name, and stays with it. So a view with its definer's rights lets in exactly those who had the table.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH names (name, old_name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'blog_id', 'Id'
        UNION ALL SELECT 'created', NULL
        UNION ALL SELECT 'created_by', NULL
        UNION ALL SELECT 'display_name', 'DisplayName'
        UNION ALL SELECT 'updated', NULL
        UNION ALL SELECT 'updated_by', NULL
    )
    SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Blogs` AS SELECT ',
        GROUP_CONCAT(
            CONCAT('`', REPLACE(c.column_name, '`', '``'), '` AS `',
                REPLACE(IF(n.name IS NULL, c.column_name, n.old_name), '`', '``'), '`')
            ORDER BY c.ordinal_position),
        ' FROM `blog`')
    FROM information_schema.columns c LEFT JOIN names n ON LOWER(n.name) = LOWER(c.column_name)
    WHERE c.table_schema = DATABASE() AND c.table_name = 'blog'
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Creates a view that serves old names. It has all of its table's columns, known to the model or not. A grant belongs
-- to a name, and stays with it. So a view with its definer's rights lets in exactly those who had the table.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH names (name, old_name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'post_id', 'Id'
        UNION ALL SELECT 'blog_id', 'BlogId'
        UNION ALL SELECT 'created', NULL
        UNION ALL SELECT 'created_by', NULL
        UNION ALL SELECT 'title', 'Title'
        UNION ALL SELECT 'updated', NULL
        UNION ALL SELECT 'updated_by', NULL
    )
    SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Posts` AS SELECT ',
        GROUP_CONCAT(
            CONCAT('`', REPLACE(c.column_name, '`', '``'), '` AS `',
                REPLACE(IF(n.name IS NULL, c.column_name, n.old_name), '`', '``'), '`')
            ORDER BY c.ordinal_position),
        ' FROM `post`')
    FROM information_schema.columns c LEFT JOIN names n ON LOWER(n.name) = LOWER(c.column_name)
    WHERE c.table_schema = DATABASE() AND c.table_name = 'post'
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Creates a view that serves old names. It has all of its table's columns, known to the model or not. A grant belongs
-- to a name, and stays with it. So a view with its definer's rights lets in exactly those who had the table.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH names (name, old_name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'post_id', 'PostsId'
        UNION ALL SELECT 'tag_id', 'TagsId'
    )
    SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `PostTag` AS SELECT ',
        GROUP_CONCAT(
            CONCAT('`', REPLACE(c.column_name, '`', '``'), '` AS `',
                REPLACE(IF(n.name IS NULL, c.column_name, n.old_name), '`', '``'), '`')
            ORDER BY c.ordinal_position),
        ' FROM `post_tag`')
    FROM information_schema.columns c LEFT JOIN names n ON LOWER(n.name) = LOWER(c.column_name)
    WHERE c.table_schema = DATABASE() AND c.table_name = 'post_tag'
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Creates a view that serves old names. It has all of its table's columns, known to the model or not. A grant belongs
-- to a name, and stays with it. So a view with its definer's rights lets in exactly those who had the table.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH names (name, old_name) AS (
        SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
        UNION ALL SELECT 'tag_id', 'Id'
        UNION ALL SELECT 'created', NULL
        UNION ALL SELECT 'created_by', NULL
        UNION ALL SELECT 'label', 'Label'
        UNION ALL SELECT 'updated', NULL
        UNION ALL SELECT 'updated_by', NULL
    )
    SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `Tags` AS SELECT ',
        GROUP_CONCAT(
            CONCAT('`', REPLACE(c.column_name, '`', '``'), '` AS `',
                REPLACE(IF(n.name IS NULL, c.column_name, n.old_name), '`', '``'), '`')
            ORDER BY c.ordinal_position),
        ' FROM `tag`')
    FROM information_schema.columns c LEFT JOIN names n ON LOWER(n.name) = LOWER(c.column_name)
    WHERE c.table_schema = DATABASE() AND c.table_name = 'tag'
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;

-- Gives these indexes their new names, whatever they are called now.
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (
    SELECT GROUP_CONCAT(
        IF(definition IS NULL,
            CONCAT('ALTER TABLE `', REPLACE(tbl, '`', '``'), '` RENAME INDEX `', REPLACE(name, '`', '``'),
                '` TO `', REPLACE(new_name, '`', '``'), '`'),
            -- A foreign key cannot be renamed. One statement drops it and adds it again, so it is never absent. With
            -- the checks off, that copies no table and reads no row.
            CONCAT('SET STATEMENT foreign_key_checks = 0 FOR ALTER TABLE', ' `', REPLACE(tbl, '`', '``'), '` DROP FOREIGN KEY `', REPLACE(name, '`', '``'),
                '`, ADD CONSTRAINT `', REPLACE(new_name, '`', '``'), '` ', definition))
        SEPARATOR x'00')
    FROM (
        -- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
        -- that kind on the same columns. An index is dropped only under its own name.
        WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
            SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
            UNION ALL SELECT 'post', 'index', 'blog_id', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', ','
        ),
        present AS (
            SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                CONVERT(index_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                IF(MAX(index_type) IN ('BTREE', 'HASH'), IF(MAX(non_unique), 'index', 'unique index'), 'other') AS kind,
                CONVERT(GROUP_CONCAT(column_name ORDER BY seq_in_index) USING utf8mb4) COLLATE utf8mb4_bin AS list,
                NULL AS principal, NULL AS definition
            FROM information_schema.statistics
            WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY'
            GROUP BY 1, 2
        ),
        candidates AS (
            SELECT w.*, p.name, p.definition,
                ROW_NUMBER() OVER (
                    PARTITION BY w.tbl, w.old_name
                    ORDER BY LOWER(p.name) = LOWER(w.new_name) DESC, LOWER(p.name) = LOWER(w.old_name) DESC, p.name
                ) AS choice
            FROM wanted w JOIN present p ON p.id = IF(@@lower_case_table_names, LOWER(w.tbl), w.tbl)
            WHERE IF(w.new_name IS NULL OR w.list IS NULL,
                LOWER(p.name) = LOWER(w.old_name),
                LOWER(p.list) = LOWER(w.list)
                    AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
                    AND (LOWER(p.name) IN (LOWER(w.old_name), LOWER(w.new_name))
                        OR (p.kind = w.kind AND NOT INSTR(LOWER(w.twins), CONCAT(',', LOWER(p.name), ',')))))
        )
        SELECT tbl, old_name, new_name, name, definition FROM (
            SELECT candidates.*,
                ROW_NUMBER() OVER (PARTITION BY tbl, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
            FROM candidates WHERE choice = 1
        ) AS chosen
        WHERE claim = 1
    ) AS objects
    WHERE name <> new_name
);
SET group_concat_max_len = @`limit`;
SET @`next` = 'SELECT COALESCE(SUBSTRING_INDEX(@`steps`, x''00'', 1), ''DO 0''),
    IF(INSTR(@`steps`, x''00''), SUBSTRING(@`steps`, CHAR_LENGTH(SUBSTRING_INDEX(@`steps`, x''00'', 1)) + 2), NULL)
    INTO @`step`, @`steps`';
PREPARE next_step FROM @`next`;
EXECUTE next_step; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
DEALLOCATE PREPARE next_step;

-- Gives these foreign keys their new names, whatever they are called now.
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (
    SELECT GROUP_CONCAT(
        IF(definition IS NULL,
            CONCAT('ALTER TABLE `', REPLACE(tbl, '`', '``'), '` RENAME INDEX `', REPLACE(name, '`', '``'),
                '` TO `', REPLACE(new_name, '`', '``'), '`'),
            -- A foreign key cannot be renamed. One statement drops it and adds it again, so it is never absent. With
            -- the checks off, that copies no table and reads no row.
            CONCAT('SET STATEMENT foreign_key_checks = 0 FOR ALTER TABLE', ' `', REPLACE(tbl, '`', '``'), '` DROP FOREIGN KEY `', REPLACE(name, '`', '``'),
                '`, ADD CONSTRAINT `', REPLACE(new_name, '`', '``'), '` ', definition))
        SEPARATOR x'00')
    FROM (
        -- The index or foreign key that the database has for each of the model's: the one of that name, or else another of
        -- that kind on the same columns. An index is dropped only under its own name.
        WITH wanted (tbl, kind, list, principal, old_name, new_name, twins) AS (
            SELECT CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin, CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin,
                CONVERT(NULL USING utf8mb4) COLLATE utf8mb4_bin FROM DUAL WHERE FALSE
            UNION ALL SELECT 'post', 'foreign key', 'blog_id', 'blog', 'FK_Posts_Blogs_BlogId', 'fk_post_blog_blog_id', ','
            UNION ALL SELECT 'post_tag', 'foreign key', 'post_id', 'post', 'FK_PostTag_Posts_PostsId', 'fk_post_tag_post_post_id', ','
            UNION ALL SELECT 'post_tag', 'foreign key', 'tag_id', 'tag', 'FK_PostTag_Tags_TagsId', 'fk_post_tag_tag_tag_id', ','
        ),
        present AS (
            -- RESTRICT is the default. It is left out, so that the definition reads as it did.
            SELECT k.id, k.name, 'foreign key' AS kind, k.list, k.principal,
                CONCAT_WS(' ', CONCAT('FOREIGN KEY (', k.own, ') REFERENCES `', REPLACE(k.principal, '`', '``'), '` (', k.referenced, ')'),
                    IF(r.delete_rule = 'RESTRICT', NULL, CONCAT('ON DELETE ', r.delete_rule)),
                    IF(r.update_rule = 'RESTRICT', NULL, CONCAT('ON UPDATE ', r.update_rule))) AS definition
            FROM (
                SELECT CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id,
                    CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name,
                    CONVERT(MAX(referenced_table_name) USING utf8mb4) COLLATE utf8mb4_bin AS principal,
                    CONVERT(GROUP_CONCAT(column_name ORDER BY ordinal_position) USING utf8mb4) COLLATE utf8mb4_bin AS list,
                    GROUP_CONCAT('`', REPLACE(column_name, '`', '``'), '`' ORDER BY ordinal_position) AS own,
                    GROUP_CONCAT('`', REPLACE(referenced_column_name, '`', '``'), '`' ORDER BY ordinal_position) AS referenced
                FROM information_schema.key_column_usage
                WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()
                GROUP BY 1, 2
            ) AS k
            JOIN (
                SELECT DISTINCT CONVERT(constraint_name USING utf8mb4) COLLATE utf8mb4_bin AS name, delete_rule, update_rule,
                    CONVERT(IF(@@lower_case_table_names, LOWER(table_name), table_name) USING utf8mb4) COLLATE utf8mb4_bin AS id
                FROM information_schema.referential_constraints WHERE constraint_schema = DATABASE()
            ) AS r ON r.id = k.id AND r.name = k.name
        ),
        candidates AS (
            SELECT w.*, p.name, p.definition,
                ROW_NUMBER() OVER (
                    PARTITION BY w.tbl, w.old_name
                    ORDER BY LOWER(p.name) = LOWER(w.new_name) DESC, LOWER(p.name) = LOWER(w.old_name) DESC, p.name
                ) AS choice
            FROM wanted w JOIN present p ON p.id = IF(@@lower_case_table_names, LOWER(w.tbl), w.tbl)
            WHERE IF(w.new_name IS NULL OR w.list IS NULL,
                LOWER(p.name) = LOWER(w.old_name),
                LOWER(p.list) = LOWER(w.list)
                    AND IF(@@lower_case_table_names, LOWER(p.principal) <=> LOWER(w.principal), p.principal <=> w.principal)
                    AND (LOWER(p.name) IN (LOWER(w.old_name), LOWER(w.new_name))
                        OR (p.kind = w.kind AND NOT INSTR(LOWER(w.twins), CONCAT(',', LOWER(p.name), ',')))))
        )
        SELECT tbl, old_name, new_name, name, definition FROM (
            SELECT candidates.*,
                ROW_NUMBER() OVER (PARTITION BY tbl, name ORDER BY LOWER(name) = LOWER(old_name) DESC) AS claim
            FROM candidates WHERE choice = 1
        ) AS chosen
        WHERE claim = 1
    ) AS objects
    WHERE name <> new_name
);
SET group_concat_max_len = @`limit`;
SET @`next` = 'SELECT COALESCE(SUBSTRING_INDEX(@`steps`, x''00'', 1), ''DO 0''),
    IF(INSTR(@`steps`, x''00''), SUBSTRING(@`steps`, CHAR_LENGTH(SUBSTRING_INDEX(@`steps`, x''00'', 1)) + 2), NULL)
    INTO @`step`, @`steps`';
PREPARE next_step FROM @`next`;
EXECUTE next_step; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
EXECUTE next_step; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
EXECUTE next_step; PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
DEALLOCATE PREPARE next_step;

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
VALUES ('20300101000003_Adopt', '10.0');

COMMIT;

