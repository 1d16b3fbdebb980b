CREATE FUNCTION twice(n int) RETURNS int LANGUAGE sql AS 'SELECT n * 2';
CREATE FUNCTION divide(a int, b int, OUT quotient int, OUT remainder int) LANGUAGE sql AS 'SELECT a / b, a % b';
CREATE PROCEDURE tally(step int, INOUT total int, OUT note text) LANGUAGE sql AS $$ SELECT total + step, 'added ' || step $$;
CREATE FUNCTION countdown(first int) RETURNS refcursor LANGUAGE plpgsql AS $$
DECLARE numbers refcursor;
BEGIN
  OPEN numbers FOR SELECT generate_series(first, 1, -1);
  RETURN numbers;
END $$;
