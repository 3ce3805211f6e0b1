UNION ALL
-- A default from an old dump, nextval('name'::text), looks its sequence up each time.
SELECT 'Refused', NULL, 'sequence', named[1],
    format(' (the default of %s.%I names it as text: set that default again without ::text)', adrelid::regclass, attname)
FROM pg_attrdef
JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum,
regexp_matches(pg_get_expr(adbin, adrelid), '''([^'']+)''::text\)::regclass', 'g') AS named
WHERE to_regclass(named[1]) = ANY ({{sequences}}::regclass[])
