DO $$
<<outer_block>>
DECLARE
  n int := 0;
  pair record;
  part int[];
  grid int[] := '{{1,2},{3,4}}';
BEGIN
  <<counting>>
  FOR i IN REVERSE 9..1 BY 2 LOOP
    DECLARE n text := 'inner';
    BEGIN
      CONTINUE counting WHEN i = 7;
      EXIT counting WHEN i < 4;
      outer_block.n := outer_block.n + i;
    END;
  END LOOP;
  WHILE n > 10 LOOP n := n - 3; END LOOP;
  RAISE NOTICE 'n is %, 100%%', n;
  CASE n WHEN 1, 2 THEN RAISE NOTICE 'small'; WHEN 7, 8 THEN RAISE NOTICE 'large'; END CASE;
  FOR pair IN VALUES (1, 'a'), (2, NULL) LOOP
    RAISE NOTICE '% %', pair.column1, pair.column2;
  END LOOP;
  grid[2][1] := 2.6;
  FOREACH part SLICE 1 IN ARRAY grid LOOP
    RAISE NOTICE '%', part;
  END LOOP;
  EXECUTE 'SELECT $1 + 1' INTO n USING n;
  PERFORM 1 WHERE false;
  RAISE NOTICE '% %', n, found;
END $$;
--> NOTICE: n is 8, 100%
--> NOTICE: large
--> NOTICE: 1 a
--> NOTICE: 2 <NULL>
--> NOTICE: {1,2}
--> NOTICE: {3,4}
--> NOTICE: 9 f

DO $$ BEGIN CASE 1 WHEN 2 THEN NULL; END CASE; END $$;
--> ERROR 20000: case not found
DO $$ DECLARE c CONSTANT int := 1; BEGIN c := 2; END $$;
--> ERROR 22005: variable "c" is declared CONSTANT
DO $$ DECLARE r record; BEGIN RAISE NOTICE '%', r.a; END $$;
--> ERROR 55000: record "r" is not assigned yet
DO $$ DECLARE v varchar(2) NOT NULL := 'a'; BEGIN v := 'abc'; END $$;
--> ERROR 22001: value too long for type character varying(2)
DO $$ DECLARE n int; BEGIN SELECT column1 INTO STRICT n FROM (VALUES (1), (2)) v; END $$;
--> ERROR P0003: query returned more than one row
DO $$ BEGIN SELECT 1; END $$;
--> ERROR 42601: query has no destination for result data
DO $$ BEGIN ASSERT 1 > 2, 'no'; END $$;
--> ERROR P0004: no

DO $$
DECLARE
  c SCROLL CURSOR (low int) FOR SELECT * FROM (VALUES (1), (2), (3)) v(n) WHERE n >= low;
  got int;
BEGIN
  FOR r IN c(low := 3) LOOP RAISE NOTICE '%', r; END LOOP;
  OPEN c(2);
  FETCH LAST FROM c INTO got;
  FETCH PRIOR FROM c INTO got;
  RAISE NOTICE '% %', got, found;
  CLOSE c;
END $$;
--> NOTICE: (3)
--> NOTICE: 2 t

SET statement_timeout = 50;
DO $$ BEGIN LOOP BEGIN NULL; EXCEPTION WHEN others THEN NULL; END; END LOOP; END $$;
--> ERROR 57014: canceling statement due to statement timeout
