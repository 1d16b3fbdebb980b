-- The views of information_schema. A blank line separates them. Those that start with _ are only parts of others.
-- In the rest, a column of type name, varchar, int or timestamptz gets the standard's domain over that type.
-- A view with no rows lists a kind of object that Ingot does not have.

_relations AS
SELECT current_database() AS catalog, nspname AS schema, c.*, pg_has_role(relowner, 'USAGE') AS owned,
       CASE WHEN pg_has_role(relowner, 'USAGE') THEN true WHEN relkind IN ('r', 'p', 'v', 'f')
            THEN has_table_privilege(c.oid, 'DELETE, TRUNCATE, TRIGGER') OR has_any_column_privilege(c.oid, 'INSERT, UPDATE, REFERENCES') END AS writable
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE NOT pg_is_other_temp_schema(n.oid)
  AND (pg_has_role(relowner, 'USAGE')
       OR CASE WHEN relkind IN ('r', 'p', 'v', 'f')
               THEN has_table_privilege(c.oid, 'DELETE, TRUNCATE, TRIGGER') OR has_any_column_privilege(c.oid, 'SELECT, INSERT, UPDATE, REFERENCES')
               WHEN relkind = 'S' THEN has_sequence_privilege(c.oid, 'SELECT, UPDATE, USAGE')
               WHEN relkind = 'c' THEN has_type_privilege(reltype, 'USAGE') END)

_types AS
SELECT t.oid, current_database() AS catalog, nspname AS schema, typname AS name,
       CASE WHEN typelem <> 0 AND typlen = -1 THEN 'ARRAY' WHEN nspname = 'pg_catalog' THEN format_type(t.oid, NULL) ELSE 'USER-DEFINED' END::varchar AS kind,
       typtype, typbasetype, typtypmod, typnotnull, typdefault, typcollation, typowner
FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace

_constraints AS
SELECT current_database() AS catalog, nspname AS schema, c.*,
       _pg_yes_or_no(condeferrable) AS is_deferrable,
       _pg_yes_or_no(condeferred) AS initially_deferred
FROM pg_constraint c JOIN pg_namespace n ON n.oid = connamespace

information_schema_catalog_name AS
SELECT current_database() AS catalog_name

schemata AS
SELECT current_database() AS catalog_name, nspname AS schema_name, pg_get_userbyid(nspowner) AS schema_owner,
       NULL::name AS default_character_set_catalog, NULL::name AS default_character_set_schema,
       NULL::name AS default_character_set_name, NULL::varchar AS sql_path
FROM pg_namespace
WHERE has_schema_privilege(oid, 'CREATE, USAGE') OR pg_has_role(nspowner, 'USAGE')

tables AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name,
       CASE WHEN relpersistence = 't' THEN 'LOCAL TEMPORARY' WHEN relkind = 'v' THEN 'VIEW' WHEN relkind = 'f' THEN 'FOREIGN' ELSE 'BASE TABLE' END::varchar AS table_type,
       NULL::name AS self_referencing_column_name, NULL::varchar AS reference_generation, type_catalog AS user_defined_type_catalog,
       type_schema AS user_defined_type_schema, type_name AS user_defined_type_name,
       _pg_yes_or_no(pg_relation_is_updatable(oid, false) & 8 = 8) AS is_insertable_into,
       _pg_yes_or_no(reloftype <> 0) AS is_typed, NULL::varchar AS commit_action
FROM _relations
LEFT JOIN (SELECT t.oid, current_database(), nspname, typname FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace)
       t(type_oid, type_catalog, type_schema, type_name) ON type_oid = reloftype
WHERE relkind IN ('r', 'p', 'v', 'f')

views AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, CASE WHEN owned THEN pg_get_viewdef(oid) END::varchar AS view_definition,
       coalesce((SELECT upper(option_value) FROM pg_options_to_table(reloptions) WHERE option_name = 'check_option'), 'NONE')::varchar AS check_option,
       _pg_yes_or_no(pg_relation_is_updatable(oid, false) & 20 = 20) AS is_updatable,
       _pg_yes_or_no(pg_relation_is_updatable(oid, false) & 8 = 8) AS is_insertable_into,
       _pg_yes_or_no(instead & 16 <> 0) AS is_trigger_updatable,
       _pg_yes_or_no(instead & 8 <> 0) AS is_trigger_deletable,
       _pg_yes_or_no(instead & 4 <> 0) AS is_trigger_insertable_into
FROM _relations v,
     LATERAL (SELECT coalesce(bit_or(tgtype::int), 0) AS instead FROM pg_trigger WHERE tgrelid = v.oid AND tgtype::int & 64 <> 0) t
WHERE relkind = 'v'

