CREATE EXTENSION ltree;
SELECT hash_ltree('a.b'::ltree) AS a, hash_ltree('a'::ltree) AS b;
--> a | b
--> -1103066928 | 1075015888
SELECT hash_ltree_extended('a.b'::ltree, '0'::int8) AS a, hash_ltree_extended('a'::ltree, '1'::int8) AS b;
--> a | b
--> -961955203756554032 | 3325245193489759330
SELECT sign(ltree_cmp('a.b'::ltree, 'a'::ltree)) AS a, sign(ltree_cmp('a'::ltree, 'c'::ltree)) AS b;
--> a | b
--> 1 | -1
