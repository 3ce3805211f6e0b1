-- A schema of the views' own is open to whoever may use the table's.
IF to_regnamespace(quote_ident(item.home)) IS NULL THEN
    EXECUTE format('CREATE SCHEMA %I AUTHORIZATION %s', item.home, item.owner);
    EXECUTE format('COMMENT ON SCHEMA %I IS %L', item.home, 'Serves old names during a rollout.');
END IF;
IF to_regnamespace(quote_ident(item.home)) <> item.relnamespace THEN
    FOR step IN
        SELECT format('GRANT USAGE ON SCHEMA %I TO %s', item.home,
            CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
        FROM pg_namespace n, aclexplode(coalesce(nspacl, acldefault('n', nspowner)))
        WHERE n.oid = item.relnamespace AND privilege_type = 'USAGE'
            AND NOT has_schema_privilege(grantee, item.home, 'USAGE')
    LOOP
        EXECUTE step;
    END LOOP;
END IF;
