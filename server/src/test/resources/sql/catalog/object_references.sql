SELECT '|/'::regoper, '*(int, bigint)'::regoperator, '<=(date, date)'::regoperator, to_regoperator('-(NONE, numeric)'), 'pg_unicode_fast'::regcollation;
--> regoper | regoperator | regoperator | to_regoperator | regcollation
--> |/ | *(integer,bigint) | <=(date,date) | -(NONE,numeric) | pg_unicode_fast
SELECT '*(int)'::regoperator;
--> ERROR 42P02: missing argument
SELECT '*(int, int, int)'::regoperator;
--> ERROR 54023: too many arguments
SELECT 'sqrt(numeric,)'::regprocedure;
--> ERROR 22P02: expected a type name
SELECT to_regtype(' '), to_regtype('SETOF text'), to_regtype('absent.type'), to_regclass('"open'), to_regprocedure('sqrt(');
--> to_regtype | to_regtype | to_regtype | to_regclass | to_regprocedure
--> NULL | NULL | NULL | NULL | NULL
SELECT to_regtype('text text');
--> ERROR 42601: syntax error at or near "text"
SELECT to_regtype('numeric(1, 2, 3)');
--> ERROR 22023: invalid NUMERIC type modifier
SET default_text_search_config = 'Simple';
SHOW default_text_search_config;
--> default_text_search_config
--> pg_catalog.simple
SET default_text_search_config = 'absent';
--> ERROR 22023: invalid value for parameter "default_text_search_config": "absent"
SELECT age('2'::xid), xid8cmp('1', '2'), pg_lsn_cmp('1/0', '0/1');
--> age | xid8cmp | pg_lsn_cmp
--> 2147483647 | -1 | 1
