CREATE TYPE size AS ENUM ('s', 'm');
CREATE TABLE stock (n int, s size, t text, v varchar(9), j jsonb, a int[], p point, r int4range, i cidr);
-- A class exists for one method, and takes one type.
CREATE INDEX ON stock USING gist (s);
--> ERROR 42704: data type size has no default operator class for access method "gist"
CREATE INDEX ON stock USING gin (n int4_ops);
--> ERROR 42704: operator class "int4_ops" does not exist for access method "gin"
CREATE INDEX ON stock (n array_ops);
--> ERROR 42804: operator class "array_ops" does not accept data type integer
CREATE INDEX ON stock (j jsonb_path_ops);
--> ERROR 42704: operator class "jsonb_path_ops" does not exist for access method "btree"
CREATE INDEX ON stock USING gist (t quad_point_ops);
--> ERROR 42704: operator class "quad_point_ops" does not exist for access method "gist"
CREATE INDEX ON stock USING gist (i);
--> ERROR 42704: data type cidr has no default operator class for access method "gist"
CREATE INDEX ON stock USING brin (j);
--> ERROR 42704: data type jsonb has no default operator class for access method "brin"
CREATE INDEX ON stock USING hnsw (n);
--> ERROR 42704: access method "hnsw" does not exist
CREATE INDEX ON stock (t public.text_ops);
--> ERROR 42704: operator class "public.text_ops" does not exist for access method "btree"
CREATE INDEX ON stock USING gin (a DESC);
--> ERROR 0A000: access method "gin" does not support ASC/DESC options
ALTER TABLE stock ADD EXCLUDE USING gin (a WITH &&);
--> ERROR 0A000: access method "gin" does not support exclusion constraints
-- A definition names a class unless it is the default.
CREATE INDEX by_text ON stock (v pg_catalog.text_ops, t varchar_pattern_ops, a array_ops, s);
CREATE INDEX by_document ON stock USING gin (j jsonb_path_ops, a);
CREATE INDEX by_place ON stock USING gist (p, r, i inet_ops);
CREATE INDEX by_block ON stock USING brin (n int4_bloom_ops, r, i);
CREATE EXTENSION btree_gist;
CREATE INDEX by_size ON stock USING gist (s, v, i);
SELECT pg_get_indexdef(indexrelid), ARRAY(SELECT opcname FROM unnest(indclass::oid[]) WITH ORDINALITY u (class, place)
    JOIN pg_opclass c ON c.oid = class ORDER BY place) FROM pg_index WHERE indrelid = 'stock'::regclass ORDER BY 1;
--> pg_get_indexdef | array
--> CREATE INDEX by_block ON public.stock USING brin (n int4_bloom_ops, r, i) | {int4_bloom_ops,range_inclusion_ops,inet_inclusion_ops}
--> CREATE INDEX by_document ON public.stock USING gin (j jsonb_path_ops, a) | {jsonb_path_ops,array_ops}
--> CREATE INDEX by_place ON public.stock USING gist (p, r, i inet_ops) | {point_ops,range_ops,inet_ops}
--> CREATE INDEX by_size ON public.stock USING gist (s, v, i) | {gist_enum_ops,gist_text_ops,gist_cidr_ops}
--> CREATE INDEX by_text ON public.stock USING btree (v, t varchar_pattern_ops, a, s) | {text_ops,varchar_pattern_ops,array_ops,enum_ops}
SELECT amname, opfname, opcname, opcintype::regtype, opcdefault, opckeytype::regtype, opcnamespace::regnamespace
    FROM pg_opclass JOIN pg_opfamily f ON f.oid = opcfamily JOIN pg_am a ON a.oid = opcmethod
    WHERE opcintype IN ('jsonb'::regtype, 'point'::regtype, 'date'::regtype) AND opfname NOT LIKE 'gist%' ORDER BY 1, 2, 3;
--> amname | opfname | opcname | opcintype | opcdefault | opckeytype | opcnamespace
--> brin | datetime_bloom_ops | date_bloom_ops | date | f | date | pg_catalog
--> brin | datetime_minmax_multi_ops | date_minmax_multi_ops | date | f | date | pg_catalog
--> brin | datetime_minmax_ops | date_minmax_ops | date | t | date | pg_catalog
--> btree | datetime_ops | date_ops | date | t | - | pg_catalog
--> btree | jsonb_ops | jsonb_ops | jsonb | t | - | pg_catalog
--> gin | jsonb_ops | jsonb_ops | jsonb | t | text | pg_catalog
--> gin | jsonb_path_ops | jsonb_path_ops | jsonb | f | integer | pg_catalog
--> gist | point_ops | point_ops | point | t | box | pg_catalog
--> hash | date_ops | date_ops | date | t | - | pg_catalog
--> hash | jsonb_ops | jsonb_ops | jsonb | t | - | pg_catalog
--> spgist | kd_point_ops | kd_point_ops | point | f | - | pg_catalog
--> spgist | quad_point_ops | quad_point_ops | point | t | - | pg_catalog
SELECT amopstrategy, amoppurpose, oprname, amoprighttype::regtype, amopsortfamily FROM pg_amop JOIN pg_operator o ON o.oid = amopopr
    JOIN pg_opfamily f ON f.oid = amopfamily WHERE opfname IN ('jsonb_path_ops', 'circle_ops') ORDER BY opfname, 1;
