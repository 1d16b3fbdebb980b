-- Over a frame whose start moves, an aggregate takes rows out again.
CREATE FUNCTION noted(text, int) RETURNS text LANGUAGE sql STRICT AS $$ SELECT $1 || '*' || $2 $$;
CREATE FUNCTION entered(text, int) RETURNS text LANGUAGE sql STRICT AS $$ SELECT $1 || '+' || $2 $$;
CREATE FUNCTION gone(text, int) RETURNS text LANGUAGE sql STRICT AS $$ SELECT CASE WHEN $2 <> 3 THEN $1 || '-' || $2 END $$;
CREATE AGGREGATE trace (int) (sfunc = noted, stype = text, initcond = '', msfunc = entered, minvfunc = gone, mstype = text, minitcond = '');
SELECT n, trace(n) OVER (ORDER BY n ROWS 1 PRECEDING), trace(n) OVER (ORDER BY n) FROM generate_series(1, 5) n;
--> n | trace | trace
--> 1 | +1 | *1
--> 2 | +1+2 | *1*2
--> 3 | +1+2-1+3 | *1*2*3
--> 4 | +1+2-1+3-2+4 | *1*2*3*4
--> 5 | +4+5 | *1*2*3*4*5
SELECT aggmtransfn, aggminvtransfn, aggmtranstype::regtype, aggminitval FROM pg_aggregate WHERE aggfnoid = 'trace'::regproc;
--> aggmtransfn | aggminvtransfn | aggmtranstype | aggminitval
--> entered | gone | text |
DROP FUNCTION gone;
--> ERROR 2BP01: cannot drop function gone(text,integer) because other objects depend on it
CREATE AGGREGATE unlike (int) (sfunc = int4pl, stype = int, msfunc = entered, minvfunc = gone, mstype = text, minitcond = '');
--> ERROR 42P13: moving-aggregate implementation returns type text, but plain implementation returns type integer

-- The final function of an ordered-set aggregate gets the direct arguments.
CREATE FUNCTION nth_smallest(int[], int) RETURNS int LANGUAGE sql AS $$ SELECT unnest($1) ORDER BY 1 OFFSET $2 - 1 LIMIT 1 $$;
CREATE AGGREGATE nth (int ORDER BY int) (sfunc = array_append, stype = int[], finalfunc = nth_smallest);
SELECT nth(2) WITHIN GROUP (ORDER BY n) FROM unnest('{30,10,20}'::int[]) n;
--> nth
--> 20
