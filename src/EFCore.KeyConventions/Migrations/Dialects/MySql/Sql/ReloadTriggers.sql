-- The server keeps a trigger that has run prepared, and MariaDB crashes if a table in it has become a view since, or
-- the reverse. Renaming the trigger's table there and back, in one atomic statement, has it read the trigger anew.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH views (name) AS (
        {{views}}
    )
    SELECT COALESCE(CONCAT('RENAME TABLE ', GROUP_CONCAT(name, ' TO `__reloading`, `__reloading` TO ', name)), 'DO 0')
    FROM (
        SELECT DISTINCT CONCAT('`', REPLACE(CONVERT(event_object_table USING utf8mb4), '`', '``'), '`')
            COLLATE utf8mb4_bin AS name
        FROM information_schema.triggers JOIN views ON INSTR(LOWER({{utf8 action_statement}}), LOWER(views.name))
        WHERE event_object_schema = DATABASE()
    ) AS tables
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
