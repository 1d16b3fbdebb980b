CREATE TABLE stock (item text PRIMARY KEY, count int NOT NULL DEFAULT 0 CHECK (count >= 0), tags text[], doubled int GENERATED ALWAYS AS (count * 2) STORED);
INSERT INTO stock VALUES ('tea', 5), ('jam', DEFAULT) RETURNING *;
--> item | count | tags | doubled
--> tea | 5 | NULL | 10
--> jam | 0 | NULL | 0
--> INSERT 0 2
INSERT INTO stock VALUES ('tea', 1);
--> ERROR 23505: duplicate key value violates unique constraint "stock_pkey"
INSERT INTO stock VALUES ('oil', -1);
--> ERROR 23514: new row for relation "stock" violates check constraint "stock_count_check"
INSERT INTO stock (item, doubled) VALUES ('oil', 1);
--> ERROR 428C9: cannot insert a non-DEFAULT value into column "doubled"
INSERT INTO stock VALUES ('tea', 2), ('oil', 1) ON CONFLICT (item) DO UPDATE SET count = stock.count + excluded.count RETURNING item, old.count, new.count;
--> item | count | count
--> tea | 5 | 7
--> oil | NULL | 1
--> INSERT 0 2
INSERT INTO stock VALUES ('tea', 1), ('tea', 1) ON CONFLICT (item) DO UPDATE SET count = 1;
--> ERROR 21000: ON CONFLICT DO UPDATE command cannot affect row a second time
INSERT INTO stock VALUES ('tea', 9) ON CONFLICT DO NOTHING;
--> INSERT 0 0
UPDATE stock SET tags[2] = 'green', (count) = (SELECT 8) WHERE item = 'tea' RETURNING tags, doubled;
--> tags | doubled
--> [2:2]={green} | 16
--> UPDATE 1
-- A row that the join finds twice is changed once.
UPDATE stock SET count = count + 1 FROM (VALUES ('jam'), ('jam')) v (name) WHERE item = name RETURNING count;
--> count
--> 1
--> UPDATE 1
MERGE INTO stock USING (VALUES ('tea', -8), ('jam', 2), ('rye', 3)) d (name, change) ON item = name
    WHEN MATCHED AND count + change = 0 THEN DELETE
    WHEN MATCHED THEN UPDATE SET count = count + change
    WHEN NOT MATCHED THEN INSERT VALUES (name, change)
    WHEN NOT MATCHED BY SOURCE THEN UPDATE SET count = 0;
--> MERGE 4
SELECT item, count FROM stock ORDER BY item;
--> item | count
--> jam | 3
--> oil | 0
--> rye | 3
MERGE INTO stock USING (VALUES ('jam'), ('jam')) d (name) ON item = name WHEN MATCHED THEN DELETE;
--> ERROR 21000: MERGE command cannot affect row a second time
CREATE VIEW plenty AS SELECT item AS name, count, count > 9 AS lots FROM stock WHERE count > 2 WITH CHECK OPTION;
UPDATE plenty SET count = 10 WHERE name = 'jam' RETURNING *;
--> name | count | lots
--> jam | 10 | t
--> UPDATE 1
UPDATE plenty SET count = 1;
--> ERROR 44000: new row violates check option for view "plenty"
UPDATE plenty SET lots = false;
--> ERROR 0A000: cannot update column "lots" of view "plenty"
DELETE FROM plenty USING stock s WHERE s.item = name AND s.count = 3 RETURNING name;
--> name
--> rye
--> DELETE 1
CREATE TABLE upserted (id int PRIMARY KEY, n int);
INSERT INTO upserted VALUES (1, 0);
--> INSERT 0 1
INSERT INTO upserted VALUES (1, 0), (2, 0) ON CONFLICT (id) DO UPDATE SET n = 1 RETURNING id, xmax = 0 AS inserted;
--> id | inserted
--> 1 | f
--> 2 | t
--> INSERT 0 2

-- OVERRIDING USER VALUE takes one number for each row, also where the row says DEFAULT.
CREATE TABLE ticket (id int GENERATED ALWAYS AS IDENTITY, seat text);
INSERT INTO ticket OVERRIDING USER VALUE VALUES (DEFAULT, 'a'), (70, 'b'), (DEFAULT, 'c') RETURNING *;
--> id | seat
--> 1 | a
--> 2 | b
--> 3 | c
--> INSERT 0 3
