-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Concatenation
SELECT anytextcat(7, 'a%'::text), concat(7), textanycat('abc'::text, 2), textcat('abc'::text, 'a%'::text);
--> anytextcat | concat | textanycat | textcat
--> 7a% | 7 | abc2 | abca%

-- Pattern order
SELECT bpchar_pattern_ge('abc'::bpchar, 'ab '::bpchar), bpchar_pattern_gt('abc'::bpchar, 'ab '::bpchar);
--> bpchar_pattern_ge | bpchar_pattern_gt
--> t | t
SELECT bpchar_pattern_le('abc'::bpchar, 'ab '::bpchar), bpchar_pattern_lt('abc'::bpchar, 'ab '::bpchar);
--> bpchar_pattern_le | bpchar_pattern_lt
--> f | f
SELECT text_pattern_ge('abc'::text, 'a%'::text), text_pattern_gt('abc'::text, 'a%'::text), text_pattern_le('abc'::text, 'a%'::text);
--> text_pattern_ge | text_pattern_gt | text_pattern_le
--> t | t | f
SELECT text_pattern_lt('abc'::text, 'a%'::text);
--> text_pattern_lt
--> f

-- Substrings
SELECT bit_length('abc'::text), char_length('abc'::bpchar), character_length('abc'::bpchar), ltrim('abc'::text), rtrim('abc'::text);
--> bit_length | char_length | character_length | ltrim | rtrim
--> 24 | 3 | 3 | abc | abc
SELECT textlen('abc'::text);
--> textlen
--> 3

-- Unicode functions
SELECT icu_unicode_version() >= '15', is_normalized('abc'::text);
--> ?column? | is_normalized
--> t | t
