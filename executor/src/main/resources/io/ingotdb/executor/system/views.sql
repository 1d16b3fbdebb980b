-- The system views that are queries over the system tables. A blank line separates them.

pg_catalog.ingot_casts AS
SELECT * FROM ingot_casts()

pg_catalog.pg_roles AS
SELECT rolname, rolsuper, rolinherit, rolcreaterole, rolcreatedb, rolcanlogin, rolreplication, rolconnlimit,
       '********'::text AS rolpassword, rolvaliduntil, rolbypassrls,
       (SELECT setconfig FROM pg_db_role_setting WHERE setrole = a.oid AND setdatabase = 0) AS rolconfig, oid
FROM pg_authid a

pg_catalog.pg_user AS
SELECT rolname AS usename, oid AS usesysid, rolcreatedb AS usecreatedb, rolsuper AS usesuper, rolreplication AS userepl,
       rolbypassrls AS usebypassrls, rolpassword AS passwd, rolvaliduntil AS valuntil, rolconfig AS useconfig
FROM pg_roles WHERE rolcanlogin

pg_catalog.pg_group AS
SELECT rolname AS groname, oid AS grosysid, ARRAY(SELECT member FROM pg_auth_members WHERE roleid = r.oid) AS grolist
FROM pg_roles r WHERE NOT rolcanlogin

pg_catalog.pg_tables AS
SELECT nspname AS schemaname, relname AS tablename, pg_get_userbyid(relowner) AS tableowner, NULL::name AS tablespace,
       relhasindex AS hasindexes, relhasrules AS hasrules, relhastriggers AS hastriggers, relrowsecurity AS rowsecurity
FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'p')

pg_catalog.pg_views AS
SELECT nspname AS schemaname, relname AS viewname, pg_get_userbyid(relowner) AS viewowner, pg_get_viewdef(c.oid) AS definition
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'v'

pg_catalog.pg_matviews AS
SELECT nspname AS schemaname, relname AS matviewname, pg_get_userbyid(relowner) AS matviewowner, NULL::name AS tablespace,
       relhasindex AS hasindexes, relispopulated AS ispopulated, pg_get_viewdef(c.oid) AS definition
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'm'

pg_catalog.pg_indexes AS
SELECT nspname AS schemaname, t.relname AS tablename, i.relname AS indexname, NULL::name AS tablespace, pg_get_indexdef(i.oid) AS indexdef
FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid JOIN pg_namespace n ON n.oid = t.relnamespace

pg_catalog.pg_sequences AS
SELECT nspname AS schemaname, relname AS sequencename, pg_get_userbyid(relowner) AS sequenceowner, seqtypid::regtype AS data_type,
       seqstart AS start_value, seqmin AS min_value, seqmax AS max_value, seqincrement AS increment_by, seqcycle AS cycle,
       seqcache AS cache_size, pg_sequence_last_value(seqrelid) AS last_value
FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid JOIN pg_namespace n ON n.oid = relnamespace

pg_catalog.pg_policies AS
SELECT nspname AS schemaname, relname AS tablename, polname AS policyname,
       CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END AS permissive,
       CASE WHEN polroles = '{0}' THEN '{public}' ELSE ARRAY(SELECT rolname FROM pg_roles WHERE oid = ANY (polroles) ORDER BY 1) END AS roles,
       CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END AS cmd,
       pg_get_expr(polqual, polrelid) AS qual, pg_get_expr(polwithcheck, polrelid) AS with_check
FROM pg_policy JOIN pg_class c ON c.oid = polrelid JOIN pg_namespace n ON n.oid = relnamespace

pg_catalog.pg_stat_user_tables AS
SELECT c.oid AS relid, nspname AS schemaname, relname, ingot_row_count(c.oid) AS n_live_tup, 0::bigint AS n_dead_tup
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('r', 'p', 'm') AND c.oid >= 16384

