SELECT bit_and(x), bit_or(x), bit_xor(x::int8), bit_or(x::bit(4)) FROM unnest('{6,12,NULL}'::int[]) x;
--> bit_and | bit_or | bit_xor | bit_or
--> 4 | 14 | 10 | 1110
-- Spread.
SELECT var_pop(x), var_samp(x), stddev_pop(x), stddev(x) FROM unnest('{1,4,9,NULL}'::int[]) x;
--> var_pop | var_samp | stddev_pop | stddev
--> 10.8888888888888889 | 16.3333333333333333 | 3.2998316455372218 | 4.0414518843273803
SELECT var_pop(x), variance(x), stddev_pop(x), stddev_samp(x) FROM unnest('{100000003,100000004,100000009}'::float8[]) x;
--> var_pop | variance | stddev_pop | stddev_samp
--> 6.888888888888889 | 10.333333333333334 | 2.6246692913372702 | 3.2145502536643185
SELECT var_pop(2.5), var_samp(2.5), stddev_pop('Infinity'::numeric), var_pop('Infinity'::float8);
--> var_pop | var_samp | stddev_pop | var_pop
--> 0 | NULL | NaN | NaN
SELECT var_pop(x) FROM unnest('{1e200,-1e200}'::float8[]) x;
--> ERROR 22003: value out of range: overflow
-- Regression leaves out a pair with a NULL.
SELECT regr_count(y, x), regr_sxx(y, x), regr_syy(y, x), regr_sxy(y, x), regr_avgx(y, x), regr_avgy(y, x), regr_slope(y, x),
  regr_intercept(y, x), regr_r2(y, x), corr(y, x), covar_pop(y, x), covar_samp(y, x)
  FROM (VALUES (1, 2), (2, 5), (4, 6), (9, NULL)) pairs (x, y);
--> regr_count | regr_sxx | regr_syy | regr_sxy | regr_avgx | regr_avgy | regr_slope | regr_intercept | regr_r2 | corr | covar_pop | covar_samp
--> 3 | 4.666666666666666 | 8.666666666666666 | 5.666666666666666 | 2.3333333333333335 | 4.333333333333333 | 1.2142857142857144 | 1.5 | 0.793956043956044 | 0.8910421112136305 | 1.8888888888888886 | 2.833333333333333
SELECT regr_slope(x, 1), regr_r2(1, x), corr(1, x) FROM generate_series(1, 3) x;
--> regr_slope | regr_r2 | corr
--> NULL | 1 | NULL
-- Ordered sets.
SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY x), percentile_cont(0.25) WITHIN GROUP (ORDER BY x DESC),
  percentile_cont(ARRAY[0, NULL, 0.9]) WITHIN GROUP (ORDER BY x * interval '1 day'), mode() WITHIN GROUP (ORDER BY x)
  FROM unnest('{8,1,3,3,8,NULL}'::int[]) x;
--> percentile_disc | percentile_cont | percentile_cont | mode
--> 3 | 8 | {"1 day",NULL,"8 days"} | 3
SELECT percentile_disc(1.5) WITHIN GROUP (ORDER BY 1);
--> ERROR 22003: percentile value 1.5 is not between 0 and 1
SELECT rank(8) WITHIN GROUP (ORDER BY x), dense_rank(8) WITHIN GROUP (ORDER BY x), percent_rank(3) WITHIN GROUP (ORDER BY x),
  cume_dist(3, 'a') WITHIN GROUP (ORDER BY x DESC, x::text)
  FROM unnest('{8,1,3,3,8,NULL}'::int[]) x;
--> rank | dense_rank | percent_rank | cume_dist
--> 4 | 3 | 0.16666666666666666 | 0.8571428571428571
-- The steps that users' aggregates are made of.
SELECT int4_sum(NULL, 2), int8_avg(int4_avg_accum('{1,4}', 3)), float8_var_samp(float8_accum('{2,3,0.5}', 6)), int4larger(1, 2), text_smaller('a', 'b');
--> int4_sum | int8_avg | float8_var_samp | int4larger | text_smaller
--> 2 | 3.5000000000000000 | 7 | 2 | a
SELECT float8_combine('{2,3,0.5}', '{1,6,0}'), float8_regr_accum('{1,1,0,2,0,0}', 5, 2), float8_regr_combine('{1,1,0,2,0,0}', '{1,2,0,5,0,0}');
--> float8_combine | float8_regr_accum | float8_regr_combine
--> {3,9,14} | {2,3,0.5,7,4.5,1.5} | {2,3,0.5,7,4.5,1.5}
