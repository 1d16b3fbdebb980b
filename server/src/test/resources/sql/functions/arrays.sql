-- Containment ignores shape, and never finds NULL.
SELECT '{{1,2},{3,4}}'::int[] @> '{4,1,1}', '{}'::int[] <@ '{}', '{1,NULL}'::int[] @> '{NULL}', '{1,NULL}'::int[] && '{NULL,2}';
--> ?column? | ?column? | ?column? | ?column?
--> t | t | f | f
SELECT array_agg(x) @> array_agg(x / 2 + 1), array_agg(x) && array_agg(-x) FROM generate_series(1, 100) x;
--> ?column? | ?column?
--> t | f
SELECT ARRAY['1'::json] @> ARRAY['1'::json];
--> ERROR 42883: could not identify an equality operator for type json
-- Searching does find NULL, and counts from the lower bound.
SELECT array_position('[5:8]={a,b,NULL,b}'::text[], 'b'), array_position('{a,b,a}'::text[], 'a', 2), array_positions('{1,NULL,NULL}'::int[], NULL);
--> array_position | array_position | array_positions
--> 6 | 3 | {2,3}
SELECT array_position('{{1}}'::int[], 1);
--> ERROR 0A000: searching for elements in multidimensional arrays is not supported
SELECT array_remove('[0:2]={1,2,1}'::int[], 1), array_remove('{1}'::int[], 1), array_replace('{{1,NULL},{3,1}}'::int[], NULL, 0);
--> array_remove | array_remove | array_replace
--> [0:0]={2} | {} | {{1,0},{3,1}}
-- Slices of the first dimension move as a whole.
SELECT array_reverse('[2:3][1:2]={{1,2},{3,4}}'::int[]), trim_array('[5:7]={1,2,3}'::int[], 1), trim_array('{1}'::int[], 1);
--> array_reverse | trim_array | trim_array
--> [2:3][1:2]={{3,4},{1,2}} | {1,2} | {}
SELECT trim_array('{1}'::int[], 2);
--> ERROR 2202E: number of elements to trim must be between 0 and 1
SELECT array_sort(a), array_sort(a, true), array_sort(a, false, true) FROM (VALUES ('{3,NULL,1}'::int[]), ('{{2,1},{1,NULL},{1,5}}')) t (a);
--> array_sort | array_sort | array_sort
--> {1,3,NULL} | {NULL,3,1} | {NULL,1,3}
--> {{1,5},{1,NULL},{2,1}} | {{2,1},{1,NULL},{1,5}} | {{1,5},{1,NULL},{2,1}}
SELECT array_sort(array_shuffle('{1,2,3,4}'::int[])), array_dims(array_sample('[3:5][2:3]={{1,2},{3,4},{5,6}}'::int[], 2));
--> array_sort | array_dims
--> {1,2,3,4} | [1:2][2:3]
SELECT array_sample('{1}'::int[], 2);
--> ERROR 22023: sample size must be between 0 and 1