information_schema._relations AS
SELECT current_database() AS catalog, nspname AS schema, c.*
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE NOT pg_is_other_temp_schema(n.oid)

information_schema._types AS
SELECT t.oid, current_database() AS catalog, nspname AS schema, typname AS name,
       CASE WHEN typelem <> 0 AND typlen = -1 THEN 'ARRAY' WHEN nspname = 'pg_catalog' THEN format_type(t.oid, NULL) ELSE 'USER-DEFINED' END::varchar AS kind,
       typtype, typbasetype, typtypmod, typnotnull, typdefault, typcollation
FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace

information_schema._constraints AS
SELECT current_database() AS catalog, nspname AS schema, c.*,
       CASE WHEN condeferrable THEN 'YES' ELSE 'NO' END::varchar(3) AS is_deferrable,
       CASE WHEN condeferred THEN 'YES' ELSE 'NO' END::varchar(3) AS initially_deferred
FROM pg_constraint c JOIN pg_namespace n ON n.oid = connamespace

information_schema.information_schema_catalog_name AS
SELECT current_database() AS catalog_name

information_schema.schemata AS
SELECT current_database() AS catalog_name, nspname AS schema_name, pg_get_userbyid(nspowner) AS schema_owner,
       NULL::name AS default_character_set_catalog, NULL::name AS default_character_set_schema,
       NULL::name AS default_character_set_name, NULL::varchar AS sql_path
FROM pg_namespace

information_schema.tables AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name,
       CASE WHEN relpersistence = 't' THEN 'LOCAL TEMPORARY' WHEN relkind = 'v' THEN 'VIEW' ELSE 'BASE TABLE' END::varchar AS table_type,
       NULL::name AS self_referencing_column_name, NULL::varchar AS reference_generation, NULL::name AS user_defined_type_catalog,
       NULL::name AS user_defined_type_schema, NULL::name AS user_defined_type_name,
       information_schema._pg_yes_or_no(pg_relation_is_updatable(oid, false) & 8 = 8) AS is_insertable_into,
       information_schema._pg_yes_or_no(reloftype <> 0) AS is_typed, NULL::varchar AS commit_action
FROM information_schema._relations WHERE relkind IN ('r', 'p', 'v')

information_schema.views AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, pg_get_viewdef(oid)::varchar AS view_definition,
       coalesce((SELECT upper(option_value) FROM pg_options_to_table(reloptions) WHERE option_name = 'check_option'), 'NONE')::varchar AS check_option,
       information_schema._pg_yes_or_no(pg_relation_is_updatable(oid, false) & 20 = 20) AS is_updatable,
       information_schema._pg_yes_or_no(pg_relation_is_updatable(oid, false) & 8 = 8) AS is_insertable_into,
       information_schema._pg_yes_or_no(instead & 16 <> 0) AS is_trigger_updatable,
       information_schema._pg_yes_or_no(instead & 8 <> 0) AS is_trigger_deletable,
       information_schema._pg_yes_or_no(instead & 4 <> 0) AS is_trigger_insertable_into
FROM information_schema._relations v,
     LATERAL (SELECT coalesce(bit_or(tgtype::int), 0) AS instead FROM pg_trigger WHERE tgrelid = v.oid AND tgtype::int & 64 <> 0) t
WHERE relkind = 'v'

