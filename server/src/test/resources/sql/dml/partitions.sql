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

-- A row that has moved to another partition is not taken for deleted.
CREATE TABLE tasks (done bool) PARTITION BY LIST (done);
CREATE TABLE open_tasks PARTITION OF tasks FOR VALUES IN (false);
CREATE TABLE done_tasks PARTITION OF tasks DEFAULT;
INSERT INTO tasks VALUES (false);
--> INSERT 0 1
BEGIN;
DECLARE claim CURSOR FOR SELECT * FROM tasks FOR UPDATE;
-- session: other
UPDATE tasks SET done = true;
--> UPDATE 1
-- session: main
FETCH claim;
--> ERROR 40001: tuple to be locked was already moved to another partition due to concurrent update
ROLLBACK;

-- A row that moves is updated for a foreign key to the root, deleted for one to its partition, and held by one to a level between.
CREATE TABLE seat (n int PRIMARY KEY) PARTITION BY RANGE (n);
CREATE TABLE front PARTITION OF seat FOR VALUES FROM (0) TO (20) PARTITION BY RANGE (n);
CREATE TABLE row1 PARTITION OF front FOR VALUES FROM (0) TO (10);
CREATE TABLE row2 PARTITION OF front FOR VALUES FROM (10) TO (20);
CREATE TABLE back PARTITION OF seat FOR VALUES FROM (20) TO (30);
INSERT INTO seat VALUES (1), (2), (3);
--> INSERT 0 3
CREATE TABLE booking (n int REFERENCES seat ON UPDATE CASCADE);
CREATE TABLE upgrade (n int REFERENCES row1 ON UPDATE CASCADE ON DELETE SET NULL);
INSERT INTO booking VALUES (1), (2);
--> INSERT 0 2
INSERT INTO upgrade VALUES (1), (2);
--> INSERT 0 2
UPDATE seat SET n = 21 WHERE n = 1;
--> UPDATE 1
SELECT * FROM booking ORDER BY n;
--> n
--> 2
--> 21
SELECT * FROM upgrade ORDER BY n;
--> n
--> 2
--> NULL
CREATE TABLE lounge (n int REFERENCES front ON UPDATE CASCADE);
INSERT INTO lounge VALUES (2);
--> INSERT 0 1
UPDATE seat SET n = 13 WHERE n = 3;
--> ERROR 0A000: cannot move tuple across partitions when a non-root ancestor of the source partition is directly referenced in a foreign key
UPDATE front SET n = 12 WHERE n = 2;
--> UPDATE 1
SELECT * FROM booking ORDER BY n;
--> n
--> 12
--> 21
SELECT * FROM lounge;
--> n
--> 12
UPDATE seat SET n = 1 WHERE n = 21;
--> UPDATE 1
