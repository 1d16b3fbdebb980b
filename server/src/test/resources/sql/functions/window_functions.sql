-- Ranks treat peers alike.
SELECT x, row_number() OVER w, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w
  FROM unnest('{1,2,2,5,NULL}'::int[]) x WINDOW w AS (ORDER BY x);
--> x | row_number | rank | dense_rank | percent_rank | cume_dist
--> 1 | 1 | 1 | 1 | 0 | 0.2
--> 2 | 2 | 2 | 2 | 0.25 | 0.6
--> 2 | 3 | 2 | 2 | 0.25 | 0.6
--> 5 | 4 | 4 | 3 | 0.75 | 0.8
--> NULL | 5 | 5 | 4 | 1 | 1
SELECT x, ntile(3) OVER w, ntile(10) OVER w, ntile(NULL) OVER w FROM generate_series(1, 7) x WINDOW w AS (ORDER BY x);
--> x | ntile | ntile | ntile
--> 1 | 1 | 1 | NULL
--> 2 | 1 | 2 | NULL
--> 3 | 1 | 3 | NULL
--> 4 | 2 | 4 | NULL
--> 5 | 2 | 5 | NULL
--> 6 | 3 | 6 | NULL
--> 7 | 3 | 7 | NULL
SELECT ntile(0) OVER ();
--> ERROR 22014: argument of ntile must be greater than zero
-- Other rows.
SELECT x, lag(x) OVER w, lead(x, 2) OVER w, lag(x, -1, 0.5) OVER w, lead(x, NULL) OVER w
  FROM generate_series(1, 4) x WINDOW w AS (ORDER BY x);
--> x | lag | lead | lag | lead
--> 1 | NULL | 3 | 2 | NULL
--> 2 | 1 | 4 | 3 | NULL
--> 3 | 2 | NULL | 4 | NULL
--> 4 | 3 | NULL | 0.5 | NULL
SELECT x, first_value(x) OVER w, last_value(x) OVER w, nth_value(x, 2) OVER w
  FROM generate_series(1, 4) x WINDOW w AS (ORDER BY x ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE CURRENT ROW);
--> x | first_value | last_value | nth_value
--> 1 | 2 | 2 | NULL
--> 2 | 1 | 3 | 3
--> 3 | 2 | 4 | 4
--> 4 | 3 | 3 | NULL
SELECT nth_value(1, 0) OVER ();
--> ERROR 22016: argument of nth_value must be greater than zero
-- RANGE offsets, up to the ends of each type.
SELECT x, count(*) OVER (ORDER BY x RANGE BETWEEN 5 PRECEDING AND 5 FOLLOWING)
  FROM unnest('{-9223372036854775807,0,5,9223372036854775805,9223372036854775807}'::int8[]) x;
--> x | count
--> -9223372036854775807 | 1
--> 0 | 2
--> 5 | 2
--> 9223372036854775805 | 2
--> 9223372036854775807 | 2
SELECT x, count(*) OVER (ORDER BY x RANGE 'Infinity' PRECEDING), count(*) OVER (ORDER BY x::numeric DESC RANGE 1.5 PRECEDING)
  FROM unnest('{-Infinity,1,2,Infinity,NaN}'::float8[]) x ORDER BY x;
--> x | count | count
--> -Infinity | 1 | 1
--> 1 | 2 | 2
--> 2 | 3 | 1
--> Infinity | 4 | 1
--> NaN | 1 | 1
SELECT x, count(*) OVER (ORDER BY x RANGE '1 month' PRECEDING) FROM unnest('{2024-01-31,2024-02-29,2024-03-29,infinity}'::date[]) x;
--> x | count
--> 2024-01-31 | 1
--> 2024-02-29 | 2
--> 2024-03-29 | 2
--> infinity | 1
SELECT x, count(*) OVER (ORDER BY x RANGE BETWEEN CURRENT ROW AND '2 hours' FOLLOWING) FROM unnest('{00:30,22:00,23:30}'::time[]) x;
--> x | count
--> 00:30:00 | 1
--> 22:00:00 | 2
--> 23:30:00 | 1
SELECT count(*) OVER (ORDER BY x RANGE -1 PRECEDING) FROM generate_series(1, 2) x;
--> ERROR 22013: invalid preceding or following size in window function
