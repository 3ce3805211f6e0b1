-- A view passes by its table's schema. So of a grantee that may not use that, only the members who may get in.
LATERAL (SELECT to_regnamespace(quote_ident(item.home)) = item.relnamespace
    OR has_schema_privilege(grantee, item.relnamespace, 'USAGE')) AS access (is_open),
LATERAL (
    SELECT grantee WHERE is_open
    UNION ALL
    SELECT r.oid FROM pg_roles r
    WHERE NOT is_open AND NOT rolsuper AND r.oid >= 16384
        AND CASE grantee WHEN 0 THEN true ELSE pg_has_role(r.oid, grantee, 'USAGE') END
        AND has_schema_privilege(r.oid, item.relnamespace, 'USAGE')
) AS roles (admitted)
