CREATE SCHEMA shop;
CREATE TABLE shop.orders (id int PRIMARY KEY, total int, note text);
CREATE TABLE log (line text) PARTITION BY LIST (line);
CREATE TABLE log_all PARTITION OF log DEFAULT;
SET client_min_messages = error;
CREATE PUBLICATION big FOR TABLE shop.orders (id, total) WHERE (total > 100), log WITH (publish = 'insert, update');
CREATE PUBLICATION whole FOR TABLES IN SCHEMA shop;
SELECT * FROM pg_publication_tables ORDER BY 1, 2, 3;
--> pubname | schemaname | tablename | attnames | rowfilter
--> big | public | log_all | {line} | NULL
--> big | shop | orders | {id,total} | (total > 100)
--> whole | shop | orders | {id,total,note} | NULL
ALTER PUBLICATION big SET (publish_via_partition_root);
SELECT pubname, pubinsert, pubdelete, pubviaroot FROM pg_publication ORDER BY 1;
--> pubname | pubinsert | pubdelete | pubviaroot
--> big | t | f | t
--> whole | t | t | f
SELECT relid::regclass, attrs FROM pg_get_publication_tables('big') ORDER BY 1;
--> relid | attrs
--> shop.orders | 1 2
--> log | 1
SELECT pg_relation_is_publishable('log'), pg_relation_is_publishable('pg_class'), pg_get_replica_identity_index('shop.orders');
--> pg_relation_is_publishable | pg_relation_is_publishable | pg_get_replica_identity_index
--> t | f | shop.orders_pkey

-- A change is refused if no subscriber could find its row.
UPDATE shop.orders SET note = '';
--> ERROR 42P10: cannot update table "orders"
UPDATE log SET line = '';
--> ERROR 55000: cannot update table "log_all" because it does not have a replica identity and publishes updates
DELETE FROM log;
--> DELETE 0
ALTER TABLE log_all REPLICA IDENTITY FULL;
UPDATE log SET line = '';
--> UPDATE 0
ALTER TABLE shop.orders DROP COLUMN total;
--> ERROR 2BP01: cannot drop column total of table shop.orders because other objects depend on it
ALTER PUBLICATION big ADD TABLE log;
--> ERROR 42710: relation "log" is already member of publication "big"
ALTER PUBLICATION big SET TABLE shop.orders WHERE (random() > 0.5);
--> ERROR 0A000: invalid publication WHERE expression
ALTER PUBLICATION big DROP TABLE shop.orders;
UPDATE shop.orders SET note = '';
--> UPDATE 0
DROP SCHEMA shop CASCADE;
SELECT count(*) FROM pg_publication_namespace;
--> count
--> 0
DROP PUBLICATION big, whole;
