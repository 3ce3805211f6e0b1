-- The view that is replaced may have served a column before the model knew it.
SELECT relation, schema, name, pairs::jsonb || coalesce((
    SELECT jsonb_object_agg(attname, served -> attnum::text)
    FROM pg_attribute, CAST(nullif(current_setting('key_conventions.served_' || attrelid, true), '') AS jsonb) AS served
    WHERE attrelid = relation::regclass AND pairs::jsonb -> attname = 'null'), '{}'), row_version
FROM ({{rows}}) AS given (relation, schema, name, pairs, row_version)
