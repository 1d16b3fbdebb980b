CREATE TYPE colour AS ENUM ('red');
CREATE FUNCTION first_colour() RETURNS colour LANGUAGE sql RETURN 'red'::colour;
CREATE TABLE paint (id int PRIMARY KEY, colour colour DEFAULT first_colour(), price int);
CREATE TABLE tin (paint_id int REFERENCES paint);
CREATE VIEW cheap AS SELECT id FROM paint WHERE price < 5;
CREATE VIEW cheapest AS SELECT min(id) FROM cheap;
DROP TABLE paint;
--> ERROR 2BP01: cannot drop table paint because other objects depend on it
DROP INDEX paint_pkey;
--> ERROR 2BP01: cannot drop index paint_pkey because constraint paint_pkey on table paint requires it
DROP VIEW paint;
--> ERROR 42809: "paint" is not a view
DROP FUNCTION first_colour;
--> ERROR 2BP01: cannot drop function first_colour() because other objects depend on it
DROP FUNCTION first_colour CASCADE;
--> NOTICE: drop cascades to default value for column colour of table paint
ALTER TABLE paint DROP price;
--> ERROR 2BP01: cannot drop column price of table paint because other objects depend on it
ALTER TABLE paint DROP price CASCADE;
--> NOTICE: drop cascades to 2 other objects
DROP TYPE colour CASCADE;
--> NOTICE: drop cascades to column colour of table paint
TABLE paint;
--> id
CREATE FUNCTION paints() RETURNS SETOF paint LANGUAGE sql AS 'TABLE paint';
CREATE VIEW listed AS SELECT id FROM paints();
ALTER TABLE paint DROP id;
--> ERROR 2BP01: cannot drop column id of table paint because other objects depend on it
DROP TABLE paint, tin CASCADE;
--> NOTICE: drop cascades to 2 other objects
DROP TABLE IF EXISTS paint, nowhere.paint;
--> NOTICE: table "paint" does not exist, skipping
--> NOTICE: schema "nowhere" does not exist, skipping
CREATE SCHEMA shop CREATE VIEW every_till AS TABLE till CREATE TABLE till (id serial);
DROP SCHEMA shop;
--> ERROR 2BP01: cannot drop schema shop because other objects depend on it
DROP SCHEMA shop CASCADE;
--> NOTICE: drop cascades to 2 other objects
SELECT count(*) FROM pg_class WHERE relname LIKE 'till%';
--> count
--> 0

-- A table cannot lose a column of its partition key, so it goes with that column's type.
CREATE DOMAIN shelf_number AS int;
CREATE TABLE shelved (shelf shelf_number, title text) PARTITION BY RANGE ((shelf + 1));
DROP DOMAIN shelf_number;
--> ERROR 2BP01: cannot drop type shelf_number because other objects depend on it
DROP DOMAIN shelf_number CASCADE;
--> NOTICE: drop cascades to table shelved
SELECT * FROM shelved;
--> ERROR 42P01: relation "shelved" does not exist
