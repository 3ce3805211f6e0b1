BEGIN TRANSACTION;
-- 4 tables renamed, 9 columns renamed, 12 columns added, 1 key or index renamed, 4 old names served by views, 3
-- tables given audit triggers.
-- Run with: sqlite3 -bail -cmd '.dbconfig defensive off' <database> < <this file>. Without -bail, the shell goes on
-- after an error.

-- 1. Checks. These only read, and stop the script before anything changes.
WITH problems (problem, owner, kind, name, detail) AS (
-- A change has no new name here if the migration frees that name first.
WITH changes (action, tbl, col, new_name) AS (VALUES
    ('rename', 'PostTag', NULL, 'post_tag'), ('rename', 'PostTag', 'TagsId', 'tag_id'),
    ('rename', 'PostTag', 'PostsId', 'post_id'), ('rename', 'Tags', NULL, 'tag'),
    ('rename', 'Tags', 'Label', NULL), ('rename', 'Tags', 'Id', 'tag_id'),
    ('add', 'Tags', 'created', 'created'), ('add', 'Tags', 'created_by', 'created_by'),
    ('add', 'Tags', 'updated', 'updated'), ('add', 'Tags', 'updated_by', 'updated_by'),
    ('rename', 'Posts', NULL, 'post'), ('rename', 'Posts', 'Title', NULL),
    ('rename', 'Posts', 'BlogId', 'blog_id'), ('rename', 'Posts', 'Id', 'post_id'),
    ('add', 'Posts', 'created', 'created'), ('add', 'Posts', 'created_by', 'created_by'),
    ('add', 'Posts', 'updated', 'updated'), ('add', 'Posts', 'updated_by', 'updated_by'),
    ('rename', 'Blogs', NULL, 'blog'), ('rename', 'Blogs', 'DisplayName', 'display_name'),
    ('rename', 'Blogs', 'Id', 'blog_id'), ('add', 'Blogs', 'created', 'created'),
    ('add', 'Blogs', 'created_by', 'created_by'), ('add', 'Blogs', 'updated', 'updated'),
    ('add', 'Blogs', 'updated_by', 'updated_by'))
-- A table or column that changes must be there.
SELECT 'Missing' AS problem, tbl AS owner, iif(columns = 0, 'table', 'column') AS kind,
    iif(columns = 0, tbl, tbl || '.' || col) AS name, NULL AS detail
FROM (SELECT c.*, (SELECT count(*) FROM pragma_table_xinfo(c.tbl)) AS columns FROM changes c) AS c
WHERE columns = 0
    OR (action <> 'add' AND col IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(c.tbl) WHERE name = c.col COLLATE NOCASE))
