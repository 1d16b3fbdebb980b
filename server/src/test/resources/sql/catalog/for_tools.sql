-- The corners of the catalogs that code generators, migration tools and monitors read.
CREATE DOMAIN code AS varchar(8) CONSTRAINT filled CHECK (VALUE <> '');
CREATE DOMAIN tags AS text[];
CREATE TYPE pair AS (a int, b text[]);
CREATE TABLE typed OF pair;
CREATE TABLE client (id serial PRIMARY KEY, tag code, n int, UNIQUE (n, tag));
CREATE FUNCTION lengths(words text[], OUT sizes int[]) LANGUAGE plpgsql AS 'BEGIN END';

SELECT nameconcatoid('total', 42), nameconcatoid(repeat('é', 40)::name, 4000000000);
--> nameconcatoid | nameconcatoid
--> total_42 | éééééééééééééééééééééééééé_4000000000
SELECT attname, information_schema._pg_truetypid(a, t)::regtype, information_schema._pg_truetypmod(a, t),
       information_schema._pg_index_position('client_n_tag_key'::regclass, attnum)
  FROM pg_attribute a JOIN pg_type t ON t.oid = atttypid WHERE attrelid = 'client'::regclass AND attnum > 0 ORDER BY attnum;
--> attname | _pg_truetypid | _pg_truetypmod | _pg_index_position
--> id | integer | -1 | NULL
--> tag | character varying | 12 | 2
--> n | integer | -1 | 1
SELECT pg_describe_object(classid, objid, objsubid), pg_describe_object(refclassid, refobjid, refobjsubid), deptype FROM pg_depend
  WHERE objid IN (SELECT oid FROM pg_constraint WHERE conname = 'filled' UNION SELECT oid FROM pg_attrdef
                  UNION SELECT 'client_pkey'::regclass UNION SELECT 'lengths'::regproc) ORDER BY 1, 2;
--> pg_describe_object | pg_describe_object | deptype
--> constraint filled | type code | a
--> default value for column id of table client | column id of table client | a
--> default value for column id of table client | sequence client_id_seq | n
--> function lengths(text[]) | language plpgsql | n
--> function lengths(text[]) | schema public | n
--> index client_pkey | constraint client_pkey on table client | i
SELECT pg_describe_object('pg_authid'::regclass, 'pg_monitor'::regrole, 0);
--> pg_describe_object
--> role pg_monitor
SELECT table_name, is_typed, user_defined_type_schema, user_defined_type_name FROM information_schema.tables WHERE table_schema = 'public' ORDER BY 1;
--> table_name | is_typed | user_defined_type_schema | user_defined_type_name
--> client | NO | NULL | NULL
--> typed | YES | public | pair
SELECT domain_name, data_type FROM information_schema.domains WHERE domain_schema = 'public' ORDER BY 1;
--> domain_name | data_type
--> code | character varying
--> tags | text[]
SELECT regexp_replace(object_name, '\d+', '') AS name, object_type, collection_type_identifier, data_type, dtd_identifier
  FROM information_schema.element_types WHERE object_schema = 'public' ORDER BY 1, 3;
--> name | object_type | collection_type_identifier | data_type | dtd_identifier
--> lengths_ | ROUTINE | 0 | integer | a0
--> lengths_ | ROUTINE | 1 | text | a1
--> lengths_ | ROUTINE | 2 | integer | a2
--> pair | USER-DEFINED TYPE | 2 | text | a2
--> tags | DOMAIN | 1 | text | a1
--> typed | TABLE | 2 | text | a2
SELECT grantee, role_name FROM information_schema.applicable_roles WHERE role_name = 'pg_database_owner';
--> grantee | role_name
--> postgres | pg_database_owner
SELECT count(*), sum(supported_value) FROM information_schema.sql_sizing;
--> count | sum
--> 23 | 3831
SELECT count(*), sum(integer_value) FROM information_schema.sql_implementation_info;
--> count | sum
--> 12 | 8
SELECT count(*) FROM information_schema.sql_parts;
--> count
--> 11

-- Sizes and counts.
SELECT pg_stat_get_live_tuples('client'::regclass), pg_stat_get_dead_tuples('client'::regclass);
--> pg_stat_get_live_tuples | pg_stat_get_dead_tuples
--> 0 | 0
SELECT pg_database_size('template1') > 0, pg_database_size(oid) > 0 FROM pg_database WHERE datname = current_database();
--> ?column? | ?column?
--> t | t
SELECT pg_tablespace_size('pg_default') > 0, pg_tablespace_size(1663::oid) > 0;
--> ?column? | ?column?
--> t | t
SELECT pg_database_size('nowhere');
--> ERROR 3D000: database "nowhere" does not exist
SELECT pg_filenode_relation(0, pg_relation_filenode('client'));
--> pg_filenode_relation
--> client

-- The functions behind views.
BEGIN;
LOCK client;
DECLARE numbers CURSOR FOR SELECT 1;
PREPARE one AS SELECT 1;
SELECT mode FROM pg_lock_status() WHERE relation = 'client'::regclass;
--> mode
--> AccessExclusiveLock
SELECT name FROM pg_cursor() UNION ALL SELECT name FROM pg_prepared_statement();
--> name
--> numbers
--> one
ROLLBACK;
SELECT count(*) FROM pg_prepared_xact() WHERE gid = 'none';
--> count
--> 0
SELECT utc_offset FROM pg_timezone_names() WHERE name = 'Asia/Tokyo';
--> utc_offset
--> 09:00:00
SELECT DISTINCT name, superuser, trusted, relocatable, schema, requires FROM pg_available_extension_versions()
  WHERE name IN ('plpgsql', 'earthdistance', 'hstore') ORDER BY 1;
