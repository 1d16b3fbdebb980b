CREATE TYPE pair AS (low int, names varchar(5)[]);
CREATE TABLE measure (id int PRIMARY KEY, readings float8[], twice int GENERATED ALWAYS AS (id * 2) STORED);
CREATE VIEW ids AS SELECT id FROM measure;
CREATE SEQUENCE counter INCREMENT 5;
COMMENT ON COLUMN measure.id IS 'The key';
COMMENT ON TYPE pair IS 'Two things';
INSERT INTO measure (id) VALUES (1), (2);
--> INSERT 0 2
ANALYZE measure;
SELECT reltuples, col_description(oid, 1), obj_description('pair'::regtype, 'pg_type') FROM pg_class WHERE relname = 'measure';
--> reltuples | col_description | obj_description
--> 2 | The key | Two things
SELECT attribute_name, data_type FROM information_schema.attributes WHERE udt_name = 'pair' ORDER BY ordinal_position;
--> attribute_name | data_type
--> low | integer
--> names | ARRAY
SELECT object_name, collection_type_identifier, data_type FROM information_schema.element_types WHERE object_schema = 'public' ORDER BY 1;
--> object_name | collection_type_identifier | data_type
--> measure | 2 | double precision
--> pair | 2 | character varying
SELECT view_name, table_name, column_name FROM information_schema.view_column_usage WHERE view_schema = 'public';
--> view_name | table_name | column_name
--> ids | measure | id
SELECT column_name, dependent_column FROM information_schema.column_column_usage;
--> column_name | dependent_column
--> id | twice
SELECT privilege_type FROM information_schema.table_privileges WHERE table_name = 'measure' ORDER BY 1;
--> privilege_type
--> DELETE
--> INSERT
--> REFERENCES
--> SELECT
--> TRIGGER
--> TRUNCATE
--> UPDATE
SELECT pg_describe_object(classid, objid, objsubid), deptype FROM pg_depend WHERE refobjid = 'measure'::regclass AND classid <> 'pg_attrdef'::regclass AND classid <> 'pg_class'::regclass ORDER BY 1;
--> pg_describe_object | deptype
--> constraint measure_id_not_null on table measure | a
--> constraint measure_pkey on table measure | a
--> rule _RETURN on view ids | n
--> type measure | i
SELECT increment, cycle_option FROM pg_sequence_parameters('counter'::regclass);
--> increment | cycle_option
--> 5 | f
SELECT indexrelname FROM pg_stat_user_indexes;
--> indexrelname
--> measure_pkey
SELECT to_regtypemod('varchar(3)'), pg_column_size(1::int8), pg_column_size('abc'::text), inet_client_addr(), inet_server_port() > 0, length(current_query()) > 99;
--> to_regtypemod | pg_column_size | pg_column_size | inet_client_addr | ?column? | ?column?
--> 7 | 8 | 7 | 127.0.0.1 | t | t
PREPARE lookup(int) AS SELECT * FROM ids WHERE id = $1;
SELECT name, parameter_types, result_types, from_sql FROM pg_prepared_statements;
--> name | parameter_types | result_types | from_sql
--> lookup | {integer} | {integer} | t
DECLARE kept SCROLL CURSOR WITH HOLD FOR TABLE ids;
SELECT name, is_holdable, is_scrollable FROM pg_cursors;
--> name | is_holdable | is_scrollable
--> kept | t | t
