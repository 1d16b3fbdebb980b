-- Row versions
CREATE TABLE account (id int PRIMARY KEY, balance int);
INSERT INTO account VALUES (1, 10), (2, 20);
--> INSERT 0 2
CREATE TABLE seen AS SELECT id, xmin::text AS version FROM account;
UPDATE account a SET balance = 11 FROM seen s WHERE a.id = 1 AND s.id = 1 AND a.xmin::text = s.version;
--> UPDATE 1
UPDATE account a SET balance = 12 FROM seen s WHERE a.id = 1 AND s.id = 1 AND a.xmin::text = s.version;
--> UPDATE 0
SELECT id, a.xmin::text = version AS same, age(a.xmin) > 0 AS past, a.xmax FROM account a JOIN seen USING (id) ORDER BY id;
--> id | same | past | xmax
--> 1 | f | t | 0
--> 2 | t | t | 0
BEGIN;
SELECT pg_current_xact_id_if_assigned() IS NULL AS none, txid_current_if_assigned() IS NULL AS none_either;
--> none | none_either
--> t | t
INSERT INTO account VALUES (3, 0) RETURNING xmin = pg_current_xact_id()::xid AS own, xmax, cmin;
--> own | xmax | cmin
--> t | 0 | 0
--> INSERT 0 1
SELECT 1;
--> ?column?
--> 1
INSERT INTO account VALUES (4, 0);
--> INSERT 0 1
SELECT id, cmin, cmax, age(xmin) FROM account WHERE xmin = pg_current_xact_id_if_assigned()::xid ORDER BY id;
--> id | cmin | cmax | age
--> 3 | 0 | 0 | 0
--> 4 | 1 | 1 | 0
UPDATE account SET balance = 1 WHERE id = 2 RETURNING old.xmin = new.xmin AS same, new.xmin = txid_current()::text::xid AS own;
--> same | own
--> f | t
--> UPDATE 1
SELECT id FROM account WHERE id = 1 FOR UPDATE;
--> id
--> 1
SELECT xmax = pg_current_xact_id()::xid AS locked FROM account WHERE id = 1;
--> locked
--> t
SELECT mode, granted, database FROM pg_locks WHERE locktype = 'transactionid' AND transactionid = pg_current_xact_id()::xid;
--> mode | granted | database
--> ExclusiveLock | t | NULL
COMMIT;
INSERT INTO account VALUES (4, 1), (5, 1) ON CONFLICT (id) DO UPDATE SET balance = 2 RETURNING id, xmax = 0 AS inserted;
--> id | inserted
--> 4 | f
--> 5 | t
--> INSERT 0 2
DELETE FROM account WHERE id = 5 RETURNING age(xmin);
--> age
--> 1
--> DELETE 1
SELECT s.id, a.xmin IS NULL AS missing FROM (VALUES (1), (9)) AS s (id) LEFT JOIN account a USING (id) ORDER BY 1;
--> id | missing
--> 1 | f
--> 9 | t
CREATE VIEW versions AS SELECT xmin AS version, cmax AS command FROM account;
SELECT pg_get_viewdef('versions');
--> pg_get_viewdef
-->  SELECT xmin AS version,
-->     cmax AS command
-->    FROM account;
SELECT xmin FROM versions;
--> ERROR 42703: column "xmin" does not exist
SELECT xmin FROM account, seen;
--> ERROR 42702: column reference "xmin" is ambiguous
UPDATE account SET xmin = '1';
--> ERROR 0A000: cannot assign to system column "xmin"
SELECT attname, attnum, atttypid::regtype FROM pg_attribute WHERE attrelid = 'account'::regclass AND attnum < 0 ORDER BY attnum;
--> attname | attnum | atttypid
--> tableoid | -6 | oid
--> cmax | -5 | cid
--> xmax | -4 | xid
--> cmin | -3 | cid
--> xmin | -2 | xid
--> ctid | -1 | tid

-- Definitions
CREATE TABLE known AS SELECT relname, xmin::text AS version FROM pg_class WHERE relname IN ('account', 'seen');
ALTER TABLE seen ADD COLUMN note text;
SELECT relname, c.xmin::text = version AS same FROM pg_class c JOIN known USING (relname) ORDER BY 1;
--> relname | same
--> account | t
--> seen | f

-- Outcomes and snapshots
CREATE TABLE outbox (tx xid8 DEFAULT pg_current_xact_id());
INSERT INTO outbox DEFAULT VALUES;
--> INSERT 0 1
SELECT pg_xact_status(tx), txid_status(tx::text::int8), pg_visible_in_snapshot(tx, pg_current_snapshot()) FROM outbox;
--> pg_xact_status | txid_status | pg_visible_in_snapshot
--> committed | committed | t
CREATE SEQUENCE carried;
BEGIN;
SELECT setval('carried', txid_current()) > 0 AS kept, pg_xact_status(pg_current_xact_id());
--> kept | pg_xact_status
--> t | in progress
SELECT txid_visible_in_snapshot(txid_current(), txid_current_snapshot());
--> txid_visible_in_snapshot
--> f
ROLLBACK;
SELECT txid_status(currval('carried'));
--> txid_status
--> aborted
SELECT pg_xact_status('0'), pg_xact_status('1'), pg_xact_status('2');
--> pg_xact_status | pg_xact_status | pg_xact_status
--> NULL | committed | committed
SELECT pg_xact_status('4000000000000');
--> ERROR 22023: transaction ID 4000000000000 is in the future

-- Exported snapshots
BEGIN;
SELECT pg_export_snapshot() ~ '^[0-9A-F]{8}-[0-9A-F]{8}-1$' AS named;
--> named
--> t
SAVEPOINT inner_work;
SELECT pg_export_snapshot();
--> ERROR 25001: cannot export a snapshot from a subtransaction
ROLLBACK;
BEGIN;
SET TRANSACTION SNAPSHOT '00000001-00000001-1';
--> ERROR 0A000: a snapshot-importing transaction must have isolation level SERIALIZABLE or REPEATABLE READ
ROLLBACK;
BEGIN ISOLATION LEVEL REPEATABLE READ;
SET TRANSACTION SNAPSHOT 'FFFFFFFF-00000001-1';
--> ERROR 42704: snapshot "FFFFFFFF-00000001-1" does not exist
ROLLBACK;
BEGIN ISOLATION LEVEL REPEATABLE READ;
SET TRANSACTION SNAPSHOT 'nonsense';
--> ERROR 22023: invalid snapshot identifier: "nonsense"
ROLLBACK;
BEGIN ISOLATION LEVEL REPEATABLE READ;
SELECT 1;
--> ?column?
--> 1
SET TRANSACTION SNAPSHOT 'FFFFFFFF-00000001-1';
--> ERROR 25001: SET TRANSACTION SNAPSHOT must be called before any query
ROLLBACK;

-- A row that a later command has changed
CREATE FUNCTION touch(key int) RETURNS bool LANGUAGE sql AS 'UPDATE account SET balance = -1 WHERE id = key RETURNING true';
UPDATE account SET balance = 0 WHERE id = 1 AND touch(1);
--> ERROR 27000: tuple to be updated was already modified by an operation triggered by the current command
DELETE FROM account WHERE id = 1 AND touch(1);
--> ERROR 27000: tuple to be deleted was already modified by an operation triggered by the current command