information_schema.columns AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name, attnum::int AS ordinal_position,
       CASE WHEN attgenerated = '' THEN pg_get_expr(adbin, adrelid) END::varchar AS column_default,
       information_schema._pg_yes_or_no(NOT (attnotnull OR t.typnotnull)) AS is_nullable, u.kind AS data_type,
       information_schema._pg_char_max_length(u.oid, modifier) AS character_maximum_length,
       information_schema._pg_char_octet_length(u.oid, modifier) AS character_octet_length,
       information_schema._pg_numeric_precision(u.oid, modifier) AS numeric_precision,
       information_schema._pg_numeric_precision_radix(u.oid, modifier) AS numeric_precision_radix,
       information_schema._pg_numeric_scale(u.oid, modifier) AS numeric_scale,
       information_schema._pg_datetime_precision(u.oid, modifier) AS datetime_precision,
       information_schema._pg_interval_type(u.oid, modifier)::varchar AS interval_type, NULL::int AS interval_precision,
       NULL::name AS character_set_catalog, NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN r.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema, collname AS collation_name,
       CASE WHEN t.typtype = 'd' THEN t.catalog END AS domain_catalog, CASE WHEN t.typtype = 'd' THEN t.schema END AS domain_schema,
       CASE WHEN t.typtype = 'd' THEN t.name END AS domain_name, u.catalog AS udt_catalog, u.schema AS udt_schema, u.name AS udt_name,
       NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name, NULL::int AS maximum_cardinality,
       attnum::name AS dtd_identifier, information_schema._pg_yes_or_no(false) AS is_self_referencing,
       information_schema._pg_yes_or_no(attidentity <> '') AS is_identity,
       CASE attidentity WHEN 'a' THEN 'ALWAYS' WHEN 'd' THEN 'BY DEFAULT' END::varchar AS identity_generation,
       seqstart::varchar AS identity_start, seqincrement::varchar AS identity_increment, seqmax::varchar AS identity_maximum,
       seqmin::varchar AS identity_minimum, information_schema._pg_yes_or_no(seqcycle IS TRUE) AS identity_cycle,
       CASE WHEN attgenerated = '' THEN 'NEVER' ELSE 'ALWAYS' END::varchar AS is_generated,
       CASE WHEN attgenerated <> '' THEN pg_get_expr(adbin, adrelid) END::varchar AS generation_expression,
       information_schema._pg_yes_or_no(pg_column_is_updatable(r.oid, attnum, false)) AS is_updatable
FROM information_schema._relations r
JOIN pg_attribute ON attrelid = r.oid
JOIN information_schema._types t ON t.oid = atttypid
JOIN information_schema._types u ON u.oid = CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.oid END
CROSS JOIN LATERAL (SELECT CASE WHEN t.typtype = 'd' THEN t.typtypmod ELSE atttypmod END AS modifier) m
LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
LEFT JOIN pg_collation co ON co.oid = attcollation AND collname <> 'default'
LEFT JOIN (pg_depend d JOIN pg_sequence ON seqrelid = d.objid AND d.deptype = 'i') ON d.refobjid = attrelid AND d.refobjsubid = attnum
WHERE attnum > 0 AND NOT attisdropped AND relkind IN ('r', 'p', 'v')

information_schema.domains AS
SELECT t.catalog AS domain_catalog, t.schema AS domain_schema, t.name AS domain_name, u.kind AS data_type,
       information_schema._pg_char_max_length(u.oid, t.typtypmod) AS character_maximum_length,
       information_schema._pg_char_octet_length(u.oid, t.typtypmod) AS character_octet_length,
       NULL::name AS character_set_catalog, NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN t.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema, collname AS collation_name,
       information_schema._pg_numeric_precision(u.oid, t.typtypmod) AS numeric_precision,
       information_schema._pg_numeric_precision_radix(u.oid, t.typtypmod) AS numeric_precision_radix,
       information_schema._pg_numeric_scale(u.oid, t.typtypmod) AS numeric_scale,
       information_schema._pg_datetime_precision(u.oid, t.typtypmod) AS datetime_precision,
       information_schema._pg_interval_type(u.oid, t.typtypmod)::varchar AS interval_type, NULL::int AS interval_precision,
       t.typdefault::varchar AS domain_default, u.catalog AS udt_catalog, u.schema AS udt_schema, u.name AS udt_name,
       NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name, NULL::int AS maximum_cardinality, '1'::name AS dtd_identifier
FROM information_schema._types t JOIN information_schema._types u ON u.oid = t.typbasetype
LEFT JOIN pg_collation co ON co.oid = t.typcollation AND collname <> 'default'

