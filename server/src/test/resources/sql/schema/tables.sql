CREATE TABLE item (id serial PRIMARY KEY, code text UNIQUE, size int CHECK (size > 0), weight int, CHECK (size < weight), UNIQUE (code), UNIQUE (size, weight));
CREATE TABLE part (item_id int REFERENCES item, n int GENERATED ALWAYS AS IDENTITY, twice int GENERATED ALWAYS AS (n * 2) STORED);
CREATE INDEX ON part (item_id, (n + 1), (n - 1));
CREATE INDEX ON part (item_id, (n + 1), (n - 1));
-- Later migrations refer to the generated names.
SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1;
--> conname
--> item_check
--> item_code_key
--> item_id_not_null
--> item_pkey
--> item_size_check
--> item_size_weight_key
--> part_item_id_fkey
--> part_n_not_null
SELECT relname, relkind FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 1;
--> relname | relkind
--> item | r
--> item_code_key | i
--> item_id_seq | S
--> item_pkey | i
--> item_size_weight_key | i
--> part | r
--> part_item_id_expr_expr1_idx | i
--> part_item_id_expr_expr1_idx1 | i
--> part_n_seq | S
CREATE TABLE a_table_whose_name_is_so_long_that_it_has_to_be_cut_somewhere (and_a_column_that_is_not_much_shorter serial UNIQUE);
SELECT relname FROM pg_class WHERE relname LIKE 'a\_table%' ORDER BY 1;
--> relname
--> a_table_whose_name_is_so_long_and_a_column_that_is_not_much_key
--> a_table_whose_name_is_so_long_and_a_column_that_is_not_much_seq
--> a_table_whose_name_is_so_long_that_it_has_to_be_cut_somewhere
CREATE TABLE item (x int);
--> ERROR 42P07: relation "item" already exists
CREATE TABLE IF NOT EXISTS item (x int);
--> NOTICE: relation "item" already exists, skipping
CREATE TABLE bad (x int, x text);
--> ERROR 42701: column "x" specified more than once
CREATE TABLE bad (x int PRIMARY KEY, y int PRIMARY KEY);
--> ERROR 42P16: multiple primary keys for table "bad" are not allowed
CREATE TABLE bad (x text REFERENCES item);
--> ERROR 42804: foreign key constraint "bad_x_fkey" cannot be implemented
CREATE TABLE bad (x int DEFAULT 1 GENERATED ALWAYS AS IDENTITY);
--> ERROR 42601: both default and identity specified for column "x" of table "bad"
CREATE TABLE bad (x float8 GENERATED ALWAYS AS (random()) STORED);
--> ERROR 42P17: generation expression is not immutable
CREATE TABLE bad (x point PRIMARY KEY);
--> ERROR 42704: data type point has no default operator class for access method "btree"
CREATE TABLE copy (LIKE part INCLUDING ALL);
INSERT INTO copy (item_id) VALUES (9) RETURNING *;
--> item_id | n | twice
--> 9 | 1 | 2
--> INSERT 0 1
SELECT 1 AS one, 'x' AS letter INTO made;
CREATE TABLE empty (a) AS TABLE made WITH NO DATA;
TABLE empty;
--> a | letter
-- Definitions roll back.
BEGIN;
DROP TABLE made;
CREATE TABLE made (other int);
ROLLBACK;
TABLE made;
--> one | letter
--> 1 | x
CREATE TEMP TABLE scratch (x int) ON COMMIT DELETE ROWS;
INSERT INTO scratch VALUES (1);
--> INSERT 0 1
TABLE scratch;
--> x
INSERT INTO item (size, weight) VALUES (1, 2);
--> INSERT 0 1
TRUNCATE item;
--> ERROR 0A000: cannot truncate a table referenced in a foreign key constraint
TRUNCATE item RESTART IDENTITY CASCADE;
--> NOTICE: truncate cascades to table "part"
INSERT INTO item DEFAULT VALUES RETURNING id;
--> id
--> 1
--> INSERT 0 1
CREATE TABLE hashed (id bigint, name text) PARTITION BY HASH (id, name);
CREATE TABLE hashed_0 PARTITION OF hashed FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE hashed_1 PARTITION OF hashed FOR VALUES WITH (MODULUS 4, REMAINDER 1);
CREATE TABLE hashed_3 PARTITION OF hashed FOR VALUES WITH (MODULUS 4, REMAINDER 2);
--> ERROR 42P17: partition "hashed_3" would overlap partition "hashed_0"
CREATE TABLE hashed_3 PARTITION OF hashed FOR VALUES WITH (MODULUS 4, REMAINDER 3);
INSERT INTO hashed SELECT n, 'n' || nullif(n, 3) FROM generate_series(-3, 8) n;
--> INSERT 0 12
SELECT tableoid::regclass, array_agg(id ORDER BY id) FROM hashed GROUP BY 1 ORDER BY 1;
--> tableoid | array_agg
--> hashed_0 | {-3,-2,-1,0,2}
--> hashed_1 | {3,5,7,8}
--> hashed_3 | {1,4,6}
