DECLARE
    item record;
BEGIN
    FOR item IN
{{rows}}
    LOOP
        EXECUTE CASE item.label WHEN 'seq' THEN format('ALTER SEQUENCE %s%I RENAME TO %I', item.schema, item.name, item.new_name)
            ELSE format('ALTER TABLE %s RENAME CONSTRAINT %I TO %I', item.relation, item.name, item.new_name) END;
    END LOOP;
END
