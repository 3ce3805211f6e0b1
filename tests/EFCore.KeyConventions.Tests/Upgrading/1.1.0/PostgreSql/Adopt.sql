START TRANSACTION;
-- Stops if the database is not as this migration needs it.
DO $body$
DECLARE problems text;
BEGIN
BEGIN
SET LOCAL jit = off;
SET LOCAL lock_timeout = 20000;
problems := (
-- To accept objects as they are, put their names between the next quotes, with commas.
WITH accepted (names) AS (SELECT ''),
planned (action, relation, name, attname, new_name) AS (VALUES
    ('rename', '"Blogs"', 'Blogs', NULL, 'blog'),
    ('rename', '"Blogs"', 'Blogs', 'Id', 'blog_id'),
    ('rename', '"Blogs"', 'Blogs', 'DisplayName', 'display_name'),
    ('add', '"Blogs"', 'Blogs', 'created', 'created'),
    ('add', '"Blogs"', 'Blogs', 'created_by', 'created_by'),
    ('add', '"Blogs"', 'Blogs', 'updated', 'updated'),
    ('add', '"Blogs"', 'Blogs', 'updated_by', 'updated_by'),
    ('rename', '"Posts"', 'Posts', NULL, 'post'),
    ('rename', '"Posts"', 'Posts', 'Id', 'post_id'),
    ('rename', '"Posts"', 'Posts', 'BlogId', 'blog_id'),
    ('rename', '"Posts"', 'Posts', 'Title', 'title'),
    ('add', '"Posts"', 'Posts', 'created', 'created'),
    ('add', '"Posts"', 'Posts', 'created_by', 'created_by'),
    ('add', '"Posts"', 'Posts', 'updated', 'updated'),
    ('add', '"Posts"', 'Posts', 'updated_by', 'updated_by'),
    ('rename', '"PostTag"', 'PostTag', NULL, 'post_tag'),
    ('rename', '"PostTag"', 'PostTag', 'PostsId', 'post_id'),
    ('rename', '"PostTag"', 'PostTag', 'TagsId', 'tag_id'),
    ('rename', '"Tags"', 'Tags', NULL, 'tag'),
    ('rename', '"Tags"', 'Tags', 'Id', 'tag_id'),
    ('rename', '"Tags"', 'Tags', 'Label', 'label'),
    ('add', '"Tags"', 'Tags', 'created', 'created'),
    ('add', '"Tags"', 'Tags', 'created_by', 'created_by'),
    ('add', '"Tags"', 'Tags', 'updated', 'updated'),
    ('add', '"Tags"', 'Tags', 'updated_by', 'updated_by'),
    ('object', '"Blogs"', 'Blogs', 'PK_Blogs', 'pk_blog'),
    ('object', '"Posts"', 'Posts', 'PK_Posts', 'pk_post'),
    ('object', '"PostTag"', 'PostTag', 'PK_PostTag', 'pk_post_tag'),
    ('object', '"Tags"', 'Tags', 'PK_Tags', 'pk_tag'),
    ('object', '"Posts"', 'Posts', 'IX_Posts_BlogId', 'ix_post_blog_id')),
ending (relation, old_name, columns, kind, names_after) AS (VALUES
    ('"Blogs"', 'PK_Blogs', 'Id', 'primary key', ',pk_blog,'),
    ('"Posts"', 'PK_Posts', 'Id', 'primary key', ',pk_post,ix_post_blog_id,'),
    ('"Posts"', 'IX_Posts_BlogId', 'BlogId', 'index', ',pk_post,ix_post_blog_id,'),
    ('"Posts"', 'FK_Posts_Blogs_BlogId', 'BlogId', 'foreign key', ',fk_post_blog_blog_id,'),
    ('"PostTag"', 'PK_PostTag', 'PostsId,TagsId', 'primary key', ',pk_post_tag,ix_post_tag_tag_id_post_id,'),
    ('"PostTag"', 'IX_PostTag_TagsId', 'TagsId', 'index', ',pk_post_tag,ix_post_tag_tag_id_post_id,'),
    ('"PostTag"', 'FK_PostTag_Posts_PostsId', 'PostsId', 'foreign key', ',fk_post_tag_post_post_id,fk_post_tag_tag_tag_id,'),
    ('"PostTag"', 'FK_PostTag_Tags_TagsId', 'TagsId', 'foreign key', ',fk_post_tag_post_post_id,fk_post_tag_tag_tag_id,'),
    ('"Tags"', 'PK_Tags', 'Id', 'primary key', ',pk_tag,')),
served (relation) AS (VALUES
    ('"Blogs"'),
    ('"Posts"'),
    ('"PostTag"'),
    ('"Tags"')),
retired (relation) AS (SELECT '' LIMIT 0),
entities (relation, entity) AS (VALUES
    ('"Blogs"', 'Blog'),
    ('"Posts"', 'Post'),
    ('"PostTag"', 'PostTag'),
    ('"Tags"', 'Tag')),
freed (relation, name) AS (
    SELECT NULL, CASE action WHEN 'object' THEN attname ELSE name END FROM planned
    WHERE action = 'object' OR attname IS NULL
    UNION ALL SELECT relation, attname FROM planned WHERE action = 'rename' AND attname IS NOT NULL
    UNION ALL (VALUES
    (NULL, 'IX_PostTag_TagsId'))),
changes AS (
    SELECT p.*, to_regclass(p.relation)::oid AS oid, a.attnum, a.attinhcount FROM planned p
    LEFT JOIN pg_attribute a ON a.attrelid = to_regclass(p.relation) AND a.attname = p.attname
        AND p.action IN ('rename', 'drop') AND NOT a.attisdropped),
routines AS (
    SELECT p.oid, p.proname, p.pronamespace, p.proconfig, p.proargnames,
        CASE WHEN l.lanname = 'sql' AND p.prorettype <> 'void'::regtype THEN 'query ' ELSE '' END
            || p.prosrc AS prosrc,
        p.prosrc ~* '\mexecute\M' AS is_dynamic, p.proargtypes::oid[] || p.prorettype AS types
    FROM pg_proc p JOIN pg_language l ON l.oid = p.prolang JOIN pg_namespace n ON n.oid = p.pronamespace
    WHERE l.lanname NOT IN ('c', 'internal') AND n.nspname NOT IN ('pg_catalog', 'information_schema')
        AND p.prosrc NOT LIKE '%key_conventions.set_%' AND NOT EXISTS (SELECT FROM pg_depend
            WHERE (classid, objid, deptype) = ('pg_proc'::regclass, p.oid, 'e'))),
fired (routine, relation) AS (
    SELECT tgfoid, tgrelid FROM pg_trigger UNION ALL
    SELECT tgfoid, inhparent FROM pg_trigger JOIN pg_inherits ON inhrelid = tgrelid),
tokens AS (
    SELECT r.oid AS routine, n, count(*) FILTER (WHERE lower(m[1]) IN (';', 'loop'))
            OVER (PARTITION BY r.oid ORDER BY n) AS statement,
        CASE WHEN m[1] LIKE '"%' THEN replace(substr(m[1], 2, length(m[1]) - 2), '""', '"')
            WHEN m[1] ~* '\s' THEN 'insert into' ELSE lower(m[1]) END AS word
    FROM routines r, regexp_matches(regexp_replace(r.prosrc,
        CASE WHEN r.is_dynamic OR r.prosrc ~* 'regclass|(next|curr|set)val|serial_sequence'
            THEN '("[^"]*"|''[^'']*'')' ELSE '("[^"]*")|''[^'']*''' END
                || '|--[^\n]*|/\*(?:[^*]|\*+[^*/])*\*+/', '\1', 'g'),
        '(?:insert|merge)\s+into\M|"(?:[^"]|"")+"|[\w$]+|[.,;%*]|:?=', 'gi') WITH ORDINALITY AS t (m, n)),
words AS (
    SELECT routine, statement, word,
        CASE WHEN lag(word) OVER w = '.' THEN lag(word, 2) OVER w END AS qualifier,
        CASE WHEN lag(word) OVER w = '.' THEN lag(word, 3) OVER w ELSE lag(word) OVER w END AS before,
        lead(word) OVER w AS after, lead(word, 3) OVER w AS third,
        CASE WHEN lead(word) OVER w = 'as' THEN lead(word, 2) OVER w ELSE lead(word) OVER w END AS alias,
        max(n) FILTER (WHERE word = 'from') OVER w > coalesce(max(n) FILTER (WHERE word IN
            (';', 'select', 'where', 'set', 'into', 'by', 'returning', 'loop', 'then')) OVER w, 0) AS in_from,
        max(n) FILTER (WHERE word = 'declare') OVER w > coalesce(max(n) FILTER (WHERE word IN
            ('begin')) OVER w, 0) AS in_declarations,
        max(n) FILTER (WHERE word = 'constraints') OVER w > coalesce(max(n) FILTER (WHERE word IN
            (';', 'deferred', 'immediate')) OVER w, 0) AS in_constraint_list,
        lag(word, 2) OVER w IN ('declare', ';') AS is_second,
        max(n) FILTER (WHERE word = 'insert into') OVER w > coalesce(max(n) FILTER (WHERE word IN
            (';', 'select', 'values', 'with', 'using')) OVER w, 0) AS in_insert_list,
        max(n) FILTER (WHERE word = 'insert into') OVER w > coalesce(max(n) FILTER (WHERE word IN
            (';', 'from', 'where', 'exists', 'returning')) OVER w, 0) AS is_inserted,
        max(n) FILTER (WHERE word = 'query') OVER w > coalesce(max(n) FILTER (WHERE word IN
            (';', 'from', 'where', 'exists', 'with', 'insert into')) OVER w, 0) AS is_returned,
        bool_or(word IN ('union', 'except', 'intersect')) OVER (PARTITION BY routine, statement)
            AND lag(word, 2) OVER w IS DISTINCT FROM 'exists' AS is_in_union
    FROM tokens WINDOW w AS (PARTITION BY routine ORDER BY n)),
relations AS (
    SELECT w.routine, w.statement, t.oid, w.word, w.before, w.alias
    FROM words w JOIN routines r ON r.oid = w.routine
    JOIN pg_class t ON t.relname = w.word JOIN pg_namespace n ON n.oid = t.relnamespace
    WHERE (w.before IN ('from', 'join', 'insert into', 'update', 'table', 'only', 'using', 'truncate',
                'references', 'copy', 'lock', 'analyze', 'nextval', 'currval', 'setval', 'to_regclass',
                'pg_get_serial_sequence')
            OR (w.before = ',' AND w.in_from) OR (w.in_declarations AND w.is_second)
            OR w.after IN ('%', 'regclass') OR (w.after = '.' AND w.third = '%'))
        AND (w.before = 'truncate' OR NOT EXISTS (SELECT FROM served WHERE to_regclass(relation) = t.oid))
        AND CASE WHEN w.qualifier IS NOT NULL THEN n.nspname = w.qualifier
            WHEN r.proconfig::text LIKE '%search_path%' THEN strpos(r.proconfig::text, n.nspname) > 0
            ELSE pg_table_is_visible(t.oid) OR t.relnamespace = r.pronamespace END)
SELECT string_agg(part, ' ' ORDER BY part) FROM (
SELECT 'The database lacks: ' || string_agg(kind || ' ' || name || detail, ', ' ORDER BY kind || ' ' || name || detail) || '. Correct the model, or create what is missing.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.name AS owner, CASE WHEN c.oid IS NULL THEN 'table' ELSE 'column' END AS kind,
    CASE WHEN c.oid IS NULL THEN c.name ELSE c.name || '.' || c.attname END AS name, '' AS detail
FROM changes c WHERE c.action <> 'object'
    AND (c.oid IS NULL OR (c.action <> 'add' AND c.attname IS NOT NULL AND c.attnum IS NULL))
) AS found) AS problems
UNION ALL
SELECT 'A new name is taken by: ' || string_agg(kind || ' ' || name || detail, ', ' ORDER BY kind || ' ' || name || detail) || '. Rename that object first, or map it.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.name AS owner, 'table, index or type' AS kind, c.new_name AS name, '' AS detail
FROM changes c JOIN pg_class t ON t.oid = c.oid
WHERE (c.action = 'object' OR c.attname IS NULL) AND (
    EXISTS (SELECT FROM pg_class o LEFT JOIN pg_index i ON i.indexrelid = o.oid
        WHERE (o.relname, o.relnamespace) = (c.new_name::name, t.relnamespace)
            AND i.indrelid IS DISTINCT FROM t.oid)
    OR (c.action = 'rename' AND EXISTS (SELECT FROM pg_type
        WHERE (typname, typnamespace) = (c.new_name::name, t.relnamespace) AND typrelid = 0 AND typelem = 0)))
    AND NOT EXISTS (SELECT FROM freed WHERE relation IS NULL AND freed.name = c.new_name)