columns AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name, attnum::int AS ordinal_position,
       CASE WHEN attgenerated = '' THEN pg_get_expr(adbin, adrelid) END::varchar AS column_default,
       _pg_yes_or_no(NOT (attnotnull OR t.typnotnull)) AS is_nullable, u.kind AS data_type,
       _pg_char_max_length(u.oid, modifier) AS character_maximum_length,
       _pg_char_octet_length(u.oid, modifier) AS character_octet_length,
       _pg_numeric_precision(u.oid, modifier) AS numeric_precision,
       _pg_numeric_precision_radix(u.oid, modifier) AS numeric_precision_radix,
       _pg_numeric_scale(u.oid, modifier) AS numeric_scale,
       _pg_datetime_precision(u.oid, modifier) AS datetime_precision,
       _pg_interval_type(u.oid, modifier)::varchar AS interval_type, NULL::int AS interval_precision,
       NULL::name AS character_set_catalog, NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN r.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema, collname AS collation_name,
       CASE WHEN t.typtype = 'd' THEN t.catalog END AS domain_catalog, CASE WHEN t.typtype = 'd' THEN t.schema END AS domain_schema,
       CASE WHEN t.typtype = 'd' THEN t.name END AS domain_name, u.catalog AS udt_catalog, u.schema AS udt_schema, u.name AS udt_name,
       NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name, NULL::int AS maximum_cardinality,
       attnum::name AS dtd_identifier, _pg_yes_or_no(false) AS is_self_referencing,
       _pg_yes_or_no(attidentity <> '') AS is_identity,
       CASE attidentity WHEN 'a' THEN 'ALWAYS' WHEN 'd' THEN 'BY DEFAULT' END::varchar AS identity_generation,
       seqstart::varchar AS identity_start, seqincrement::varchar AS identity_increment, seqmax::varchar AS identity_maximum,
       seqmin::varchar AS identity_minimum, _pg_yes_or_no(seqcycle IS TRUE) AS identity_cycle,
       CASE WHEN attgenerated = '' THEN 'NEVER' ELSE 'ALWAYS' END::varchar AS is_generated,
       CASE WHEN attgenerated <> '' THEN pg_get_expr(adbin, adrelid) END::varchar AS generation_expression,
       _pg_yes_or_no(pg_column_is_updatable(r.oid, attnum, false)) AS is_updatable
FROM _relations r
JOIN pg_attribute ON attrelid = r.oid
JOIN _types t ON t.oid = atttypid
JOIN _types u ON u.oid = CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.oid END
CROSS JOIN LATERAL (SELECT CASE WHEN t.typtype = 'd' THEN t.typtypmod ELSE atttypmod END AS modifier) m
LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
LEFT JOIN pg_collation co ON co.oid = attcollation AND collname <> 'default'
LEFT JOIN (pg_depend d JOIN pg_sequence ON seqrelid = d.objid AND d.deptype = 'i') ON d.refobjid = attrelid AND d.refobjsubid = attnum
WHERE attnum > 0 AND NOT attisdropped AND relkind IN ('r', 'p', 'v', 'f')
  AND (owned OR has_column_privilege(r.oid, attnum, 'SELECT, INSERT, UPDATE, REFERENCES'))

domains AS
SELECT t.catalog AS domain_catalog, t.schema AS domain_schema, t.name AS domain_name,
       CASE WHEN u.schema = 'pg_catalog' THEN format_type(u.oid, NULL) ELSE 'USER-DEFINED' END::varchar AS data_type,
       _pg_char_max_length(u.oid, t.typtypmod) AS character_maximum_length,
       _pg_char_octet_length(u.oid, t.typtypmod) AS character_octet_length,
       NULL::name AS character_set_catalog, NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN t.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema, collname AS collation_name,
       _pg_numeric_precision(u.oid, t.typtypmod) AS numeric_precision,
       _pg_numeric_precision_radix(u.oid, t.typtypmod) AS numeric_precision_radix,
       _pg_numeric_scale(u.oid, t.typtypmod) AS numeric_scale,
       _pg_datetime_precision(u.oid, t.typtypmod) AS datetime_precision,
       _pg_interval_type(u.oid, t.typtypmod)::varchar AS interval_type, NULL::int AS interval_precision,
       t.typdefault::varchar AS domain_default, u.catalog AS udt_catalog, u.schema AS udt_schema, u.name AS udt_name,
       NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name, NULL::int AS maximum_cardinality, '1'::name AS dtd_identifier
FROM _types t JOIN _types u ON u.oid = t.typbasetype
LEFT JOIN pg_collation co ON co.oid = t.typcollation AND collname <> 'default'
WHERE pg_has_role(t.typowner, 'USAGE') OR has_type_privilege(t.oid, 'USAGE')

column_domain_usage AS
SELECT domain_catalog, domain_schema, domain_name, table_catalog, table_schema, table_name, column_name
FROM columns WHERE domain_name IS NOT NULL

sequences AS
SELECT catalog AS sequence_catalog, schema AS sequence_schema, relname AS sequence_name, format_type(seqtypid, NULL)::varchar AS data_type,
       _pg_numeric_precision(seqtypid, -1) AS numeric_precision, 2 AS numeric_precision_radix, 0 AS numeric_scale,
       seqstart::varchar AS start_value, seqmin::varchar AS minimum_value, seqmax::varchar AS maximum_value, seqincrement::varchar AS increment,
       _pg_yes_or_no(seqcycle) AS cycle_option
FROM _relations JOIN pg_sequence ON seqrelid = oid
WHERE NOT EXISTS (SELECT FROM pg_depend WHERE objid = seqrelid AND deptype = 'i')

table_constraints AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name,
       CASE contype WHEN 'f' THEN 'FOREIGN KEY' WHEN 'p' THEN 'PRIMARY KEY' WHEN 'u' THEN 'UNIQUE' ELSE 'CHECK' END::varchar AS constraint_type,
       is_deferrable, initially_deferred, _pg_yes_or_no(conenforced) AS enforced,
       (SELECT _pg_yes_or_no(NOT indnullsnotdistinct) FROM pg_index WHERE indexrelid = conindid AND contype = 'u') AS nulls_distinct
FROM _constraints c JOIN _relations r ON r.oid = conrelid WHERE contype NOT IN ('t', 'x')
  AND writable

check_constraints AS
SELECT catalog AS constraint_catalog, schema AS constraint_schema, conname AS constraint_name,
       CASE contype WHEN 'c' THEN pg_get_expr(conbin, conrelid) ELSE coalesce(attname::text, 'VALUE') || ' IS NOT NULL' END::varchar AS check_clause
