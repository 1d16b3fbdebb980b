CREATE TYPE size AS ENUM ('small', 'large');
ALTER TYPE size ADD VALUE 'medium' BEFORE 'large';
ALTER TYPE size ADD VALUE IF NOT EXISTS 'small';
--> NOTICE: enum label "small" already exists, skipping
ALTER TYPE size RENAME VALUE 'large' TO 'big';
SELECT enum_range(NULL::size), 'medium'::size < 'big';
--> enum_range | ?column?
--> {small,medium,big} | t
CREATE DOMAIN positive AS int DEFAULT 1 CHECK (VALUE > 0);
CREATE TYPE box_of AS (size size, count positive);
CREATE TABLE shelf (count positive, content box_of);
INSERT INTO shelf (content) VALUES ('(big,2)') RETURNING *;
--> count | content
--> 1 | (big,2)
--> INSERT 0 1
INSERT INTO shelf VALUES (1, '(big,0)');
--> ERROR 23514: value for domain positive violates check constraint "positive_check"
ALTER DOMAIN positive ADD CHECK (VALUE > 1);
--> ERROR 0A000: cannot alter type "positive" because column "shelf.content" uses it
ALTER TYPE box_of ADD ATTRIBUTE label text, DROP ATTRIBUTE count;
ALTER DOMAIN positive ADD CHECK (VALUE > 1);
--> ERROR 23514: column "count" of table "shelf" contains values that violate the new constraint
ALTER TYPE box_of ALTER ATTRIBUTE label TYPE int;
--> ERROR 0A000: cannot alter type "box_of" because column "shelf.content" uses it
ALTER TYPE box_of RENAME TO crate;
SELECT content, pg_typeof(content) FROM shelf;
--> content | pg_typeof
--> (big,) | crate
CREATE TYPE span AS RANGE (subtype = time);
SELECT span('01:00', '02:00') @> '01:30'::time, span_multirange(span('01:00', '02:00'), span('02:00', '03:00'));
--> ?column? | span_multirange
--> t | {[01:00:00,03:00:00)}
CREATE SEQUENCE ticket AS smallint INCREMENT -2 MINVALUE -3 CYCLE;
SELECT nextval('ticket') FROM generate_series(1, 3);
--> nextval
--> -1
--> -3
--> -1
ALTER SEQUENCE ticket RESTART 5;
--> ERROR 22023: RESTART value (5) cannot be greater than MAXVALUE (-1)
CREATE MATERIALIZED VIEW counted AS SELECT count(*) FROM shelf WITH NO DATA;
TABLE counted;
--> ERROR 55000: materialized view "counted" has not been populated
REFRESH MATERIALIZED VIEW counted;
TABLE counted;
--> count
--> 1
-- A view keeps its meaning, and can be printed, whatever happens to the names under it.
CREATE TABLE l (k int, a int);
CREATE TABLE r (k int, b int);
CREATE VIEW joined AS SELECT * FROM l JOIN r USING (k);
ALTER TABLE r RENAME k TO key;
ALTER TABLE r ADD k text;
SELECT pg_get_viewdef('joined', true);
--> pg_get_viewdef
-->  SELECT l.k,
-->     l.a,
-->     r.b
-->    FROM l
-->      JOIN r r(k, b, k_1) USING (k);
CREATE OR REPLACE VIEW joined AS SELECT 1 AS other;
--> ERROR 42P16: cannot drop columns from view
BEGIN;
ALTER TYPE size ADD VALUE 'huge';
SELECT 'huge'::size;
--> ERROR 55P04: unsafe use of new value "huge" of enum type size
ROLLBACK;
CREATE TABLE virtual (a int, b positive GENERATED ALWAYS AS (a) STORED, c int GENERATED ALWAYS AS (a + 1));
INSERT INTO virtual VALUES (1) RETURNING *;
--> a | b | c
--> 1 | 1 | 2
--> INSERT 0 1
-- A dump must have the standard's syntax, and not the functions that carry it out.
CREATE VIEW documents AS SELECT json_object('a': k ABSENT ON NULL RETURNING jsonb) AS o, json_array(k, a) AS l FROM l;
SELECT pg_get_viewdef('documents');
--> pg_get_viewdef
-->  SELECT JSON_OBJECT('a' : k ABSENT ON NULL RETURNING jsonb) AS o,
-->     JSON_ARRAY(k, a RETURNING json) AS l
-->    FROM l;

-- An index stores values too.
CREATE TYPE seat AS (number int, block text);
CREATE TABLE booking (number int, block text);
CREATE INDEX booking_seat ON booking ((ROW(number, block)::seat));
ALTER TYPE seat ALTER ATTRIBUTE block TYPE int;
--> ERROR 0A000: cannot alter type "seat" because column "booking_seat.row" uses it

-- So does an expression that spells out a row. A reference to a whole row is no obstacle.
DROP INDEX booking_seat;
ALTER TABLE booking ADD label text DEFAULT ROW(1, 'A')::seat::text;
ALTER TYPE seat ALTER ATTRIBUTE block TYPE int;
--> ERROR 0A000: cannot alter type "seat" because default value for column label of table booking uses it
CREATE VIEW booking_count AS SELECT count(booking) FROM booking;
ALTER TABLE booking ALTER number TYPE bigint;
