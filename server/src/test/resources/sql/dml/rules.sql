-- A rule's actions are joined with the rows of the statement.
CREATE TABLE stock (id int PRIMARY KEY, amount int DEFAULT 5, doubled int GENERATED ALWAYS AS (amount * 2) STORED);
CREATE TABLE history (id int, before int, after int);
CREATE RULE logged AS ON UPDATE TO stock WHERE new.amount <> old.amount DO ALSO INSERT INTO history VALUES (old.id, old.amount, new.amount);
CREATE RULE added AS ON INSERT TO stock DO ALSO (INSERT INTO history VALUES (new.id, NULL, new.amount); NOTIFY restocked, 'it''s');
CREATE RULE guarded AS ON DELETE TO stock WHERE old.amount > 5 DO INSTEAD NOTHING;
INSERT INTO stock (id) VALUES (1), (2);
--> INSERT 0 2
INSERT INTO stock SELECT g, g FROM generate_series(3, 4) g;
--> INSERT 0 2
UPDATE stock SET amount = amount + id - 1 WHERE id < 4;
--> UPDATE 3
DELETE FROM stock;
--> DELETE 3
SELECT * FROM stock ORDER BY id;
--> id | amount | doubled
--> 2 | 6 | 12
SELECT * FROM history ORDER BY id, after;
--> id | before | after
--> 1 | NULL | 5
--> 2 | NULL | 5
--> 2 | 5 | 6
--> 3 | NULL | 3
--> 3 | 3 | 5
--> 4 | NULL | 4
SELECT rulename, definition FROM pg_rules WHERE tablename = 'stock' ORDER BY 1;
--> rulename | definition
--> added | CREATE RULE added AS
-->     ON INSERT TO public.stock DO ( INSERT INTO history (id, before, after)
-->   VALUES (new.id, NULL::integer, new.amount);
-->
-->  NOTIFY restocked, 'it''s';
--> );
--> guarded | CREATE RULE guarded AS
-->     ON DELETE TO public.stock
-->    WHERE (old.amount > 5) DO INSTEAD NOTHING;
--> logged | CREATE RULE logged AS
-->     ON UPDATE TO public.stock
-->    WHERE (new.amount <> old.amount) DO  INSERT INTO history (id, before, after)
-->   VALUES (old.id, old.amount, new.amount);
INSERT INTO stock VALUES (9) ON CONFLICT DO NOTHING;
--> ERROR 0A000: INSERT with ON CONFLICT clause cannot be used with table that has INSERT or UPDATE rules
MERGE INTO stock USING history ON false WHEN MATCHED THEN DELETE;
--> ERROR 0A000: cannot execute MERGE on relation "stock"
ALTER TABLE history DROP COLUMN after;
--> ERROR 2BP01: cannot drop column after of table history because other objects depend on it
ALTER TABLE stock DISABLE RULE guarded;
DELETE FROM stock WHERE id = 2;
--> DELETE 1
ALTER RULE guarded ON stock RENAME TO logged;
--> ERROR 42710: rule "logged" for relation "stock" already exists
DROP RULE guarded ON stock;

-- Through a simple view a change reaches the rules of the table.
INSERT INTO stock VALUES (5, 8), (6, 9);
--> INSERT 0 2
CREATE VIEW low AS SELECT id, amount FROM stock WHERE amount < 9;
UPDATE low SET amount = 0;
--> UPDATE 1
SELECT * FROM history WHERE after = 0;
--> id | before | after
--> 5 | 8 | 0

-- Rules make any view writable.
CREATE VIEW totals AS SELECT id, sum(after) AS total FROM history GROUP BY id;
CREATE RULE put AS ON INSERT TO totals DO INSTEAD INSERT INTO history VALUES (new.id, NULL, new.total) RETURNING id, after::bigint;
CREATE RULE remove AS ON DELETE TO totals DO INSTEAD DELETE FROM history WHERE id = old.id;
INSERT INTO totals VALUES (7, 70) RETURNING total + 1;
--> ?column?
--> 71
--> INSERT 0 1
DELETE FROM totals WHERE total = 70;
--> DELETE 1
DELETE FROM totals RETURNING id;
--> ERROR 0A000: cannot perform DELETE RETURNING on relation "totals"
SELECT pg_relation_is_updatable('totals', false), pg_column_is_updatable('totals', 1::smallint, false);
--> pg_relation_is_updatable | pg_column_is_updatable
--> 24 | f
CREATE RULE bad AS ON INSERT TO history DO ALSO SELECT old.id;
--> ERROR 42P17: ON INSERT rule cannot use OLD
CREATE RULE again AS ON INSERT TO history DO INSTEAD INSERT INTO history VALUES (new.id);
INSERT INTO history VALUES (1);
--> ERROR 42P17: infinite recursion detected in rules for relation "history"
DROP RULE again ON history;

-- The actions have the privileges of the relation's owner, and the statement needs its own.
CREATE ROLE regress_clerk;
GRANT UPDATE ON stock TO regress_clerk;
SET ROLE regress_clerk;
UPDATE stock SET amount = 44;
--> UPDATE 2
INSERT INTO totals VALUES (8, 80);
--> ERROR 42501: permission denied for view totals
RESET ROLE;
SELECT * FROM history WHERE after = 44 ORDER BY id;
--> id | before | after
--> 5 | 0 | 44
--> 6 | 9 | 44
DROP OWNED BY regress_clerk;
DROP ROLE regress_clerk;

-- A rule sees the columns that a view has gained since the view above it was made.
CREATE TABLE widened_base AS SELECT 1 AS a, 2 AS b;
CREATE VIEW widened AS SELECT a FROM widened_base;
CREATE VIEW above_widened AS SELECT * FROM widened;
CREATE OR REPLACE VIEW widened AS SELECT * FROM widened_base;
CREATE TABLE widened_log (a int, b int);
CREATE RULE logged AS ON UPDATE TO widened DO ALSO INSERT INTO widened_log VALUES (new.*);
UPDATE above_widened SET a = a + 1;
--> UPDATE 1
TABLE widened_log;
--> a | b
--> 2 | 2