FROM _constraints LEFT JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE contype IN ('c', 'n')
  AND pg_has_role(coalesce((SELECT relowner FROM pg_class WHERE oid = conrelid), (SELECT typowner FROM pg_type WHERE oid = contypid)), 'USAGE')

domain_constraints AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       t.catalog AS domain_catalog, t.schema AS domain_schema, t.name AS domain_name, is_deferrable, initially_deferred
FROM _constraints c JOIN _types t ON t.oid = contypid
WHERE pg_has_role(typowner, 'USAGE') OR has_type_privilege(t.oid, 'USAGE')

key_column_usage AS
SELECT c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name,
       r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name, k.place::int AS ordinal_position,
       (SELECT array_position(indkey::int2[], confkey[k.place]) + 1 FROM pg_index WHERE indexrelid = conindid AND contype = 'f') AS position_in_unique_constraint
FROM _constraints c JOIN _relations r ON r.oid = conrelid
CROSS JOIN unnest(conkey) WITH ORDINALITY k(number, place)
JOIN pg_attribute ON attrelid = conrelid AND attnum = k.number
WHERE contype IN ('p', 'u', 'f')
  AND (owned OR has_column_privilege(r.oid, attnum, 'SELECT, INSERT, UPDATE, REFERENCES'))

referential_constraints AS
SELECT f.catalog AS constraint_catalog, f.schema AS constraint_schema, f.conname AS constraint_name,
       u.catalog AS unique_constraint_catalog, u.schema AS unique_constraint_schema, u.conname AS unique_constraint_name,
       CASE f.confmatchtype WHEN 'f' THEN 'FULL' ELSE 'NONE' END::varchar AS match_option,
       rules[strpos('arcnd', f.confupdtype)] AS update_rule, rules[strpos('arcnd', f.confdeltype)] AS delete_rule
FROM (VALUES ('{NO ACTION,RESTRICT,CASCADE,SET NULL,SET DEFAULT}'::varchar[])) names(rules), _constraints f
LEFT JOIN _constraints u ON u.conindid = f.conindid AND u.contype IN ('p', 'u')
WHERE f.contype = 'f'
  AND f.conrelid IN (SELECT oid FROM _relations WHERE writable)

constraint_column_usage AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name, attname AS column_name,
       c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name
FROM _constraints c
JOIN _relations r ON r.oid = CASE contype WHEN 'f' THEN confrelid ELSE conrelid END
JOIN pg_attribute ON attrelid = r.oid AND attnum = ANY (CASE contype WHEN 'f' THEN confkey ELSE conkey END)
WHERE contype <> 'x'
  AND owned

constraint_table_usage AS
SELECT r.catalog AS table_catalog, r.schema AS table_schema, relname AS table_name,
       c.catalog AS constraint_catalog, c.schema AS constraint_schema, conname AS constraint_name
FROM _constraints c JOIN _relations r ON r.oid = CASE contype WHEN 'f' THEN confrelid ELSE conrelid END
WHERE contype IN ('p', 'u', 'f')
  AND owned

routines AS
SELECT current_database() AS specific_catalog, nspname AS specific_schema, nameconcatoid(proname, p.oid) AS specific_name,
       current_database() AS routine_catalog, nspname AS routine_schema, proname AS routine_name,
       CASE prokind WHEN 'f' THEN 'FUNCTION' WHEN 'p' THEN 'PROCEDURE' END::varchar AS routine_type, NULL::name AS module_catalog,
       NULL::name AS module_schema, NULL::name AS module_name, NULL::name AS udt_catalog, NULL::name AS udt_schema, NULL::name AS udt_name,
       t.kind AS data_type, NULL::int AS character_maximum_length, NULL::int AS character_octet_length, NULL::name AS character_set_catalog,
       NULL::name AS character_set_schema, NULL::name AS character_set_name, NULL::name AS collation_catalog, NULL::name AS collation_schema,
       NULL::name AS collation_name, NULL::int AS numeric_precision, NULL::int AS numeric_precision_radix, NULL::int AS numeric_scale,
       NULL::int AS datetime_precision, NULL::varchar AS interval_type, NULL::int AS interval_precision, t.catalog AS type_udt_catalog,
       t.schema AS type_udt_schema, t.name AS type_udt_name, NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name,
       NULL::int AS maximum_cardinality, CASE WHEN prokind <> 'p' THEN '0' END::name AS dtd_identifier, CASE lanname WHEN 'sql' THEN 'SQL' ELSE 'EXTERNAL' END::varchar AS routine_body,
       CASE WHEN pg_has_role(proowner, 'USAGE') THEN prosrc END::varchar AS routine_definition, NULL::varchar AS external_name, upper(lanname)::varchar AS external_language,
       'GENERAL'::varchar AS parameter_style, _pg_yes_or_no(provolatile = 'i') AS is_deterministic, 'MODIFIES'::varchar AS sql_data_access,
       _pg_yes_or_no(CASE WHEN prokind <> 'p' THEN proisstrict END) AS is_null_call, NULL::varchar AS sql_path,
       _pg_yes_or_no(true) AS schema_level_routine, 0 AS max_dynamic_result_sets, NULL::yes_or_no AS is_user_defined_cast,
       NULL::yes_or_no AS is_implicitly_invocable, CASE WHEN prosecdef THEN 'DEFINER' ELSE 'INVOKER' END::varchar AS security_type,
       NULL::name AS to_sql_specific_catalog, NULL::name AS to_sql_specific_schema, NULL::name AS to_sql_specific_name,
       _pg_yes_or_no(false) AS as_locator, NULL::timestamptz AS created, NULL::timestamptz AS last_altered, NULL::yes_or_no AS new_savepoint_level,
       _pg_yes_or_no(false) AS is_udt_dependent, NULL::varchar AS result_cast_from_data_type, NULL::yes_or_no AS result_cast_as_locator,
       NULL::int AS result_cast_char_max_length, NULL::int AS result_cast_char_octet_length, NULL::name AS result_cast_char_set_catalog,
       NULL::name AS result_cast_char_set_schema, NULL::name AS result_cast_char_set_name, NULL::name AS result_cast_collation_catalog,
       NULL::name AS result_cast_collation_schema, NULL::name AS result_cast_collation_name, NULL::int AS result_cast_numeric_precision,
       NULL::int AS result_cast_numeric_precision_radix, NULL::int AS result_cast_numeric_scale, NULL::int AS result_cast_datetime_precision,
       NULL::varchar AS result_cast_interval_type, NULL::int AS result_cast_interval_precision, NULL::name AS result_cast_type_udt_catalog,
       NULL::name AS result_cast_type_udt_schema, NULL::name AS result_cast_type_udt_name, NULL::name AS result_cast_scope_catalog,
       NULL::name AS result_cast_scope_schema, NULL::name AS result_cast_scope_name, NULL::int AS result_cast_maximum_cardinality,
       NULL::name AS result_cast_dtd_identifier
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace JOIN pg_language l ON l.oid = prolang
LEFT JOIN _types t ON t.oid = prorettype AND prokind <> 'p'
WHERE pg_has_role(proowner, 'USAGE') OR has_function_privilege(p.oid, 'EXECUTE')

