START TRANSACTION;
-- 4 tables renamed, 9 columns renamed, 12 columns added, 8 keys and indexes renamed, 4 old names served by views, 3
-- tables given audit triggers.
-- Run with: psql -v ON_ERROR_STOP=1 -f <this file>

-- 1. Checks. These only read, and stop the script before anything changes.
DO $body$
DECLARE
    message text;
BEGIN
    -- Compiling this query would take longer than running it.
    SET LOCAL jit = off;
    SET LOCAL lock_timeout = 20000;
    WITH problems (problem, owner, kind, name, detail) AS (
-- A change has no new name here if the migration frees that name first.
WITH planned (action, relation, column_name, new_name, entity) AS (VALUES
    ('rename', '"PostTag"', NULL, 'post_tag', NULL),
    ('rename', '"PostTag"', 'TagsId', 'tag_id', 'PostTag'),
    ('rename', '"PostTag"', 'PostsId', 'post_id', 'PostTag'),
    ('rename', '"Tags"', NULL, 'tag', NULL),
    ('rename', '"Tags"', 'Label', 'label', 'Tag'),
    ('rename', '"Tags"', 'Id', 'tag_id', 'Tag'),
    ('add', '"Tags"', 'created', 'created', 'Tag'),
    ('add', '"Tags"', 'created_by', 'created_by', 'Tag'),
    ('add', '"Tags"', 'updated', 'updated', 'Tag'),
    ('add', '"Tags"', 'updated_by', 'updated_by', 'Tag'),
    ('rename', '"Posts"', NULL, 'post', NULL),
    ('rename', '"Posts"', 'Title', 'title', 'Post'),
    ('rename', '"Posts"', 'BlogId', 'blog_id', 'Post'),
    ('rename', '"Posts"', 'Id', 'post_id', 'Post'),
    ('add', '"Posts"', 'created', 'created', 'Post'),
    ('add', '"Posts"', 'created_by', 'created_by', 'Post'),
    ('add', '"Posts"', 'updated', 'updated', 'Post'),
    ('add', '"Posts"', 'updated_by', 'updated_by', 'Post'),
    ('rename', '"Blogs"', NULL, 'blog', NULL),
    ('rename', '"Blogs"', 'DisplayName', 'display_name', 'Blog'),
    ('rename', '"Blogs"', 'Id', 'blog_id', 'Blog'),
    ('add', '"Blogs"', 'created', 'created', 'Blog'),
    ('add', '"Blogs"', 'created_by', 'created_by', 'Blog'),
    ('add', '"Blogs"', 'updated', 'updated', 'Blog'),
    ('add', '"Blogs"', 'updated_by', 'updated_by', 'Blog'),
    ('name index', '"Posts"', NULL, 'ix_post_blog_id', NULL),
    ('name index', '"Blogs"', NULL, 'pk_blog', NULL),
    ('name index', '"Posts"', NULL, 'pk_post', NULL),
    ('name index', '"PostTag"', NULL, 'pk_post_tag', NULL),
    ('name index', '"Tags"', NULL, 'pk_tag', NULL),
    ('name index', '"PostTag"', NULL, 'ix_post_tag_tag_id_post_id', NULL)),
-- A new connection is slow to plan a join of catalogs, so there is none.
resolved AS MATERIALIZED (
    SELECT *, to_regclass(relation)::oid AS oid, (parse_ident(relation))[cardinality(parse_ident(relation))] AS name,
        (SELECT relnamespace::regnamespace::text FROM pg_class WHERE oid = to_regclass(relation))
            || '.' || quote_ident(new_name) AS new_relation
    FROM planned
),
changes AS MATERIALIZED (
    SELECT *,
        (SELECT attinhcount FROM pg_attribute WHERE attrelid = oid AND attname = column_name::name) AS parents,
        (SELECT true FROM pg_attribute WHERE attrelid = oid AND attname = new_name::name) AS has_new_column,
        -- A table needs its name for a type too.
        to_regclass(new_relation)::oid AS holder,
        (SELECT typrelid = 0 AND typelem = 0 FROM pg_type WHERE pg_type.oid = to_regtype(new_relation)) AS has_type
    FROM resolved
)
SELECT problem, name AS owner, kind, subject AS name, detail FROM changes,
LATERAL (VALUES
    ('Missing', 'table', name, NULL, oid IS NULL AND action <> 'name index'),
    ('Missing', 'column', name || '.' || column_name, NULL,
        oid IS NOT NULL AND action <> 'add' AND column_name IS NOT NULL AND parents IS NULL),
    ('NameTaken', 'column', name || '.' || new_name, NULL, column_name IS NOT NULL AND has_new_column),
    -- An index of the table's own may have its new name already, and those of a dropped table go with it.
    ('NameTaken', 'table, index or type', new_name, NULL,
        column_name IS NULL AND (action = 'rename' AND has_type OR holder IS NOT NULL
            AND coalesce((SELECT indrelid FROM pg_index WHERE indexrelid = holder), holder)
                <> ALL (ARRAY[oid]))),
    -- Only a parent can change an inherited column, or add one to a partition.
    ('Partition', 'partition', name, ' (style.Exempt(Convention.All, type => type.Name == "' || entity || '"))',
        parents > 0 AND action <> 'add' OR action = 'add' AND (
            SELECT true FROM pg_inherits WHERE inhrelid = oid
                AND (pg_partition_root(oid) IS NOT NULL OR inhparent IN (SELECT oid FROM resolved WHERE action = 'add'))
            LIMIT 1))
) AS found (problem, kind, subject, detail, is_found)
WHERE is_found
UNION ALL
-- A subscriber that lacks the new names would stall.
SELECT DISTINCT 'Dependent', NULL, 'publication', pubname::text, ' (its subscribers need the same migration)'
FROM pg_publication, pg_get_publication_tables(pubname::text) AS published, resolved
WHERE resolved.oid IN (relid, pg_partition_root(relid)) AND action IN ('rename', 'add')
UNION ALL
-- Only a view with its caller's rights keeps to row-level security.
SELECT 'Refused', relname::text, 'table', relname::text,
    ' (its view would pass by row-level security: use PostgreSQL 15 or later and no SELECT grants on single columns)'
FROM pg_class t
WHERE oid = ANY (ARRAY[to_regclass('"PostTag"'), to_regclass('"Tags"'), to_regclass('"Posts"'),
    to_regclass('"Blogs"')]) AND relrowsecurity
    AND (current_setting('server_version_num')::int < 150000 OR EXISTS (
        SELECT FROM pg_attribute, aclexplode(attacl) WHERE attrelid = t.oid AND privilege_type = 'SELECT'))
UNION ALL (
-- An object stops the script if it has a changed table's name as a word, or is that table's trigger. So does one that
-- runs SQL and has an old column's name. 
WITH stop_words (name, kind) AS (VALUES
    ('PostTag', NULL), ('Tags', NULL), ('Posts', NULL), ('Blogs', NULL),
    ('TagsId', 'column'), ('PostsId', 'column'), ('Label', 'column'), ('Id', 'column'),
    ('Title', 'column'), ('BlogId', 'column'), ('DisplayName', 'column')
UNION ALL
-- These tables' indexes, constraints, sequences and partitions count too, as do routines that have their rows.
(WITH RECURSIVE family AS (
    SELECT to_regclass(name)::oid AS oid FROM unnest(ARRAY['"PostTag"', '"Tags"', '"Posts"', '"Blogs"']) AS name
    UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = oid
)
SELECT conname::text, NULL FROM pg_constraint WHERE conrelid IN (TABLE family)
UNION SELECT proname::text, NULL FROM pg_proc p, pg_depend, pg_type t
    WHERE objid = p.oid AND refobjid IN (t.oid, typarray) AND typrelid IN (TABLE family)
UNION SELECT relname::text, NULL FROM pg_class WHERE oid IN (
    SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND refobjid IN (TABLE family)
    UNION SELECT inhrelid FROM pg_inherits WHERE inhparent IN (TABLE family)))),
names AS MATERIALIZED (SELECT regexp_replace(lower(' ' || name || ' '), '\W+', ' ', 'g') AS name, kind FROM stop_words),
texts AS MATERIALIZED (
    SELECT kind, name, regexp_replace(lower(concat_ws(' ', '', body, fired_by, '')), '\W+', ' ', 'g') AS words
    FROM (
-- Views and routines with a standard body follow a rename, and count only for whole rows and names in strings.
-- Triggers count for their arguments.
SELECT * FROM (
SELECT 'routine' AS kind, n.nspname::text AS schema, p.proname::text AS name,
    pg_get_functiondef(p.oid) AS body, p.prosrc = '' AS is_parsed,
    (SELECT jsonb_agg(DISTINCT ARRAY[s.nspname, t.relname])::text
        FROM pg_trigger g JOIN pg_class t ON t.oid = g.tgrelid JOIN pg_namespace s ON s.oid = t.relnamespace
        WHERE g.tgfoid = p.oid) AS fired_by,
    p.oid
FROM pg_proc p
JOIN pg_namespace n ON n.oid = p.pronamespace
WHERE p.oid >= 16384 AND p.prokind <> 'a' AND p.prosrc NOT LIKE '%key_conventions.set_%'
    AND p.prolang NOT IN (SELECT oid FROM pg_language WHERE lanname IN ('c', 'internal'))
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e')
UNION ALL
SELECT 'trigger', n.nspname::text, g.tgname::text, pg_get_triggerdef(g.oid), true,
    jsonb_build_array(ARRAY[n.nspname, t.relname])::text, g.oid
FROM pg_trigger g
JOIN pg_class t ON t.oid = g.tgrelid
JOIN pg_namespace n ON n.oid = t.relnamespace
WHERE g.tgnargs > 0 AND g.tgparentid = 0 AND NOT g.tgisinternal
    AND g.tgname NOT IN ('audit_note_time', 'audit_note_user')
UNION ALL
SELECT 'view', n.nspname::text, v.relname::text,
    format('CREATE OR REPLACE VIEW %I.%I%s AS%s', n.nspname, v.relname,
        ' WITH (' || array_to_string(v.reloptions, ', ') || ')', pg_get_viewdef(v.oid)),
    true, NULL, v.oid
FROM pg_class v
JOIN pg_namespace n ON n.oid = v.relnamespace
WHERE v.oid >= 16384 AND v.relkind = 'v'
) AS objects
WHERE NOT is_parsed OR kind = 'trigger' OR body ~* '\.\*|populate_record|serial_sequence|to_regclass'
    OR kind = 'routine' AND oid IN (SELECT p.oid FROM pg_proc p JOIN pg_class ON reltype = p.prorettype)
    ) AS texts
)
SELECT 'Dependent', NULL, t.kind, t.name, NULL FROM texts t JOIN names n ON strpos(t.words, n.name) > 0
WHERE n.kind IS NULL OR t.words ~ ' (execute|dblink|dblink_exec|query_to_xml|ts_stat|crosstab) ')
    ),
    wording (problem, intro, remedy) AS (VALUES
        ('Missing', 'The database lacks: ', 'Correct the model, or create what is missing.'),
        ('NameTaken', 'A new name is taken by: ', 'Rename that object first, or map it.'),
        ('Partition', 'Only a parent can change the columns of: ', 'Paste each exemption into UseKeyConventions, add the migration again, and query through the parent.'),
        ('Refused', 'The server would refuse to change: ', 'Do that first.'),
        ('Dependent', 'The migration would break: ', 'Mend them with the lines of CheckDatabase().ToMigrationCode(), or to leave them as they are, add: migrationBuilder.AcceptDependents({names});'))
    SELECT string_agg(part, E'\n' ORDER BY part) INTO message FROM (
        SELECT intro || string_agg(DISTINCT concat(kind, ' ', name, detail), ', ') || '. '
            || replace(remedy, '{names}', string_agg(DISTINCT to_json(name)::text, ', ')) AS part
        FROM problems JOIN wording USING (problem)
        WHERE strpos(remedy, '{names}') = 0 OR name NOT IN ('?')
        GROUP BY intro, remedy
    ) AS parts;
    IF message IS NOT NULL THEN
        RAISE EXCEPTION USING MESSAGE = 'Nothing was changed. ' || message;
    END IF;
    -- Leaving by an exception lets go of the locks that the reading took.
    RAISE no_data_found;
