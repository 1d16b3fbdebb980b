-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE EXTENSION btree_gist;

-- Distances
SELECT cash_dist('12.34'::money, '2'::money), date_dist('2024-02-29'::date, '2023-12-31'::date);
--> cash_dist | date_dist
--> $10.34 | 60
SELECT float4_dist('2.5'::float4, '0.5'::float4), float8_dist('0.5'::float8, '2'::float8), int2_dist('7'::int2, '-3'::int2);
--> float4_dist | float8_dist | int2_dist
--> 2 | 1.5 | 10
SELECT int4_dist(7, 2), int8_dist('12'::int8, '5'::int8), time_dist('12:30'::time, '01:15'::time);
--> int4_dist | int8_dist | time_dist
--> 5 | 7 | 11:15:00
SELECT ts_dist('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> ts_dist
--> 60 days 12:30:00
SELECT tstz_dist('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> tstz_dist
--> 60 days 12:30:00
