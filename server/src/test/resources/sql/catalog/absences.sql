-- ingot only
-- What PostgreSQL has built in and Ingot lacks is refused as a feature.
SELECT pg_xact_commit_timestamp('3');
--> ERROR 0A000: the function "pg_xact_commit_timestamp" is not supported
SELECT pg_catalog.pg_switch_wal();
--> ERROR 0A000: the function "pg_switch_wal" is not supported
SELECT pg_read_file('notes.txt');
--> ERROR 0A000: the function "pg_read_file" is not supported
SELECT * FROM pg_stat_slru;
--> ERROR 0A000: the relation "pg_stat_slru" is not supported

-- Other names, and the same names in another schema or of the user's own, are simply unknown.
SELECT pg_walk();
--> ERROR 42883: function pg_walk() does not exist
SELECT public.lo_create(0);
--> ERROR 42883: function public.lo_create(integer) does not exist
SELECT * FROM public.pg_config;
--> ERROR 42P01: relation "public.pg_config" does not exist
SELECT NULL::public.polygon;
--> ERROR 42704: type "public.polygon" does not exist
CREATE FUNCTION line(int) RETURNS int RETURN 1;
SELECT line(1);
--> line
--> 1
SELECT line(true);
--> ERROR 42883: function line(boolean) does not exist

-- Ingot has no shared buffers to list. A view of its own shows where the memory is.
SELECT ingot_database_memory(0) IS NULL AS unknown, bytes >= 0 AS known FROM ingot_memory WHERE datname = 'template0';
--> unknown | known
--> t | t
