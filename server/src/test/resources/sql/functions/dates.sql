SET TIME ZONE 'America/New_York';
SELECT part, pg_catalog.extract(part, t), date_part(part, t), pg_catalog.extract(part, timestamp '0101-03-01 BC'), date_part(part, timestamptz 'infinity')
  FROM (VALUES (timestamptz '2021-01-03 18:05:09.25')) v (t),
  unnest('{milliseconds,second,hour,day,week,quarter,year,decade,century,millennium,dow,isodow,doy,isoyear,julian,epoch}'::text[]) part;
--> part | extract | date_part | extract | date_part
--> milliseconds | 9250.000 | 9250 | 0.000 | NULL
--> second | 9.250000 | 9.25 | 0.000000 | NULL
--> hour | 18 | 18 | 0 | NULL
--> day | 3 | 3 | 1 | NULL
--> week | 53 | 53 | 9 | NULL
--> quarter | 1 | 1 | 1 | NULL
--> year | 2021 | 2021 | -101 | Infinity
--> decade | 202 | 202 | -10 | Infinity
--> century | 21 | 21 | -2 | Infinity
--> millennium | 3 | 3 | -1 | Infinity
--> dow | 0 | 0 | 4 | NULL
--> isodow | 7 | 7 | 4 | NULL
--> doy | 3 | 3 | 60 | NULL
--> isoyear | 2020 | 2020 | -101 | Infinity
--> julian | 2459218.75357928240740740741 | 2459218.753579282 | 1684595.0000000000000000000000000000 | Infinity
--> epoch | 1609715109.250000 | 1609715109.25 | -65317795200.000000 | Infinity
SELECT extract(timezone_minute FROM timetz '10:00-03:30'), extract(epoch FROM interval '1 year 1 month 1.5 seconds'), extract(quarter FROM interval '-4 months');
--> extract | extract | extract
--> -30 | 34149601.500000 | -2
SELECT extract(hour FROM date '2024-01-01');
--> ERROR 0A000: unit "hour" not supported for type date
SELECT extract(fortnight FROM now());
--> ERROR 22023: unit "fortnight" not recognized for type timestamp with time zone
-- Truncation keeps the two passes of a repeated hour apart.
SELECT date_trunc('hour', timestamptz '2024-11-03 01:30-04'), date_trunc('hour', timestamptz '2024-11-03 01:30-05'),
  date_trunc('day', timestamptz '2024-11-03 01:30-05', 'Asia/Tokyo');
--> date_trunc | date_trunc | date_trunc
--> 2024-11-03 01:00:00-04 | 2024-11-03 01:00:00-05 | 2024-11-02 11:00:00-04
SELECT unit, date_trunc(unit, timestamp '2000-08-17 10:11:12.987654'), date_trunc(unit, interval '-123 years -5 months 3 days 04:05:06.7891')
  FROM unnest('{milliseconds,minute,day,quarter,decade,century}'::text[]) unit;
--> unit | date_trunc | date_trunc
--> milliseconds | 2000-08-17 10:11:12.987 | -123 years -5 mons +3 days 04:05:06.789
--> minute | 2000-08-17 10:11:00 | -123 years -5 mons +3 days 04:05:00
--> day | 2000-08-17 00:00:00 | -123 years -5 mons +3 days
--> quarter | 2000-07-01 00:00:00 | -123 years -3 mons
--> decade | 2000-01-01 00:00:00 | -120 years
--> century | 1901-01-01 00:00:00 | -100 years
SELECT date_trunc('week', interval '9 days');
--> ERROR 0A000: unit "week" not supported for type interval
SELECT date_bin('15 minutes', timestamp '1999-12-31 23:59', '2024-01-01 00:05');
--> date_bin
--> 1999-12-31 23:50:00
SELECT date_bin('1 month', timestamp '2024-01-01', '2024-01-01');
--> ERROR 0A000: timestamps cannot be binned into intervals containing months or years
SELECT age(timestamp '2024-03-01', '2023-01-31 12:00'), age(timestamp '2023-01-31 12:00', '2024-03-01'), age(timestamp 'infinity', '2024-03-01');
--> age | age | age
--> 1 year 1 mon 12:00:00 | -1 years -1 mons -12:00:00 | infinity
SELECT justify_hours('1 day -49 hours'), justify_days('2 months -35 days'), justify_interval('1 month -1 hour');
--> justify_hours | justify_days | justify_interval
--> -1 days -01:00:00 | 25 days | 29 days 23:00:00
SELECT (date '2024-01-01', date '2024-02-01') OVERLAPS (date '2024-02-01', date '2024-03-01'), (time '03:00', time '01:00') OVERLAPS (time '02:00', interval '5 min'),
  (time '01:00', NULL::time) OVERLAPS (time '02:00', time '03:00');
--> overlaps | overlaps | overlaps
--> f | t | NULL
SELECT make_date(-44, 3, 15), make_time(8, 15, 23.5), make_timestamp(2024, 2, 29, 24, 0, 0), make_timestamptz(2024, 7, 1, 0, 0, 0, '+2'),
  make_interval(weeks => 2, secs => 1.5), to_timestamp(1e9 + 0.5);
--> make_date | make_time | make_timestamp | make_timestamptz | make_interval | to_timestamp
--> 0044-03-15 BC | 08:15:23.5 | 2024-03-01 00:00:00 | 2024-06-30 18:00:00-04 | 14 days 00:00:01.5 | 2001-09-08 21:46:40.5-04
SELECT make_date(2023, 2, 29);
--> ERROR 22008: date field value out of range: 2023-02-29
SELECT make_interval(years => 200000000);
--> ERROR 22008: interval out of range
