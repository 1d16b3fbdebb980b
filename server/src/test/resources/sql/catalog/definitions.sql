CREATE TYPE mood AS ENUM ('low', 'high');
CREATE TABLE person (id serial PRIMARY KEY, name varchar(20) NOT NULL DEFAULT 'x', mood mood, born date CHECK (born > '1900-01-01' AND name IN ('a', 'b')), boss int REFERENCES person ON DELETE CASCADE);
CREATE UNIQUE INDEX person_name ON person (lower(name) DESC, born) INCLUDE (id) WHERE boss IS NOT NULL;
SELECT attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid) FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) WHERE attrelid = 'person'::regclass AND attnum > 0 ORDER BY attnum;
--> attname | format_type | attnotnull | pg_get_expr
--> id | integer | t | nextval('person_id_seq'::regclass)
--> name | character varying(20) | t | 'x'::character varying
--> mood | mood | f | NULL
--> born | date | f | NULL
--> boss | integer | f | NULL
SELECT conname, contype, conkey, pg_get_constraintdef(oid), pg_get_constraintdef(oid, true) FROM pg_constraint WHERE conrelid = 'person'::regclass ORDER BY 1;
--> conname | contype | conkey | pg_get_constraintdef | pg_get_constraintdef
--> person_boss_fkey | f | {5} | FOREIGN KEY (boss) REFERENCES person(id) ON DELETE CASCADE | FOREIGN KEY (boss) REFERENCES person(id) ON DELETE CASCADE
--> person_check | c | {4,2} | CHECK (((born > '1900-01-01'::date) AND ((name)::text = ANY ((ARRAY['a'::character varying, 'b'::character varying])::text[])))) | CHECK (born > '1900-01-01'::date AND (name::text = ANY (ARRAY['a'::character varying, 'b'::character varying]::text[])))
--> person_id_not_null | n | {1} | NOT NULL id | NOT NULL id
--> person_name_not_null | n | {2} | NOT NULL name | NOT NULL name
--> person_pkey | p | {1} | PRIMARY KEY (id) | PRIMARY KEY (id)
SELECT indexname, indexdef FROM pg_indexes WHERE tablename = 'person' ORDER BY 1;
--> indexname | indexdef
--> person_name | CREATE UNIQUE INDEX person_name ON public.person USING btree (lower((name)::text) DESC, born) INCLUDE (id) WHERE (boss IS NOT NULL)
--> person_pkey | CREATE UNIQUE INDEX person_pkey ON public.person USING btree (id)
SELECT column_name, data_type, udt_name, character_maximum_length, is_nullable FROM information_schema.columns WHERE table_name = 'person' ORDER BY ordinal_position;
--> column_name | data_type | udt_name | character_maximum_length | is_nullable
--> id | integer | int4 | NULL | NO
--> name | character varying | varchar | 20 | NO
--> mood | USER-DEFINED | mood | NULL | YES
--> born | date | date | NULL | YES
--> boss | integer | int4 | NULL | YES
SELECT constraint_name, delete_rule, unique_constraint_name FROM information_schema.referential_constraints;
--> constraint_name | delete_rule | unique_constraint_name
--> person_boss_fkey | CASCADE | person_pkey
CREATE VIEW report AS
    WITH grown AS (SELECT * FROM person WHERE born < current_date - 1)
    SELECT p.name, count(*) AS staff, CASE WHEN max(g.id) > 1 THEN 'many' ELSE 'few' END AS size, rank() OVER (ORDER BY p.name DESC)
    FROM person p LEFT JOIN grown g ON g.boss = p.id AND (g.id + 1) * 2 > 3
    WHERE EXISTS (SELECT 1 FROM person WHERE mood = 'high') GROUP BY p.name HAVING count(*) > 0 ORDER BY 1 LIMIT 5;
