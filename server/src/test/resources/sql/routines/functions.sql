CREATE TABLE t (a int, b text);
CREATE FUNCTION add_row(a int) RETURNS t LANGUAGE sql AS $$ INSERT INTO t VALUES (add_row.a, 'x'); SELECT a, b FROM t ORDER BY 1 DESC $$;
SELECT add_row(1), (add_row(2)).b;
--> add_row | b
--> (1,x) | x
CREATE FUNCTION wrong() RETURNS int LANGUAGE sql AS $$ SELECT 1, 2 $$;
--> ERROR 42P13: return type mismatch in function declared to return integer
CREATE FUNCTION twice(anyelement) RETURNS SETOF anyelement LANGUAGE sql AS $$ VALUES ($1), ($1) $$;
SELECT twice(1.5), twice('a'::text);
--> twice | twice
--> 1.5 | a
--> 1.5 | a

-- A stable function sees what its caller sees, and a volatile one what has happened since.
CREATE FUNCTION seen() RETURNS bigint STABLE LANGUAGE sql RETURN (SELECT count(*) FROM t);
CREATE FUNCTION present() RETURNS bigint LANGUAGE plpgsql AS $$ BEGIN RETURN count(*) FROM t; END $$;
DELETE FROM t RETURNING seen(), present();
--> seen | present
--> 2 | 1
--> 2 | 0
--> DELETE 2
CREATE FUNCTION sneak() RETURNS void STABLE LANGUAGE plpgsql AS $$ BEGIN DELETE FROM t; END $$;
SELECT sneak();
--> ERROR 0A000: DELETE is not allowed in a non-volatile function

CREATE FUNCTION listing(n int) RETURNS TABLE (a int, b text) LANGUAGE plpgsql SET work_mem = '1MB' AS $$
DECLARE r t%ROWTYPE;
BEGIN
  r.a := n;
  a := r.a;
  b := current_setting('work_mem');
  RETURN NEXT;
  RETURN QUERY SELECT n + 1, 'query'::text;
END $$;
SELECT *, current_setting('work_mem') FROM listing(1);
--> a | b | current_setting
--> 1 | 1MB | 4MB
--> 2 | query | 4MB
CREATE FUNCTION ambiguous(a int) RETURNS int LANGUAGE plpgsql AS $$ BEGIN RETURN (SELECT a FROM t); END $$;
SELECT ambiguous(1);
--> ERROR 42702: column reference "a" is ambiguous
CREATE FUNCTION silent() RETURNS int LANGUAGE plpgsql AS $$ BEGIN END $$;
SELECT silent();
--> ERROR 2F005: control reached end of function without RETURN

DO $$ DECLARE n int := 4; BEGIN CREATE TABLE made AS SELECT n * 2 AS doubled; END $$;
TABLE made;
--> doubled
--> 8
