SELECT COLLATION FOR ('a' COLLATE "C"), COLLATION FOR ('a'), COLLATION FOR ('a'::text);
--> pg_collation_for | pg_collation_for | pg_collation_for
--> "C" | NULL | "default"
SELECT 'B' ~<~ 'a' COLLATE "unicode", 'a' ~<=~ 'a', 'é' ~>~ 'z', 'a ' ~>=~ 'a  ', 'a '::char(3) ~>=~ 'a  '::char(5);
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> t | t | t | f | t
SELECT casefold('ẞß Σς' COLLATE pg_unicode_fast), casefold('ẞß Σς' COLLATE pg_c_utf8), casefold('ẞA' COLLATE "C");
--> casefold | casefold | casefold
--> ssss σσ | ßß σσ | ẞa
SELECT unicode_version(), unicode_assigned(U&'\+01FAE9'), unicode_assigned(U&'\0378');
--> unicode_version | unicode_assigned | unicode_assigned
--> 16.0 | t | f
CREATE COLLATION g_after_a (provider = icu, locale = 'und', rules = '&a < g');
CREATE COLLATION copied FROM g_after_a;
SELECT array_agg(c ORDER BY c COLLATE g_after_a), array_agg(c ORDER BY c COLLATE copied) FROM unnest('{h,g,b,a}'::text[]) c;
--> array_agg | array_agg
--> {a,g,b,h} | {a,g,b,h}
SELECT collicurules FROM pg_collation WHERE collname = 'g_after_a';
--> collicurules
--> &a < g
CREATE COLLATION bad (provider = icu, locale = 'und', rules = '!!wrong!!');
--> ERROR 22023: could not open collator for locale "und" with rules "!!wrong!!": U_INVALID_FORMAT_ERROR
CREATE COLLATION bad (provider = libc, locale = 'C', rules = '&a < g');
--> ERROR 42P17: ICU rules cannot be specified unless locale provider is ICU
-- Searches under a nondeterministic collation take the longest run that is equal.
CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
SELECT strpos('😀Café' COLLATE loose, 'FE'), position('ss' IN 'aß' COLLATE loose), strpos('abc' COLLATE loose, 'x'), strpos('abc' COLLATE loose, '');
--> ERROR 42601: syntax error at or near "COLLATE"
SELECT replace(U&'ae\0301bE' COLLATE loose, 'e', '-'), replace('abc' COLLATE loose, '', '-'), split_part('aXbxc' COLLATE loose, 'x', -2);
--> replace | replace | split_part
--> a-b- | abc | b
SELECT string_to_array('aXbxN' COLLATE loose, 'x', 'n'), ARRAY(SELECT string_to_table('1É2' COLLATE loose, 'e'));
--> string_to_array | array
--> {a,b,NULL} | {1,2}
SELECT starts_with('a' COLLATE loose, 'A');
--> ERROR 0A000: nondeterministic collations are not supported for substring searches
SELECT to_ascii('abc', 'LATIN1'), to_ascii('abc', 8);
--> to_ascii | to_ascii
--> abc | abc
SELECT to_ascii('abc');
--> ERROR 0A000: encoding conversion from UTF8 to ASCII not supported
SELECT to_ascii('abc', 'nothing');
--> ERROR 42704: nothing is not a valid encoding name
SELECT initcap(t COLLATE pg_unicode_fast), initcap(t COLLATE pg_c_utf8), initcap(t COLLATE unicode) FROM (VALUES ('ǉubav ßa d''ARC 1st ΟΔΟΣ')) v(t);
--> initcap | initcap | initcap
--> ǈubav Ssa D'Arc 1st Οδος | Ǉubav ßa D'Arc 1st Οδοσ | ǈubav Ssa D'arc 1st Οδος
SELECT convert('\xe9', 'SQL_ASCII', 'LATIN1'), length('\xff80'::bytea, 'SQL_ASCII'), convert_to('я', 'alt'), convert_to('한', 'UHC'), pg_char_to_encoding('Shift_JIS');
--> convert | length | convert_to | convert_to | pg_char_to_encoding
--> \xe9 | 2 | \xef | \xc7d1 | 35
SELECT convert('\xe9', 'SQL_ASCII', 'UTF8');
--> ERROR 22021: invalid byte sequence for encoding "UTF8": 0xe9
