-- ingot only
-- A server that is in no cluster has no nodes.
SELECT * FROM ingot_nodes;
--> name | address | role | is_local | lag | last_contact
SELECT count(*) FROM ingot_nodes();
--> count
--> 0
SELECT ingot_remove_node('a');
--> ERROR 55000: this server is not in a cluster
SET ingot.cluster = 'a=127.0.0.1:7001';
--> ERROR 55P02: parameter "ingot.cluster" cannot be changed without restarting the server
CREATE ROLE not_an_administrator;
SET ROLE not_an_administrator;
SELECT ingot_remove_node('a');
--> ERROR 42501: permission denied for function ingot_remove_node
RESET ROLE;
DROP ROLE not_an_administrator;
