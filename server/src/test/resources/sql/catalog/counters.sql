CREATE TABLE counted (id int PRIMARY KEY, n int);
CREATE TABLE plain (id int);
SELECT pg_stat_force_next_flush();
--> pg_stat_force_next_flush
-->
SELECT pg_stat_reset();
--> pg_stat_reset
-->
INSERT INTO counted SELECT i, 0 FROM generate_series(1, 2000) i;
--> INSERT 0 2000
INSERT INTO plain VALUES (1), (2);
--> INSERT 0 2
UPDATE counted SET n = 1 WHERE id = 7;
--> UPDATE 1
DELETE FROM counted WHERE n = 0 AND id % 100 = 0;
--> DELETE 20
SELECT sum(n) FROM counted;
--> sum
--> 1
SELECT n FROM counted WHERE id = 8;
--> n
--> 0
BEGIN;
DELETE FROM plain;
--> DELETE 2
ROLLBACK;
SELECT pg_stat_force_next_flush();
--> pg_stat_force_next_flush
-->
SELECT relname, seq_scan, idx_scan, n_tup_ins, n_tup_upd, n_tup_del FROM pg_stat_user_tables ORDER BY 1;
--> relname | seq_scan | idx_scan | n_tup_ins | n_tup_upd | n_tup_del
--> counted | 2 | 2 | 2000 | 1 | 20
--> plain | 1 | NULL | 2 | 0 | 2
SELECT indexrelname, idx_scan FROM pg_stat_user_indexes;
--> indexrelname | idx_scan
--> counted_pkey | 2
SELECT relname, seq_tup_read, idx_tup_fetch FROM pg_stat_user_tables ORDER BY 1;
--> relname | seq_tup_read | idx_tup_fetch
--> counted | 3980 | 2
--> plain | 2 | NULL
SELECT idx_tup_read > 1, idx_tup_fetch FROM pg_stat_user_indexes;
--> ?column? | idx_tup_fetch
--> t | 2
SELECT tup_returned > 3980, tup_fetched > 1 FROM pg_stat_database WHERE datname = current_database();
--> ?column? | ?column?
--> t | t
SELECT confl_lock FROM pg_stat_database_conflicts WHERE datname = current_database();
--> confl_lock
--> 0
SELECT archived_count, failed_count, maxwritten_clean >= 0 FROM pg_stat_archiver, pg_stat_bgwriter;
--> archived_count | failed_count | ?column?
--> 0 | 0 | t
SELECT xact_commit > 5, xact_rollback, deadlocks, tup_inserted >= 2002 FROM pg_stat_database WHERE datname = current_database();
--> ?column? | xact_rollback | deadlocks | ?column?
--> t | 1 | 0 | t
-- A scan that is given up has counted the rows that it read.
SELECT id FROM plain LIMIT 1;
--> id
--> 1
SELECT pg_stat_force_next_flush();
--> pg_stat_force_next_flush
-->
SELECT seq_tup_read FROM pg_stat_user_tables WHERE relname = 'plain';
--> seq_tup_read
--> 3
SELECT pg_stat_reset_single_table_counters('plain'::regclass);
--> pg_stat_reset_single_table_counters
-->
SELECT relname, n_tup_ins FROM pg_stat_user_tables ORDER BY 1;
--> relname | n_tup_ins
--> counted | 2000
--> plain | 0

-- The extension can be installed in any server, but has nothing to show unless the server was started for it.
CREATE EXTENSION pg_stat_statements;
SELECT count(*) FROM pg_stat_statements;
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
SELECT dealloc FROM pg_stat_statements_info;
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
SELECT pg_stat_statements_reset();
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
SELECT count(*) FROM pg_attribute WHERE attrelid = 'pg_stat_statements'::regclass;
--> count
--> 52
DROP VIEW pg_stat_statements;
--> ERROR 2BP01: cannot drop view pg_stat_statements because extension pg_stat_statements requires it
SET ROLE pg_monitor;
SELECT pg_stat_statements_reset();
--> ERROR 42501: permission denied for function pg_stat_statements_reset
RESET ROLE;
CREATE SCHEMA tools;
ALTER EXTENSION pg_stat_statements SET SCHEMA tools;
SELECT to_regclass('tools.pg_stat_statements');
--> to_regclass
--> tools.pg_stat_statements
DROP EXTENSION pg_stat_statements;
SELECT count(*) FROM pg_proc WHERE proname LIKE 'pg_stat_statements%';
--> count
--> 0
