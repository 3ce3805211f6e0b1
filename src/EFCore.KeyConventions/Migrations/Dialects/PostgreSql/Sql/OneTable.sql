DECLARE
    -- A client looks for a deadlock only after it has waited this long. An attempt gives up well before that.
    patience float := extract(epoch FROM current_setting('deadlock_timeout')::interval) * 1000;
    attempt int := greatest(1, least({{attempt}}, patience / 2));
    give_up timestamptz := clock_timestamp() + interval '{{total}} ms';
BEGIN
    -- An earlier run may have done this step.
    INSERT INTO {{progress}} VALUES ({{name}}) ON CONFLICT DO NOTHING;
    IF NOT FOUND THEN
        RETURN;
    END IF;

    SET LOCAL jit = off;
    LOOP
        BEGIN
            -- Autovacuum gives way only to a long wait. This lock is in no reader's or writer's way.
            PERFORM set_config('lock_timeout', least(2 * patience, {{total}})::int::text, true);
            {{wait_for_vacuum}}
            PERFORM set_config('lock_timeout', attempt::text, true);
            {{statements}}
            RETURN;
        EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
            -- The exception has undone the attempt, and let go of its locks.
            NULL;
        END;

        IF clock_timestamp() >= give_up THEN
            {{time_out}}
        END IF;
        PERFORM pg_sleep(2 * attempt / 1000.0);
    END LOOP;
EXCEPTION WHEN OTHERS OR query_canceled THEN
    RAISE USING ERRCODE = SQLSTATE, MESSAGE =
        {{how_far}}
        || replace(SQLERRM, 'Nothing was changed. ', '');
END
