CREATE EXTENSION postgres_fdw;
CREATE EXTENSION file_fdw;
SELECT fdwname, fdwhandler::regproc, fdwvalidator::regproc FROM pg_foreign_data_wrapper ORDER BY 1;
--> fdwname | fdwhandler | fdwvalidator
--> file_fdw | file_fdw_handler | file_fdw_validator
--> postgres_fdw | postgres_fdw_handler | postgres_fdw_validator
CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host 'db.invalid', dbname 'shop');
CREATE SERVER wrong FOREIGN DATA WRAPPER postgres_fdw OPTIONS (hots 'db.invalid');
--> ERROR HV00D: invalid option "hots"
ALTER SERVER far OPTIONS (ADD user 'ann');
--> ERROR HV00D: invalid option "user"
CREATE USER MAPPING FOR PUBLIC SERVER far OPTIONS (user 'ann');
CREATE FOREIGN TABLE remote (id int OPTIONS (column_name 'key')) SERVER far OPTIONS (table_name 'orders');
ALTER FOREIGN TABLE remote ALTER id OPTIONS (ADD table_name 'x');
--> ERROR HV00D: invalid option "table_name"
CREATE SERVER files FOREIGN DATA WRAPPER file_fdw;
CREATE FOREIGN TABLE lines (line text) SERVER files OPTIONS (filename 'lines.csv', fromat 'csv');
--> ERROR HV00D: invalid option "fromat"
SELECT postgres_fdw_validator('{port=1}', 'pg_foreign_server'::regclass), file_fdw_validator('{}', 0), postgres_fdw_disconnect_all();
--> postgres_fdw_validator | file_fdw_validator | postgres_fdw_disconnect_all
-->  |  | f
DROP FOREIGN DATA WRAPPER file_fdw CASCADE;
--> ERROR 2BP01: cannot drop foreign-data wrapper file_fdw because extension file_fdw requires it
DROP EXTENSION postgres_fdw;
--> ERROR 2BP01: cannot drop extension postgres_fdw because other objects depend on it
CREATE TABLE extra ();
ALTER EXTENSION file_fdw DROP TABLE extra;
--> ERROR 55000: table extra is not a member of extension "file_fdw"
ALTER EXTENSION file_fdw ADD TABLE extra;
ALTER EXTENSION postgres_fdw ADD TABLE extra;
--> ERROR 55000: table extra is already a member of extension "file_fdw"
ALTER EXTENSION file_fdw ADD SCHEMA public;
--> ERROR 55000: cannot add schema "public" to extension "file_fdw" because the schema contains the extension
DROP TABLE extra;
--> ERROR 2BP01: cannot drop table extra because extension file_fdw requires it
DROP SERVER files;
DROP EXTENSION file_fdw;
SELECT to_regclass('extra');
--> to_regclass
--> NULL
