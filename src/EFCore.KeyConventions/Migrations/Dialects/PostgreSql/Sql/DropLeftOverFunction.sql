DECLARE
    item regprocedure;
BEGIN
    FOR item IN SELECT oid FROM pg_proc WHERE prosrc LIKE '%key_conventions.set_%' AND oid IN (
        SELECT to_regprocedure(name) FROM unnest(ARRAY[{{names}}]) AS name)
    LOOP
        EXECUTE 'DROP FUNCTION ' || item;
    END LOOP;
END
