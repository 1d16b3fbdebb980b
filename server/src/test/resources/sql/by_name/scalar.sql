-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Any values
SELECT num_nonnulls(7);
--> num_nonnulls
--> 1

-- Image comparisons
SELECT record_image_lt(ROW(1, 2), ROW(1, 3)), record_image_le(ROW(1, 2), ROW(1, 3)), record_image_ne(ROW(1, 2), ROW(1, 3));
--> record_image_lt | record_image_le | record_image_ne
--> t | t | t
SELECT record_image_eq(ROW(1, 2), ROW(1, 3)), record_image_gt(ROW(1, 2), ROW(1, 3)), record_image_ge(ROW(1, 2), ROW(1, 3));
--> record_image_eq | record_image_gt | record_image_ge
--> f | f | f

-- Log positions
SELECT numeric_pl_pg_lsn('2.50'::numeric, '0/FF'::pg_lsn), pg_lsn_pli('1/10'::pg_lsn, '1.5'::numeric);
--> numeric_pl_pg_lsn | pg_lsn_pli
--> 0/102 | 1/12
SELECT pg_lsn_mi('1/10'::pg_lsn, '0/FF'::pg_lsn), pg_lsn_mii('1/10'::pg_lsn, '1.5'::numeric);
--> pg_lsn_mi | pg_lsn_mii
--> 4294967057 | 1/F
SELECT pg_wal_lsn_diff('1/10'::pg_lsn, '0/FF'::pg_lsn);
--> pg_wal_lsn_diff
--> 4294967057