parameters AS
SELECT current_database() AS specific_catalog, nspname AS specific_schema, nameconcatoid(proname, p.oid) AS specific_name,
       place::int AS ordinal_position,
       CASE proargmodes[place] WHEN 'o' THEN 'OUT' WHEN 't' THEN 'OUT' WHEN 'b' THEN 'INOUT' ELSE 'IN' END::varchar AS parameter_mode,
       _pg_yes_or_no(false) AS is_result, _pg_yes_or_no(false) AS as_locator, nullif(proargnames[place], '')::name AS parameter_name,
       t.kind AS data_type, NULL::int AS character_maximum_length, NULL::int AS character_octet_length, NULL::name AS character_set_catalog,
       NULL::name AS character_set_schema, NULL::name AS character_set_name, NULL::name AS collation_catalog, NULL::name AS collation_schema,
       NULL::name AS collation_name, NULL::int AS numeric_precision, NULL::int AS numeric_precision_radix, NULL::int AS numeric_scale,
       NULL::int AS datetime_precision, NULL::varchar AS interval_type, NULL::int AS interval_precision, t.catalog AS udt_catalog,
       t.schema AS udt_schema, t.name AS udt_name, NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name,
       NULL::int AS maximum_cardinality, place::name AS dtd_identifier, pg_get_function_arg_default(p.oid, place::int)::varchar AS parameter_default
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
CROSS JOIN unnest(coalesce(proallargtypes, proargtypes::oid[])) WITH ORDINALITY a(type, place)
JOIN _types t ON t.oid = a.type
WHERE pg_has_role(proowner, 'USAGE') OR has_function_privilege(p.oid, 'EXECUTE')

triggers AS
SELECT catalog AS trigger_catalog, schema AS trigger_schema, tgname AS trigger_name, event::varchar AS event_manipulation,
       catalog AS event_object_catalog, schema AS event_object_schema, relname AS event_object_table,
       rank() OVER (PARTITION BY tgrelid, event, tgtype::int & 67 ORDER BY tgname)::int AS action_order,
       substring(pg_get_triggerdef(t.oid) FROM ' WHEN \((.*)\) EXECUTE FUNCTION ')::varchar AS action_condition,
       substring(pg_get_triggerdef(t.oid) FROM ' (EXECUTE FUNCTION .*)')::varchar AS action_statement,
       CASE tgtype::int & 1 WHEN 1 THEN 'ROW' ELSE 'STATEMENT' END::varchar AS action_orientation,
       CASE tgtype::int & 66 WHEN 2 THEN 'BEFORE' WHEN 64 THEN 'INSTEAD OF' ELSE 'AFTER' END::varchar AS action_timing,
       tgoldtable AS action_reference_old_table, tgnewtable AS action_reference_new_table,
       NULL::name AS action_reference_old_row, NULL::name AS action_reference_new_row, NULL::timestamptz AS created
FROM pg_trigger t JOIN _relations r ON r.oid = tgrelid
JOIN (VALUES (4, 'INSERT'), (8, 'DELETE'), (16, 'UPDATE')) e(bit, event) ON tgtype::int & e.bit <> 0
WHERE writable

_grants AS
SELECT pg_get_userbyid(g.grantor) AS grantor, CASE g.grantee WHEN 0 THEN 'PUBLIC' ELSE pg_get_userbyid(g.grantee) END AS grantee,
       kind, o.oid, number, privilege_type::varchar, _pg_yes_or_no(is_grantable OR g.grantee = owner) AS is_grantable
FROM (SELECT 'r' AS kind, oid, 0 AS number, relowner AS owner, coalesce(relacl, acldefault('r', relowner)) AS acl FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'f')
      UNION ALL SELECT 's', oid, 0, relowner, coalesce(relacl, acldefault('r', relowner)) FROM pg_class WHERE relkind = 'S'
      UNION ALL SELECT 'c', attrelid, attnum, 0, attacl FROM pg_attribute WHERE attacl IS NOT NULL
      UNION ALL SELECT 'f', oid, 0, proowner, coalesce(proacl, acldefault('f', proowner)) FROM pg_proc
      UNION ALL SELECT 'F', oid, 0, fdwowner, coalesce(fdwacl, acldefault('F', fdwowner)) FROM pg_foreign_data_wrapper
      UNION ALL SELECT 'S', oid, 0, srvowner, coalesce(srvacl, acldefault('S', srvowner)) FROM pg_foreign_server
      UNION ALL SELECT 'T', oid, 0, typowner, coalesce(typacl, acldefault('T', typowner)) FROM pg_type WHERE typtype IN ('c', 'd')) o, aclexplode(acl) g
