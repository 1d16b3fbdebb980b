SELECT system_user, pg_conf_load_time() <= now(), pg_notification_queue_usage() < 1, pg_column_compression('short'::text);
--> system_user | ?column? | ?column? | pg_column_compression
--> NULL | t | t | NULL
SELECT pg_stat_reset(), pg_stat_clear_snapshot(), pg_stat_reset_single_table_counters(1259);
--> pg_stat_reset | pg_stat_clear_snapshot | pg_stat_reset_single_table_counters
-->  |  |
SELECT pg_stat_reset_shared('nothing');
--> ERROR 22023: unrecognized reset target: "nothing"
SELECT makeaclitem(0, 10, 'update, SELECT', true), makeaclitem(10, 10, 'usage', false);
--> makeaclitem | makeaclitem
--> =r*w*/postgres | postgres=U/postgres
SELECT makeaclitem(0, 10, 'fly', true);
--> ERROR 22023: unrecognized privilege type: "fly"
SELECT item, '{=r*w/postgres,postgres=a/postgres}'::aclitem[] @> item FROM unnest('{=r/postgres,=r*/postgres,=w*/postgres,=a/postgres}'::aclitem[]) item;
--> item | ?column?
--> =r/postgres | t
--> =r*/postgres | t
--> =w*/postgres | f
--> =a/postgres | f
SELECT has_language_privilege('sql', 'usage'), has_language_privilege('pg_monitor', 'plpgsql', 'usage'), has_language_privilege('pg_monitor', 'sql', 'usage with grant option'), has_language_privilege('pg_monitor', 1::oid, 'usage');
--> has_language_privilege | has_language_privilege | has_language_privilege | has_language_privilege
--> t | t | f | NULL
SELECT has_tablespace_privilege('pg_default', 'create'), has_tablespace_privilege('pg_monitor', 'pg_default', 'create'), has_parameter_privilege('work_mem', 'set'), has_parameter_privilege('pg_monitor', 'work_mem', 'set, alter system');
--> has_tablespace_privilege | has_tablespace_privilege | has_parameter_privilege | has_parameter_privilege
--> t | f | t | f
SELECT has_language_privilege('cobol', 'usage');
--> ERROR 42704: language "cobol" does not exist
SELECT has_tablespace_privilege('pg_default', 'select');
--> ERROR 22023: unrecognized privilege type: "select"
SET ROLE pg_monitor;
SELECT pg_reload_conf();
--> ERROR 42501: permission denied for function pg_reload_conf
SELECT pg_stat_reset();
--> ERROR 42501: permission denied for function pg_stat_reset
RESET ROLE;
CREATE TYPE mood AS ENUM ('calm');
CREATE TABLE "Item" (id serial PRIMARY KEY, code int NOT NULL, spot point, mood mood);
CREATE UNIQUE INDEX by_code ON "Item" (code DESC) INCLUDE (id);
CREATE INDEX by_spot ON "Item" USING gist (spot);
CREATE VIEW seen AS SELECT 1;
CREATE FUNCTION rate(int, text[], mood, timestamptz) RETURNS int RETURN 1;
CREATE POLICY own ON "Item" USING (true);
GRANT SELECT (code), INSERT ON "Item" TO PUBLIC;
SELECT pg_get_acl('pg_class'::regclass, '"Item"'::regclass, 0), pg_get_acl('pg_class'::regclass, '"Item"'::regclass, 2), pg_get_acl('pg_class'::regclass, 'seen'::regclass, 0);
--> pg_get_acl | pg_get_acl | pg_get_acl
--> {postgres=arwdDxtm/postgres,=a/postgres} | {=r/postgres} | NULL
SELECT o.* FROM (VALUES ('pg_class'::regclass, '"Item"'::regclass::oid, 0), ('pg_class', '"Item"'::regclass, 2), ('pg_class', 'by_code'::regclass, 0), ('pg_class', 'seen'::regclass, 0),
  ('pg_class', '"Item_id_seq"'::regclass, 0), ('pg_type', 'mood[]'::regtype, 0), ('pg_type', 'int'::regtype, 0), ('pg_proc', 'rate'::regproc, 0), ('pg_namespace', 'public'::regnamespace, 0), ('pg_authid', 10, 0),
  ('pg_constraint', (SELECT oid FROM pg_constraint WHERE conname = 'Item_pkey'), 0), ('pg_policy', (SELECT oid FROM pg_policy), 0)) a(class, id, number), pg_identify_object(class, id, number) o;
