-- ingot only
CREATE TABLE t (id int PRIMARY KEY, note text);
CREATE TABLE keyless (n int);
CREATE TABLE gone (n int);
INSERT INTO t VALUES (1, 'kept'), (2, 'changed'), (3, 'deleted'); INSERT INTO keyless VALUES (1); INSERT INTO gone VALUES (1);
--> INSERT 0 3
--> INSERT 0 1
--> INSERT 0 1
SELECT ingot_snapshot('before');
--> ingot_snapshot
-->
UPDATE t SET note = 'new' WHERE id = 2; DELETE FROM t WHERE id = 3; INSERT INTO t VALUES (4, 'added'); INSERT INTO keyless VALUES (2); DROP TABLE gone;
--> UPDATE 1
--> DELETE 1
--> INSERT 0 1
--> INSERT 0 1
SELECT slot_name FROM pg_create_logical_replication_slot('restoring', 'test_decoding', true);
--> slot_name
--> restoring
SELECT ingot_restore('before');
--> ingot_restore
-->
SELECT data FROM pg_logical_slot_get_changes('restoring', NULL, NULL, 'include-xids', 'off');
--> data
--> BEGIN
--> table public.t: DELETE: id[integer]:2
--> table public.t: DELETE: id[integer]:4
--> table public.keyless: TRUNCATE: (no-flags)
--> table public.t: INSERT: id[integer]:2 note[text]:'changed'
--> table public.t: INSERT: id[integer]:3 note[text]:'deleted'
--> table public.gone: INSERT: n[integer]:1
--> table public.keyless: INSERT: n[integer]:1
--> COMMIT
-- What is not implemented
SELECT pg_create_logical_replication_slot('prepared', 'pgoutput', twophase => true);
--> ERROR 0A000: decoding a transaction when it is prepared is not supported
SELECT pg_create_physical_replication_slot('physical');
--> ERROR 0A000: the function "pg_create_physical_replication_slot" is not supported
