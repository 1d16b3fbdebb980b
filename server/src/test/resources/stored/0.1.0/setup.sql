-- Every kind of object, expression and value that this release can store.
CREATE ROLE staff;
CREATE ROLE ann LOGIN PASSWORD 'pencil' CONNECTION LIMIT 5 VALID UNTIL '2999-01-01Z' IN ROLE staff;
ALTER ROLE ann SET work_mem = '3MB';
COMMENT ON ROLE ann IS 'a user';
CREATE DATABASE second TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'de' OWNER ann CONNECTION LIMIT 7;
REVOKE CONNECT ON DATABASE second FROM PUBLIC;
CREATE SCHEMA shop AUTHORIZATION ann;
ALTER DEFAULT PRIVILEGES IN SCHEMA shop GRANT SELECT ON TABLES TO staff;

CREATE TYPE mood AS ENUM ('sad', 'glad');
ALTER TYPE mood ADD VALUE 'calm' BEFORE 'glad';
CREATE TYPE pair AS (a int, b text);
CREATE DOMAIN price AS numeric(8, 2) DEFAULT 1 NOT NULL CHECK (VALUE >= 0);
CREATE TYPE span AS RANGE (subtype = float8);
CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE SEQUENCE tickets INCREMENT 5 START 100;
SELECT nextval('tickets');

CREATE FUNCTION twice(n int DEFAULT 2) RETURNS int IMMUTABLE RETURN n * 2;
CREATE FUNCTION plus(int, int) RETURNS int LANGUAGE sql AS 'SELECT $1 + $2';
CREATE FUNCTION score(mood) RETURNS int LANGUAGE sql AS 'SELECT length($1::text)';
CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql SET search_path = public AS $$ BEGIN NEW.name := upper(NEW.name); RETURN NEW; END $$;
CREATE AGGREGATE product(int) (sfunc = int4mul, stype = int, initcond = '1', finalfunc = twice);
CREATE OPERATOR ### (leftarg = int, rightarg = int, function = plus);
CREATE OPERATOR *** (leftarg = int, rightarg = int, function = int4mul);
CREATE CAST (mood AS int) WITH FUNCTION score;

CREATE TABLE shop.items (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text COLLATE caseless NOT NULL UNIQUE,
    cost price,
    gone int,
    feeling mood DEFAULT 'calm',
    doubled int GENERATED ALWAYS AS (twice(id)) STORED,
    negated int GENERATED ALWAYS AS (-id),
    CHECK (length(name) < 10));
ALTER TABLE shop.items DROP COLUMN gone;
CREATE INDEX ON shop.items (abs(cost) DESC NULLS LAST, feeling) INCLUDE (id) WHERE cost > 1;
CREATE TRIGGER shout BEFORE INSERT ON shop.items FOR EACH ROW WHEN (NEW.name <> '') EXECUTE FUNCTION shout();
CREATE STATISTICS shop.together ON cost, feeling FROM shop.items;
COMMENT ON COLUMN shop.items.cost IS 'before tax';
GRANT UPDATE (cost) ON shop.items TO ann;
ALTER TABLE shop.items ENABLE ROW LEVEL SECURITY;
CREATE POLICY cheap ON shop.items TO staff USING (cost < 5);
INSERT INTO shop.items (name, cost) VALUES ('nail', 0.5), ('anvil', 99), ('rope', 3), ('tar', 4);
DELETE FROM shop.items WHERE name = 'tar';
UPDATE shop.items SET feeling = 'glad' WHERE id = 2;
CREATE TABLE loans (item int REFERENCES shop.items ON DELETE CASCADE DEFERRABLE, days int4range, EXCLUDE USING gist (days WITH &&));
INSERT INTO loans VALUES (1, '[1,5)');

CREATE TABLE by_range (n int) PARTITION BY RANGE (n);
CREATE TABLE low PARTITION OF by_range FOR VALUES FROM (MINVALUE) TO (10) PARTITION BY LIST (n);
CREATE TABLE one PARTITION OF low FOR VALUES IN (1);
CREATE TABLE other PARTITION OF by_range DEFAULT PARTITION BY HASH (n);
CREATE TABLE hashed PARTITION OF other FOR VALUES WITH (MODULUS 1, REMAINDER 0);
CREATE TABLE typed OF pair;
CREATE UNLOGGED TABLE log (id int PRIMARY KEY, hits int);
CREATE TABLE heir () INHERITS (log);
CREATE PROCEDURE visit(who int) BEGIN ATOMIC
    INSERT INTO log VALUES (who, 1) ON CONFLICT (id) DO UPDATE SET hits = log.hits + excluded.hits RETURNING old.hits;
    MERGE INTO heir USING (SELECT who + 100 AS id) s ON heir.id = s.id WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (s.id, 0);
 END;

CREATE VIEW expressions AS
    SELECT id ### 1 AS a, id *** 3 AS b, feeling::int AS c, CASE id WHEN 1 THEN 'one' ELSE 'more' END AS d, nullif(id, 2) AS e,
        greatest(id, 2) AS f, (ARRAY[id, 7])[2:2] AS g, (ROW(id, 'x')::pair).b COLLATE "C" AS h, NOT (cost IS NULL OR id = ANY ('{2}')) AS i,
        EXISTS (SELECT FROM loans WHERE item = id) AS j, sum(id) OVER (ORDER BY id RANGE 1 PRECEDING) AS k
    FROM shop.items;
