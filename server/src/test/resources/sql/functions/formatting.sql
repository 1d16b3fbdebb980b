SET TIME ZONE 'Asia/Kolkata';
SELECT template, to_char(timestamptz '2021-01-03 18:05:09.012345', template) FROM unnest(ARRAY[
  'YYYY-MM-DD"T"HH24:MI:SS.US OF', 'Day, FMDDth FMMonth Y,YYY B.C.', 'dy MON HH12 p.m. FF2 MS TZ TZH:TZM', 'IYYY-IW-ID IDDD DDD D W WW Q CC J RM SSSS']) template;
--> template | to_char
--> YYYY-MM-DD"T"HH24:MI:SS.US OF | 2021-01-03T18:05:09.012345 +05:30
--> Day, FMDDth FMMonth Y,YYY B.C. | Sunday   , 3rd January 2,021 A.D.
--> dy MON HH12 p.m. FF2 MS TZ TZH:TZM | sun JAN 06 p.m. 01 012 IST +05:30
--> IYYY-IW-ID IDDD DDD D W WW Q CC J RM SSSS | 2020-53-7 371 003 1 1 01 1 21 2459218 I    65109
SELECT to_char(interval '14 months 3 days 27:05:06', 'YY MM DD HH24 HH12 MI'), to_char(timestamp 'infinity', 'YYYY');
--> to_char | to_char
--> 01 02 03 27 03 05 | NULL
SELECT to_char(interval '1 day', 'Day');
--> ERROR 22007: invalid format specification for an interval value
-- Reading is lenient about separators, unless the template starts with FX.
SELECT to_date(input, template) FROM (VALUES ('  2024/feb  29', 'YYYY-Mon-DD'), ('691231', 'YYMMDD'), ('2020 53 7', 'IYYY IW ID'),
  ('2024 60', 'YYYY DDD'), ('44 BC', 'YYYY BC'), ('19 05 xii', 'CC YY RM'), ('2451545', 'J')) t (input, template);
--> to_date
--> 2024-02-29
--> 2069-12-31
--> 2021-01-03
--> 2024-02-29
--> 0044-01-01 BC
--> 1805-12-01
--> 2000-01-01
SELECT to_timestamp('2024-01-02 12:30:05.5 am -03:30', 'YYYY-MM-DD HH:MI:SS.MS AM TZH:TZM'), to_timestamp('2024 10:00:00.126 PST', 'YYYY HH24:MI:SS.FF2 TZ');
--> to_timestamp | to_timestamp
--> 2024-01-02 09:30:05.5+05:30 | 2024-01-01 23:30:00.13+05:30
SELECT to_date('2024  JUN', 'FXYYYY MON');
--> ERROR 22007: invalid value "" for "MON"
SELECT to_date('2023-02-29', 'YYYY-MM-DD');
--> ERROR 22008: date/time field value out of range: "2023-02-29"
SELECT to_date('2024 10', 'YYYY IW');
--> ERROR 22007: invalid combination of date conventions
SELECT to_timestamp('13', 'HH');
--> ERROR 22007: hour "13" is invalid for the 12-hour clock
-- Numbers.
SELECT template, '[' || to_char(1234.5, template) || ']' AS positive, '[' || to_char(-0.25, template) || ']' AS negative
  FROM unnest(ARRAY['9G999D99', 'FM9,999.990', '00000.9', '999', 'S99999', '9999.9S', 'MI9999', '9999.99PR', 'SG9999', '9999V99', '9.99EEEE', 'FM9999th', 'FMRN']) template;
--> template | positive | negative
--> 9G999D99 | [ 1,234.50] | [     -.25]
--> FM9,999.990 | [1,234.500] | [-.250]
--> 00000.9 | [ 01234.5] | [-00000.3]
--> 999 | [ ###] | [   0]
--> S99999 | [ +1235] | [    +0]
--> 9999.9S | [1234.5+] | [    .3-]
--> MI9999 | [ 1235] | [    0]
--> 9999.99PR | [ 1234.50 ] | [    <.25>]
--> SG9999 | [+1235] | [+   0]
--> 9999V99 | [ 123450] | [    -25]
--> 9.99EEEE | [ 1.23e+03] | [-2.50e-01]
--> FM9999th | [1235th] | [0th]
--> FMRN | [MCCXXXV] | [###############]
SELECT to_char(1234.5678::float4, '9999.9999'), to_char(2.5::float8, '9'), to_char(12, '"No. "FM99');
--> to_char | to_char | to_char
-->  1234.57 |  2 | No. 12
SELECT to_char(1, '9.9.9');
--> ERROR 42601: multiple decimal points
SELECT to_number('12,454.8-', '99G999D9S'), to_number('<5.678>', '9.99PR'), to_number('$1 2', 'L9 9'), to_number('1234', '99V99'), to_number('mcmxciv', 'RN');
--> to_number | to_number | to_number | to_number | to_number
--> -12454.8 | -5.67 | 12 | 12.340000000000000000 | 1994
SELECT to_number('IIX', 'RN');
--> ERROR 22P02: invalid Roman numeral
