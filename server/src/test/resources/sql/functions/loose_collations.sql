CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
SELECT p, 'Straße' COLLATE loose LIKE p FROM unnest(ARRAY['STRASSE', 'str%', '%SSE', '_TRAß_', 'stra_', 'S\%', '%']) p;
--> p | ?column?
--> STRASSE | t
--> str% | t
--> %SSE | t
--> _TRAß_ | t
--> stra_ | f
--> S\% | f
--> % | t
SELECT starts_with('a' COLLATE loose, 'A');
--> ERROR 0A000: nondeterministic collations are not supported for substring searches
SELECT 'a' COLLATE loose ~ 'A';
--> ERROR 0A000: nondeterministic collations are not supported for regular expressions
