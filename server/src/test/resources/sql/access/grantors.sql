-- A grant of a role rests on its grantor's ADMIN OPTION.
CREATE ROLE regress_team; CREATE ROLE regress_lead; CREATE ROLE regress_deputy; CREATE ROLE regress_hand;
CREATE VIEW team AS SELECT member::regrole::text, grantor::regrole::text, admin_option, inherit_option, set_option
  FROM pg_auth_members WHERE roleid = to_regrole('regress_team') ORDER BY 1, 2;
GRANT regress_team TO regress_lead WITH ADMIN OPTION;
GRANT regress_team TO regress_deputy WITH ADMIN OPTION GRANTED BY regress_lead;
GRANT regress_team TO regress_hand GRANTED BY regress_deputy;
GRANT regress_team TO regress_hand GRANTED BY regress_deputy;
--> NOTICE: role "regress_hand" has already been granted membership in role "regress_team" by role "regress_deputy"
GRANT regress_team TO regress_hand WITH SET FALSE;
GRANT regress_team TO regress_lead WITH ADMIN OPTION GRANTED BY regress_deputy;
--> ERROR 0LP01: ADMIN option cannot be granted back to your own grantor
GRANT regress_team TO regress_lead GRANTED BY regress_hand;
--> ERROR 42501: permission denied to grant privileges as role "regress_hand"
TABLE team;
--> member | grantor | admin_option | inherit_option | set_option
--> regress_deputy | regress_lead | t | t | t
--> regress_hand | postgres | f | t | f
--> regress_hand | regress_deputy | f | t | t
--> regress_lead | postgres | t | t | t
SELECT pg_has_role('regress_deputy', 'regress_team', 'MEMBER WITH ADMIN OPTION'), pg_has_role('regress_hand', 'regress_team', 'USAGE WITH ADMIN OPTION');
--> pg_has_role | pg_has_role
--> t | f
DROP ROLE regress_deputy;
--> ERROR 2BP01: role "regress_deputy" cannot be dropped because some objects depend on it
REVOKE regress_team FROM regress_deputy;
--> WARNING: role "regress_deputy" has not been granted membership in role "regress_team" by role "postgres"
REVOKE ADMIN OPTION FOR regress_team FROM regress_lead;
--> ERROR 2BP01: dependent privileges exist
REVOKE ADMIN OPTION FOR regress_team FROM regress_lead CASCADE;
TABLE team;
--> member | grantor | admin_option | inherit_option | set_option
--> regress_hand | postgres | f | t | f
--> regress_lead | postgres | f | t | t
ALTER GROUP regress_team DROP USER regress_hand;
ALTER ROLE regress_lead CREATEROLE;
SET ROLE regress_lead;
SET createrole_self_grant = 'inherit';
CREATE ROLE regress_made;
ALTER ROLE regress_made NOSUPERUSER;
--> ERROR 42501: permission denied to alter role
SELECT pg_has_role('regress_made', 'USAGE'), pg_has_role('regress_made', 'SET');
--> pg_has_role | pg_has_role
--> t | f
DROP ROLE regress_made;
RESET ROLE;
SET scram_iterations = 10;
ALTER ROLE regress_hand PASSWORD 'secret';
SELECT left(rolpassword, 17) FROM pg_authid WHERE rolname = 'regress_hand';
--> left
--> SCRAM-SHA-256$10:
DROP ROLE regress_team, regress_lead, regress_deputy, regress_hand;

-- An owner can take away its own privileges, and keeps the right to grant them.
RESET ROLE;
CREATE TABLE renounced (a int);
ALTER TABLE renounced OWNER TO pg_monitor;
SET ROLE pg_monitor;
REVOKE ALL ON renounced FROM pg_monitor;
REVOKE ALL ON renounced FROM pg_monitor;
TABLE renounced;
--> ERROR 42501: permission denied for table renounced
RESET ROLE;
