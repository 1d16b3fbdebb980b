-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE TYPE mood AS ENUM ('sad', 'glad');

-- Choices
SELECT array_larger('{1,2}'::int4[], '{2}'::int4[]), array_smaller('{1,2}'::int4[], '{2}'::int4[]);
--> array_larger | array_smaller
--> {2} | {1,2}
SELECT bpchar_larger('abc'::bpchar, 'ab '::bpchar), bpchar_smaller('abc'::bpchar, 'ab '::bpchar);
--> bpchar_larger | bpchar_smaller
--> abc | ab
SELECT bytea_larger('\x6162'::bytea, '\x61'::bytea), bytea_smaller('\x6162'::bytea, '\x61'::bytea);
--> bytea_larger | bytea_smaller
--> \x6162 | \x61
SELECT date_larger('2024-02-29'::date, '2023-12-31'::date), date_smaller('2024-02-29'::date, '2023-12-31'::date);
--> date_larger | date_smaller
--> 2024-02-29 | 2023-12-31
SELECT enum_larger('glad'::mood, 'sad'::mood), enum_smaller('glad'::mood, 'sad'::mood), float4larger('2.5'::float4, '0.5'::float4);
--> enum_larger | enum_smaller | float4larger
--> glad | sad | 2.5
SELECT float4smaller('2.5'::float4, '0.5'::float4), float8larger('0.5'::float8, '2'::float8);
--> float4smaller | float8larger
--> 0.5 | 2
SELECT float8smaller('0.5'::float8, '2'::float8), int2larger('7'::int2, '-3'::int2), int2smaller('7'::int2, '-3'::int2);
--> float8smaller | int2larger | int2smaller
--> 0.5 | 7 | -3
SELECT int4smaller(7, 2), int8larger('12'::int8, '5'::int8), int8smaller('12'::int8, '5'::int8);
--> int4smaller | int8larger | int8smaller
--> 2 | 12 | 5
SELECT interval_larger('1 day 2 hours'::interval, '30 min'::interval);
--> interval_larger
--> 1 day 02:00:00
SELECT interval_smaller('1 day 2 hours'::interval, '30 min'::interval), numeric_larger('2.50'::numeric, '1.5'::numeric);
--> interval_smaller | numeric_larger
--> 00:30:00 | 2.50
SELECT numeric_smaller('2.50'::numeric, '1.5'::numeric), oidlarger('23'::oid, '25'::oid), oidsmaller('23'::oid, '25'::oid);
--> numeric_smaller | oidlarger | oidsmaller
--> 1.5 | 25 | 23
SELECT record_larger(ROW(1, 2), ROW(1, 3)), record_smaller(ROW(1, 2), ROW(1, 3)), text_larger('abc'::text, 'a%'::text);
--> record_larger | record_smaller | text_larger
--> (1,3) | (1,2) | abc
SELECT time_larger('12:30'::time, '01:15'::time), time_smaller('12:30'::time, '01:15'::time);
--> time_larger | time_smaller
--> 12:30:00 | 01:15:00
SELECT timestamp_larger('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_larger
--> 2024-02-29 12:30:00
SELECT timestamp_smaller('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_smaller
--> 2023-12-31 00:00:00
SELECT timestamptz_larger('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_larger
--> 2024-02-29 12:30:00+00
SELECT timestamptz_smaller('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_smaller
--> 2023-12-31 00:00:00+00
SELECT timetz_larger('12:30+02'::timetz, '01:15-05'::timetz), timetz_smaller('12:30+02'::timetz, '01:15-05'::timetz);
--> timetz_larger | timetz_smaller
--> 12:30:00+02 | 01:15:00-05

-- Extremes
SELECT any_value(7);
--> any_value
--> 7
SELECT every(true);
--> every
--> t

-- Transitions
SELECT any_value_transfn(7, 2), booland_statefunc(true, false), boolor_statefunc(true, false);
--> any_value_transfn | booland_statefunc | boolor_statefunc
--> 7 | f | t
SELECT float4_accum('{2,6,2}'::float8[], '0.5'::float4), float8_avg('{2,6,2}'::float8[]), float8_stddev_pop('{2,6,2}'::float8[]);
--> float4_accum | float8_avg | float8_stddev_pop
--> {3,6.5,6.166666666666667} | 3 | 1
SELECT float8_stddev_samp('{2,6,2}'::float8[]), float8_var_pop('{2,6,2}'::float8[]), int2_avg_accum('{2,10}'::int8[], '-3'::int2);
--> float8_stddev_samp | float8_var_pop | int2_avg_accum
--> 1.4142135623730951 | 1 | {3,7}
SELECT int2_avg_accum_inv('{2,10}'::int8[], '-3'::int2), int2_sum('12'::int8, '-3'::int2), int2int4_sum('{2,10}'::int8[]);
--> int2_avg_accum_inv | int2_sum | int2int4_sum
--> {1,13} | 9 | 10
SELECT int4_avg_accum_inv('{2,10}'::int8[], 2), int8_sum('2.50'::numeric, '5'::int8), int8inc_any('12'::int8, 2);
--> int4_avg_accum_inv | int8_sum | int8inc_any
--> {1,8} | 7.50 | 13
SELECT int8inc_float8_float8('12'::int8, '2'::float8, '0.5'::float8);
--> int8inc_float8_float8
--> 13
CREATE AGGREGATE combined (int8[]) (sfunc = int4_avg_combine, stype = int8[]);
SELECT combined(v) FROM (VALUES ('{2,10}'::int8[]), ('{1,5}')) t (v);
--> combined
--> {3,15}