UNION ALL
SELECT c.name, 'column', c.name || '.' || c.new_name, '' FROM changes c
JOIN pg_attribute a ON a.attrelid = c.oid AND a.attname = c.new_name AND NOT a.attisdropped
WHERE c.action <> 'object' AND c.attname IS NOT NULL
    AND NOT EXISTS (SELECT FROM freed WHERE (freed.relation, freed.name) = (c.relation, c.new_name))
) AS found) AS problems
UNION ALL
SELECT 'Only a parent can change the columns of: ' || string_agg(kind || ' ' || name || detail, ', ' ORDER BY kind || ' ' || name || detail) || '. Paste each exemption into UseKeyConventions, add the migration again, and query through the parent.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT c.name AS owner, 'partition' AS kind, c.name,
    ' (style.Exempt(Convention.All, type => type.Name == "' || e.entity || '"))' AS detail
FROM changes c JOIN entities e USING (relation)
JOIN pg_inherits i ON i.inhrelid = c.oid JOIN pg_class t ON t.oid = c.oid
WHERE c.attinhcount > 0 OR (c.action = 'add'
    AND (t.relispartition OR i.inhparent IN (SELECT oid FROM changes WHERE action = 'add')))
) AS found) AS problems
UNION ALL
SELECT 'The migration would break: ' || string_agg(kind || ' ' || name || detail, ', ' ORDER BY kind || ' ' || name || detail) || '. Drop each before this check and create it at the end, or accept its name at the top of the check.' AS part
FROM (SELECT DISTINCT * FROM (
SELECT NULL AS owner, 'routine' AS kind, r.proname::text AS name, max(cause) AS detail FROM (
SELECT routine, '' AS cause FROM (
SELECT u.routine FROM relations u JOIN changes c ON c.oid = u.oid
WHERE c.action = 'rename' AND c.attname IS NULL
UNION ALL
SELECT d.oid FROM routines d JOIN changes c ON strpos(d.prosrc, quote_literal(c.name)) > 0
WHERE d.is_dynamic AND c.action = 'rename' AND c.attname IS NULL AND c.relation NOT IN (TABLE served)
UNION ALL
SELECT u.routine FROM relations u JOIN retired ON to_regclass(relation) = u.oid
UNION ALL
SELECT u.routine FROM relations u JOIN pg_class s ON s.oid = u.oid AND s.relkind = 'S'
JOIN pg_depend d ON (d.classid, d.objid) = ('pg_class'::regclass, s.oid)
JOIN changes c ON c.action = 'rename' AND c.oid = d.refobjid
    AND d.refobjsubid = coalesce(c.attnum, d.refobjsubid)
UNION ALL
SELECT w.routine FROM words w JOIN changes c ON c.attname = w.word AND c.attnum IS NOT NULL
JOIN pg_class t ON t.oid = c.oid
WHERE w.before IS DISTINCT FROM 'as' AND CASE
    WHEN w.qualifier IN ('new', 'old') THEN (w.routine, c.oid) IN (TABLE fired)
    WHEN w.in_insert_list THEN EXISTS (SELECT FROM relations u
        WHERE (u.routine, u.statement, u.oid, u.before) = (w.routine, w.statement, c.oid, 'insert into'))
    WHEN EXISTS (SELECT FROM relations u WHERE u.routine = w.routine AND w.qualifier IN (u.word, u.alias))
        THEN EXISTS (SELECT FROM relations u WHERE (u.routine, u.oid) = (w.routine, c.oid)
            AND w.qualifier IN (u.word, u.alias))
    ELSE EXISTS (SELECT FROM relations u WHERE (u.routine, u.oid) = (w.routine, c.oid))
        OR EXISTS (SELECT FROM routines d WHERE d.oid = w.routine AND t.reltype = ANY (d.types))
        OR EXISTS (SELECT FROM pg_trigger g WHERE (g.tgfoid, g.tgrelid) = (w.routine, c.oid)
            AND coalesce(g.tgnewtable, g.tgoldtable) IS NOT NULL) END
) AS found UNION ALL SELECT routine, ' (it counts on the number of columns in ' || name || ')' FROM (
SELECT w.routine, c.name FROM words w JOIN routines r ON r.oid = w.routine
JOIN changes c ON c.action IN ('add', 'drop') JOIN pg_class t ON t.oid = c.oid
WHERE w.word = '*' AND w.before IN ('select', 'distinct', 'values', ',')
    AND (w.is_inserted OR (w.is_returned AND t.reltype <> ALL (r.types)) OR w.is_in_union)
    AND CASE WHEN w.qualifier IN ('new', 'old') THEN (w.routine, c.oid) IN (TABLE fired)
        ELSE EXISTS (SELECT FROM relations u
            WHERE (u.routine, u.statement, u.oid) = (w.routine, w.statement, c.oid)
                AND u.before <> 'insert into' AND coalesce(w.qualifier, u.word) IN (u.word, u.alias)) END
UNION ALL
SELECT u.routine, c.name FROM relations u JOIN changes c ON c.oid = u.oid
WHERE c.action = 'drop' AND u.before = 'insert into' AND u.alias IN ('values', 'select')
) AS found UNION ALL SELECT routine, ' (its NATURAL JOIN would match other columns of ' || name || ')' FROM (
SELECT w.routine, c.name FROM words w JOIN relations u USING (routine, statement)
JOIN changes c ON c.oid = u.oid AND c.action <> 'object' AND c.attname IS NOT NULL
WHERE w.word = 'natural' AND u.before <> 'insert into'
) AS found UNION ALL SELECT routine, ' (a name in it would also mean ' || name || ')' FROM (
SELECT w.routine, c.name || '.' || c.new_name AS name FROM words w JOIN relations u USING (routine, statement)
JOIN changes c ON (c.oid, c.new_name) = (u.oid, w.word) AND c.action <> 'object' AND c.attname IS NOT NULL
WHERE w.qualifier IS NULL AND u.before <> 'insert into' AND w.in_insert_list IS NOT TRUE
    AND w.before NOT IN ('as', 'into', 'set') AND coalesce(w.after, '') NOT IN (':=', '.')
    AND (w.before, w.after) IS DISTINCT FROM (',', '=')
    AND (EXISTS (SELECT FROM relations o JOIN pg_attribute a ON (a.attrelid, a.attname) = (o.oid, w.word::name)
            WHERE (o.routine, o.statement) = (w.routine, w.statement) AND o.before <> 'insert into')
        OR EXISTS (SELECT FROM routines r WHERE r.oid = w.routine AND w.word = ANY (r.proargnames))
        OR EXISTS (SELECT FROM words v WHERE (v.routine, v.word) = (w.routine, w.word) AND v.in_declarations
            AND v.before IN ('declare', ';')))
) AS found UNION ALL SELECT routine, ' (it names the index or constraint ' || name || ')' FROM (
SELECT w.routine, w.word AS name FROM words w
WHERE (w.before IN ('constraint', 'index', 'concurrently') OR w.in_constraint_list) AND w.word = ANY (ARRAY(
    SELECT o.name FROM ending e, LATERAL (SELECT *, bool_or(name = e.old_name) OVER () AS is_there FROM (
    SELECT c.oid, c.relname::text AS name, true AS is_index, 0::oid AS principal,
    CASE WHEN i.indisprimary THEN 'primary key' ELSE concat(
        CASE WHEN i.indpred IS NOT NULL THEN 'partial ' END,
        CASE WHEN i.indisunique THEN 'unique ' END, 'index') END AS kind,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest((i.indkey::int2[])[:i.indnkeyatts - 1])
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (i.indrelid, num)) AS columns
FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid WHERE i.indrelid = to_regclass(e.relation)
UNION ALL
SELECT oid, conname::text, false, confrelid, CASE contype WHEN 'f' THEN 'foreign key' ELSE 'check' END,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest(conkey)
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (conrelid, num))
FROM pg_constraint WHERE conrelid = to_regclass(e.relation) AND contype IN ('f', 'c') AND coninhcount = 0
    ) AS objects) AS o
    WHERE position(',' || o.name || ',' IN e.names_after) = 0 AND CASE
        WHEN is_there THEN o.name = e.old_name ELSE (o.kind, o.columns) = (e.kind, e.columns) END))
) AS found) AS broken JOIN routines r ON r.oid = broken.routine GROUP BY r.proname
UNION ALL
SELECT NULL, 'trigger', g.tgname::text, ' on ' || c.name
FROM changes c JOIN pg_trigger g ON g.tgrelid = c.oid
WHERE c.attnum IS NOT NULL AND g.tgname NOT LIKE 'audit_note_%' AND position(
    '\x00'::bytea || convert_to(c.attname, 'UTF8') || '\x00'::bytea IN '\x00'::bytea || g.tgargs) > 0
