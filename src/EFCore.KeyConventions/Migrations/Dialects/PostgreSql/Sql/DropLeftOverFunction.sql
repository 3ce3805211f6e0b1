BEGIN
    IF EXISTS (SELECT FROM pg_proc WHERE oid = to_regprocedure({{name}}) AND prosrc LIKE '%key_conventions.set_%') THEN
        DROP FUNCTION {{function}};
    END IF;
END
