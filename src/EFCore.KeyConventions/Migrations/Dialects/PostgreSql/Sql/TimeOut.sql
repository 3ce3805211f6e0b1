RAISE lock_not_available USING MESSAGE = 'Nothing was changed. Time ran out waiting for ' || coalesce((
    SELECT format('%s, which backend %s holds (user %s, application "%s", since %s)',
        l.relation::regclass, l.pid, a.usename, a.application_name, date_trunc('second', a.xact_start))
    FROM pg_locks l LEFT JOIN pg_stat_activity a USING (pid)
    WHERE l.granted AND l.pid IS DISTINCT FROM pg_backend_pid() AND coalesce(a.datname, current_database()) = current_database()
        AND {{condition}}
    ORDER BY a.xact_start LIMIT 1), {{table}})
    || {{remedy}};
