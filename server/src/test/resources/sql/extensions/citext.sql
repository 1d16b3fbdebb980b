SELECT 'a'::citext;
--> ERROR 42704: type "citext" does not exist
CREATE EXTENSION citext;
CREATE TABLE accounts (email citext PRIMARY KEY, name text);
INSERT INTO accounts VALUES ('Ann@Example.org', 'Ann'), ('bob@example.org', 'Bob'), ('CY@example.org'::text, 'Cy');
--> INSERT 0 3
INSERT INTO accounts VALUES ('ANN@example.org', 'again');
--> ERROR 23505: duplicate key value violates unique constraint "accounts_pkey"
SELECT name FROM accounts WHERE email = 'ann@example.ORG';
--> name
--> Ann
SELECT name FROM accounts WHERE email = 'ann@example.ORG'::text;
--> name
SELECT name FROM accounts WHERE email IN ('BOB@example.org', 'cy@example.org') OR email = ANY ('{ANN@EXAMPLE.ORG}') ORDER BY email;
--> name
--> Ann
--> Bob
--> Cy
SELECT a.name FROM accounts a JOIN (VALUES ('BOB@EXAMPLE.ORG'::citext)) v(email) USING (email);
--> name
--> Bob
SELECT min(email), max(email), count(DISTINCT right(email, 3)::citext) FROM accounts;
--> min | max | count
--> Ann@Example.org | CY@example.org | 1
SELECT count(*) FROM unnest('{a, A, b}'::citext[]) c GROUP BY c ORDER BY c;
--> count
--> 2
--> 1
SELECT c LIKE 'ab%', c ~ 'B', c !~~ 'A%'::text, strpos(c, 'B'), replace(c, 'B', '.'), split_part(c, 'B', 2), regexp_replace(c, 'C$', 'x'), c || 'x', length(c), true::citext FROM (VALUES ('Abc'::citext)) v(c);
--> ?column? | ?column? | ?column? | strpos | replace | split_part | regexp_replace | ?column? | length | citext
--> t | t | f | 2 | A.c | c | Abx | Abcx | 3 | true
DROP EXTENSION citext;
--> ERROR 2BP01: cannot drop extension citext because other objects depend on it
DROP TABLE accounts;
DROP EXTENSION citext;
SELECT 'a'::citext;
--> ERROR 42704: type "citext" does not exist
CREATE SCHEMA tools;
CREATE EXTENSION citext WITH SCHEMA tools;
SELECT 'a'::tools.citext = 'A'::tools.citext, 'a'::tools.citext OPERATOR(tools.=) 'A'::tools.citext, pg_typeof('a'::tools.citext);
--> ?column? | ?column? | pg_typeof
--> f | t | tools.citext
