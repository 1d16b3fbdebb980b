CREATE FUNCTION boom() RETURNS int LANGUAGE plpgsql AS $$ BEGIN RAISE EXCEPTION 'boom'; END $$;
CREATE FUNCTION sql_boom() RETURNS int LANGUAGE sql AS $$ SELECT 1; SELECT boom() $$;
CREATE FUNCTION context_of(statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE c text;
BEGIN
    EXECUTE statement;
    RETURN NULL;
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS c = PG_EXCEPTION_CONTEXT;
    RETURN c;
END $$;
SELECT context_of('SELECT boom()');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL statement "SELECT boom()"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('SELECT sql_boom()');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL function "sql_boom" statement 2
--> SQL statement "SELECT sql_boom()"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ BEGIN PERFORM boom(); END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL statement "SELECT boom()"
--> PL/pgSQL function inline_code_block line 1 at PERFORM
--> SQL statement "DO $b$ BEGIN PERFORM boom(); END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ DECLARE n int; BEGIN SELECT boom() INTO n; END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL statement "SELECT boom()"
--> PL/pgSQL function inline_code_block line 1 at SQL statement
--> SQL statement "DO $b$ DECLARE n int; BEGIN SELECT boom() INTO n; END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ BEGIN IF (SELECT boom()) = 1 THEN NULL; END IF; END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> PL/pgSQL expression "(SELECT boom()) = 1"
--> PL/pgSQL function inline_code_block line 1 at IF
--> SQL statement "DO $b$ BEGIN IF (SELECT boom()) = 1 THEN NULL; END IF; END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ BEGIN IF boom() = 1 THEN NULL; END IF; END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> PL/pgSQL function inline_code_block line 1 at IF
--> SQL statement "DO $b$ BEGIN IF boom() = 1 THEN NULL; END IF; END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ DECLARE n int; BEGIN n := (SELECT boom()); END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> PL/pgSQL assignment "n := (SELECT boom())"
--> PL/pgSQL function inline_code_block line 1 at assignment
--> SQL statement "DO $b$ DECLARE n int; BEGIN n := (SELECT boom()); END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
SELECT context_of('DO $b$ DECLARE n int; BEGIN FOR n IN SELECT boom() LOOP NULL; END LOOP; END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> PL/pgSQL function inline_code_block line 1 at FOR over SELECT rows
--> SQL statement "DO $b$ DECLARE n int; BEGIN FOR n IN SELECT boom() LOOP NULL; END LOOP; END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
CREATE FUNCTION booms() RETURNS SETOF int LANGUAGE plpgsql AS $$ BEGIN RETURN QUERY SELECT boom(); END $$;
SELECT context_of('SELECT * FROM booms()');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL statement "SELECT boom()"
--> PL/pgSQL function booms() line 1 at RETURN QUERY
--> SQL statement "SELECT * FROM booms()"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
CREATE PROCEDURE call_boom() LANGUAGE plpgsql AS $$ BEGIN PERFORM boom(); END $$;
SELECT context_of('DO $b$ BEGIN CALL call_boom(); END $b$');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> SQL statement "SELECT boom()"
--> PL/pgSQL function call_boom() line 1 at PERFORM
--> SQL statement "CALL call_boom()"
--> PL/pgSQL function inline_code_block line 1 at CALL
--> SQL statement "DO $b$ BEGIN CALL call_boom(); END $b$"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
CREATE TABLE watched (n int);
CREATE FUNCTION watch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RETURN boom(); END $$;
CREATE TRIGGER watch AFTER INSERT ON watched FOR EACH ROW EXECUTE FUNCTION watch();
SELECT context_of('INSERT INTO watched VALUES (1)');
--> context_of
--> PL/pgSQL function boom() line 1 at RAISE
--> PL/pgSQL function watch() line 1 at RETURN
--> SQL statement "INSERT INTO watched VALUES (1)"
--> PL/pgSQL function context_of(text) line 4 at EXECUTE
