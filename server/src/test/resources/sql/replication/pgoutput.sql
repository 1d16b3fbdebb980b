-- Shows each message without its oids, positions and times, and a description only the first time.
CREATE FUNCTION sent(publications text, VARIADIC more text[] = '{}') RETURNS TABLE (message text) LANGUAGE sql AS $$
    SELECT kind || CASE
        WHEN kind IN ('I', 'U', 'D') THEN ' ' || ('x' || encode(substr(data, 2, 4), 'hex'))::bit(32)::int::regclass || ' ' || rest
        WHEN kind IN ('R', 'Y') THEN ' ' || rest
        WHEN kind = 'T' THEN ' of ' || get_byte(data, 4) || ' with ' || get_byte(data, 5)
        WHEN kind = 'M' THEN ' ' || get_byte(data, 1) || ' ' || encode(substr(data, 11), 'escape')
        ELSE '' END
    FROM (SELECT n, data, chr(get_byte(data, 0)) AS kind, row_number() OVER (PARTITION BY data ORDER BY n) AS repeat,
              regexp_replace(encode(substr(data, 6), 'escape'), '(\\\d\d\d|[\x01-\x1f])+', '.', 'g') AS rest
          FROM pg_logical_slot_peek_binary_changes('published', NULL, NULL, VARIADIC ARRAY['proto_version', '1', 'publication_names', publications] || more)
          WITH ORDINALITY AS m (lsn, xid, data, n)) messages
    WHERE kind NOT IN ('R', 'Y') OR repeat = 1
    ORDER BY n
