CREATE DOMAIN code AS varchar(4) COLLATE "C";
CREATE TYPE span AS (label text COLLATE "C", length interval day);
CREATE FUNCTION is_even(n int) RETURNS bool RETURN n % 2 = 0;
CREATE TABLE item (id serial PRIMARY KEY CONSTRAINT even CHECK (is_even(id)), code code);
CREATE TABLE hidden (secret text);
CREATE VIEW seen AS SELECT is_even(id) FROM item;
CREATE SCHEMA closed;
CREATE FUNCTION closed.one() RETURNS int RETURN 1;
REVOKE EXECUTE ON FUNCTION closed.one FROM PUBLIC;
GRANT SELECT (code) ON item TO pg_monitor;
SELECT pg_typeof(table_name), pg_typeof(data_type), pg_typeof(ordinal_position), pg_typeof(is_nullable), pg_collation_for(table_name) FROM information_schema.columns WHERE table_name = 'hidden';
--> pg_typeof | pg_typeof | pg_typeof | pg_typeof | pg_collation_for
--> information_schema.sql_identifier | information_schema.character_data | information_schema.cardinal_number | information_schema.yes_or_no | "C"
SELECT 'a'::information_schema.sql_identifier, 'NO'::information_schema.yes_or_no, '{1}'::information_schema.cardinal_number[], '2020-01-01 00:00:00.126Z'::information_schema.time_stamp;
--> sql_identifier | yes_or_no | cardinal_number | time_stamp
--> a | NO | {1} | 2020-01-01 00:00:00.13+00
SELECT 'MAY'::information_schema.yes_or_no;
--> ERROR 23514: value for domain information_schema.yes_or_no violates check constraint "yes_or_no_check"
SELECT (-1)::information_schema.cardinal_number;
--> ERROR 23514: value for domain information_schema.cardinal_number violates check constraint "cardinal_number_domain_check"
CREATE TABLE copied AS SELECT table_name, is_typed FROM information_schema.tables WHERE table_schema = 'public' AND table_name <> 'copied';
SELECT column_name, data_type, domain_schema, domain_name, character_maximum_length FROM information_schema.columns WHERE table_name = 'copied' ORDER BY 1;
--> column_name | data_type | domain_schema | domain_name | character_maximum_length
--> is_typed | character varying | information_schema | yes_or_no | 3
--> table_name | name | information_schema | sql_identifier | NULL
SELECT array_agg(table_name ORDER BY table_name), max(table_name), count(*) FILTER (WHERE table_name LIKE 'i%') FROM copied;
--> array_agg | max | count
--> {hidden,item,seen} | seen | 1
SELECT constraint_name, specific_name LIKE 'is\_even\_%' FROM information_schema.check_constraint_routine_usage WHERE constraint_schema = 'public';
--> constraint_name | ?column?
--> even | t
SELECT table_name, specific_schema FROM information_schema.view_routine_usage WHERE table_schema = 'public';
--> table_name | specific_schema
--> seen | public
SELECT udt_name, column_name FROM information_schema.column_udt_usage WHERE table_name = 'item' ORDER BY 2;
--> udt_name | column_name
--> varchar | code
--> int4 | id
SELECT udt_name, domain_name FROM information_schema.domain_udt_usage WHERE domain_schema = 'public';
--> udt_name | domain_name
--> varchar | code
SELECT grantee, privilege_type, is_grantable FROM information_schema.role_udt_grants WHERE udt_name = 'span' ORDER BY 1;
--> grantee | privilege_type | is_grantable
--> PUBLIC | TYPE USAGE | NO
--> postgres | TYPE USAGE | YES
SELECT grantee, object_name, object_type FROM information_schema.role_usage_grants WHERE object_schema = 'public' ORDER BY 1, 2;
--> grantee | object_name | object_type
--> PUBLIC | code | DOMAIN
--> postgres | code | DOMAIN
SELECT grantee, routine_name FROM information_schema.role_routine_grants WHERE routine_schema = 'public' ORDER BY 1;
--> grantee | routine_name
--> PUBLIC | is_even
--> postgres | is_even
SELECT object_type, count(*) FROM information_schema.data_type_privileges WHERE object_schema = 'public' GROUP BY 1 ORDER BY 1;
--> object_type | count
--> DOMAIN | 1
--> ROUTINE | 2
--> TABLE | 6
--> USER-DEFINED TYPE | 2
SELECT attribute_name, character_octet_length, collation_name, interval_type FROM information_schema.attributes WHERE udt_name = 'span' ORDER BY 1;
--> attribute_name | character_octet_length | collation_name | interval_type
--> label | 1073741824 | C | NULL
--> length | NULL | NULL | DAY
SELECT dtd_identifier, schema_level_routine, character_maximum_length, created FROM information_schema.routines WHERE routine_name = 'is_even';
--> dtd_identifier | schema_level_routine | character_maximum_length | created
--> 0 | YES | NULL | NULL
SELECT * FROM information_schema.foreign_tables, information_schema.user_mappings;
--> foreign_table_catalog | foreign_table_schema | foreign_table_name | foreign_server_catalog | foreign_server_name | authorization_identifier | foreign_server_catalog | foreign_server_name
-- A role sees the objects that it has some privilege on.
SET ROLE pg_monitor;
SELECT table_name FROM information_schema.tables WHERE table_schema = 'public';
--> table_name
--> item
SELECT column_name FROM information_schema.columns WHERE table_schema = 'public';
--> column_name
--> code
SELECT constraint_name FROM information_schema.table_constraints WHERE table_schema = 'public' UNION ALL SELECT constraint_name FROM information_schema.check_constraints WHERE constraint_schema = 'public';
--> constraint_name
SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema IN ('public', 'closed');
--> routine_name | routine_definition
--> is_even | NULL
SELECT schema_name FROM information_schema.schemata WHERE schema_name IN ('public', 'closed');
--> schema_name
--> public
RESET ROLE;
SELECT relname, last_vacuum FROM pg_stat_all_tables WHERE schemaname = 'public' ORDER BY 1;
--> relname | last_vacuum
--> copied | NULL
--> hidden | NULL
--> item | NULL
SELECT relname, indexrelname, last_idx_scan FROM pg_stat_user_indexes JOIN pg_statio_user_indexes USING (relname, indexrelname);
--> relname | indexrelname | last_idx_scan
--> item | item_pkey | NULL
SELECT relname FROM pg_statio_user_tables UNION ALL SELECT relname FROM pg_statio_user_sequences ORDER BY 1;
--> relname
--> copied
--> hidden
--> item
--> item_id_seq
SELECT bool_or(relname = 'item'), bool_or(relname = 'pg_class') FROM pg_stat_sys_tables;
--> bool_or | bool_or
--> f | t
SELECT ssl, version, bits FROM pg_stat_ssl WHERE pid = pg_backend_pid();
--> ssl | version | bits
--> f | NULL | NULL
SELECT * FROM pg_timezone_abbrevs WHERE abbrev IN ('CEST', 'NPT', 'MSK', 'UTC') ORDER BY 1;
--> abbrev | utc_offset | is_dst
--> CEST | 02:00:00 | t
--> MSK | 03:00:00 | f
--> NPT | 05:45:00 | f
--> UTC | 00:00:00 | f
SELECT count(*) FROM pg_user_mappings, pg_stats_ext, pg_stat_user_functions, pg_stat_progress_create_index;
--> count
--> 0
SET vacuum_freeze_min_age = 10;
SET wal_sender_timeout = '2min';
SELECT current_setting('vacuum_freeze_min_age'), current_setting('wal_sender_timeout');
--> current_setting | current_setting
--> 10 | 2min
SET vacuum_truncate = 'perhaps';
--> ERROR 22023: parameter "vacuum_truncate" requires a Boolean value
