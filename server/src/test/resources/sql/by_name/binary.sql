-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE TYPE mood AS ENUM ('sad', 'glad');

-- Bit strings
SELECT bitxor(B'1010', B'0110'), bitand(B'1010', B'0110'), bitshiftleft(B'1010', 2), bitshiftright(B'1010', 2), bit_length(B'1010');
--> bitxor | bitand | bitshiftleft | bitshiftright | bit_length
--> 1100 | 0010 | 1000 | 0010 | 4
SELECT bitcat('101'::varbit, '01'::varbit), bitnot(B'1010'), bitor(B'1010', B'0110');
--> bitcat | bitnot | bitor
--> 10101 | 0101 | 1110

-- Byte strings
SELECT bit_length('\x6162'::bytea), byteacat('\x6162'::bytea, '\x61'::bytea), ltrim('\x6162'::bytea, '\x61'::bytea);
--> bit_length | byteacat | ltrim
--> 16 | \x616261 | \x62
SELECT rtrim('\x6162'::bytea, '\x61'::bytea);
--> rtrim
--> \x6162

-- Character sets
SELECT getdatabaseencoding();
--> getdatabaseencoding
--> UTF8

-- Digests
SELECT sha384('\x6162'::bytea), sha512('\x6162'::bytea);
--> sha384 | sha512
--> \xc7be03ba5bcaa384727076db0018e99248e1a6e8bd1b9ef58a9ec9dd4eeebb3f48b836201221175befa74ddc3d35afdd | \x2d408a0717ec188158278a796c689044361dc6fdde28d6f04973b80896e1823975cdbf12eb63f9e0591328ee235d80e9b5bf1aa6a44f4617ff3caf6400eb172d

-- Hashes
SELECT hashbpcharextended('abc'::bpchar, '5'::int8), hashbytea('\x6162'::bytea), hashcidextended('5'::cid, '5'::int8);
--> hashbpcharextended | hashbytea | hashcidextended
--> -8227931761584822072 | 1718550461 | -7487296688906104599
SELECT hashenum('glad'::mood)::bit(32) = hashenumextended('glad'::mood, 0)::bit(32), hashfloat4extended('2.5'::float4, '5'::int8);
--> ?column? | hashfloat4extended
--> t | -4707230164103870278
SELECT hashint2('7'::int2), hashint2extended('7'::int2, '5'::int8), hashint4extended(7, '5'::int8);
--> hashint2 | hashint2extended | hashint4extended
--> -978793473 | -8456195866685813487 | -8456195866685813487
SELECT hashmacaddr8('08:00:2b:01:02:03:04:05'::macaddr8), hashmacaddrextended('08:00:2b:01:02:03'::macaddr, '5'::int8);
--> hashmacaddr8 | hashmacaddrextended
--> -445665214 | 6605326615062570695
SELECT hashnameextended('abc'::name, '5'::int8), hashoidextended('23'::oid, '5'::int8);
--> hashnameextended | hashoidextended
--> -8227931761584822072 | 7911150534197213518
SELECT hashoidvectorextended('1 2'::oidvector, '5'::int8), hashtidextended('(1,2)'::tid, '5'::int8);
--> hashoidvectorextended | hashtidextended
--> -4468161377557236633 | 3517450149442337454
SELECT hashxid8extended('5'::xid8, '5'::int8), hashxidextended('5'::xid, '5'::int8), pg_lsn_hash_extended('1/10'::pg_lsn, '5'::int8);
--> hashxid8extended | hashxidextended | pg_lsn_hash_extended
--> -7487296688906104599 | -7487296688906104599 | 2404246071852025262
SELECT time_hash('12:30'::time), timestamp_hash('2024-02-29 12:30'::timestamp);
--> time_hash | timestamp_hash
--> -1687373551 | 13444535
SELECT timestamp_hash_extended('2024-02-29 12:30'::timestamp, '5'::int8), timestamptz_hash('2024-02-29 12:30Z'::timestamptz);
--> timestamp_hash_extended | timestamptz_hash
--> -8736878493171044105 | 13444535
SELECT uuid_hash_extended('c4ca4238-a0b9-4382-8dcc-509a6f75849b'::uuid, '5'::int8);
--> uuid_hash_extended
--> -5806949688096651441
