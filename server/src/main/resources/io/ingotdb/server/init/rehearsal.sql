-- What a first client does, in the order in which it is likely to. Semicolons only end statements.
SET application_name = '';
SELECT 1;
CREATE TABLE parent (id bigint PRIMARY KEY, name varchar(80) NOT NULL UNIQUE);
CREATE TABLE child (
    id serial PRIMARY KEY, parent_id bigint NOT NULL REFERENCES parent (id), amount numeric(12, 2) CHECK (amount >= 0),
    created timestamp NOT NULL DEFAULT now(), active boolean DEFAULT true);
CREATE INDEX ON child (parent_id);
ALTER TABLE child ADD COLUMN status text DEFAULT 'new' NOT NULL;
BEGIN;
INSERT INTO parent (id, name) VALUES (1, 'one');
INSERT INTO child (parent_id, amount, created) VALUES (1, 1.5, '2000-01-01 12:00') RETURNING id;
SELECT * FROM child WHERE id = 1;
UPDATE child SET status = 'old', amount = amount + 1 WHERE id = 1;
SELECT c.id, p.name FROM child c JOIN parent p ON p.id = c.parent_id WHERE c.status = 'old' ORDER BY c.created DESC LIMIT 1;
SELECT p.name, count(*), sum(c.amount) FROM parent p LEFT JOIN child c ON c.parent_id = p.id GROUP BY p.name;
SELECT id FROM parent p WHERE EXISTS (SELECT 1 FROM child WHERE parent_id = p.id) AND id IN (1, 2);
DELETE FROM child WHERE parent_id = 1;
ROLLBACK;
SELECT c.relname, format_type(a.atttypid, a.atttypmod)
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
WHERE n.nspname = current_schema() AND c.relname LIKE 'child';
