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
