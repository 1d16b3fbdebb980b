SELECT gid, pg_xact_status(transaction::text::xid8) FROM pg_prepared_xacts ORDER BY 1;
--> gid | pg_xact_status
--> early | in progress
--> late | in progress
SELECT pg_try_advisory_xact_lock(7);
--> pg_try_advisory_xact_lock
--> f
SELECT id FROM early WHERE id < 4 FOR UPDATE SKIP LOCKED;
--> id
--> 1
--> 3
COMMIT PREPARED 'early';
COMMIT PREPARED 'late';
SELECT label, count(*), sum(stock), sum(length(body)), count(DISTINCT xmin::text) AS writers FROM early GROUP BY 1 ORDER BY 1;
--> label | count | sum | sum | writers
--> other | 1 | 7 | 200 | 1
--> same | 298 | 2086 | 59600 | 1
SELECT id FROM early WHERE label = 'other';
--> id
--> 1
SELECT label, count(*), sum(stock), bool_and(xmax = xmin) AS upserted FROM late GROUP BY 1 ORDER BY 1;
--> label | count | sum | upserted
--> other | 1 | 8 | t
--> prepared | 1 | 8 | f
--> same | 199 | 1592 | f
SELECT nextval('late_id_seq'), 'calm'::mood, 'ann'::regrole, pg_xact_status(xmin::text::xid8) FROM pg_class WHERE relname = 'early';
--> nextval | mood | regrole | pg_xact_status
--> 302 | calm | ann | committed
SELECT datname FROM pg_database WHERE oid >= 16384 ORDER BY 1;
--> datname
--> copied_early
--> copied_late
