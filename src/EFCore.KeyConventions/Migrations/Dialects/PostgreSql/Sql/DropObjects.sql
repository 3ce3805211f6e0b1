DECLARE
    item record;
    key name;
BEGIN
    FOR item IN
        {{rows}}
    LOOP
        -- The index of a key goes with its constraint.
        SELECT conname INTO key FROM pg_constraint
        WHERE conrelid = item.owner AND conindid = item.oid AND contype IN ('p', 'u');
        IF FOUND THEN
            EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', item.relation, key);
        ELSE
            EXECUTE format('DROP INDEX %s', item.oid::regclass);
        END IF;
    END LOOP;
END
