DECLARE
    -- A client looks for a deadlock after this long. An attempt gives up well before.
    patience float := extract(epoch FROM current_setting('deadlock_timeout')::interval) * 1000;
    longest float := least({{attempt}}, patience / 2);
    give_up timestamptz := clock_timestamp() + interval '{{total}} ms';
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
        FROM ({{rows}}) AS list (relation, dropped_key)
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
                PERFORM set_config('lock_timeout', least(2 * patience, {{total}})::int::text, true);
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
            {{time_out}}
        END IF;
        PERFORM pg_sleep(CASE WHEN busy = last_busy THEN 2 * attempt ELSE attempt / 3 END / 1000);
    END LOOP;
    -- From here on, the migration gives up a wait before a client would.
    PERFORM set_config('lock_timeout', (patience / 2)::int::text, true);
END