EXCEPTION
    WHEN no_data_found THEN NULL;
    WHEN lock_not_available THEN
        RAISE lock_not_available USING MESSAGE = 'Nothing was changed. Time ran out waiting to read a locked table.';
END
$body$;

-- 2. Procedures for the parts below. They are dropped at the end.

-- Takes all locks at once, in short attempts, so that other clients carry on.
CREATE OR REPLACE PROCEDURE __migrating_41bd3703_locks(text[])
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $body$
DECLARE
    -- A client looks for a deadlock after this long. An attempt gives up well before.
    patience float := extract(epoch FROM current_setting('deadlock_timeout')::interval) * 1000;
    longest float := least(50, patience / 2);
    give_up timestamptz := clock_timestamp() + interval '20000 ms';
    wanted oid[];
    locks jsonb;      -- The statement that locks each.
    tables int;
    busy oid;         -- What is being waited for. The next attempt begins with it.
    last_busy oid;
    attempt float;
    deadline timestamptz;
BEGIN
    SET LOCAL jit = off;
    WITH named AS (
        -- A foreign key that is dropped locks the table that it references too.
        SELECT unnest(to_regclass(relation)::oid || ARRAY(
            SELECT confrelid FROM pg_constraint WHERE conrelid = to_regclass(relation) AND dropped_key IN ('*', conname)))
        FROM (SELECT $1[i][1], $1[i][2]
            FROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)) AS list (relation, dropped_key)
    )
    -- LOCK takes no sequence, and with a view it takes its tables too. Those are given the owner that they have.
    SELECT coalesce(array_agg(oid ORDER BY relkind = 'S', relkind <> 'v', relname), '{}'), count(*) FILTER (WHERE relkind IN ('r', 'p')),
        jsonb_object_agg(oid, CASE WHEN relkind IN ('r', 'p') THEN format('LOCK TABLE %s', oid::regclass)
            ELSE format('ALTER TABLE %s OWNER TO %s', oid::regclass, relowner::regrole) END)
    INTO wanted, tables, locks FROM pg_class
    WHERE pg_has_role(relowner, 'USAGE') AND oid = ANY (ARRAY(TABLE named) || ARRAY(
        SELECT objid FROM pg_depend WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY (ARRAY(TABLE named))
            AND EXISTS (SELECT FROM pg_sequence WHERE seqrelid = objid)));
    LOOP
        -- Under load, few attempts at many tables succeed. So most are short, and a few wait for slow clients.
        attempt := least(longest, 3 + longest * random() ^ least(greatest(tables - 1, 0), 6));
        last_busy := busy;
        BEGIN
            -- Autovacuum gives way only to a long wait. This lock is in no reader's or writer's way.
            IF locks ->> busy::text LIKE 'LOCK%' THEN
                PERFORM set_config('lock_timeout', least(2 * patience, 20000)::int::text, true);
                EXECUTE (locks ->> busy::text) || ' IN SHARE UPDATE EXCLUSIVE MODE';
            END IF;
            deadline := clock_timestamp() + least(attempt + tables / 10, patience / 2) * interval '1 ms';
            FOREACH busy IN ARRAY array_remove(busy || wanted, NULL) LOOP
                -- A timeout of 0 would mean none.
                PERFORM set_config('lock_timeout', greatest(1, extract(epoch FROM deadline - clock_timestamp()) * 1000)::int::text, true);
                EXECUTE locks ->> busy::text;
            END LOOP;
            EXIT;
        EXCEPTION WHEN lock_not_available OR deadlock_detected THEN NULL;    -- That has let go of its locks.
        END;
        IF clock_timestamp() >= give_up THEN
            RAISE lock_not_available USING MESSAGE = 'Nothing was changed. Time ran out waiting for ' || coalesce((
                SELECT format('%s, which backend %s holds (user %s, application "%s", since %s)',
                    l.relation::regclass, l.pid, a.usename, a.application_name, date_trunc('second', a.xact_start))
                FROM pg_locks l LEFT JOIN pg_stat_activity a USING (pid)
                WHERE l.granted AND l.pid IS DISTINCT FROM pg_backend_pid() AND coalesce(a.datname, current_database()) = current_database()
                    AND (l.relation = busy OR l.relation IN (SELECT relid FROM pg_partition_tree(busy)))
                ORDER BY a.xact_start LIMIT 1), busy::regclass::text)
                || '. Run the migration again when that transaction has ended, or allow more time with LockTimeout. On a busy database, add the migration with OneTableAtATime().';
        END IF;
        PERFORM pg_sleep(CASE WHEN busy = last_busy THEN 2 * attempt ELSE attempt / 3 END / 1000);
    END LOOP;
    -- From here on, the migration gives up a wait before a client would.
    PERFORM set_config('lock_timeout', (patience / 2)::int::text, true);
