-- An array that is changed in place must look unchanged to whatever has seen it.
CREATE TABLE kept (step text, a int[]);
CREATE FUNCTION same(a int[]) RETURNS int[] LANGUAGE plpgsql AS $$ BEGIN a[1] := a[1]; a[2] := -a[2]; RETURN a; END $$;
CREATE FUNCTION steps() RETURNS TABLE (a int[], b int[]) LANGUAGE plpgsql AS $$
DECLARE x int; r record; c refcursor;
BEGIN
    FOR i IN 1..5 LOOP a[i] := i; END LOOP;
    b := a; a[1] := 10; a[2] := 20; RETURN NEXT;
    a[3] := 30; a := a || 6; a := array_append(a, a[1] + cardinality(a)); b := a; a := a || 8; b := b || 9; RETURN NEXT;
    a[1] := 11; INSERT INTO kept VALUES ('inserted', a); a[1] := 12;
    r := ROW(a); a[1] := 13; INSERT INTO kept VALUES ('in a row', r.f1);
    a[1] := 14; b := same(a); RETURN NEXT;
    a[1] := 15; OPEN c FOR SELECT a; a[1] := 16; FETCH c INTO b; RETURN NEXT;
    a[2] := 0; b := '{}';
    FOREACH x IN ARRAY a LOOP a[2] := a[2] + 1; b := b || x; END LOOP; RETURN NEXT;
    a[array_upper(a, 1) + 1] := NULL; a[12] := 1; a[-1] := 2; a := a || 3; a[0] := array_position(a, 3); RETURN NEXT;
    a := '{{1,2},{3,4}}'; a[2][1] := 0; b := a; a[1][2] := 0; RETURN NEXT;
END $$;
SELECT * FROM steps();
--> a | b
--> {10,20,3,4,5} | {1,2,3,4,5}
--> {10,20,30,4,5,6,16,8} | {10,20,30,4,5,6,16,9}
--> {14,20,30,4,5,6,16,8} | {14,-20,30,4,5,6,16,8}
--> {16,20,30,4,5,6,16,8} | {15,20,30,4,5,6,16,8}
--> {16,8,30,4,5,6,16,8} | {16,0,30,4,5,6,16,8}
--> [-1:13]={2,13,16,8,30,4,5,6,16,8,NULL,NULL,NULL,1,3} | {16,0,30,4,5,6,16,8}
--> {{1,0},{0,4}} | {{1,2},{0,4}}
SELECT * FROM kept;
--> step | a
--> inserted | {11,20,30,4,5,6,16,8}
--> in a row | {12,20,30,4,5,6,16,8}
DO $$ DECLARE a int[] := '{{1}}'; BEGIN a[1][1] := 2; a[2][1] := 3; END $$;
--> ERROR 2202E: array subscript out of range
DO $$ DECLARE a int[] := '{{1}}'; BEGIN a := a || 2; END $$;
--> ERROR 22000: argument must be empty or one-dimensional array
DO $$ DECLARE a varchar(2)[] := '{a}'; BEGIN a[2] := 'b'; a := a || 'long'::varchar; END $$;
--> ERROR 22001: value too long for type character varying(2)
CREATE DOMAIN pair AS int[] CHECK (cardinality(VALUE) <= 2);
DO $$ DECLARE a pair := '{1}'; BEGIN a[2] := 2; a[3] := 3; END $$;
--> ERROR 23514: value for domain pair violates check constraint "pair_check"
