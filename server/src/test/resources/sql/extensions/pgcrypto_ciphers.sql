CREATE EXTENSION pgcrypto;
SELECT crypt('secret', '$1$abcdefgh'), crypt('secret', 'ab'), crypt('secret', '$5$rounds=1000$abc'), crypt('secret', '$6$abc'), fips_mode();
--> crypt | crypt | crypt | crypt | fips_mode
--> $1$abcdefgh$cHJi5PXp/ki/ktXzqlk6I1 | abNANd1rDfiNc | $5$rounds=1000$abc$Mz4DiYKTnNKbZLo/mIp3d8Y4aQBhv3uhSwxLDy55/Y8 | $6$abc$IdWKNKTJEb8LxY7CGg8YBXlvtfZzFw7Mp/r6niK9YB2mdvgY..TKjv1T..8RadRt2qvUHYRLr/TsVArtr91iR1 | f
SELECT kind, crypt('a', hash) = hash AS same, crypt('b', hash) = hash AS other FROM unnest('{des,md5,sha256crypt,sha512crypt}'::text[]) kind, crypt('a', gen_salt(kind)) hash;
--> kind | same | other
--> des | t | f
--> md5 | t | f
--> sha256crypt | t | f
--> sha512crypt | t | f
SELECT method, sealed, decrypt(sealed, 'key', method) FROM unnest('{aes,aes-ecb,aes-cfb,3des}'::text[]) method, encrypt('some text', 'key', method) sealed;
--> method | sealed | decrypt
--> aes | \x499b81fb2779dfeb171f3228c861f9c4 | \x736f6d652074657874
--> aes-ecb | \x499b81fb2779dfeb171f3228c861f9c4 | \x736f6d652074657874
--> aes-cfb | \xf0b6fb7219cc1a56a2 | \x736f6d652074657874
--> 3des | \x1ac0e63c80defa3a8963b0eb47f3dac1 | \x736f6d652074657874
SELECT sealed, decrypt_iv(sealed, 'key', 'vector', 'aes') FROM encrypt_iv('some text', 'key', 'vector', 'aes') sealed;
--> sealed | decrypt_iv
--> \x3d37e080a25214a4c723e265238e5bce | \x736f6d652074657874
SELECT encrypt('odd', 'key', 'aes/pad:none');
--> ERROR 39000: encrypt error: Encryption failed
SELECT armored, dearmor(armored), h.* FROM armor('abc', '{Version}', '{1}') armored, pgp_armor_headers(armored) h;
--> armored | dearmor | key | value
--> -----BEGIN PGP MESSAGE-----
--> Version: 1
-->
--> YWJj
--> =uhx7
--> -----END PGP MESSAGE-----
-->  | \x616263 | Version | 1
SELECT options, pgp_sym_decrypt(pgp_sym_encrypt('Sécret', 'key', options), 'key') FROM unnest('{"",sess-key=1,disable-mdc=1,compress-algo=1,compress-algo=2,s2k-mode=0,cipher-algo=aes256}'::text[]) options;
--> options | pgp_sym_decrypt
-->  | Sécret
--> sess-key=1 | Sécret
--> disable-mdc=1 | Sécret
--> compress-algo=1 | Sécret
--> compress-algo=2 | Sécret
--> s2k-mode=0 | Sécret
--> cipher-algo=aes256 | Sécret
SELECT pgp_sym_decrypt_bytea(sealed, 'key'), pgp_key_id(sealed) FROM pgp_sym_encrypt_bytea('\x00ff', 'key') sealed;
--> pgp_sym_decrypt_bytea | pgp_key_id
--> \x00ff | SYMKEY
SELECT pgp_sym_decrypt(pgp_sym_encrypt_bytea('a', 'key'), 'key');
--> ERROR 39000: Not text data
SELECT pgp_sym_decrypt(pgp_sym_encrypt('a', 'key'), 'wrong');
--> ERROR 39000: Wrong key or corrupt data
CREATE TABLE keys (kind text, public bytea, secret bytea, sealed bytea);
INSERT INTO keys VALUES ('rsa', '\xceff0000004d0400000000010200c00b5fa814c91cf76646c74d2e19c37d3aaa3691c9d8b60f9f0d083c57750192ab7b1346560282222351e92cee101d22570f02d1a42798d5b8069d30bdc392090011010001', '\xc7ff000000f80400000000010200c00b5fa814c91cf76646c74d2e19c37d3aaa3691c9d8b60f9f0d083c57750192ab7b1346560282222351e92cee101d22570f02d1a42798d5b8069d30bdc3920900110100010001ff797e788cc861974eb8c8ac4b9a8fb80a20b41083d8f39df27207f79edd216bd53854c121b8662f5952e1cccc882d7d779afbf5144be612dd871b9c734dc557810100c20b49f83b6dc6ab5b047c42e454021a7521269b7523b960c82b9ca50bbcb3510100fd5ca2ed83618765cd1afcf4dfd74033578656a98dcc18176fdebbf75eea15390100eca56147c8b38b29d7317c20d225d1b9fdb6109ad401703a302d416f2d9127ec50f3', '\xc14c03e983cfdf589b4d330101ff50e3ae0921988610ea145ff552b9ef683108f476b227b4e818d3a1d03a0ec40b8b9e60f0a8ebf059c6238ba9026641ef43b1d1b09485f25902f51fabff0d170cd2400109185536bb5b4b16087eb3697e89910efabcd6d3e534650516c77cfe4284766d3ff61ba045705c0b588e936101ca3ce4d8d9e2329a4f09a799d95cfa35292b');
--> INSERT 0 1
INSERT INTO keys VALUES ('elgamal', '\xceff0000008d0400000000100200fed21dbd9d7a5410adaf03dab01e8410d463cd6401183a45d7f38b6f564c438d44d565ad0a4e8bd44eb920b3dd0c999c742ec185354b26677e5e587dc668385300030501ff45e4dccdae7359a981a775df6586683d9658849b8bfe912204ea60e1340ffd39314a37a6e4720cf1d61430e57c865d524d5e243c8cd6fdef186feb60f7bd7a48', '\xc7ff000000ab0400000000100200fed21dbd9d7a5410adaf03dab01e8410d463cd6401183a45d7f38b6f564c438d44d565ad0a4e8bd44eb920b3dd0c999c742ec185354b26677e5e587dc668385300030501ff45e4dccdae7359a981a775df6586683d9658849b8bfe912204ea60e1340ffd39314a37a6e4720cf1d61430e57c865d524d5e243c8cd6fdef186feb60f7bd7a480000c76c6e6e1002e8644ac0df242d70d0cb5ee66e72765bc8cebebf0dba', '\xc18e030e30b4424a70bf4a1001ff5ebf4179dc6a25d8299aabcbbef2c537fd481e0b3c5007ec4334d588eff6fba13d042593a094ca482ea0bcb63a94c0740a01fd7667a6c8db929a5dc3442dcc600200a8cd83bb161847a3dbc0925af3e1fb29bbc4ce36ca53bf5c598d257fb13b0242b68632890c35641bddc6fc1c80a4c441838f9562d43324bd6301e379519f7491d2400184c45a3aeead8fc54e1192c9283ae834765ee9e3b00843bec40b58590ad9c166266df7abb9f5131eac0b405ed928cf3058e0fc32dd9a47d91d82823d502e45');
--> INSERT 0 1
SELECT kind, pgp_key_id(public), pgp_key_id(sealed), pgp_pub_decrypt(sealed, secret), pgp_pub_decrypt(pgp_pub_encrypt('text', public), secret), pgp_pub_decrypt_bytea(pgp_pub_encrypt_bytea('a', public), secret) FROM keys;
--> kind | pgp_key_id | pgp_key_id | pgp_pub_decrypt | pgp_pub_decrypt | pgp_pub_decrypt_bytea
--> rsa | E983CFDF589B4D33 | E983CFDF589B4D33 | from PostgreSQL | text | \x61
--> elgamal | 0E30B4424A70BF4A | 0E30B4424A70BF4A | from PostgreSQL | text | \x61
SELECT pgp_pub_decrypt(sealed, public) FROM keys;
--> ERROR 39000: Cannot decrypt with public key
SELECT pgp_sym_decrypt('\xc31e04070302b55a59f6cd95c7b875bb7bc96a687d896014546ec7199b03e34cd24501291f2b9a8c9675bb243b09415c82010451382a8f44faa972ecbbf77eadf6c27cb343c7d7b52f916d55105b7733353e838403d8d6f693837de92f605f181a5fa167d036b8', 'key');
--> pgp_sym_decrypt
--> from PostgreSQL