WHERE privilege_type <> 'MAINTAIN' AND (g.grantee = 0 OR pg_has_role(g.grantee, 'USAGE') OR pg_has_role(g.grantor, 'USAGE'))

table_privileges AS
SELECT grantor, grantee, catalog AS table_catalog, schema AS table_schema, relname AS table_name, privilege_type, is_grantable,
       _pg_yes_or_no(privilege_type = 'SELECT') AS with_hierarchy
FROM _grants JOIN _relations USING (oid) WHERE kind = 'r'

role_table_grants AS
SELECT * FROM table_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

column_privileges AS
SELECT DISTINCT grantor, grantee, catalog AS table_catalog, schema AS table_schema, relname AS table_name, attname AS column_name, privilege_type, is_grantable
FROM _grants JOIN _relations USING (oid) JOIN pg_attribute ON attrelid = oid AND number IN (0, attnum)
WHERE kind IN ('r', 'c') AND attnum > 0 AND NOT attisdropped AND privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'REFERENCES')

role_column_grants AS
SELECT * FROM column_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

usage_privileges AS
SELECT grantor, grantee, catalog AS object_catalog, schema AS object_schema, relname AS object_name, 'SEQUENCE'::varchar AS object_type, privilege_type, is_grantable
FROM _grants JOIN _relations USING (oid) WHERE kind = 's' AND privilege_type = 'USAGE'
UNION ALL
SELECT grantor, grantee, catalog, schema, name, 'DOMAIN', privilege_type, is_grantable
FROM _grants g JOIN _types USING (oid) WHERE g.kind = 'T' AND typtype = 'd'
UNION ALL
SELECT grantor, grantee, current_database(), '', fdwname, 'FOREIGN DATA WRAPPER', privilege_type, is_grantable
FROM _grants JOIN pg_foreign_data_wrapper USING (oid) WHERE kind = 'F'
UNION ALL
SELECT grantor, grantee, current_database(), '', srvname, 'FOREIGN SERVER', privilege_type, is_grantable
FROM _grants JOIN pg_foreign_server USING (oid) WHERE kind = 'S'
UNION ALL
SELECT pg_get_userbyid(collowner), 'PUBLIC', current_database(), nspname, collname, 'COLLATION', 'USAGE', _pg_yes_or_no(false)
FROM pg_collation JOIN pg_namespace n ON n.oid = collnamespace

_routines AS
SELECT p.oid, prokind, current_database() AS specific_catalog, nspname AS specific_schema, nameconcatoid(proname, p.oid) AS specific_name,
       current_database() AS routine_catalog, nspname AS routine_schema, proname AS routine_name
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
WHERE pg_has_role(proowner, 'USAGE') OR has_function_privilege(p.oid, 'EXECUTE')

routine_privileges AS
SELECT grantor, grantee, specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, privilege_type, is_grantable
FROM _grants JOIN _routines USING (oid) WHERE kind = 'f'

enabled_roles AS
SELECT rolname AS role_name FROM pg_roles WHERE pg_has_role(oid, 'USAGE')

applicable_roles AS
SELECT pg_get_userbyid(member) AS grantee, pg_get_userbyid(roleid) AS role_name, _pg_yes_or_no(admin_option) AS is_grantable
FROM (SELECT member, roleid, admin_option FROM pg_auth_members
      UNION SELECT datdba, (SELECT oid FROM pg_authid WHERE rolname = 'pg_database_owner'), false FROM pg_database WHERE datname = current_database()) m
WHERE pg_has_role(member, 'USAGE')

_uses AS
SELECT coalesce(ev_class, objid) AS user_oid, catalog, schema, relname, relkind, attname
FROM pg_depend LEFT JOIN pg_rewrite w ON w.oid = objid JOIN _relations r ON r.oid = refobjid
LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid WHERE deptype = 'n'
  AND owned

view_table_usage AS
SELECT DISTINCT v.catalog AS view_catalog, v.schema AS view_schema, v.relname AS view_name, u.catalog AS table_catalog, u.schema AS table_schema, u.relname AS table_name
FROM _relations v JOIN _uses u ON user_oid = v.oid WHERE v.relkind = 'v' AND u.relkind IN ('r', 'p', 'v', 'f')

view_column_usage AS
SELECT v.catalog AS view_catalog, v.schema AS view_schema, v.relname AS view_name, u.catalog AS table_catalog, u.schema AS table_schema, u.relname AS table_name, attname AS column_name
FROM _relations v JOIN _uses u ON user_oid = v.oid WHERE v.relkind = 'v' AND attname IS NOT NULL

routine_table_usage AS
SELECT DISTINCT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS table_catalog, schema AS table_schema, relname AS table_name
FROM _routines JOIN _uses ON user_oid = oid WHERE relkind IN ('r', 'p', 'v', 'f')

routine_column_usage AS
SELECT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS table_catalog, schema AS table_schema, relname AS table_name, attname AS column_name
FROM _routines JOIN _uses ON user_oid = oid WHERE attname IS NOT NULL

routine_sequence_usage AS
SELECT specific_catalog, specific_schema, specific_name, routine_catalog, routine_schema, routine_name, catalog AS sequence_catalog, schema AS sequence_schema, relname AS sequence_name
FROM _routines JOIN _uses ON user_oid = oid WHERE relkind = 'S'