END
$body$;

-- Renames keys, indexes and constraints, whatever they are called now. It drops those that have no new name.
CREATE OR REPLACE PROCEDURE __migrating_41bd3703_change_objects(text[])
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $body$
DECLARE
    item record;
    rename text;
    waiting text[] := '{}';
BEGIN
    FOR item IN
-- The key, index or constraint that the database has for each of the model's: the one of that name, or else another
-- of that kind on the same columns. An index that includes more columns is the user's own, and is never dropped.
SELECT DISTINCT ON (found.oid) wanted.*, found.oid, found.name, found.is_index, found.owner
FROM (SELECT $1[i][1], $1[i][2], $1[i][3], $1[i][4], $1[i][5], $1[i][6], $1[i][7]
    FROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)) AS wanted (relation, kind, columns, principal, old_name, new_name, twins)
CROSS JOIN LATERAL (
    SELECT * FROM (
        SELECT indexrelid AS oid, (SELECT relname::text FROM pg_class WHERE oid = indexrelid) AS name,
            true AS is_index, indrelid AS owner, 0::oid AS principal, indnatts > indnkeyatts AS includes_more,
            (indkey::int2[])[:indnkeyatts - 1] AS numbers,
            CASE WHEN indisprimary THEN 'primary key' ELSE concat(
                CASE WHEN indpred IS NOT NULL THEN 'partial ' END,
                CASE WHEN indisunique THEN 'unique ' END, 'index') END AS kind
        FROM pg_index
        WHERE indrelid = to_regclass(wanted.relation) AND wanted.kind NOT IN ('foreign key', 'check')
        UNION ALL
        SELECT oid, conname::text, false, conrelid, confrelid, false, conkey,
            CASE contype WHEN 'f' THEN 'foreign key' ELSE 'check' END
        FROM pg_constraint
        WHERE conrelid = to_regclass(wanted.relation) AND wanted.kind IN ('foreign key', 'check')
            AND contype IN ('f', 'c') AND coninhcount = 0
    ) AS o
    WHERE o.name = wanted.old_name
        OR o.kind = wanted.kind AND (o.kind = 'primary key'
            OR o.principal = coalesce(to_regclass(wanted.principal), 0)
                AND strpos(wanted.twins, ',' || o.name || ',') = 0
                AND (wanted.new_name IS NOT NULL OR NOT o.includes_more)
                AND wanted.columns = (
                    SELECT string_agg(coalesce(attname, '?'), ',' ORDER BY n)
                    FROM unnest(o.numbers) WITH ORDINALITY AS k (number, n)
                    LEFT JOIN pg_attribute ON attrelid = o.owner AND attnum = number))
    ORDER BY o.name IS NOT DISTINCT FROM wanted.new_name DESC, o.name = wanted.old_name DESC, o.oid
    LIMIT 1
) AS found
ORDER BY found.oid, found.name = wanted.old_name DESC
    LOOP
        IF item.new_name IS NULL THEN
            -- The index of a key goes with its constraint.
            EXECUTE coalesce((
                SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', item.relation, conname) FROM pg_constraint
                WHERE conrelid = item.owner AND conindid = item.oid AND contype IN ('p', 'u')), 'DROP INDEX ' || item.oid::regclass);
        ELSIF item.name <> item.new_name THEN
            -- Each goes through a temporary name, since another may still have its new one. A key follows its index.
            EXECUTE CASE WHEN item.is_index THEN format('ALTER INDEX %s RENAME TO __renaming_%s', item.oid::regclass, item.oid)
                ELSE format('ALTER TABLE %s RENAME CONSTRAINT %I TO __renaming_%s', item.relation, item.name, item.oid) END;
            waiting := waiting || CASE WHEN item.is_index THEN format('ALTER INDEX %s RENAME TO %I', item.oid::regclass, item.new_name)
                ELSE format('ALTER TABLE %s RENAME CONSTRAINT __renaming_%s TO %I', item.relation, item.oid, item.new_name) END;
        END IF;
    END LOOP;
    FOREACH rename IN ARRAY waiting LOOP
        EXECUTE rename;
    END LOOP;