UNION ALL
SELECT NULL, o.type, coalesce(o.object_names[cardinality(o.object_names)], ''),
    ' on ' || c.name || '.' || c.attname
FROM changes c
JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, c.oid, c.attnum)
LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.rulename = '_RETURN',
pg_identify_object_as_address(
    CASE WHEN r.oid IS NULL THEN d.classid ELSE d.refclassid END, coalesce(r.ev_class, d.objid), 0) o
WHERE c.action = 'drop' AND o.type NOT IN ('sequence', 'default value') AND NOT EXISTS (
    SELECT FROM pg_constraint k WHERE d.classid = 'pg_constraint'::regclass AND k.oid = d.objid
        AND k.contype IN ('p', 'n'))
) AS found) AS problems, accepted WHERE NOT position(',' || name || ',' IN ',' || REPLACE(names, ', ', ',') || ',') > 0
) AS parts
);
RAISE no_data_found;
EXCEPTION WHEN no_data_found THEN NULL; WHEN lock_not_available THEN
RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. Time ran out waiting for '
    || coalesce((SELECT format('%s, which backend %s holds (user %s, application "%s", since %s)',
        l.relation::regclass, l.pid, a.usename, a.application_name, date_trunc('second', a.xact_start))
    FROM pg_locks l LEFT JOIN pg_stat_activity a USING (pid) JOIN pg_database d ON d.oid = l.database
    WHERE d.datname = current_database() AND granted AND l.pid IS DISTINCT FROM pg_backend_pid()
        AND mode = 'AccessExclusiveLock' AND relation IS NOT NULL
    ORDER BY a.xact_start LIMIT 1), 'a join table')
    || '. Run the migration again when that transaction has ended, or allow more time with LockTimeout.';
