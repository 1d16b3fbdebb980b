CREATE TEMP TABLE kept (a int);
BEGIN;
CREATE TEMP TABLE emptied (a int) ON COMMIT DELETE ROWS;
CREATE TEMP TABLE dropped (a int) ON COMMIT DROP;
INSERT INTO emptied VALUES (1);
--> INSERT 0 1
COMMIT;
TABLE emptied;
--> a
TABLE dropped;
--> ERROR 42P01: relation "dropped" does not exist
BEGIN READ ONLY;
INSERT INTO kept VALUES (1);
--> INSERT 0 1
COMMIT;
-- session: other
TABLE kept;
--> ERROR 42P01: relation "kept" does not exist
-- session: main
DISCARD TEMP;
TABLE kept;
--> ERROR 42P01: relation "kept" does not exist

-- A table that is emptied at commit must not leave rows that refer to it.
CREATE TEMP TABLE batch (id int PRIMARY KEY) ON COMMIT DELETE ROWS;
CREATE TEMP TABLE batch_note (batch int REFERENCES batch);
--> ERROR 0A000: unsupported ON COMMIT and foreign key combination
CREATE TEMP TABLE batch_item (batch int REFERENCES batch) ON COMMIT DELETE ROWS;
SELECT to_regclass('batch_note') AS note, to_regclass('batch_item') AS item;
--> note | item
--> NULL | batch_item
