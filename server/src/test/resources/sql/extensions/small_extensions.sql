CREATE EXTENSION moddatetime;
CREATE EXTENSION insert_username;
CREATE EXTENSION lo;
CREATE EXTENSION bloom;
CREATE EXTENSION tsm_system_rows;
CREATE EXTENSION pgstattuple;
CREATE TABLE page (id int, changed timestamptz, author text, picture lo);
CREATE TRIGGER stamp BEFORE UPDATE ON page FOR EACH ROW EXECUTE FUNCTION moddatetime(changed);
CREATE TRIGGER sign BEFORE INSERT ON page FOR EACH ROW EXECUTE FUNCTION insert_username(author);
CREATE TRIGGER tidy BEFORE UPDATE OR DELETE ON page FOR EACH ROW EXECUTE FUNCTION lo_manage(picture);
SELECT pg_relpages('page');
--> pg_relpages
--> 0
INSERT INTO page SELECT generate_series(1, 10);
--> INSERT 0 10
UPDATE page SET picture = 7 WHERE id = 1 RETURNING changed = now() AS stamped, author = current_user AS signed, lo_oid(picture);
--> stamped | signed | lo_oid
--> t | t | 7
--> UPDATE 1
SELECT count(*) FROM page TABLESAMPLE system_rows (3);
--> count
--> 3
SELECT count(*) FROM page TABLESAMPLE system_rows (3) REPEATABLE (1);
--> ERROR 0A000: tablesample method system_rows does not support REPEATABLE
CREATE VIEW few AS SELECT id FROM page TABLESAMPLE system_rows (30);
SELECT pg_get_viewdef('few'), count(*) FROM few;
--> pg_get_viewdef | count
-->  SELECT id
-->    FROM page TABLESAMPLE system_rows (30); | 10
SELECT tuple_count, approx_tuple_count FROM pgstattuple('page'), pgstattuple_approx('page');
--> tuple_count | approx_tuple_count
--> 10 | 10
CREATE INDEX ON page USING bloom (id, author) WITH (length = 80, col1 = 2);
CREATE INDEX ON page USING bloom (changed);
--> ERROR 42704: data type timestamp with time zone has no default operator class for access method "bloom"
CREATE INDEX ON page USING bloom (id) WITH (col1 = 0);
--> ERROR 22023: value 0 out of bounds for option "col1"
SELECT indexdef FROM pg_indexes WHERE tablename = 'page';
--> indexdef
--> CREATE INDEX page_id_author_idx ON public.page USING bloom (id, author) WITH (length='80', col1='2')
SELECT extname, extversion, obj_description(oid, 'pg_extension') FROM pg_extension ORDER BY 1;
--> extname | extversion | obj_description
--> bloom | 1.0 | bloom access method - signature file based index
--> insert_username | 1.0 | functions for tracking who changed a table
--> lo | 1.2 | Large Object maintenance
--> moddatetime | 1.0 | functions for tracking last modification time
--> pgstattuple | 1.5 | show tuple-level statistics
--> plpgsql | 1.0 | PL/pgSQL procedural language
--> tsm_system_rows | 1.0 | TABLESAMPLE method which accepts number of rows as a limit
