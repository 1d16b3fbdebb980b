-- Large tables are read in blocks, column by column, and their repeated values are shared.
CREATE TABLE sale (id int PRIMARY KEY, day date, price numeric, region text, quantity bigint);
INSERT INTO sale SELECT n, date '2024-01-01' + nullif(n % 50, 7), (ARRAY[1.0, 1.00, 2.5])[n % 3 + 1], 'region ' || n % 4, (n - 1500) * 3000000::int8
  FROM generate_series(1, 3000) n;
--> INSERT 0 3000
CREATE INDEX ON sale (quantity, id);
SELECT price::text, count(*) FROM sale GROUP BY 1 ORDER BY 1;
--> price | count
--> 1.0 | 1000
--> 1.00 | 1000
--> 2.5 | 1000
SELECT count(*) FILTER (WHERE day IS NULL), sum(id) FROM sale WHERE id > 64 AND id <= 2999 AND region IN ('region 1', 'region 3');
--> count | sum
--> 58 | 2248976
SELECT count(*), min(id) FROM sale WHERE day < date '2024-01-01' + interval '10 days' AND day <> '2024-01-02' AND price < 2 AND region LIKE '%2';
--> count | min
--> 100 | 6
SELECT count(*) FROM sale WHERE id + 0 > 2147483647 OR day > 'infinity';
--> count
--> 0
-- A condition that can fail is not tested on rows that another drops.
SELECT count(*) FROM sale WHERE 10 / (quantity / 3000000) > 0 AND region = 'region 1';
--> count
--> 3
-- Index keys on both sides of what an int holds.
SELECT id FROM sale WHERE quantity IN (-4497000000, -2145000000, 0, 2145000000, 2148000000) ORDER BY id;
--> id
--> 1
--> 785
--> 1500
--> 2215
--> 2216
SELECT id FROM sale WHERE quantity <= 2145000000 ORDER BY quantity DESC LIMIT 2;
--> id
--> 2215
--> 2214
-- What was gathered from rows does not outlive them.
UPDATE sale SET region = 'moved', quantity = 1 WHERE id = 100;
--> UPDATE 1
DELETE FROM sale WHERE id BETWEEN 101 AND 400;
--> DELETE 300
ALTER TABLE sale ADD COLUMN note text;
SELECT id, quantity, note FROM sale WHERE region = 'moved' AND note IS NULL;
--> id | quantity | note
--> 100 | 1 | NULL
SELECT id FROM sale WHERE quantity = 1;
--> id
--> 100
BEGIN;
DECLARE later CURSOR FOR SELECT id FROM sale WHERE region = 'region 2' AND day = '2024-01-03';
FETCH 2 later;
--> id
--> 2
--> 402
UPDATE sale SET region = 'current' WHERE CURRENT OF later;
--> UPDATE 1
SELECT id FROM sale WHERE region = 'current';
--> id
--> 402
COMMIT;
-- A scan under a hash join leaves out the rows without a partner, unless the join keeps them.
CREATE TABLE holiday AS SELECT unnest('{2024-01-01,2024-01-06,2030-01-01,NULL}'::date[]) AS day;
SELECT (SELECT count(*) FROM sale JOIN holiday USING (day)) AS matched, (SELECT count(*) FROM sale LEFT JOIN holiday USING (day)) AS sales,
  (SELECT count(*) FROM sale RIGHT JOIN holiday USING (day)) AS holidays,
  (SELECT count(*) FROM holiday h WHERE NOT EXISTS (SELECT FROM sale WHERE day = h.day)) AS quiet;
--> matched | sales | holidays | quiet
--> 108 | 2700 | 110 | 2
