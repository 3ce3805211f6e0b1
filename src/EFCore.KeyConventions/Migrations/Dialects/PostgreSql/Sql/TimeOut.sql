-- Names the oldest transaction that is in the way.
RAISE lock_not_available USING MESSAGE = 'Nothing was changed. Time ran out waiting for '
    || coalesce((
        SELECT format('%s, which backend %s holds (user %s, application "%s", since %s)',
            l.relation::regclass, l.pid, a.usename, a.application_name, date_trunc('second', a.xact_start))
        FROM pg_locks l
        JOIN pg_database d ON d.oid = l.database AND d.datname = current_database()
        LEFT JOIN pg_stat_activity a USING (pid)
        WHERE l.granted AND l.pid IS DISTINCT FROM pg_backend_pid() AND {{condition}}
        ORDER BY a.xact_start
        LIMIT 1), {{table}})
    || '. Run the migration again when that transaction has ended, or allow more time with LockTimeout.'{{advice}};