information_schema.column_domain_usage AS
SELECT domain_catalog, domain_schema, domain_name, table_catalog, table_schema, table_name, column_name
FROM information_schema.columns WHERE domain_name IS NOT NULL

information_schema.sequences AS
SELECT catalog AS sequence_catalog, schema AS sequence_schema, relname AS sequence_name, format_type(seqtypid, NULL)::varchar AS data_type,
       information_schema._pg_numeric_precision(seqtypid, -1) AS numeric_precision, 2 AS numeric_precision_radix, 0 AS numeric_scale,
       seqstart::varchar AS start_value, seqmin::varchar AS minimum_value, seqmax::varchar AS maximum_value, seqincrement::varchar AS increment,
       information_schema._pg_yes_or_no(seqcycle) AS cycle_option
FROM information_schema._relations JOIN pg_sequence ON seqrelid = oid
WHERE NOT EXISTS (SELECT FROM pg_depend WHERE objid = seqrelid AND deptype = 'i')

information_schema.table_constraints AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name,
       CASE contype WHEN 'f' THEN 'FOREIGN KEY' WHEN 'p' THEN 'PRIMARY KEY' WHEN 'u' THEN 'UNIQUE' ELSE 'CHECK' END::varchar AS constraint_type,
       is_deferrable, initially_deferred, information_schema._pg_yes_or_no(conenforced) AS enforced,
       (SELECT information_schema._pg_yes_or_no(NOT indnullsnotdistinct) FROM pg_index WHERE indexrelid = conindid AND contype = 'u') AS nulls_distinct
FROM information_schema._constraints c JOIN information_schema._relations r ON r.oid = conrelid WHERE contype NOT IN ('t', 'x')

information_schema.check_constraints AS
SELECT catalog AS constraint_catalog, schema AS constraint_schema, conname AS constraint_name,
       CASE contype WHEN 'c' THEN pg_get_expr(conbin, conrelid) ELSE coalesce(attname::text, 'VALUE') || ' IS NOT NULL' END::varchar AS check_clause
FROM information_schema._constraints LEFT JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE contype IN ('c', 'n')

information_schema.domain_constraints AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       t.catalog AS domain_catalog, t.schema AS domain_schema, t.name AS domain_name, is_deferrable, initially_deferred
FROM information_schema._constraints c JOIN information_schema._types t ON t.oid = contypid

information_schema.key_column_usage AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name, k.place::int AS ordinal_position,
       (SELECT array_position(indkey::int2[], confkey[k.place]) + 1 FROM pg_index WHERE indexrelid = conindid AND contype = 'f') AS position_in_unique_constraint
FROM information_schema._constraints c JOIN information_schema._relations r ON r.oid = conrelid
CROSS JOIN unnest(conkey) WITH ORDINALITY k(number, place)
JOIN pg_attribute ON attrelid = conrelid AND attnum = k.number
WHERE contype IN ('p', 'u', 'f')

information_schema.referential_constraints AS
SELECT f.catalog AS constraint_catalog, f.schema AS constraint_schema, f.conname AS constraint_name,
       u.catalog AS unique_constraint_catalog, u.schema AS unique_constraint_schema, u.conname AS unique_constraint_name,
       CASE f.confmatchtype WHEN 'f' THEN 'FULL' ELSE 'NONE' END::varchar AS match_option,
       rules[strpos('arcnd', f.confupdtype)] AS update_rule, rules[strpos('arcnd', f.confdeltype)] AS delete_rule
FROM (VALUES ('{NO ACTION,RESTRICT,CASCADE,SET NULL,SET DEFAULT}'::varchar[])) names(rules), information_schema._constraints f
LEFT JOIN information_schema._constraints u ON u.conindid = f.conindid AND u.contype IN ('p', 'u')
WHERE f.contype = 'f'

information_schema.constraint_column_usage AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name,
       c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name
