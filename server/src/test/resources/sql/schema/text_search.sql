CREATE EXTENSION unaccent;
CREATE TEXT SEARCH CONFIGURATION plain (COPY = english);
ALTER TEXT SEARCH CONFIGURATION plain ALTER MAPPING FOR hword, hword_part, word WITH unaccent, english_stem;
SELECT to_tsvector('plain', 'The Hôtels of Zürich-Süd, 42'), to_tsquery('plain', 'thé & Cafés'), ts_headline('plain', 'two Hôtels', 'hotel');
--> ERROR 42725: function ts_headline(unknown, unknown, unknown) is not unique
SELECT alias, dictionaries, dictionary, lexemes FROM ts_debug('plain', 'Hôtels a');
--> alias | dictionaries | dictionary | lexemes
--> word | {unaccent,english_stem} | unaccent | {Hotels}
--> blank | {} | NULL | NULL
--> asciiword | {english_stem} | english_stem | {}
SELECT ts_lexize('unaccent', 'Hôtel'), ts_lexize('unaccent', 'Hotel'), unaccent('unaccent', 'é'), unaccent('english_stem', 'Hotels');
--> ts_lexize | ts_lexize | unaccent | unaccent
--> {Hotel} | NULL | e | hotel
-- A token that no dictionary knows takes up no position.
CREATE TEXT SEARCH DICTIONARY stops (TEMPLATE = pg_catalog.simple, STOPWORDS = english, ACCEPT = false);
CREATE TEXT SEARCH DICTIONARY stems (TEMPLATE = snowball, Language = 'english');
CREATE TEXT SEARCH CONFIGURATION bare (PARSER = default);
SELECT to_tsvector('bare', 'the cats');
--> to_tsvector
-->
ALTER TEXT SEARCH CONFIGURATION bare ADD MAPPING FOR asciiword WITH stops;
ALTER TEXT SEARCH CONFIGURATION bare ADD MAPPING FOR uint, uint WITH simple;
SELECT to_tsvector('bare', 'the cats 1.5 7'), ts_lexize('stops', 'cats'), ts_lexize('stops', 'The'), ts_lexize('stems', 'being');
--> to_tsvector | ts_lexize | ts_lexize | ts_lexize
--> '7':2 | NULL | {} | {be}
ALTER TEXT SEARCH DICTIONARY stops (ACCEPT);
SELECT to_tsvector('bare', 'the cats 7');
--> to_tsvector
--> '7':3 'cats':2
ALTER TEXT SEARCH CONFIGURATION bare ALTER MAPPING REPLACE stops WITH stems;
ALTER TEXT SEARCH CONFIGURATION bare ALTER MAPPING FOR int REPLACE simple WITH stops;
SELECT maptokentype, mapseqno, mapdict::regdictionary FROM pg_ts_config_map WHERE mapcfg = 'bare'::regconfig ORDER BY 1;
--> maptokentype | mapseqno | mapdict
--> 1 | 1 | stems
--> 22 | 1 | simple
SELECT dictname, tmplname, dictinitoption FROM pg_ts_dict d JOIN pg_ts_template t ON t.oid = dicttemplate WHERE d.oid > 16384 ORDER BY 1;
--> dictname | tmplname | dictinitoption
--> stems | snowball | language = 'english'
--> stops | simple | stopwords = 'english'
--> unaccent | unaccent | rules = 'unaccent'
ALTER TEXT SEARCH CONFIGURATION bare DROP MAPPING FOR uint;
ALTER TEXT SEARCH CONFIGURATION bare DROP MAPPING IF EXISTS FOR uint;
--> NOTICE: mapping for token type "uint" does not exist, skipping
SET default_text_search_config = 'public.bare';
SELECT get_current_ts_config(), to_tsvector('the cats 7');
--> get_current_ts_config | to_tsvector
--> bare | 'cat':2 'the':1
RESET default_text_search_config;
-- Bad definitions
ALTER TEXT SEARCH CONFIGURATION bare DROP MAPPING FOR uint;
--> ERROR 42704: mapping for token type "uint" does not exist
ALTER TEXT SEARCH CONFIGURATION bare ADD MAPPING FOR asciiword WITH simple;
--> ERROR 23505: duplicate key value violates unique constraint "pg_ts_config_map_index"
ALTER TEXT SEARCH CONFIGURATION bare ADD MAPPING FOR verb WITH simple;
--> ERROR 22023: token type "verb" does not exist
ALTER TEXT SEARCH CONFIGURATION bare ADD MAPPING FOR word WITH missing;
--> ERROR 42704: text search dictionary "missing" does not exist
ALTER TEXT SEARCH CONFIGURATION missing DROP MAPPING FOR word;
--> ERROR 42704: text search configuration "missing" does not exist
CREATE TEXT SEARCH CONFIGURATION bare (COPY = simple);
--> ERROR 23505: duplicate key value violates unique constraint "pg_ts_config_cfgname_index"
CREATE TEXT SEARCH CONFIGURATION bad (COPY = simple, PARSER = default);
--> ERROR 42601: cannot specify both PARSER and COPY options
CREATE TEXT SEARCH CONFIGURATION bad (PARSER = missing);
--> ERROR 42704: text search parser "missing" does not exist
CREATE TEXT SEARCH CONFIGURATION bad (speed = 1);
--> ERROR 42601: text search configuration parameter "speed" not recognized
CREATE TEXT SEARCH DICTIONARY bad (stopwords = english);
--> ERROR 42P17: text search template is required
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = missing);
--> ERROR 42704: text search template "missing" does not exist
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = simple, speed = 1);
--> ERROR 22023: unrecognized simple dictionary parameter: "speed"
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = simple, accept = perhaps);
--> ERROR 42601: accept requires a Boolean value
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = snowball);
--> ERROR 22023: missing Language parameter
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = snowball, language = klingon);
--> ERROR 42704: no Snowball stemmer available for language "klingon" and encoding "UTF8"
CREATE TEXT SEARCH DICTIONARY bad (TEMPLATE = unaccent);
--> ERROR 22023: missing Rules parameter
SELECT to_tsvector('missing', 'a');
--> ERROR 42704: text search configuration "missing" does not exist
SET ROLE pg_monitor;
ALTER TEXT SEARCH CONFIGURATION bare DROP MAPPING FOR asciiword;
--> ERROR 42501: must be owner of text search configuration bare
RESET ROLE;
-- They are transactional, and others depend on them.
BEGIN;
DROP TEXT SEARCH CONFIGURATION bare;
ROLLBACK;
CREATE TABLE page (body text, words tsvector GENERATED ALWAYS AS (to_tsvector('plain', body)) STORED);
CREATE INDEX by_words ON page USING gin (to_tsvector('bare', body));
CREATE SCHEMA aside;
ALTER TEXT SEARCH CONFIGURATION bare RENAME TO plain;
--> ERROR 42710: text search configuration "plain" already exists in schema "public"
ALTER TEXT SEARCH CONFIGURATION bare SET SCHEMA aside;
ALTER TEXT SEARCH DICTIONARY stems RENAME TO roots;
ALTER TEXT SEARCH DICTIONARY roots OWNER TO pg_monitor;
COMMENT ON TEXT SEARCH CONFIGURATION plain IS 'without accents';
SELECT pg_get_indexdef('by_words'::regclass), obj_description('plain'::regconfig, 'pg_ts_config'), pg_ts_config_is_visible('aside.bare'::regconfig);
--> pg_get_indexdef | obj_description | pg_ts_config_is_visible
--> CREATE INDEX by_words ON public.page USING gin (to_tsvector('aside.bare'::regconfig, body)) | without accents | f
DROP TEXT SEARCH DICTIONARY roots;
--> ERROR 2BP01: cannot drop text search dictionary roots because other objects depend on it
DROP TEXT SEARCH DICTIONARY unaccent;
--> ERROR 2BP01: cannot drop text search dictionary unaccent because extension unaccent requires it
DROP TEXT SEARCH CONFIGURATION plain;
--> ERROR 2BP01: cannot drop text search configuration plain because other objects depend on it
DROP TEXT SEARCH CONFIGURATION simple;
--> ERROR 2BP01: cannot drop text search configuration simple because it is required by the database system
DROP EXTENSION unaccent;
--> ERROR 2BP01: cannot drop extension unaccent because other objects depend on it
DROP TEXT SEARCH DICTIONARY IF EXISTS roots, missing CASCADE;
--> NOTICE: text search dictionary "missing" does not exist, skipping
--> NOTICE: drop cascades to 2 other objects
DROP EXTENSION unaccent CASCADE;
--> NOTICE: drop cascades to 2 other objects
SELECT to_regclass('by_words'), (SELECT count(*) FROM pg_ts_config WHERE oid > 16384), * FROM page RIGHT JOIN (SELECT) one ON true;
--> to_regclass | count | body
--> NULL | 0 | NULL
