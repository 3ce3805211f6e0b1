DECLARE
    item record;
    has_waited bool := false;
BEGIN
    -- The second round is for a name that another of them held in the first.
    FOR round IN 1..2 LOOP
        FOR item IN
            {{generated}}
        LOOP
            IF EXISTS (SELECT FROM pg_class WHERE relname = item.new_name::name AND relnamespace = item.space)
                OR EXISTS (
                    SELECT FROM pg_constraint
                    WHERE conrelid = to_regclass(item.relation) AND contypid = 0 AND conname = item.new_name::name)
            THEN
                has_waited := true;
            ELSIF item.label = 'seq' THEN
                EXECUTE format('ALTER SEQUENCE %s.%I RENAME TO %I', item.space::regnamespace, item.name, item.new_name);
            ELSE
                EXECUTE format('ALTER TABLE %s RENAME CONSTRAINT %I TO %I', item.relation, item.name, item.new_name);
            END IF;
        END LOOP;
        EXIT WHEN NOT has_waited;
    END LOOP;
END