END;
IF problems IS NOT NULL THEN RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. ' || problems; END IF;
END
$body$;

-- Takes all locks at once, in short attempts, so that other clients carry on.
DO $body$
DECLARE
    patience float := extract(epoch FROM current_setting('deadlock_timeout')::interval) * 1000;
    longest float := least(50, patience / 2);
    give_up timestamptz := clock_timestamp() + interval '20000 ms';
    named oid[] := ARRAY(SELECT to_regclass(name) FROM (VALUES
    ('"Blogs"'),
    ('"PostTag"'),
    ('"Posts"'),
    ('"Tags"')
    ) AS list (name) WHERE name <> '');
    wanted oid[]; locks jsonb; held oid[]; lasting oid[]; busy oid; attempt float; deadline timestamptz;
    tables int; holders text[]; before text[]; earlier text[];
BEGIN
SELECT coalesce(array_agg(oid ORDER BY relkind = 'S', relkind <> 'v', relname), ARRAY[]::oid[]),
    count(*) FILTER (WHERE relkind <> 'S'),
    jsonb_object_agg(oid, CASE WHEN relkind IN ('r', 'p') THEN format('LOCK TABLE %s', oid::regclass)
        ELSE format('ALTER TABLE %s OWNER TO %s', oid::regclass, relowner::regrole) END)
INTO wanted, tables, locks FROM pg_class
WHERE pg_has_role(relowner, 'USAGE') AND (oid = ANY (named) OR (relkind = 'S'
    AND oid IN (SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass
        AND refobjid = ANY (named))));
LOOP
    -- Most attempts are very short. A few are long enough for slower transactions to end.
    attempt := least(longest, 3 + longest * random() ^ 6);
    earlier := before; before := holders;
    SELECT array_agg(relation), array_agg(relation) FILTER (WHERE virtualtransaction = ANY (earlier)),
        array_agg(virtualtransaction)
    INTO held, lasting, holders FROM pg_locks
    WHERE relation = ANY (wanted) AND pid IS DISTINCT FROM pg_backend_pid();
    BEGIN
        -- Autovacuum gives way only to a long wait. This lock is in no reader's or writer's way.
        busy := lasting[1];
        IF locks ->> busy::text LIKE 'LOCK%' THEN
            PERFORM set_config('lock_timeout', least(2 * patience, greatest(1, extract(epoch FROM give_up - clock_timestamp()) * 1000))::int::text, true);
            EXECUTE (locks ->> busy::text) || ' IN SHARE UPDATE EXCLUSIVE MODE';
        END IF;
        -- First what a long transaction holds, then the free tables, then those in use, then sequences.
        deadline := clock_timestamp()
            + least(attempt + cardinality(wanted) / 10, patience / 2) * interval '1 ms';
        FOREACH busy IN ARRAY lasting || ARRAY(SELECT oid FROM unnest(wanted) WITH ORDINALITY AS w (oid, n)
            WHERE n <= tables OR oid = ANY (held || named)
            ORDER BY n > tables, coalesce(oid = ANY (held), false), n)
        LOOP
            PERFORM set_config('lock_timeout', least(attempt, greatest(1, extract(epoch FROM deadline - clock_timestamp()) * 1000))::int::text, true);
            EXECUTE locks ->> busy::text;
        END LOOP;
        EXIT;
    EXCEPTION WHEN lock_not_available OR deadlock_detected THEN NULL;
    END;
    IF clock_timestamp() >= give_up THEN
RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. Time ran out waiting for '
    || coalesce((SELECT format('%s, which backend %s holds (user %s, application "%s", since %s)',
        l.relation::regclass, l.pid, a.usename, a.application_name, date_trunc('second', a.xact_start))
    FROM pg_locks l LEFT JOIN pg_stat_activity a USING (pid) JOIN pg_database d ON d.oid = l.database
    WHERE d.datname = current_database() AND granted AND l.pid IS DISTINCT FROM pg_backend_pid()
        AND (relation = busy OR relation IN (SELECT relid FROM pg_partition_tree(busy)))
    ORDER BY a.xact_start LIMIT 1), busy::regclass::text)
    || '. Run the migration again when that transaction has ended, or allow more time with LockTimeout.';
    END IF;
    PERFORM pg_sleep(CASE WHEN busy = ANY (lasting) THEN 2 * attempt ELSE attempt / 3 END / 1000);
END LOOP;
-- Whatever the migration waits for from here on, it gives up before a client would.
PERFORM set_config('lock_timeout', (patience / 2)::int::text, true);
SET LOCAL jit = off;
END
$body$;

-- Drops these keys and indexes, under whatever names they have.
DO $body$
DECLARE wanted record; item record; key name;
BEGIN
FOR wanted IN SELECT *, to_regclass(relation)::oid AS owner, row_number() OVER () AS n
FROM (VALUES
    ('"PostTag"', 'index', 'TagsId', NULL, 'IX_PostTag_TagsId', NULL, '')
) AS given (relation, kind, columns, principal, old_name, new_name, twins) LOOP
    SELECT * INTO item FROM (
SELECT c.oid, c.relname::text AS name, true AS is_index, 0::oid AS principal,
    CASE WHEN i.indisprimary THEN 'primary key' ELSE concat(
        CASE WHEN i.indpred IS NOT NULL THEN 'partial ' END,
        CASE WHEN i.indisunique THEN 'unique ' END, 'index') END AS kind,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest((i.indkey::int2[])[:i.indnkeyatts - 1])
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (i.indrelid, num)) AS columns
FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid WHERE i.indrelid = wanted.owner
UNION ALL
SELECT oid, conname::text, false, confrelid, CASE contype WHEN 'f' THEN 'foreign key' ELSE 'check' END,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest(conkey)
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (conrelid, num))
FROM pg_constraint WHERE conrelid = wanted.owner AND contype IN ('f', 'c') AND coninhcount = 0
    ) AS objects WHERE kind = wanted.kind AND (name = wanted.old_name OR kind = 'primary key' OR (
        columns = wanted.columns AND position(',' || name || ',' IN wanted.twins) = 0
        AND (SELECT indnatts = indnkeyatts FROM pg_index WHERE indexrelid = objects.oid)))
    ORDER BY name = wanted.old_name DESC LIMIT 1;
    CONTINUE WHEN NOT FOUND;
    SELECT conname INTO key FROM pg_constraint WHERE conindid = item.oid AND contype IN ('p', 'u');
    EXECUTE CASE WHEN FOUND THEN format('ALTER TABLE %s DROP CONSTRAINT %I', wanted.relation, key)
        ELSE format('DROP INDEX %s', item.oid::regclass) END;
END LOOP;
END
$body$;

ALTER TABLE "Tags" RENAME TO tag;
ALTER TABLE "PostTag" RENAME TO post_tag;
ALTER TABLE "Posts" RENAME TO post;
ALTER TABLE "Blogs" RENAME TO blog;
ALTER TABLE tag RENAME COLUMN "Label" TO label;
ALTER TABLE tag RENAME COLUMN "Id" TO tag_id;
ALTER TABLE post_tag RENAME COLUMN "TagsId" TO tag_id;
ALTER TABLE post_tag RENAME COLUMN "PostsId" TO post_id;
ALTER TABLE post RENAME COLUMN "Title" TO title;
ALTER TABLE post RENAME COLUMN "BlogId" TO blog_id;
ALTER TABLE post RENAME COLUMN "Id" TO post_id;
ALTER TABLE blog RENAME COLUMN "DisplayName" TO display_name;
ALTER TABLE blog RENAME COLUMN "Id" TO blog_id;

-- Gives these keys, indexes and constraints their new names, whatever they are called now.
DO $body$
DECLARE wanted record; item record; target text; step text; done oid[] := '{}'; waiting text[] := '{}';
BEGIN
FOR wanted IN
    SELECT list.*, known.oid AS known, known.step
    FROM (SELECT *, to_regclass(relation)::oid AS owner, row_number() OVER () AS n
FROM (VALUES
    ('blog', 'primary key', 'blog_id', NULL, 'PK_Blogs', 'pk_blog', ''),
    ('post', 'primary key', 'post_id', NULL, 'PK_Posts', 'pk_post', ''),
    ('post', 'foreign key', 'blog_id', 'blog', 'FK_Posts_Blogs_BlogId', 'fk_post_blog_blog_id', ''),
    ('post_tag', 'primary key', 'post_id,tag_id', NULL, 'PK_PostTag', 'pk_post_tag', ''),
    ('post_tag', 'foreign key', 'post_id', 'post', 'FK_PostTag_Posts_PostsId', 'fk_post_tag_post_post_id', ''),
    ('post_tag', 'foreign key', 'tag_id', 'tag', 'FK_PostTag_Tags_TagsId', 'fk_post_tag_tag_tag_id', ''),
    ('tag', 'primary key', 'tag_id', NULL, 'PK_Tags', 'pk_tag', ''),
    ('post', 'index', 'blog_id', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', '')
) AS given (relation, kind, columns, principal, old_name, new_name, twins)) AS list JOIN pg_class t ON t.oid = list.owner
    LEFT JOIN LATERAL (
        SELECT oid, format('ALTER TABLE %s RENAME CONSTRAINT %I', relation, conname) AS step
        FROM pg_constraint WHERE kind IN ('foreign key', 'check') AND conrelid = t.oid AND contypid = 0
            AND conname = old_name::name AND contype IN ('f', 'c') AND coninhcount = 0
        UNION ALL
        SELECT oid, format('ALTER INDEX %s RENAME', oid::regclass)
        FROM pg_class WHERE kind NOT IN ('foreign key', 'check')
            AND (relname, relnamespace) = (old_name::name, t.relnamespace)
            AND (SELECT indrelid FROM pg_index WHERE indexrelid = oid) = t.oid
    ) AS known ON NOT EXISTS (
        SELECT FROM pg_class WHERE (relname, relnamespace) = (new_name::name, t.relnamespace) UNION ALL
        SELECT FROM pg_constraint WHERE (conname, connamespace) = (new_name::name, t.relnamespace))
    ORDER BY list.n
LOOP
    -- Most have the name that the model expects, and nothing is in the way of the new one.
    IF wanted.known IS NOT NULL AND wanted.known <> ALL (done) THEN
        EXECUTE format('%s TO %I', wanted.step, wanted.new_name);
        done := done || wanted.known;
        CONTINUE;
    END IF;
    SELECT * INTO item FROM (
SELECT c.oid, c.relname::text AS name, true AS is_index, 0::oid AS principal,
    CASE WHEN i.indisprimary THEN 'primary key' ELSE concat(
        CASE WHEN i.indpred IS NOT NULL THEN 'partial ' END,
        CASE WHEN i.indisunique THEN 'unique ' END, 'index') END AS kind,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest((i.indkey::int2[])[:i.indnkeyatts - 1])
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (i.indrelid, num)) AS columns
FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid WHERE i.indrelid = wanted.owner
UNION ALL
SELECT oid, conname::text, false, confrelid, CASE contype WHEN 'f' THEN 'foreign key' ELSE 'check' END,
    (SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n) FROM unnest(conkey)
        WITH ORDINALITY AS k (num, n) LEFT JOIN pg_attribute ON (attrelid, attnum) = (conrelid, num))
