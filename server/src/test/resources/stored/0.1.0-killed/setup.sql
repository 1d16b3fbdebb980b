-- Release 0.1.0 ran this for a client and was then killed, so all of it is in logs that were never closed.
CREATE TABLE ledger (id serial PRIMARY KEY, entry text);
INSERT INTO ledger (entry) SELECT 'entry ' || n FROM generate_series(1, 200) AS n;
CREATE DATABASE copy TEMPLATE postgres;
DELETE FROM ledger WHERE id > 100;
UPDATE ledger SET entry = 'changed' WHERE id = 1;
ALTER TABLE ledger ADD note text;
CREATE VIEW extent AS SELECT min(id) AS xmin, max(id) AS xmax FROM ledger;
CREATE FUNCTION upsert(key int) RETURNS bool BEGIN ATOMIC
    INSERT INTO ledger (id) VALUES (key) ON CONFLICT (id) DO UPDATE SET note = 'again' RETURNING xmax = 0; END;
BEGIN;
CREATE ROLE ann;
ALTER TABLE ledger OWNER TO ann;
COMMIT;
