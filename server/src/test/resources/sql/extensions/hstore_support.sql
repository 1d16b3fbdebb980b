CREATE EXTENSION hstore;
SELECT sign(hstore_cmp('a=>1'::hstore, 'b=>NULL'::hstore)) AS a, sign(hstore_cmp('b=>NULL'::hstore, 'a=>1'::hstore)) AS b;
--> a | b
--> -1 | 1
SELECT hstore_hash('a=>1'::hstore) AS a, hstore_hash('b=>NULL'::hstore) AS b;
--> a | b
--> 1487618527 | -734577535
SELECT hstore_hash_extended('a=>1'::hstore, '0'::int8) AS a, hstore_hash_extended('b=>NULL'::hstore, '1'::int8) AS b;
--> a | b
--> 3614147782013305311 | 2668032828575631060
SELECT hstore_version_diag('a=>1'::hstore) AS a, hstore_version_diag('b=>NULL'::hstore) AS b;
--> a | b
--> 2 | 2
