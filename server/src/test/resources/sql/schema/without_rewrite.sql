-- A column with a constant default is added to no stored row, and every way of reading one must still find it.
CREATE TABLE item (id int PRIMARY KEY, code varchar(5), price numeric(5, 2));
INSERT INTO item SELECT n, 'c' || n, 1 FROM generate_series(1, 2000) AS n;
--> INSERT 0 2000
CREATE TABLE before AS SELECT xmin::text AS version FROM item WHERE id = 1;
CREATE VIEW rewritten AS SELECT item.xmin::text <> version AS rewritten FROM item, before WHERE id = 1;
ALTER TABLE item ADD note text, ADD stock int NOT NULL DEFAULT 7;
ALTER TABLE item ALTER stock SET DEFAULT 8, ADD tags text[] DEFAULT '{new}';
INSERT INTO item (id) VALUES (2001);
--> INSERT 0 1
INSERT INTO item (id, tags) VALUES (2002, NULL);
--> INSERT 0 1
SELECT stock, tags, count(*), count(note) FROM item WHERE stock > 0 GROUP BY 1, 2 ORDER BY 1, 2;
--> stock | tags | count | count
--> 7 | {new} | 2000 | 0
--> 8 | {new} | 1 | 0
--> 8 | NULL | 1 | 0
SELECT item FROM item WHERE id = 3;
--> item
--> (3,c3,1.00,,7,{new})
CREATE UNIQUE INDEX ON item (stock, id);
UPDATE item SET price = 2 WHERE stock = 7 AND id = 4 RETURNING old.*, new.*;
--> id | code | price | note | stock | tags | id | code | price | note | stock | tags
--> 4 | c4 | 1.00 | NULL | 7 | {new} | 4 | c4 | 2.00 | NULL | 7 | {new}
--> UPDATE 1
SELECT id, stock FROM item WHERE id = 5 FOR UPDATE;
--> id | stock
--> 5 | 7
INSERT INTO item (id) VALUES (6) ON CONFLICT (id) DO UPDATE SET stock = item.stock + excluded.stock RETURNING stock;
--> stock
--> 15
--> INSERT 0 1
CREATE FUNCTION same_row() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
CREATE TRIGGER watch BEFORE UPDATE ON item FOR EACH ROW EXECUTE FUNCTION same_row();
UPDATE item SET note = 'n' WHERE id = 7 RETURNING stock;
--> stock
--> 7
--> UPDATE 1
DELETE FROM item WHERE id = 8 RETURNING stock;
--> stock
--> 7
--> DELETE 1
CREATE TABLE shelf (stock int, id int, FOREIGN KEY (stock, id) REFERENCES item (stock, id));
INSERT INTO shelf VALUES (7, 9);
--> INSERT 0 1
DELETE FROM item WHERE id = 9;
--> ERROR 23503: update or delete on table "item" violates foreign key constraint "shelf_stock_id_fkey" on table "shelf"
DROP TABLE shelf;
BEGIN;
INSERT INTO item (id) VALUES (2003);
--> INSERT 0 1
SAVEPOINT narrow;
ALTER TABLE item ADD extra int DEFAULT 1;
UPDATE item SET extra = extra + 1 WHERE id = 2003 RETURNING extra;
--> extra
--> 2
--> UPDATE 1
ROLLBACK TO narrow;
ALTER TABLE item ADD extra int;
SELECT count(extra) FROM item;
--> count
--> 0
ROLLBACK;
ALTER TABLE item ADD needed int NOT NULL DEFAULT NULL;
--> ERROR 23502: column "needed" of relation "item" contains null values
TABLE rewritten;
--> rewritten
--> f

-- A wider type keeps the rows, and a narrower one checks them.
ALTER TABLE item ALTER code TYPE varchar(50), ALTER price TYPE numeric(9, 2);
CREATE INDEX ON item (code);
ALTER TABLE item ALTER code TYPE text COLLATE "C";
SELECT id FROM item WHERE code = 'c10';
--> id
--> 10
TABLE rewritten;
--> rewritten
--> f
ALTER TABLE item ALTER code TYPE varchar(2);
--> ERROR 22001: value too long for type character varying(2)
ALTER TABLE item ALTER price TYPE numeric(9, 3);
TABLE rewritten;
--> rewritten
--> t
SELECT * FROM item WHERE id = 1;
--> id | code | price | note | stock | tags
--> 1 | c1 | 1.000 | NULL | 7 | {new}
ALTER TABLE item ADD lot float8 DEFAULT random();
SELECT count(DISTINCT lot) > 1 AS differ FROM item;
--> differ
--> t

-- A concurrent build that fails leaves an index that has no effect.
CREATE TABLE twice (n int);
INSERT INTO twice VALUES (1), (1);
--> INSERT 0 2
CREATE UNIQUE INDEX CONCURRENTLY once ON twice (n);
--> ERROR 23505: could not create unique index "once"
SELECT indisvalid, indisready, indisunique, pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = 'twice'::regclass;
--> indisvalid | indisready | indisunique | pg_get_indexdef
--> f | f | t | CREATE UNIQUE INDEX once ON public.twice USING btree (n)
INSERT INTO twice VALUES (1);
--> INSERT 0 1
SELECT DISTINCT n FROM twice WHERE n = 1;
--> n
--> 1
INSERT INTO twice VALUES (1) ON CONFLICT (n) DO NOTHING;
--> ERROR 42P10: there is no unique or exclusion constraint matching the ON CONFLICT specification
REINDEX INDEX once;
--> ERROR 23505: could not create unique index "once"
TRUNCATE twice;
REINDEX INDEX once;
INSERT INTO twice VALUES (1), (1);
--> ERROR 23505: duplicate key value violates unique constraint "once"
DROP INDEX CONCURRENTLY once;