FROM pg_constraint WHERE conrelid = wanted.owner AND contype IN ('f', 'c') AND coninhcount = 0
    ) AS objects WHERE oid <> ALL (done) AND is_index = (wanted.kind NOT IN ('foreign key', 'check')) AND (
        name = wanted.old_name OR (kind = wanted.kind AND (kind = 'primary key' OR (
            columns = wanted.columns AND principal = coalesce(to_regclass(wanted.principal), 0)
            AND position(',' || name || ',' IN wanted.twins) = 0))))
    ORDER BY name = wanted.new_name AND columns = wanted.columns AND wanted.twins = '' DESC,
        name = wanted.old_name DESC, oid LIMIT 1;
    CONTINUE WHEN NOT FOUND;
    done := done || item.oid;
    CONTINUE WHEN item.name = wanted.new_name;
    SELECT CASE WHEN item.is_index THEN format('ALTER INDEX %s.', relnamespace::regnamespace)
            ELSE format('ALTER TABLE %s RENAME CONSTRAINT ', wanted.relation) END,
        CASE WHEN EXISTS (SELECT FROM pg_class c
            WHERE (c.relname, c.relnamespace) = (wanted.new_name::name, t.relnamespace))
            OR EXISTS (SELECT FROM pg_constraint WHERE (conrelid, conname) = (t.oid, wanted.new_name::name))
            THEN '__renaming_' || item.oid ELSE wanted.new_name END
    INTO step, target FROM pg_class t WHERE t.oid = wanted.owner;
    step := replace(step, '%', '%%') || CASE WHEN item.is_index THEN '%I RENAME TO %I' ELSE '%I TO %I' END;
    EXECUTE format(step, item.name, target);
    IF target <> wanted.new_name THEN waiting := waiting || format(step, target, wanted.new_name); END IF;
END LOOP;
FOREACH step IN ARRAY waiting LOOP EXECUTE step; END LOOP;
END
$body$;

-- Renames the sequences and NOT NULL constraints that PostgreSQL named after these tables and columns.
DO $body$
DECLARE item record; first text; second text; room int; target text; waits bool := false;
BEGIN
FOR round IN 1..2 LOOP FOR item IN
    SELECT t.oid::regclass AS relation, t.relname, t.relnamespace, renamed.attname AS only_column, named.*,
        (SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (t.oid, named.attnum))
    FROM (VALUES
    ('blog', NULL),
    ('post', NULL),
    ('post_tag', NULL),
    ('tag', NULL)) AS renamed (relation, attname)
    JOIN pg_class t ON t.oid = to_regclass(renamed.relation)
    CROSS JOIN LATERAL (
        SELECT 'seq' AS label, s.relname AS name, d.refobjsubid AS attnum
        FROM pg_depend d JOIN pg_class s ON s.oid = d.objid
        WHERE (d.refclassid, d.refobjid) = ('pg_class'::regclass, t.oid)
            AND d.classid = 'pg_class'::regclass AND s.relkind = 'S'
            AND position(',' || s.relname || ',' IN ',') = 0
        UNION ALL
        SELECT 'not_null', conname, conkey[1] FROM pg_constraint WHERE conrelid = t.oid AND contype = 'n'
            AND coninhcount = 0 AND conname ~ '_not_null[0-9]*$'
    ) AS named
LOOP
    CONTINUE WHEN item.attname <> item.only_column;
    first := item.relname; second := item.attname; room := 61 - length(item.label);
    room := least(octet_length(second), greatest(room - octet_length(first), room / 2));
    WHILE octet_length(second) > room LOOP second := left(second, -1); END LOOP;
    WHILE octet_length(first) > 61 - length(item.label) - room LOOP first := left(first, -1); END LOOP;
    target := concat_ws('_', first, second, item.label);
    CONTINUE WHEN item.name = target;
    IF EXISTS (SELECT FROM pg_class WHERE (relname, relnamespace) = (target::name, item.relnamespace))
        OR EXISTS (SELECT FROM pg_constraint WHERE (conrelid, conname) = (item.relation::oid, target::name))
    THEN waits := true; CONTINUE; END IF;
    EXECUTE CASE item.label
        WHEN 'seq' THEN format('ALTER SEQUENCE %s.%I RENAME TO %I', item.relnamespace::regnamespace,
            item.name, target)
        ELSE format('ALTER TABLE %s RENAME CONSTRAINT %I TO %I', item.relation, item.name, target) END;
END LOOP; EXIT WHEN NOT waits; END LOOP;
END
$body$;

ALTER TABLE tag ADD created timestamp with time zone,
    ADD created_by character varying(256),
    ADD updated timestamp with time zone,
    ADD updated_by character varying(256);
