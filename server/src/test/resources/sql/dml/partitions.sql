CREATE TABLE reading (day int, value text) PARTITION BY RANGE (day);
CREATE TABLE early PARTITION OF reading FOR VALUES FROM (MINVALUE) TO (10);
CREATE TABLE later (value text, day int);
ALTER TABLE reading ATTACH PARTITION later FOR VALUES FROM (10) TO (20);
INSERT INTO reading VALUES (1, 'a'), (15, 'b') RETURNING tableoid::regclass, *;
--> tableoid | day | value
--> early | 1 | a
--> later | 15 | b
--> INSERT 0 2
INSERT INTO reading VALUES (20, 'c');
--> ERROR 23514: no partition of relation "reading" found for row
INSERT INTO early VALUES (10, 'c');
--> ERROR 23514: new row for relation "early" violates partition constraint
UPDATE reading SET day = 12 WHERE day = 1 RETURNING tableoid::regclass, *;
--> tableoid | day | value
--> later | 12 | a
--> UPDATE 1
SELECT * FROM later ORDER BY day;
--> value | day
--> a | 12
--> b | 15
SELECT count(*) FROM reading WHERE day < 10;
--> count
--> 0
UPDATE later SET day = 1;
--> ERROR 23514: new row for relation "later" violates partition constraint
