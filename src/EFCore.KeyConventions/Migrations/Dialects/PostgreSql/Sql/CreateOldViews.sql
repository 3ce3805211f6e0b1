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
    FROM ({{rows}}) AS wanted (relation, schema, name, pairs, row_version)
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

        {{own_schema}}EXECUTE format('CREATE VIEW %s %s AS SELECT %s FROM %s', item.view,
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
            {{admitted}}
            WHERE privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'DELETE') AND admitted <> item.owner
            GROUP BY admitted, is_grantable
        LOOP
            EXECUTE step;
        END LOOP;
    END LOOP;
END