COMMENT ON COLUMN tag.created IS 'When the row was inserted (UTC).';
COMMENT ON COLUMN tag.created_by IS 'Who inserted the row.';
COMMENT ON COLUMN tag.updated IS 'When the row was last written (UTC). An insert counts as a write.';
COMMENT ON COLUMN tag.updated_by IS 'Who last wrote the row. An insert counts as a write.';
ALTER TABLE post ADD created timestamp with time zone,
    ADD created_by character varying(256),
    ADD updated timestamp with time zone,
    ADD updated_by character varying(256);
COMMENT ON COLUMN post.created IS 'When the row was inserted (UTC).';
COMMENT ON COLUMN post.created_by IS 'Who inserted the row.';
COMMENT ON COLUMN post.updated IS 'When the row was last written (UTC). An insert counts as a write.';
COMMENT ON COLUMN post.updated_by IS 'Who last wrote the row. An insert counts as a write.';
ALTER TABLE blog ADD created timestamp with time zone,
    ADD created_by character varying(256),
    ADD updated timestamp with time zone,
    ADD updated_by character varying(256);
COMMENT ON COLUMN blog.created IS 'When the row was inserted (UTC).';
COMMENT ON COLUMN blog.created_by IS 'Who inserted the row.';
COMMENT ON COLUMN blog.updated IS 'When the row was last written (UTC). An insert counts as a write.';
COMMENT ON COLUMN blog.updated_by IS 'Who last wrote the row. An insert counts as a write.';

CREATE INDEX ix_post_tag_tag_id_post_id ON post_tag (tag_id, post_id);