UNION ALL
-- Tables, views and indexes share one set of names.
SELECT 'NameTaken', c.tbl, m.type, m.name, NULL
FROM changes c JOIN sqlite_master m ON m.name = c.new_name COLLATE NOCASE
WHERE c.col IS NULL AND m.type <> 'trigger'
UNION ALL
SELECT 'NameTaken', c.tbl, 'column', c.tbl || '.' || p.name, NULL
FROM changes c, pragma_table_xinfo(c.tbl) p
WHERE c.col IS NOT NULL AND p.name = c.new_name COLLATE NOCASE
UNION ALL
SELECT 'Definition', tbl, 'table', tbl, ' ' || what FROM (
-- What is dropped must have no more to it than the model knows.
WITH known (tbl, part) AS (VALUES
    ('PostTag', 'index (TagsId)')),
parts (tbl, part, what) AS (
    SELECT tbl,
        iif(i."unique", 'unique ', '') || iif(i.partial, 'partial ', '') || 'index (' || (
            SELECT group_concat(coalesce(name, '?') || iif(upper(coll) = 'BINARY', '', ' collate ' || coll)
                || iif("desc", ' desc', ''), ', ')
            FROM pragma_index_xinfo(i.name) WHERE "key") || ')',
        'has an index that is not in the model (' || i.name || ')'
    FROM (SELECT DISTINCT tbl FROM known), pragma_index_list(tbl) i
    WHERE i.origin <> 'pk' AND (tbl IN ('?') OR lower(i.name) IN ('ix_posttag_tagsid'))
)
SELECT tbl, what FROM parts WHERE (tbl, lower(part)) NOT IN (SELECT tbl, lower(part) FROM known))
UNION ALL SELECT 'Dependent', NULL, kind, name, NULL FROM (
-- An object stops the script if it has a changed table's name as a word, or reads a view that does.
WITH RECURSIVE stop_words (name, kind) AS (VALUES
    ('PostTag', NULL), ('Tags', NULL), ('Posts', NULL), ('Blogs', NULL),
    ('TagsId', 'column'), ('PostsId', 'column'), ('Id', 'column'), ('BlogId', 'column'),
    ('DisplayName', 'column')
UNION ALL
SELECT name, NULL FROM sqlite_master WHERE type = 'index' AND tbl_name COLLATE NOCASE IN ('PostTag', 'Tags', 'Posts', 'Blogs')),
-- A quote in a name may be written twice in a text.
patterns AS MATERIALIZED (
    SELECT '*[^a-z0-9_]' || replace(replace(replace(replace(lower(name), '[', '?'), '"', '*'), '''', '*'), '`', '*') || '[^a-z0-9_]*' AS name
    FROM stop_words WHERE kind IS NULL
),
texts AS MATERIALIZED (
    SELECT kind, name, lower(body) || ' ' AS body FROM (
    -- Views, triggers and virtual tables, other than the audit triggers and the views under old names.
    SELECT iif(m.type = 'table', 'virtual table', m.type) AS kind, m.name, m.sql AS body, m.tbl_name
    FROM sqlite_master m
    WHERE (m.type IN ('view', 'trigger') OR m.sql LIKE 'CREATE VIRTUAL%')
        AND NOT (m.type = 'trigger' AND lower(substr(m.name, length(m.tbl_name) + 1)) IN (
            '_audit_insert', '_audit_update', '_audit_note_time', '_audit_note_user', '_audit_note_insert'))
        AND NOT (m.type = 'view' AND m.name IN ('Blogs', 'Posts', 'PostTag', 'Tags')))
),
dependents (kind, name) AS (
    SELECT t.kind, t.name FROM texts t JOIN patterns p ON t.body GLOB p.name
    UNION
    SELECT t.kind, t.name FROM dependents d JOIN texts t ON t.body GLOB '*[^a-z0-9_]' || replace(lower(d.name), '[', '?') || '[^a-z0-9_]*'
    WHERE d.kind <> 'trigger' AND d.name NOT IN ('?')
)
SELECT * FROM dependents)
),
wording (problem, intro, remedy) AS (VALUES
    ('Missing', 'The database lacks: ', 'Correct the model, or create what is missing.'),
    ('NameTaken', 'A new name is taken by: ', 'Rename that object first, or map it.'),
    ('Definition', 'The migration would lose what the model does not know: ', 'Put that in the model. [Key] keeps the key of a join table. To lose it, or to restore it yourself, add: migrationBuilder.AcceptDependents({names});'),
    ('Dependent', 'The migration would break: ', 'Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});')),
parts (part) AS (
    SELECT intro || group_concat(kind || ' ' || name || coalesce(detail, ''), ', ') || '. '
        || replace(remedy, '{names}', group_concat(json_quote(name), ', '))
    FROM (SELECT DISTINCT problem, kind, name, detail FROM problems) JOIN wording USING (problem)
    WHERE NOT instr(remedy, '{names}') OR name NOT IN ('?')
    GROUP BY intro, remedy
)
-- SQLite can raise no error with a text of its choice here, but its error for a missing table shows the name.
SELECT 1 FROM (SELECT 'Nothing was changed. ' || group_concat(part, ' ') AS message FROM parts)
CROSS JOIN pragma_foreign_key_check(message) WHERE message IS NOT NULL;

-- 2. Changes. The first locks the whole file.

-- With this on, as in macOS's shell, foreign keys would keep the old names.
PRAGMA legacy_alter_table = OFF;

DROP INDEX IF EXISTS "IX_PostTag_TagsId";

ALTER TABLE "Tags" RENAME TO "tag";

ALTER TABLE "PostTag" RENAME TO "post_tag";

ALTER TABLE "Posts" RENAME TO "post";

ALTER TABLE "Blogs" RENAME TO "blog";

-- Gives the planner's statistics the new names of these tables, and of the indexes that are named after them.
-- ANALYZE on the catalog reads no table. The first makes sure that sqlite_stat1 is there, and the second loads it.
ANALYZE sqlite_master;
WITH renamed (old_name, new_name) AS (VALUES
    ('PostTag', 'post_tag'), ('Tags', 'tag'), ('Posts', 'post'), ('Blogs', 'blog'))
UPDATE sqlite_stat1 SET (tbl, idx) = (
    SELECT new_name, CASE
        WHEN idx = tbl THEN new_name
        ELSE replace(idx, 'sqlite_autoindex_' || tbl, 'sqlite_autoindex_' || new_name) END
    FROM renamed WHERE old_name = tbl COLLATE NOCASE)
WHERE tbl COLLATE NOCASE IN (SELECT old_name FROM renamed);
ANALYZE sqlite_master;

ALTER TABLE "tag" RENAME COLUMN "Label" TO "label";

ALTER TABLE "tag" RENAME COLUMN "Id" TO "tag_id";

ALTER TABLE "post_tag" RENAME COLUMN "TagsId" TO "tag_id";

ALTER TABLE "post_tag" RENAME COLUMN "PostsId" TO "post_id";

ALTER TABLE "post" RENAME COLUMN "Title" TO "title";

ALTER TABLE "post" RENAME COLUMN "BlogId" TO "blog_id";

ALTER TABLE "post" RENAME COLUMN "Id" TO "post_id";

ALTER TABLE "blog" RENAME COLUMN "DisplayName" TO "display_name";

ALTER TABLE "blog" RENAME COLUMN "Id" TO "blog_id";

-- Gives these indexes their new names, whatever they are called now. SQLite has no statement for that, and creating
-- an index again from the model would lose its collation or its filter. So the name is changed in the catalog, in the
-- way that SQLite's manual gives for changes that leave the stored data as it is.
CREATE TABLE "__renaming" ("old" TEXT COLLATE NOCASE UNIQUE, "new" TEXT UNIQUE);

INSERT OR IGNORE INTO "__renaming"
SELECT name, new_name FROM (
-- The index that the database has for each of the model's: the one of that name, or else another of that kind on the
-- same columns. An index is dropped only under its own name.
WITH wanted (tbl, kind, columns, principal, old_name, new_name, twins) AS (VALUES
    ('post', 'index', 'blog_id', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', ',')),
candidates AS (
    SELECT w.*, i.name, i.name = w.old_name COLLATE NOCASE AS has_old_name,
        row_number() OVER (
            PARTITION BY w.tbl, w.old_name ORDER BY i.name = w.old_name COLLATE NOCASE DESC, i.name = w.new_name DESC
        ) AS choice
    FROM wanted w, pragma_index_list(w.tbl) i
    WHERE i.origin = 'c' AND (i.name = w.old_name COLLATE NOCASE
        OR w.new_name IS NOT NULL
            AND iif(i.partial, 'partial ', '') || iif(i."unique", 'unique ', '') || 'index' = w.kind
            AND NOT instr(w.twins, ',' || i.name || ',')
            AND w.columns COLLATE NOCASE = (
                SELECT group_concat(coalesce(name, '?'))
                FROM (SELECT name FROM pragma_index_info(i.name) ORDER BY seqno)))
)
SELECT tbl, name, new_name, max(has_old_name) FROM candidates WHERE choice = 1 GROUP BY name);

-- An index keeps its name if something else has the new one.
DELETE FROM "__renaming" WHERE "new" COLLATE NOCASE IN (
    SELECT name FROM sqlite_master WHERE name COLLATE NOCASE NOT IN (SELECT "old" FROM "__renaming"));

-- The text always starts with "CREATE [UNIQUE] INDEX " and the name as it was written, in quotes or not.
PRAGMA writable_schema = ON;
UPDATE sqlite_master SET (name, sql) = (
    SELECT "new",
        substr(sql, 1, start - 1) || '"' || replace("new", '"', '""') || '"' || substr(sql, start + CASE
            WHEN mark = '[' THEN length("old") + 2
            WHEN mark IN ('"', '`', '''') THEN length(replace("old", mark, mark || mark)) + 2
            ELSE length("old") END)
    FROM "__renaming", (SELECT instr(sql, 'INDEX ') + 6 AS start, substr(sql, instr(sql, 'INDEX ') + 6, 1) AS mark)
    WHERE "old" = name)
WHERE type = 'index' AND name IN (SELECT "old" FROM "__renaming");
PRAGMA writable_schema = RESET;
-- Their statistics follow them. ANALYZE on the catalog reads no table, and only makes sure that sqlite_stat1 is there.
ANALYZE sqlite_master;
UPDATE sqlite_stat1 SET idx = (SELECT "new" FROM "__renaming" WHERE "old" = idx)
WHERE idx IN (SELECT "old" FROM "__renaming");

-- Creating this table told other connections that the schema changed. Dropping it has SQLite parse the result.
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

-- The audit triggers note here what the running statement has set in a row.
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

CREATE VIEW "Blogs" AS SELECT "blog_id" AS "Id", "display_name" AS "DisplayName" FROM "blog";

CREATE VIEW "Posts" AS SELECT "blog_id" AS "BlogId", "post_id" AS "Id", "title" AS "Title" FROM "post";

CREATE VIEW "PostTag" AS SELECT "post_id" AS "PostsId", "tag_id" AS "TagsId" FROM "post_tag";

CREATE VIEW "Tags" AS SELECT "label" AS "Label", "tag_id" AS "Id" FROM "tag";

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20300101000003_Adopt', '10.0');

COMMIT;

