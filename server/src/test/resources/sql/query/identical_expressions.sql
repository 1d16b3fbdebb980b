-- Constants that are equal but look different make different expressions.
CREATE TABLE measure AS SELECT n FROM generate_series(1, 2000) n;
SELECT sum(n * 1.0), sum(n * 1.00) FROM measure;
--> sum | sum
--> 2001000.0 | 2001000.00
SELECT max((ARRAY[n] || '{1.0}'::numeric[])::text), max((ARRAY[n] || '{1.00}'::numeric[])::text) FROM measure;
--> max | max
--> {999,1.0} | {999,1.00}
SELECT min(('[1.0]'::jsonb || to_jsonb(n))::text), min(('[1.00]'::jsonb || to_jsonb(n))::text) FROM measure;
--> min | min
--> [1.0, 1000] | [1.00, 1000]
CREATE INDEX ON measure (((n * 1.0)::text));
SELECT count(*) FROM measure WHERE (n * 1.00)::text = '5.00';
--> count
--> 1

-- A condition under another collation sees differences that the grouping does not.
CREATE COLLATION caseless (provider = icu, locale = '@colStrength=secondary', deterministic = false);
--> NOTICE: using standard form "und-u-ks-level2" for ICU locale "@colStrength=secondary"
CREATE TABLE word (w text COLLATE caseless);
INSERT INTO word VALUES ('a'), ('A');
--> INSERT 0 2
SELECT n FROM (SELECT w, count(*) OVER (PARTITION BY w) n FROM word) q WHERE w COLLATE "C" = 'a';
--> n
--> 2
SELECT count(*) FROM word GROUP BY w HAVING w COLLATE "C" = 'a';
--> count
--> 2

-- An aggregate of the user's is not the built-in one of that name.
CREATE SCHEMA mine;
CREATE AGGREGATE mine.count(text) (sfunc = textcat, stype = text);
SELECT mine.count(DISTINCT x), count(DISTINCT x) FROM (VALUES ('b'), ('a'), ('b')) v (x);
--> count | count
--> ab | 2
