DECLARE
    item record;
    rename text;
    waiting text[] := '{}';
BEGIN
    FOR item IN
{{rows}}
    LOOP
        IF item.new_name IS NULL THEN
            -- The index of a key goes with its constraint.
            EXECUTE coalesce((
                SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', item.relation, conname) FROM pg_constraint
                WHERE conrelid = item.owner AND conindid = item.oid AND contype IN ('p', 'u')), 'DROP INDEX ' || item.oid::regclass);
        ELSIF item.name <> item.new_name THEN
            -- Each goes through a temporary name, since another may still have its new one. A key follows its index.
            EXECUTE CASE WHEN item.is_index THEN format('ALTER INDEX %s RENAME TO __renaming_%s', item.oid::regclass, item.oid)
                ELSE format('ALTER TABLE %s RENAME CONSTRAINT %I TO __renaming_%s', item.relation, item.name, item.oid) END;
            waiting := waiting || CASE WHEN item.is_index THEN format('ALTER INDEX %s RENAME TO %I', item.oid::regclass, item.new_name)
                ELSE format('ALTER TABLE %s RENAME CONSTRAINT __renaming_%s TO %I', item.relation, item.oid, item.new_name) END;
        END IF;
    END LOOP;
    FOREACH rename IN ARRAY waiting LOOP
        EXECUTE rename;
    END LOOP;
END
