CREATE DEFAULT CONVERSION western FOR 'LATIN1' TO 'UTF8' FROM iso8859_1_to_utf8;
CREATE DEFAULT CONVERSION again FOR 'LATIN1' TO 'UTF8' FROM iso8859_1_to_utf8;
--> ERROR 42710: default conversion for LATIN1 to UTF8 already exists
CREATE CONVERSION western FOR 'UTF8' TO 'LATIN1' FROM utf8_to_iso8859_1;
--> ERROR 42710: conversion "western" already exists
CREATE CONVERSION unknown FOR 'LATIN1' TO 'UTF9' FROM iso8859_1_to_utf8;
--> ERROR 42704: destination encoding "UTF9" does not exist
CREATE CONVERSION plain FOR 'SQL_ASCII' TO 'UTF8' FROM iso8859_1_to_utf8;
--> ERROR 42P17: encoding conversion to or from "SQL_ASCII" is not supported
ALTER CONVERSION western RENAME TO latin;
COMMENT ON CONVERSION latin IS 'old files';
SELECT conname, pg_encoding_to_char(conforencoding), pg_encoding_to_char(contoencoding), conproc, condefault, obj_description(oid, 'pg_conversion') FROM pg_conversion WHERE connamespace = 'public'::regnamespace;
--> conname | pg_encoding_to_char | pg_encoding_to_char | conproc | condefault | obj_description
--> latin | LATIN1 | UTF8 | iso8859_1_to_utf8 | t | old files
DROP CONVERSION latin;
DROP CONVERSION latin;
--> ERROR 42704: conversion "latin" does not exist
