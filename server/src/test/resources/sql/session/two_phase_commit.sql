-- ingot only
-- PostgreSQL has no prepared transactions unless it is told to.
CREATE TABLE payment (id int PRIMARY KEY);
BEGIN;
INSERT INTO payment VALUES (1);
--> INSERT 0 1
SET application_name = 'kept';
PREPARE TRANSACTION 'first';
SELECT count(*), current_setting('application_name') FROM payment;
--> count | current_setting
--> 0 | kept
SELECT gid, owner, database = current_database() AS here FROM pg_prepared_xacts WHERE gid = 'first';
--> gid | owner | here
--> first | postgres | t
SELECT mode, pid FROM pg_locks WHERE relation = 'payment'::regclass AND database = (SELECT oid FROM pg_database WHERE datname = current_database());
--> mode | pid
--> RowExclusiveLock | NULL
BEGIN;
PREPARE TRANSACTION 'first';
--> ERROR 42710: transaction identifier "first" is already in use
BEGIN;
COMMIT PREPARED 'first';
--> ERROR 25001: COMMIT PREPARED cannot run inside a transaction block
ROLLBACK;
COMMIT PREPARED 'first';
COMMIT PREPARED 'first';
--> ERROR 42704: prepared transaction with identifier "first" does not exist
BEGIN;
DELETE FROM payment;
--> DELETE 1
PREPARE TRANSACTION 'second';
ROLLBACK PREPARED 'second';
TABLE payment;
--> id
--> 1
PREPARE TRANSACTION 'outside';
--> WARNING: there is no transaction in progress

-- A session keeps its own locks, and can leave nothing else of its own to the transaction.
SELECT pg_advisory_lock(1);
--> pg_advisory_lock
-->
BEGIN;
PREPARE TRANSACTION 'third';
SELECT pg_advisory_unlock(1);
--> pg_advisory_unlock
--> t
ROLLBACK PREPARED 'third';
BEGIN;
NOTIFY anyone;
PREPARE TRANSACTION 'refused';
--> ERROR 0A000: cannot PREPARE a transaction that has executed LISTEN, UNLISTEN, or NOTIFY
BEGIN;
CREATE TEMP TABLE scratch ();
PREPARE TRANSACTION 'refused';
--> ERROR 0A000: cannot PREPARE a transaction that has operated on temporary objects
BEGIN;
DECLARE held CURSOR WITH HOLD FOR SELECT 1;
PREPARE TRANSACTION 'refused';
--> ERROR 0A000: cannot PREPARE a transaction that has created a cursor WITH HOLD
BEGIN;
SELECT pg_export_snapshot() IS NOT NULL AS exported;
--> exported
--> t
PREPARE TRANSACTION 'refused';
--> ERROR 0A000: cannot PREPARE a transaction that has exported snapshots
