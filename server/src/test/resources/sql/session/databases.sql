CREATE DATABASE postgres;
--> ERROR 42P04: database "postgres" already exists
CREATE DATABASE never_made TEMPLATE no_such_template;
--> ERROR 3D000: template database "no_such_template" does not exist
CREATE DATABASE never_made nonsense = 1;
--> ERROR 42601: option "nonsense" not recognized
CREATE DATABASE never_made CONNECTION LIMIT -2;
--> ERROR 22023: invalid connection limit: -2
DROP DATABASE never_made;
--> ERROR 3D000: database "never_made" does not exist
DROP DATABASE IF EXISTS never_made;
--> NOTICE: database "never_made" does not exist, skipping
ALTER DATABASE never_made SET work_mem = '1MB';
--> ERROR 3D000: database "never_made" does not exist
BEGIN; CREATE DATABASE never_made;
--> ERROR 25001: CREATE DATABASE cannot run inside a transaction block
ROLLBACK;