END
$body$;

-- Renames what PostgreSQL has named after tables and columns.
CREATE OR REPLACE PROCEDURE __migrating_41bd3703_rename_generated_names(text[])
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $body$
DECLARE
    item record;
BEGIN
    FOR item IN
-- The sequences and NOT NULL constraints that still have the names that PostgreSQL made from a table's and a column's.
WITH generated AS MATERIALIZED (
    SELECT relation, label, name, new_name, schema, CASE label WHEN 'seq' THEN schema ELSE relation END AS scope,
        CASE label WHEN 'seq' THEN to_regclass(schema || quote_ident(new_name)) IS NULL
            ELSE NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND conname = new_name::name) END AS is_free
    FROM (SELECT $1[i][1], $1[i][2], $1[i][3], $1[i][4], $1[i][5]
        FROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)) AS names (relation, column_name, label, name, new_name)
    JOIN pg_attribute ON attrelid = to_regclass(relation) AND attname = column_name::name,
    LATERAL (SELECT relnamespace::regnamespace || '.' FROM pg_class WHERE oid = attrelid) AS home (schema)
    WHERE CASE label
        WHEN 'seq' THEN to_regclass(pg_get_serial_sequence(attrelid::regclass::text, attname)) = to_regclass(schema || quote_ident(name))
            -- A default from an old dump, nextval('name'::text), looks its sequence up each time. That name stays.
            AND 0 = strpos(lower((
                SELECT concat(array_agg(body)) FROM pg_attrdef JOIN pg_attribute a ON (a.attrelid, a.attnum) = (adrelid, adnum),
                    coalesce(CASE a.attgenerated WHEN '' THEN pg_get_expr(adbin, 0) END) AS body
                WHERE body LIKE '%::text)::regclass%')), lower(name))
        -- A constraint is renamed in all partitions at once, so each must have it under that name.
        ELSE EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND conname = name::name AND contype = 'n' AND coninhcount = 0)
            AND NOT EXISTS (
                WITH RECURSIVE family AS (SELECT attrelid AS oid UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = oid)
                SELECT oid FROM family EXCEPT SELECT conrelid FROM pg_constraint WHERE conname = name::name) END
)
-- Long names are cut, so two can want one name. The first gets it, if it is free or about to be.
SELECT * FROM (
    SELECT DISTINCT ON (scope, new_name) relation, label, name, new_name, schema, is_free FROM generated
    WHERE is_free OR (scope, new_name) IN (SELECT DISTINCT ON (scope, new_name) scope, name FROM generated WHERE is_free ORDER BY scope, new_name, name)
    ORDER BY scope, new_name, name
) AS possible ORDER BY NOT is_free, name
    LOOP
        EXECUTE CASE item.label WHEN 'seq' THEN format('ALTER SEQUENCE %s%I RENAME TO %I', item.schema, item.name, item.new_name)
            ELSE format('ALTER TABLE %s RENAME CONSTRAINT %I TO %I', item.relation, item.name, item.new_name) END;
    END LOOP;
