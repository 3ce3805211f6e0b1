DECLARE
    item record;
    has_waited bool := false;
BEGIN
    -- One keeps its name if something else has the new one. The second round is for those that another of them held.
    FOR round IN 1..2 LOOP
        FOR item IN
            {{rows}}
        LOOP
            IF item.label = 'seq' AND to_regclass(item.schema || quote_ident(item.new_name)) IS NULL THEN
                EXECUTE format('ALTER SEQUENCE %s%I RENAME TO %I', item.schema, item.name, item.new_name);
            ELSIF item.label = 'seq' THEN
                has_waited := true;
            ELSIF EXISTS (
                SELECT FROM pg_constraint
                WHERE conrelid = to_regclass(item.relation) AND contypid = 0 AND conname = item.new_name::name)
            THEN
                has_waited := true;
            ELSE
                EXECUTE format('ALTER TABLE %s RENAME CONSTRAINT %I TO %I', item.relation, item.name, item.new_name);
            END IF;
        END LOOP;
        EXIT WHEN NOT has_waited;
    END LOOP;
END