FROM information_schema._constraints c
JOIN information_schema._relations r ON r.oid = CASE contype WHEN 'f' THEN confrelid ELSE conrelid END
JOIN pg_attribute ON attrelid = r.oid AND attnum = ANY (CASE contype WHEN 'f' THEN confkey ELSE conkey END)
WHERE contype <> 'x'

information_schema.constraint_table_usage AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name,
       c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name
FROM information_schema._constraints c JOIN information_schema._relations r ON r.oid = CASE contype WHEN 'f' THEN confrelid ELSE conrelid END
WHERE contype IN ('p', 'u', 'f')

information_schema.routines AS
SELECT current_database() AS specific_catalog, nspname AS specific_schema, (proname || '_' || p.oid)::name AS specific_name,
       current_database() AS routine_catalog, nspname AS routine_schema, proname AS routine_name,
       CASE prokind WHEN 'f' THEN 'FUNCTION' WHEN 'p' THEN 'PROCEDURE' END::varchar AS routine_type,
       t.kind AS data_type, t.catalog AS type_udt_catalog, t.schema AS type_udt_schema, t.name AS type_udt_name,
       CASE lanname WHEN 'sql' THEN 'SQL' ELSE 'EXTERNAL' END::varchar AS routine_body, prosrc::varchar AS routine_definition,
       NULL::varchar AS external_name, upper(lanname)::varchar AS external_language, 'GENERAL'::varchar AS parameter_style,
       information_schema._pg_yes_or_no(provolatile = 'i') AS is_deterministic, 'MODIFIES'::varchar AS sql_data_access,
       CASE WHEN prokind <> 'p' THEN information_schema._pg_yes_or_no(proisstrict) END AS is_null_call,
       CASE WHEN prosecdef THEN 'DEFINER' ELSE 'INVOKER' END::varchar AS security_type
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace JOIN pg_language l ON l.oid = prolang
LEFT JOIN information_schema._types t ON t.oid = prorettype AND prokind <> 'p'

information_schema.parameters AS
SELECT current_database() AS specific_catalog, nspname AS specific_schema, (proname || '_' || p.oid)::name AS specific_name,
       place::int AS ordinal_position,
       CASE proargmodes[place] WHEN 'o' THEN 'OUT' WHEN 't' THEN 'OUT' WHEN 'b' THEN 'INOUT' ELSE 'IN' END::varchar AS parameter_mode,
       information_schema._pg_yes_or_no(false) AS is_result, information_schema._pg_yes_or_no(false) AS as_locator,
       nullif(proargnames[place], '')::name AS parameter_name, t.kind AS data_type, NULL::int AS character_maximum_length,
       t.catalog AS udt_catalog, t.schema AS udt_schema, t.name AS udt_name, place::name AS dtd_identifier,
       pg_get_function_arg_default(p.oid, place::int)::varchar AS parameter_default
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
CROSS JOIN unnest(coalesce(proallargtypes, proargtypes::oid[])) WITH ORDINALITY a(type, place)
JOIN information_schema._types t ON t.oid = a.type

information_schema.triggers AS
SELECT catalog AS trigger_catalog, schema AS trigger_schema, tgname AS trigger_name, event::varchar AS event_manipulation,
       catalog AS event_object_catalog, schema AS event_object_schema, relname AS event_object_table,
       rank() OVER (PARTITION BY tgrelid, event, tgtype::int & 67 ORDER BY tgname)::int AS action_order,
       substring(pg_get_triggerdef(t.oid) FROM ' WHEN \((.*)\) EXECUTE FUNCTION ')::varchar AS action_condition,
       substring(pg_get_triggerdef(t.oid) FROM ' (EXECUTE FUNCTION .*)')::varchar AS action_statement,
       CASE tgtype::int & 1 WHEN 1 THEN 'ROW' ELSE 'STATEMENT' END::varchar AS action_orientation,
       CASE tgtype::int & 66 WHEN 2 THEN 'BEFORE' WHEN 64 THEN 'INSTEAD OF' ELSE 'AFTER' END::varchar AS action_timing,
       tgoldtable AS action_reference_old_table, tgnewtable AS action_reference_new_table,
       NULL::name AS action_reference_old_row, NULL::name AS action_reference_new_row, NULL::timestamptz AS created
