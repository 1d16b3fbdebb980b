CREATE TABLE edge (source int, target int);
INSERT INTO edge VALUES (1, 2), (2, 3), (3, 1), (2, 4);
--> INSERT 0 4
WITH RECURSIVE reached (node) AS (SELECT 1 UNION SELECT target FROM edge JOIN reached ON source = node) SELECT * FROM reached ORDER BY 1;
--> node
--> 1
--> 2
--> 3
--> 4
WITH RECURSIVE walk (node) AS (SELECT 1 UNION ALL SELECT target FROM edge JOIN walk ON source = node) SEARCH DEPTH FIRST BY node SET place CYCLE node SET looped USING path SELECT node, looped, path FROM walk ORDER BY place;
--> node | looped | path
--> 1 | f | {(1)}
--> 2 | f | {(1),(2)}
--> 3 | f | {(1),(2),(3)}
--> 1 | t | {(1),(2),(3),(1)}
--> 4 | f | {(1),(2),(4)}
-- Only as many rows are made as are read.
WITH RECURSIVE endless (n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM endless) SELECT n FROM endless LIMIT 3;
--> n
--> 1
--> 2
--> 3
-- A query that is read twice runs once.
WITH once AS (SELECT random() AS r) SELECT a.r = b.r FROM once a, once b;
--> ?column?
--> t
-- The main query does not see what WITH changes, and the change is made though nothing reads it.
WITH gone AS (DELETE FROM edge WHERE source = 2 RETURNING *) SELECT count(*) FROM edge;
--> count
--> 4
SELECT * FROM edge ORDER BY 1;
--> source | target
--> 1 | 2
--> 3 | 1
SELECT * FROM (VALUES (1), (1), (1), (2), (NULL)) a EXCEPT ALL VALUES (1), (NULL) ORDER BY 1;
--> column1
--> 1
--> 1
--> 2
SELECT 1 UNION SELECT 2.5 UNION SELECT '3' INTERSECT SELECT 3 ORDER BY 1;
--> ?column?
--> 1
--> 2.5
--> 3
WITH RECURSIVE r AS (SELECT * FROM r) SELECT 1;
--> ERROR 42P19: recursive query "r" does not have the form non-recursive-term UNION [ALL] recursive-term
WITH RECURSIVE r (n) AS (SELECT 1 UNION ALL SELECT n + 0.5 FROM r) SELECT 1;
--> ERROR 42804: recursive query "r" column 1 has type integer in non-recursive term but type numeric overall
SELECT 1 UNION SELECT true;
--> ERROR 42804: UNION types integer and boolean cannot be matched

-- LIMIT and OFFSET may read a WITH query, which is no column of theirs.
WITH s AS (SELECT generate_series(1, 5) v) SELECT v FROM s ORDER BY v LIMIT (SELECT count(*) - 3 FROM s) OFFSET (SELECT count(*) / 2 FROM s);
--> v
--> 3
--> 4
WITH RECURSIVE t (n) AS (VALUES ('01'::varbit) UNION SELECT n || '10'::varbit FROM t WHERE n < '100'::varbit) SELECT n FROM t;
--> ERROR 0A000: could not implement recursive UNION
