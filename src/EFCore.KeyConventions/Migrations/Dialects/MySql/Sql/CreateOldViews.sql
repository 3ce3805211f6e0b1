-- A view also has the visible columns that the model does not know. A grant belongs to a name, and stays with it. So
-- a view with its definer's rights lets in exactly those who had the table.
WITH names (view_name, tbl, name, old_name, former_name) AS (
    {{names}}
),
shown AS (
    SELECT v.view_name, v.tbl, c.name, c.place,
        IF(n.name IS NULL, IF(is_hidden, NULL, c.name), COALESCE(n.old_name, {{served_name}})) AS old_name
    FROM (SELECT DISTINCT view_name, tbl FROM names) AS v
    JOIN (
        SELECT DISTINCT {{table_id table_name}} AS id,
            {{utf8 column_name}} AS name,
            ordinal_position AS place, extra LIKE '%INVISIBLE%' AS is_hidden
        FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name IN ({{tables}})
    ) AS c ON c.id = {{table_id v.tbl}}
    LEFT JOIN names n ON n.view_name = v.view_name AND LOWER(n.name) = LOWER(c.name)
)
SELECT CONCAT('CREATE OR REPLACE ALGORITHM = MERGE SQL SECURITY DEFINER VIEW `', REPLACE(view_name, '`', '``'), '` AS SELECT ',
    GROUP_CONCAT('`', REPLACE(name, '`', '``'), '` AS `', REPLACE(old_name, '`', '``'), '`' ORDER BY place),
    ' FROM `', REPLACE(tbl, '`', '``'), '`') AS statement, view_name AS turn
FROM shown GROUP BY view_name, tbl
