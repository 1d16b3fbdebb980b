-- Creating, reading and writing whole objects.
SELECT count(*) FROM pg_largeobject_metadata;
--> count
--> 0
SELECT lo_get(7);
--> ERROR 42704: large object 7 does not exist
SELECT lo_from_bytea(7, 'abcdef'), lo_create(4294967295), lo_creat(-1) <> 0 AS chosen;
--> lo_from_bytea | lo_create | chosen
--> 7 | 4294967295 | t
SELECT lo_create(7);
--> ERROR 23505: duplicate key value violates unique constraint "pg_largeobject_metadata_oid_index"
SELECT lo_put(7, 2046, 'spans two pages');
--> lo_put
-->
SELECT lo_get(7, 0, 8), lo_get(7, 2044, 7), lo_get(7, 9000, 1), length(lo_get(7)), lo_get(4294967295);
--> lo_get | lo_get | lo_get | length | lo_get
--> \x6162636465660000 | \x00007370616e73 | \x | 2061 | \x
SELECT loid, pageno, length(data) FROM pg_largeobject ORDER BY 1, 2;
--> loid | pageno | length
--> 7 | 0 | 2048
--> 7 | 1 | 13
SELECT lo_get(7, -1, 1);
--> ERROR 22023: invalid large object seek target: -1
SELECT lo_get(7, 0, -1);
--> ERROR 22023: requested length cannot be negative
SELECT lo_put(7, 4398046509056, 'x');
--> ERROR 22023: invalid large object write request size: 1
-- An object is not in the snapshot of the statement that creates it.
SELECT lo_get(lo_from_bytea(8, 'x'));
--> ERROR 42704: large object 8 does not exist

-- Descriptors: one that only reads keeps its snapshot.
BEGIN;
SELECT lo_open(7, 262144) AS reader, lo_open(7, 131072) AS writer;
--> reader | writer
--> 0 | 1
SELECT lowrite(1, 'XY'), lo_tell(1), loread(1, 2), loread(0, 4), loread(0, -1);
--> lowrite | lo_tell | loread | loread | loread
--> 2 | 2 | \x6364 | \x61626364 | \x
SELECT lo_lseek(1, -5, 2), loread(1, 100), lo_lseek(1, -1, 1);
--> lo_lseek | loread | lo_lseek
--> 2056 | \x7061676573 | 2060
SELECT lo_truncate(1, 3), lo_lseek(1, 0, 2), lo_lseek(0, 0, 2);
--> lo_truncate | lo_lseek | lo_lseek
--> 0 | 3 | 2061
SELECT lo_truncate64(1, 5000000000), lo_lseek64(1, -2, 2), loread(1, 10), lo_tell64(1);
--> lo_truncate64 | lo_lseek64 | loread | lo_tell64
--> 0 | 4999999998 | \x0000 | 5000000000
SELECT pageno, length(data) FROM pg_largeobject WHERE loid = 7 ORDER BY 1;
--> pageno | length
--> 0 | 3
--> 2441406 | 512
SAVEPOINT s;
SELECT lo_tell(1);
--> ERROR 22003: lo_tell result out of range for large-object descriptor 1
ROLLBACK TO s;
SELECT lo_get(7);
--> ERROR 54000: large object read request is too large
ROLLBACK TO s;
SELECT lowrite(0, 'x');
--> ERROR 55000: large object descriptor 0 was not opened for writing
ROLLBACK TO s;
SELECT lo_lseek(0, 0, 3);
--> ERROR 22023: invalid whence setting: 3
ROLLBACK TO s;
SELECT lo_truncate(1, -1);
--> ERROR 22023: invalid large object truncation target: -1
ROLLBACK TO s;
SELECT lo_open(7, 0);
--> ERROR 22023: invalid flags for opening a large object: 0
ROLLBACK TO s;
SELECT lo_open(7, 262144), lo_truncate(1, 1);
--> lo_open | lo_truncate
--> 2 | 0
ROLLBACK TO s;
SELECT lo_lseek64(1, 0, 2);
--> lo_lseek64
--> 5000000000
SELECT lo_close(0), lo_open(7, 262144) AS reused;
--> lo_close | reused
--> 0 | 0
SELECT lo_close(2);
--> ERROR 42704: invalid large-object descriptor: 2
ROLLBACK;
SELECT lo_get(7, 0, 6), length(lo_get(7));
--> lo_get | length
--> \x616263646566 | 2061
SELECT lo_open(7, 262144);
--> lo_open
--> 0
SELECT lo_tell(0);
--> ERROR 42704: invalid large-object descriptor: 0
BEGIN;
SELECT lo_open(7, 262144), lo_unlink(7);
--> lo_open | lo_unlink
--> 0 | 1
SELECT lo_tell(0);
--> ERROR 42704: invalid large-object descriptor: 0
ROLLBACK;
BEGIN READ ONLY;
SELECT lo_put(7, 0, 'x');
--> ERROR 25006: cannot execute lo_put() in a read-only transaction
ROLLBACK;

