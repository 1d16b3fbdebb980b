-- The longest match wins, whatever the order of the alternatives, unless the first quantifier is reluctant.
SELECT substring('category' FROM 'cat|categor'), regexp_match('ab12345cd', '(.*)(\d+)(.*)'), regexp_match('ab12345cd', '(.*?)(\d+)(.*)'), regexp_match('ab12345cd', '(?:(.*?)(\d+)(.*)){1,1}');
--> substring | regexp_match | regexp_match | regexp_match
--> categor | {ab1234,5,cd} | {ab,1,""} | {ab,12345,cd}
SELECT regexp_match('abcabd', '(ab.)+'), regexp_match('b', '(a)?(b)'), regexp_match('x', '(a*)*'), regexp_match('one two two', '\m(\w+) \1\M');
--> regexp_match | regexp_match | regexp_match | regexp_match
--> {abd} | {NULL,b} | {""} | {two}
SELECT 'É' COLLATE pg_c_utf8 ~* 'é', 'É' COLLATE "C" ~* 'é', 'é' COLLATE pg_c_utf8 ~ '^[[:alpha:]]$', '😀' ~ '^.$', 'a]' ~ '^[]a]+$', 'a-' ~ '^[\w-]+$', 'a.b' !~ '***=a.c', 'AB' ~ '(?ix) a b # comment';
--> ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column?
--> t | f | t | t | t | t | t | t
SELECT regexp_like(E'a\nb', 'a.b'), regexp_like(E'a\nb', 'a.b', 'n'), regexp_like(E'a\nb', '^b', 'n'), regexp_like('a+', '^\(a\)\{1\}+$', 'b'), 'd' ~ '(?e)\d';
--> regexp_like | regexp_like | regexp_like | regexp_like | ?column?
--> t | f | t | t | t
SELECT regexp_replace('1234567', '(?<=\d)(?=(\d{3})+$)', ',', 'g'), regexp_replace('a b', '(a) (b)', '\2\\\1[\&]\x'), regexp_replace('abc', 'x*', '-', 'g'), regexp_replace('aaaa', 'a', 'X', 2, 2);
--> regexp_replace | regexp_replace | regexp_replace | regexp_replace
--> 1,234,567 | b\a[a b]\x | -a-b-c- | aaXa
SELECT regexp_count('é,é,é', 'é', 2), regexp_instr('😀ab ab', 'a(b)', 1, 2, 1, '', 1), regexp_substr('k=1 k=2', 'k=(\d)', 1, 2, '', 1);
--> regexp_count | regexp_instr | regexp_substr
--> 2 | 7 | 2
SELECT regexp_matches('k=1, m=2', '(\w)=(\d)', 'g');
--> regexp_matches
--> {k,1}
--> {m,2}
SELECT regexp_split_to_array(' a  b ', '\s+'), regexp_split_to_array('a b', '\s*'), regexp_split_to_array('', ',');
--> regexp_split_to_array | regexp_split_to_array | regexp_split_to_array
--> {"",a,b,""} | {a,b} | {""}
SELECT 'abc' SIMILAR TO '%(b|d)_', 'a.c' SIMILAR TO 'a.c', '%' SIMILAR TO '[]%]', substring('key=value;' SIMILAR '%=#"%#";' ESCAPE '#');
--> ?column? | ?column? | ?column? | substring
--> t | t | t | value
-- Neither a long text nor nested quantifiers are a danger.
SELECT repeat('ab', 100000) ~ '^(a|b)*$', repeat('a', 5000) ~ '^(a+)+b', regexp_match(repeat('ab', 50000), '^(a|b)*$');
--> ?column? | ?column? | regexp_match
--> t | f | {b}
SELECT jsonb_path_query_array('["Ab", "cb", "a\nb"]', '$[*] ? (@ like_regex "^a.?b" flag "i")');
--> jsonb_path_query_array
--> ["Ab"]
SELECT '$ ? (@ like_regex "(")'::jsonpath;
--> ERROR 2201B: invalid regular expression: parentheses () not balanced
SELECT 'a' ~ '(a';
--> ERROR 2201B: invalid regular expression: parentheses () not balanced
SELECT 'a' ~ '[a';
--> ERROR 2201B: invalid regular expression: brackets [] not balanced
SELECT 'a' ~ 'a**';
--> ERROR 2201B: invalid regular expression: quantifier operand invalid
SELECT 'a' ~ 'a{3,2}';
--> ERROR 2201B: invalid regular expression: invalid repetition count(s)
SELECT 'a' ~ '\1';
--> ERROR 2201B: invalid regular expression: invalid backreference number
SELECT 'a' ~ '[z-a]';
--> ERROR 2201B: invalid regular expression: invalid character range
SELECT 'a' ~ '\q';
--> ERROR 2201B: invalid regular expression: invalid escape \ sequence
SELECT regexp_match('a', 'a', 'g');
--> ERROR 22023: regexp_match() does not support the "global" option
SELECT regexp_match('a', 'a', 'z');
--> ERROR 22023: invalid regular expression option: "z"
SET statement_timeout = 100;
SELECT repeat('a', 1000003) ~ '^(aa+)\1+$';
--> ERROR 57014: canceling statement due to statement timeout
