-- These tables' indexes, constraints, sequences and partitions count too, as do routines that have their rows.
(WITH RECURSIVE family AS (
    SELECT to_regclass(name)::oid AS oid FROM unnest(ARRAY[{{tables}}]) AS name
    UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = oid
)
SELECT conname::text, NULL FROM pg_constraint WHERE conrelid IN (TABLE family)
UNION SELECT proname::text, NULL FROM pg_proc p, pg_depend, pg_type t
    WHERE objid = p.oid AND refobjid IN (t.oid, typarray) AND typrelid IN (TABLE family)
UNION SELECT relname::text, NULL FROM pg_class WHERE oid IN (
    SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND refobjid IN (TABLE family)
    UNION SELECT inhrelid FROM pg_inherits WHERE inhparent IN (TABLE family)))