FROM pg_trigger t JOIN information_schema._relations r ON r.oid = tgrelid
JOIN (VALUES (4, 'INSERT'), (8, 'DELETE'), (16, 'UPDATE')) e(bit, event) ON tgtype::int & e.bit <> 0

pg_catalog.pg_available_extensions AS
SELECT name, default_version, extversion AS installed_version, comment FROM pg_available_extensions() LEFT JOIN pg_extension ON extname = name

pg_catalog.pg_available_extension_versions AS
SELECT name, default_version AS version, installed_version IS NOT NULL AS installed, false AS superuser, true AS trusted,
       name <> 'plpgsql' AS relocatable, NULL::name AS schema, NULL::name[] AS requires, comment
FROM pg_available_extensions

pg_catalog.pg_shadow AS
SELECT usename, usesysid, usecreatedb, usesuper, userepl, usebypassrls, rolpassword AS passwd, valuntil, useconfig
FROM pg_user JOIN pg_authid ON oid = usesysid

information_schema._grants AS
SELECT pg_get_userbyid(g.grantor) AS grantor, CASE g.grantee WHEN 0 THEN 'PUBLIC' ELSE pg_get_userbyid(g.grantee) END AS grantee,
       kind, o.oid, number, privilege_type::varchar, information_schema._pg_yes_or_no(is_grantable OR g.grantee = owner) AS is_grantable
FROM (SELECT 'r' AS kind, oid, 0 AS number, relowner AS owner, coalesce(relacl, acldefault('r', relowner)) AS acl FROM pg_class WHERE relkind IN ('r', 'p', 'v')
      UNION ALL SELECT 's', oid, 0, relowner, coalesce(relacl, acldefault('s', relowner)) FROM pg_class WHERE relkind = 'S'
      UNION ALL SELECT 'c', attrelid, attnum, 0, attacl FROM pg_attribute WHERE attacl IS NOT NULL
      UNION ALL SELECT 'f', oid, 0, proowner, coalesce(proacl, acldefault('f', proowner)) FROM pg_proc) o, aclexplode(acl) g
WHERE privilege_type <> 'MAINTAIN' AND (g.grantee = 0 OR pg_has_role(g.grantee, 'USAGE') OR pg_has_role(g.grantor, 'USAGE'))

information_schema.table_privileges AS
SELECT grantor, grantee, catalog AS table_catalog, schema AS table_schema, relname AS table_name, privilege_type, is_grantable,
       information_schema._pg_yes_or_no(privilege_type = 'SELECT') AS with_hierarchy
FROM information_schema._grants JOIN information_schema._relations USING (oid) WHERE kind = 'r'

information_schema.role_table_grants AS
SELECT * FROM information_schema.table_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

information_schema.column_privileges AS
SELECT DISTINCT grantor, grantee, catalog AS table_catalog, schema AS table_schema, relname AS table_name, attname AS column_name, privilege_type, is_grantable
FROM information_schema._grants JOIN information_schema._relations USING (oid) JOIN pg_attribute ON attrelid = oid AND number IN (0, attnum)
WHERE kind IN ('r', 'c') AND attnum > 0 AND NOT attisdropped AND privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'REFERENCES')

information_schema.role_column_grants AS
SELECT * FROM information_schema.column_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

information_schema.usage_privileges AS
SELECT grantor, grantee, catalog AS object_catalog, schema AS object_schema, relname AS object_name, 'SEQUENCE'::varchar AS object_type, privilege_type, is_grantable
FROM information_schema._grants JOIN information_schema._relations USING (oid) WHERE kind = 's' AND privilege_type = 'USAGE'

