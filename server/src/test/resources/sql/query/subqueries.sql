CREATE TABLE n (v int);
INSERT INTO n VALUES (1), (2), (NULL);
--> INSERT 0 3
SELECT v, v IN (SELECT 1), v NOT IN (SELECT v FROM n), v NOT IN (SELECT 1 WHERE false), v > ALL (SELECT 1), v <= ANY (SELECT v FROM n) FROM n ORDER BY v;
--> v | ?column? | ?column? | ?column? | ?column? | ?column?
--> 1 | t | f | t | f | t
--> 2 | f | f | t | t | t
--> NULL | NULL | NULL | t | NULL | NULL
SELECT v, (SELECT count(*) FROM n i WHERE i.v <= o.v), ARRAY(SELECT v FROM n i WHERE i.v <> o.v) FROM n o ORDER BY v;
--> v | count | array
--> 1 | 1 | {2}
--> 2 | 2 | {1}
--> NULL | 0 | {}
SELECT v FROM n o WHERE NOT EXISTS (SELECT FROM n i WHERE i.v = o.v + 1) ORDER BY v;
--> v
--> 2
--> NULL
SELECT (1, 2) < (1, 3), (1, NULL) < (2, 0), (1, NULL) < (1, 0), (1, 2) = (SELECT 1, 2), (1, 2) IN (SELECT v, v + 1 FROM n);
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> t | t | NULL | t | t
-- An aggregate belongs to the query whose columns it uses.
SELECT (SELECT max(o.v) FROM n i WHERE i.v = 1) FROM n o;
--> max
--> 2
-- A subquery in a branch that is not taken does not run.
SELECT CASE WHEN v > 5 THEN (SELECT v FROM n) ELSE 0 END FROM n;
--> case
--> 0
--> 0
--> 0
SELECT (SELECT v FROM n);
--> ERROR 21000: more than one row returned by a subquery used as an expression
SELECT (SELECT 1, 2);
--> ERROR 42601: subquery must return only one column
SELECT 1 IN (SELECT 1, 2);
--> ERROR 42601: subquery has too many columns