SELECT pg_get_viewdef('report');
--> pg_get_viewdef
-->  WITH grown AS (
-->          SELECT person.id,
-->             person.name,
-->             person.mood,
-->             person.born,
-->             person.boss
-->            FROM person
-->           WHERE (person.born < (CURRENT_DATE - 1))
-->         )
-->  SELECT p.name,
-->     count(*) AS staff,
-->         CASE
-->             WHEN (max(g.id) > 1) THEN 'many'::text
-->             ELSE 'few'::text
-->         END AS size,
-->     rank() OVER (ORDER BY p.name DESC) AS rank
-->    FROM (person p
-->      LEFT JOIN grown g ON (((g.boss = p.id) AND (((g.id + 1) * 2) > 3))))
-->   WHERE (EXISTS ( SELECT 1
-->            FROM person
-->           WHERE (person.mood = 'high'::mood)))
-->   GROUP BY p.name
-->  HAVING (count(*) > 0)
-->   ORDER BY p.name
-->  LIMIT 5;
SELECT pg_get_viewdef('report', true);
--> pg_get_viewdef
-->  WITH grown AS (
-->          SELECT person.id,
-->             person.name,
-->             person.mood,
-->             person.born,
-->             person.boss
-->            FROM person
-->           WHERE person.born < (CURRENT_DATE - 1)
-->         )
-->  SELECT p.name,
-->     count(*) AS staff,
-->         CASE
-->             WHEN max(g.id) > 1 THEN 'many'::text
-->             ELSE 'few'::text
-->         END AS size,
-->     rank() OVER (ORDER BY p.name DESC) AS rank
-->    FROM person p
-->      LEFT JOIN grown g ON g.boss = p.id AND ((g.id + 1) * 2) > 3
-->   WHERE (EXISTS ( SELECT 1
-->            FROM person
-->           WHERE person.mood = 'high'::mood))
-->   GROUP BY p.name
-->  HAVING count(*) > 0
-->   ORDER BY p.name
-->  LIMIT 5;
CREATE VIEW numbers AS SELECT 1 AS n UNION ALL SELECT n FROM generate_series(1, 2) n ORDER BY 1;
SELECT pg_get_viewdef('numbers', true);
--> pg_get_viewdef
-->  SELECT 1 AS n
--> UNION ALL
-->  SELECT n.n
-->    FROM generate_series(1, 2) n(n)
-->   ORDER BY 1;
-- A view follows a rename.
CREATE VIEW names AS SELECT name FROM person;
ALTER TABLE person RENAME name TO label;
SELECT pg_get_viewdef('names');
--> pg_get_viewdef
-->  SELECT label AS name
-->    FROM person;
CREATE FUNCTION add(a int, b int DEFAULT 1) RETURNS int LANGUAGE sql IMMUTABLE RETURN a + b;
SELECT pg_get_functiondef('add'::regproc);
--> pg_get_functiondef
--> CREATE OR REPLACE FUNCTION public.add(a integer, b integer DEFAULT 1)
-->  RETURNS integer
-->  LANGUAGE sql
-->  IMMUTABLE
--> RETURN (a + b)
-->
SELECT pg_get_serial_sequence('person', 'id'), to_regclass('missing');
--> pg_get_serial_sequence | to_regclass
--> public.person_id_seq | NULL

-- A definition can be read again: it has the column aliases that its names need, a DISTINCT aggregate's keys are its
-- arguments, and a whole row is not taken for a star.
CREATE TABLE label (text varchar(9), weight int);
CREATE VIEW pairs AS WITH n (x) AS (VALUES (1)) SELECT p, q, x FROM n AS one (p), n AS other (q), n;
CREATE VIEW zipped (a, b) AS SELECT * FROM unnest(ARRAY[1], ARRAY[2]);
CREATE VIEW doubled (a, b) AS SELECT * FROM (SELECT weight, weight FROM label) AS twice;
CREATE VIEW listed AS SELECT string_agg(DISTINCT text, ',' ORDER BY text) FROM label;
CREATE VIEW wrapped AS SELECT to_json(ROW(label, 1)) FROM label WHERE label IN (VALUES (label));
SELECT pg_get_viewdef(name) FROM unnest(ARRAY['pairs', 'zipped', 'doubled', 'listed', 'wrapped']) AS name;
--> pg_get_viewdef
-->  WITH n(x) AS (
-->          VALUES (1)
-->         )
-->  SELECT one.p,
-->     other.q,
-->     n.x
-->    FROM n one(p),
-->     n other(q),
-->     n;
-->  SELECT unnest AS a,
-->     unnest_1 AS b
-->    FROM UNNEST(ARRAY[1], ARRAY[2]) unnest(unnest, unnest_1);
-->  SELECT weight AS a,
-->     weight_1 AS b
-->    FROM ( SELECT label.weight,
-->             label.weight
-->            FROM label) twice(weight, weight_1);
-->  SELECT string_agg(DISTINCT (text)::text, ','::text ORDER BY (text)::text) AS string_agg
-->    FROM label;
-->  SELECT to_json(ROW(label.*::label, 1)) AS to_json
-->    FROM label
-->   WHERE (label.* IN ( VALUES (label.*::label)));
CREATE VIEW shared_part AS SELECT to_json(common.*) FROM label JOIN label AS other USING (weight) AS common;
DO $$ BEGIN EXECUTE pg_get_viewdef('shared_part'); END $$;
