-- ingot only
-- Writes to the system catalogs that PostgreSQL takes, and that would leave data or definitions unsound.
CREATE TYPE stage AS ENUM ('new', 'stale', 'done', 'lost');
CREATE TYPE step AS (stages stage[]);
CREATE TABLE task (id int PRIMARY KEY, name varchar(5), stage stage DEFAULT 'new', step step);
INSERT INTO task VALUES (1, 'first', 'done', ROW('{stale}'));
--> INSERT 0 1
DELETE FROM pg_enum WHERE enumlabel = 'new';
--> ERROR 2BP01: cannot remove label "new" of enum stage because table task uses it
DELETE FROM pg_enum WHERE enumlabel = 'stale';
--> ERROR 2BP01: cannot remove label "stale" of enum stage because table task uses it
DELETE FROM pg_enum WHERE enumlabel = 'done';
--> ERROR 2BP01: cannot remove label "done" of enum stage because table task uses it
UPDATE pg_enum SET enumlabel = 'done' WHERE enumlabel = 'lost';
--> ERROR 42710: enum label "done" already exists
UPDATE pg_enum SET enumlabel = NULL WHERE enumlabel = 'lost';
--> ERROR 23502: null value in column "enumlabel" of relation "pg_enum" violates not-null constraint
UPDATE pg_enum SET enumsortorder = 0 WHERE enumlabel = 'lost';
--> ERROR 0A000: changing column "enumsortorder" of the system catalog "pg_enum" is not supported
SELECT enum_range(NULL::stage);
--> enum_range
--> {new,stale,done,lost}
UPDATE pg_attribute SET atttypmod = 2 + 4 WHERE attrelid = 'task'::regclass AND attname = 'name';
--> ERROR 0A000: a type modifier that some values of column "name" may not fit is not supported
UPDATE pg_attribute SET atttypmod = 100 WHERE attrelid = 'pg_class'::regclass AND attname = 'relname';
--> ERROR 42501: permission denied: "pg_class" is a system catalog
ALTER TABLE task ADD CONSTRAINT large CHECK (id > 1) NOT VALID;
UPDATE pg_constraint SET convalidated = true WHERE conname = 'large';
--> ERROR 23514: check constraint "large" of relation "task" is violated by some row
UPDATE pg_constraint SET convalidated = false WHERE conname = 'task_pkey';
--> ERROR 0A000: changing whether a key or an exclusion constraint is validated is not supported
ALTER TABLE task DROP CONSTRAINT large;
UPDATE pg_index SET indisready = false WHERE indrelid = 'task'::regclass;
--> UPDATE 1
INSERT INTO task (id) VALUES (1);
--> ERROR 23505: duplicate key value violates unique constraint "task_pkey"
UPDATE pg_class SET relname = 'other' WHERE relname = 'task';
--> ERROR 0A000: changing column "relname" of the system catalog "pg_class" is not supported
UPDATE pg_proc SET proname = 'other';
--> ERROR 0A000: changing column "proname" of the system catalog "pg_proc" is not supported
DELETE FROM pg_class;
--> ERROR 0A000: DELETE on the system catalog "pg_class" is not supported
INSERT INTO pg_description VALUES (1, 1, 0, 'text');
--> ERROR 0A000: INSERT on the system catalog "pg_description" is not supported
UPDATE pg_tables SET tablename = 'other';
--> ERROR 55000: cannot update view "pg_tables"
COPY pg_enum FROM STDIN;
\.
--> ERROR 0A000: COPY to the system catalog "pg_enum" is not supported

-- No code is loaded for a function in C.
CREATE FUNCTION outside() RETURNS int LANGUAGE c AS '/tmp/library.so', 'outside';
--> ERROR 0A000: a function in C is not supported
CREATE FUNCTION reinterpreted(text) RETURNS int LANGUAGE internal AS 'int4abs';
--> ERROR 0A000: calling the function "int4abs" with other types than its own is not supported