END
$body$;

-- Creates the compatibility views.
CREATE OR REPLACE PROCEDURE __migrating_41bd3703_create_old_views(text[])
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $body$
DECLARE
    item record;
    made regclass;
    step text;
    needs_create bool;
BEGIN
    FOR item IN
    -- A view has all of its table's columns, known to the model or not. Those in "names" have another name, or none.
    SELECT t.oid, t.relowner::regrole AS owner, t.relacl, t.relnamespace, names, home,
        format('%I.%I', home, name) AS view, columns.list || row_version AS list, columns.has_grants,
        -- With security_invoker the table's own grants and policies decide. Any other view has its owner's rights.
        t.relrowsecurity OR current_setting('server_version_num')::int >= 150000 AND NOT columns.limits_reading AS as_invoker
    FROM (SELECT $1[i][1], $1[i][2], $1[i][3], $1[i][4], $1[i][5]
        FROM unnest($1[:][:1]) WITH ORDINALITY AS given (first, i)) AS wanted (relation, schema, name, pairs, row_version)
    JOIN pg_class t ON t.oid = relation::regclass
    JOIN pg_namespace n ON n.oid = t.relnamespace,
    coalesce(schema, n.nspname) AS home,
    CAST(pairs AS jsonb) AS names,
    LATERAL (
        SELECT string_agg(format('%I AS %I', attname, coalesce(names ->> attname, attname)), ', ' ORDER BY attnum)
                AS list,
            bool_or(attacl IS NOT NULL) AS has_grants,
            bool_or(EXISTS (SELECT FROM aclexplode(attacl) WHERE privilege_type = 'SELECT')) AS limits_reading
        FROM pg_attribute
        WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND names -> attname IS DISTINCT FROM 'null'
    ) AS columns
    LOOP

        EXECUTE format('CREATE VIEW %s %s AS SELECT %s FROM %s', item.view,
            CASE WHEN item.as_invoker THEN 'WITH (security_invoker)' END, item.list, item.oid::regclass);
        made := item.view::regclass;

        -- Default privileges may give a new view more than its table has.
        FOR step IN
            SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', made, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
            FROM pg_class v, aclexplode(v.relacl) WHERE v.oid = made AND grantee <> v.relowner
        LOOP
            EXECUTE step;
        END LOOP;

        -- The view gets its table's owner, and the grants on the table and on its columns.
        IF item.owner <> quote_ident(current_user)::regrole THEN
            -- A new owner must be able to create it, for this moment.
            needs_create := NOT has_schema_privilege(item.owner, item.home, 'CREATE');
            IF needs_create THEN
                EXECUTE format('GRANT CREATE ON SCHEMA %I TO %s', item.home, item.owner);
            END IF;
            EXECUTE format('ALTER VIEW %s OWNER TO %s', made, item.owner);
            IF needs_create THEN
                EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', item.home, item.owner);
            END IF;
        END IF;
        CONTINUE WHEN item.relacl IS NULL AND NOT item.has_grants;
        FOR step IN
            SELECT format('GRANT %s ON %s TO %s %s', string_agg(privilege_type || part, ', '), made,
                CASE admitted WHEN 0 THEN 'PUBLIC' ELSE admitted::regrole::text END,
                CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
            FROM (
                SELECT item.relacl AS acl, '' AS part
                UNION ALL
                SELECT attacl, format(' (%I)', coalesce(item.names ->> attname, attname))
                FROM pg_attribute
                WHERE attrelid = item.oid AND attnum > 0 AND NOT attisdropped
                    AND item.names -> attname IS DISTINCT FROM 'null'
            ) AS parts, aclexplode(acl),
            coalesce(grantee) AS admitted
            WHERE privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'DELETE') AND admitted <> item.owner
            GROUP BY admitted, is_grantable
        LOOP
            EXECUTE step;
        END LOOP;
    END LOOP;
