SELECT length(b), bit_count(b), substr(b, 2, 2), overlay(b PLACING '\xff' FROM 2 FOR 2), position('\x03'::bytea IN b), reverse(b), btrim(b, '\x0401'), b || b FROM (VALUES ('\x01020304'::bytea)) v(b);
--> length | bit_count | substr | overlay | position | reverse | btrim | ?column?
--> 4 | 5 | \x0203 | \x01ff04 | 3 | \x04030201 | \x0203 | \x0102030401020304
SELECT get_byte('\x80', 0), get_bit('\x0002', 9), set_bit('\x0000', 9, 1), set_byte('\x0000', 1, 257);
--> ERROR 22P02: "\" is not a valid binary digit
SELECT get_byte('\x80', 1);
--> ERROR 2202E: index 1 out of valid range, 0..0
SELECT encode('\x005c41ff', 'escape'), encode('abcd', 'base64'), encode('abc', 'HEX'), length(encode(repeat('x', 57)::bytea, 'base64')), length(encode(repeat('x', 60)::bytea, 'base64'));
--> encode | encode | encode | length | length
--> \000\\A\377 | YWJjZA== | 616263 | 77 | 81
SELECT decode('YW Jj ZA==', 'base64'), decode('00 ff', 'hex'), decode('a\\\001', 'escape');
--> decode | decode | decode
--> \x61626364 | \x00ff | \x615c01
SELECT decode('YWJ', 'base64');
--> ERROR 22023: invalid base64 end sequence
SELECT encode('', 'rot13');
--> ERROR 22023: unrecognized encoding: "rot13"
SELECT convert_to('é', 'LATIN1'), convert_from('\xe9', 'iso-8859-1'), convert('\x80', 'WIN1252', 'UTF8'), length('\xc3a9', 'UTF8');
--> convert_to | convert_from | convert | length
--> \xe9 | é | \xe282ac | 1
SELECT convert_to('€', 'LATIN1');
--> ERROR 22P05: character with byte sequence 0xe2 0x82 0xac in encoding "UTF8" has no equivalent in encoding "LATIN1"
SELECT convert_from('\xff', 'UTF8');
--> ERROR 22021: invalid byte sequence for encoding "UTF8": 0xff
SELECT convert_to('a', 'klingon');
--> ERROR 22023: invalid destination encoding name "klingon"
SELECT pg_encoding_to_char(6), pg_encoding_to_char(99), pg_char_to_encoding('utf-8'), pg_char_to_encoding('latin9'), pg_char_to_encoding('none'), pg_encoding_max_length(1), pg_encoding_max_length(39);
--> pg_encoding_to_char | pg_encoding_to_char | pg_char_to_encoding | pg_char_to_encoding | pg_char_to_encoding | pg_encoding_max_length | pg_encoding_max_length
--> UTF8 |  | 6 | 16 | -1 | 3 | 4
SELECT md5('é'), sha224('a'), sha256('a'), crc32('abc'), crc32c('abc'), int4send(258), float8send(1.5);
--> md5 | sha224 | sha256 | crc32 | crc32c | int4send | float8send
--> 66ddcd97cfdeabb2f6fb8a999b4bc76f | \xabd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5 | \xca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb | 891568578 | 910901175 | \x00000102 | \x3ff8000000000000
SELECT n, hashtext(left('the quick brown fox jumps over', n)), hashtextextended(left('the quick brown fox jumps over', n), -77) FROM unnest(ARRAY[0, 3, 8, 9, 11, 12, 13, 24, 30]) n;
--> n | hashtext | hashtextextended
--> 0 | -1477818771 | -173540676806625402
--> 3 | 600074762 | -3356570701054615285
--> 8 | -1094783329 | 7263611026014560065
--> 9 | -1729394027 | 1265687545122136302
--> 11 | -1908858520 | 6910624405566216022
--> 12 | 1889281494 | 4494158254108675322
--> 13 | 46570034 | -5130080145070303699
--> 24 | 1714565059 | -4085243187267993604
--> 30 | 30823235 | 7884684733253591979
SELECT hashint4(-3), hashint8(-5000000000), hashint8extended(7, 9), hashfloat8(1.5), hashfloat4(0), hashbpchar('a '), hashbool(true), hashdate('2020-01-01'), uuid_hash('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11');
--> hashint4 | hashint8 | hashint8extended | hashfloat8 | hashfloat4 | hashbpchar | hashbool | hashdate | uuid_hash
--> -1044245375 | 954517114 | -997973577676408138 | 630860146 | 0 | 1075015857 | -1905060026 | 462473164 | 1154666245
SELECT B'1100' & B'1010', B'1100' | B'1010', B'1100' # B'1010', ~B'1100', B'1101' << 1, B'1101' >> 2, B'1' || B'00';
--> ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column?
--> 1000 | 1110 | 0110 | 0011 | 1010 | 0011 | 100
SELECT substring(B'110011' FROM 2 FOR 3), overlay(B'0000' PLACING B'11' FROM 2), position(B'01' IN B'1101'), set_bit(B'000', 2, 1), get_bit(B'010', 1), bit_count(B'1011'), octet_length(B'111111111');
--> substring | overlay | position | set_bit | get_bit | bit_count | octet_length
--> 100 | 0110 | 3 | 001 | 1 | 3 | 2
SELECT B'1' & B'11';
--> ERROR 22026: cannot AND bit strings of different sizes
