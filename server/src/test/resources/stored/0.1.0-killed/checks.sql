SELECT count(*), min(entry), count(note) FROM ledger;
--> count | min | count
--> 100 | changed | 0
SELECT xmin, xmax FROM extent;
--> xmin | xmax
--> 1 | 100
SELECT upsert(1), upsert(500);
--> upsert | upsert
--> f | t
INSERT INTO ledger (entry) VALUES ('next') RETURNING id;
--> id
--> 201
--> INSERT 0 1
SELECT entry, age(xmin) > 0 AS past FROM ledger WHERE id = 2;
--> entry | past
--> entry 2 | t
SELECT relowner::regrole FROM pg_class WHERE relname = 'ledger';
--> relowner
--> ann
SELECT datname FROM pg_database WHERE datname = 'copy';
--> datname
--> copy