END
$body$;

-- 3. Locks.

CALL __migrating_41bd3703_locks(ARRAY[
    ['"PostTag"', NULL],
    ['"Tags"', NULL],
    ['"Posts"', NULL],
    ['"Blogs"', NULL]]);

-- 4. Changes.

-- Notes which indexes of these tables are their replica identity, or cluster them.
DO $body$
BEGIN
    PERFORM set_config('key_conventions.index_roles', (
        SELECT coalesce(json_agg(json_build_object(
            'relation', indrelid, 'first', CASE WHEN NOT indisprimary THEN indkey[0] END,
            'is_identity', indisreplident, 'is_clustered', indisclustered)), '[]')
        FROM pg_index
        WHERE (indisreplident OR indisclustered) AND indrelid = ANY (ARRAY[to_regclass('"PostTag"')]))::text, false);
END
$body$;

CALL __migrating_41bd3703_change_objects(ARRAY[
    ['"PostTag"', 'index', 'TagsId', NULL, 'IX_PostTag_TagsId', NULL, ',']]);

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

CALL __migrating_41bd3703_change_objects(ARRAY[
    ['post', 'index', 'blog_id', NULL, 'IX_Posts_BlogId', 'ix_post_blog_id', ','],
    ['blog', 'primary key', 'blog_id', NULL, 'PK_Blogs', 'pk_blog', ','],
    ['post', 'primary key', 'post_id', NULL, 'PK_Posts', 'pk_post', ','],
    ['post', 'foreign key', 'blog_id', 'blog', 'FK_Posts_Blogs_BlogId', 'fk_post_blog_blog_id', ','],
    ['post_tag', 'primary key', 'post_id,tag_id', NULL, 'PK_PostTag', 'pk_post_tag', ','],
    ['post_tag', 'foreign key', 'post_id', 'post', 'FK_PostTag_Posts_PostsId', 'fk_post_tag_post_post_id', ','],
    ['post_tag', 'foreign key', 'tag_id', 'tag', 'FK_PostTag_Tags_TagsId', 'fk_post_tag_tag_tag_id', ','],
    ['tag', 'primary key', 'tag_id', NULL, 'PK_Tags', 'pk_tag', ',']]);

