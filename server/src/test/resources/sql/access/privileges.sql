CREATE ROLE script_reader;
CREATE ROLE script_team;
CREATE SCHEMA hidden;
CREATE TABLE hidden.thing (x int);
CREATE TABLE staff (id serial PRIMARY KEY, name text, pay int);
INSERT INTO staff (name, pay) VALUES ('a', 10);
--> INSERT 0 1
CREATE VIEW names AS SELECT id, name FROM staff;
CREATE VIEW own_names WITH (security_invoker) AS SELECT pay FROM staff;
CREATE FUNCTION top_pay() RETURNS int LANGUAGE sql SECURITY DEFINER AS 'SELECT max(pay) FROM staff';
CREATE FUNCTION noop() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
REVOKE EXECUTE ON FUNCTION top_pay FROM PUBLIC;
GRANT SELECT ON hidden.thing, own_names TO script_reader;
-- Nothing has been granted yet, so each of these is refused.
SET ROLE script_reader;
SELECT count(*) FROM staff;
--> ERROR 42501: permission denied for table staff
TABLE names;
--> ERROR 42501: permission denied for view names
TABLE hidden.thing;
--> ERROR 42501: permission denied for schema hidden
INSERT INTO staff (id) VALUES (2);
--> ERROR 42501: permission denied for table staff
UPDATE staff SET name = 'b';
--> ERROR 42501: permission denied for table staff
DELETE FROM staff;
--> ERROR 42501: permission denied for table staff
TRUNCATE staff;
--> ERROR 42501: permission denied for table staff
COPY staff TO STDOUT;
--> ERROR 42501: permission denied for table staff
SELECT nextval('staff_id_seq');
--> ERROR 42501: permission denied for sequence staff_id_seq
SELECT top_pay();
--> ERROR 42501: permission denied for function top_pay
CREATE TABLE mine (x int);
--> ERROR 42501: permission denied for schema public
DO $$ BEGIN CREATE SCHEMA mine; EXCEPTION WHEN OTHERS THEN RAISE NOTICE '%', SQLSTATE; END $$;
--> NOTICE: 42501
CREATE TRIGGER noop BEFORE INSERT ON staff EXECUTE FUNCTION noop();
--> ERROR 42501: permission denied for table staff
ALTER TABLE staff ADD x int;
--> ERROR 42501: must be owner of table staff
DROP VIEW names;
--> ERROR 42501: must be owner of view names
COMMENT ON TABLE staff IS 'x';
--> ERROR 42501: must be owner of table staff
CREATE ROLE script_other;
--> ERROR 42501: permission denied to create role
GRANT script_team TO script_reader;
--> ERROR 42501: permission denied to grant role "script_team"
SELECT rolpassword FROM pg_authid;
--> ERROR 42501: permission denied for table pg_authid
SELECT count(*) > 0 FROM pg_roles;
--> ?column?
--> t
RESET ROLE;
GRANT script_team TO script_reader;
GRANT USAGE, CREATE ON SCHEMA hidden TO script_team;
GRANT SELECT (id, name), UPDATE (name), INSERT ON staff TO script_team;
GRANT SELECT, DELETE ON names TO script_team;
GRANT EXECUTE ON FUNCTION top_pay TO script_team;
SET ROLE script_reader;
SELECT current_user, name FROM staff;
--> current_user | name
--> script_reader | a
SELECT pay FROM staff;
--> ERROR 42501: permission denied for table staff
SELECT staff FROM staff;
--> ERROR 42501: permission denied for table staff
TABLE own_names;
--> ERROR 42501: permission denied for table staff
TABLE hidden.thing;
--> x
SELECT top_pay();
--> top_pay
--> 10
UPDATE staff SET name = 'b' WHERE id = 1;
--> UPDATE 1
UPDATE staff SET name = 'b' WHERE pay > 0;
--> ERROR 42501: permission denied for table staff
UPDATE staff SET pay = 0;
--> ERROR 42501: permission denied for table staff
INSERT INTO staff (id) VALUES (2) RETURNING pay;
--> ERROR 42501: permission denied for table staff
INSERT INTO staff (id) VALUES (2);
--> INSERT 0 1
INSERT INTO staff (name) VALUES ('c');
--> ERROR 42501: permission denied for sequence staff_id_seq
UPDATE names SET name = 'c';
--> ERROR 42501: permission denied for view names
DELETE FROM names WHERE id = 2;
--> DELETE 1
CREATE TABLE hidden.link (id int REFERENCES staff);
--> ERROR 42501: permission denied for table staff
SELECT has_table_privilege('staff', 'select'), has_column_privilege('staff', 'name', 'update'), has_any_column_privilege('staff', 'select'), pg_has_role('script_team', 'usage');
--> has_table_privilege | has_column_privilege | has_any_column_privilege | pg_has_role
--> f | t | t | t
RESET ROLE;
GRANT USAGE ON SEQUENCE staff_id_seq TO script_reader;
GRANT REFERENCES, TRIGGER, TRUNCATE ON staff TO script_reader WITH GRANT OPTION;
ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO script_team;
CREATE TABLE later (x int);
SET ROLE script_reader;
INSERT INTO staff (name) VALUES ('c');
--> INSERT 0 1
SELECT setval('staff_id_seq', 1);
--> ERROR 42501: permission denied for sequence staff_id_seq
CREATE TRIGGER noop BEFORE INSERT ON staff EXECUTE FUNCTION noop();
TRUNCATE staff;
CREATE TABLE hidden.link (id int REFERENCES staff);
GRANT TRUNCATE ON staff TO script_team;
GRANT DELETE ON staff TO script_team;
--> WARNING: no privileges were granted for "staff"
TABLE later;
--> x
RESET ROLE;
SELECT relacl FROM pg_class WHERE relname = 'staff';
--> relacl
--> {postgres=arwdDxtm/postgres,script_team=a/postgres,script_reader=D*x*t*/postgres,script_team=D/script_reader}
REVOKE TRUNCATE ON staff FROM script_reader;
--> ERROR 2BP01: dependent privileges exist
REVOKE TRUNCATE ON staff FROM script_reader CASCADE;
-- A prepared statement follows the role.
PREPARE pays AS SELECT pay FROM staff;
EXECUTE pays;
--> pay
SET SESSION AUTHORIZATION script_team;
EXECUTE pays;
--> ERROR 42501: permission denied for table staff
SET ROLE script_reader;
--> ERROR 42501: permission denied to set role "script_reader"
RESET SESSION AUTHORIZATION;
DROP ROLE script_reader;
--> ERROR 2BP01: role "script_reader" cannot be dropped because some objects depend on it
REASSIGN OWNED BY script_reader TO script_team;
SELECT tableowner FROM pg_tables WHERE tablename = 'link';
--> tableowner
--> script_team
DROP OWNED BY script_reader, script_team;
BEGIN;
DROP ROLE script_reader;
ROLLBACK;
DROP ROLE script_reader, script_team;

-- What the first superuser owns includes the system itself.
DROP OWNED BY postgres;
--> ERROR 2BP01: cannot drop objects owned by role postgres because they are required by the database system
REASSIGN OWNED BY postgres TO postgres;
--> ERROR 2BP01: cannot reassign ownership of objects owned by role postgres because they are required by the database system
