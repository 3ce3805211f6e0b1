-- A foreign key cannot be renamed. One statement drops it and adds it again, so it is never absent. With the checks
-- off, that reads no row. Indexes come first, or the server may give one the name of its foreign key.
SELECT IF(is_foreign_key,
    CONCAT({{unchecked_alter}}, ' `', REPLACE(tbl, '`', '``'), '` DROP FOREIGN KEY `', REPLACE(o.name, '`', '``'),
        '`, ADD CONSTRAINT `', REPLACE(new_name, '`', '``'), '` FOREIGN KEY (', own, ') REFERENCES `',
        REPLACE(principal, '`', '``'), '` (', referenced, ')', rules),
    CONCAT('ALTER TABLE `', REPLACE(tbl, '`', '``'), '` RENAME INDEX `', REPLACE(o.name, '`', '``'),
        '` TO `', REPLACE(new_name, '`', '``'), '`')) AS statement, is_foreign_key AS turn
FROM (
{{objects}}
) AS o LEFT JOIN (
{{foreign_keys}}
) AS k ON is_foreign_key AND k.id = o.id AND k.name = o.name
WHERE o.name <> new_name OR NOT is_foreign_key