CALL __migrating_41bd3703_rename_generated_names(ARRAY[
    ['post_tag', 'tag_id', 'not_null', 'PostTag_TagsId_not_null', 'post_tag_tag_id_not_null'],
    ['post_tag', 'tag_id', 'seq', 'PostTag_TagsId_seq', 'post_tag_tag_id_seq'],
    ['post_tag', 'post_id', 'not_null', 'PostTag_PostsId_not_null', 'post_tag_post_id_not_null'],
    ['post_tag', 'post_id', 'seq', 'PostTag_PostsId_seq', 'post_tag_post_id_seq'],
    ['tag', 'tag_id', 'not_null', 'Tags_Id_not_null', 'tag_tag_id_not_null'],
    ['tag', 'tag_id', 'seq', 'Tags_Id_seq', 'tag_tag_id_seq'],
    ['post', 'blog_id', 'not_null', 'Posts_BlogId_not_null', 'post_blog_id_not_null'],
    ['post', 'blog_id', 'seq', 'Posts_BlogId_seq', 'post_blog_id_seq'],
    ['post', 'post_id', 'not_null', 'Posts_Id_not_null', 'post_post_id_not_null'],
    ['post', 'post_id', 'seq', 'Posts_Id_seq', 'post_post_id_seq'],
    ['blog', 'blog_id', 'not_null', 'Blogs_Id_not_null', 'blog_blog_id_not_null'],
    ['blog', 'blog_id', 'seq', 'Blogs_Id_seq', 'blog_blog_id_seq']]);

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

