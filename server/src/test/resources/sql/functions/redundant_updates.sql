CREATE TABLE prices (id int, amount numeric);
CREATE TRIGGER skip BEFORE UPDATE ON prices FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
INSERT INTO prices VALUES (1, 1.0), (2, 1.00), (3, NULL);
--> INSERT 0 3
UPDATE prices SET amount = 1.0 RETURNING id;
--> id
--> 2
--> 3
--> UPDATE 2
SELECT suppress_redundant_updates_trigger();
--> ERROR 39P01: suppress_redundant_updates_trigger: must be called as trigger
