-- A function in C is another name for one that is built in or belongs to an extension.
CREATE FUNCTION letters(text) RETURNS int LANGUAGE internal IMMUTABLE STRICT AS 'textlen';
CREATE FUNCTION joined(text[], text) RETURNS text LANGUAGE internal IMMUTABLE STRICT AS 'array_to_text';
CREATE FUNCTION separated(text, VARIADIC text[]) RETURNS text LANGUAGE internal IMMUTABLE AS 'text_concat_ws';
CREATE FUNCTION stamp(timestamptz, text) RETURNS text LANGUAGE internal IMMUTABLE STRICT AS 'timestamptz_to_char';
CREATE FUNCTION missing() RETURNS int LANGUAGE internal AS 'no_such_symbol';
--> ERROR 42883: there is no built-in function named "no_such_symbol"
CREATE EXTENSION unaccent;
CREATE FUNCTION plain(regdictionary, text) RETURNS text LANGUAGE c IMMUTABLE STRICT AS '$libdir/unaccent', 'unaccent_dict';
CREATE TABLE singer (name text, tags text[], line text GENERATED ALWAYS AS (separated(': ', plain('unaccent', name), joined(tags, '+'))) STORED);
INSERT INTO singer VALUES ('Zoë', '{alto,folk}') RETURNING line, letters(name), stamp('2001-02-03', 'YYYY');
--> line | letters | stamp
--> Zoe: alto+folk | 3 | 2001
--> INSERT 0 1
SELECT proname, lanname, prosrc, probin, procost FROM pg_proc JOIN pg_language l ON l.oid = prolang WHERE proname IN ('letters', 'joined', 'plain') ORDER BY 1;
--> proname | lanname | prosrc | probin | procost
--> joined | internal | array_to_text | NULL | 1
--> letters | internal | textlen | NULL | 1
--> plain | c | unaccent_dict | $libdir/unaccent | 1
SELECT pg_get_functiondef('plain'::regproc);
--> pg_get_functiondef
--> CREATE OR REPLACE FUNCTION public.plain(regdictionary, text)
-->  RETURNS text
-->  LANGUAGE c
-->  IMMUTABLE STRICT
--> AS '$libdir/unaccent', $function$unaccent_dict$function$
-->
CREATE OR REPLACE FUNCTION letters(text) RETURNS int LANGUAGE sql AS 'SELECT 0';
SELECT prosrc FROM pg_proc WHERE proname = 'letters';
--> prosrc
--> SELECT 0

-- Scripts from before there were extensions name the library alone.
CREATE FUNCTION digest(text, text) RETURNS bytea LANGUAGE c IMMUTABLE STRICT AS '$libdir/pgcrypto', 'pg_digest';
SELECT digest('abc', 'md5');
--> digest
--> \x900150983cd24fb0d6963f7d28e17f72
