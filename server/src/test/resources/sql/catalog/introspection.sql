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

-- Drivers choose a codec by the names of a type's functions.
CREATE TYPE weather AS ENUM ('dry');
CREATE DOMAIN price AS numeric;
SELECT typname, typinput, typoutput, typreceive, typsend FROM pg_type
    WHERE typname IN ('int4', 'int2vector', 'money', 'numeric', 'refcursor', 'uuid', 'varchar', 'xid8', 'void', 'record')
        OR typname IN ('_text', 'daterange', 'datemultirange', 'pg_class', 'price', 'weather')
    ORDER BY typname;
--> typname | typinput | typoutput | typreceive | typsend
--> _text | array_in | array_out | array_recv | array_send
--> datemultirange | multirange_in | multirange_out | multirange_recv | multirange_send
--> daterange | range_in | range_out | range_recv | range_send
--> int2vector | int2vectorin | int2vectorout | int2vectorrecv | int2vectorsend
--> int4 | int4in | int4out | int4recv | int4send
--> money | cash_in | cash_out | cash_recv | cash_send
--> numeric | numeric_in | numeric_out | numeric_recv | numeric_send
--> pg_class | record_in | record_out | record_recv | record_send
--> price | domain_in | numeric_out | domain_recv | numeric_send
--> record | record_in | record_out | record_recv | record_send
--> refcursor | textin | textout | textrecv | textsend
--> uuid | uuid_in | uuid_out | uuid_recv | uuid_send
--> varchar | varcharin | varcharout | varcharrecv | varcharsend
--> void | void_in | void_out | void_recv | void_send
--> weather | enum_in | enum_out | enum_recv | enum_send
--> xid8 | xid8in | xid8out | xid8recv | xid8send
SELECT typname FROM pg_type LEFT JOIN pg_proc ON pg_proc.oid = typsend
    WHERE typnamespace = 11 AND typtype <> 'p' AND proname IS NULL AND typname NOT IN ('aclitem', 'gtsvector');
--> typname
SELECT int4in('42'), textin(date_out('2024-02-29')), numeric_in('1.256', 0, 327686), array_out(ARRAY[1, 2]), time_send('00:00:01');
--> int4in | textin | numeric_in | array_out | time_send
--> 42 | 2024-02-29 | 1.26 | {1,2} | \x00000000000f4240
SELECT int2in('70000');
--> ERROR 22003: value "70000" is out of range for type smallint
