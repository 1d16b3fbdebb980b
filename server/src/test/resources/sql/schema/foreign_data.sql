CREATE FOREIGN DATA WRAPPER paper OPTIONS (size 'a4');
CREATE SERVER archive TYPE 'cellar' VERSION '2' FOREIGN DATA WRAPPER paper OPTIONS (floor '-1');
CREATE SERVER IF NOT EXISTS archive FOREIGN DATA WRAPPER paper;
--> NOTICE: server "archive" already exists, skipping
CREATE USER MAPPING FOR PUBLIC SERVER archive OPTIONS (password 'open');
CREATE FOREIGN TABLE letter (id int OPTIONS (column_name 'no') NOT NULL, body text CHECK (body <> '')) SERVER archive OPTIONS (shelf '3');
CREATE FOREIGN TABLE keyed (id int) SERVER missing;
--> ERROR 42704: server "missing" does not exist
ALTER SERVER archive VERSION NULL OPTIONS (SET floor '-2', ADD room 'b');
ALTER SERVER archive OPTIONS (DROP door);
--> ERROR 42704: option "door" not found
ALTER USER MAPPING FOR PUBLIC SERVER archive OPTIONS (ADD user 'guest');
ALTER FOREIGN TABLE letter ADD COLUMN sent date, ALTER COLUMN id OPTIONS (SET column_name 'number'), OPTIONS (DROP shelf);
SELECT fdwname, fdwoptions, srvname, srvtype, srvversion, srvoptions FROM pg_foreign_data_wrapper w JOIN pg_foreign_server ON srvfdw = w.oid;
--> fdwname | fdwoptions | srvname | srvtype | srvversion | srvoptions
--> paper | {size=a4} | archive | cellar | NULL | {floor=-2,room=b}
SELECT srvname, usename, umoptions FROM pg_user_mappings;
--> srvname | usename | umoptions
--> archive | public | {password=open,user=guest}
SELECT relkind, reloptions, ftoptions FROM pg_class JOIN pg_foreign_table ON ftrelid = oid;
--> relkind | reloptions | ftoptions
--> f | NULL | NULL
SELECT attname, attnotnull, attfdwoptions FROM pg_attribute WHERE attrelid = 'letter'::regclass AND attnum > 0 ORDER BY attnum;
--> attname | attnotnull | attfdwoptions
--> id | t | {column_name=number}
--> body | f | NULL
--> sent | f | NULL
CREATE INDEX ON letter (id);
--> ERROR 42809: cannot create index on relation "letter"
DROP TABLE letter;
--> ERROR 42809: "letter" is not a table
CREATE ROLE regress_reader;
SET ROLE regress_reader;
SELECT has_server_privilege('archive', 'USAGE'), has_foreign_data_wrapper_privilege('paper', 'USAGE'), umoptions FROM pg_user_mappings;
--> has_server_privilege | has_foreign_data_wrapper_privilege | umoptions
--> f | f | NULL
CREATE USER MAPPING FOR CURRENT_USER SERVER archive;
--> ERROR 42501: permission denied for foreign server archive
RESET ROLE;
DROP ROLE regress_reader;
DROP SERVER archive;
--> ERROR 2BP01: cannot drop server archive because other objects depend on it
SET client_min_messages = warning;
DROP FOREIGN DATA WRAPPER paper CASCADE;
SELECT to_regclass('letter');
--> to_regclass
--> NULL

SET allow_in_place_tablespaces = on;
CREATE TABLESPACE regress_fast LOCATION '' WITH (random_page_cost = 1);
CREATE TABLE placed (id int) TABLESPACE regress_fast;
SET default_tablespace = regress_fast;
CREATE INDEX placed_id ON placed (id);
SELECT t.tablespace, i.tablespace, spcoptions FROM pg_tables t JOIN pg_indexes i USING (tablename), pg_tablespace WHERE tablename = 'placed' AND spcname = t.tablespace;
--> tablespace | tablespace | spcoptions
--> regress_fast | regress_fast | {random_page_cost=1}
DROP TABLESPACE regress_fast;
--> ERROR 55000: tablespace "regress_fast" is not empty
DROP TABLE placed;
DROP TABLESPACE regress_fast;
