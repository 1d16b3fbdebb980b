CREATE TABLE t (n int);
CREATE UNLOGGED TABLE marks (name text, lsn pg_lsn);
CREATE VIEW ahead AS SELECT data FROM pg_logical_slot_peek_changes('reading', NULL, NULL, 'skip-empty-xacts', 'on') WHERE data LIKE 'table%';
SELECT slot_name, lsn <= pg_current_wal_insert_lsn() AS reached FROM pg_create_logical_replication_slot('reading', 'test_decoding');
--> slot_name | reached
--> reading | t
SELECT slot_name, plugin, slot_type, database = current_database() AS here, temporary, active, active_pid, wal_status, two_phase, conflicting,
    invalidation_reason, failover, synced, restart_lsn < confirmed_flush_lsn AS ordered, inactive_since <= clock_timestamp() AS released
    FROM pg_replication_slots WHERE slot_name = 'reading';
--> slot_name | plugin | slot_type | here | temporary | active | active_pid | wal_status | two_phase | conflicting | invalidation_reason | failover | synced | ordered | released
--> reading | test_decoding | logical | t | f | f | NULL | reserved | f | f | NULL | f | f | t | t
INSERT INTO t VALUES (1), (2);
--> INSERT 0 2
INSERT INTO t VALUES (3);
--> INSERT 0 1
INSERT INTO marks VALUES ('three', pg_current_wal_lsn());
--> INSERT 0 1
INSERT INTO t VALUES (4);
--> INSERT 0 1
INSERT INTO marks VALUES ('four', pg_current_wal_flush_lsn());
--> INSERT 0 1
INSERT INTO t VALUES (5);
--> INSERT 0 1
-- A limit never cuts a transaction, and peeking leaves the slot where it is
SELECT data FROM pg_logical_slot_peek_changes('reading', NULL, 1, 'include-xids', 'off', 'skip-empty-xacts', 'on');
--> data
--> BEGIN
--> table public.t: INSERT: n[integer]:1
--> table public.t: INSERT: n[integer]:2
--> COMMIT
SELECT count(DISTINCT xid::text), count(DISTINCT lsn) FROM pg_logical_slot_peek_changes('reading', NULL, NULL) WHERE data LIKE 'table%';
--> count | count
--> 4 | 5
SELECT count(*) FROM pg_logical_slot_get_binary_changes('reading', NULL, 2, 'skip-empty-xacts', 'on');
--> count
--> 4
TABLE ahead;
--> data
--> table public.t: INSERT: n[integer]:3
--> table public.t: INSERT: n[integer]:4
--> table public.t: INSERT: n[integer]:5
BEGIN;
SELECT data FROM pg_logical_slot_get_changes('reading', (SELECT lsn FROM marks WHERE name = 'three'), NULL) WHERE data LIKE 'table%';
--> data
--> table public.t: INSERT: n[integer]:3
ROLLBACK;
TABLE ahead;
--> data
--> table public.t: INSERT: n[integer]:4
--> table public.t: INSERT: n[integer]:5
SELECT end_lsn = lsn AS exact FROM marks, pg_replication_slot_advance('reading', lsn) WHERE name = 'four';
--> exact
--> t
TABLE ahead;
--> data
--> table public.t: INSERT: n[integer]:5
SELECT end_lsn <= pg_current_wal_lsn() AS capped FROM pg_replication_slot_advance('reading', 'FFFFFFFF/FFFFFFFF');
--> capped
--> t
TABLE ahead;
--> data
-- Mistakes
SELECT pg_create_logical_replication_slot('reading', 'pgoutput');
--> ERROR 42710: replication slot "reading" already exists
SELECT pg_create_logical_replication_slot('Upper', 'pgoutput');
--> ERROR 42602: replication slot name "Upper" contains invalid character
SELECT pg_create_logical_replication_slot('', 'pgoutput');
--> ERROR 42602: replication slot name "" is too short
SELECT pg_create_logical_replication_slot('both', 'pgoutput', temporary => true, failover => true);
--> ERROR 0A000: cannot enable failover for a temporary replication slot
BEGIN; INSERT INTO t VALUES (6); SELECT pg_create_logical_replication_slot('late', 'pgoutput');
--> INSERT 0 1
--> ERROR 25001: cannot create logical replication slot in transaction that has performed writes
ROLLBACK;
SELECT pg_replication_slot_advance('reading', '0/0');
--> ERROR 22023: invalid target WAL LSN
SELECT pg_logical_slot_peek_changes('absent', NULL, NULL);
--> ERROR 42704: replication slot "absent" does not exist
SELECT pg_logical_slot_peek_changes(NULL, NULL, NULL);
--> ERROR 22004: slot name must not be null
SELECT pg_logical_slot_peek_changes('reading', NULL, NULL, 'odd');
--> ERROR 0A000: array must have even number of elements
SELECT pg_logical_slot_peek_changes('reading', NULL, NULL, 'include-xids', NULL);
--> ERROR 0A000: array must not contain nulls
SELECT pg_logical_slot_peek_changes('reading', NULL, NULL, 'include-xids', 'maybe');
--> ERROR 22023: could not parse value "maybe" for parameter "include-xids"
SELECT pg_logical_slot_peek_changes('reading', NULL, NULL, 'colour', 'on');
--> ERROR 22023: option "colour" = "on" is unknown
-- The privilege
BEGIN;
CREATE ROLE slot_reader;
SET LOCAL ROLE slot_reader;
SELECT count(*) FROM pg_replication_slots WHERE slot_name = 'reading';
--> count
--> 1
SAVEPOINT s;
SELECT pg_drop_replication_slot('reading');
--> ERROR 42501: permission denied to use replication slots
ROLLBACK TO s;
SELECT pg_logical_slot_get_changes('reading', NULL, NULL);
--> ERROR 42501: permission denied to use replication slots
ROLLBACK TO s;
RESET ROLE;
ALTER ROLE slot_reader REPLICATION;
SET LOCAL ROLE slot_reader;
SELECT pg_drop_replication_slot('reading');
--> pg_drop_replication_slot
-->
ROLLBACK;
SELECT pg_drop_replication_slot('reading');
--> ERROR 42704: replication slot "reading" does not exist
-- A temporary slot is its session's, until that meets an error
SELECT slot_name FROM pg_create_logical_replication_slot('brief', 'pgoutput', true);
--> slot_name
--> brief
SELECT temporary, active, active_pid = pg_backend_pid() AS mine FROM pg_replication_slots WHERE slot_name = 'brief';
--> temporary | active | mine
--> t | t | t
SELECT 1 / 0;
--> ERROR 22012: division by zero
SELECT count(*) FROM pg_replication_slots WHERE slot_name = 'brief';
--> count
--> 0
