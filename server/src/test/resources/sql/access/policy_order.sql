CREATE ROLE regress_writer;
CREATE TABLE notes (id int PRIMARY KEY, author name, body text CHECK (body <> ''));
INSERT INTO notes VALUES (1, 'other', 'secret'), (2, 'regress_writer', 'mine');
--> INSERT 0 2
GRANT ALL ON notes TO regress_writer;
ALTER TABLE notes ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON notes USING (author = current_user);
SET ROLE regress_writer;
INSERT INTO notes VALUES (1, current_user, 'x') ON CONFLICT (id) DO UPDATE SET body = notes.body::int::text;
--> ERROR 42501: new row violates row-level security policy (USING expression) for table "notes"
INSERT INTO notes VALUES (1, current_user, 'x') ON CONFLICT (id) DO UPDATE SET body = 'y' WHERE false;
--> INSERT 0 0
INSERT INTO notes VALUES (1, 'other', 'x');
--> ERROR 42501: new row violates row-level security policy for table "notes"
INSERT INTO notes VALUES (1, 'other', 'x') ON CONFLICT DO NOTHING;
--> ERROR 42501: new row violates row-level security policy for table "notes"
INSERT INTO notes VALUES (3, 'other', '');
--> ERROR 42501: new row violates row-level security policy for table "notes"
UPDATE notes SET id = 1, author = 'other';
--> ERROR 42501: new row violates row-level security policy for table "notes"
RESET ROLE;
CREATE POLICY reading ON notes FOR SELECT USING (true);
SET ROLE regress_writer;
MERGE INTO notes USING (VALUES (1)) v (id) ON notes.id = v.id WHEN MATCHED THEN UPDATE SET body = body::int::text;
--> ERROR 42501: target row violates row-level security policy (USING expression) for table "notes"
RESET ROLE;
DROP TABLE notes;
DROP ROLE regress_writer;
