-- The views of pg_catalog that are queries over the system tables. A blank line separates them.
-- A statistic that Ingot does not count is NULL. One for what never happens, such as reading a block, is zero.

ingot_casts AS
SELECT * FROM ingot_casts()

ingot_nodes AS
SELECT * FROM ingot_nodes()

pg_roles AS
SELECT rolname, rolsuper, rolinherit, rolcreaterole, rolcreatedb, rolcanlogin, rolreplication, rolconnlimit,
       '********'::text AS rolpassword, rolvaliduntil, rolbypassrls,
       (SELECT setconfig FROM pg_db_role_setting WHERE setrole = a.oid AND setdatabase = 0) AS rolconfig, oid
FROM pg_authid a

pg_user AS
SELECT rolname AS usename, oid AS usesysid, rolcreatedb AS usecreatedb, rolsuper AS usesuper, rolreplication AS userepl,
       rolbypassrls AS usebypassrls, rolpassword AS passwd, rolvaliduntil AS valuntil, rolconfig AS useconfig
FROM pg_roles WHERE rolcanlogin

pg_group AS
SELECT rolname AS groname, oid AS grosysid, ARRAY(SELECT member FROM pg_auth_members WHERE roleid = r.oid) AS grolist
FROM pg_roles r WHERE NOT rolcanlogin

pg_tables AS
SELECT nspname AS schemaname, relname AS tablename, pg_get_userbyid(relowner) AS tableowner, (SELECT spcname FROM pg_tablespace WHERE oid = reltablespace) AS tablespace,
       relhasindex AS hasindexes, relhasrules AS hasrules, relhastriggers AS hastriggers, relrowsecurity AS rowsecurity
FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'p')

pg_views AS
SELECT nspname AS schemaname, relname AS viewname, pg_get_userbyid(relowner) AS viewowner, pg_get_viewdef(c.oid) AS definition
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'v'

pg_matviews AS
SELECT nspname AS schemaname, relname AS matviewname, pg_get_userbyid(relowner) AS matviewowner, (SELECT spcname FROM pg_tablespace WHERE oid = reltablespace) AS tablespace,
       relhasindex AS hasindexes, relispopulated AS ispopulated, pg_get_viewdef(c.oid) AS definition
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'm'

pg_indexes AS
SELECT nspname AS schemaname, t.relname AS tablename, i.relname AS indexname, (SELECT spcname FROM pg_tablespace WHERE oid = i.reltablespace) AS tablespace,
       pg_get_indexdef(i.oid) AS indexdef
FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid JOIN pg_namespace n ON n.oid = t.relnamespace

pg_sequences AS
SELECT nspname AS schemaname, relname AS sequencename, pg_get_userbyid(relowner) AS sequenceowner, seqtypid::regtype AS data_type,
       seqstart AS start_value, seqmin AS min_value, seqmax AS max_value, seqincrement AS increment_by, seqcycle AS cycle,
       seqcache AS cache_size, pg_sequence_last_value(seqrelid) AS last_value
FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid JOIN pg_namespace n ON n.oid = relnamespace

pg_policies AS
SELECT nspname AS schemaname, relname AS tablename, polname AS policyname,
       CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END AS permissive,
       CASE WHEN polroles = '{0}' THEN '{public}' ELSE ARRAY(SELECT rolname FROM pg_roles WHERE oid = ANY (polroles) ORDER BY 1) END AS roles,
       CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END AS cmd,
       pg_get_expr(polqual, polrelid) AS qual, pg_get_expr(polwithcheck, polrelid) AS with_check
FROM pg_policy JOIN pg_class c ON c.oid = polrelid JOIN pg_namespace n ON n.oid = relnamespace

pg_rules AS
SELECT nspname AS schemaname, relname AS tablename, rulename, pg_get_ruledef(r.oid) AS definition
FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class JOIN pg_namespace n ON n.oid = relnamespace WHERE ev_type <> '1'

pg_publication_tables AS
SELECT pubname, nspname AS schemaname, relname AS tablename,
       ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = t.relid AND attnum = ANY (t.attrs) ORDER BY attnum) AS attnames,
       pg_get_expr(t.qual, t.relid) AS rowfilter
FROM pg_publication, pg_get_publication_tables(pubname::text) t JOIN pg_class c ON c.oid = t.relid JOIN pg_namespace n ON n.oid = relnamespace

pg_user_mappings AS
SELECT u.oid AS umid, s.oid AS srvid, srvname, umuser, CASE umuser WHEN 0 THEN 'public' ELSE pg_get_userbyid(umuser) END AS usename,
       CASE WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
              OR (umuser = 0 AND pg_has_role(srvowner, 'USAGE'))
              OR (pg_get_userbyid(umuser) = current_user AND (pg_has_role(srvowner, 'USAGE') OR has_server_privilege(s.oid, 'USAGE')))
            THEN umoptions END AS umoptions
