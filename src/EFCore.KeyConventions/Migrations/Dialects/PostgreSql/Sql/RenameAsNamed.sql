DECLARE
    found_index record;
BEGIN
    -- Most databases have the model's names.
    {{as_named}}
EXCEPTION WHEN no_data_found OR syntax_error_or_access_rule_violation THEN
    -- One is missing or taken, and the exception has undone those renames.
    {{look_up}}
END
