CREATE ROLE script_tenant;
CREATE TABLE note (id int PRIMARY KEY, tenant text NOT NULL, body text, locked bool DEFAULT false);
INSERT INTO note VALUES (1, 'a', 'first', false), (2, 'b', 'secret', false), (3, 'a', 'sealed', true);
--> INSERT 0 3
CREATE TABLE shared (note_id int);
CREATE VIEW every_note AS SELECT id FROM note;
CREATE FUNCTION peek(text) RETURNS bool LANGUAGE plpgsql COST 0.01 AS $$ BEGIN RAISE NOTICE 'saw %', $1; RETURN true; END $$;
GRANT ALL ON note, shared, every_note TO script_tenant;
ALTER TABLE note ENABLE ROW LEVEL SECURITY;
SET app.tenant = 'a';
SET ROLE script_tenant;
SELECT count(*) FROM note;
--> count
--> 0
RESET ROLE;
CREATE POLICY own ON note USING (tenant = current_setting('app.tenant'));
CREATE POLICY unlocked ON note AS RESTRICTIVE FOR UPDATE USING (NOT locked);
CREATE POLICY by_sharing ON note FOR SELECT TO script_tenant USING (EXISTS (SELECT FROM shared WHERE note_id = id));
SET ROLE script_tenant;
SELECT id FROM note WHERE peek(body);
--> id
--> NOTICE: saw first
--> 1
--> NOTICE: saw sealed
--> 3
SELECT id FROM note WHERE id = 2 AND peek(body);
--> id
COPY note (id) TO STDOUT;
--> 1
--> 3
--> COPY 2
SELECT count(*) FROM every_note;
--> count
--> 3
UPDATE note SET body = 'changed' WHERE peek(body) RETURNING id;
--> NOTICE: saw first
--> id
--> 1
--> UPDATE 1
UPDATE note SET tenant = 'b';
--> ERROR 42501: new row violates row-level security policy for table "note"
INSERT INTO note VALUES (4, 'b');
--> ERROR 42501: new row violates row-level security policy for table "note"
INSERT INTO note VALUES (4, 'a');
--> INSERT 0 1
DO $$ BEGIN INSERT INTO note VALUES (2, 'a') ON CONFLICT (id) DO UPDATE SET tenant = 'a'; EXCEPTION WHEN OTHERS THEN RAISE NOTICE '%', SQLSTATE; END $$;
--> NOTICE: 42501
DO $$ BEGIN MERGE INTO note USING (VALUES (3)) v (n) ON id = n WHEN MATCHED THEN UPDATE SET body = '', locked = false; EXCEPTION WHEN OTHERS THEN RAISE NOTICE '%', SQLSTATE; END $$;
--> NOTICE: 42501
INSERT INTO shared VALUES (2);
--> INSERT 0 1
SELECT id FROM note ORDER BY id;
--> id
--> 1
--> 2
--> 3
--> 4
SELECT id FROM note ORDER BY id FOR UPDATE;
--> id
--> 1
--> 4
DELETE FROM note;
--> DELETE 3
SET row_security = off;
TABLE note;
--> ERROR 42501: query would be affected by row-level security policy for table "note"
RESET row_security;
RESET ROLE;
CREATE POLICY circular ON note USING (id IN (SELECT id FROM note));
ALTER TABLE note OWNER TO script_tenant;
SET ROLE script_tenant;
SELECT id FROM note;
--> id
--> 2
ALTER TABLE note FORCE ROW LEVEL SECURITY;
SELECT id FROM note;
--> ERROR 42P17: infinite recursion detected in policy for relation "note"
RESET ROLE;
CREATE VIEW fenced WITH (security_barrier) AS SELECT body FROM note WHERE tenant = 'a';
SELECT * FROM fenced WHERE peek(body);
--> body
SELECT policyname, permissive, roles, cmd, qual FROM pg_policies ORDER BY 1;
--> policyname | permissive | roles | cmd | qual
--> by_sharing | PERMISSIVE | {script_tenant} | SELECT | (EXISTS ( SELECT
-->    FROM shared
-->   WHERE (shared.note_id = note.id)))
--> circular | PERMISSIVE | {public} | ALL | (id IN ( SELECT note_1.id
-->    FROM note note_1))
--> own | PERMISSIVE | {public} | ALL | (tenant = current_setting('app.tenant'::text))
--> unlocked | RESTRICTIVE | {public} | UPDATE | (NOT locked)
DROP OWNED BY script_tenant CASCADE;
--> NOTICE: drop cascades to 2 other objects
DROP ROLE script_tenant;

-- A role that may only insert can ignore conflicts, as long as it names no key
CREATE ROLE script_sender;
CREATE TABLE mailbox (id int PRIMARY KEY);
ALTER TABLE mailbox ENABLE ROW LEVEL SECURITY;
CREATE POLICY send ON mailbox FOR INSERT WITH CHECK (true);
GRANT ALL ON mailbox TO script_sender;
SET ROLE script_sender;
INSERT INTO mailbox VALUES (1), (1) ON CONFLICT DO NOTHING;
--> INSERT 0 1
INSERT INTO mailbox VALUES (2) ON CONFLICT (id) DO NOTHING;
--> ERROR 42501: new row violates row-level security policy for table "mailbox"
INSERT INTO mailbox VALUES (2) ON CONFLICT ON CONSTRAINT mailbox_pkey DO NOTHING;
--> ERROR 42501: new row violates row-level security policy for table "mailbox"
RESET ROLE;
DROP TABLE mailbox;
DROP ROLE script_sender;
