-- A serial column takes its default and its sequence with it.
CREATE TABLE follow (id serial PRIMARY KEY, fan int);
ALTER TABLE follow DROP COLUMN id;
SELECT relname FROM pg_class WHERE relname LIKE 'follow%';
--> relname
--> follow

-- A domain's constraints are checked only when a value is made.
CREATE DOMAIN handle AS text CHECK (VALUE <> '');
CREATE TABLE member (id handle);
PREPARE add_empty AS INSERT INTO member VALUES ('');
EXECUTE add_empty;
--> ERROR 23514: value for domain handle violates check constraint "handle_check"
SELECT ''::handle, ARRAY['']::handle[] FROM member;
--> handle | array

-- An array type gives way to a type of the user's.
CREATE TYPE _mood AS ENUM ('a');
CREATE TYPE mood AS ENUM ('b');
CREATE TYPE size AS ENUM ('a');
CREATE TYPE _size AS ENUM ('b');
SELECT e.typname, a.typname FROM pg_type e JOIN pg_type a ON a.oid = e.typarray WHERE e.typname ~ '^_?(mood|size)$' ORDER BY 1;
--> typname | typname
--> _mood | __mood
--> _size | __size_1
--> mood | _mood_1
--> size | __size

-- A cast is as immutable as its function.
CREATE FUNCTION mood_number(mood) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 7';
CREATE CAST (mood AS int) WITH FUNCTION mood_number(mood);
CREATE TABLE feeling (m mood, n int GENERATED ALWAYS AS (m::int) STORED);
INSERT INTO feeling VALUES ('b') RETURNING n;
--> n
--> 7
--> INSERT 0 1

-- Collations of locales are in the catalogs.
CREATE TABLE word (w text COLLATE "sv-x-icu", login name);
SELECT column_name, collation_name FROM information_schema.columns WHERE table_name = 'word' ORDER BY 1;
--> column_name | collation_name
--> login | C
--> w | sv-x-icu
SELECT attcollation::regcollation FROM pg_attribute WHERE attrelid = 'word'::regclass AND attnum > 0 ORDER BY attnum;
--> attcollation
--> "sv-x-icu"
--> "C"
SELECT 'a' COLLATE "sv-XX-x-icu";
--> ERROR 42704: collation "sv-XX-x-icu" for encoding "UTF8" does not exist

-- What an index only records is shown again.
CREATE INDEX word_lower ON word (lower(w)) NULLS NOT DISTINCT;
ALTER INDEX word_lower ALTER COLUMN 1 SET STATISTICS 500;
SELECT pg_get_indexdef(attrelid), attstattarget FROM pg_attribute WHERE attrelid = 'word_lower'::regclass;
--> pg_get_indexdef | attstattarget
--> CREATE INDEX word_lower ON public.word USING btree (lower(w)) NULLS NOT DISTINCT | 500

-- The operator class of a partition key decides its order.
CREATE TABLE lettered (t text COLLATE "en-x-icu") PARTITION BY RANGE (t text_pattern_ops);
CREATE TABLE lettered_low PARTITION OF lettered FOR VALUES FROM (MINVALUE) TO ('b');
INSERT INTO lettered VALUES ('Z');
--> INSERT 0 1
SELECT * FROM lettered WHERE t > 'c';
--> t
--> Z

-- A member goes only with its extension.
CREATE EXTENSION hstore;
DROP TYPE hstore;
--> ERROR 2BP01: cannot drop type hstore because extension hstore requires it
DROP TYPE hstore CASCADE;
--> ERROR 2BP01: cannot drop type hstore because extension hstore requires it

-- Rewrites are announced to event triggers.
CREATE FUNCTION announce() RETURNS event_trigger LANGUAGE plpgsql AS $$
BEGIN RAISE NOTICE '% %', pg_event_trigger_table_rewrite_oid()::regclass, pg_event_trigger_table_rewrite_reason(); END $$;
CREATE EVENT TRIGGER announce ON table_rewrite EXECUTE FUNCTION announce();
ALTER TABLE follow ALTER fan TYPE bigint;
--> NOTICE: follow 4
ALTER TABLE follow ADD chance float8 DEFAULT random();
--> NOTICE: follow 2
ALTER TABLE follow ADD fixed int DEFAULT 1;
ALTER TABLE follow SET UNLOGGED;
--> NOTICE: follow 1

CREATE FUNCTION split(INOUT a int, OUT b int) LANGUAGE sql AS 'SELECT a, a + 1';
CALL split(1, NULL);
--> ERROR 42809: split(integer, unknown) is not a procedure
CALL split(1);
--> ERROR 42883: procedure split(integer) does not exist
SELECT pg_typeof(NULL::anyarray), array_ndims(NULL::anyarray);
--> pg_typeof | array_ndims
--> anyarray | NULL
SELECT '{1}'::anyarray;
--> ERROR 0A000: cannot accept a value of type anyarray
DROP EVENT TRIGGER announce;

