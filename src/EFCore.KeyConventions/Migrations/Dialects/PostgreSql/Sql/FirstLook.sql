-- Most databases have none of these, and are spared the queries that a new connection takes milliseconds to plan.
-- What users create has an oid of 16384 or more.
SELECT 'publications' FROM pg_publication
UNION ALL
SELECT 'texts' WHERE EXISTS (SELECT FROM pg_proc WHERE oid >= '16384')
    OR EXISTS (SELECT FROM pg_rewrite WHERE oid >= '16384')
    OR EXISTS (SELECT FROM pg_trigger WHERE tgnargs > 0)