-- Owners, privileges and comments.
CREATE ROLE blob_owner;
CREATE ROLE blob_reader;
ALTER LARGE OBJECT 7 OWNER TO blob_owner;
COMMENT ON LARGE OBJECT 7 IS 'seven';
COMMENT ON LARGE OBJECT 9 IS 'nine';
--> ERROR 42704: large object 9 does not exist
SELECT obj_description(7, 'pg_largeobject'), pg_describe_object(2613, 7, 0), pg_identify_object(2613, 7, 0), pg_identify_object(2613, 9, 0);
--> obj_description | pg_describe_object | pg_identify_object | pg_identify_object
--> seven | large object 7 | ("large object",,,7) | ("large object",,,)
SELECT classoid::regclass, description FROM pg_description WHERE objoid = 7 AND classoid = 2613;
--> classoid | description
--> pg_largeobject | seven
SET ROLE blob_reader;
SELECT lo_get(7, 0, 1);
--> ERROR 42501: permission denied for large object 7
SELECT lo_unlink(7);
--> ERROR 42501: must be owner of large object 7
SELECT count(*) FROM pg_largeobject;
--> ERROR 42501: permission denied for table pg_largeobject
SELECT lo_import('file');
--> ERROR 42501: permission denied for function lo_import
SELECT lo_import('file', 1);
--> ERROR 42501: permission denied for function lo_import
SELECT lo_export(7, 'file');
--> ERROR 42501: permission denied for function lo_export
RESET ROLE;
GRANT INSERT ON LARGE OBJECT 7 TO blob_reader;
--> ERROR 0LP01: invalid privilege type INSERT for large object
GRANT SELECT ON LARGE OBJECT 7 TO blob_reader;
SELECT lomowner::regrole, lomacl, pg_get_acl(2613, oid, 0) FROM pg_largeobject_metadata WHERE oid = 7;
--> lomowner | lomacl | pg_get_acl
--> blob_owner | {blob_owner=rw/blob_owner,blob_reader=r/blob_owner} | {blob_owner=rw/blob_owner,blob_reader=r/blob_owner}
SELECT classid::regclass, deptype FROM pg_shdepend WHERE objid = 7 AND refobjid = 'blob_reader'::regrole;
--> classid | deptype
--> pg_largeobject | a
SELECT has_largeobject_privilege('blob_reader', 7, 'SELECT'), has_largeobject_privilege('blob_reader'::regrole, 7, 'UPDATE'), has_largeobject_privilege(9, 'SELECT');
--> has_largeobject_privilege | has_largeobject_privilege | has_largeobject_privilege
--> t | f | NULL
SET ROLE blob_reader;
SELECT lo_get(7, 0, 1);
--> lo_get
--> \x61
SELECT lo_put(7, 0, 'x');
--> ERROR 42501: permission denied for large object 7
RESET ROLE;
SET lo_compat_privileges = on;
SET ROLE blob_reader;
SELECT lo_put(7, 0, 'x');
--> lo_put
-->
RESET ROLE;
RESET lo_compat_privileges;
ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT SELECT ON LARGE OBJECTS TO PUBLIC;
--> ERROR 0LP01: cannot use IN SCHEMA clause when using GRANT/REVOKE ON LARGE OBJECTS
ALTER DEFAULT PRIVILEGES FOR ROLE blob_owner GRANT SELECT ON LARGE OBJECTS TO PUBLIC;
SET ROLE blob_owner;
SELECT lo_from_bytea(10, 'open');
--> lo_from_bytea
--> 10
RESET ROLE;
SELECT lomacl FROM pg_largeobject_metadata WHERE oid = 10;
--> lomacl
--> {=r/blob_owner,blob_owner=rw/blob_owner}
DROP ROLE blob_owner;
--> ERROR 2BP01: role "blob_owner" cannot be dropped because some objects depend on it
DROP OWNED BY blob_owner, blob_reader;
DROP ROLE blob_owner, blob_reader;
SELECT count(*) FROM pg_largeobject;
--> count
--> 0
SELECT obj_description(7, 'pg_largeobject');
--> obj_description
--> NULL

-- The extension's trigger removes an object with its reference.
CREATE EXTENSION lo;
CREATE TABLE picture (data lo);
CREATE TRIGGER tidy BEFORE UPDATE OR DELETE ON picture FOR EACH ROW EXECUTE FUNCTION lo_manage(data);
INSERT INTO picture VALUES (lo_from_bytea(11, 'pixels'));
--> INSERT 0 1
DELETE FROM picture;
--> DELETE 1
SELECT lo_get(11);
--> ERROR 42704: large object 11 does not exist

-- An older snapshot still reads what another session has removed.
SELECT lo_from_bytea(12, 'kept');
--> lo_from_bytea
--> 12
GRANT SELECT ON LARGE OBJECT 12 TO pg_monitor;
SET ROLE pg_monitor;
BEGIN ISOLATION LEVEL REPEATABLE READ;
SELECT lo_get(12);
--> lo_get
--> \x6b657074
-- session: other
SELECT lo_unlink(12), lo_create(13);
--> lo_unlink | lo_create
--> 1 | 13
-- session: main
SELECT lo_get(12);
--> lo_get
--> \x6b657074
SELECT lo_get(13);
--> ERROR 42704: large object 13 does not exist
ROLLBACK;
