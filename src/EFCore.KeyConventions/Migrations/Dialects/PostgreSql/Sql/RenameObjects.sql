DECLARE
    item record;
    rename text;                -- The statement, with places for the old name and the new.
    waiting text[] := '{}';     -- The renames whose new name was still in use.
BEGIN

    FOR item IN
        SELECT objects.*, t.relnamespace::regnamespace AS schema,
            (SELECT true FROM pg_class WHERE relname = new_name::name AND relnamespace = t.relnamespace)
            OR (SELECT true FROM pg_constraint WHERE conrelid = t.oid AND contypid = 0 AND conname = new_name::name)
                AS is_taken
        FROM (
            {{rows}}
        ) AS objects, LATERAL (SELECT * FROM pg_class WHERE oid = owner LIMIT 1) AS t
        WHERE name <> new_name
    LOOP
        -- Renaming a key's index renames the key.
        rename := CASE WHEN item.is_index
            THEN 'ALTER INDEX ' || replace(item.schema::text, '%', '%%') || '.%I RENAME TO %I'
            ELSE 'ALTER TABLE ' || replace(item.relation, '%', '%%') || ' RENAME CONSTRAINT %I TO %I' END;
        IF item.is_taken THEN
            EXECUTE format(rename, item.name, '__renaming_' || item.oid);
            waiting := waiting || format(rename, '__renaming_' || item.oid, item.new_name);
        ELSE
            EXECUTE format(rename, item.name, item.new_name);
        END IF;
    END LOOP;

    FOREACH rename IN ARRAY waiting LOOP
        EXECUTE rename;
    END LOOP;
END
