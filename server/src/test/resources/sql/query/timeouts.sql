-- None of these would end in a lifetime. Each spins in another operator.
SET statement_timeout = '50ms';
SELECT count(*) FROM (SELECT generate_series(1, 1e17::int8)) s;
--> ERROR 57014: canceling statement due to statement timeout
SELECT count(*) FROM generate_series(1, 2000) a, generate_series(1, 2000) b, generate_series(1, 2000) c, generate_series(1, 2000) d;
--> ERROR 57014: canceling statement due to statement timeout
WITH t AS (SELECT 1 AS k FROM generate_series(1, 2000)) SELECT count(*) FROM t a JOIN t b USING (k) JOIN t c USING (k) JOIN t d USING (k);
--> ERROR 57014: canceling statement due to statement timeout
WITH RECURSIVE t (n) AS (SELECT 1 UNION ALL SELECT n FROM t) SELECT count(*) FROM t;
--> ERROR 57014: canceling statement due to statement timeout
SELECT x FROM (SELECT generate_series(1, 1e17::int8) x) s ORDER BY -x LIMIT 1;
--> ERROR 57014: canceling statement due to statement timeout
SELECT DISTINCT generate_series(1, 1e17::int8) % 2 OFFSET 2;
--> ERROR 57014: canceling statement due to statement timeout
SELECT max(s) FROM (SELECT sum(x) OVER (ORDER BY x ROWS BETWEEN 50000 PRECEDING AND 50000 FOLLOWING EXCLUDE CURRENT ROW) s FROM generate_series(1, 200000) x) t;
--> ERROR 57014: canceling statement due to statement timeout
SELECT count(*) FROM generate_series(1, 1e6::int) a WHERE a > ALL (SELECT -b FROM generate_series(a, a + 1e6::int) b);
--> ERROR 57014: canceling statement due to statement timeout
RESET statement_timeout;
SELECT 'still usable' AS session;
--> session
--> still usable
