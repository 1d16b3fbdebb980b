SELECT set_config('app.a', 'x', true), current_setting('app.a'), current_setting('app.b', true);
--> set_config | current_setting | current_setting
--> x | x | NULL
SELECT current_user, session_user, current_schema, current_schemas(true);
--> current_user | session_user | current_schema | current_schemas
--> postgres | postgres | public | {pg_catalog,public}

CREATE SEQUENCE s MAXVALUE 3;
SELECT currval('s');
--> ERROR 55000: currval of sequence "s" is not yet defined in this session
SELECT lastval();
--> ERROR 55000: lastval is not yet defined in this session
SELECT nextval('s'), currval('s'), lastval();
--> nextval | currval | lastval
--> 1 | 1 | 1
SELECT setval('s', 3, false), nextval('s');
--> setval | nextval
--> 3 | 3
SELECT nextval('s');
--> ERROR 2200H: nextval: reached maximum value of sequence "s" (3)
SELECT setval('s', 4);
--> ERROR 22003: setval: value 4 is out of bounds for sequence "s" (1..3)
SELECT last_value, is_called FROM s;
--> last_value | is_called
--> 3 | t

SELECT pg_try_advisory_lock(1), pg_try_advisory_lock_shared(0, 1);
--> pg_try_advisory_lock | pg_try_advisory_lock_shared
--> t | t
-- session: other
SELECT pg_try_advisory_xact_lock(1), pg_try_advisory_xact_lock_shared(0, 1), pg_advisory_unlock(1);
--> pg_try_advisory_xact_lock | pg_try_advisory_xact_lock_shared | pg_advisory_unlock
--> WARNING: you don't own a lock of type ExclusiveLock
--> f | t | f
SET lock_timeout = 10;
SELECT pg_advisory_lock(1);
--> ERROR 55P03: canceling statement due to lock timeout
SET statement_timeout = 200;
SELECT pg_sleep(60);
--> ERROR 57014: canceling statement due to statement timeout

-- session: main
CREATE SCHEMA hidden;
CREATE TABLE hidden."T" (a int);
SELECT 'hidden."T"'::regclass, 'public.s'::regclass, 'int4[]'::regtype, 'hidden'::regnamespace, 'pg_sleep(float8)'::regprocedure;
--> regclass | regclass | regtype | regnamespace | regprocedure
--> hidden."T" | s | integer[] | hidden | pg_sleep(double precision)
SELECT 'missing'::regclass;
--> ERROR 42P01: relation "missing" does not exist
