(
    -- The view that is replaced may have served this column before the model knew it.
    SELECT MAX(SUBSTRING_INDEX(SUBSTRING_INDEX(body, CONCAT('.`', IF(INSTR(body, CONCAT('.`', n.former_name, '` AS `')),
        n.former_name, c.name), '` AS `'), -1), '`', 1))
    FROM (
        SELECT DISTINCT {{table_id table_name}} AS id,
            {{utf8 view_definition}} AS body
        FROM information_schema.views WHERE table_schema = DATABASE() AND table_name IN ({{views}})
    ) AS present
    WHERE present.id = {{table_id v.view_name}} AND n.former_name IS NOT NULL
        AND (INSTR(body, CONCAT('.`', n.former_name, '` AS `')) OR INSTR(body, CONCAT('.`', c.name, '` AS `')))
)