DO $body$
BEGIN IF EXISTS (SELECT FROM pg_proc WHERE oid = to_regprocedure('blog_audit_stamp()') AND prosrc LIKE '%key_conventions.set_%') THEN DROP FUNCTION blog_audit_stamp(); END IF; END
$body$;
CREATE FUNCTION blog_audit_stamp() RETURNS trigger LANGUAGE plpgsql AS $body$
BEGIN
    IF TG_NARGS > 0 THEN
        PERFORM set_config('key_conventions.set_' || TG_ARGV[0], 'yes', true);
    ELSIF TG_OP = 'INSERT' AND current_setting('key_conventions.moving_row', true) = ROW(NEW.blog_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text THEN
        PERFORM set_config('key_conventions.moving_row', '', true);
    ELSIF TG_OP = 'INSERT' THEN
        IF NEW.updated IS NULL THEN NEW.created_by := COALESCE(NEW.created_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        IF NEW.updated IS NULL THEN NEW.updated_by := COALESCE(NEW.updated_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        NEW.created := COALESCE(NEW.created, statement_timestamp());
        NEW.updated := COALESCE(NEW.updated, statement_timestamp());
    ELSE
        IF current_setting('key_conventions.set_time', true) = 'yes' THEN PERFORM set_config('key_conventions.set_time', '', true);
        ELSE NEW.updated := statement_timestamp(); END IF;
        IF current_setting('key_conventions.set_user', true) = 'yes' THEN PERFORM set_config('key_conventions.set_user', '', true);
        ELSE NEW.updated_by := COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user); END IF;
        IF NEW.created IS NULL OR NEW.updated IS NULL OR NEW.created_by IS NULL OR NEW.updated_by IS NULL THEN PERFORM set_config('key_conventions.moving_row', ROW(NEW.blog_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text, true); END IF;
    END IF;
    RETURN NEW;
END
$body$;
CREATE TRIGGER audit_note_time BEFORE UPDATE OF updated ON blog FOR EACH ROW EXECUTE FUNCTION blog_audit_stamp('time');
CREATE TRIGGER audit_note_user BEFORE UPDATE OF updated_by ON blog FOR EACH ROW EXECUTE FUNCTION blog_audit_stamp('user');
CREATE TRIGGER audit_stamp BEFORE INSERT OR UPDATE ON blog FOR EACH ROW EXECUTE FUNCTION blog_audit_stamp();

DO $body$
BEGIN IF EXISTS (SELECT FROM pg_proc WHERE oid = to_regprocedure('post_audit_stamp()') AND prosrc LIKE '%key_conventions.set_%') THEN DROP FUNCTION post_audit_stamp(); END IF; END
$body$;
CREATE FUNCTION post_audit_stamp() RETURNS trigger LANGUAGE plpgsql AS $body$
BEGIN
    IF TG_NARGS > 0 THEN
        PERFORM set_config('key_conventions.set_' || TG_ARGV[0], 'yes', true);
    ELSIF TG_OP = 'INSERT' AND current_setting('key_conventions.moving_row', true) = ROW(NEW.post_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text THEN
        PERFORM set_config('key_conventions.moving_row', '', true);
    ELSIF TG_OP = 'INSERT' THEN
        IF NEW.updated IS NULL THEN NEW.created_by := COALESCE(NEW.created_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        IF NEW.updated IS NULL THEN NEW.updated_by := COALESCE(NEW.updated_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        NEW.created := COALESCE(NEW.created, statement_timestamp());
        NEW.updated := COALESCE(NEW.updated, statement_timestamp());
    ELSE
        IF current_setting('key_conventions.set_time', true) = 'yes' THEN PERFORM set_config('key_conventions.set_time', '', true);
        ELSE NEW.updated := statement_timestamp(); END IF;
        IF current_setting('key_conventions.set_user', true) = 'yes' THEN PERFORM set_config('key_conventions.set_user', '', true);
        ELSE NEW.updated_by := COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user); END IF;
        IF NEW.created IS NULL OR NEW.updated IS NULL OR NEW.created_by IS NULL OR NEW.updated_by IS NULL THEN PERFORM set_config('key_conventions.moving_row', ROW(NEW.post_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text, true); END IF;
    END IF;
    RETURN NEW;
END
$body$;
CREATE TRIGGER audit_note_time BEFORE UPDATE OF updated ON post FOR EACH ROW EXECUTE FUNCTION post_audit_stamp('time');
CREATE TRIGGER audit_note_user BEFORE UPDATE OF updated_by ON post FOR EACH ROW EXECUTE FUNCTION post_audit_stamp('user');
CREATE TRIGGER audit_stamp BEFORE INSERT OR UPDATE ON post FOR EACH ROW EXECUTE FUNCTION post_audit_stamp();

DO $body$
BEGIN IF EXISTS (SELECT FROM pg_proc WHERE oid = to_regprocedure('tag_audit_stamp()') AND prosrc LIKE '%key_conventions.set_%') THEN DROP FUNCTION tag_audit_stamp(); END IF; END
$body$;
CREATE FUNCTION tag_audit_stamp() RETURNS trigger LANGUAGE plpgsql AS $body$
BEGIN
    IF TG_NARGS > 0 THEN
        PERFORM set_config('key_conventions.set_' || TG_ARGV[0], 'yes', true);
    ELSIF TG_OP = 'INSERT' AND current_setting('key_conventions.moving_row', true) = ROW(NEW.tag_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text THEN
        PERFORM set_config('key_conventions.moving_row', '', true);
    ELSIF TG_OP = 'INSERT' THEN
        IF NEW.updated IS NULL THEN NEW.created_by := COALESCE(NEW.created_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        IF NEW.updated IS NULL THEN NEW.updated_by := COALESCE(NEW.updated_by, COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user)); END IF;
        NEW.created := COALESCE(NEW.created, statement_timestamp());
        NEW.updated := COALESCE(NEW.updated, statement_timestamp());
    ELSE
        IF current_setting('key_conventions.set_time', true) = 'yes' THEN PERFORM set_config('key_conventions.set_time', '', true);
        ELSE NEW.updated := statement_timestamp(); END IF;
        IF current_setting('key_conventions.set_user', true) = 'yes' THEN PERFORM set_config('key_conventions.set_user', '', true);
        ELSE NEW.updated_by := COALESCE(NULLIF(current_setting('key_conventions.app_user', true), ''), current_user); END IF;
        IF NEW.created IS NULL OR NEW.updated IS NULL OR NEW.created_by IS NULL OR NEW.updated_by IS NULL THEN PERFORM set_config('key_conventions.moving_row', ROW(NEW.tag_id, NEW.created, NEW.updated, NEW.created_by, NEW.updated_by)::text, true); END IF;
    END IF;
    RETURN NEW;
END
$body$;
CREATE TRIGGER audit_note_time BEFORE UPDATE OF updated ON tag FOR EACH ROW EXECUTE FUNCTION tag_audit_stamp('time');
CREATE TRIGGER audit_note_user BEFORE UPDATE OF updated_by ON tag FOR EACH ROW EXECUTE FUNCTION tag_audit_stamp('user');
CREATE TRIGGER audit_stamp BEFORE INSERT OR UPDATE ON tag FOR EACH ROW EXECUTE FUNCTION tag_audit_stamp();

-- Serves old names.
DO $body$
DECLARE item record; made regclass; step text; has_defaults bool := EXISTS (SELECT FROM pg_default_acl);
BEGIN
FOR item IN
    SELECT t.oid, t.relowner::regrole AS owner, t.relacl, t.relnamespace, t.relrowsecurity, names, home,
        format('%I.%I', home, name) AS view, columns.list || row_version AS list, columns.has_grants,
        current_setting('server_version_num')::int >= 150000 AND NOT columns.limits_reading AS as_invoker
    FROM (VALUES
    ('blog', NULL, 'Blogs', '{"blog_id":"Id","created":null,"created_by":null,"display_name":"DisplayName","updated":null,"updated_by":null}', ''),
    ('post', NULL, 'Posts', '{"post_id":"Id","blog_id":"BlogId","created":null,"created_by":null,"title":"Title","updated":null,"updated_by":null}', ''),
    ('post_tag', NULL, 'PostTag', '{"post_id":"PostsId","tag_id":"TagsId"}', ''),
    ('tag', NULL, 'Tags', '{"tag_id":"Id","created":null,"created_by":null,"label":"Label","updated":null,"updated_by":null}', '')
    ) AS wanted (relation, schema, name, pairs, row_version) JOIN pg_class t ON t.oid = relation::regclass
    JOIN pg_namespace n ON n.oid = t.relnamespace,
    coalesce(schema, n.nspname) AS home, CAST(pairs AS jsonb) AS names, LATERAL (
        SELECT string_agg(format('%I AS %I', attname, coalesce(names ->> attname, attname)), ', '
                ORDER BY attnum) AS list, bool_or(attacl IS NOT NULL) AS has_grants,
            bool_or(EXISTS (SELECT FROM aclexplode(attacl)
                WHERE privilege_type = 'SELECT')) AS limits_reading
        FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped
            AND names -> attname IS DISTINCT FROM 'null') AS columns
LOOP
    IF item.relrowsecurity AND NOT item.as_invoker THEN
        RAISE EXCEPTION 'Nothing was changed. The view % would pass by row-level security. '
            'Use PostgreSQL 15 or later and no SELECT grants on single columns, or exempt its class.',
            item.view;
    END IF;
    IF to_regnamespace(quote_ident(item.home)) IS NULL THEN
        EXECUTE format('CREATE SCHEMA %I AUTHORIZATION %s', item.home, item.owner);
        EXECUTE format('COMMENT ON SCHEMA %I IS %L', item.home, 'Serves old names during a rollout.');
    END IF;
    IF to_regnamespace(quote_ident(item.home)) <> item.relnamespace THEN FOR step IN
        SELECT format('GRANT USAGE ON SCHEMA %I TO %s', item.home, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
        FROM pg_namespace n, aclexplode(coalesce(nspacl, acldefault('n', nspowner)))
        WHERE n.oid = item.relnamespace AND privilege_type = 'USAGE'
            AND NOT has_schema_privilege(grantee, item.home, 'USAGE')
    LOOP EXECUTE step; END LOOP; END IF;
    EXECUTE format('CREATE VIEW %s %s AS SELECT %s FROM %s', item.view,
        CASE WHEN item.as_invoker THEN 'WITH (security_invoker)' END, item.list, item.oid::regclass);
    made := item.view::regclass;
    IF has_defaults THEN FOR step IN
        SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', made, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
        FROM pg_class v, aclexplode(v.relacl) WHERE v.oid = made AND grantee <> v.relowner
    LOOP EXECUTE step; END LOOP; END IF;
    IF item.owner <> quote_ident(current_user)::regrole THEN
        EXECUTE format('ALTER VIEW %s OWNER TO %s', made, item.owner);
    END IF;
    IF item.relacl IS NOT NULL OR item.has_grants THEN FOR step IN
        SELECT format('GRANT %s ON %s TO %s %s', string_agg(privilege_type || part, ', '), made,
            CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
        FROM (SELECT item.relacl AS acl, '' AS part UNION ALL
            SELECT attacl, format(' (%I)', coalesce(item.names ->> attname, attname)) FROM pg_attribute
            WHERE attrelid = item.oid AND attnum > 0 AND NOT attisdropped
                AND item.names -> attname IS DISTINCT FROM 'null') AS parts, aclexplode(acl)
        WHERE privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'DELETE') AND grantee <> item.owner
        GROUP BY grantee, is_grantable
    LOOP EXECUTE step; END LOOP; END IF;
END LOOP;
END
$body$;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20300101000003_Adopt', '10.0.15');

COMMIT;

