BEGIN
    {{history}}PERFORM FROM {{progress}} WHERE done >= total;
    IF NOT FOUND THEN RAISE undefined_table; END IF;
    DROP TABLE {{progress}};
    SET LOCAL client_min_messages = warning;
    DROP PROCEDURE IF EXISTS {{procedures}};
EXCEPTION
    WHEN unique_violation THEN NULL;    -- Another instance has recorded the migration.
    WHEN undefined_table THEN RAISE EXCEPTION 'The migration has not finished, and is not recorded. See the first error.';
END