FROM pg_user_mapping u JOIN pg_foreign_server s ON s.oid = umserver

pg_seclabels AS
SELECT objoid, classoid, objsubid, CASE WHEN objsubid > 0 THEN 'column' ELSE o.type END AS objtype, to_regnamespace(o.schema)::oid AS objnamespace,
       o.identity AS objname, provider, label
FROM (SELECT objoid, classoid, objsubid, provider, label FROM pg_seclabel UNION ALL SELECT objoid, classoid, 0, provider, label FROM pg_shseclabel) l,
     pg_identify_object(classoid, objoid, objsubid) o

pg_available_extensions AS
SELECT name, default_version, extversion AS installed_version, comment FROM pg_available_extensions() LEFT JOIN pg_extension ON extname = name

pg_available_extension_versions AS
SELECT name, version, extname IS NOT NULL AS installed, superuser, trusted, relocatable, schema, requires, comment
FROM pg_available_extension_versions() LEFT JOIN pg_extension ON extname = name

pg_shadow AS
SELECT usename, usesysid, usecreatedb, usesuper, userepl, usebypassrls, rolpassword AS passwd, valuntil, useconfig
FROM pg_user JOIN pg_authid ON oid = usesysid

pg_stat_all_tables AS
SELECT c.oid AS relid, nspname AS schemaname, relname, ingot_relation_events(c.oid, 'scans') AS seq_scan, NULL::timestamptz AS last_seq_scan,
       ingot_relation_events(c.oid, 'returned') AS seq_tup_read,
       (SELECT sum(ingot_relation_events(indexrelid, 'scans'))::bigint FROM pg_index WHERE indrelid = c.oid) AS idx_scan,
       NULL::timestamptz AS last_idx_scan,
       (SELECT sum(ingot_relation_events(indexrelid, 'fetched'))::bigint FROM pg_index WHERE indrelid = c.oid)
           + ingot_relation_events(c.oid, 'fetched') AS idx_tup_fetch,
       ingot_relation_events(c.oid, 'inserts') AS n_tup_ins,
       ingot_relation_events(c.oid, 'updates') AS n_tup_upd, ingot_relation_events(c.oid, 'deletes') AS n_tup_del, 0::bigint AS n_tup_hot_upd,
       0::bigint AS n_tup_newpage_upd, ingot_row_count(c.oid) AS n_live_tup, 0::bigint AS n_dead_tup, NULL::bigint AS n_mod_since_analyze,
       NULL::bigint AS n_ins_since_vacuum, NULL::timestamptz AS last_vacuum, NULL::timestamptz AS last_autovacuum,
       NULL::timestamptz AS last_analyze, NULL::timestamptz AS last_autoanalyze, NULL::bigint AS vacuum_count, 0::bigint AS autovacuum_count,
       NULL::bigint AS analyze_count, 0::bigint AS autoanalyze_count, NULL::float8 AS total_vacuum_time, 0::float8 AS total_autovacuum_time,
       NULL::float8 AS total_analyze_time, 0::float8 AS total_autoanalyze_time
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'p', 'm')

pg_stat_sys_tables AS
SELECT * FROM pg_stat_all_tables WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_stat_user_tables AS
SELECT * FROM pg_stat_all_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_stat_xact_all_tables AS
SELECT c.oid AS relid, nspname AS schemaname, relname, NULL::bigint AS seq_scan, NULL::bigint AS seq_tup_read, NULL::bigint AS idx_scan,
       NULL::bigint AS idx_tup_fetch, NULL::bigint AS n_tup_ins, NULL::bigint AS n_tup_upd, NULL::bigint AS n_tup_del, NULL::bigint AS n_tup_hot_upd,
       NULL::bigint AS n_tup_newpage_upd
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'p', 'm')

pg_stat_xact_sys_tables AS
SELECT * FROM pg_stat_xact_all_tables WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_stat_xact_user_tables AS
SELECT * FROM pg_stat_xact_all_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_stat_all_indexes AS
SELECT indrelid AS relid, indexrelid, nspname AS schemaname, t.relname, i.relname AS indexrelname,
       ingot_relation_events(indexrelid, 'scans') AS idx_scan, NULL::timestamptz AS last_idx_scan,
       ingot_relation_events(indexrelid, 'returned') AS idx_tup_read, ingot_relation_events(indexrelid, 'fetched') AS idx_tup_fetch
FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid JOIN pg_namespace n ON n.oid = t.relnamespace
WHERE t.relkind <> 'p'

