-- {{purpose}}
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (
    SELECT GROUP_CONCAT(
        IF(definition IS NULL,
            CONCAT('ALTER TABLE `', REPLACE(tbl, '`', '``'), '` RENAME INDEX `', REPLACE(name, '`', '``'),
                '` TO `', REPLACE(new_name, '`', '``'), '`'),
            -- A foreign key cannot be renamed. One statement drops it and adds it again, so it is never absent. With
            -- the checks off, that copies no table and reads no row.
            CONCAT({{unchecked_alter}}, ' `', REPLACE(tbl, '`', '``'), '` DROP FOREIGN KEY `', REPLACE(name, '`', '``'),
                '`, ADD CONSTRAINT `', REPLACE(new_name, '`', '``'), '` ', definition))
        SEPARATOR x'00')
    FROM (
        {{objects}}
    ) AS objects
    WHERE name <> new_name
);
SET group_concat_max_len = @`limit`;
SET @`next` = 'SELECT COALESCE(SUBSTRING_INDEX(@`steps`, x''00'', 1), ''DO 0''),
    IF(INSTR(@`steps`, x''00''), SUBSTRING(@`steps`, CHAR_LENGTH(SUBSTRING_INDEX(@`steps`, x''00'', 1)) + 2), NULL)
    INTO @`step`, @`steps`';
PREPARE next_step FROM @`next`;
{{steps}}
DEALLOCATE PREPARE next_step;
