-- What users create has an oid of 16384 or more. Most databases have none of these, and are spared the longer queries.
SELECT 1 WHERE EXISTS (SELECT FROM pg_proc WHERE oid >= 16384)
    OR EXISTS (SELECT FROM pg_rewrite WHERE oid >= 16384)
    OR EXISTS (SELECT FROM pg_trigger WHERE tgnargs > 0)