--> type | schema | name | identity
--> table | public | "Item" | public."Item"
--> table column | public | "Item" | public."Item".code
--> index | public | by_code | public.by_code
--> view | public | seen | public.seen
--> sequence | public | "Item_id_seq" | public."Item_id_seq"
--> type | public | _mood | public.mood[]
--> type | pg_catalog | int4 | integer
--> function | public | NULL | public.rate(integer,pg_catalog.text[],public.mood,timestamp with time zone)
--> schema | NULL | public | public
--> role | NULL | postgres | postgres
--> table constraint | public | NULL | "Item_pkey" on public."Item"
--> policy | NULL | NULL | own on public."Item"
CREATE VIEW codes AS SELECT code FROM "Item";
SELECT o.* FROM pg_depend, pg_identify_object(classid, objid, objsubid) o WHERE refobjid = '"Item"'::regclass AND classid IN ('pg_rewrite'::regclass, 'pg_attrdef'::regclass) ORDER BY 1;
--> type | schema | name | identity
--> default value | NULL | NULL | for public."Item".id
--> rule | NULL | NULL | "_RETURN" on public.codes
SELECT * FROM pg_identify_object('pg_class'::regclass, 2000000000, 0);
--> type | schema | name | identity
--> relation | NULL | NULL | NULL
SELECT amname, array_agg(pg_indexam_has_property(a.oid, p) ORDER BY p) FROM pg_am a, unnest('{can_order,can_unique,can_multi_col,can_exclude,can_include,clusterable}'::text[]) p GROUP BY 1 ORDER BY 1;
--> amname | array_agg
--> brin | {f,f,t,f,f,NULL}
--> btree | {t,t,t,t,t,NULL}
--> gin | {f,f,t,f,f,NULL}
--> gist | {t,t,t,f,f,NULL}
--> hash | {t,f,f,f,f,NULL}
--> heap | {NULL,NULL,NULL,NULL,NULL,NULL}
--> spgist | {t,t,f,f,f,NULL}
SELECT p, pg_index_has_property('by_code', p), pg_index_has_property('by_spot', p), pg_index_column_has_property('by_code', 1, p), pg_index_column_has_property('by_code', 2, p), pg_index_column_has_property('by_spot', 1, p)
FROM unnest('{clusterable,backward_scan,DESC,nulls_first,orderable,distance_orderable,returnable,search_array,search_nulls,other}'::text[]) p;
--> p | pg_index_has_property | pg_index_has_property | pg_index_column_has_property | pg_index_column_has_property | pg_index_column_has_property
--> clusterable | t | t | NULL | NULL | NULL
--> backward_scan | t | f | NULL | NULL | NULL
--> DESC | NULL | NULL | t | NULL | f
--> nulls_first | NULL | NULL | t | NULL | f
--> orderable | NULL | NULL | t | f | f
--> distance_orderable | NULL | NULL | f | f | t
--> returnable | NULL | NULL | t | t | t
--> search_array | NULL | NULL | t | NULL | f
--> search_nulls | NULL | NULL | t | NULL | t
--> other | NULL | NULL | NULL | NULL | NULL
SELECT pg_get_replica_identity_index('"Item"');
--> pg_get_replica_identity_index
--> "Item_pkey"
ALTER TABLE "Item" REPLICA IDENTITY USING INDEX by_code;
SELECT pg_get_replica_identity_index('"Item"');
--> pg_get_replica_identity_index
--> by_code
ALTER TABLE "Item" REPLICA IDENTITY FULL;
SELECT pg_get_replica_identity_index('"Item"');
--> pg_get_replica_identity_index
--> NULL
SELECT relname, pg_relation_filenode(oid) = relfilenode FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 1;
--> relname | ?column?
--> Item | t
--> Item_id_seq | t
--> Item_pkey | t
--> by_code | t
--> by_spot | t
--> codes | NULL
--> seen | NULL
SELECT 16 + '0/10'::pg_lsn, point(0, 1) >^ point(0, 0), point(0, 1) <^ point(0, 0), 'a'::tsvector @@@ 'a'::tsquery, 'b'::tsquery @@@ 'a'::tsvector;
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> 0/20 | t | f | t | f
BEGIN;
ALTER TYPE mood ADD VALUE 'new';
SELECT enum_first(NULL::mood), enum_range(NULL, 'calm'::mood);
--> enum_first | enum_range
--> calm | {calm}
SAVEPOINT unused;
SELECT enum_last(NULL::mood);
--> ERROR 55P04: unsafe use of new value "new" of enum type mood
ROLLBACK TO unused;
SELECT enum_range(NULL::mood);
--> ERROR 55P04: unsafe use of new value "new" of enum type mood
ROLLBACK;

-- What monitoring tools ask when they connect.
SELECT name, setting, vartype FROM pg_show_all_settings() WHERE name = 'bytea_output';
--> name | setting | vartype
--> bytea_output | hex | enum
SELECT pg_last_wal_receive_lsn(), pg_last_wal_replay_lsn(), pg_last_xact_replay_timestamp();
--> pg_last_wal_receive_lsn | pg_last_wal_replay_lsn | pg_last_xact_replay_timestamp
--> NULL | NULL | NULL
SELECT pg_is_in_recovery() AND pg_is_wal_replay_paused() AS paused;
--> paused
--> f
SELECT pg_get_wal_replay_pause_state();
--> ERROR 55000: recovery is not in progress
