CREATE EXTENSION bloom; CREATE EXTENSION citext; CREATE EXTENSION earthdistance CASCADE; CREATE EXTENSION file_fdw; CREATE EXTENSION fuzzystrmatch;
CREATE EXTENSION hstore; CREATE EXTENSION insert_username; CREATE EXTENSION intarray; CREATE EXTENSION isn; CREATE EXTENSION lo; CREATE EXTENSION ltree;
CREATE EXTENSION moddatetime; CREATE EXTENSION pg_trgm; CREATE EXTENSION pgcrypto; CREATE EXTENSION pgstattuple; CREATE EXTENSION postgres_fdw;
CREATE EXTENSION tablefunc; CREATE EXTENSION tsm_system_rows;

CREATE TABLE shape (id int PRIMARY KEY, l line, s lseg, b box, p path, g polygon, c circle, x xml, q cube, e earth, n isbn, changed timestamp, author text, words tsvector);
INSERT INTO shape VALUES (1, '{1,2,3}', '[(0,0),(1,1)]', '(1,1),(0,0)', '[(0,0),(1,2)]', '((0,0),(1,0),(0,1))', '<(0,0),2>', '<a b="c">d</a>', '(1,2)', NULL,
    '0-306-40615-2', '2024-01-01', 'ann', to_tsvector('german', 'Häuser'));
CREATE INDEX ON shape USING gist (b);
CREATE INDEX ON shape USING bloom (id, author);
CREATE INDEX ON shape USING gin (author gin_trgm_ops);
CREATE TRIGGER stamped BEFORE UPDATE ON shape FOR EACH ROW EXECUTE FUNCTION moddatetime('changed');
CREATE VIEW exported AS SELECT xmlelement(NAME shape, xmlattributes(id), x) AS element, t.b FROM shape, XMLTABLE('/a' PASSING x COLUMNS b text PATH '@b') t;

CREATE TABLE history (id int, note text);
CREATE RULE noted AS ON UPDATE TO shape WHERE old.author <> new.author DO ALSO INSERT INTO history VALUES (old.id, old.author);
CREATE RULE kept AS ON DELETE TO history DO INSTEAD NOTHING;
ALTER TABLE history DISABLE RULE kept;

CREATE PUBLICATION some_rows FOR TABLE shape (id, author) WHERE (id > 0) WITH (publish = 'insert');
CREATE SCHEMA outbox;
CREATE PUBLICATION whole_schema FOR TABLES IN SCHEMA outbox;

CREATE FOREIGN DATA WRAPPER own OPTIONS (colour 'red');
CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host 'db.invalid');
CREATE USER MAPPING FOR PUBLIC SERVER far OPTIONS (user 'ann');
CREATE FOREIGN TABLE remote (id int OPTIONS (column_name 'key') NOT NULL) SERVER far OPTIONS (table_name 'orders');
GRANT USAGE ON FOREIGN SERVER far TO clerk;

CREATE TEXT SEARCH DICTIONARY stems (TEMPLATE = snowball, language = 'french');
CREATE TEXT SEARCH CONFIGURATION letters (COPY = french);
ALTER TEXT SEARCH CONFIGURATION letters ALTER MAPPING FOR word WITH stems;
CREATE CONVERSION western FOR 'LATIN1' TO 'UTF8' FROM iso8859_1_to_utf8;

CREATE FUNCTION noticed() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN END';
CREATE EVENT TRIGGER drops ON sql_drop WHEN TAG IN ('DROP TABLE') EXECUTE FUNCTION noticed();
