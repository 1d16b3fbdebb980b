CREATE TABLE seen (n serial, what text);
CREATE FUNCTION note_start() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE '% %', tg_event, tg_tag; END $$;
CREATE FUNCTION note_end() RETURNS event_trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO seen (what) SELECT concat_ws(' ', command_tag, object_type, schema_name, object_identity) FROM pg_event_trigger_ddl_commands();
END $$;
CREATE FUNCTION note_drop() RETURNS event_trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO seen (what)
  SELECT concat_ws(' ', original, object_type, object_name, object_identity, address_names) FROM pg_event_trigger_dropped_objects() ORDER BY 1;
END $$;
CREATE EVENT TRIGGER starts ON ddl_command_start WHEN TAG IN ('create view', 'DROP TABLE') EXECUTE FUNCTION note_start();
CREATE EVENT TRIGGER ends ON ddl_command_end EXECUTE FUNCTION note_end();
CREATE EVENT TRIGGER drops ON sql_drop EXECUTE FUNCTION note_drop();
CREATE EVENT TRIGGER wrong ON ddl_command_end WHEN TAG IN ('CREATE ROLE') EXECUTE FUNCTION note_end();
--> ERROR 0A000: event triggers are not supported for CREATE ROLE
CREATE TABLE item (id serial PRIMARY KEY, size int);
CREATE VIEW sizes AS SELECT size FROM item;
--> NOTICE: ddl_command_start CREATE VIEW
CREATE FUNCTION twice(int) RETURNS int RETURN $1 * 2;
ALTER TABLE item ADD COLUMN weight int;
COMMENT ON COLUMN item.size IS 'in cm';
GRANT SELECT ON item TO PUBLIC;
ALTER TABLE item DROP COLUMN weight;
DROP TABLE item CASCADE;
--> NOTICE: ddl_command_start DROP TABLE
--> NOTICE: drop cascades to view sizes
SELECT what FROM seen ORDER BY n;
--> what
--> CREATE SEQUENCE sequence public public.item_id_seq
--> CREATE TABLE table public public.item
--> CREATE INDEX index public public.item_pkey
--> ALTER SEQUENCE sequence public public.item_id_seq
--> CREATE VIEW view public public.sizes
--> CREATE FUNCTION function public public.twice(integer)
--> ALTER TABLE table public public.item
--> COMMENT table column public public.item.size
--> GRANT TABLE
--> t table column public.item.weight {public,item,weight}
--> ALTER TABLE table public public.item
--> f default value for public.item.id {public,item,id}
--> f index item_pkey public.item_pkey {public,item_pkey}
--> f rule "_RETURN" on public.sizes {public,sizes,_RETURN}
--> f sequence item_id_seq public.item_id_seq {public,item_id_seq}
--> f table constraint item_id_not_null on public.item {public,item,item_id_not_null}
--> f table constraint item_pkey on public.item {public,item,item_pkey}
--> f type _item public.item[] {public.item[]}
--> f type _sizes public.sizes[] {public.sizes[]}
--> f type item public.item {public.item}
--> f type sizes public.sizes {public.sizes}
--> f view sizes public.sizes {public,sizes}
--> t table item public.item {public,item}
SELECT evtname, evtevent, evtenabled, evttags FROM pg_event_trigger ORDER BY 1;
--> evtname | evtevent | evtenabled | evttags
--> drops | sql_drop | O | NULL
--> ends | ddl_command_end | O | NULL
--> starts | ddl_command_start | O | {"CREATE VIEW","DROP TABLE"}
SELECT a.*, (pg_identify_object(o.classid, o.objid, o.objsubid)).identity
  FROM pg_identify_object_as_address('pg_proc'::regclass, 'twice'::regproc, 0) a, pg_get_object_address(a.type, a.object_names, a.object_args) o;
--> type | object_names | object_args | identity
--> function | {public,twice} | {integer} | public.twice(integer)
SELECT * FROM pg_event_trigger_dropped_objects();
--> ERROR 39P03: pg_event_trigger_dropped_objects() can only be called in a sql_drop event trigger function
SELECT pg_event_trigger_table_rewrite_oid();
--> ERROR 39P03: pg_event_trigger_table_rewrite_oid() can only be called in a table_rewrite event trigger function
SELECT pg_event_trigger_table_rewrite_reason();
--> ERROR 39P03: pg_event_trigger_table_rewrite_reason() can only be called in a table_rewrite event trigger function
SELECT note_start();
--> ERROR 0A000: trigger functions can only be called as triggers

-- A trigger's error undoes the statement.
CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'no %', tg_tag; END $$;
CREATE EVENT TRIGGER refuses ON ddl_command_end EXECUTE FUNCTION refuse();
CREATE TABLE late ();
--> ERROR P0001: no CREATE TABLE
SELECT to_regclass('late');
--> to_regclass
--> NULL
ALTER EVENT TRIGGER refuses DISABLE;
CREATE TABLE late ();

CREATE FUNCTION greet() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO seen (what) VALUES (tg_event); END $$;
CREATE EVENT TRIGGER greets ON login EXECUTE FUNCTION greet();
-- session: other
SELECT count(*) FROM seen WHERE what = 'login';
--> count
--> 1
