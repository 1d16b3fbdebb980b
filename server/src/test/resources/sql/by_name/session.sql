-- The clock
SELECT clock_timestamp() >= statement_timestamp(), transaction_timestamp() = now(), timeofday()::timestamptz >= now();
--> ?column? | ?column? | ?column?
--> t | t | t
SELECT current_date = now()::date, current_time(6) = now()::timetz, current_timestamp(6) = now(), localtime(6) = now()::time, localtimestamp(6) = now()::timestamp;
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> t | t | t | t | t
SELECT pg_postmaster_start_time() < now(), pg_sleep_for('1 ms'), pg_sleep_until('2000-01-01');
--> ?column? | pg_sleep_for | pg_sleep_until
--> t |  |

-- Who and where
SELECT user, current_role, "current_user"(), "session_user"(), getpgusername(), "system_user"(), pg_get_userbyid(10);
--> user | current_role | current_user | session_user | getpgusername | system_user | pg_get_userbyid
--> postgres | postgres | postgres | postgres | postgres | NULL | postgres
SELECT current_catalog = current_database(), current_schema(), pg_client_encoding(), version() LIKE 'PostgreSQL 18%';
--> ?column? | current_schema | pg_client_encoding | ?column?
--> t | public | UTF8 | t
SELECT inet_client_port() > 0, host(inet_server_addr()), pg_my_temp_schema(), pg_is_other_temp_schema(11);
--> ?column? | host | pg_my_temp_schema | pg_is_other_temp_schema
--> t | 127.0.0.1 | 0 | f
SELECT pg_cancel_backend(2147483647), pg_terminate_backend(2147483647);
--> pg_cancel_backend | pg_terminate_backend
--> WARNING: PID 2147483647 is not a PostgreSQL backend process
--> WARNING: PID 2147483647 is not a PostgreSQL backend process
--> f | f
LISTEN news;
SELECT pg_listening_channels(), pg_notify('news', 'today');
--> pg_listening_channels | pg_notify
--> news |
--> NOTIFY news: today

-- Locks
SELECT pg_advisory_lock_shared(1), pg_advisory_unlock_shared(1), pg_advisory_xact_lock(2), pg_advisory_xact_lock_shared(3), pg_advisory_unlock_all();
--> pg_advisory_lock_shared | pg_advisory_unlock_shared | pg_advisory_xact_lock | pg_advisory_xact_lock_shared | pg_advisory_unlock_all
-->  | t |  |  |
SELECT pg_blocking_pids(pg_backend_pid()), pg_isolation_test_session_is_blocked(pg_backend_pid(), '{}');
--> pg_blocking_pids | pg_isolation_test_session_is_blocked
--> {} | f

-- Snapshots
SELECT pg_snapshot_xmin(s), pg_snapshot_xmax(s), pg_snapshot_xip(s), pg_visible_in_snapshot('11', s) FROM CAST('10:20:12' AS pg_snapshot) s;
--> pg_snapshot_xmin | pg_snapshot_xmax | pg_snapshot_xip | pg_visible_in_snapshot
--> 10 | 20 | 12 | t
SELECT txid_snapshot_xmin(s), txid_snapshot_xmax(s), txid_snapshot_xip(s), txid_visible_in_snapshot(12, s) FROM CAST('10:20:12' AS txid_snapshot) s;
--> txid_snapshot_xmin | txid_snapshot_xmax | txid_snapshot_xip | txid_visible_in_snapshot
--> 10 | 20 | 12 | f

-- Administration
SELECT pg_column_toast_chunk_id('a'::text), pg_jit_available() IS NOT NULL, pg_stat_force_next_flush();
--> pg_column_toast_chunk_id | ?column? | pg_stat_force_next_flush
--> NULL | t |
SELECT pg_stat_reset_backend_stats(0), pg_stat_reset_single_function_counters(0), pg_stat_reset_slru('other');
--> pg_stat_reset_backend_stats | pg_stat_reset_single_function_counters | pg_stat_reset_slru
-->  |  |
SELECT '<a/>'::xml IS DOCUMENT;
--> ?column?
--> t
CREATE EXTENSION "uuid-ossp";
SELECT uuid_extract_version(uuid_generate_v1mc());
--> uuid_extract_version
--> 1
