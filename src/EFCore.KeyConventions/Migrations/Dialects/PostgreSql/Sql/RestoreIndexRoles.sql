DECLARE
    item record;
    heir name;
BEGIN
    FOR item IN
        SELECT * FROM json_to_recordset(current_setting('key_conventions.index_roles')::json)
            AS roles (relation oid, first int, is_identity bool, is_clustered bool)
    LOOP
        SELECT relname INTO heir FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = item.relation AND indisprimary;
        IF item.is_identity AND FOUND AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = item.relation AND indisreplident) THEN
            EXECUTE format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', item.relation::regclass, heir);
        END IF;

        -- A key passes this to the new key. Another index passes it to one that starts with the same column, if any.
        SELECT relname INTO heir FROM pg_index JOIN pg_class ON oid = indexrelid
        WHERE indrelid = item.relation AND indpred IS NULL AND (indkey[0] = item.first OR indisprimary)
        ORDER BY indkey[0] = item.first DESC NULLS LAST, indisprimary DESC;
        IF item.is_clustered AND FOUND AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = item.relation AND indisclustered) THEN
            EXECUTE format('ALTER TABLE %s CLUSTER ON %I', item.relation::regclass, heir);
        END IF;
    END LOOP;
END
