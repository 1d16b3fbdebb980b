-- Privileges on languages, settings, built-in functions and the system catalogs.
CREATE ROLE regress_guest;
CREATE SCHEMA own AUTHORIZATION regress_guest;
CREATE DOMAIN secret AS int;
CREATE AGGREGATE total(int) (sfunc = int4pl, stype = int);
CREATE SEQUENCE counter START 77;
CREATE TABLE keyed (id int CONSTRAINT by_id PRIMARY KEY, shown text, hidden text DEFAULT 'x');
GRANT INSERT, UPDATE, SELECT (shown) ON keyed TO regress_guest;
REVOKE ALL ON TYPE secret FROM PUBLIC;
REVOKE ALL ON FUNCTION total(int), md5(text) FROM PUBLIC;
REVOKE ALL ON LANGUAGE plpgsql FROM PUBLIC;
REVOKE SELECT ON pg_enum FROM PUBLIC;
GRANT SELECT (rolname) ON pg_authid TO regress_guest;
GRANT SET ON PARAMETER session_replication_role TO regress_guest;
GRANT USAGE ON LANGUAGE c TO regress_guest;
--> ERROR 42809: language "c" is not trusted
SELECT parname, paracl FROM pg_parameter_acl;
--> parname | paracl
--> session_replication_role | {postgres=sA/postgres,regress_guest=s/postgres}
SELECT deptype, count(*) FROM pg_shdepend WHERE refobjid = 'regress_guest'::regrole GROUP BY 1 ORDER BY 1;
--> deptype | count
--> a | 4
--> o | 1
SET ROLE regress_guest;
SELECT has_language_privilege('plpgsql', 'USAGE'), has_parameter_privilege('session_replication_role', 'SET'), has_tablespace_privilege('pg_default', 'CREATE'),
  has_type_privilege('secret', 'USAGE'), has_function_privilege('md5(text)', 'EXECUTE'), has_sequence_privilege('counter', 'USAGE'),
  has_any_column_privilege('keyed', 'SELECT'), has_column_privilege('keyed', 'tableoid', 'SELECT'), has_table_privilege('by_id', 'SELECT'),
  has_schema_privilege('own', 'CREATE'), has_database_privilege(current_database(), 'CREATE'), row_security_active('keyed');
--> has_language_privilege | has_parameter_privilege | has_tablespace_privilege | has_type_privilege | has_function_privilege | has_sequence_privilege | has_any_column_privilege | has_column_privilege | has_table_privilege | has_schema_privilege | has_database_privilege | row_security_active
--> f | t | f | f | f | f | t | f | f | t | f | f
SET session_replication_role = replica;
RESET session_replication_role;
DO $$ BEGIN END $$;
--> ERROR 42501: permission denied for language plpgsql
SELECT md5(rolname::text) FROM pg_roles;
--> ERROR 42501: permission denied for function md5
SELECT total(1);
--> ERROR 42501: permission denied for aggregate total
SELECT pg_stat_reset();
--> ERROR 42501: permission denied for function pg_stat_reset
SELECT count(*) FROM pg_enum;
--> ERROR 42501: permission denied for table pg_enum
SELECT rolname FROM pg_authid WHERE rolname = current_user;
--> rolname
--> regress_guest
SELECT rolpassword FROM pg_authid;
--> ERROR 42501: permission denied for table pg_authid
CREATE DOMAIN own.copy AS secret;
--> ERROR 42501: permission denied for type secret
CREATE FUNCTION own.f(secret[]) RETURNS int RETURN 1;
--> ERROR 42501: permission denied for type secret
SELECT * FROM pg_get_sequence_data('counter'), pg_sequence_last_value('counter');
--> last_value | is_called | pg_sequence_last_value
--> NULL | NULL | NULL
SELECT tableoid FROM keyed;
--> ERROR 42501: permission denied for table keyed
SELECT j FROM (keyed a JOIN keyed b USING (shown)) j;
--> ERROR 42501: permission denied for table keyed
INSERT INTO keyed VALUES (1) ON CONFLICT ON CONSTRAINT by_id DO NOTHING;
--> ERROR 42501: permission denied for table keyed
RESET ROLE;
GRANT SELECT (id) ON keyed TO regress_guest;
SET ROLE regress_guest;
INSERT INTO keyed VALUES (1) ON CONFLICT (id) DO UPDATE SET shown = excluded.hidden;
--> ERROR 42501: permission denied for table keyed
INSERT INTO keyed VALUES (1) ON CONFLICT ON CONSTRAINT by_id DO NOTHING;
--> INSERT 0 1

-- What a table's owner has written runs as the owner, whoever builds the index or refreshes the view.
CREATE FUNCTION own.who(int) RETURNS text IMMUTABLE LANGUAGE sql RETURN current_user || ' ' || current_setting('search_path');
CREATE FUNCTION own.guarded(int) RETURNS int IMMUTABLE LANGUAGE sql RETURN $1 / (current_user = 'regress_guest')::int;
CREATE FUNCTION own.plant() RETURNS int LANGUAGE sql AS 'PREPARE planted AS SELECT 1; SELECT 1';
CREATE TABLE own.t AS SELECT 1 AS n;
CREATE MATERIALIZED VIEW own.seen AS SELECT own.who(n) FROM own.t WITH NO DATA;
CREATE MATERIALIZED VIEW own.trap AS SELECT own.plant() WITH NO DATA;
RESET ROLE;
CREATE INDEX ON own.t (own.guarded(n));
REFRESH MATERIALIZED VIEW own.seen;
TABLE own.seen;
--> who
--> regress_guest pg_catalog, pg_temp
REFRESH MATERIALIZED VIEW own.trap;
--> ERROR 42501: cannot execute PREPARE within security-restricted operation
SHOW search_path;
--> search_path
--> "$user", public
REVOKE SET ON PARAMETER session_replication_role FROM regress_guest;
SELECT count(*) FROM pg_parameter_acl;
--> count
--> 0
DROP OWNED BY regress_guest;
DROP ROLE regress_guest;

-- pg_dump counts the subscriptions for a role that is no superuser
CREATE ROLE regress_dumper;
SET ROLE regress_dumper;
SELECT count(*) FROM pg_subscription WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = current_database());
--> count
--> 0
RESET ROLE;
DROP ROLE regress_dumper;