$$;
CREATE PROCEDURE forget() LANGUAGE sql AS $$ SELECT pg_replication_slot_advance('published', pg_current_wal_lsn()) $$;
CREATE TABLE t (id int PRIMARY KEY, note varchar(9), secret text, twice int GENERATED ALWAYS AS (id * 2) STORED);
CREATE TABLE whole (n int, s text);
ALTER TABLE whole REPLICA IDENTITY FULL;
CREATE TABLE root (id int PRIMARY KEY, note text) PARTITION BY RANGE (id);
CREATE TABLE low PARTITION OF root FOR VALUES FROM (0) TO (10);
CREATE TABLE high (note text, id int PRIMARY KEY);
ALTER TABLE root ATTACH PARTITION high FOR VALUES FROM (10) TO (20);
CREATE PUBLICATION plain FOR TABLE t, whole;
CREATE PUBLICATION generated FOR TABLE t WITH (publish = 'insert', publish_generated_columns = stored);
CREATE PUBLICATION narrow FOR TABLE t (note, id) WHERE (id > 5);
CREATE PUBLICATION first FOR TABLE t (id, note) WHERE (id = 1) WITH (publish = 'insert');
CREATE PUBLICATION leaves FOR TABLE root;
CREATE PUBLICATION rooted FOR TABLE root WHERE (id <> 2) WITH (publish_via_partition_root);
SELECT slot_name FROM pg_create_logical_replication_slot('published', 'pgoutput');
--> slot_name
--> published
INSERT INTO t VALUES (1, 'one', 's'), (2, NULL, 's'), (7, 'seven', 's');
--> INSERT 0 3
UPDATE t SET note = 'again' WHERE id IN (1, 7);
--> UPDATE 2
UPDATE t SET id = 6 WHERE id = 2; UPDATE t SET id = 8 WHERE id = 6; UPDATE t SET id = 3 WHERE id = 7;
--> UPDATE 1
--> UPDATE 1
--> UPDATE 1
DELETE FROM t WHERE id IN (1, 8);
--> DELETE 2
INSERT INTO whole VALUES (1, 'a'); UPDATE whole SET s = NULL; DELETE FROM whole;
--> INSERT 0 1
--> UPDATE 1
--> DELETE 1
TRUNCATE t, whole RESTART IDENTITY;
SELECT * FROM sent('plain');
--> message
--> B
--> R public.t.d.id.note.secret.
--> I t N.t.1t.onet.s
--> I t N.t.2nt.s
--> I t N.t.7t.sevent.s
--> C
--> B
--> U t N.t.1t.againt.s
--> U t N.t.7t.againt.s
--> C
--> B
--> U t K.t.2nnN.t.6nt.s
--> U t K.t.6nnN.t.8nt.s
--> U t K.t.7nnN.t.3t.againt.s
--> C
--> B
--> D t K.t.1nn
--> D t K.t.8nn
--> C
--> B
--> R public.whole.f.n.s.
--> I whole N.t.1t.a
--> U whole O.t.1t.aN.t.1n
--> D whole O.t.1n
--> C
--> B
--> T of 2 with 2
--> C
SELECT * FROM sent('generated');
--> message
--> B
--> R public.t.d.id.note.secret.twice.
--> I t N.t.1t.onet.st.2
--> I t N.t.2nt.st.4
--> I t N.t.7t.sevent.st.14
--> C
SELECT * FROM sent('narrow');
--> message
--> B
--> R public.t.d.id.note.
--> I t N.t.7t.seven
--> C
--> B
--> U t N.t.7t.again
--> C
--> B
--> I t N.t.6n
--> U t K.t.6nN.t.8n
--> D t K.t.7n
--> C
--> B
--> D t K.t.8n
--> C
--> B
--> T of 1 with 2
--> C
SELECT * FROM sent('narrow, first');
--> message
--> B
--> R public.t.d.id.note.
--> I t N.t.1t.one
--> I t N.t.7t.seven
--> C
--> B
--> U t N.t.7t.again
--> C
--> B
--> I t N.t.6n
--> U t K.t.6nN.t.8n
--> D t K.t.7n
--> C
--> B
--> D t K.t.8n
--> C
--> B
--> T of 1 with 2
--> C
SELECT * FROM sent('first', 'binary', 'true');
--> message
--> B
--> R public.t.d.id.note.
--> I t N.b.b.one
--> C
SELECT * FROM sent('plain, narrow');
--> ERROR 0A000: cannot use different column lists for table "public.t" in different publications
SELECT * FROM sent('leaves');
--> message
CALL forget();
-- Partitions
INSERT INTO root VALUES (1, 'low'), (2, 'hidden'), (11, 'high');
--> INSERT 0 3
UPDATE root SET id = 12 WHERE id = 1;
--> UPDATE 1
TRUNCATE low;
TRUNCATE root;
SELECT * FROM sent('leaves') WHERE message NOT LIKE 'R%';
--> message
--> B
--> I low N.t.1t.low
--> I low N.t.2t.hidden
--> I high N.t.hight.11
--> C
--> B
--> D low K.t.1n
--> I high N.t.lowt.12
--> C
--> B
--> T of 1 with 0
--> C
--> B
--> T of 2 with 0
--> C
SELECT * FROM sent('rooted') WHERE message NOT LIKE 'R%' OR message LIKE '%root%';
--> message
--> B
--> R public.root.d.id.note.
--> I root N.t.1t.low
--> I root N.t.11t.high
--> C
--> B
--> D root K.t.1n
--> I root N.t.12t.low
--> C
--> B
--> T of 1 with 0
--> C
SELECT * FROM sent('leaves, rooted') WHERE message NOT LIKE 'R%';
--> message
--> B
--> I root N.t.1t.low
--> I root N.t.11t.high
--> C
--> B
--> D root K.t.1n
--> I root N.t.12t.low
--> C
--> B
--> T of 1 with 0
--> C
SELECT relid::regclass FROM pg_get_publication_tables('leaves', 'rooted');
--> relid
--> root
CALL forget();
-- A publication counts as it was when the change was made
CREATE DOMAIN positive AS int CHECK (VALUE > 0);
CREATE TYPE mood AS ENUM ('glad');
CREATE TABLE typed (p positive, m mood[]);
INSERT INTO typed VALUES (1, '{glad}');
--> INSERT 0 1
ALTER PUBLICATION plain ADD TABLE typed;
INSERT INTO typed VALUES (2, '{glad}');
--> INSERT 0 1
ALTER PUBLICATION plain DROP TABLE typed;
INSERT INTO typed VALUES (3, '{glad}');
--> INSERT 0 1
SELECT * FROM sent('plain') WHERE message NOT LIKE 'R%';
--> message
--> B
--> Y .int4.
--> Y public._mood.
--> I typed N.t.2t.{glad}
--> C
CALL forget();
-- Messages are sent only on request
SELECT count(pg_logical_emit_message(kind, 'app', 'hello')) FROM unnest('{t, f}'::bool[]) kind;
--> count
--> 2
SELECT * FROM sent('plain');
--> message
SELECT * FROM sent('plain', 'messages', 'on');
--> message
--> M 0 app\000\000\000\000hello
--> B
--> M 1 app\000\000\000\000hello
--> C
INSERT INTO t VALUES (1);
--> INSERT 0 1
SELECT * FROM sent('absent');
--> message
--> WARNING: skipped loading publication "absent"
-- Options
SELECT * FROM sent('plain,');
--> ERROR 42602: invalid publication_names syntax
SELECT * FROM sent('plain', 'streaming', 'on');
--> ERROR 22023: requested proto_version=1 does not support streaming, need 2 or higher
SELECT * FROM sent('plain', 'origin', 'elsewhere');
--> ERROR 22023: unrecognized origin value: "elsewhere"
SELECT * FROM sent('plain', 'binary', 'on', 'binary', 'off');
--> ERROR 42601: conflicting or redundant options
SELECT pg_logical_slot_peek_binary_changes('published', NULL, NULL);
--> ERROR 22023: option "proto_version" missing
SELECT pg_logical_slot_peek_binary_changes('published', NULL, NULL, 'proto_version', '5', 'publication_names', 'plain');
--> ERROR 0A000: client sent proto_version=5 but server only supports protocol 4 or lower
SELECT pg_drop_replication_slot('published');
--> pg_drop_replication_slot
-->
