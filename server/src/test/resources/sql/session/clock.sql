-- ingot only
SET TimeZone = 'Europe/Berlin';
SET ingot.clock = '2030-06-15 08:30';
CREATE TABLE stamped (at timestamptz DEFAULT now());
INSERT INTO stamped DEFAULT VALUES RETURNING at;
--> at
--> 2030-06-15 08:30:00+02
--> INSERT 0 1
SELECT current_date, localtime, statement_timestamp(), clock_timestamp(), 'tomorrow'::date, age('2030-06-01'::timestamp), timeofday(), uuid_extract_timestamp(uuidv7());
--> current_date | localtime | statement_timestamp | clock_timestamp | date | age | timeofday | uuid_extract_timestamp
--> 2030-06-15 | 08:30:00 | 2030-06-15 08:30:00+02 | 2030-06-15 08:30:00+02 | 2030-06-16 | 14 days | Sat Jun 15 08:30:00.000000 2030 CEST | 2030-06-15 08:30:00+02
BEGIN;
SET LOCAL ingot.clock = '2031-01-01 00:00+00';
SELECT now();
--> now
--> 2031-01-01 01:00:00+01
COMMIT;
SHOW ingot.clock;
--> ingot.clock
--> 2030-06-15 08:30
SET statement_timeout = 10;
SELECT pg_sleep(60);
--> ERROR 57014: canceling statement due to statement timeout
RESET statement_timeout;
SET ingot.clock = 'now';
--> ERROR 22023: invalid value for parameter "ingot.clock": "now"
RESET ingot.clock;
SELECT now() <> '2030-06-15 08:30';
--> ?column?
--> t
