BEGIN TRANSACTION;
-- Stops if the database is not as this migration needs it.
SELECT 1 FROM (SELECT 'Nothing was changed. ' || (
-- To accept objects as they are, put their names between the next quotes, with commas.
WITH RECURSIVE accepted (names) AS (SELECT ''),
changes (action, tbl, col, new_name) AS (VALUES
    ('rename', 'Blogs', NULL, 'blog'),
    ('rename', 'Blogs', 'Id', 'blog_id'),
    ('rename', 'Blogs', 'DisplayName', 'display_name'),
    ('add', 'Blogs', 'created', 'created'),
    ('add', 'Blogs', 'created_by', 'created_by'),
    ('add', 'Blogs', 'updated', 'updated'),
    ('add', 'Blogs', 'updated_by', 'updated_by'),
    ('rename', 'Posts', NULL, 'post'),
    ('rename', 'Posts', 'Id', 'post_id'),
    ('rename', 'Posts', 'BlogId', 'blog_id'),
    ('rename', 'Posts', 'Title', 'title'),
    ('add', 'Posts', 'created', 'created'),
    ('add', 'Posts', 'created_by', 'created_by'),
    ('add', 'Posts', 'updated', 'updated'),
    ('add', 'Posts', 'updated_by', 'updated_by'),
    ('rename', 'PostTag', NULL, 'post_tag'),
    ('rename', 'PostTag', 'PostsId', 'post_id'),
    ('rename', 'PostTag', 'TagsId', 'tag_id'),
    ('rename', 'Tags', NULL, 'tag'),
    ('rename', 'Tags', 'Id', 'tag_id'),
    ('rename', 'Tags', 'Label', 'label'),
    ('add', 'Tags', 'created', 'created'),
    ('add', 'Tags', 'created_by', 'created_by'),
    ('add', 'Tags', 'updated', 'updated'),
    ('add', 'Tags', 'updated_by', 'updated_by')),
dropped (tbl, name) AS (VALUES
    (NULL, 'IX_PostTag_TagsId')),
mapped (name, col) AS (SELECT '', '' LIMIT 0),
ending (tbl, old_name, columns, is_unique, names_after) AS (VALUES
    ('Posts', 'IX_Posts_BlogId', 'BlogId', '0', ',pk_post,ix_post_blog_id,'),
    ('PostTag', 'IX_PostTag_TagsId', 'TagsId', '0', ',pk_post_tag,ix_post_tag_tag_id_post_id,')),
freed AS (SELECT * FROM dropped UNION ALL
    SELECT iif(col IS NULL, NULL, tbl), coalesce(col, tbl) FROM changes WHERE action = 'rename'),
renamed AS (SELECT * FROM changes
    WHERE action <> 'add' AND lower(coalesce(col, tbl)) IS NOT lower(new_name)),
objects AS MATERIALIZED (
    SELECT *, replace(replace(replace(words, ' main . ', ' '), ' from ', ' , '), ' join ', ' , ') AS sources
    FROM (SELECT type, name, replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(lower(sql), ') as (', ' listed ') || ' ', char(9), ' '), char(10), ' '), char(13), ' '), '"', ' '), '''', ' '), '`', ' '), '[', ' '), ']', ' '), '(', ' '), ')', ' '), ';', ' '), ',', ' , '), '.', ' . '), '=', ' = '), '*', ' * '), ' ', char(1, 2)), char(2, 1), ''), char(1, 2), ' ') AS words
        FROM sqlite_master WHERE type IN ('view', 'trigger') OR sql LIKE 'CREATE VIRTUAL%')),
readers AS MATERIALIZED (
    SELECT o.*, c.action, c.tbl, lower(c.col) AS col, c.new_name
    FROM objects o JOIN changes c ON o.type <> 'table' AND instr(o.sources, ' , ' || lower(c.tbl) || ' ')),
subqueries (name, rest, is_inner) AS (
    SELECT name, replace(replace(substr(words, instr(words, ' as ') + 4), ' join select ', ' from select '),
        ' as select ', ' from select '), 0 FROM objects WHERE type = 'view'
    UNION ALL SELECT name, substr(rest, instr(rest, ' from select ') + length(' from select')), 1
    FROM subqueries WHERE instr(rest, ' from select ')),
broken (type, name, cause) AS (
SELECT type, name, '' FROM readers r
WHERE type = 'view' AND action = 'rename' AND col <> lower(new_name)
    AND instr(words, ' view ' || lower(name) || ' as ')
    AND EXISTS (SELECT 1 FROM pragma_table_info(r.name) p WHERE lower(p.name) = r.col)
    AND NOT instr(replace(words, ' from ', ' , '), ' as ' || col || ' , ')
    AND NOT instr(words, ' ' || col || ' ' || col || ' ') AND (name, new_name) NOT IN mapped
UNION
SELECT type, name, '' FROM (
    SELECT r.*, s.rest, ' ' || col || ' ' AS word, substr(s.rest, 1, instr(s.rest, ' from ')) || ', ' AS list
    FROM readers r JOIN subqueries s USING (name)
    WHERE s.is_inner AND action = 'rename' AND col <> lower(new_name))
WHERE instr(replace(rest, ' join ', ' from '), ' from ' || lower(tbl) || ' ') AND CASE
    WHEN instr(replace(list, ' as' || word, ' '), word || ', ')
        THEN length(words) - length(replace(words, word, ' ')) > length(word)
    WHEN instr(replace(list, ' count * ', ' '), ' * , ')
        THEN instr(words, ' .' || word) OR instr(substr(words, 1, instr(words, ' from select ')), word) END
UNION
SELECT type, name, '' FROM readers r
WHERE action <> 'add' AND col IS NOT lower(new_name) AND (instr(words, ' using ' || col || ' ')
    OR EXISTS (SELECT 1 FROM pragma_table_info(r.tbl) p
        WHERE instr(words, ' using ' || lower(p.name) || ' , ' || col || ' ')))
UNION
SELECT type, name, '' FROM (
    SELECT o.*, lower(c.tbl) AS tbl, lower(c.col) AS col, substr(replace(o.words, ' as ', ' '),
        instr(replace(o.words, ' as ', ' '), ' ' || lower(c.tbl) || ' ') + length(c.tbl) + 2) AS rest
    FROM objects o JOIN changes c ON c.action = 'drop' AND instr(o.words, ' ' || lower(c.tbl) || ' ')) AS r
WHERE instr(words, ' ' || tbl || ' . ' || col || ' ')
    OR instr(words, ' ' || substr(rest, 1, instr(rest, ' ')) || '. ' || col || ' ')
    OR instr(words, ' select ' || col || ' from ' || tbl || ' ')
    OR (type = 'view' AND instr(replace(words, ' as ' || col || ' ', ' '), ' ' || col || ' ')
        AND NOT EXISTS (SELECT 1 FROM sqlite_master m WHERE m.type IN ('table', 'view')
            AND lower(m.name) NOT IN (r.tbl, lower(r.name)) AND instr(words, ' ' || lower(m.name) || ' ')))
UNION
SELECT 'virtual table', o.name, '' FROM objects o
JOIN renamed c ON instr(o.words, ' content = ' || lower(c.tbl) || ' ')
WHERE o.type = 'table' AND (c.col IS NULL OR instr(o.words, ' ' || lower(c.col) || ' '))
UNION
SELECT o.type, o.name, ' (it counts on the number of columns in ' || c.tbl || ')'
FROM objects o JOIN changes c ON c.action <> 'rename' AND o.type = 'trigger'
WHERE instr(replace(o.words, ' select ', ' values '), ' into ' || lower(c.tbl) || ' values ')
UNION
SELECT type, name, ' (it counts on the number of columns in ' || tbl || ')' FROM (
    SELECT *, replace(replace(words, ' count * ', ' '), ' exists select * ', ' ') AS rest FROM readers)
WHERE action <> 'rename' AND (instr(rest, ' * from ' || lower(tbl) || ' ') OR instr(rest, ' * , '))
    AND (instr(words, ' union ') OR instr(words, ' except ') OR instr(words, ' intersect ')
        OR (type = 'trigger' AND instr(words, ' into ') AND NOT instr(words, ' from select ')))
UNION
SELECT type, name, ' (its NATURAL JOIN would match other columns of ' || tbl || ')' FROM readers
WHERE instr(words, ' natural ') AND col IS NOT NULL
    AND (action = 'add' OR replace(col, '_', '') IS NOT replace(lower(new_name), '_', ''))
UNION
SELECT o.type, o.name, '' FROM objects o
JOIN renamed c ON instr(o.words, ' ' || lower(c.tbl) || ' ') AND instr(replace(replace(o.words,
    ' . ' || lower(c.col) || ' ', ' '), ' as ' || lower(c.col) || ' ', ' '), ' ' || lower(c.col) || ' ')
JOIN renamed d ON d.new_name = c.new_name AND d.tbl <> c.tbl AND lower(d.col) <> lower(c.col)
WHERE instr(o.words, ' ' || lower(d.tbl) || ' ')
    AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(d.tbl) WHERE name = c.col COLLATE NOCASE)
    AND (instr(o.words, ' join ' || lower(c.tbl) || ' ') OR instr(o.words, ' , ' || lower(c.tbl) || ' ')
        OR instr(o.words, ' join ' || lower(d.tbl) || ' ') OR instr(o.words, ' , ' || lower(d.tbl) || ' '))
UNION
SELECT type, name, ' (a name in it would also mean ' || tbl || '.' || new_name || ')' FROM (
    SELECT *, ' ' || lower(new_name) || ' ' AS word, substr(words, instr(words, ' select ')) AS rest
    FROM readers WHERE action = 'add' OR col <> lower(new_name)) AS r
WHERE NOT instr(words, ' as' || word)
    AND instr(replace(substr(rest, 1, instr(rest || ' into ', ' into ')), ' .' || word, ' '), word)
    AND EXISTS (SELECT 1 FROM sqlite_master m, pragma_table_info(m.name) p
        WHERE m.type = 'table' AND m.rootpage > 0 AND p.name = r.new_name COLLATE NOCASE
            AND instr(r.sources, ' , ' || lower(m.name) || ' '))
UNION
SELECT o.type, o.name, ' (it has a hint for the index ' || i.name || ')'
FROM objects o CROSS JOIN ending e CROSS JOIN pragma_index_list(e.tbl) i
WHERE instr(o.words, ' indexed by ') AND instr(o.words, ' indexed by ' || lower(i.name) || ' ')
    AND NOT instr(lower(e.names_after), ',' || lower(i.name) || ',')
    AND (i.name = e.old_name COLLATE NOCASE
        OR ((SELECT group_concat(coalesce(name, '?')) FROM (SELECT name FROM pragma_index_info(i.name) ORDER BY seqno)) = e.columns COLLATE NOCASE AND i."unique" || '' = e.is_unique
            AND NOT EXISTS (SELECT 1 FROM sqlite_master WHERE name = e.old_name COLLATE NOCASE)))
UNION
SELECT o.type, o.name, '' FROM objects o JOIN broken b ON b.type = 'view' AND o.type = 'view'
WHERE instr(replace(o.words, ' join ', ' from '), ' from ' || lower(b.name) || ' '))
SELECT group_concat(part, ' ') FROM (
SELECT 'The database lacks: ' || group_concat(kind || ' ' || name || detail, ', ') || '. Correct the model, or create what is missing.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT tbl AS owner, iif(n = 0, 'table', 'column') AS kind,
    iif(n = 0, tbl, tbl || '.' || col) AS name, '' AS detail
FROM (SELECT c.*, (SELECT count(*) FROM pragma_table_xinfo(c.tbl)) AS n FROM changes c) AS c
WHERE n = 0 OR (action <> 'add' AND col IS NOT NULL
    AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(c.tbl) WHERE name = c.col COLLATE NOCASE))
) AS found) AS problems
UNION ALL
SELECT 'A new name is taken by: ' || group_concat(kind || ' ' || name || detail, ', ') || '. Rename that object first, or map it.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.tbl AS owner, m.type AS kind, m.name, '' AS detail
FROM changes c JOIN sqlite_master m ON m.name = c.new_name COLLATE NOCASE
WHERE c.col IS NULL AND m.type <> 'trigger'
    AND lower(m.name) NOT IN (SELECT lower(name) FROM freed WHERE tbl IS NULL)
UNION ALL
SELECT c.tbl, 'column', c.tbl || '.' || p.name, '' FROM changes c, pragma_table_xinfo(c.tbl) p
WHERE c.col IS NOT NULL AND p.name = c.new_name COLLATE NOCASE
    AND lower(p.name) NOT IN (SELECT lower(name) FROM freed WHERE freed.tbl = c.tbl)
) AS found) AS problems
UNION ALL
SELECT 'The migration would lose what the model does not know: ' || group_concat(kind || ' ' || name || detail, ', ') || '. Put that in the model, or keep the key with [Key]. To lose it, or to restore it yourself at the end, accept the name at the top of this check.' AS part
FROM (SELECT DISTINCT * FROM (
WITH copied (tbl, checks, collations) AS (SELECT '', '', '' LIMIT 0),
known (tbl, kind, name, definition) AS (VALUES
    ('PostTag', 'index', 'IX_PostTag_TagsId', '00tagsid binary0')),
texts AS (
    SELECT c.*, upper(
        replace(replace(replace(replace(m.sql, ' ', ''), char(10), ''), char(13), ''), char(9), '')) AS sql
    FROM copied c JOIN sqlite_master m ON m.type = 'table' AND m.name = c.tbl COLLATE NOCASE)
SELECT tbl AS owner, 'table' AS kind, tbl AS name, ' ' || what AS detail FROM (
SELECT tbl, 'has a trigger (' || m.name || ')' AS what
FROM copied JOIN sqlite_master m ON m.tbl_name = tbl COLLATE NOCASE
WHERE m.type = 'trigger' AND (tbl, 'trigger', lower(m.name)) NOT IN (SELECT tbl, kind, lower(name) FROM known)
UNION ALL
SELECT t.tbl, 'has an index that is not in the model (' || i.name || ')'
FROM (SELECT DISTINCT tbl FROM known) AS t, pragma_index_list(t.tbl) i
WHERE i.origin <> 'pk'
    AND (t.tbl IN (SELECT tbl FROM copied) OR (t.tbl, lower(i.name)) IN (SELECT tbl, lower(name) FROM known))
    AND (t.tbl, i."unique" || i.partial || lower((
        SELECT group_concat(coalesce(name, '?') || ' ' || coll || "desc")
        FROM pragma_index_xinfo(i.name) WHERE "key"
    ))) NOT IN (SELECT tbl, definition FROM known WHERE kind = 'index')
UNION ALL
SELECT c.tbl,
    iif(k.name IS NULL, 'has a column that is not in the model (', 'has a default or NOT NULL (')
        || p.name || ')'
FROM copied c, pragma_table_xinfo(c.tbl) p
LEFT JOIN known k ON (k.tbl, k.kind, lower(k.name)) = (c.tbl, 'column', lower(p.name))
WHERE k.name IS NULL
    OR (p.dflt_value IS NOT NULL AND NOT instr(k.definition, 'default'))
    OR (p."notnull" AND NOT instr(k.definition, 'required'))
UNION ALL
SELECT c.tbl,
    'has a foreign key ON UPDATE ' || f.on_update || ' ON DELETE ' || f.on_delete || ' (' || f."from" || ')'
FROM copied c, pragma_foreign_key_list(c.tbl) f
WHERE f.on_update <> 'NO ACTION'
    OR (c.tbl, lower(f."from"), lower(f."table" || ' ' || replace(f.on_delete, ' ', '')))
        NOT IN (SELECT tbl, lower(name), definition FROM known WHERE kind = 'foreign key')
UNION ALL
SELECT c.tbl, 'is referenced by a table that is not in the model (' || m.name || ')'
FROM copied c, sqlite_master m, pragma_foreign_key_list(m.name) f
WHERE m.type = 'table' AND f."table" = c.tbl COLLATE NOCASE
UNION ALL
SELECT tbl, 'has a CHECK' FROM texts
WHERE (length(sql) - length(replace(sql, 'CHECK(', ''))) / length('CHECK(') > CAST(checks AS int)
UNION ALL
SELECT tbl, 'has a COLLATE' FROM texts
WHERE (length(sql) - length(replace(sql, 'COLLATE', ''))) / length('COLLATE') > CAST(collations AS int)
UNION ALL
SELECT tbl, 'has a DEFERRABLE foreign key' FROM texts WHERE instr(sql, 'DEFERRABLEINITIALLYDEFERRED')
UNION ALL
SELECT tbl, 'has an ON CONFLICT clause' FROM texts WHERE instr(sql, 'ONCONFLICT')
UNION ALL
SELECT tbl, 'is STRICT or WITHOUT ROWID' FROM texts WHERE sql LIKE '%STRICT' OR sql LIKE '%WITHOUTROWID')
) AS found) AS problems, accepted WHERE NOT instr(',' || REPLACE(names, ', ', ',') || ',', ',' || name || ',')
UNION ALL
SELECT 'The migration would break: ' || group_concat(kind || ' ' || name || detail, ', ') || '. Drop each before this check and create it at the end, or accept its name at the top of the check.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT NULL AS owner, type AS kind, name, max(cause) AS detail FROM broken GROUP BY type, name
) AS found) AS problems, accepted WHERE NOT instr(',' || REPLACE(names, ', ', ',') || ',', ',' || name || ',')
) AS parts
) AS message) CROSS JOIN pragma_foreign_key_check(message) WHERE message IS NOT NULL;

DROP INDEX IF EXISTS "IX_PostTag_TagsId";

ALTER TABLE "Tags" RENAME TO "tag";

ALTER TABLE "PostTag" RENAME TO "post_tag";

ALTER TABLE "Posts" RENAME TO "post";

ALTER TABLE "Blogs" RENAME TO "blog";

ALTER TABLE "tag" RENAME COLUMN "Label" TO "label";

ALTER TABLE "tag" RENAME COLUMN "Id" TO "tag_id";

ALTER TABLE "post_tag" RENAME COLUMN "TagsId" TO "tag_id";

ALTER TABLE "post_tag" RENAME COLUMN "PostsId" TO "post_id";

ALTER TABLE "post" RENAME COLUMN "Title" TO "title";

ALTER TABLE "post" RENAME COLUMN "BlogId" TO "blog_id";

ALTER TABLE "post" RENAME COLUMN "Id" TO "post_id";

ALTER TABLE "blog" RENAME COLUMN "DisplayName" TO "display_name";

ALTER TABLE "blog" RENAME COLUMN "Id" TO "blog_id";

-- Gives these indexes their new names, whatever they are called now, and keeps their definitions.
CREATE TABLE "__renaming" ("old" TEXT COLLATE NOCASE UNIQUE, "new" TEXT UNIQUE);
WITH wanted (tbl, columns, kind, old_name, new_name, twins) AS (VALUES
    ('post', 'blog_id', '', 'IX_Posts_BlogId', 'ix_post_blog_id', ''))
INSERT OR IGNORE INTO "__renaming"
SELECT i.name, w.new_name FROM wanted w, pragma_index_list(w.tbl) i
WHERE i.origin = 'c' AND (i.name = w.old_name COLLATE NOCASE OR (
    (SELECT group_concat(coalesce(name, '?')) FROM (SELECT name FROM pragma_index_info(i.name) ORDER BY seqno)) = w.columns COLLATE NOCASE
    AND iif(i."unique", 'unique', '') || iif(i.partial, 'partial', '') = w.kind
    AND NOT instr(w.twins, ',' || i.name || ',')))
ORDER BY i.name = w.old_name COLLATE NOCASE DESC, i.name = w.new_name DESC;
DELETE FROM "__renaming" WHERE "new" COLLATE NOCASE IN (
    SELECT name FROM sqlite_master WHERE name COLLATE NOCASE NOT IN (SELECT "old" FROM "__renaming"));
PRAGMA writable_schema = ON;
UPDATE sqlite_master SET (name, sql) = (
    SELECT "new", substr(sql, 1, start - 1) || '"' || replace("new", '"', '""') || '"'
        || substr(sql, start + CASE
            WHEN mark = '[' THEN length("old") + 2
            WHEN mark IN ('"', '`', '''') THEN length(replace("old", mark, mark || mark)) + 2
            ELSE length("old") END)
    FROM "__renaming",
        (SELECT instr(sql, 'INDEX ') + 6 AS start, substr(sql, instr(sql, 'INDEX ') + 6, 1) AS mark)
    WHERE "old" = name)
