SHOW ssl;
--> ssl
--> off
SELECT name, setting, unit, context, source, boot_val FROM pg_settings WHERE name IN ('max_worker_processes', 'log_file_mode', 'ssl_min_protocol_version', 'autovacuum_vacuum_cost_delay', 'post_auth_delay') ORDER BY 1;
--> name | setting | unit | context | source | boot_val
--> autovacuum_vacuum_cost_delay | 2 | ms | sighup | default | 2
--> log_file_mode | 0600 | NULL | sighup | default | 384
--> max_worker_processes | 8 | NULL | postmaster | default | 8
--> post_auth_delay | 0 | s | backend | default | 0
--> ssl_min_protocol_version | TLSv1.2 | NULL | sighup | default | TLSv1.2
SELECT count(*) FROM pg_settings WHERE name IN ('role', 'session_authorization', 'is_superuser', 'default_with_oids');
--> count
--> 0
SET work_mem = '4MB';
SET lock_timeout = '2s';
SELECT name, setting, reset_val, source FROM pg_settings WHERE name IN ('work_mem', 'lock_timeout') ORDER BY 1;
--> name | setting | reset_val | source
--> lock_timeout | 2000 | 0 | session
--> work_mem | 4096 | 4096 | session
RESET lock_timeout;
SELECT setting, source FROM pg_settings WHERE name = 'lock_timeout';
--> setting | source
--> 0 | default
SELECT pg_settings_get_flags('Work_Mem'), pg_settings_get_flags('transaction_isolation'), pg_settings_get_flags('port'), pg_settings_get_flags('none');
--> pg_settings_get_flags | pg_settings_get_flags | pg_settings_get_flags | pg_settings_get_flags
--> {EXPLAIN} | {NO_RESET,NO_RESET_ALL,NOT_IN_SAMPLE} | {} | NULL
SET wal_level = logical;
--> ERROR 55P02: parameter "wal_level" cannot be changed without restarting the server
SET log_line_prefix = '';
--> ERROR 55P02: parameter "log_line_prefix" cannot be changed now
ALTER SYSTEM SET block_size = 1;
--> ERROR 55P02: parameter "block_size" cannot be changed
ALTER SYSTEM SET config_file = 'x';
--> ERROR 55P02: parameter "config_file" cannot be changed
ALTER SYSTEM SET transaction_isolation = 'serializable';
--> ERROR 55P02: parameter "transaction_isolation" cannot be changed
ALTER SYSTEM RESET nothing_of_the_kind;
--> ERROR 42704: unrecognized configuration parameter "nothing_of_the_kind"
ALTER SYSTEM SET work_mem = 'x';
--> ERROR 22023: invalid value for parameter "work_mem": "x"
ALTER SYSTEM SET application_name = E'a\nb';
--> ERROR 22023: parameter value for ALTER SYSTEM must not contain a newline
ALTER SYSTEM SET work_mem FROM CURRENT;
--> ERROR 42601: syntax error at or near "FROM"
BEGIN;
ALTER SYSTEM SET work_mem = '1MB';
--> ERROR 25001: ALTER SYSTEM cannot run inside a transaction block
ROLLBACK;
SET ROLE pg_monitor;
ALTER SYSTEM RESET ALL;
--> ERROR 42501: permission denied to perform ALTER SYSTEM RESET ALL
ALTER SYSTEM SET work_mem = '1MB';
--> ERROR 42501: permission denied to set parameter "work_mem"
RESET ROLE;
