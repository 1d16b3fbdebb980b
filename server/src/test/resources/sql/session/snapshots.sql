-- ingot only
CREATE TABLE keyed (id serial PRIMARY KEY, v text);
CREATE INDEX ON keyed USING gin (to_tsvector('simple', v));
CREATE TABLE loose (n int);
CREATE TABLE doomed AS SELECT 1 AS n;
INSERT INTO keyed (v) VALUES ('one'), ('two'), ('three');
--> INSERT 0 3
INSERT INTO loose VALUES (1), (1), (2);
--> INSERT 0 3
SELECT ingot_snapshot('start');
--> ingot_snapshot
-->
UPDATE keyed SET v = 'uno' WHERE id = 1;
--> UPDATE 1
UPDATE keyed SET v = v WHERE id = 2;
--> UPDATE 1
DELETE FROM keyed WHERE id = 3;
--> DELETE 1
INSERT INTO keyed (v) VALUES ('four');
--> INSERT 0 1
UPDATE loose SET n = 3 WHERE n = 2;
--> UPDATE 1
DROP TABLE doomed;
SELECT * FROM ingot_changes('start') ORDER BY 1, 2;
--> relation | change | old | new
--> keyed | delete | {"v": "three", "id": 3} | NULL
--> keyed | insert | NULL | {"v": "four", "id": 4}
--> keyed | update | {"v": "one", "id": 1} | {"v": "uno", "id": 1}
--> loose | update | {"n": 2} | {"n": 3}
--> public.doomed | delete | {"n": 1} | NULL
-- A restore is a part of its transaction.
BEGIN;
SELECT ingot_restore('start');
--> ingot_restore
-->
SELECT count(*) FROM ingot_changes('start');
--> count
--> 0
INSERT INTO keyed (v) VALUES ('again') RETURNING id;
--> id
--> 4
--> INSERT 0 1
INSERT INTO keyed VALUES (3, 'twice');
--> ERROR 23505: duplicate key value violates unique constraint "keyed_pkey"
ROLLBACK;
SELECT string_agg(v, ' ' ORDER BY id), to_regclass('doomed') FROM keyed;
--> string_agg | to_regclass
--> uno two four | NULL
BEGIN;
CREATE TABLE unborn (n serial PRIMARY KEY);
INSERT INTO loose VALUES (9);
--> INSERT 0 1
SELECT ingot_restore('start');
--> ingot_restore
-->
COMMIT;
SELECT string_agg(v, ' ' ORDER BY id), (SELECT sum(n) FROM loose), to_regclass('doomed'), to_regclass('unborn'), nextval('keyed_id_seq') FROM keyed;
--> string_agg | sum | to_regclass | to_regclass | nextval
--> one two three | 4 | doomed | NULL | 4
SET enable_seqscan = off;
SELECT id FROM keyed WHERE to_tsvector('simple', v) @@ 'three | four';
--> id
--> 3
-- Rows that are written anew are still the same rows.
TRUNCATE keyed;
INSERT INTO keyed VALUES (3, 'three'), (2, 'dos'), (1, 'one');
--> INSERT 0 3
SELECT * FROM ingot_changes('start');
--> relation | change | old | new
--> keyed | update | {"v": "two", "id": 2} | {"v": "dos", "id": 2}
UPDATE keyed SET v = ingot_restore('start')::text;
--> ERROR 55006: cannot restore "keyed" because it is being used by active queries in this session
CREATE TYPE later AS ENUM ();
CREATE TEMP TABLE own (value later);
SELECT ingot_restore('start');
--> ERROR 2BP01: cannot restore type later because a temporary object depends on it
DROP TABLE own;
CREATE ROLE regress_guest;
SET ROLE regress_guest;
DO $$ BEGIN PERFORM ingot_restore('start'); EXCEPTION WHEN OTHERS THEN RAISE 'refused' USING ERRCODE = SQLSTATE; END $$;
--> ERROR 42501: refused
DO $$ BEGIN PERFORM ingot_changes('start'); EXCEPTION WHEN OTHERS THEN RAISE 'refused' USING ERRCODE = SQLSTATE; END $$;
--> ERROR 42501: refused
RESET ROLE;
ALTER TABLE loose OWNER TO regress_guest;
SELECT ingot_snapshot('owned');
--> ingot_snapshot
-->
DROP TABLE loose;
DROP ROLE regress_guest;
DO $$ BEGIN PERFORM ingot_restore('owned'); EXCEPTION WHEN OTHERS THEN RAISE 'refused' USING ERRCODE = SQLSTATE; END $$;
--> ERROR 42704: refused
SELECT ingot_drop_snapshot('start');
--> ingot_drop_snapshot
-->
SELECT ingot_restore('start');
--> ERROR 42704: snapshot "start" does not exist
