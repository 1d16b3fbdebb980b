-- Abbreviations are those of the IANA database, at the time in question.
SET timezone = 'America/Adak';
SELECT to_char(t, 'TZ OF') FROM unnest('{2024-01-15Z, 2024-07-15Z, 1975-01-15Z, 1850-01-01Z}'::timestamptz[]) t;
--> to_char
--> HST -10
--> HDT -09
--> BST -11
--> LMT +12:13
SET timezone = 'Africa/Windhoek';
SELECT to_char(t, 'TZ OF') FROM unnest('{2024-01-15Z, 2000-07-15Z}'::timestamptz[]) t;
--> to_char
--> CAT +02
--> WAT +01
SET timezone = 'Europe/Dublin';
SELECT to_char(t, 'TZ OF') FROM unnest('{2024-01-15Z, 2024-07-15Z, 9999-07-15Z}'::timestamptz[]) t;
--> to_char
--> GMT +00
--> IST +01
--> IST +01
SET timezone = 'roc';
SHOW timezone;
--> TimeZone
--> ROC

-- What is printed with an abbreviation reads back as the same instant.
SET datestyle = SQL;
SET timezone = 'Asia/Amman';
SELECT t::text, t::text::timestamptz = t FROM unnest('{2024-01-15Z, 2010-01-15Z, 2010-07-15Z}'::timestamptz[]) t;
--> t | ?column?
--> 01/15/2024 03:00:00 +03 | t
--> 01/15/2010 02:00:00 EET | t
--> 07/15/2010 03:00:00 EEST | t
SET timezone = 'Europe/Moscow';
SELECT t::text, t::text::timestamptz = t FROM unnest('{2012-01-15Z, 2020-01-15Z, 2005-07-15Z}'::timestamptz[]) t;
--> t | ?column?
--> 01/15/2012 04:00:00 MSK | t
--> 01/15/2020 03:00:00 MSK | t
--> 07/15/2005 04:00:00 MSD | t
RESET datestyle;

-- A skipped time, a repeated one, and an abbreviation whose offset has changed.
SET timezone = 'UTC';
SELECT timestamp '2024-03-10 02:30' AT TIME ZONE 'America/New_York', timestamp '2024-11-03 01:30' AT TIME ZONE 'America/New_York';
--> timezone | timezone
--> 2024-03-10 07:30:00+00 | 2024-11-03 06:30:00+00
SELECT timestamptz '2012-01-01 12:00 MSK', timestamptz '2020-01-01 12:00 MSK', timestamptz '2010-01-01 12:00 VET';
--> timestamptz | timestamptz | timestamptz
--> 2012-01-01 08:00:00+00 | 2020-01-01 09:00:00+00 | 2010-01-01 16:30:00+00
