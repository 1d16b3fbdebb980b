CREATE EXTENSION earthdistance;
--> ERROR 42704: required extension "cube" is not installed
CREATE EXTENSION earthdistance CASCADE;
--> NOTICE: installing required extension "cube"
SELECT cube_send('(1),(2)'), cube_out('1, 2'), cube_in('[(1),(0)]');
--> cube_send | cube_out | cube_in
--> \x000000013ff00000000000004000000000000000 | (1, 2) | (1),(0)
SELECT c FROM unnest('{"(2)","(1,1)","(0),(3)"}'::cube[]) c ORDER BY c;
--> c
--> (0),(3)
--> (1, 1)
--> (2)
SELECT '(1),(2,3)'::cube;
--> ERROR 22P02: invalid input syntax for cube
SELECT cube_cmp('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_eq('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_ne('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_lt('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_le('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_gt('(1,2),(3,5)'::cube, '(2,3,1)'::cube), cube_ge('(1,2),(3,5)'::cube, '(2,3,1)'::cube);
--> cube_cmp | cube_eq | cube_ne | cube_lt | cube_le | cube_gt | cube_ge
--> -1 | f | t | t | t | f | f
SELECT cube('(1,2),(3,5)'::cube, '40'::float8) AS a, cube('(2,3,1)'::cube, '-3'::float8) AS b;
--> a | b
--> (1, 2, 40),(3, 5, 40) | (2, 3, 1, -3)
SELECT cube('(1,2),(3,5)'::cube, '40'::float8, '-3'::float8) AS a, cube('(2,3,1)'::cube, '-3'::float8, '2.5'::float8) AS b;
--> a | b
--> (1, 2, 40),(3, 5, -3) | (2, 3, 1, -3),(2, 3, 1, 2.5)
SELECT cube('2.5'::float8) AS a, cube('40'::float8) AS b;
--> a | b
--> (2.5) | (40)
SELECT cube('2.5'::float8, '40'::float8) AS a, cube('40'::float8, '-3'::float8) AS b;
--> a | b
--> (2.5),(40) | (40),(-3)
SELECT cube('{2,4,6,8}'::float8[]) AS a, cube('{1,0.5,2,3}'::float8[]) AS b;
--> a | b
--> (2, 4, 6, 8) | (1, 0.5, 2, 3)
SELECT cube('{2,4,6,8}'::float8[], '{1,0.5,2,3}'::float8[]) AS a, cube('{1,0.5,2,3}'::float8[], '{1,2,3,4}'::float8[]) AS b;
--> a | b
--> (2, 4, 6, 8),(1, 0.5, 2, 3) | (1, 0.5, 2, 3),(1, 2, 3, 4)
SELECT cube_contained('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_contained('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube <@ '(9),(7)'::cube AS op1;
--> a | b | op1
--> f | f | f
SELECT cube_contains('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_contains('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube @> '(9),(7)'::cube AS op1;
--> a | b | op1
--> f | f | f
SELECT cube_coord('(1,2),(3,5)'::cube, '1'::int4) AS a, cube_coord('(2,3,1)'::cube, '3'::int4) AS b, '(1,2),(3,5)'::cube -> '3'::int4 AS op1;
--> a | b | op1
--> 1 | 1 | 3
SELECT cube_coord_llur('(1,2),(3,5)'::cube, '1'::int4) AS a, cube_coord_llur('(2,3,1)'::cube, '3'::int4) AS b, '(1,2),(3,5)'::cube ~> '3'::int4 AS op1;
--> a | b | op1
--> 1 | 3 | 2
SELECT cube_dim('(1,2),(3,5)'::cube) AS a, cube_dim('(2,3,1)'::cube) AS b;
--> a | b
--> 2 | 3
SELECT cube_distance('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_distance('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube <-> '(9),(7)'::cube AS op1;
--> a | b | op1
--> 1 | 5.916079783099616 | 4.47213595499958
SELECT cube_enlarge('(1,2),(3,5)'::cube, '40'::float8, '3'::int4) AS a, cube_enlarge('(2,3,1)'::cube, '-3'::float8, '2'::int4) AS b;
--> a | b
--> (-39, -38, -40),(43, 45, 40) | (2, 3, 1)
SELECT cube_inter('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_inter('(2,3,1)'::cube, '(9),(7)'::cube) AS b;
--> a | b
--> (2, 3, 1),(2, 3, 0) | (7, 3, 1),(2, 0, 0)
SELECT cube_is_point('(1,2),(3,5)'::cube) AS a, cube_is_point('(2,3,1)'::cube) AS b;
--> a | b
--> f | t
SELECT cube_ll_coord('(1,2),(3,5)'::cube, '1'::int4) AS a, cube_ll_coord('(2,3,1)'::cube, '3'::int4) AS b;
--> a | b
--> 1 | 1
SELECT cube_overlap('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_overlap('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube && '(9),(7)'::cube AS op1;
--> a | b | op1
--> f | f | f
SELECT cube_size('(1,2),(3,5)'::cube) AS a, cube_size('(2,3,1)'::cube) AS b;
--> a | b
--> 6 | 0
SELECT cube_subset('(1,2),(3,5)'::cube, '{1}'::int4[]) AS a, cube_subset('(2,3,1)'::cube, '{1,2}'::int4[]) AS b;
--> a | b
--> (1),(3) | (2, 3)
SELECT cube_union('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, cube_union('(2,3,1)'::cube, '(9),(7)'::cube) AS b;
--> a | b
--> (1, 2, 0),(3, 5, 1) | (2, 0, 0),(9, 3, 1)
SELECT cube_ur_coord('(1,2),(3,5)'::cube, '1'::int4) AS a, cube_ur_coord('(2,3,1)'::cube, '3'::int4) AS b;
--> a | b
--> 3 | 1
SELECT distance_chebyshev('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, distance_chebyshev('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube <=> '(9),(7)'::cube AS op1;
--> a | b | op1
--> 1 | 5 | 4
SELECT distance_taxicab('(1,2),(3,5)'::cube, '(2,3,1)'::cube) AS a, distance_taxicab('(2,3,1)'::cube, '(9),(7)'::cube) AS b, '(1,2),(3,5)'::cube <#> '(9),(7)'::cube AS op1;
--> a | b | op1
--> 1 | 9 | 6
SELECT gc_to_sec('2.5'::float8) AS a, gc_to_sec('40'::float8) AS b;
--> a | b
--> 2.499999999999984 | 39.99999999993445
SELECT geo_distance('(1,2)'::point, '(4.5,-3)'::point) AS a, geo_distance('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point <@> '(2,2)'::point AS op1;
--> a | b | op1
--> 421.64557992063646 | 386.2151666597955 | 69.05109113293287
SELECT ll_to_earth('2.5'::float8, '40'::float8) AS a, ll_to_earth('40'::float8, '-3'::float8) AS b;
--> a | b
--> (4881309.802253111, 4095905.254732627, 278211.78067319037) | (4879264.115098132, -255711.39680772624, 4099807.362899175)
SELECT sec_to_gc('2.5'::float8) AS a, sec_to_gc('40'::float8) AS b;
--> a | b
--> 2.500000000000016 | 40.00000000006555
SELECT earth(), latitude(p)::numeric(9, 5), longitude(p)::numeric(9, 5), earth_distance(p, ll_to_earth(48.85, 2.35))::int, earth_box(p, 1000) @> p FROM ll_to_earth(51.5, -0.12) p;
--> earth | latitude | longitude | earth_distance | ?column?
--> 6378168 | 51.50000 | -0.12000 | 343514 | t
SELECT '(1,2,3)'::earth;
--> ERROR 23514: value for domain earth violates check constraint "on_surface"
DROP EXTENSION cube;
--> ERROR 2BP01: cannot drop extension cube because other objects depend on it
DROP EXTENSION earthdistance;
DROP EXTENSION cube;