routine_routine_usage AS
SELECT r.specific_catalog, r.specific_schema, r.specific_name, used.specific_catalog AS routine_catalog, used.specific_schema AS routine_schema, used.specific_name AS routine_name
FROM _routines r JOIN pg_depend ON objid = r.oid JOIN _routines used ON used.oid = refobjid
WHERE r.prokind IN ('f', 'p') AND used.prokind IN ('f', 'p')

column_column_usage AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, used.attname AS column_name, generated.attname AS dependent_column
FROM _relations r JOIN pg_attrdef d ON adrelid = r.oid JOIN pg_depend ON objid = d.oid AND refobjid = r.oid AND deptype = 'n'
JOIN pg_attribute used ON used.attrelid = r.oid AND used.attnum = refobjsubid JOIN pg_attribute generated ON generated.attrelid = r.oid AND generated.attnum = adnum
WHERE owned

triggered_update_columns AS
SELECT catalog AS trigger_catalog, schema AS trigger_schema, tgname AS trigger_name, catalog AS event_object_catalog, schema AS event_object_schema,
       relname AS event_object_table, attname AS event_object_column
FROM pg_trigger JOIN _relations r ON r.oid = tgrelid JOIN pg_attribute ON attrelid = tgrelid AND attnum = ANY (tgattr)
WHERE writable

collations AS
SELECT current_database() AS collation_catalog, nspname AS collation_schema, collname AS collation_name, 'NO PAD'::varchar AS pad_attribute
FROM pg_collation JOIN pg_namespace n ON n.oid = collnamespace

character_sets AS
SELECT NULL::name AS character_set_catalog, NULL::name AS character_set_schema, 'UTF8'::name AS character_set_name, 'UCS'::name AS character_repertoire,
       'UTF8'::name AS form_of_use, current_database() AS default_collate_catalog, NULL::name AS default_collate_schema, NULL::name AS default_collate_name

attributes AS
SELECT r.catalog AS udt_catalog, r.schema AS udt_schema, relname AS udt_name, attname AS attribute_name, attnum::int AS ordinal_position,
       NULL::varchar AS attribute_default, _pg_yes_or_no(NOT t.typnotnull) AS is_nullable, t.kind AS data_type,
       _pg_char_max_length(atttypid, atttypmod) AS character_maximum_length, _pg_char_octet_length(atttypid, atttypmod) AS character_octet_length,
       NULL::name AS character_set_catalog, NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN r.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema,
       collname AS collation_name, _pg_numeric_precision(atttypid, atttypmod) AS numeric_precision,
       _pg_numeric_precision_radix(atttypid, atttypmod) AS numeric_precision_radix, _pg_numeric_scale(atttypid, atttypmod) AS numeric_scale,
       _pg_datetime_precision(atttypid, atttypmod) AS datetime_precision, _pg_interval_type(atttypid, atttypmod)::varchar AS interval_type,
       NULL::int AS interval_precision, t.catalog AS attribute_udt_catalog, t.schema AS attribute_udt_schema, t.name AS attribute_udt_name,
       NULL::name AS scope_catalog, NULL::name AS scope_schema, NULL::name AS scope_name, NULL::int AS maximum_cardinality,
       attnum::name AS dtd_identifier, _pg_yes_or_no(false) AS is_derived_reference_attribute
FROM _relations r JOIN pg_attribute ON attrelid = r.oid JOIN _types t ON t.oid = atttypid
LEFT JOIN pg_collation co ON co.oid = attcollation AND collname <> 'default'
WHERE relkind = 'c' AND attnum > 0

user_defined_types AS
SELECT catalog AS user_defined_type_catalog, schema AS user_defined_type_schema, relname AS user_defined_type_name,
       'STRUCTURED'::varchar AS user_defined_type_category, _pg_yes_or_no(true) AS is_instantiable, NULL::yes_or_no AS is_final,
       NULL::varchar AS ordering_form, NULL::varchar AS ordering_category, NULL::name AS ordering_routine_catalog,
       NULL::name AS ordering_routine_schema, NULL::name AS ordering_routine_name, NULL::varchar AS reference_type, NULL::varchar AS data_type,
       NULL::int AS character_maximum_length, NULL::int AS character_octet_length, NULL::name AS character_set_catalog,
       NULL::name AS character_set_schema, NULL::name AS character_set_name, NULL::name AS collation_catalog, NULL::name AS collation_schema,
       NULL::name AS collation_name, NULL::int AS numeric_precision, NULL::int AS numeric_precision_radix, NULL::int AS numeric_scale,
       NULL::int AS datetime_precision, NULL::varchar AS interval_type, NULL::int AS interval_precision, NULL::name AS source_dtd_identifier,
       NULL::name AS ref_dtd_identifier
FROM _relations WHERE relkind = 'c'

element_types AS
SELECT current_database() AS object_catalog, o.schema AS object_schema, o.name AS object_name, o.kind::varchar AS object_type,
       place::name AS collection_type_identifier,
       CASE WHEN t.schema = 'pg_catalog' THEN format_type(t.oid, NULL) ELSE 'USER-DEFINED' END::varchar AS data_type,
       NULL::int AS character_maximum_length, NULL::int AS character_octet_length, NULL::name AS character_set_catalog,
       NULL::name AS character_set_schema, NULL::name AS character_set_name,
       CASE WHEN co.oid IS NOT NULL THEN t.catalog END AS collation_catalog, co.collnamespace::regnamespace::name AS collation_schema,
       collname AS collation_name, NULL::int AS numeric_precision, NULL::int AS numeric_precision_radix, NULL::int AS numeric_scale,
       NULL::int AS datetime_precision, NULL::varchar AS interval_type, NULL::int AS interval_precision,
       t.catalog AS udt_catalog, t.schema AS udt_schema, t.name AS udt_name, NULL::name AS scope_catalog, NULL::name AS scope_schema,
       NULL::name AS scope_name, NULL::int AS maximum_cardinality, ('a' || place)::name AS dtd_identifier
