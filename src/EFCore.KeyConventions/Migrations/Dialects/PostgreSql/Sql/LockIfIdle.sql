BEGIN
    -- On a server that nobody else is using, one statement takes them all.
    IF EXISTS (SELECT FROM pg_locks WHERE relation >= 16384 AND pid IS DISTINCT FROM pg_backend_pid()) THEN
        RAISE lock_not_available;
    END IF;
    LOCK TABLE {{tables}} NOWAIT;

    -- Whatever the migration waits for from here on, it gives up before a client would look for a deadlock.
    SET LOCAL jit = off;
    PERFORM set_config('lock_timeout', (date_part('epoch', current_setting('deadlock_timeout')::interval) * 500)::int::text, true);
EXCEPTION WHEN lock_not_available OR syntax_error_or_access_rule_violation THEN
    {{in_attempts}}
END
