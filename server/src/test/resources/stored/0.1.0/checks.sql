SELECT rolname, rolconnlimit, rolvaliduntil, rolconfig, pg_has_role(oid, 'staff', 'member'), shobj_description(oid, 'pg_authid') FROM pg_roles WHERE rolname = 'ann';
--> rolname | rolconnlimit | rolvaliduntil | rolconfig | pg_has_role | shobj_description
--> ann | 5 | 2999-01-01 00:00:00+00 | {work_mem=3MB} | t | a user
SELECT datlocale, datdba::regrole, datconnlimit, datacl FROM pg_database WHERE datname = 'second';
--> datlocale | datdba | datconnlimit | datacl
--> de | ann | 7 | {=T/ann,ann=CTc/ann}
SELECT nextval('tickets'), twice(), enum_range(NULL::mood), span(1, 2);
--> nextval | twice | enum_range | span
--> 105 | 4 | {sad,calm,glad} | [1,2)
SELECT (-1)::price;
--> ERROR 23514: value for domain price violates check constraint "price_check"
INSERT INTO shop.items (name) VALUES ('saw');
--> INSERT 0 1
INSERT INTO shop.items (name) VALUES ('Rope');
--> ERROR 23505: duplicate key value violates unique constraint "items_name_key"
INSERT INTO shop.items (name) VALUES ('wheelbarrow');
--> ERROR 23514: new row for relation "items" violates check constraint "items_name_check"
SELECT * FROM shop.items ORDER BY id;
--> id | name | cost | feeling | doubled | negated
--> 1 | NAIL | 0.50 | calm | 2 | -1
--> 2 | ANVIL | 99.00 | glad | 4 | -2
--> 3 | ROPE | 3.00 | calm | 6 | -3
--> 5 | SAW | 1.00 | calm | 10 | -5
SELECT id FROM shop.items WHERE name = 'Anvil';
--> id
--> 2
SELECT indexdef FROM pg_indexes WHERE schemaname = 'shop' ORDER BY indexname;
--> indexdef
--> CREATE INDEX items_abs_feeling_id_idx ON shop.items USING btree (abs((cost)::numeric) DESC NULLS LAST, feeling) INCLUDE (id) WHERE ((cost)::numeric > (1)::numeric)
--> CREATE UNIQUE INDEX items_name_key ON shop.items USING btree (name)
--> CREATE UNIQUE INDEX items_pkey ON shop.items USING btree (id)
SELECT col_description('shop.items'::regclass, 3), stxname FROM pg_statistic_ext;
--> col_description | stxname
--> before tax | together
INSERT INTO loans VALUES (1, '[4,6)');
--> ERROR 23P01: conflicting key value violates exclusion constraint "loans_days_excl"
INSERT INTO loans VALUES (9, '[7,8)');
--> ERROR 23503: insert or update on table "loans" violates foreign key constraint "loans_item_fkey"
INSERT INTO by_range VALUES (1), (20) RETURNING tableoid::regclass;
--> tableoid
--> one
--> hashed
--> INSERT 0 2
CALL visit(1);
CALL visit(1);
SELECT * FROM log ORDER BY id;
--> id | hits
--> 1 | 2
SELECT * FROM locking ORDER BY id;
--> id
--> 1
INSERT INTO small VALUES (10, 0);
--> ERROR 44000: new row violates check option for view "small"
SELECT * FROM expressions ORDER BY a;
--> a | b | c | d | e | f | g | h | i | j | k
--> 2 | 3 | 4 | one | 1 | 2 | {7} | x | t | t | 1
--> 3 | 6 | 4 | more | NULL | 2 | {7} | x | f | f | 3
--> 4 | 9 | 4 | more | 3 | 3 | {7} | x | t | f | 5
--> 6 | 15 | 4 | more | 5 | 5 | {7} | x | t | f | 5
TABLE clauses;
--> n | grouping | product
--> 1 | 0 | 4
--> 2 | 0 | 6
--> 3 | 0 | 8
--> NULL | 1 | 48
TABLE own_tables;
--> tablename | whole
--> items | f
TABLE total;
--> sum
--> 102.50
TABLE typed;
--> a | b
TABLE numbers;
--> a | b | c | d | e | f | g | h | i | j | k | l | m | n | o
--> t | 1 | -2 | 3000000000 | 1.5 | -0 | 1.50 | 1000000000000000000000000000000 | {NaN,Infinity,-Infinity} | $1.25 | 7 | 8 | (1,2) | 1/2 | 3:9:4,5
TABLE strings;
--> a | v | b | c | d | e | f | g | h | i | j | k | l
--> é𝄞 | v | b   | c | d | \x00ff | 101 | NULL | a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11 | ::1/64 | 08:00:2b:01:02:03 | (1,2) | log
TABLE moments;
--> a | b | c | d | e | f
--> 2024-02-29 | 12:00:01.5 | 12:00:00+02 | infinity | 2024-02-29 12:00:00+00 | 1 mon 2 days 00:00:03
TABLE containers;
--> a | b | c | d | e | f | g
--> [0:1][1:1]={{1},{NULL}} | {"(1,x)"} | [1,2.5) | {[1,2),[3,)} | {glad} | 1 2 | {[1,2)}
TABLE documents;
--> a | b | c | d | e | f
--> {"b": 1 } | {"a": [1.0, "x", true, null]} | 'a':1A 'b':2 | !'a':* <2> 'b' | 'c' | strict $."a"[0 to last].*.**{1}[*]?(exists (@."b") && -@ < $"x" || @ like_regex "a").size() |
INSERT INTO added (a) VALUES ('other');
--> INSERT 0 1
SELECT *, b -> 'c', c ~ d, c @ e FROM added WHERE a IN ('KEY', 'OTHER') ORDER BY a;
--> a | b | c | d | e | f | ?column? | ?column? | ?column?
--> Key | "c"=>"1", "bb"=>NULL | a.b | a.* | a & b | \x9dd4e461268c8034f5c8564e155c67a6 | 1 | t | t
--> other | NULL | NULL | NULL | NULL | \x9dd4e461268c8034f5c8564e155c67a6 | NULL | NULL | NULL
CREATE TABLE shop.later AS SELECT 1 AS n;
SET ROLE ann;
TABLE shop.later;
--> n
--> 1
UPDATE shop.items SET cost = cost;
--> UPDATE 3
DELETE FROM shop.items;
--> ERROR 42501: permission denied for table items
RESET ROLE;
DROP FUNCTION twice;
--> ERROR 2BP01: cannot drop function twice(integer) because other objects depend on it
-- What only Ingot has.
TABLE extended;
--> a | b | c | d | e
--> 1 | 18446744073709551615 | -5 | 2024-02-29 12:00:00 | (1)
TABLE mapped;
--> a
--> {"(k,2)"}
TABLE converting;
--> a | b
--> NULL | t
SELECT pg_get_viewdef('lease_counts', true), pg_get_indexdef('leases_by_note'::regclass), pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = 'leases_pkey';
--> pg_get_viewdef | pg_get_indexdef | pg_get_constraintdef
-->  SELECT count(*) AS count
-->    FROM leases
-->   GROUP BY DISTINCT ROLLUP(unit, term); | CREATE INDEX leases_by_note ON public.leases USING gist (note gist_trgm_ops (siglen='32')) | PRIMARY KEY (unit, term WITHOUT OVERLAPS)
