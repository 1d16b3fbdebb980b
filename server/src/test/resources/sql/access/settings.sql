-- A setting's context says who may change it, and when.
CREATE ROLE regress_setter;
CREATE SCHEMA own AUTHORIZATION regress_setter;
CREATE FUNCTION as_caller() RETURNS text LANGUAGE sql SET session_replication_role = replica RETURN current_setting('session_replication_role');
CREATE FUNCTION as_definer() RETURNS text LANGUAGE sql SECURITY DEFINER SET session_replication_role = replica RETURN current_setting('session_replication_role');
ALTER ROLE regress_setter SET log_statement = 'all';
SET block_size = 1;
--> ERROR 55P02: parameter "block_size" cannot be changed
SET max_connections = 5;
--> ERROR 55P02: parameter "max_connections" cannot be changed without restarting the server
SET fsync = off;
--> ERROR 55P02: parameter "fsync" cannot be changed now
SET log_disconnections = on;
--> ERROR 55P02: parameter "log_disconnections" cannot be set after connection start
SELECT name, context FROM pg_settings WHERE name IN ('block_size', 'max_connections', 'fsync', 'log_disconnections', 'log_statement', 'work_mem') ORDER BY 1;
--> name | context
--> block_size | internal
--> fsync | sighup
--> log_disconnections | superuser-backend
--> log_statement | superuser
--> max_connections | postmaster
--> work_mem | user
SET SESSION AUTHORIZATION regress_setter;
SET session_replication_role = replica;
--> ERROR 42501: permission denied to set parameter "session_replication_role"
RESET session_replication_role;
--> ERROR 42501: permission denied to set parameter "session_replication_role"
SELECT set_config('session_replication_role', 'replica', true);
--> ERROR 42501: permission denied to set parameter "session_replication_role"
ALTER ROLE regress_setter SET session_replication_role = replica;
--> ERROR 42501: permission denied to set parameter "session_replication_role"
ALTER ROLE regress_setter RESET log_statement;
--> ERROR 42501: permission denied to set parameter "log_statement"
CREATE FUNCTION own.f() RETURNS int LANGUAGE sql SET session_replication_role = replica RETURN 1;
--> ERROR 42501: permission denied to set parameter "session_replication_role"
SELECT as_caller();
--> ERROR 42501: permission denied to set parameter "session_replication_role"
SELECT as_definer();
--> as_definer
--> replica
ALTER ROLE regress_setter SET work_mem = '8MB';
ALTER ROLE regress_setter RESET ALL;
SELECT rolconfig FROM pg_roles WHERE rolname = current_user;
--> rolconfig
--> {log_statement=all}
SHOW dynamic_library_path;
--> ERROR 42501: permission denied to examine "dynamic_library_path"
SELECT count(*) FROM pg_settings WHERE name = 'dynamic_library_path';
--> count
--> 0
RESET SESSION AUTHORIZATION;
DROP OWNED BY regress_setter;
DROP ROLE regress_setter;
