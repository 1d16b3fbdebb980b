CREATE EXTENSION earthdistance CASCADE;
CREATE EXTENSION intarray;
CREATE EXTENSION isn;
CREATE EXTENSION tablefunc;
CREATE EXTENSION vector;
CREATE TABLE shapes (s lseg, l line, b box[], p path, g polygon, c circle DEFAULT '<(1,2),3>', x xml);
INSERT INTO shapes VALUES ('1,2,3,4', '{1,2,3}', '{(1,1),(0,0);(2,2),(3,3)}', '[(1,2),(3,4)]', '0,0,1,1,2,0', DEFAULT, '<a b="c">d</a>');
CREATE INDEX ON shapes USING gist (g);
CREATE TABLE frames AS SELECT b[1] FROM shapes;
CREATE TABLE embeddings (v vector(3) PRIMARY KEY, h halfvec(2)[], s sparsevec, c cube UNIQUE, e earth, q query_int);
INSERT INTO embeddings VALUES ('[1,2.5,3]', '{"[1,2]"}', '{2:7}/9', '(1,2),(3,4)', ll_to_earth(0, 0), '1&!(2|3)');
CREATE INDEX ON embeddings USING hnsw (v vector_l2_ops) WITH (m = 8);
CREATE TABLE products (a ean13, b isbn, c isbn13, d ismn, e ismn13, f issn, g issn13, h upc);
INSERT INTO products VALUES ('400638133393?', '030640615?', '0306406153!', 'M23067118?', 'M23067118?', '1436452?', '1436452?', '03600029145?');
CREATE VIEW reading AS SELECT xmlelement(NAME e, xmlattributes(t.b), area(c)::int), xmlserialize(CONTENT x AS varchar(20)), x IS DOCUMENT AS whole
FROM shapes, xmltable('/a' PASSING x COLUMNS b text PATH '@b') t;
CREATE VIEW nearest AS SELECT (v <-> '[1,2.5,4]') AS distance, v::halfvec(3), c < '(9)' AS low FROM embeddings;
CREATE TABLE phrases (t text, v tsvector GENERATED ALWAYS AS (to_tsvector('french', t)) STORED);
CHECKPOINT;
