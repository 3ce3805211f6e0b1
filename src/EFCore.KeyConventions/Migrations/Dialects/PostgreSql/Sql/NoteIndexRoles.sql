BEGIN
    PERFORM set_config('key_conventions.index_roles', (
        SELECT coalesce(json_agg(json_build_object(
            'relation', indrelid, 'first', CASE WHEN NOT indisprimary THEN indkey[0] END,
            'is_identity', indisreplident, 'is_clustered', indisclustered)), '[]')
        FROM pg_index
        WHERE (indisreplident OR indisclustered) AND indrelid = ANY ({{tables}}))::text, false);
END
