CREATE EXTENSION citext;
SELECT sign(citext_cmp('Ab'::citext, 'aB'::citext)) AS a, sign(citext_cmp('aB'::citext, 'c'::citext)) AS b;
--> a | b
--> 0 | -1
SELECT citext_hash('Ab'::citext) AS a, citext_hash('aB'::citext) AS b;
--> a | b
--> 1718550461 | 1718550461
SELECT citext_hash_extended('Ab'::citext, '0'::int8) AS a, citext_hash_extended('aB'::citext, '1'::int8) AS b;
--> a | b
--> 2833316173711343549 | 6831083245906393158
SELECT citext_larger('Ab'::citext, 'aB'::citext) AS a, citext_larger('aB'::citext, 'c'::citext) AS b;
--> a | b
--> aB | c
SELECT sign(citext_pattern_cmp('Ab'::citext, 'aB'::citext)) AS a, sign(citext_pattern_cmp('aB'::citext, 'c'::citext)) AS b;
--> a | b
--> 0 | -1
SELECT citext_pattern_ge('Ab'::citext, 'aB'::citext) AS a, citext_pattern_ge('aB'::citext, 'c'::citext) AS b, 'Ab'::citext ~>=~ 'c'::citext AS op1;
--> a | b | op1
--> t | f | f
SELECT citext_pattern_gt('Ab'::citext, 'aB'::citext) AS a, citext_pattern_gt('aB'::citext, 'c'::citext) AS b, 'Ab'::citext ~>~ 'c'::citext AS op1;
--> a | b | op1
--> f | f | f
SELECT citext_pattern_le('Ab'::citext, 'aB'::citext) AS a, citext_pattern_le('aB'::citext, 'c'::citext) AS b, 'Ab'::citext ~<=~ 'c'::citext AS op1;
--> a | b | op1
--> t | t | t
SELECT citext_pattern_lt('Ab'::citext, 'aB'::citext) AS a, citext_pattern_lt('aB'::citext, 'c'::citext) AS b, 'Ab'::citext ~<~ 'c'::citext AS op1;
--> a | b | op1
--> f | t | t
SELECT citext_smaller('Ab'::citext, 'aB'::citext) AS a, citext_smaller('aB'::citext, 'c'::citext) AS b;
--> a | b
--> aB | aB
CREATE VIEW compared AS SELECT a = 'x' AS same, a < ANY (ARRAY[a]) AS less FROM (SELECT 'X'::citext AS a) s;
SET search_path = '';
SELECT pg_get_viewdef('public.compared');
--> pg_get_viewdef
-->  SELECT (a OPERATOR(public.=) 'x'::public.citext) AS same,
-->     (a OPERATOR(public.<) ANY (ARRAY[a])) AS less
-->    FROM ( SELECT 'X'::public.citext AS a) s;
