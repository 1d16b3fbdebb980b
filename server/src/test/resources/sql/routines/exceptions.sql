CREATE TABLE t (a int CONSTRAINT positive CHECK (a > 0));
DO $$
DECLARE
  kept int := 0;
  name text;
  place text;
BEGIN
  INSERT INTO t VALUES (1);
  BEGIN
    kept := 1;
    INSERT INTO t VALUES (2);
    INSERT INTO t VALUES (-1);
  EXCEPTION WHEN division_by_zero OR integrity_constraint_violation THEN
    GET STACKED DIAGNOSTICS name = CONSTRAINT_NAME, place = PG_EXCEPTION_CONTEXT;
    RAISE NOTICE '% % % %', sqlstate, name, kept, place;
  END;
END $$;
--> NOTICE: 23514 positive 1 SQL statement "INSERT INTO t VALUES (-1)"
--> PL/pgSQL function inline_code_block line 11 at SQL statement
TABLE t;
--> a
--> 1

DO $$ BEGIN RAISE 'mine' USING ERRCODE = 'AB123'; EXCEPTION WHEN SQLSTATE 'AB123' THEN RAISE WARNING '%', sqlerrm; RAISE; END $$;
--> WARNING: mine
--> ERROR AB123: mine
DO $$ BEGIN RAISE unique_violation; END $$;
--> ERROR 23505: unique_violation
DO $$ BEGIN RAISE; END $$;
--> ERROR 0Z002: RAISE without parameters cannot be used outside an exception handler
DO $$ BEGIN NULL; EXCEPTION WHEN no_such_thing THEN NULL; END $$;
--> ERROR 42704: unrecognized exception condition "no_such_thing"

CREATE FUNCTION forever(n int) RETURNS int LANGUAGE plpgsql AS $$ BEGIN RETURN forever(n + 1); END $$;
SELECT forever(1);
--> ERROR 54001: stack depth limit exceeded
CREATE TABLE echo (n int);
CREATE FUNCTION repeat_row() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO echo VALUES (1); RETURN NEW; END $$;
CREATE TRIGGER repeat_row AFTER INSERT ON echo FOR EACH ROW EXECUTE FUNCTION repeat_row();
INSERT INTO echo VALUES (1);
--> ERROR 54001: stack depth limit exceeded
SET statement_timeout = 100;
DO $$ BEGIN LOOP BEGIN NULL; EXCEPTION WHEN OTHERS THEN NULL; END; END LOOP; END $$;
--> ERROR 57014: canceling statement due to statement timeout
