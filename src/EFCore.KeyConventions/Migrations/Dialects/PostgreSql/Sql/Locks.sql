DECLARE
    -- A client looks for a deadlock only after it has waited this long. An attempt gives up well before that.
    patience float := extract(epoch FROM current_setting('deadlock_timeout')::interval) * 1000;
    longest float := least({{attempt}}, patience / 2);
    give_up timestamptz := clock_timestamp() + interval '{{total}} ms';
    named oid[];      -- The tables, views and sequences that the migration's statements lock.
    wanted oid[];     -- Those that are there, and then the sequences that they own.
    tables int;       -- How many of them come before the sequences.
    locks jsonb;      -- The statement that locks each.
    held oid[];       -- Those that other transactions have now.
    lasting oid[];    -- Those that one transaction has had for the last three attempts.
    holders text[];   -- The other transactions in this attempt,
    before text[];    -- in the one before,
    earlier text[];   -- and in the one before that.
    busy oid;         -- The one that is being waited for.
    attempt float;
    deadline timestamptz;
BEGIN
    SET LOCAL jit = off;

    -- A foreign key that is dropped, by itself or with its table, locks the table that it references too.
    SELECT array_agg(locked) INTO named
    FROM (
        {{relations}}
    ) AS list (relation, dropped_key),
        unnest(to_regclass(relation)::oid || ARRAY(
            SELECT confrelid FROM pg_constraint
            WHERE dropped_key IS NOT NULL AND conrelid = to_regclass(relation) AND dropped_key IN ('*', conname)
        )) AS locked;

    -- LOCK takes no sequence, and with a view it takes its tables too. Those are given the owner that they have.
    SELECT coalesce(array_agg(oid ORDER BY relkind = 'S', relkind <> 'v', relname), '{}'),
        count(*) FILTER (WHERE relkind <> 'S'),
        jsonb_object_agg(oid, CASE WHEN relkind IN ('r', 'p') THEN format('LOCK TABLE %s', oid::regclass)
            ELSE format('ALTER TABLE %s OWNER TO %s', oid::regclass, relowner::regrole) END)
    INTO wanted, tables, locks
    FROM pg_class
    WHERE oid = ANY (named || ARRAY(
            SELECT objid FROM pg_depend
            WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY (named) AND classid = 'pg_class'::regclass))
        AND (relkind = 'S' OR oid = ANY (named)) AND pg_has_role(relowner, 'USAGE');

    LOOP
        -- Under full load few attempts succeed, so most are very short. A few let slower transactions end.
        attempt := least(longest, 3 + longest * random() ^ 6);
        earlier := before;
        before := holders;
        SELECT array_agg(relation), array_agg(relation) FILTER (WHERE virtualtransaction = ANY (earlier)),
            array_agg(virtualtransaction)
        INTO held, lasting, holders
        FROM pg_locks
        WHERE relation = ANY (wanted) AND pid IS DISTINCT FROM pg_backend_pid();

        BEGIN
            -- Autovacuum gives way only to a long wait. This lock is in no reader's or writer's way.
            -- Each timeout is at least 1, since 0 would mean none.
            busy := lasting[1];
            IF locks ->> busy::text LIKE 'LOCK%' THEN
                PERFORM set_config('lock_timeout', greatest(1,
                    least(2 * patience, extract(epoch FROM give_up - clock_timestamp()) * 1000))::int::text, true);
                EXECUTE (locks ->> busy::text) || ' IN SHARE UPDATE EXCLUSIVE MODE';
            END IF;

            -- First what a long transaction holds, then the free tables, then those in use, then sequences.
            deadline := clock_timestamp() + least(attempt + cardinality(wanted) / 10, patience / 2) * interval '1 ms';
            FOREACH busy IN ARRAY lasting || ARRAY(
                SELECT oid FROM unnest(wanted) WITH ORDINALITY AS w (oid, n)
                WHERE n <= tables OR oid = ANY (held || named)
                ORDER BY n > tables, coalesce(oid = ANY (held), false), n)
            LOOP
                PERFORM set_config('lock_timeout', greatest(1,
                    least(attempt, extract(epoch FROM deadline - clock_timestamp()) * 1000))::int::text, true);
                EXECUTE locks ->> busy::text;
            END LOOP;
            EXIT;
        EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
            -- The exception has let go of all that the attempt took.
            NULL;
        END;

        IF clock_timestamp() >= give_up THEN
            {{time_out}}
        END IF;
        PERFORM pg_sleep(CASE WHEN busy = ANY (lasting) THEN 2 * attempt ELSE attempt / 3 END / 1000);
    END LOOP;

    -- Whatever the migration waits for from here on, it gives up before a client would.
    PERFORM set_config('lock_timeout', (patience / 2)::int::text, true);
END
