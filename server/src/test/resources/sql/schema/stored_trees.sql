CREATE TABLE sales (id int PRIMARY KEY, shop text, item text, day int);
CREATE VIEW totals AS SELECT count(*) FROM sales GROUP BY DISTINCT day, ROLLUP (shop, (item, id)), CUBE (shop, day), GROUPING SETS (shop, (item, day), (), ROLLUP (id));
SELECT pg_get_viewdef('totals', true);
--> pg_get_viewdef
-->  SELECT count(*) AS count
-->    FROM sales
-->   GROUP BY DISTINCT day, ROLLUP(shop, (item, id)), CUBE(shop, day), GROUPING SETS ((shop), (item, day), (), ROLLUP(id));
CREATE VIEW whole AS SELECT 1 AS one FROM sales GROUP BY ();
SELECT pg_get_viewdef('whole', true);
--> pg_get_viewdef
-->  SELECT 1 AS one
-->    FROM sales
-->   GROUP BY ();
CREATE VIEW pairs AS SELECT * FROM unnest(ARRAY[1], ARRAY['a']) WITH ORDINALITY u (a, b, n);
SELECT pg_get_viewdef('pairs', true);
--> pg_get_viewdef
-->  SELECT a,
-->     b,
-->     n
-->    FROM UNNEST(ARRAY[1], ARRAY['a'::text]) WITH ORDINALITY u(a, b, n);
CREATE VIEW by_key AS SELECT id, shop FROM sales GROUP BY id;
ALTER TABLE sales DROP CONSTRAINT sales_pkey;
--> ERROR 2BP01: cannot drop constraint sales_pkey on table sales because other objects depend on it
CREATE OPERATOR === (LEFTARG = int, RIGHTARG = int, FUNCTION = int4pl, NEGATOR = !==);
--> ERROR 42P13: only boolean operators can have negators
CREATE OPERATOR === (LEFTARG = int, RIGHTARG = int, FUNCTION = int4pl);
CREATE VIEW sums AS SELECT id === day AS total FROM sales;
DROP OPERATOR === (int, int);
--> ERROR 2BP01: cannot drop operator ===(integer,integer) because other objects depend on it
CREATE TABLE wide (id bigint);
SELECT id FROM sales LEFT JOIN wide USING (id) GROUP BY sales.id;
--> id
CREATE TYPE person AS (name text);
CREATE TABLE people OF person;
CREATE FUNCTION greeting(person) RETURNS text RETURN 'Hello, ' || $1.name;
INSERT INTO people VALUES ('you');
--> INSERT 0 1
SELECT greeting(people) FROM people;
--> greeting
--> Hello, you
CREATE FUNCTION slug(text) RETURNS text LANGUAGE sql AS 'SELECT lower($1)';
CREATE INDEX ON sales (slug(shop));
CREATE FUNCTION stamped(text) RETURNS text LANGUAGE sql AS 'SELECT $1 || now()';
CREATE INDEX ON sales (stamped(shop));
--> ERROR 42P17: functions in index expression must be marked IMMUTABLE
CREATE TABLE lists (items int[]);
CREATE PROCEDURE renumber() BEGIN ATOMIC UPDATE lists SET items[1] = 2, items[3:4] = '{5,6}'; END;
SELECT pg_get_function_sqlbody('renumber'::regproc);
--> pg_get_function_sqlbody
--> BEGIN ATOMIC
-->  UPDATE lists SET items[1] = 2, items[3:4] = '{5,6}'::integer[];
--> END

-- The layout of a body that changes rows
CREATE TABLE laid_out (id int, name text);
CREATE PROCEDURE lay_out(who int) LANGUAGE sql BEGIN ATOMIC DELETE FROM laid_out WHERE id = who RETURNING id; UPDATE laid_out SET name = 'x' WHERE id = who; END;
SELECT pg_get_functiondef('lay_out'::regproc);
--> pg_get_functiondef
--> CREATE OR REPLACE PROCEDURE public.lay_out(IN who integer)
-->  LANGUAGE sql
--> BEGIN ATOMIC
-->  DELETE FROM laid_out
-->    WHERE (laid_out.id = lay_out.who)
-->    RETURNING laid_out.id;
-->  UPDATE laid_out SET name = 'x'::text
-->    WHERE (laid_out.id = lay_out.who);
--> END
-->
