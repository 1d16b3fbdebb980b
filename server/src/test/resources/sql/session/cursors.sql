CREATE TABLE t (a int);
INSERT INTO t VALUES (1), (2), (3), (4);
--> INSERT 0 4
DECLARE c CURSOR FOR SELECT a FROM t;
--> ERROR 25P01: DECLARE CURSOR can only be used in transaction blocks

BEGIN;
DECLARE c SCROLL CURSOR FOR SELECT a FROM t ORDER BY a;
INSERT INTO t VALUES (5);
--> INSERT 0 1
FETCH 2 c;
--> a
--> 1
--> 2
FETCH PRIOR c;
--> a
--> 1
FETCH RELATIVE 0 c;
--> a
--> 1
FETCH LAST c;
--> a
--> 4
MOVE BACKWARD ALL c;
--> MOVE 3
FETCH ABSOLUTE -2 c;
--> a
--> 3
FETCH ALL c;
--> a
--> 4
FETCH BACKWARD 1 c;
--> a
--> 4
DECLARE forward NO SCROLL CURSOR FOR SELECT a FROM t;
FETCH PRIOR forward;
--> ERROR 55000: cursor can only scan forward
ROLLBACK;

BEGIN;
DECLARE held CURSOR WITH HOLD FOR SELECT a FROM t ORDER BY a;
DECLARE changing CURSOR FOR SELECT a FROM t FOR UPDATE;
MOVE 2 changing;
--> MOVE 2
UPDATE t SET a = 20 WHERE CURRENT OF changing RETURNING a;
--> a
--> 20
--> UPDATE 1
FETCH held;
--> a
--> 1
COMMIT;
FETCH changing;
--> ERROR 34000: cursor "changing" does not exist
FETCH ALL held;
--> a
--> 2
--> 3
--> 4
CLOSE held;
CLOSE held;
--> ERROR 34000: cursor "held" does not exist