FROM (SELECT schema, relname, CASE relkind WHEN 'c' THEN 'USER-DEFINED TYPE' ELSE 'TABLE' END, attnum::int, atttypid, attcollation
      FROM _relations r JOIN pg_attribute ON attrelid = r.oid WHERE relkind IN ('r', 'p', 'v', 'f', 'c') AND attnum > 0
      UNION ALL SELECT schema, name, 'DOMAIN', 1, typbasetype, typcollation FROM _types WHERE typtype = 'd'
      UNION ALL SELECT specific_schema, specific_name, 'ROUTINE', place::int - 1, type, 0
      FROM _routines JOIN pg_proc USING (oid), unnest(prorettype || coalesce(proallargtypes, proargtypes::oid[])) WITH ORDINALITY a(type, place)
     ) o(schema, name, kind, place, type, collation_oid)
JOIN pg_type a ON a.oid = o.type AND a.typlen = -1 JOIN _types t ON t.oid = a.typelem
LEFT JOIN pg_collation co ON co.oid = collation_oid AND collname <> 'default'

udt_privileges AS
SELECT grantor, grantee, catalog AS udt_catalog, schema AS udt_schema, name AS udt_name, 'TYPE USAGE'::varchar AS privilege_type, is_grantable
FROM _grants g JOIN _types USING (oid) WHERE g.kind = 'T' AND typtype = 'c'

role_routine_grants AS
SELECT * FROM routine_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

role_udt_grants AS
SELECT * FROM udt_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

role_usage_grants AS
SELECT * FROM usage_privileges WHERE grantee <> 'PUBLIC' OR pg_has_role(grantor, 'USAGE')

administrable_role_authorizations AS
SELECT * FROM applicable_roles WHERE is_grantable = 'YES'

check_constraint_routine_usage AS
SELECT catalog AS constraint_catalog, schema AS constraint_schema, conname AS constraint_name, specific_catalog, specific_schema, specific_name
FROM _constraints c JOIN pg_depend ON objid = c.oid JOIN _routines r ON r.oid = refobjid WHERE contype = 'c'

view_routine_usage AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, specific_catalog, specific_schema, specific_name
FROM _relations v JOIN pg_rewrite w ON ev_class = v.oid JOIN pg_depend ON objid = w.oid JOIN _routines r ON r.oid = refobjid WHERE relkind = 'v'

collation_character_set_applicability AS
SELECT collation_catalog, collation_schema, collation_name, character_set_catalog, character_set_schema, character_set_name
FROM collations, character_sets

column_udt_usage AS
SELECT udt_catalog, udt_schema, udt_name, table_catalog, table_schema, table_name, column_name FROM columns

domain_udt_usage AS
SELECT udt_catalog, udt_schema, udt_name, domain_catalog, domain_schema, domain_name FROM domains

data_type_privileges AS
SELECT udt_catalog AS object_catalog, udt_schema AS object_schema, udt_name AS object_name, 'USER-DEFINED TYPE'::varchar AS object_type, dtd_identifier
FROM attributes
UNION ALL SELECT table_catalog, table_schema, table_name, 'TABLE', dtd_identifier FROM columns
UNION ALL SELECT domain_catalog, domain_schema, domain_name, 'DOMAIN', dtd_identifier FROM domains
UNION ALL SELECT specific_catalog, specific_schema, specific_name, 'ROUTINE', dtd_identifier FROM parameters
UNION ALL SELECT specific_catalog, specific_schema, specific_name, 'ROUTINE', dtd_identifier FROM routines

column_options AS
SELECT catalog AS table_catalog, schema AS table_schema, relname AS table_name, attname AS column_name, option_name::name, option_value::varchar
FROM _relations r JOIN pg_attribute ON attrelid = r.oid, pg_options_to_table(attfdwoptions)
WHERE relkind = 'f' AND (owned OR has_column_privilege(r.oid, attnum, 'SELECT, INSERT, UPDATE, REFERENCES'))

_wrappers AS
SELECT current_database() AS foreign_data_wrapper_catalog, fdwname AS foreign_data_wrapper_name, fdwowner, fdwoptions
FROM pg_foreign_data_wrapper WHERE pg_has_role(fdwowner, 'USAGE') OR has_foreign_data_wrapper_privilege(oid, 'USAGE')

_servers AS
SELECT current_database() AS foreign_server_catalog, srvname AS foreign_server_name, s.*
FROM pg_foreign_server s WHERE pg_has_role(srvowner, 'USAGE') OR has_server_privilege(oid, 'USAGE')

_mappings AS
SELECT CASE umuser WHEN 0 THEN 'PUBLIC' ELSE pg_get_userbyid(umuser) END AS authorization_identifier, foreign_server_catalog, foreign_server_name, umoptions,
       pg_get_userbyid(umuser) = current_user OR (umuser = 0 AND pg_has_role(srvowner, 'USAGE'))
         OR (SELECT rolsuper FROM pg_authid WHERE rolname = current_user) AS shows_values
FROM pg_user_mapping JOIN _servers s ON s.oid = umserver

foreign_data_wrapper_options AS
SELECT foreign_data_wrapper_catalog, foreign_data_wrapper_name, option_name::name, option_value::varchar FROM _wrappers, pg_options_to_table(fdwoptions)

foreign_data_wrappers AS
SELECT foreign_data_wrapper_catalog, foreign_data_wrapper_name, pg_get_userbyid(fdwowner) AS authorization_identifier,
       NULL::varchar AS library_name, 'c'::varchar AS foreign_data_wrapper_language
