CREATE EXTENSION pgcrypto;
SELECT digest('abc', 'sha1'), digest('\x00'::bytea, 'MD5'), hmac('abc', 'key', 'sha256'), hmac('abc', '', 'md5'), length(gen_random_bytes(9)), uuid_extract_version(public.gen_random_uuid());
--> digest | digest | hmac | hmac | length | uuid_extract_version
--> \xa9993e364706816aba3e25717850c26c9cd0d89d | \x93b885adfe0da089cdf634904fd59f71 | \x9c196e32dc0175f86f4b1cb89289d6619de6bee699e4c378e68309ed97a1a6ab | \xdd2701993d29fdd0b032c233cec63403 | 9 | 4
SELECT digest('abc', 'none');
--> ERROR 22023: Cannot use "none": No such hash algorithm
SELECT gen_random_bytes(2000);
--> ERROR 39000: Length not in range
SELECT crypt('pässword', '$2a$04$abcdefghijklmnopqrstuu'), crypt(repeat('x', 100), '$2a$04$abcdefghijklmnopqrstuu');
--> crypt | crypt
--> $2a$04$abcdefghijklmnopqrstuum174eFeoTj0DHmtuueFaS3Wde4P7wHG | $2a$04$abcdefghijklmnopqrstuubzadhGtS2zEF.gu0yd0opP6cVzb.e0i
SELECT left(h, 7), crypt('secret', h) = h, crypt('wrong', h) = h FROM crypt('secret', gen_salt('bf')) h;
--> left | ?column? | ?column?
--> $2a$06$ | t | f
SELECT gen_salt('bf', 3);
--> ERROR 22023: gen_salt: Incorrect number of rounds
SELECT crypt('a', '');
--> ERROR 22023: invalid salt
