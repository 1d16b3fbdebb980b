CREATE TABLE item (id int PRIMARY KEY, label varchar(8)) PARTITION BY RANGE (id);
CREATE TABLE item_low PARTITION OF item FOR VALUES FROM (0) TO (10);
CREATE FUNCTION twice(n int DEFAULT 2, OUT doubled int) LANGUAGE sql AS 'SELECT n * 2';
CREATE RULE kept AS ON DELETE TO item DO INSTEAD NOTHING;
CREATE STATISTICS together ON id, label FROM item;
CREATE TRIGGER quiet BEFORE UPDATE ON item_low FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();

-- Definitions
SELECT pg_get_partkeydef('item'::regclass), pg_partition_ancestors('item_low');
--> pg_get_partkeydef | pg_partition_ancestors
--> RANGE (id) | item_low
--> RANGE (id) | item
SELECT pg_get_ruledef(oid) FROM pg_rewrite WHERE rulename = 'kept';
--> pg_get_ruledef
--> CREATE RULE kept AS
-->     ON DELETE TO public.item DO INSTEAD NOTHING;
SELECT pg_get_statisticsobjdef(oid), pg_get_statisticsobjdef_columns(oid), pg_statistics_obj_is_visible(oid) FROM pg_statistic_ext;
--> pg_get_statisticsobjdef | pg_get_statisticsobjdef_columns | pg_statistics_obj_is_visible
--> CREATE STATISTICS public.together ON id, label FROM item | id, label | t
SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgname = 'quiet';
--> pg_get_triggerdef
--> CREATE TRIGGER quiet BEFORE UPDATE ON public.item_low FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()
SELECT pg_get_function_arguments(f), pg_get_function_identity_arguments(f), pg_get_function_result(f), pg_get_function_arg_default(f, 1) FROM to_regproc('twice') f;
--> pg_get_function_arguments | pg_get_function_identity_arguments | pg_get_function_result | pg_get_function_arg_default
--> n integer DEFAULT 2, OUT doubled integer | n integer, OUT doubled integer | integer | 2
SELECT * FROM pg_options_to_table('{a=1,b}');
--> option_name | option_value
--> a | 1
--> b | NULL
SELECT pg_tablespace_location(1663), shobj_description(10, 'pg_authid');
--> pg_tablespace_location | shobj_description
-->  | NULL
SELECT * FROM aclexplode(acldefault('s', 10));
--> grantor | grantee | privilege_type | is_grantable
--> 10 | 10 | SELECT | f
--> 10 | 10 | UPDATE | f
--> 10 | 10 | USAGE | f
SELECT name FROM pg_available_extensions() WHERE name = 'hstore';
--> name
--> hstore

-- Names and visibility
SELECT to_regcollation('"C"'), to_regnamespace('public'), to_regoper('||/'), to_regproc('absent');
--> to_regcollation | to_regnamespace | to_regoper | to_regproc
--> "C" | public | ||/ | NULL
SELECT pg_table_is_visible('item'::regclass), pg_type_is_visible(23), pg_function_is_visible('twice'::regproc), pg_collation_is_visible(950);
--> pg_table_is_visible | pg_type_is_visible | pg_function_is_visible | pg_collation_is_visible
--> t | t | t | t
SELECT pg_operator_is_visible('||/'::regoper), pg_ts_dict_is_visible('simple'::regdictionary), pg_ts_parser_is_visible(3722), pg_ts_template_is_visible(3727);
--> pg_operator_is_visible | pg_ts_dict_is_visible | pg_ts_parser_is_visible | pg_ts_template_is_visible
--> t | t | t | t
SELECT pg_conversion_is_visible(0), pg_opclass_is_visible(0), pg_opfamily_is_visible(0);
--> pg_conversion_is_visible | pg_opclass_is_visible | pg_opfamily_is_visible
--> NULL | NULL | NULL

-- Sizes
INSERT INTO item VALUES (1, 'one');
--> INSERT 0 1
SELECT pg_relation_size(t) > 0, pg_total_relation_size(t) = pg_table_size(t) + pg_indexes_size(t) FROM CAST('item_low' AS regclass) t;
--> ?column? | ?column?
--> t | t

-- What the information schema is made with
SET search_path = information_schema;
SELECT _pg_char_max_length(1043, 12), _pg_char_octet_length(1043, 12), _pg_datetime_precision(1114, 3), _pg_interval_type(1186, 458751);
--> _pg_char_max_length | _pg_char_octet_length | _pg_datetime_precision | _pg_interval_type
--> 8 | 32 | 3 | YEAR TO MONTH
SELECT _pg_numeric_precision(23, -1), _pg_numeric_precision_radix(1700, -1), _pg_numeric_scale(1700, 327686), _pg_expandarray('{7,8}'::int[]);
--> _pg_numeric_precision | _pg_numeric_precision_radix | _pg_numeric_scale | _pg_expandarray
--> 32 | 10 | 2 | (7,1)
--> 32 | 10 | 2 | (8,2)
RESET search_path;

-- Privileges and transaction ids
SELECT aclcontains(acldefault('s', 10), makeaclitem(10, 10, 'USAGE', false)), xideqint4('5', 5), xidneqint4('5', 5);
--> aclcontains | xideqint4 | xidneqint4
--> t | t | f