-- Named comparisons
SELECT array_eq('{1,2}'::int4[], '{2}'::int4[]), array_ge('{1,2}'::int4[], '{2}'::int4[]), array_gt('{1,2}'::int4[], '{2}'::int4[]);
--> array_eq | array_ge | array_gt
--> f | f | f
SELECT array_le('{1,2}'::int4[], '{2}'::int4[]), array_lt('{1,2}'::int4[], '{2}'::int4[]), array_ne('{1,2}'::int4[], '{2}'::int4[]);
--> array_le | array_lt | array_ne
--> t | t | t
SELECT booleq(true, false), boolge(true, false), boolgt(true, false), boolle(true, false), boollt(true, false), boolne(true, false);
--> booleq | boolge | boolgt | boolle | boollt | boolne
--> f | t | t | f | f | t
SELECT sign(bpcharcmp('abc'::bpchar, 'ab '::bpchar)), bpchareq('abc'::bpchar, 'ab '::bpchar), bpcharge('abc'::bpchar, 'ab '::bpchar);
--> sign | bpchareq | bpcharge
--> 1 | f | t
SELECT bpchargt('abc'::bpchar, 'ab '::bpchar), bpcharle('abc'::bpchar, 'ab '::bpchar), bpcharlt('abc'::bpchar, 'ab '::bpchar);
--> bpchargt | bpcharle | bpcharlt
--> t | f | f
SELECT bpcharne('abc'::bpchar, 'ab '::bpchar), btarraycmp('{1,2}'::int4[], '{2}'::int4[]), btboolcmp(true, false);
--> bpcharne | btarraycmp | btboolcmp
--> t | -1 | 1
SELECT btfloat4cmp('2.5'::float4, '0.5'::float4), btfloat8cmp('0.5'::float8, '2'::float8), sign(btint2cmp('7'::int2, '-3'::int2));
--> btfloat4cmp | btfloat8cmp | sign
--> 1 | -1 | 1
SELECT btint4cmp(7, 2), btint8cmp('12'::int8, '5'::int8), btoidcmp('23'::oid, '25'::oid), btrecordcmp(ROW(1, 2), ROW(1, 3));
--> btint4cmp | btint8cmp | btoidcmp | btrecordcmp
--> 1 | 1 | -1 | -1
SELECT sign(bttextcmp('abc'::text, 'a%'::text)), sign(byteacmp('\x6162'::bytea, '\x61'::bytea)), byteaeq('\x6162'::bytea, '\x61'::bytea);
--> sign | sign | byteaeq
--> 1 | 1 | f
SELECT byteage('\x6162'::bytea, '\x61'::bytea), byteagt('\x6162'::bytea, '\x61'::bytea), byteale('\x6162'::bytea, '\x61'::bytea);
--> byteage | byteagt | byteale
--> t | t | f
SELECT bytealt('\x6162'::bytea, '\x61'::bytea), byteane('\x6162'::bytea, '\x61'::bytea);
--> bytealt | byteane
--> f | t
SELECT date_cmp('2024-02-29'::date, '2023-12-31'::date), date_eq('2024-02-29'::date, '2023-12-31'::date);
--> date_cmp | date_eq
--> 1 | f
SELECT date_ge('2024-02-29'::date, '2023-12-31'::date), date_gt('2024-02-29'::date, '2023-12-31'::date);
--> date_ge | date_gt
--> t | t
SELECT date_le('2024-02-29'::date, '2023-12-31'::date), date_lt('2024-02-29'::date, '2023-12-31'::date);
--> date_le | date_lt
--> f | f
SELECT date_ne('2024-02-29'::date, '2023-12-31'::date), float4eq('2.5'::float4, '0.5'::float4);
--> date_ne | float4eq
--> t | f
SELECT float4ge('2.5'::float4, '0.5'::float4), float4gt('2.5'::float4, '0.5'::float4), float4le('2.5'::float4, '0.5'::float4);
--> float4ge | float4gt | float4le
--> t | t | f
SELECT float4lt('2.5'::float4, '0.5'::float4), float4ne('2.5'::float4, '0.5'::float4), float8eq('0.5'::float8, '2'::float8);
--> float4lt | float4ne | float8eq
--> f | t | f
SELECT float8ge('0.5'::float8, '2'::float8), float8gt('0.5'::float8, '2'::float8), float8le('0.5'::float8, '2'::float8);
--> float8ge | float8gt | float8le
--> f | f | t
SELECT float8lt('0.5'::float8, '2'::float8), float8ne('0.5'::float8, '2'::float8), int2eq('7'::int2, '-3'::int2);
--> float8lt | float8ne | int2eq
--> t | t | f
SELECT int2ge('7'::int2, '-3'::int2), int2gt('7'::int2, '-3'::int2), int2le('7'::int2, '-3'::int2), int2lt('7'::int2, '-3'::int2);
--> int2ge | int2gt | int2le | int2lt
--> t | t | f | f
SELECT int2ne('7'::int2, '-3'::int2), int4eq(7, 2), int4ge(7, 2), int4gt(7, 2), int4le(7, 2), int4lt(7, 2), int4ne(7, 2);
--> int2ne | int4eq | int4ge | int4gt | int4le | int4lt | int4ne
--> t | f | t | t | f | f | t
SELECT int8eq('12'::int8, '5'::int8), int8ge('12'::int8, '5'::int8), int8gt('12'::int8, '5'::int8), int8le('12'::int8, '5'::int8);
--> int8eq | int8ge | int8gt | int8le
--> f | t | t | f
SELECT int8lt('12'::int8, '5'::int8), int8ne('12'::int8, '5'::int8), interval_cmp('1 day 2 hours'::interval, '30 min'::interval);
--> int8lt | int8ne | interval_cmp
--> f | t | 1
SELECT interval_eq('1 day 2 hours'::interval, '30 min'::interval), interval_ge('1 day 2 hours'::interval, '30 min'::interval);
--> interval_eq | interval_ge
--> f | t
SELECT interval_gt('1 day 2 hours'::interval, '30 min'::interval), interval_le('1 day 2 hours'::interval, '30 min'::interval);
--> interval_gt | interval_le
--> t | f
SELECT interval_lt('1 day 2 hours'::interval, '30 min'::interval), interval_ne('1 day 2 hours'::interval, '30 min'::interval);
--> interval_lt | interval_ne
--> f | t
SELECT numeric_cmp('2.50'::numeric, '1.5'::numeric), numeric_eq('2.50'::numeric, '1.5'::numeric);
--> numeric_cmp | numeric_eq
--> 1 | f
SELECT numeric_ge('2.50'::numeric, '1.5'::numeric), numeric_gt('2.50'::numeric, '1.5'::numeric);
--> numeric_ge | numeric_gt
--> t | t
SELECT numeric_le('2.50'::numeric, '1.5'::numeric), numeric_lt('2.50'::numeric, '1.5'::numeric);
--> numeric_le | numeric_lt
--> f | f
SELECT numeric_ne('2.50'::numeric, '1.5'::numeric), oideq('23'::oid, '25'::oid), oidge('23'::oid, '25'::oid);
--> numeric_ne | oideq | oidge
--> t | f | f
SELECT oidgt('23'::oid, '25'::oid), oidle('23'::oid, '25'::oid), oidlt('23'::oid, '25'::oid), oidne('23'::oid, '25'::oid);
--> oidgt | oidle | oidlt | oidne
--> f | t | t | t
SELECT record_eq(ROW(1, 2), ROW(1, 3)), record_ge(ROW(1, 2), ROW(1, 3)), record_gt(ROW(1, 2), ROW(1, 3));
--> record_eq | record_ge | record_gt
--> f | f | f
SELECT record_le(ROW(1, 2), ROW(1, 3)), record_lt(ROW(1, 2), ROW(1, 3)), record_ne(ROW(1, 2), ROW(1, 3));
--> record_le | record_lt | record_ne
--> t | t | t
SELECT text_ge('abc'::text, 'a%'::text), text_gt('abc'::text, 'a%'::text), text_le('abc'::text, 'a%'::text);
--> text_ge | text_gt | text_le
--> t | t | f
SELECT text_lt('abc'::text, 'a%'::text), texteq('abc'::text, 'a%'::text), textne('abc'::text, 'a%'::text);
--> text_lt | texteq | textne
--> f | f | t
SELECT time_cmp('12:30'::time, '01:15'::time), time_eq('12:30'::time, '01:15'::time), time_ge('12:30'::time, '01:15'::time);
--> time_cmp | time_eq | time_ge
--> 1 | f | t
SELECT time_gt('12:30'::time, '01:15'::time), time_le('12:30'::time, '01:15'::time), time_lt('12:30'::time, '01:15'::time);
--> time_gt | time_le | time_lt
--> t | f | f
SELECT time_ne('12:30'::time, '01:15'::time), timestamp_cmp('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> time_ne | timestamp_cmp
--> t | 1
SELECT timestamp_eq('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_eq
--> f
SELECT timestamp_ge('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_ge
--> t
SELECT timestamp_gt('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_gt
--> t
SELECT timestamp_le('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_le
--> f
SELECT timestamp_lt('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_lt
--> f
SELECT timestamp_ne('2024-02-29 12:30'::timestamp, '2023-12-31'::timestamp);
--> timestamp_ne
--> t
SELECT timestamptz_cmp('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_cmp
--> 1
SELECT timestamptz_eq('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_eq
--> f
SELECT timestamptz_ge('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_ge
--> t
SELECT timestamptz_gt('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_gt
--> t
SELECT timestamptz_le('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_le
--> f
SELECT timestamptz_lt('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_lt
--> f
SELECT timestamptz_ne('2024-02-29 12:30Z'::timestamptz, '2023-12-31Z'::timestamptz);
--> timestamptz_ne
--> t
SELECT sign(uuid_cmp('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid));
--> sign
--> 1
SELECT uuid_eq('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_eq
--> f
SELECT uuid_ge('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_ge
--> t
SELECT uuid_gt('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_gt
--> t
SELECT uuid_le('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_le
--> f
SELECT uuid_lt('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_lt
--> f
SELECT uuid_ne('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '00000000-0000-0000-0000-000000000001'::uuid);
--> uuid_ne
--> t
