SELECT uuid_extract_version(gen_random_uuid()), uuid_extract_version(uuidv7()), uuid_extract_version('00000000-0000-4000-0000-000000000000');
--> uuid_extract_version | uuid_extract_version | uuid_extract_version
--> 4 | 7 | NULL
SELECT uuid_extract_timestamp('c232ab00-9414-11ec-b3c8-9f6bdeced846') AT TIME ZONE 'UTC', uuid_extract_timestamp('017f22e2-79b0-7cc3-98c4-dc0c0c07398f') AT TIME ZONE 'UTC', uuid_extract_timestamp(uuidv4());
--> timezone | timezone | uuid_extract_timestamp
--> 2022-02-22 19:22:22 | 2022-02-22 19:22:22 | NULL
SELECT uuid_extract_timestamp(uuidv7('1 day')) > now() + '23 hours';
--> ?column?
--> t
SELECT host(i), family(i), masklen(i), network(i), broadcast(i), netmask(i), hostmask(i), abbrev(i), ~i, i + 300 FROM unnest('{192.168.1.5/20, 2001:db8::7/40}'::inet[]) i;
--> host | family | masklen | network | broadcast | netmask | hostmask | abbrev | ?column? | ?column?
--> 192.168.1.5 | 4 | 20 | 192.168.0.0/20 | 192.168.15.255/20 | 255.255.240.0 | 0.0.15.255 | 192.168.1.5/20 | 63.87.254.250/20 | 192.168.2.49/20
--> 2001:db8::7 | 6 | 40 | 2001:db8::/40 | 2001:db8:ff:ffff:ffff:ffff:ffff:ffff/40 | ffff:ffff:ff00:: | ::ff:ffff:ffff:ffff:ffff:ffff | 2001:db8::7/40 | dffe:f247:ffff:ffff:ffff:ffff:ffff:fff8/40 | 2001:db8::133/40
SELECT c, abbrev(c) FROM unnest('{10.0.0.0/8, 10.1.0.0/17, 0.0.0.0/0, ::/0, 2001:db8::/32, 2001:db8::/64, 2001::/16, 1:0:0:2::/64, ::1/128, 1:2:3:4:5:6:7:8/128}'::cidr[]) c;
--> c | abbrev
--> 10.0.0.0/8 | 10/8
--> 10.1.0.0/17 | 10.1.0/17
--> 0.0.0.0/0 | 0/0
--> ::/0 | ::/0
--> 2001:db8::/32 | 2001:db8/32
--> 2001:db8::/64 | 2001:db8::/64
--> 2001::/16 | 2001::/16
--> 1:0:0:2::/64 | 1::2/64
--> ::1/128 | ::1/128
--> 1:2:3:4:5:6:7:8/128 | 1:2:3:4:5:6:7:8/128
SELECT inet '10.1.1.1' << '10/8'::cidr, inet '10.0.0.0/8' >> '10.0.0.0/8', inet '10.0.0.0/8' >>= '10.0.0.0/8', inet '::1' && '0.0.0.0/0', inet_merge('10.1.0.0/24', '10.2.0.0/24'), inet '10.0.1.0' - inet '10.0.0.1', set_masklen('10.1.2.0/24'::cidr, 16), inet '10.0.0.1/8' | '0.0.1.0';
--> ?column? | ?column? | ?column? | ?column? | inet_merge | ?column? | set_masklen | ?column?
--> t | f | t | f | 10.0.0.0/14 | 255 | 10.1.0.0/16 | 10.0.1.1
SELECT inet '255.255.255.255' + 1;
--> ERROR 22003: result is out of range
SELECT inet '::1' & '1.1.1.1';
--> ERROR 22023: cannot AND inet values of different sizes
SELECT trunc('08:00:2b:01:02:03'::macaddr), ~'08:00:2b:01:02:03'::macaddr, macaddr8_set7bit('00:34:56:ab:cd:ef');
--> trunc | ?column? | macaddr8_set7bit
--> 08:00:2b:00:00:00 | f7:ff:d4:fe:fd:fc | 02:34:56:ff:fe:ab:cd:ef
SELECT pg_input_is_valid('12', 'int2'), pg_input_is_valid('abcd', 'varchar(3)'), num_nulls(1, NULL);
--> pg_input_is_valid | pg_input_is_valid | num_nulls
--> t | f | 1
SELECT * FROM pg_input_error_info('123.4', 'numeric(3,1)');
--> message | detail | hint | sql_error_code
--> numeric field overflow | A field with precision 3, scale 1 must round to an absolute value less than 10^2. | NULL | 22003
CREATE TYPE size AS ENUM ('small', 'medium', 'large');
SELECT enum_first(NULL::size), enum_last(NULL::size), enum_range(NULL::size), enum_range('medium'::size, NULL), enum_range('large'::size, 'small');
--> enum_first | enum_last | enum_range | enum_range | enum_range
--> small | large | {small,medium,large} | {medium,large} | {}
CREATE DOMAIN positive AS int CHECK (VALUE > 0);
SELECT pg_basetype('positive'::regtype), oidvectortypes('23 1082'), '23 25'::oidvector = ARRAY[23, 25]::oidvector;
--> pg_basetype | oidvectortypes | ?column?
--> integer | integer, date | t
SELECT * FROM pg_get_keywords() WHERE word IN ('abort', 'between', 'join', 'where');
--> word | catcode | barelabel | catdesc | baredesc
--> abort | U | t | unreserved | can be bare label
--> between | C | t | unreserved (cannot be function or type name) | can be bare label
--> join | T | t | reserved (can be function or type name) | can be bare label
--> where | R | f | reserved | requires AS
CREATE TYPE pair AS (a int, b int);
CREATE DOMAIN ordered AS pair CHECK ((VALUE).a < (VALUE).b);
CREATE FUNCTION ordered_of(a int, b int) RETURNS ordered LANGUAGE sql AS 'SELECT ROW(a, b)';
SELECT ordered_of(1, 2);
--> ordered_of
--> (1,2)
SELECT ordered_of(2, 1);
--> ERROR 23514: value for domain ordered violates check constraint "ordered_check"