-- DEFAULT in an update of a view is the view's own.
CREATE TABLE counter (id int DEFAULT 7);
CREATE VIEW counted AS TABLE counter;
INSERT INTO counted VALUES (DEFAULT) RETURNING id;
--> id
--> 7
--> INSERT 0 1
UPDATE counted SET id = DEFAULT RETURNING id;
--> id
--> NULL
--> UPDATE 1

-- Within one statement, columns are dropped before others change their type.
CREATE TABLE reshaped (a int, b int, c int);
CREATE VIEW of_reshaped AS SELECT a, b FROM reshaped;
ALTER TABLE reshaped DROP a CASCADE, ALTER b TYPE text USING b::text;
--> NOTICE: drop cascades to view of_reshaped
ALTER TABLE reshaped ALTER c TYPE int USING 2, DROP c;
--> ERROR 42703: column "c" of relation "reshaped" does not exist
ALTER TABLE reshaped ALTER c TYPE int USING 2, ALTER c TYPE bigint;

-- Generated names, and the indexes that can identify a row.
CREATE UNIQUE INDEX ON reshaped (c) INCLUDE (c) WHERE c > 0;
ALTER TABLE reshaped REPLICA IDENTITY USING INDEX reshaped_c_c1_idx;
--> ERROR 0A000: cannot use partial index "reshaped_c_c1_idx" as replica identity

-- The columns of a function's rows keep their collations.
CREATE FUNCTION words() RETURNS SETOF word BEGIN ATOMIC SELECT * FROM word; END;
INSERT INTO word VALUES ('a');
--> INSERT 0 1
SELECT COLLATION FOR (w) FROM words();
--> pg_collation_for
--> "sv-x-icu"
SELECT pg_get_function_sqlbody('words'::regproc);
--> pg_get_function_sqlbody
--> BEGIN ATOMIC
-->  SELECT word.w,
-->      word.login
-->     FROM word;
--> END

-- A materialized view is filled under a safe search path from the first.
CREATE FUNCTION unqualified() RETURNS bigint LANGUAGE sql AS 'SELECT count(*) FROM word';
CREATE MATERIALIZED VIEW of_unqualified AS SELECT unqualified();
--> ERROR 42P01: relation "word" does not exist

CREATE INDEX word_filled ON word (nullif(w, ''));
SELECT pg_get_indexdef('word_filled'::regclass);
--> pg_get_indexdef
--> CREATE INDEX word_filled ON public.word USING btree (NULLIF(w, ''::text))

-- An identity needs a NOT NULL that has been checked
CREATE TABLE unchecked (id int);
ALTER TABLE unchecked ADD CONSTRAINT required NOT NULL id NOT VALID;
ALTER TABLE unchecked ALTER id ADD GENERATED BY DEFAULT AS IDENTITY;
--> ERROR 55000: incompatible NOT VALID constraint "required" on relation "unchecked"
ALTER TABLE unchecked VALIDATE CONSTRAINT required;
ALTER TABLE unchecked ALTER id ADD GENERATED BY DEFAULT AS IDENTITY;

-- What a trigger sees of generated columns
CREATE TABLE derived (n int, kept int GENERATED ALWAYS AS (n + 1) STORED, shown int GENERATED ALWAYS AS (n + 2) VIRTUAL);
CREATE TABLE derived_seen (id serial, seen text);
CREATE FUNCTION see_derived() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO derived_seen (seen) VALUES (concat_ws(' ', TG_WHEN, TG_OP, OLD, NEW)); RETURN coalesce(NEW, OLD); END $$;
CREATE TRIGGER early BEFORE INSERT OR UPDATE OR DELETE ON derived FOR EACH ROW EXECUTE FUNCTION see_derived();
CREATE TRIGGER late AFTER INSERT OR UPDATE OR DELETE ON derived FOR EACH ROW EXECUTE FUNCTION see_derived();
INSERT INTO derived VALUES (1) RETURNING *;
--> n | kept | shown
--> 1 | 2 | 3
--> INSERT 0 1
UPDATE derived SET n = 10 RETURNING *;
--> n | kept | shown
--> 10 | 11 | 12
--> UPDATE 1
DELETE FROM derived RETURNING *;
--> n | kept | shown
--> 10 | 11 | 12
--> DELETE 1
SELECT seen FROM derived_seen ORDER BY id;
--> seen
--> BEFORE INSERT (1,,)
--> AFTER INSERT (1,2,)
--> BEFORE UPDATE (1,2,) (10,,)
--> AFTER UPDATE (1,2,) (10,11,)
--> BEFORE DELETE (10,11,)
--> AFTER DELETE (10,11,)
