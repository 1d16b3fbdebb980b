CREATE TABLE kept (s pg_snapshot, t txid_snapshot);
BEGIN;
SELECT pg_current_xact_id_if_assigned(), txid_current_if_assigned();
--> pg_current_xact_id_if_assigned | txid_current_if_assigned
--> NULL | NULL
INSERT INTO kept VALUES ('10:20:10,14,14,15', '1:18446744073709551615:');
--> INSERT 0 1
SELECT pg_current_xact_id_if_assigned() = pg_current_xact_id();
--> ?column?
--> t
COMMIT;
BEGIN;
SELECT txid_current() > 0;
--> ?column?
--> t
SELECT txid_current_if_assigned() = txid_current();
--> ?column?
--> t
COMMIT;
SELECT s, t, pg_snapshot_xmin(s), pg_snapshot_xmax(s), ARRAY(SELECT pg_snapshot_xip(s)), txid_snapshot_xmin(t) FROM kept;
--> s | t | pg_snapshot_xmin | pg_snapshot_xmax | array | txid_snapshot_xmin
--> 10:20:10,14,15 | 1:18446744073709551615: | 10 | 20 | {10,14,15} | 1
SELECT array_agg(id) FROM kept, generate_series(8, 21) id WHERE pg_visible_in_snapshot(id::text::xid8, s);
--> array_agg
--> {8,9,11,12,13,16,17,18,19}
SELECT txid_visible_in_snapshot(12, '10:20:12'), txid_snapshot_xmax('10:20:12'), txid_snapshot_xip('10:20:12');
--> txid_visible_in_snapshot | txid_snapshot_xmax | txid_snapshot_xip
--> f | 20 | 12
SELECT text, pg_input_is_valid(text, 'pg_snapshot') FROM unnest('{"",1:1:,0:1:,2:1:,1:5:5,"1:5:3,2","1:5:3,",1:5,a:b:,1:2::}'::text[]) text;
--> text | pg_input_is_valid
-->  | f
--> 1:1: | t
--> 0:1: | f
--> 2:1: | f
--> 1:5:5 | f
--> 1:5:3,2 | f
--> 1:5:3, | t
--> 1:5 | f
--> a:b: | f
--> 1:2:: | f
SELECT '31:12:'::txid_snapshot;
--> ERROR 22P02: invalid input syntax for type pg_snapshot: "31:12:"
SELECT s = s FROM kept;
--> ERROR 42883: operator does not exist: pg_snapshot = pg_snapshot
