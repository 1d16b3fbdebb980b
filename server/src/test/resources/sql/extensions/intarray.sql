CREATE EXTENSION intarray;
CREATE TABLE tagged (tags int[]);
CREATE INDEX ON tagged USING gist (tags gist__int_ops (numranges = 2));
CREATE INDEX ON tagged USING gist (tags gist__intbig_ops (siglen = 0));
--> ERROR 22023: value 0 out of bounds for option "siglen"
INSERT INTO tagged VALUES ('{1,2,3}');
--> INSERT 0 1
INSERT INTO tagged VALUES ('{1,2,3,4}');
--> ERROR 54000: input array is too big (3 maximum allowed, 4 current), use gist__intbig_ops opclass instead
SELECT '1|2|3&!(4|5)'::query_int, sort('{1,3,2}', 'desc'), subarray('{1,2,3,4}', -3, -1);
--> query_int | sort | subarray
--> ( 1 | 2 ) | 3 & !( 4 | 5 ) | {3,2,1} | {2,3}
SELECT sort('{1,NULL}');
--> ERROR 22004: array must not contain nulls
SELECT _int_contained('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_contained('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] <@ '{1,2}'::int4[] AS op1;
--> a | b | op1
--> f | t | t
SELECT _int_contains('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_contains('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] @> '{1,2}'::int4[] AS op1;
--> a | b | op1
--> t | f | t
SELECT _int_different('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_different('{1}'::int4[], '{1,2}'::int4[]) AS b;
--> a | b
--> t | t
SELECT _int_inter('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_inter('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] & '{1,2}'::int4[] AS op1;
--> a | b | op1
--> {1} | {1} | {1,2}
SELECT _int_overlap('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_overlap('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] && '{1,2}'::int4[] AS op1;
--> a | b | op1
--> t | t | t
SELECT _int_same('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_same('{1}'::int4[], '{1,2}'::int4[]) AS b;
--> a | b
--> f | f
SELECT _int_union('{2,1,1}'::int4[], '{1}'::int4[]) AS a, _int_union('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] | '{1,2}'::int4[] AS op1;
--> a | b | op1
--> {1,2} | {1,2} | {1,2}
SELECT boolop('{2,1,1}'::int4[], '2|(4|5)'::query_int) AS a, boolop('{1}'::int4[], '!(1&2)'::query_int) AS b, '{2,1,1}'::int4[] @@ '!(1&2)'::query_int AS op1;
--> a | b | op1
--> t | t | f
SELECT icount('{2,1,1}'::int4[]) AS a, icount('{1}'::int4[]) AS b, # '{1}'::int4[] AS op1;
--> a | b | op1
--> 3 | 1 | 1
SELECT idx('{2,1,1}'::int4[], '1'::int4) AS a, idx('{1}'::int4[], '3'::int4) AS b, '{2,1,1}'::int4[] # '3'::int4 AS op1;
--> a | b | op1
--> 2 | 0 | 0
SELECT intarray_del_elem('{2,1,1}'::int4[], '1'::int4) AS a, intarray_del_elem('{1}'::int4[], '3'::int4) AS b, '{2,1,1}'::int4[] - '3'::int4 AS op1;
--> a | b | op1
--> {2} | {1} | {2,1,1}
SELECT intarray_push_array('{2,1,1}'::int4[], '{1}'::int4[]) AS a, intarray_push_array('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] + '{1,2}'::int4[] AS op1;
--> a | b | op1
--> {2,1,1,1} | {1,1,2} | {2,1,1,1,2}
SELECT intarray_push_elem('{2,1,1}'::int4[], '1'::int4) AS a, intarray_push_elem('{1}'::int4[], '3'::int4) AS b, '{2,1,1}'::int4[] + '3'::int4 AS op1;
--> a | b | op1
--> {2,1,1,1} | {1,3} | {2,1,1,3}
SELECT intset('2'::int4) AS a, intset('1'::int4) AS b;
--> a | b
--> {2} | {1}
SELECT intset_subtract('{2,1,1}'::int4[], '{1}'::int4[]) AS a, intset_subtract('{1}'::int4[], '{1,2}'::int4[]) AS b, '{2,1,1}'::int4[] - '{1,2}'::int4[] AS op1;
--> a | b | op1
--> {2} | {} | {}
SELECT intset_union_elem('{2,1,1}'::int4[], '1'::int4) AS a, intset_union_elem('{1}'::int4[], '3'::int4) AS b, '{2,1,1}'::int4[] | '3'::int4 AS op1;
--> a | b | op1
--> {1,2} | {1,3} | {1,2,3}
SELECT rboolop('1&!3'::query_int, '{1}'::int4[]) AS a, rboolop('2|(4|5)'::query_int, '{1,2}'::int4[]) AS b, '1&!3'::query_int ~~ '{1,2}'::int4[] AS op1;
--> a | b | op1
--> t | t | t
SELECT sort('{2,1,1}'::int4[]) AS a, sort('{1}'::int4[]) AS b;
--> a | b
--> {1,1,2} | {1}
SELECT sort('{2,1,1}'::int4[], 'Schwarzenegger'::text) AS a, sort('{1}'::int4[], 'knight'::text) AS b;
--> ERROR 22023: second parameter must be "ASC" or "DESC"
SELECT sort_asc('{2,1,1}'::int4[]) AS a, sort_asc('{1}'::int4[]) AS b;
--> a | b
--> {1,1,2} | {1}
SELECT sort_desc('{2,1,1}'::int4[]) AS a, sort_desc('{1}'::int4[]) AS b;
--> a | b
--> {2,1,1} | {1}
SELECT subarray('{2,1,1}'::int4[], '1'::int4) AS a, subarray('{1}'::int4[], '3'::int4) AS b;
--> a | b
--> {2,1,1} | {}
SELECT subarray('{2,1,1}'::int4[], '1'::int4, '3'::int4) AS a, subarray('{1}'::int4[], '3'::int4, '2'::int4) AS b;
--> a | b
--> {2,1,1} | {}
SELECT uniq('{2,1,1}'::int4[]) AS a, uniq('{1}'::int4[]) AS b;
--> a | b
--> {2,1} | {1}