CREATE VIEW clauses AS
    WITH RECURSIVE r (n) AS (VALUES (1), (2) UNION ALL SELECT n + 2 FROM r WHERE n < 2)
    SELECT n, grouping(n), product(m ORDER BY m) FILTER (WHERE m > 1)
    FROM r LEFT JOIN generate_series(1, 3) WITH ORDINALITY g (n, o) USING (n), LATERAL (SELECT n + 1 AS m) d
    GROUP BY ROLLUP (n) ORDER BY n LIMIT 4;
CREATE VIEW locking AS SELECT id FROM log TABLESAMPLE BERNOULLI (100) REPEATABLE (1) FOR SHARE SKIP LOCKED;
CREATE VIEW small AS SELECT * FROM log WHERE id < 10 WITH CHECK OPTION;
CREATE VIEW own_tables AS SELECT t.tablename, t IS NOT NULL AS whole FROM pg_tables t WHERE schemaname = 'shop';
CREATE MATERIALIZED VIEW total AS SELECT sum(cost) FROM shop.items;

CREATE TABLE numbers AS SELECT true AS a, 1::int2 AS b, -2 AS c, 3000000000 AS d, 1.5::float4 AS e, '-0'::float8 AS f, 1.50 AS g, 1e30 AS h,
    '{NaN,Infinity,-Infinity}'::numeric[] AS i, 1.25::money AS j, 7::oid AS k, '8'::xid8 AS l, '(1,2)'::tid AS m, '1/2'::pg_lsn AS n,
    '3:9:4,5'::pg_snapshot AS o;
CREATE TABLE strings AS SELECT 'é𝄞' AS a, 'v'::varchar(2) AS v, 'b'::char(3) AS b, 'c'::"char" AS c, 'd'::name AS d, '\x00ff'::bytea AS e, B'101' AS f, NULL::text AS g,
    'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid AS h, '::1/64'::inet AS i, '08:00:2b:01:02:03'::macaddr AS j, '(1,2)'::point AS k, 'log'::regclass AS l;
CREATE TABLE moments AS SELECT '2024-02-29'::date AS a, '12:00:01.5'::time AS b, '12:00+02'::timetz AS c, 'infinity'::timestamp AS d,
    '2024-02-29 12:00Z'::timestamptz AS e, '1 mon 2 days 3 s'::interval AS f;
CREATE TABLE containers AS SELECT '[0:1][1:1]={{1},{NULL}}'::int[] AS a, ARRAY[ROW(1, 'x')::pair] AS b, span(1, 2.5) AS c,
    '{[1,2),[3,)}'::span_multirange AS d, '{glad}'::mood[] AS e, '1 2'::int2vector AS f, '{[1,2)}'::int4multirange AS g;
CREATE TABLE documents AS SELECT '{"b": 1 }'::json AS a, '{"a": [1.0, "x", true, null]}'::jsonb AS b, 'a:1A b:2'::tsvector AS c, '!a:* <2> b | c'::tsquery AS d,
    'strict $.a[0 to last].*.**{1}[*] ? (exists (@.b) && -@ < $x || @ like_regex "a").size()'::jsonpath AS e, ''::tsquery AS f;

CREATE EXTENSION citext;
CREATE EXTENSION hstore;
CREATE EXTENSION ltree;
CREATE EXTENSION pg_trgm;
CREATE EXTENSION pgcrypto;
CREATE EXTENSION unaccent;
CREATE EXTENSION "uuid-ossp";
CREATE TABLE added (a citext PRIMARY KEY, b hstore, c ltree, d lquery, e ltxtquery, f bytea DEFAULT digest('x', 'md5'));
INSERT INTO added VALUES ('Key', 'bb=>NULL, c=>1', 'a.b', 'a.*', 'a & b');
CREATE TEXT SEARCH DICTIONARY stems (TEMPLATE = snowball, LANGUAGE = english);
CREATE TEXT SEARCH CONFIGURATION plain (COPY = simple);
ALTER TEXT SEARCH CONFIGURATION plain ALTER MAPPING FOR word WITH unaccent, stems;
CREATE COLLATION g_after_a (provider = icu, locale = 'und', rules = '&a < g');
CREATE TABLE snapshots AS SELECT '1:5:2'::pg_snapshot AS a, 'plain'::regconfig AS b, 'YES'::information_schema.yes_or_no AS c;
CREATE TABLE leases (unit int4range, term daterange, note text, PRIMARY KEY (unit, term WITHOUT OVERLAPS));
CREATE INDEX leases_by_note ON leases USING gist (note gist_trgm_ops (siglen = 32));
CREATE VIEW lease_counts AS SELECT count(*) FROM leases GROUP BY DISTINCT ROLLUP (unit, term);

-- What only Ingot has.
CREATE TABLE extended (a tinyint, b uint64, c int128, d timestamp_ns, e STRUCT(x integer));
INSERT INTO extended VALUES (1, 18446744073709551615, -5, '2024-02-29 12:00:00.000000001', {'x': 1});
CREATE TABLE mapped AS SELECT MAP {'k': 2} AS a;
CREATE VIEW converting AS SELECT TRY_CAST(name AS int) AS a, '2024-02-29'::text = m.a AS b FROM shop.items, moments m WHERE id = 1;
