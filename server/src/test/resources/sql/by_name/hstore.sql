-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE EXTENSION hstore;

-- Hstore access
SELECT hstore_lt('a=>1,b=>2'::hstore, 'a=>1'::hstore), hstore_le('a=>1,b=>2'::hstore, 'a=>1'::hstore);
--> hstore_lt | hstore_le
--> f | f
SELECT hstore_gt('a=>1,b=>2'::hstore, 'a=>1'::hstore), hstore_ge('a=>1,b=>2'::hstore, 'a=>1'::hstore);
--> hstore_gt | hstore_ge
--> t | t
SELECT delete('a=>1,b=>2'::hstore, 'a=>1'::hstore), slice_array('a=>1,b=>2'::hstore, '{a,1}'::text[]);
--> delete | slice_array
--> "b"=>"2" | {1,NULL}
SELECT hstore_ne('a=>1,b=>2'::hstore, 'a=>1'::hstore), hs_contained('a=>1,b=>2'::hstore, 'a=>1'::hstore);
--> hstore_ne | hs_contained
--> t | f
SELECT hstore_eq('a=>1,b=>2'::hstore, 'a=>1'::hstore), exist('a=>1,b=>2'::hstore, 'a%'::text);
--> hstore_eq | exist
--> f | f
SELECT exists_all('a=>1,b=>2'::hstore, '{a,1}'::text[]), exists_any('a=>1,b=>2'::hstore, '{a,1}'::text[]);
--> exists_all | exists_any
--> f | t
SELECT hs_contains('a=>1,b=>2'::hstore, 'a=>1'::hstore), hs_concat('a=>1,b=>2'::hstore, 'a=>1'::hstore);
--> hs_contains | hs_concat
--> t | "a"=>"1", "b"=>"2"
SELECT isdefined('a=>1,b=>2'::hstore, 'a%'::text), isexists('a=>1,b=>2'::hstore, 'a%'::text);
--> isdefined | isexists
--> f | f
SELECT skeys('a=>1,b=>2'::hstore);
--> skeys
--> a
--> b
SELECT svals('a=>1,b=>2'::hstore);
--> svals
--> 1
--> 2

-- Hstore conversions
SELECT hstore_to_matrix('a=>1,b=>2'::hstore), hstore_to_array('a=>1,b=>2'::hstore), hstore_to_json('a=>1,b=>2'::hstore);
--> hstore_to_matrix | hstore_to_array | hstore_to_json
--> {{a,1},{b,2}} | {a,1,b,2} | {"a": "1", "b": "2"}
SELECT hstore_to_json_loose('a=>1,b=>2'::hstore), hstore_to_jsonb('a=>1,b=>2'::hstore), tconvert('abc'::text, 'a%'::text);
--> hstore_to_json_loose | hstore_to_jsonb | tconvert
--> {"a": 1, "b": 2} | {"a": "1", "b": "2"} | "abc"=>"a%"
SELECT fetchval('a=>1', 'a');
--> fetchval
--> 1
