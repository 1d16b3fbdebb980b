CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE TYPE pair AS (a int, b text);
CREATE TABLE t (id int PRIMARY KEY, note text, price numeric(5, 2), ok bool, bits varbit, m mood, p pair, at date[]);
CREATE TABLE keyless (n int);
CREATE TABLE whole (n int, s text);
ALTER TABLE whole REPLICA IDENTITY FULL;
CREATE TABLE "Indexed" (id int PRIMARY KEY, code numeric NOT NULL UNIQUE, twice int GENERATED ALWAYS AS (id * 2) STORED, later int GENERATED ALWAYS AS (id + 1));
ALTER TABLE "Indexed" REPLICA IDENTITY USING INDEX "Indexed_code_key";
CREATE TABLE child (id int PRIMARY KEY REFERENCES t ON DELETE CASCADE);
CREATE UNLOGGED TABLE unlogged (n int);
CREATE TEMP TABLE own (n int);
CREATE VIEW changes AS SELECT data FROM pg_logical_slot_get_changes('decoding', NULL, NULL, 'include-xids', '0', 'skip-empty-xacts', '1');
INSERT INTO keyless VALUES (0);
--> INSERT 0 1
SELECT slot_name FROM pg_create_logical_replication_slot('decoding', 'test_decoding', true);
--> slot_name
--> decoding
-- Values, and what each replica identity shows of the old row
INSERT INTO t VALUES (1, 'it''s', 1.5, true, '101', 'glad', (1, 'x y'), '{2020-02-29}'), (2, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
--> INSERT 0 2
UPDATE t SET ok = false WHERE id = 2;
--> UPDATE 1
UPDATE t SET id = 3 WHERE id = 2;
--> UPDATE 1
DELETE FROM t WHERE id = 3;
--> DELETE 1
UPDATE keyless SET n = 1; DELETE FROM keyless;
--> UPDATE 1
--> DELETE 1
INSERT INTO whole VALUES (1, NULL); UPDATE whole SET s = 's'; DELETE FROM whole;
--> INSERT 0 1
--> UPDATE 1
--> DELETE 1
INSERT INTO "Indexed" VALUES (1, 1.0); UPDATE "Indexed" SET id = 2; UPDATE "Indexed" SET code = 1.00; DELETE FROM "Indexed";
--> INSERT 0 1
--> UPDATE 1
--> UPDATE 1
--> DELETE 1
TABLE changes;
--> data
--> BEGIN
--> table public.t: INSERT: id[integer]:1 note[text]:'it''s' price[numeric]:1.50 ok[boolean]:true bits[bit varying]:B'101' m[mood]:'glad' p[pair]:'(1,"x y")' at[date[]]:'{2020-02-29}'
--> table public.t: INSERT: id[integer]:2 note[text]:null price[numeric]:null ok[boolean]:null bits[bit varying]:null m[mood]:null p[pair]:null at[date[]]:null
--> COMMIT
--> BEGIN
--> table public.t: UPDATE: id[integer]:2 note[text]:null price[numeric]:null ok[boolean]:false bits[bit varying]:null m[mood]:null p[pair]:null at[date[]]:null
--> COMMIT
--> BEGIN
--> table public.t: UPDATE: old-key: id[integer]:2 new-tuple: id[integer]:3 note[text]:null price[numeric]:null ok[boolean]:false bits[bit varying]:null m[mood]:null p[pair]:null at[date[]]:null
--> COMMIT
--> BEGIN
--> table public.t: DELETE: id[integer]:3
--> COMMIT
--> BEGIN
--> table public.keyless: UPDATE: n[integer]:1
--> table public.keyless: DELETE: (no-tuple-data)
--> COMMIT
--> BEGIN
--> table public.whole: INSERT: n[integer]:1 s[text]:null
--> table public.whole: UPDATE: old-key: n[integer]:1 new-tuple: n[integer]:1 s[text]:'s'
--> table public.whole: DELETE: n[integer]:1 s[text]:'s'
--> COMMIT
--> BEGIN
--> table public."Indexed": INSERT: id[integer]:1 code[numeric]:1.0 twice[integer]:2 later[integer]:null
--> table public."Indexed": UPDATE: id[integer]:2 code[numeric]:1.0 twice[integer]:4 later[integer]:null
--> table public."Indexed": UPDATE: old-key: code[numeric]:1.0 new-tuple: id[integer]:2 code[numeric]:1.00 twice[integer]:4 later[integer]:null
--> table public."Indexed": DELETE: code[numeric]:1.00
--> COMMIT
TABLE changes;
--> data
-- Every step is there, in its order, but for those that were rolled back
BEGIN;
INSERT INTO whole VALUES (1, 'outbox');
--> INSERT 0 1
DELETE FROM whole;
--> DELETE 1
SAVEPOINT s;
INSERT INTO whole VALUES (2, 'undone');
--> INSERT 0 1
ROLLBACK TO s;
INSERT INTO child VALUES (1);
--> INSERT 0 1
INSERT INTO t (id) VALUES (1) ON CONFLICT (id) DO UPDATE SET note = 'upsert';
--> INSERT 0 1
MERGE INTO t USING (VALUES (1)) v (id) ON t.id = v.id WHEN MATCHED THEN DELETE;
--> MERGE 1
COMMIT;
BEGIN; INSERT INTO whole VALUES (3, 'undone'); ROLLBACK;
--> INSERT 0 1
INSERT INTO unlogged VALUES (1); INSERT INTO own VALUES (1); TRUNCATE unlogged, own;
--> INSERT 0 1
--> INSERT 0 1
TABLE changes;
--> data
--> BEGIN
--> table public.whole: INSERT: n[integer]:1 s[text]:'outbox'
--> table public.whole: DELETE: n[integer]:1 s[text]:'outbox'
--> table public.child: INSERT: id[integer]:1
--> table public.t: UPDATE: id[integer]:1 note[text]:'upsert' price[numeric]:1.50 ok[boolean]:true bits[bit varying]:B'101' m[mood]:'glad' p[pair]:'(1,"x y")' at[date[]]:'{2020-02-29}'
--> table public.t: DELETE: id[integer]:1
--> table public.child: DELETE: id[integer]:1
--> COMMIT
-- Transactions come in the order of their commits
BEGIN; INSERT INTO keyless VALUES (1);
--> INSERT 0 1
-- session: other
INSERT INTO keyless VALUES (2);
--> INSERT 0 1
-- session: main
COMMIT;
TABLE changes;
--> data
--> BEGIN
--> table public.keyless: INSERT: n[integer]:2
--> COMMIT
--> BEGIN
--> table public.keyless: INSERT: n[integer]:1
--> COMMIT
-- A change is read by the definitions of its own moment, and a rewrite is no change
BEGIN;
INSERT INTO whole VALUES (1, 'a');
--> INSERT 0 1
ALTER TABLE whole ADD COLUMN m mood DEFAULT 'sad';
UPDATE whole SET n = 2;
--> UPDATE 1
ALTER TABLE whole ALTER n TYPE text, DROP s;
ALTER TYPE mood RENAME VALUE 'sad' TO 'blue';
ALTER TABLE whole RENAME TO entire;
DELETE FROM entire;
--> DELETE 1
DROP TABLE entire;
CREATE TABLE made AS SELECT 1 AS one;
CREATE MATERIALIZED VIEW kept AS SELECT 1 AS one WITH NO DATA;
COMMIT;
COPY keyless FROM STDIN;
7
\.
--> COPY 1
TRUNCATE keyless;
TRUNCATE t RESTART IDENTITY CASCADE;
--> NOTICE: truncate cascades to table "child"
TABLE changes;
--> data
--> BEGIN
--> table public.whole: INSERT: n[integer]:1 s[text]:'a'
--> table public.whole: UPDATE: old-key: n[integer]:1 s[text]:'a' m[mood]:'sad' new-tuple: n[integer]:2 s[text]:'a' m[mood]:'sad'
--> table public.entire: DELETE: n[text]:'2' m[mood]:'blue'
--> table public.made: INSERT: one[integer]:1
--> COMMIT
--> BEGIN
--> table public.keyless: INSERT: n[integer]:7
--> COMMIT
--> BEGIN
--> table public.keyless: TRUNCATE: (no-flags)
--> COMMIT
--> BEGIN
--> table public.t, public.child: TRUNCATE: restart_seqs cascade
--> COMMIT
-- Messages
BEGIN;
SELECT pg_logical_emit_message(true, 'app', 'lost') IS NOT NULL AS sent;
--> sent
--> t
SELECT pg_logical_emit_message(false, 'app', 'at once'::bytea, true) IS NOT NULL AS sent;
--> sent
--> t
ROLLBACK;
SELECT pg_logical_emit_message(true, 'app', 'é') IS NOT NULL AS sent;
--> sent
--> t
TABLE changes;
--> data
--> message: transactional: 0 prefix: app, sz: 7 content:at once
--> BEGIN
--> message: transactional: 1 prefix: app, sz: 2 content:é
--> COMMIT