--> amopstrategy | amoppurpose | oprname | amoprighttype | amopsortfamily
--> 1 | s | << | circle | 0
--> 2 | s | &< | circle | 0
--> 3 | s | && | circle | 0
--> 4 | s | &> | circle | 0
--> 5 | s | >> | circle | 0
--> 6 | s | ~= | circle | 0
--> 7 | s | @> | circle | 0
--> 8 | s | <@ | circle | 0
--> 9 | s | &<| | circle | 0
--> 10 | s | <<| | circle | 0
--> 11 | s | |>> | circle | 0
--> 12 | s | |&> | circle | 0
--> 15 | o | <-> | point | 1970
--> 7 | s | @> | jsonb | 0
--> 15 | s | @? | jsonpath | 0
--> 16 | s | @@ | jsonpath | 0
SELECT pg_index_column_has_property('by_place', n, 'distance_orderable') FROM generate_series(1, 2) n;
--> pg_index_column_has_property
--> t
--> f
-- A key needs an index with the default order.
CREATE UNIQUE INDEX by_bytes ON stock (t COLLATE "POSIX");
ALTER TABLE stock ADD UNIQUE USING INDEX by_bytes;
--> ERROR 42809: index "by_bytes" column number 1 does not have default sorting behavior
CREATE UNIQUE INDEX by_number ON stock (n) NULLS NOT DISTINCT;
ALTER TABLE stock ADD PRIMARY KEY USING INDEX by_number;
--> ERROR 42P16: primary keys cannot use NULLS NOT DISTINCT indexes
-- The key of every kind of index is computed when a row is written, and when the index is built.
CREATE TABLE raw (body text);
CREATE INDEX parsed ON raw USING gin ((body::jsonb));
INSERT INTO raw VALUES ('{');
--> ERROR 22P02: invalid input syntax for type json
DROP INDEX parsed;
INSERT INTO raw VALUES ('{');
--> INSERT 0 1
CREATE INDEX parsed ON raw USING gin ((body::jsonb));
--> ERROR 22P02: invalid input syntax for type json
-- An exclusion constraint finds conflicts through its index.
CREATE TABLE booking (room int, during int4range, EXCLUDE USING gist (room WITH =, during WITH &&));
INSERT INTO booking SELECT n % 7, int4range(n, n + 7) FROM generate_series(1, 500) n;
--> INSERT 0 500
INSERT INTO booking VALUES (3, '[250,251)');
--> ERROR 23P01: conflicting key value violates exclusion constraint "booking_room_during_excl"
UPDATE booking SET room = 9 WHERE during @> 250;
--> ERROR 23P01: conflicting key value violates exclusion constraint "booking_room_during_excl"
UPDATE booking SET room = 9 WHERE during @> 250 AND room = 3;
--> UPDATE 1
INSERT INTO booking VALUES (3, '[250,251)'), (3, 'empty'), (3, 'empty'), (NULL, '(,)');
--> INSERT 0 4
INSERT INTO booking VALUES (9, '(,)') ON CONFLICT DO NOTHING;
--> INSERT 0 0
-- What REINDEX and DROP INDEX refuse.
REINDEX INDEX CONCURRENTLY booking_room_during_excl;
--> ERROR 0A000: concurrent index creation for exclusion constraints is not supported
REINDEX TABLE booking;
SELECT count(*) FROM booking WHERE during @> 250;
--> count
--> 9
REINDEX TABLE CONCURRENTLY pg_class;
--> ERROR 0A000: cannot reindex system catalogs concurrently
REINDEX SYSTEM CONCURRENTLY;
--> ERROR 0A000: cannot reindex system catalogs concurrently
REINDEX DATABASE another;
--> ERROR 0A000: can only reindex the currently open database
DROP INDEX CONCURRENTLY by_text, by_place;
--> ERROR 0A000: DROP INDEX CONCURRENTLY does not support dropping multiple objects
CREATE INDEX ON stock ((ROW(n, t)));
--> ERROR 42P16: column "row" has pseudo-type record
CREATE TABLE parted (n int PRIMARY KEY) PARTITION BY LIST (n);
BEGIN;
REINDEX TABLE parted;
--> ERROR 25001: REINDEX TABLE cannot run inside a transaction block
ROLLBACK;
