CREATE TABLE t (a int);
PREPARE put (int) AS INSERT INTO t VALUES ($1);
PREPARE get AS SELECT * FROM t WHERE a > $1;
PREPARE get AS SELECT 1;
--> ERROR 42P05: prepared statement "get" already exists
EXECUTE put(1.6);
--> INSERT 0 1
EXECUTE put('7');
--> INSERT 0 1
EXECUTE put(true);
--> ERROR 42804: parameter $1 of type boolean cannot be coerced to the expected type integer
EXECUTE put;
--> ERROR 42601: wrong number of parameters for prepared statement "put"
EXECUTE get(1);
--> a
--> 2
--> 7

-- A plan follows the catalog and the search path.
CREATE SCHEMA other;
CREATE TABLE other.t (a int);
SET search_path = other;
EXECUTE get(1);
--> a
ALTER TABLE t ADD b int;
EXECUTE get(1);
--> ERROR 0A000: cached plan must not change result type
DEALLOCATE get;
EXECUTE get(1);
--> ERROR 26000: prepared statement "get" does not exist

-- Drivers send a void parameter for each OUT parameter of a function, and for its result.
CREATE FUNCTION doubling(n int, OUT doubled int) LANGUAGE sql AS 'SELECT n * 2';
PREPARE with_out(void, int, void) AS SELECT * FROM doubling($1, $2, $3);
EXECUTE with_out(NULL, 21, NULL);
--> doubled
--> 42
PREPARE void_constant AS SELECT doubling(1, NULL::void);
--> ERROR 42883: function doubling(integer, void) does not exist
