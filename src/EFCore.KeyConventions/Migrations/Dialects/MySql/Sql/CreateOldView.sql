-- Creates a view that serves old names. It has all of its table's columns, known to the model or not. A grant belongs
-- to a name, and stays with it. So a view with its definer's rights lets in exactly those who had the table.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`step` = (
    WITH names (name, old_name) AS (
        {{names}}
    )
    SELECT CONCAT({{create}},
        GROUP_CONCAT(
            CONCAT('`', REPLACE(c.column_name, '`', '``'), '` AS `',
                REPLACE(IF(n.name IS NULL, c.column_name, n.old_name), '`', '``'), '`')
            ORDER BY c.ordinal_position),
        {{from}})
    FROM (
        SELECT {{utf8 column_name}} AS column_name, ordinal_position
        FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = {{table}}
    ) AS c LEFT JOIN names n ON LOWER(n.name) = LOWER(c.column_name)
);
SET group_concat_max_len = @`limit`;
PREPARE step FROM @`step`; EXECUTE step; DEALLOCATE PREPARE step;
