CREATE TABLE item (id int PRIMARY KEY, weight bigint, tags int[]);
INSERT INTO item VALUES (1, 10, '{1}'), (2, 10, '{2}'), (3, NULL, '{1}');
--> INSERT 0 3
-- A subquery or an array that is written twice is one grouping key.
SELECT (SELECT count(*) FROM item o WHERE o.weight = i.weight) AS peers, count(*) FROM item i
  GROUP BY (SELECT count(*) FROM item o WHERE o.weight = i.weight) ORDER BY 1;
--> peers | count
--> 0 | 1
--> 2 | 2
SELECT (SELECT count(*) FROM item o WHERE o.weight < i.weight) FROM item i GROUP BY (SELECT count(*) FROM item o WHERE o.weight = i.weight);
--> ERROR 42803: subquery uses ungrouped column "i.weight" from outer query
SELECT tags || '{9}'::int[] AS more, count(*) FROM item GROUP BY tags || '{9}'::int[] ORDER BY 1;
--> more | count
--> {1,9} | 2
--> {2,9} | 1
-- ON CONFLICT finds an index by its expression, and a partial one by what its condition implies.
CREATE TABLE slot (a bigint, b int);
CREATE UNIQUE INDEX ON slot (coalesce(a, 0)) WHERE b > 5;
INSERT INTO slot VALUES (NULL, 7), (0, 8) ON CONFLICT (coalesce(a, 0)) WHERE b >= 6 DO NOTHING;
--> INSERT 0 1
INSERT INTO slot VALUES (0, 9) ON CONFLICT (coalesce(a, 0)) WHERE b = 7 OR b = 9 DO NOTHING;
--> INSERT 0 0
INSERT INTO slot VALUES (0, 9) ON CONFLICT (coalesce(a, 0)) WHERE b >= 5 DO NOTHING;
--> ERROR 42P10: there is no unique or exclusion constraint matching the ON CONFLICT specification
-- A date that no timestamp can hold still compares with one.
SELECT date '3000000-01-01' > timestamp '2024-01-01', date '3000000-01-01' < timestamptz 'infinity';
--> ?column? | ?column?
--> t | t
-- Images tell apart values that are equal.
SELECT ROW(1.0)::record = ROW(1.00)::record, ROW(1.0)::record *= ROW(1.00)::record, ROW(1, 'a'::text)::record *< ROW(1, 'b'::text)::record;
--> ?column? | ?column? | ?column?
--> t | f | t
-- Ties come out in PostgreSQL's order.
SELECT string_agg(n::text, ' ' ORDER BY n % 3) FROM generate_series(1, 60) n;
--> string_agg
--> 21 54 39 24 9 36 27 60 33 30 51 12 57 48 15 6 45 18 3 42 46 4 7 10 13 16 19 22 25 28 31 34 37 40 43 1 49 52 55 58 41 20 59 44 17 56 47 14 5 50 11 32 29 2 35 26 53 38 23 8
SELECT DISTINCT ON (n % 3) n FROM generate_series(20, 1, -1) n;
--> n
--> 6
--> 1
--> 2
-- A frame that moves gives up its old rows, and the sum its old scale.
SELECT sum(x) OVER w, count(x) OVER w, sum(x::int) OVER w FROM unnest('{1.50,2,NULL,NULL,NaN,4,5}'::numeric[]) WITH ORDINALITY t (x, n)
  WHERE x IS DISTINCT FROM 'NaN' WINDOW w AS (ORDER BY n ROWS 1 PRECEDING);
--> sum | count | sum
--> 1.50 | 1 | 2
--> 3.50 | 2 | 4
--> 2 | 1 | 2
--> NULL | 0 | NULL
--> 4 | 1 | 4
--> 9 | 2 | 9
-- Row security comes before a condition that could show a hidden row.
CREATE ROLE matching_reader;
GRANT SELECT ON item, slot TO matching_reader;
ALTER TABLE item ENABLE ROW LEVEL SECURITY;
CREATE POLICY heavy ON item USING (EXISTS (SELECT FROM slot WHERE b = id + 6));
SET ROLE matching_reader;
SELECT id FROM item WHERE 1 / (id - 2) < 0;
--> id
--> 1
SELECT id FROM item JOIN slot ON 1 / (id - 2) < b;
--> id
--> 1
RESET ROLE;
DROP TABLE item, slot;
DROP ROLE matching_reader;
-- A collation that ignores case holds in CASE, ANY and the array functions.
CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE TABLE word (w text COLLATE caseless, ws text[] COLLATE caseless);
INSERT INTO word VALUES ('x', '{a,x}');
--> INSERT 0 1
SELECT CASE w WHEN 'X' THEN 1 END, w IN ('X', 'Y'), 'X' = ANY (ws), array_position(ws, 'X'), array_remove(ws, 'A'), ws @> '{X}' FROM word;
--> case | ?column? | ?column? | array_position | array_remove | ?column?
--> 1 | t | t | 2 | {x} | t
CREATE TABLE words (word varchar PRIMARY KEY);
INSERT INTO words VALUES ('a'), ('ab'), ('ab%'), ('abz'), ('ac'), ('a_'), ('b'), (U&'\D7FF'), (U&'\D7FFx'), (U&'\E000'), (U&'\+10FFFFx');
--> INSERT 0 11
PREPARE matches (text) AS SELECT count(*), min(length(word)) FROM words WHERE word LIKE $1;
EXECUTE matches ('ab%');
--> count | min
--> 3 | 2
EXECUTE matches ('ab');
--> count | min
--> 1 | 2
EXECUTE matches ('ab\%');
--> count | min
--> 1 | 3
EXECUTE matches ('a_');
--> count | min
--> 3 | 2
EXECUTE matches ('%b');
--> count | min
--> 2 | 1
EXECUTE matches (U&'\D7FF%');
--> count | min
--> 2 | 1
EXECUTE matches (U&'\+10FFFF%');
--> count | min
--> 1 | 2
EXECUTE matches (NULL);
--> count | min
--> 0 | NULL
SELECT relname FROM pg_class WHERE relname LIKE 'words%' ORDER BY relname DESC;
--> relname
--> words_pkey
--> words
SELECT attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE relname IN ('words_pkey', 'none');
--> attname
--> word