-- A dropped table leaves its audit function behind. A function of the app's own is not replaced.
DO $body$
DECLARE
    item regprocedure;
BEGIN
    FOR item IN SELECT oid FROM pg_proc WHERE prosrc LIKE '%key_conventions.set_%' AND oid IN (
        SELECT to_regprocedure(name) FROM unnest(ARRAY['blog_audit_stamp()', 'post_audit_stamp()', 'tag_audit_stamp()']) AS name)
    LOOP
        EXECUTE 'DROP FUNCTION ' || item;
    END LOOP;
END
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

CALL __migrating_41bd3703_create_old_views(ARRAY[
    ['blog', NULL, 'Blogs', '{"blog_id":"Id","created":null,"created_by":null,"display_name":"DisplayName","updated":null,"updated_by":null}', ''],
    ['post', NULL, 'Posts', '{"post_id":"Id","blog_id":"BlogId","created":null,"created_by":null,"title":"Title","updated":null,"updated_by":null}', ''],
    ['post_tag', NULL, 'PostTag', '{"post_id":"PostsId","tag_id":"TagsId"}', ''],
    ['tag', NULL, 'Tags', '{"tag_id":"Id","created":null,"created_by":null,"label":"Label","updated":null,"updated_by":null}', '']]);

-- Passes those roles on from an index that has gone.
DO $body$
DECLARE
    item record;
    heir name;
BEGIN
    FOR item IN
        SELECT * FROM json_to_recordset(current_setting('key_conventions.index_roles')::json)
            AS roles (relation oid, first int, is_identity bool, is_clustered bool)
    LOOP
        SELECT relname INTO heir FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = item.relation AND indisprimary;
        IF item.is_identity AND FOUND AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = item.relation AND indisreplident) THEN
            EXECUTE format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', item.relation::regclass, heir);
        END IF;

        -- A key passes this to the new key. Another index passes it to one that starts with the same column, if any.
        SELECT relname INTO heir FROM pg_index JOIN pg_class ON oid = indexrelid
        WHERE indrelid = item.relation AND indpred IS NULL AND (indkey[0] = item.first OR indisprimary)
        ORDER BY indkey[0] = item.first DESC NULLS LAST, indisprimary DESC;
        IF item.is_clustered AND FOUND AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = item.relation AND indisclustered) THEN
            EXECUTE format('ALTER TABLE %s CLUSTER ON %I', item.relation::regclass, heir);
        END IF;
    END LOOP;
END
$body$;

DROP PROCEDURE __migrating_41bd3703_locks,
    __migrating_41bd3703_change_objects,
    __migrating_41bd3703_rename_generated_names,
    __migrating_41bd3703_create_old_views;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20300101000003_Adopt', '10.0');

COMMIT;

