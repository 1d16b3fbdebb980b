SELECT uuid_generate_v4();
--> ERROR 42883: function uuid_generate_v4() does not exist
CREATE EXTENSION "uuid-ossp";
SELECT uuid_nil(), uuid_generate_v3(uuid_ns_url(), 'é'), uuid_generate_v5(uuid_ns_dns(), 'example.org'), uuid_ns_oid(), uuid_ns_x500();
--> uuid_nil | uuid_generate_v3 | uuid_generate_v5 | uuid_ns_oid | uuid_ns_x500
--> 00000000-0000-0000-0000-000000000000 | cf43a1a7-73ba-3f29-a1f8-6a00e2deece6 | aad03681-8b63-5304-89e0-8ca8f49461b5 | 6ba7b812-9dad-11d1-80b4-00c04fd430c8 | 6ba7b814-9dad-11d1-80b4-00c04fd430c8
SELECT uuid_extract_version(uuid_generate_v4()), uuid_extract_timestamp(uuid_generate_v1()) BETWEEN now() - interval '1 minute' AND now() + interval '1 minute';
--> uuid_extract_version | ?column?
--> 4 | t
