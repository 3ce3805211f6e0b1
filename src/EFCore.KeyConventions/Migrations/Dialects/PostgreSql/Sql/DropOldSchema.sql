BEGIN
    IF obj_description(to_regnamespace({{name}}), 'pg_namespace') = 'Serves old names during a rollout.' THEN
        DROP SCHEMA {{schema}};
    END IF;
EXCEPTION WHEN dependent_objects_still_exist THEN
    -- Something else is in it, so it stays.
    NULL;
END
