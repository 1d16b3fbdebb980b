CREATE ROLE script_clerk;
CREATE TABLE grades (name text PRIMARY KEY);
CREATE TABLE staff (id int PRIMARY KEY, pay int UNIQUE CHECK (pay < 100), grade text REFERENCES grades);
INSERT INTO staff VALUES (1, 10), (2, 20);
--> INSERT 0 2
GRANT SELECT (id), UPDATE ON staff TO script_clerk;
SET ROLE script_clerk;
DO $$
DECLARE change text; detail text;
BEGIN
  FOREACH change IN ARRAY ARRAY['id = 2', 'pay = 20', 'grade = ''x''', 'id = NULL'] LOOP
    BEGIN
      EXECUTE 'UPDATE staff SET ' || change || ' WHERE id = 1';
    EXCEPTION WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
      RAISE NOTICE '% %', SQLSTATE, detail;
    END;
  END LOOP;
END $$;
--> NOTICE: 23505 Key (id)=(2) already exists.
--> NOTICE: 23505
--> NOTICE: 23503 Key is not present in table "grades".
--> NOTICE: 23502 Failing row contains (id) = (null).
RESET ROLE;
DROP OWNED BY script_clerk;
DROP ROLE script_clerk;
