CREATE TABLE log (day int, hour int, kind text) PARTITION BY RANGE (day, hour);
CREATE TABLE early PARTITION OF log FOR VALUES FROM (MINVALUE, MINVALUE) TO (1, 10);
CREATE TABLE noon PARTITION OF log FOR VALUES FROM (1, 10) TO (1, 14);
CREATE TABLE late PARTITION OF log FOR VALUES FROM (1, 14) TO (5, MAXVALUE) PARTITION BY LIST (kind);
CREATE TABLE late_c PARTITION OF late FOR VALUES IN ('c');
CREATE TABLE late_a PARTITION OF late FOR VALUES IN ('b', 'a', NULL);
CREATE TABLE late_rest PARTITION OF late DEFAULT;
CREATE TABLE rest PARTITION OF log DEFAULT;
SELECT relid::text, pg_get_partition_constraintdef(relid) FROM pg_partition_tree('log') ORDER BY 1;
--> relid | pg_get_partition_constraintdef
--> early | ((day IS NOT NULL) AND (hour IS NOT NULL) AND ((day < 1) OR ((day = 1) AND (hour < 10))))
--> late | ((day IS NOT NULL) AND (hour IS NOT NULL) AND ((day > 1) OR ((day = 1) AND (hour >= 14))) AND (day <= 5))
--> late_a | ((day IS NOT NULL) AND (hour IS NOT NULL) AND ((day > 1) OR ((day = 1) AND (hour >= 14))) AND (day <= 5) AND ((kind IS NULL) OR (kind = ANY (ARRAY['b'::text, 'a'::text]))))
--> late_c | ((day IS NOT NULL) AND (hour IS NOT NULL) AND ((day > 1) OR ((day = 1) AND (hour >= 14))) AND (day <= 5) AND (kind IS NOT NULL) AND (kind = 'c'::text))
--> late_rest | ((day IS NOT NULL) AND (hour IS NOT NULL) AND ((day > 1) OR ((day = 1) AND (hour >= 14))) AND (day <= 5) AND (NOT ((kind IS NULL) OR (kind = ANY (ARRAY['a'::text, 'b'::text, 'c'::text])))))
--> log | NULL
--> noon | ((day IS NOT NULL) AND (hour IS NOT NULL) AND (day = 1) AND (hour >= 10) AND (hour < 14))
--> rest | (NOT ((day IS NOT NULL) AND (hour IS NOT NULL) AND (((day < 1) OR ((day = 1) AND (hour < 10))) OR ((day = 1) AND (hour >= 10) AND (hour < 14)) OR (((day > 1) OR ((day = 1) AND (hour >= 14))) AND (day <= 5)))))
CREATE INDEX by_hour ON log (hour);
SELECT relid::text, parentrelid, isleaf, level FROM pg_partition_tree('by_hour') ORDER BY 1;
--> relid | parentrelid | isleaf | level
--> by_hour | NULL | f | 0
--> early_hour_idx | by_hour | t | 1
--> late_a_hour_idx | late_hour_idx | t | 2
--> late_c_hour_idx | late_hour_idx | t | 2
--> late_hour_idx | by_hour | f | 1
--> late_rest_hour_idx | late_hour_idx | t | 2
--> noon_hour_idx | by_hour | t | 1
--> rest_hour_idx | by_hour | t | 1
SELECT pg_partition_root('late_a_hour_idx'), pg_partition_root('late_a');
--> pg_partition_root | pg_partition_root
--> by_hour | log
DROP INDEX CONCURRENTLY by_hour;
--> ERROR 0A000: cannot drop partitioned index "by_hour" concurrently
CREATE INDEX another ON early (hour);
ALTER INDEX by_hour ATTACH PARTITION another;
--> ERROR 55000: cannot attach index "another" as a partition of index "by_hour"
