UNION ALL
-- Logical replication sends rows under their names, so a subscriber that lacks the new ones stalls.
SELECT DISTINCT 'Dependent', NULL, 'publication', pubname::text, ' (its subscribers need the same migration)'
FROM pg_publication, pg_get_publication_tables(pubname::text) AS published
WHERE ARRAY[relid, pg_partition_root(relid)]::regclass[] && {{tables}}::regclass[]