information_schema._routines AS
SELECT p.oid, current_database() AS specific_catalog, nspname AS specific_schema, (proname || '_' || p.oid)::name AS specific_name,
       current_database() AS routine_catalog, nspname AS routine_schema, proname AS routine_name
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace

information_schema.routine_privileges AS
SELECT grantor, grantee, specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, privilege_type, is_grantable
FROM information_schema._grants JOIN information_schema._routines USING (oid) WHERE kind = 'f'

information_schema.enabled_roles AS
SELECT rolname AS role_name FROM pg_roles WHERE pg_has_role(oid, 'USAGE')

information_schema.applicable_roles AS
SELECT pg_get_userbyid(member) AS grantee, pg_get_userbyid(roleid) AS role_name, information_schema._pg_yes_or_no(admin_option) AS is_grantable
FROM pg_auth_members WHERE pg_has_role(member, 'USAGE')

information_schema._uses AS
SELECT coalesce(ev_class, objid) AS user_oid, catalog, schema, relname, relkind, attname
FROM pg_depend LEFT JOIN pg_rewrite w ON w.oid = objid JOIN information_schema._relations r ON r.oid = refobjid
LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid WHERE deptype = 'n'

information_schema.view_table_usage AS
SELECT DISTINCT v.catalog AS view_catalog, v.schema AS view_schema, v.relname AS view_name, u.catalog AS table_catalog, u.schema AS table_schema, u.relname AS table_name
FROM information_schema._relations v JOIN information_schema._uses u ON user_oid = v.oid WHERE v.relkind = 'v' AND u.relkind IN ('r', 'p', 'v')

information_schema.view_column_usage AS
SELECT v.catalog AS view_catalog, v.schema AS view_schema, v.relname AS view_name, u.catalog AS table_catalog, u.schema AS table_schema, u.relname AS table_name, attname AS column_name
FROM information_schema._relations v JOIN information_schema._uses u ON user_oid = v.oid WHERE v.relkind = 'v' AND attname IS NOT NULL

information_schema.routine_table_usage AS
SELECT DISTINCT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS table_catalog, schema AS table_schema, relname AS table_name
FROM information_schema._routines JOIN information_schema._uses ON user_oid = oid WHERE relkind IN ('r', 'p', 'v')

information_schema.routine_column_usage AS
SELECT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS table_catalog, schema AS table_schema, relname AS table_name, attname AS column_name
FROM information_schema._routines JOIN information_schema._uses ON user_oid = oid WHERE attname IS NOT NULL

information_schema.routine_sequence_usage AS
SELECT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS sequence_catalog, schema AS sequence_schema, relname AS sequence_name
FROM information_schema._routines JOIN information_schema._uses ON user_oid = oid WHERE relkind = 'S'

information_schema.routine_routine_usage AS
SELECT r.specific_catalog, r.specific_schema, r.specific_name, used.specific_catalog AS routine_catalog, used.specific_schema AS routine_schema, used.specific_name AS routine_name
FROM information_schema._routines r JOIN pg_depend ON objid = r.oid JOIN information_schema._routines used ON used.oid = refobjid

information_schema.column_column_usage AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, used.attname AS column_name, generated.attname AS dependent_column
FROM information_schema._relations r JOIN pg_attrdef d ON adrelid = r.oid JOIN pg_depend ON objid = d.oid AND refobjid = r.oid AND deptype = 'n'
JOIN pg_attribute used ON used.attrelid = r.oid AND used.attnum = refobjsubid JOIN pg_attribute generated ON generated.attrelid = r.oid AND generated.attnum = adnum

information_schema.triggered_update_columns AS
SELECT catalog AS trigger_catalog, schema AS trigger_schema, tgname AS trigger_name, catalog AS event_object_catalog, schema AS event_object_schema,
       relname AS event_object_table, attname AS event_object_column
FROM pg_trigger JOIN information_schema._relations r ON r.oid = tgrelid JOIN pg_attribute ON attrelid = tgrelid AND attnum = ANY (tgattr)

