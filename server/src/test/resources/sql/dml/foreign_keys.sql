CREATE TABLE parent (id int PRIMARY KEY);
CREATE TABLE child (name text, parent bigint DEFAULT 0 REFERENCES parent ON UPDATE CASCADE ON DELETE SET DEFAULT);
CREATE TABLE late (parent int REFERENCES parent DEFERRABLE INITIALLY DEFERRED);
INSERT INTO parent VALUES (0), (1), (2);
--> INSERT 0 3
INSERT INTO child VALUES ('a', 1), ('b', 2), ('none', NULL);
--> INSERT 0 3
INSERT INTO child VALUES ('far', 5000000000);
--> ERROR 23503: insert or update on table "child" violates foreign key constraint "child_parent_fkey"
UPDATE parent SET id = 10 WHERE id = 1;
--> UPDATE 1
DELETE FROM parent WHERE id = 2;
--> DELETE 1
SELECT * FROM child ORDER BY name;
--> name | parent
--> a | 10
--> b | 0
--> none | NULL
DELETE FROM parent WHERE id = 0;
--> ERROR 23503: update or delete on table "parent" violates foreign key constraint "child_parent_fkey" on table "child"
BEGIN;
INSERT INTO late VALUES (7);
--> INSERT 0 1
INSERT INTO parent VALUES (7);
--> INSERT 0 1
COMMIT;
BEGIN;
DELETE FROM parent WHERE id = 7;
--> DELETE 1
COMMIT;
--> ERROR 23503: update or delete on table "parent" violates foreign key constraint "late_parent_fkey" on table "late"
CREATE TABLE rank (place int UNIQUE DEFERRABLE);
INSERT INTO rank VALUES (1), (2);
--> INSERT 0 2
UPDATE rank SET place = place + 1;
--> UPDATE 2
UPDATE rank SET place = 1;
--> ERROR 23505: duplicate key value violates unique constraint "rank_place_key"

-- Above READ COMMITTED, rows that are newer than the snapshot can be neither referred to nor cascaded to.
CREATE TABLE shelf (id int PRIMARY KEY);
CREATE TABLE book (shelf int REFERENCES shelf ON DELETE CASCADE);
INSERT INTO shelf VALUES (1);
--> INSERT 0 1
BEGIN ISOLATION LEVEL REPEATABLE READ;
INSERT INTO shelf VALUES (3);
--> INSERT 0 1
INSERT INTO book VALUES (3);
--> INSERT 0 1
SAVEPOINT start;
-- session: other
INSERT INTO shelf VALUES (2);
--> INSERT 0 1
INSERT INTO book VALUES (1);
--> INSERT 0 1
-- session: main
INSERT INTO book VALUES (2);
--> ERROR 23503: insert or update on table "book" violates foreign key constraint "book_shelf_fkey"
ROLLBACK TO start;
DELETE FROM shelf WHERE id = 3;
--> DELETE 1
DELETE FROM shelf WHERE id = 1;
--> ERROR 40001: could not serialize access due to concurrent update
ROLLBACK;
