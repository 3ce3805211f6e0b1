-- Views and routines with a standard body follow a rename, and count only for whole rows and names in strings.
-- Triggers count for their arguments.
SELECT * FROM (
SELECT 'routine' AS kind, n.nspname::text AS schema, p.proname::text AS name,
    pg_get_functiondef(p.oid) AS body, p.prosrc = '' AS is_parsed,
    (SELECT jsonb_agg(DISTINCT ARRAY[s.nspname, t.relname])::text
        FROM pg_trigger g JOIN pg_class t ON t.oid = g.tgrelid JOIN pg_namespace s ON s.oid = t.relnamespace
        WHERE g.tgfoid = p.oid) AS fired_by,
    p.oid
FROM pg_proc p
JOIN pg_namespace n ON n.oid = p.pronamespace
WHERE p.oid >= 16384 AND p.prokind <> 'a' AND p.prosrc NOT LIKE '%key_conventions.set_%'
    AND p.prolang NOT IN (SELECT oid FROM pg_language WHERE lanname IN ('c', 'internal'))
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e')
UNION ALL
SELECT 'trigger', n.nspname::text, g.tgname::text, pg_get_triggerdef(g.oid), true,
    jsonb_build_array(ARRAY[n.nspname, t.relname])::text, g.oid
FROM pg_trigger g
JOIN pg_class t ON t.oid = g.tgrelid
JOIN pg_namespace n ON n.oid = t.relnamespace
WHERE g.tgnargs > 0 AND g.tgparentid = 0 AND NOT g.tgisinternal
    AND g.tgname NOT IN ('audit_note_time', 'audit_note_user')
UNION ALL
SELECT 'view', n.nspname::text, v.relname::text,
    format('CREATE OR REPLACE VIEW %I.%I%s AS%s', n.nspname, v.relname,
        ' WITH (' || array_to_string(v.reloptions, ', ') || ')', pg_get_viewdef(v.oid)),
    true, NULL, v.oid
FROM pg_class v
JOIN pg_namespace n ON n.oid = v.relnamespace
WHERE v.oid >= 16384 AND v.relkind = 'v'
) AS objects
WHERE NOT is_parsed OR kind = 'trigger' OR body ~* '\.\*|populate_record|serial_sequence|to_regclass'
    OR kind = 'routine' AND oid IN (SELECT p.oid FROM pg_proc p JOIN pg_class ON reltype = p.prorettype)