FROM _wrappers

foreign_server_options AS
SELECT foreign_server_catalog, foreign_server_name, option_name::name, option_value::varchar FROM _servers, pg_options_to_table(srvoptions)

foreign_servers AS
SELECT foreign_server_catalog, foreign_server_name, foreign_server_catalog AS foreign_data_wrapper_catalog, fdwname AS foreign_data_wrapper_name,
       srvtype::varchar AS foreign_server_type, srvversion::varchar AS foreign_server_version, pg_get_userbyid(srvowner) AS authorization_identifier
FROM _servers JOIN pg_foreign_data_wrapper w ON w.oid = srvfdw

foreign_table_options AS
SELECT catalog AS foreign_table_catalog, schema AS foreign_table_schema, relname AS foreign_table_name, option_name::name, option_value::varchar
FROM _relations JOIN pg_foreign_table ON ftrelid = oid, pg_options_to_table(ftoptions)

foreign_tables AS
SELECT catalog AS foreign_table_catalog, schema AS foreign_table_schema, relname AS foreign_table_name, catalog AS foreign_server_catalog,
       srvname AS foreign_server_name
FROM _relations r JOIN pg_foreign_table ON ftrelid = r.oid JOIN pg_foreign_server s ON s.oid = ftserver

transforms AS
SELECT NULL::name AS udt_catalog, NULL::name AS udt_schema, NULL::name AS udt_name, NULL::name AS specific_catalog, NULL::name AS specific_schema,
       NULL::name AS specific_name, NULL::name AS group_name, NULL::varchar AS transform_type
WHERE false

user_mapping_options AS
SELECT authorization_identifier, foreign_server_catalog, foreign_server_name, option_name::name,
       CASE WHEN shows_values THEN option_value END::varchar AS option_value
FROM _mappings, pg_options_to_table(umoptions)

user_mappings AS
SELECT authorization_identifier, foreign_server_catalog, foreign_server_name FROM _mappings

sql_implementation_info AS
SELECT id::varchar AS implementation_info_id, name::varchar AS implementation_info_name, number AS integer_value, text::varchar AS character_value,
       NULL::varchar AS comments
FROM (VALUES (2, 'DATA SOURCE NAME', NULL, ''), (13, 'SERVER NAME', NULL, ''), (17, 'DBMS NAME', NULL, 'PostgreSQL'),
             (18, 'DBMS VERSION', NULL, to_char(current_setting('server_version_num')::int / 10000, 'FM00"."') || to_char(current_setting('server_version_num')::int % 100, 'FM00".0000"')),
             (23, 'CURSOR COMMIT BEHAVIOR', 1, NULL), (26, 'DEFAULT TRANSACTION ISOLATION', 2, NULL), (28, 'IDENTIFIER CASE', 3, NULL),
             (46, 'TRANSACTION CAPABLE', 2, NULL), (85, 'NULL COLLATION', 0, NULL), (94, 'SPECIAL CHARACTERS', NULL, ''),
             (10003, 'CATALOG NAME', NULL, 'Y'), (10004, 'COLLATING SEQUENCE', NULL, (SELECT default_collate_name::text FROM character_sets))) facts(id, name, number, text)

sql_parts AS
SELECT id::varchar AS feature_id, name::varchar AS feature_name, _pg_yes_or_no(false) AS is_supported, NULL::varchar AS is_verified_by, NULL::varchar AS comments
FROM (VALUES (1, 'Framework (SQL/Framework)'), (2, 'Foundation (SQL/Foundation)'), (3, 'Call-Level Interface (SQL/CLI)'),
             (4, 'Persistent Stored Modules (SQL/PSM)'), (9, 'Management of External Data (SQL/MED)'), (10, 'Object Language Bindings (SQL/OLB)'),
             (11, 'Information and Definition Schema (SQL/Schemata)'), (13, 'Routines and Types Using the Java Programming Language (SQL/JRT)'),
             (14, 'XML-Related Specifications (SQL/XML)'), (15, 'Multi-Dimensional Arrays (SQL/MDA)'), (16, 'Property Graph Queries (SQL/PGQ)')) parts(id, name)

sql_sizing AS
SELECT id AS sizing_id, ('MAXIMUM ' || name)::varchar AS sizing_name, most AS supported_value, NULL::varchar AS comments
FROM (VALUES (0, 'DRIVER CONNECTIONS', NULL), (1, 'CONCURRENT ACTIVITIES', 0), (30, 'COLUMN NAME LENGTH', 63), (31, 'CURSOR NAME LENGTH', 63),
             (32, 'SCHEMA NAME LENGTH', 63), (34, 'CATALOG NAME LENGTH', 63), (35, 'TABLE NAME LENGTH', 63), (97, 'COLUMNS IN GROUP BY', 0),
             (99, 'COLUMNS IN ORDER BY', 0), (100, 'COLUMNS IN SELECT', 1664), (101, 'COLUMNS IN TABLE', 1600), (106, 'TABLES IN SELECT', 0),
             (107, 'USER NAME LENGTH', 63), (10005, 'IDENTIFIER LENGTH', 63), (20000, 'STATEMENT OCTETS', 0), (20001, 'STATEMENT OCTETS DATA', 0),
             (20002, 'STATEMENT OCTETS SCHEMA', 0), (25000, 'CURRENT DEFAULT TRANSFORM GROUP LENGTH', NULL), (25001, 'CURRENT TRANSFORM GROUP LENGTH', NULL),
             (25002, 'CURRENT PATH LENGTH', 0), (25003, 'CURRENT ROLE LENGTH', NULL), (25004, 'SESSION USER LENGTH', 63), (25005, 'SYSTEM USER LENGTH', 63)) limits(id, name, most)
