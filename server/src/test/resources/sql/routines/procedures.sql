CREATE TABLE t (a int);
CREATE PROCEDURE fill(n int, INOUT total int) LANGUAGE plpgsql AS $$
BEGIN
  FOR i IN 1..n LOOP
    INSERT INTO t VALUES (i);
    total := total + i;
    IF i = 2 THEN ROLLBACK; ELSE COMMIT; END IF;
  END LOOP;
END $$;
CALL fill(3, 100);
--> total
--> 106
TABLE t;
--> a
--> 1
--> 3
DO $$ DECLARE sum int := 0; BEGIN CALL fill(2, sum); RAISE NOTICE '%', sum; END $$;
--> NOTICE: 3
DO $$ BEGIN CALL fill(1, 0); END $$;
--> ERROR 42601: procedure parameter "total" is an output parameter but corresponding argument is not writable
DO $$ BEGIN COMMIT; EXCEPTION WHEN division_by_zero THEN NULL; END $$;
--> ERROR 2D000: cannot commit while a subtransaction is active
BEGIN;
CALL fill(1, 0);
--> ERROR 2D000: invalid transaction termination
ROLLBACK;
