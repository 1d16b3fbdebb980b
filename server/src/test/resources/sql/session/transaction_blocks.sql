COMMIT;
--> WARNING: there is no transaction in progress
SAVEPOINT s;
--> ERROR 25P01: SAVEPOINT can only be used in transaction blocks
COMMIT AND CHAIN;
--> ERROR 25P01: COMMIT AND CHAIN can only be used in transaction blocks
SET TRANSACTION READ ONLY;
--> WARNING: SET TRANSACTION can only be used in transaction blocks

BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY;
BEGIN;
--> WARNING: there is already a transaction in progress
COMMIT AND CHAIN;
SHOW transaction_isolation; SHOW transaction_read_only;
--> transaction_isolation
--> repeatable read
--> transaction_read_only
--> on
CREATE TABLE t (a int);
--> ERROR 25006: cannot execute CREATE TABLE in a read-only transaction
SHOW transaction_isolation;
--> ERROR 25P02: current transaction is aborted, commands ignored until end of transaction block
ROLLBACK AND CHAIN;
SHOW transaction_isolation;
--> transaction_isolation
--> repeatable read
ROLLBACK;

BEGIN;
SAVEPOINT a;
SET TRANSACTION READ ONLY;
RELEASE a;
SHOW transaction_read_only;
--> transaction_read_only
--> off
SAVEPOINT b;
SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;
--> ERROR 25001: SET TRANSACTION ISOLATION LEVEL must not be called in a subtransaction
RELEASE b;
--> ERROR 25P02: current transaction is aborted, commands ignored until end of transaction block
ROLLBACK TO a;
--> ERROR 3B001: savepoint "a" does not exist
ROLLBACK TO b;
VACUUM;
--> ERROR 25001: VACUUM cannot run inside a transaction block
COMMIT;

SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SERIALIZABLE;
SHOW transaction_isolation;
--> transaction_isolation
--> serializable
RESET transaction_isolation;
--> ERROR 0A000: parameter "transaction_isolation" cannot be reset

-- The statements of one message are one transaction, unless they say otherwise.
SET a.b = 1; COMMIT; SET a.b = 2; SHOW nothing;
--> WARNING: there is no transaction in progress
--> ERROR 42704: unrecognized configuration parameter "nothing"
SHOW a.b;
--> a.b
--> 1
SET a.b = 3; BEGIN; SET a.b = 4;
ROLLBACK; SHOW a.b;
--> a.b
--> 1
SET a.b = 5; DISCARD ALL;
--> ERROR 25001: DISCARD ALL cannot run inside a transaction block
