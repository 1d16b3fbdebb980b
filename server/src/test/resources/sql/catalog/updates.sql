-- What tools and migrations write to the system catalogs.
CREATE TABLE keeper (id int PRIMARY KEY, name varchar(5));
CREATE TABLE animal (id int, keeper int CONSTRAINT animal_keeper REFERENCES keeper);
CREATE VIEW keeper_names AS SELECT name FROM keeper;

-- Rails checks its fixtures like this.
SET session_replication_role = replica;
INSERT INTO animal VALUES (1, 7);
--> INSERT 0 1
RESET session_replication_role;
UPDATE pg_constraint SET convalidated = false WHERE conname = 'animal_keeper' RETURNING conname, old.convalidated, new.convalidated;
--> conname | convalidated | convalidated
--> animal_keeper | t | f
--> UPDATE 1
ALTER TABLE animal VALIDATE CONSTRAINT animal_keeper;
--> ERROR 23503: insert or update on table "animal" violates foreign key constraint "animal_keeper"
INSERT INTO keeper VALUES (7, 'Ann');
--> INSERT 0 1
UPDATE pg_constraint SET convalidated = true WHERE conname = 'animal_keeper';
--> UPDATE 1
SELECT convalidated FROM pg_constraint WHERE conname = 'animal_keeper';
--> convalidated
--> t

-- Switching indexes off for a load.
CREATE INDEX animal_id ON animal (id);
UPDATE pg_index SET indisready = false, indisvalid = false FROM pg_class c WHERE c.oid = indrelid AND relname = 'animal';
--> UPDATE 1
SELECT indisready, indisvalid FROM pg_index WHERE indexrelid = 'animal_id'::regclass;
--> indisready | indisvalid
--> f | f
INSERT INTO animal VALUES (2, 7);
--> INSERT 0 1
REINDEX TABLE animal;
SELECT indisready, indisvalid FROM pg_index WHERE indexrelid = 'animal_id'::regclass;
--> indisready | indisvalid
--> t | t
SELECT keeper FROM animal WHERE id = 2;
--> keeper
--> 7

-- A longer column, although a view uses it.
UPDATE pg_attribute SET atttypmod = 8 + 4 WHERE attrelid = 'keeper'::regclass AND attname = 'name';
--> UPDATE 1
INSERT INTO keeper VALUES (8, 'Benjamin');
--> INSERT 0 1
INSERT INTO keeper VALUES (9, 'Christopher');
--> ERROR 22001: value too long for type character varying(8)

COMMENT ON TABLE keeper IS 'people';
COMMENT ON COLUMN keeper.name IS 'first name';
BEGIN;
UPDATE pg_description SET description = upper(description) WHERE objoid = 'keeper'::regclass;
--> UPDATE 2
SELECT obj_description('keeper'::regclass, 'pg_class'), col_description('keeper'::regclass, 2);
--> obj_description | col_description
--> PEOPLE | FIRST NAME
ROLLBACK;
DELETE FROM pg_description WHERE objoid = 'keeper'::regclass AND objsubid = 2;
--> DELETE 1
SELECT obj_description('keeper'::regclass, 'pg_class'), col_description('keeper'::regclass, 2);
--> obj_description | col_description
--> people | NULL

UPDATE pg_description SET objoid = 'animal'::regclass, description = 'beasts' WHERE objoid = 'keeper'::regclass;
--> UPDATE 1
SELECT obj_description('keeper'::regclass, 'pg_class'), obj_description('animal'::regclass, 'pg_class');
--> obj_description | obj_description
--> NULL | beasts
UPDATE pg_class SET relname = 'animal' WHERE relname = 'animal';
--> UPDATE 1

CREATE TYPE stage AS ENUM ('new', 'stale', 'done');
CREATE TABLE task (stage stage DEFAULT 'new');
INSERT INTO task VALUES ('new'), ('done');
--> INSERT 0 2
UPDATE pg_enum SET enumlabel = 'fresh' WHERE enumtypid = 'stage'::regtype AND enumlabel = 'new';
--> UPDATE 1
DELETE FROM pg_enum WHERE enumtypid = 'stage'::regtype AND enumlabel = 'stale';
--> DELETE 1
SELECT enum_range(NULL::stage), array_agg(stage ORDER BY stage) FROM task;
--> enum_range | array_agg
--> {fresh,done} | {fresh,done}
SELECT 'stale'::stage;
--> ERROR 22P02: invalid input value for enum stage: "stale"

UPDATE pg_class SET reltuples = 1000000, relpages = 5000, relallvisible = 10 WHERE oid = 'task'::regclass;
--> UPDATE 1
SELECT reltuples, relpages, relallvisible FROM pg_class WHERE oid = 'task'::regclass;
--> reltuples | relpages | relallvisible
--> 1e+06 | 5000 | 10
ANALYZE task;
SELECT reltuples FROM pg_class WHERE oid = 'task'::regclass;
--> reltuples
--> 2

BEGIN;
UPDATE pg_database SET datconnlimit = 50, datistemplate = true WHERE datname = current_database();
--> UPDATE 1
UPDATE pg_database SET datallowconn = false WHERE datname = current_database();
--> UPDATE 1
SELECT datconnlimit, datistemplate, datallowconn FROM pg_database WHERE datname = current_database();
--> datconnlimit | datistemplate | datallowconn
--> 50 | t | f
ROLLBACK;

BEGIN READ ONLY;
UPDATE pg_constraint SET convalidated = false WHERE conname = 'animal_keeper';
--> ERROR 25006: cannot execute UPDATE in a read-only transaction
ROLLBACK;
SET ROLE pg_write_all_data;
UPDATE pg_constraint SET convalidated = false;
--> ERROR 42501: permission denied for table pg_constraint
RESET ROLE;
COPY pg_language (lanname) TO STDOUT;
--> internal
--> c
--> sql
--> plpgsql
--> COPY 4
COPY pg_locks TO STDOUT;
--> ERROR 42809: cannot copy from view "pg_locks"
