-- On a server that nobody else is using, one statement takes them all.
IF NOT EXISTS (SELECT FROM pg_locks WHERE relation >= 16384 AND pid IS DISTINCT FROM pg_backend_pid()) THEN
    BEGIN
        LOCK TABLE {{tables}} NOWAIT;
        PERFORM set_config('lock_timeout', (patience / 2)::int::text, true);
        RETURN;
    EXCEPTION WHEN lock_not_available OR syntax_error_or_access_rule_violation THEN
        NULL;
    END;
END IF;
