-- ingot only
-- These are kept for catalogs and dumps, and do nothing more.
CREATE FOREIGN DATA WRAPPER paper;
CREATE SERVER archive FOREIGN DATA WRAPPER paper;
CREATE FOREIGN TABLE letter (id int) SERVER archive;
SELECT * FROM letter;
--> ERROR 0A000: reading or writing the foreign table "letter" is not supported
INSERT INTO letter VALUES (1);
--> ERROR 0A000: reading or writing the foreign table "letter" is not supported
COPY letter TO STDOUT;
--> ERROR 0A000: reading or writing the foreign table "letter" is not supported
SECURITY LABEL FOR anon ON COLUMN letter.id IS 'MASKED WITH VALUE 0';
SELECT objtype, objname, provider, label FROM pg_seclabels;
--> objtype | objname | provider | label
--> column | public.letter.id | anon | MASKED WITH VALUE 0
SECURITY LABEL FOR anon ON COLUMN letter.id IS NULL;
SELECT count(*) FROM pg_seclabel;
--> count
--> 0