--> name | superuser | trusted | relocatable | schema | requires
--> earthdistance | t | f | t | NULL | {cube}
--> hstore | t | t | t | NULL | NULL
--> plpgsql | t | t | f | pg_catalog | NULL
SELECT count(*) FROM pg_extension_update_paths('plpgsql');
--> count
--> 0

-- Foreign data.
CREATE FOREIGN DATA WRAPPER wrapper OPTIONS (debug 'on');
CREATE SERVER remote TYPE 'files' VERSION '2' FOREIGN DATA WRAPPER wrapper OPTIONS (host 'there');
CREATE USER MAPPING FOR PUBLIC SERVER remote OPTIONS (password 'secret');
CREATE FOREIGN TABLE far (a int OPTIONS (source 'first')) SERVER remote OPTIONS (file 'far.csv');
SELECT foreign_data_wrapper_name, authorization_identifier, foreign_data_wrapper_language, option_name, option_value
  FROM information_schema.foreign_data_wrappers NATURAL JOIN information_schema.foreign_data_wrapper_options;
--> foreign_data_wrapper_name | authorization_identifier | foreign_data_wrapper_language | option_name | option_value
--> wrapper | postgres | c | debug | on
SELECT foreign_server_name, foreign_data_wrapper_name, foreign_server_type, foreign_server_version, option_name, option_value
  FROM information_schema.foreign_servers NATURAL JOIN information_schema.foreign_server_options;
--> foreign_server_name | foreign_data_wrapper_name | foreign_server_type | foreign_server_version | option_name | option_value
--> remote | wrapper | files | 2 | host | there
SELECT foreign_table_name, foreign_server_name, option_name, option_value
  FROM information_schema.foreign_tables NATURAL JOIN information_schema.foreign_table_options;
--> foreign_table_name | foreign_server_name | option_name | option_value
--> far | remote | file | far.csv
SELECT table_name, column_name, option_name, option_value FROM information_schema.column_options;
--> table_name | column_name | option_name | option_value
--> far | a | source | first
SELECT table_type, column_name FROM information_schema.tables NATURAL JOIN information_schema.columns WHERE table_name = 'far';
--> table_type | column_name
--> FOREIGN | a
SELECT object_name, object_type, grantee FROM information_schema.usage_privileges WHERE object_name IN ('wrapper', 'remote', 'POSIX') ORDER BY 2;
--> object_name | object_type | grantee
--> POSIX | COLLATION | PUBLIC
--> wrapper | FOREIGN DATA WRAPPER | postgres
--> remote | FOREIGN SERVER | postgres
SELECT authorization_identifier, option_name, option_value FROM information_schema.user_mappings NATURAL JOIN information_schema.user_mapping_options;
--> authorization_identifier | option_name | option_value
--> PUBLIC | password | secret
GRANT USAGE ON FOREIGN SERVER remote TO pg_monitor;
SET ROLE pg_monitor;
SELECT authorization_identifier, option_name, option_value FROM information_schema.user_mapping_options;
--> authorization_identifier | option_name | option_value
--> PUBLIC | password | NULL
SELECT count(*) FROM information_schema.foreign_data_wrappers;
--> count
--> 0
RESET ROLE;

-- PostgREST finds the keys of a view by the origins of its columns.
CREATE VIEW counts AS WITH c AS (SELECT tag, id AS "the id" FROM client) SELECT "the id", tag, count(*) FROM c GROUP BY 1, 2;
SELECT DISTINCT m[1] AS name, m[2]::oid::regclass AS origin, m[3] AS number
  FROM pg_rewrite, regexp_matches(ev_action::text, ':resname ((?:\\ |\S)+) :ressortgroupref \d+ :resorigtbl (\d+) :resorigcol (\d+)', 'g') m
  WHERE ev_class = 'counts'::regclass ORDER BY 3;
--> name | origin | number
--> count | - | 0
--> the\ id | client | 1
--> tag | client | 2
SELECT pg_get_expr(ev_action, ev_class) FROM pg_rewrite WHERE ev_class = 'counts'::regclass;
--> ERROR 22023: input is a query, not an expression

-- Plans for programs.
EXPLAIN (FORMAT YAML, COSTS OFF) SELECT 1;
--> QUERY PLAN
--> - Plan:
-->     Node Type: "Result"
-->     Parallel Aware: false
-->     Async Capable: false
-->     Disabled: false
EXPLAIN (FORMAT XML, COSTS OFF) SELECT 1;
--> QUERY PLAN
--> <explain xmlns="http://www.postgresql.org/2009/explain">
-->   <Query>
-->     <Plan>
-->       <Node-Type>Result</Node-Type>
-->       <Parallel-Aware>false</Parallel-Aware>
-->       <Async-Capable>false</Async-Capable>
-->       <Disabled>false</Disabled>
-->     </Plan>
-->   </Query>
--> </explain>