WHERE type = 'index' AND name IN (SELECT "old" FROM "__renaming");
PRAGMA writable_schema = RESET;
DROP TABLE "__renaming";

ALTER TABLE "tag" ADD "created" TEXT NULL;

ALTER TABLE "tag" ADD "created_by" TEXT NULL;

ALTER TABLE "tag" ADD "updated" TEXT NULL;

ALTER TABLE "tag" ADD "updated_by" TEXT NULL;

ALTER TABLE "post" ADD "created" TEXT NULL;

ALTER TABLE "post" ADD "created_by" TEXT NULL;

ALTER TABLE "post" ADD "updated" TEXT NULL;

ALTER TABLE "post" ADD "updated_by" TEXT NULL;

ALTER TABLE "blog" ADD "created" TEXT NULL;

ALTER TABLE "blog" ADD "created_by" TEXT NULL;

ALTER TABLE "blog" ADD "updated" TEXT NULL;

ALTER TABLE "blog" ADD "updated_by" TEXT NULL;

CREATE INDEX "ix_post_tag_tag_id_post_id" ON "post_tag" ("tag_id", "post_id");

CREATE TABLE IF NOT EXISTS "__AuditTriggerNotesByRow" ("id" INTEGER PRIMARY KEY AUTOINCREMENT, "note" TEXT);
CREATE INDEX IF NOT EXISTS "__AuditTriggerNotesByRow_note" ON "__AuditTriggerNotesByRow" ("note");

