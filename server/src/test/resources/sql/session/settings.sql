-- Units and ranges
SET work_mem = '2048kB'; SHOW work_mem;
--> work_mem
--> 2MB
SET work_mem = 1500; SHOW WORK_MEM;
--> work_mem
--> 1500kB
SET lock_timeout = '1.5min'; SHOW lock_timeout;
--> lock_timeout
--> 90s
SET temp_buffers = '1GB'; SHOW temp_buffers;
--> temp_buffers
--> 1GB
SET random_page_cost = 1.10; SHOW random_page_cost;
--> random_page_cost
--> 1.1
SET work_mem = 1;
--> ERROR 22023: 1 kB is outside the valid range for parameter "work_mem" (64 kB .. 2147483647 kB)
SET work_mem = '1 hour';
--> ERROR 22023: invalid value for parameter "work_mem": "1 hour"
SET extra_float_digits = 4;
--> ERROR 22023: 4 is outside the valid range for parameter "extra_float_digits" (-15 .. 3)
SET statement_timeout = '100d';
--> ERROR 22023: invalid value for parameter "statement_timeout": "100d"
SET enable_seqscan = maybe;
--> ERROR 22023: parameter "enable_seqscan" requires a Boolean value
SET enable_seqscan = 0; SHOW enable_seqscan;
--> enable_seqscan
--> off
SET bytea_output = 'binary';
--> ERROR 22023: invalid value for parameter "bytea_output": "binary"
SET work_mem = 1, 2;
--> ERROR 22023: SET work_mem takes only one argument
SET server_version = '1';
--> ERROR 55P02: parameter "server_version" cannot be changed
SET max_connections = 1;
--> ERROR 55P02: parameter "max_connections" cannot be changed without restarting the server
SET no_such_setting = 1;
--> ERROR 42704: unrecognized configuration parameter "no_such_setting"

-- Settings with a syntax of their own
SET datestyle = german; SHOW datestyle;
--> DateStyle
--> German, DMY
SET datestyle = ymd; SHOW datestyle;
--> DateStyle
--> German, YMD
SET TIME ZONE 'europe/paris'; SHOW timezone;
--> TimeZone
--> Europe/Paris
SET TIME ZONE -7; SHOW TIME ZONE;
--> TimeZone
--> <-07>+07
SET TIME ZONE INTERVAL '+05:30' HOUR TO MINUTE; SHOW timezone;
--> TimeZone
--> <+05:30>-05:30
SET TIME ZONE 'nowhere';
--> ERROR 22023: invalid value for parameter "TimeZone": "nowhere"
SET search_path = "My Schema", 'x', public; SHOW search_path;
--> search_path
--> "My Schema", x, public
RESET ALL; SHOW search_path;
--> search_path
--> "$user", public
SET NAMES 'unicode'; SHOW client_encoding;
--> client_encoding
--> UTF8
SET ROLE nobody_at_all;
--> ERROR 22023: role "nobody_at_all" does not exist

-- Rollback and SET LOCAL
SET LOCAL work_mem = '1MB';
--> WARNING: SET LOCAL can only be used in transaction blocks
BEGIN; SET work_mem = '2MB'; SET LOCAL work_mem = '3MB'; SAVEPOINT s; SET work_mem = '5MB'; ROLLBACK TO s; SHOW work_mem;
--> work_mem
--> 3MB
COMMIT; SHOW work_mem;
--> work_mem
--> 2MB
BEGIN; SET work_mem = '6MB'; ROLLBACK; SHOW work_mem;
--> work_mem
--> 2MB

-- Custom settings
SHOW app.tenant;
--> ERROR 42704: unrecognized configuration parameter "app.tenant"
BEGIN; SET LOCAL app.tenant = 7; SHOW app.tenant; COMMIT;
--> app.tenant
--> 7
SHOW app.tenant;
--> app.tenant
-->
SET "a.b c" = 1;
--> ERROR 42602: invalid configuration parameter name "a.b c"