pg_stat_sys_indexes AS
SELECT * FROM pg_stat_all_indexes WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_stat_user_indexes AS
SELECT * FROM pg_stat_all_indexes WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_statio_all_tables AS
SELECT c.oid AS relid, nspname AS schemaname, relname, 0::bigint AS heap_blks_read, 0::bigint AS heap_blks_hit, 0::bigint AS idx_blks_read,
       0::bigint AS idx_blks_hit, 0::bigint AS toast_blks_read, 0::bigint AS toast_blks_hit, 0::bigint AS tidx_blks_read,
       0::bigint AS tidx_blks_hit
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'm')

pg_statio_sys_tables AS
SELECT * FROM pg_statio_all_tables WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_statio_user_tables AS
SELECT * FROM pg_statio_all_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_statio_all_indexes AS
SELECT indrelid AS relid, indexrelid, nspname AS schemaname, t.relname, i.relname AS indexrelname, 0::bigint AS idx_blks_read,
       0::bigint AS idx_blks_hit
FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid JOIN pg_namespace n ON n.oid = t.relnamespace
WHERE t.relkind <> 'p'

pg_statio_sys_indexes AS
SELECT * FROM pg_statio_all_indexes WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_statio_user_indexes AS
SELECT * FROM pg_statio_all_indexes WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_statio_all_sequences AS
SELECT c.oid AS relid, nspname AS schemaname, relname, 0::bigint AS blks_read, 0::bigint AS blks_hit
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'S'

pg_statio_sys_sequences AS
SELECT * FROM pg_statio_all_sequences WHERE schemaname IN ('pg_catalog', 'information_schema')

pg_statio_user_sequences AS
SELECT * FROM pg_statio_all_sequences WHERE schemaname NOT IN ('pg_catalog', 'information_schema')

pg_stat_database AS
SELECT oid AS datid, datname, (SELECT count(*)::int FROM pg_stat_activity WHERE datid = d.oid) AS numbackends,
       ingot_database_events(d.oid, 'commits') AS xact_commit, ingot_database_events(d.oid, 'rollbacks') AS xact_rollback, 0::bigint AS blks_read,
       0::bigint AS blks_hit, ingot_database_events(d.oid, 'returned') AS tup_returned, ingot_database_events(d.oid, 'fetched') AS tup_fetched,
       ingot_database_events(d.oid, 'inserts') AS tup_inserted,
       ingot_database_events(d.oid, 'updates') AS tup_updated, ingot_database_events(d.oid, 'deletes') AS tup_deleted, 0::bigint AS conflicts,
       0::bigint AS temp_files, 0::bigint AS temp_bytes, ingot_database_events(d.oid, 'deadlocks') AS deadlocks, NULL::bigint AS checksum_failures,
       NULL::timestamptz AS checksum_last_failure, 0::float8 AS blk_read_time, 0::float8 AS blk_write_time,
       ingot_database_events(d.oid, 'session_time') / 1000::float8 AS session_time,
       ingot_database_events(d.oid, 'active_time') / 1000::float8 AS active_time,
       ingot_database_events(d.oid, 'idle_in_transaction_time') / 1000::float8 AS idle_in_transaction_time,
       ingot_database_events(d.oid, 'sessions') AS sessions, ingot_database_events(d.oid, 'abandoned_sessions') AS sessions_abandoned,
       ingot_database_events(d.oid, 'fatal_sessions') AS sessions_fatal, ingot_database_events(d.oid, 'killed_sessions') AS sessions_killed,
       0::bigint AS parallel_workers_to_launch, 0::bigint AS parallel_workers_launched, NULL::timestamptz AS stats_reset
FROM pg_database d

pg_stat_database_conflicts AS
SELECT oid AS datid, datname, 0::bigint AS confl_tablespace, 0::bigint AS confl_lock, 0::bigint AS confl_snapshot, 0::bigint AS confl_bufferpin,
       0::bigint AS confl_deadlock, 0::bigint AS confl_active_logicalslot
FROM pg_database

pg_stat_archiver AS
SELECT 0::bigint AS archived_count, NULL::text AS last_archived_wal, NULL::timestamptz AS last_archived_time, 0::bigint AS failed_count,
       NULL::text AS last_failed_wal, NULL::timestamptz AS last_failed_time, pg_postmaster_start_time() AS stats_reset

pg_stat_bgwriter AS
SELECT 0::bigint AS buffers_clean, 0::bigint AS maxwritten_clean, 0::bigint AS buffers_alloc, pg_postmaster_start_time() AS stats_reset

ingot_memory AS
SELECT oid AS datid, datname, ingot_database_memory(oid) AS bytes FROM pg_database

pg_stat_gssapi AS
SELECT pid, false AS gss_authenticated, NULL::text AS principal, false AS encrypted, false AS credentials_delegated FROM pg_stat_ssl
