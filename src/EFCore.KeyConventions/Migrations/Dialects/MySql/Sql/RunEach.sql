-- {{purpose}}
-- Only a stored program has loops, so the statements are put in one text, and then taken from it one by one.
SET @`limit` = @@group_concat_max_len, group_concat_max_len = 16000000;
SET @`steps` = (SELECT CONCAT_WS(x'00', GROUP_CONCAT(statement ORDER BY turn SEPARATOR x'00'), 'DO 0') FROM (
{{statements}}
) AS statements);
SET group_concat_max_len = @`limit`;
{{steps}}
