CREATE EXTENSION pg_trgm;
CREATE TABLE ports (name text);
CREATE INDEX ON ports USING gin (name gin_trgm_ops);
INSERT INTO ports VALUES ('Port Elizabeth'), ('Portsmouth'), ('Newport News'), ('Oslo'), ('');
--> INSERT 0 5
SELECT name, similarity(name, 'portmouth'), word_similarity('port', name), strict_word_similarity('port', name), name % 'portmouth', 'port' <% name, name %>> 'port', 'port' <<-> name FROM ports ORDER BY name <-> 'portmouth', name;
--> name | similarity | word_similarity | strict_word_similarity | ?column? | ?column? | ?column? | ?column?
--> Portsmouth | 0.61538464 | 0.8 | 0.33333334 | t | t | f | 0.19999999
--> Port Elizabeth | 0.25 | 1 | 1 | f | t | t | 0
--> Newport News | 0.11111111 | 0.6 | 0.3 | f | t | f | 0.39999998
-->  | 0 | 0 | 0 | f | f | f | 1
--> Oslo | 0 | 0 | 0 | f | f | f | 1
SELECT show_trgm('A cat!'), show_limit();
--> show_trgm | show_limit
--> {"  a","  c"," a "," ca","at ",cat} | 0.3
SET pg_trgm.similarity_threshold = 0.9;
SELECT 'Portsmouth' % 'portmouth', set_limit(0.2);
--> ?column? | set_limit
--> f | 0.2
SELECT 'Portsmouth' % 'portmouth', show_limit();
--> ?column? | show_limit
--> t | 0.2
CREATE TABLE labels (name text, tags int[], words tsvector);
CREATE INDEX ON labels USING gist (name gist_trgm_ops (siglen = 32), words tsvector_ops (siglen = 64));
CREATE INDEX ON labels USING gin (name gin_trgm_ops, tags);
SELECT indexdef FROM pg_indexes WHERE tablename = 'labels' ORDER BY 1;
--> indexdef
--> CREATE INDEX labels_name_tags_idx ON public.labels USING gin (name gin_trgm_ops, tags)
--> CREATE INDEX labels_name_words_idx ON public.labels USING gist (name gist_trgm_ops (siglen='32'), words tsvector_ops (siglen='64'))
SELECT amname, opcname, opcdefault, opcnamespace::regnamespace FROM pg_index, unnest(indclass) class
  JOIN pg_opclass c ON c.oid = class JOIN pg_am a ON a.oid = opcmethod WHERE indrelid = 'labels'::regclass ORDER BY 1, 2;
--> amname | opcname | opcdefault | opcnamespace
--> gin | array_ops | t | pg_catalog
--> gin | gin_trgm_ops | f | public
--> gist | gist_trgm_ops | f | public
--> gist | tsvector_ops | t | pg_catalog