information_schema.collations AS
SELECT current_database() AS collation_catalog, nspname AS collation_schema, collname AS collation_name, 'NO PAD'::varchar AS pad_attribute
FROM pg_collation JOIN pg_namespace n ON n.oid = collnamespace

information_schema.character_sets AS
SELECT NULL::name AS character_set_catalog, NULL::name AS character_set_schema, 'UTF8'::name AS character_set_name, 'UCS'::name AS character_repertoire,
       'UTF8'::name AS form_of_use, current_database() AS default_collate_catalog, NULL::name AS default_collate_schema, NULL::name AS default_collate_name

information_schema.attributes AS
SELECT r.catalog AS udt_catalog, r.schema AS udt_schema, relname AS udt_name, attname AS attribute_name, attnum::int AS ordinal_position,
       NULL::varchar AS attribute_default, information_schema._pg_yes_or_no(NOT t.typnotnull) AS is_nullable, t.kind AS data_type,
       information_schema._pg_char_max_length(atttypid, atttypmod) AS character_maximum_length,
       information_schema._pg_numeric_precision(atttypid, atttypmod) AS numeric_precision,
       information_schema._pg_numeric_scale(atttypid, atttypmod) AS numeric_scale,
       information_schema._pg_datetime_precision(atttypid, atttypmod) AS datetime_precision,
       t.catalog AS attribute_udt_catalog, t.schema AS attribute_udt_schema, t.name AS attribute_udt_name, attnum::name AS dtd_identifier
FROM information_schema._relations r JOIN pg_attribute ON attrelid = r.oid JOIN information_schema._types t ON t.oid = atttypid
WHERE relkind = 'c' AND attnum > 0

information_schema.user_defined_types AS
SELECT catalog AS user_defined_type_catalog, schema AS user_defined_type_schema, relname AS user_defined_type_name,
       'STRUCTURED'::varchar AS user_defined_type_category, 'YES'::varchar AS is_instantiable
FROM information_schema._relations WHERE relkind = 'c'

information_schema.element_types AS
SELECT r.catalog AS object_catalog, r.schema AS object_schema, relname AS object_name,
       CASE relkind WHEN 'c' THEN 'USER-DEFINED TYPE' ELSE 'TABLE' END::varchar AS object_type, attnum::name AS collection_type_identifier,
       t.kind AS data_type, NULL::int AS character_maximum_length, NULL::int AS character_octet_length, NULL::name AS character_set_catalog,
       NULL::name AS character_set_schema, NULL::name AS character_set_name, NULL::name AS collation_catalog, NULL::name AS collation_schema,
       NULL::name AS collation_name, NULL::int AS numeric_precision, NULL::int AS numeric_precision_radix, NULL::int AS numeric_scale,
       NULL::int AS datetime_precision, NULL::varchar AS interval_type, NULL::int AS interval_precision,
       t.catalog AS udt_catalog, t.schema AS udt_schema, t.name AS udt_name, NULL::name AS scope_catalog, NULL::name AS scope_schema,
       NULL::name AS scope_name, NULL::int AS maximum_cardinality, ('a' || attnum)::name AS dtd_identifier
FROM information_schema._relations r JOIN pg_attribute ON attrelid = r.oid JOIN pg_type a ON a.oid = atttypid JOIN information_schema._types t ON t.oid = a.typelem
WHERE relkind IN ('r', 'p', 'v', 'c') AND attnum > 0 AND a.typlen = -1

pg_catalog.pg_stat_user_indexes AS
SELECT indrelid AS relid, indexrelid, nspname AS schemaname, t.relname, i.relname AS indexrelname, NULL::bigint AS idx_scan
FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid JOIN pg_namespace n ON n.oid = t.relnamespace

pg_catalog.pg_stat_database AS
SELECT oid AS datid, datname, (SELECT count(*)::int FROM pg_stat_activity WHERE datid = d.oid) AS numbackends FROM pg_database d