CREATE TRIGGER IF NOT EXISTS "blog_audit_insert" AFTER INSERT ON "blog" WHEN NEW."created" IS NULL OR NEW."updated" IS NULL BEGIN
    UPDATE "blog" SET "created" = COALESCE("created", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated" = COALESCE("updated", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated_by" = "updated_by" WHERE "blog_id" = NEW."blog_id";
END;
CREATE TRIGGER IF NOT EXISTS "blog_audit_note_time" BEFORE UPDATE OF "updated" ON "blog" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('blog.updated' || ' ' || quote(NEW."blog_id"));
END;
CREATE TRIGGER IF NOT EXISTS "blog_audit_note_user" BEFORE UPDATE OF "updated_by" ON "blog" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('blog.updated_by' || ' ' || quote(NEW."blog_id"));
END;
CREATE TRIGGER IF NOT EXISTS "blog_audit_note_insert" BEFORE INSERT ON "blog" WHEN NEW."updated" IS NOT NULL OR NEW."updated_by" IS NOT NULL BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('blog insert' || ' ' || quote(NEW."updated") || ' ' || quote(NEW."updated_by"));
END;
CREATE TRIGGER IF NOT EXISTS "blog_audit_update" AFTER UPDATE ON "blog" BEGIN
    UPDATE "blog" SET
        "updated" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'blog.updated' || ' ' || quote(NEW."blog_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated" ELSE rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.') END,
        "updated_by" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'blog.updated_by' || ' ' || quote(NEW."blog_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated_by" ELSE NULL END
    WHERE "blog_id" = NEW."blog_id"
        AND NOT (EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'blog.updated' || ' ' || quote(NEW."blog_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) AND EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'blog.updated_by' || ' ' || quote(NEW."blog_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')))
        AND NOT EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'blog insert' || ' ' || quote(OLD."updated") || ' ' || quote(OLD."updated_by") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow'));
END;

CREATE TRIGGER IF NOT EXISTS "post_audit_insert" AFTER INSERT ON "post" WHEN NEW."created" IS NULL OR NEW."updated" IS NULL BEGIN
    UPDATE "post" SET "created" = COALESCE("created", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated" = COALESCE("updated", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated_by" = "updated_by" WHERE "post_id" = NEW."post_id";
END;
CREATE TRIGGER IF NOT EXISTS "post_audit_note_time" BEFORE UPDATE OF "updated" ON "post" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('post.updated' || ' ' || quote(NEW."post_id"));
END;
CREATE TRIGGER IF NOT EXISTS "post_audit_note_user" BEFORE UPDATE OF "updated_by" ON "post" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('post.updated_by' || ' ' || quote(NEW."post_id"));
END;
CREATE TRIGGER IF NOT EXISTS "post_audit_note_insert" BEFORE INSERT ON "post" WHEN NEW."updated" IS NOT NULL OR NEW."updated_by" IS NOT NULL BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('post insert' || ' ' || quote(NEW."updated") || ' ' || quote(NEW."updated_by"));
END;
CREATE TRIGGER IF NOT EXISTS "post_audit_update" AFTER UPDATE ON "post" BEGIN
    UPDATE "post" SET
        "updated" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'post.updated' || ' ' || quote(NEW."post_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated" ELSE rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.') END,
        "updated_by" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'post.updated_by' || ' ' || quote(NEW."post_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated_by" ELSE NULL END
    WHERE "post_id" = NEW."post_id"
        AND NOT (EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'post.updated' || ' ' || quote(NEW."post_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) AND EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'post.updated_by' || ' ' || quote(NEW."post_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')))
        AND NOT EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'post insert' || ' ' || quote(OLD."updated") || ' ' || quote(OLD."updated_by") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow'));
END;

CREATE TRIGGER IF NOT EXISTS "tag_audit_insert" AFTER INSERT ON "tag" WHEN NEW."created" IS NULL OR NEW."updated" IS NULL BEGIN
    UPDATE "tag" SET "created" = COALESCE("created", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated" = COALESCE("updated", rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.')), "updated_by" = "updated_by" WHERE "tag_id" = NEW."tag_id";
END;
CREATE TRIGGER IF NOT EXISTS "tag_audit_note_time" BEFORE UPDATE OF "updated" ON "tag" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('tag.updated' || ' ' || quote(NEW."tag_id"));
END;
CREATE TRIGGER IF NOT EXISTS "tag_audit_note_user" BEFORE UPDATE OF "updated_by" ON "tag" BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('tag.updated_by' || ' ' || quote(NEW."tag_id"));
END;
CREATE TRIGGER IF NOT EXISTS "tag_audit_note_insert" BEFORE INSERT ON "tag" WHEN NEW."updated" IS NOT NULL OR NEW."updated_by" IS NOT NULL BEGIN
    DELETE FROM "__AuditTriggerNotesByRow" WHERE "id" <= (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow');
    INSERT INTO "__AuditTriggerNotesByRow" ("note") VALUES ('tag insert' || ' ' || quote(NEW."updated") || ' ' || quote(NEW."updated_by"));
END;
CREATE TRIGGER IF NOT EXISTS "tag_audit_update" AFTER UPDATE ON "tag" BEGIN
    UPDATE "tag" SET
        "updated" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'tag.updated' || ' ' || quote(NEW."tag_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated" ELSE rtrim(rtrim(strftime('%Y-%m-%d %H:%M:%f', 'now'), '0'), '.') END,
        "updated_by" = CASE WHEN EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'tag.updated_by' || ' ' || quote(NEW."tag_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) THEN "updated_by" ELSE NULL END
    WHERE "tag_id" = NEW."tag_id"
        AND NOT (EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'tag.updated' || ' ' || quote(NEW."tag_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')) AND EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'tag.updated_by' || ' ' || quote(NEW."tag_id") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow')))
        AND NOT EXISTS (SELECT 1 FROM "__AuditTriggerNotesByRow" WHERE "note" = 'tag insert' || ' ' || quote(OLD."updated") || ' ' || quote(OLD."updated_by") AND "id" > (SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = '__AuditTriggerNotesByRow'));
END;

-- Serves old names.
CREATE VIEW "Blogs" AS SELECT "blog_id" AS "Id", "display_name" AS "DisplayName" FROM "blog";

-- Serves old names.
CREATE VIEW "Posts" AS SELECT "blog_id" AS "BlogId", "post_id" AS "Id", "title" AS "Title" FROM "post";

-- Serves old names.
CREATE VIEW "PostTag" AS SELECT "post_id" AS "PostsId", "tag_id" AS "TagsId" FROM "post_tag";

-- Serves old names.
CREATE VIEW "Tags" AS SELECT "label" AS "Label", "tag_id" AS "Id" FROM "tag";

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20300101000003_Adopt', '10.0.15');

COMMIT;

