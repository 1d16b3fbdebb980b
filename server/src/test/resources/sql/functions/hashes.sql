SELECT hashchar('a'), hashchar('\351'), hashcharextended('\351', 5), hashbool(true), hashboolextended(false, 5), hashint8(-5000000000), hashoid(4000000000);
--> hashchar | hashchar | hashcharextended | hashbool | hashboolextended | hashint8 | hashoid
--> 463612535 | 101673994 | -4478684137053592579 | -1905060026 | -3324322885839198604 | 954517114 | -739285521
SELECT hashfloat8(1.5), hashfloat4(1.5), hashfloat8('-0'), hashfloat8extended('NaN', 5), hashbpchar('ab  '), hashname('ab'), hashbyteaextended('\x00ff', 5);
--> hashfloat8 | hashfloat4 | hashfloat8 | hashfloat8extended | hashbpchar | hashname | hashbyteaextended
--> 630860146 | 630860146 | 0 | 3120264080904756184 | 1718550461 | 1718550461 | 3644639030879065841
SELECT n, hash_numeric(n), hash_numeric_extended(n, 5) FROM unnest('{0,1,-1.50,10000,123456.789,0.00001,1e20,120000.0001,NaN,Infinity}'::numeric[]) n;
--> n | hash_numeric | hash_numeric_extended
--> 0 | -1 | 4
--> 1 | 1324868424 | 7699580310696997969
--> -1.50 | 692967894 | -1161864878819361451
--> 10000 | 1324868425 | 7699580310696997968
--> 123456.789 | -1449977329 | -9007799984890267782
--> 0.00001 | 1951971036 | -5511635577630777084
--> 100000000000000000000 | 1324868429 | 7699580310696997972
--> 120000.0001 | -968705915 | 8409958596027987779
--> NaN | 0 | 5
--> Infinity | 0 | 5
SELECT hashdateextended('1990-01-01', 5), time_hash_extended('10:00', 5), timetz_hash('10:00+02'), timetz_hash_extended('10:00-03', 5), timestamptz_hash_extended('2020-01-01 00:00Z', 5);
--> hashdateextended | time_hash_extended | timetz_hash | timetz_hash_extended | timestamptz_hash_extended
--> 689689799791507661 | 3963139830002471324 | 1231260348 | -4806344821452142794 | 2616754558704487263
SELECT interval_hash('1 month'), interval_hash('30 days'), interval_hash_extended('-1 year 2 hours', 5), interval_hash('infinity');
--> interval_hash | interval_hash | interval_hash_extended | interval_hash
--> 1574789525 | 1574789525 | -1330593126712565769 | -523051888
SELECT hashinet('10.0.0.1/8'), hashinetextended('::1', 5), hashinet('10.0.0.0/8'::cidr), hashmacaddr('08:00:2b:01:02:03'), hashmacaddr8extended('08:00:2b:01:02:03:04:05', 5);
--> hashinet | hashinetextended | hashinet | hashmacaddr | hashmacaddr8extended
--> 1043865489 | 6894168788452533930 | 853331015 | 294987870 | -6201892279610836143
SELECT hashtid('(70000,3)'), hashxid('7'), hashxid8('5000000000'), hashcid('7'), pg_lsn_hash('1/A'), hashoidvector('1 2 3'), uuid_hash('00000000-0000-0000-0000-000000000001');
--> hashtid | hashxid | hashxid8 | hashcid | pg_lsn_hash | hashoidvector | uuid_hash
--> -1785034907 | -978793473 | -694934712 | -978793473 | 2011968649 | 1738594973 | -1046387463
SELECT j, jsonb_hash(j), jsonb_hash_extended(j, 5) FROM unnest(ARRAY['null', 'true', '1.0', '"a"', '[]', '{}', '[[], {}]', '{"b": [1, false, null], "aa": {"c": "d"}}']::jsonb[]) j;
--> j | jsonb_hash | jsonb_hash_extended
--> null | -2147483647 | -9223372034707292154
--> true | -2147483646 | 8747601885757438144
--> 1.0 | -822615224 | -1523791728305261487
--> "a" | -1072467791 | 355543199817829802
--> [] | 0 | 5
--> {} | 0 | 5
--> [[], {}] | 536870912 | 2305843009750564864
--> {"b": [1, false, null], "aa": {"c": "d"}} | 2104965893 | 8073181653096223189
SELECT hash_array('{1,NULL,3}'::int[]), hash_array_extended('{{a,b},{c,d}}'::text[], 5), hash_array('{}'::int[]), hash_record(ROW(1, 'a'::text, NULL::date)), hash_record_extended(ROW(1.5, ARRAY[1]), 5);
--> hash_array | hash_array_extended | hash_array | hash_record | hash_record_extended
--> -1134681668 | 58992990355565834 | 1 | -2140863691 | 399906755069044266
SELECT r, hash_range(r), hash_range_extended(r, 5) FROM unnest(ARRAY['empty', '(,)', '[1,2.5]', '(1,)', '(,3)']::numrange[]) r;
--> r | hash_range | hash_range_extended
--> empty | 484847245 | -951540297899708031
--> (,) | 1061745599 | 2623366517749193047
--> [1,2.5] | 455504901 | -8788600225027347712
--> (1,) | 971651215 | -8729167777311923247
--> (,3) | 59389506 | -1836632257833295046
SELECT hash_multirange('{[1,3),[5,9)}'::int4multirange), hash_multirange_extended('{}'::int4multirange, 5);
--> hash_multirange | hash_multirange_extended
--> -779448746 | 1
SELECT hash_array(ARRAY['1'::money]);
--> ERROR 42883: could not identify a hash function for type money
SELECT hash_record(ROW('{}'::json));
--> ERROR 42883: could not identify a hash function for type json
-- A row lands in the partition that PostgreSQL chooses.
CREATE EXTENSION citext;
CREATE EXTENSION hstore;
CREATE EXTENSION ltree;
CREATE DOMAIN amount AS numeric;
CREATE TYPE pair AS (n int, t text);
CREATE TABLE spread (u uuid, d date, n amount, b bigint, p pair, c citext, h hstore, l ltree, v varchar) PARTITION BY HASH (u, d, n, b, p, c, h, l, v);
DO $$ BEGIN FOR i IN 0..6 LOOP EXECUTE format('CREATE TABLE spread%s PARTITION OF spread FOR VALUES WITH (MODULUS 7, REMAINDER %s)', i, i); END LOOP; END $$;
INSERT INTO spread SELECT md5(i::text)::uuid, date '2000-01-01' + i, i / 7.0, i, ROW(i, 'x')::pair, 'Ab' || i, hstore('k' || i, 'v') || 'z=>NULL', ('a.b' || i)::ltree, 'v' FROM generate_series(1, 12) i;
--> INSERT 0 12
INSERT INTO spread (b, h, l) VALUES (13, '', ''), (14, '', NULL), (15, NULL, ''), (NULL, NULL, NULL);
--> INSERT 0 4
SELECT tableoid::regclass, array_agg(b ORDER BY b) FROM spread GROUP BY 1 ORDER BY 1;
--> tableoid | array_agg
--> spread0 | {2,7,11,12,NULL}
--> spread1 | {5,6,8}
--> spread2 | {9,13}
--> spread3 | {1,3,10}
--> spread4 | {4}
--> spread5 | {14,15}
CREATE TABLE keyed (a int, b text) PARTITION BY HASH (a, b);
SELECT r, satisfies_hash_partition('keyed'::regclass, 3, r, 1, 'x'::text), satisfies_hash_partition('keyed'::regclass, 3, r, NULL::int, 'y'::varchar) FROM generate_series(0, 2) r;
--> r | satisfies_hash_partition | satisfies_hash_partition
--> 0 | f | f
--> 1 | t | f
--> 2 | f | t
SELECT satisfies_hash_partition('keyed'::regclass, NULL, 0, 1, 'x'::text);
--> satisfies_hash_partition
--> f
SELECT satisfies_hash_partition('keyed'::regclass, 0, 0, 1, 'x'::text);
--> ERROR 22023: modulus for hash partition must be an integer value greater than zero
SELECT satisfies_hash_partition('keyed'::regclass, 2, 2, 1, 'x'::text);
--> ERROR 22023: remainder for hash partition must be less than modulus
SELECT satisfies_hash_partition('keyed'::regclass, 2, 0, 1);
--> ERROR 22023: number of partitioning columns (2) does not match number of partition keys provided (1)
SELECT satisfies_hash_partition('keyed'::regclass, 2, 0, 1, 2);
--> ERROR 22023: column 2 of the partition key has type text, but supplied value is of type integer
SELECT satisfies_hash_partition('spread0'::regclass, 2, 0, 1);
--> ERROR 22023: "spread0" is not a hash partitioned table
CREATE TABLE priced (m money) PARTITION BY HASH (m);
--> ERROR 42704: data type money has no default operator class for access method "hash"
