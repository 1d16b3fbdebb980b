-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Date time arithmetic
SELECT interval_mul('1 day 2 hours'::interval, '2'::float8), mul_d_interval('0.5'::float8, '30 min'::interval);
--> interval_mul | mul_d_interval
--> 2 days 04:00:00 | 00:15:00
SELECT date_pl_interval('2024-02-29'::date, '30 min'::interval), date_pli('2024-02-29'::date, 2);
--> date_pl_interval | date_pli
--> 2024-02-29 00:30:00 | 2024-03-02
SELECT datetime_pl('2024-02-29'::date, '01:15'::time), datetimetz_pl('2024-02-29'::date, '01:15-05'::timetz);
--> datetime_pl | datetimetz_pl
--> 2024-02-29 01:15:00 | 2024-02-29 06:15:00+00
SELECT integer_pl_date(7, '2023-12-31'::date), interval_pl('1 day 2 hours'::interval, '30 min'::interval);
--> integer_pl_date | interval_pl
--> 2024-01-07 | 1 day 02:30:00
SELECT interval_pl_date('1 day 2 hours'::interval, '2023-12-31'::date), interval_pl_time('1 day 2 hours'::interval, '01:15'::time);
--> interval_pl_date | interval_pl_time
--> 2024-01-01 02:00:00 | 03:15:00
SELECT interval_pl_timestamp('1 day 2 hours'::interval, '2023-12-31'::timestamp);
--> interval_pl_timestamp
--> 2024-01-01 02:00:00
SELECT interval_pl_timestamptz('1 day 2 hours'::interval, '2023-12-31Z'::timestamptz);
--> interval_pl_timestamptz
--> 2024-01-01 02:00:00+00
SELECT interval_pl_timetz('1 day 2 hours'::interval, '01:15-05'::timetz), time_pl_interval('12:30'::time, '30 min'::interval);
--> interval_pl_timetz | time_pl_interval
--> 03:15:00-05 | 13:00:00
SELECT timedate_pl('12:30'::time, '2023-12-31'::date), timestamp_pl_interval('2024-02-29 12:30'::timestamp, '30 min'::interval);
--> timedate_pl | timestamp_pl_interval
--> 2023-12-31 12:30:00 | 2024-02-29 13:00:00
SELECT timestamptz_pl_interval('2024-02-29 12:30Z'::timestamptz, '30 min'::interval);
--> timestamptz_pl_interval
--> 2024-02-29 13:00:00+00
SELECT timetz_pl_interval('12:30+02'::timetz, '30 min'::interval), timetzdate_pl('12:30+02'::timetz, '2023-12-31'::date);
--> timetz_pl_interval | timetzdate_pl
--> 13:00:00+02 | 2023-12-31 10:30:00+00
SELECT date_mi('2024-02-29'::date, '2023-12-31'::date), date_mi_interval('2024-02-29'::date, '30 min'::interval);
--> date_mi | date_mi_interval
--> 60 | 2024-02-28 23:30:00
SELECT date_mii('2024-02-29'::date, 2), interval_mi('1 day 2 hours'::interval, '30 min'::interval);
--> date_mii | interval_mi
--> 2024-02-27 | 1 day 01:30:00
SELECT interval_um('1 day 2 hours'::interval), time_mi_interval('12:30'::time, '30 min'::interval);
--> interval_um | time_mi_interval
--> -1 days -02:00:00 | 12:00:00
SELECT time_mi_time('12:30'::time, '01:15'::time), timestamp_mi('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> time_mi_time | timestamp_mi
--> 11:15:00 | 60 days 12:30:00
SELECT timestamp_mi_interval('2024-02-29 12:30'::timestamp, '30 min'::interval);
--> timestamp_mi_interval
--> 2024-02-29 12:00:00
SELECT timestamptz_mi('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_mi
--> 60 days 12:30:00
SELECT timestamptz_mi_interval('2024-02-29 12:30Z'::timestamptz, '30 min'::interval);
--> timestamptz_mi_interval
--> 2024-02-29 12:00:00+00
SELECT timetz_mi_interval('12:30+02'::timetz, '30 min'::interval), interval_div('1 day 2 hours'::interval, '2'::float8);
--> timetz_mi_interval | interval_div
--> 12:00:00+02 | 13:00:00
SELECT date_add('2024-02-29 12:30Z'::timestamptz, '30 min'::interval);
--> date_add
--> 2024-02-29 13:00:00+00
SELECT date_subtract('2024-02-29 12:30Z'::timestamptz, '30 min'::interval), isfinite('2024-02-29'::date);
--> date_subtract | isfinite
--> 2024-02-29 12:00:00+00 | t
SELECT "timestamp"('2024-02-29'::date, '01:15'::time), timestamptz('2024-02-29'::date, '01:15'::time);
--> timestamp | timestamptz
--> 2024-02-29 01:15:00 | 2024-02-29 01:15:00+00

-- Time zones
SELECT timezone('30 min'::interval, '2024-02-29 12:30'::timestamp);
--> timezone
--> 2024-02-29 12:00:00+00
