-- The indexes, constraints, sequences and partitions of these tables may lose their names or columns too.
(WITH RECURSIVE family AS (
    SELECT to_regclass(name)::oid AS oid FROM unnest(ARRAY[{{tables}}]) AS name
    UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = oid
)
SELECT conname::text, NULL FROM pg_constraint WHERE conrelid IN (TABLE family)
UNION SELECT relname::text, NULL FROM pg_class WHERE oid IN (
    SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND refobjid IN (TABLE family)
    UNION SELECT inhrelid FROM pg_inherits WHERE inhparent IN (TABLE family)))
