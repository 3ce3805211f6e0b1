SELECT kind, schema, name, body, is_parsed::int, fired_by,
    (SELECT jsonb_agg(transition)::text FROM pg_trigger, unnest(ARRAY[tgoldtable, tgnewtable]) AS transition
        WHERE tgfoid = p.oid AND transition IS NOT NULL),
    coalesce(
        (SELECT substr(setting, length('search_path=') + 1) FROM unnest(p.proconfig) AS setting
            WHERE setting LIKE 'search_path=%'),
        (SELECT string_agg(quote_ident(one), ',') FROM unnest(current_schemas(false) || schema::name) AS one)),
    g.tgenabled::text,
    obj_description(g.oid, 'pg_trigger')
FROM (
    {{texts}}
) AS texts
LEFT JOIN pg_proc p ON kind = 'routine' AND p.oid = texts.oid
LEFT JOIN pg_trigger g ON kind = 'trigger' AND g.oid = texts.oid
ORDER BY texts.oid
