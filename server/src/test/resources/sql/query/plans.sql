-- ingot only
CREATE TABLE account (id int PRIMARY KEY, branch int, name varchar(20));
CREATE TABLE payment (account int, amount int);
CREATE INDEX ON account (name);
INSERT INTO account SELECT n, n % 10, 'name ' || n FROM generate_series(1, 5000) n;
INSERT INTO payment SELECT n % 5000, n FROM generate_series(1, 20000) n;
-- A key look-up uses its index, also with a value of a wider type.
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id = 7;
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id = 7::bigint;
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE name IN ('name 1', 'name 2');
EXPLAIN (COSTS OFF) SELECT max(id) FROM account;
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id > 4990 ORDER BY id DESC LIMIT 3;
-- A correlated EXISTS is a semi join, and NOT EXISTS an anti join.
EXPLAIN (COSTS OFF) SELECT id FROM account WHERE EXISTS (SELECT FROM payment WHERE account = id);
EXPLAIN (COSTS OFF) SELECT id FROM account WHERE NOT EXISTS (SELECT FROM payment WHERE account = id);
-- An outer join whose NULL rows are rejected is an inner join, and few rows look the other side up.
EXPLAIN (COSTS OFF) SELECT name FROM payment LEFT JOIN account ON account = id WHERE amount = 3 AND branch = 3;
-- Ten tables, listed so that no two neighbours are linked, join without a cross product.
EXPLAIN (COSTS OFF) SELECT count(*) FROM account a, account c, account e, account g, account i, account b, account d, account f, account h, account j
    WHERE a.branch = b.id AND b.branch = c.id AND c.branch = d.id AND d.branch = e.id AND e.branch = f.id AND f.branch = g.id AND g.branch = h.id AND h.branch = i.id AND i.branch = j.id;
EXPLAIN (ANALYZE, COSTS OFF, TIMING OFF, SUMMARY OFF, FORMAT JSON) SELECT * FROM account WHERE id = 7;
