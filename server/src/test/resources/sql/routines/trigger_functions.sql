CREATE TABLE t (a int, b text);
CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.a < 0 THEN RETURN NULL; END IF;
  NEW.b := TG_WHEN || ' ' || TG_OP || ' ' || TG_TABLE_NAME || ' ' || TG_ARGV[0] || ' ' || (OLD IS NULL);
  RETURN NEW;
END $$;
CREATE FUNCTION summary() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE NOTICE '% rows at depth %', (SELECT count(*) FROM added), pg_trigger_depth();
  RETURN NULL;
END $$;
CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON t FOR EACH ROW EXECUTE FUNCTION stamp('arg');
CREATE TRIGGER summary AFTER INSERT ON t REFERENCING NEW TABLE AS added EXECUTE FUNCTION summary();
INSERT INTO t VALUES (1), (-1), (2);
--> NOTICE: 2 rows at depth 1
--> INSERT 0 2
UPDATE t SET a = 3 WHERE a = 2;
--> UPDATE 1
SELECT * FROM t ORDER BY a;
--> a | b
--> 1 | BEFORE INSERT t arg true
--> 3 | BEFORE UPDATE t arg false
SELECT stamp();
--> ERROR 0A000: trigger functions can only be called as triggers

-- A row that a trigger has changed before the statement reaches it is not silently passed over.
CREATE TABLE node (id int, parent int, children int);
CREATE FUNCTION leave_parent() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN UPDATE node SET children = children - 1 WHERE id = OLD.parent; RETURN OLD; END';
CREATE TRIGGER leaving BEFORE DELETE ON node FOR EACH ROW EXECUTE FUNCTION leave_parent();
INSERT INTO node VALUES (2, 1, 0), (1, NULL, 1);
--> INSERT 0 2
DELETE FROM node;
--> ERROR 27000: tuple to be updated was already modified by an operation triggered by the current command
WITH first AS (DELETE FROM node WHERE id = 1 RETURNING id) DELETE FROM node USING first, generate_series(1, 2);
--> DELETE 1
