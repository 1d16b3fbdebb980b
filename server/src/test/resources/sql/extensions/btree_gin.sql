CREATE EXTENSION btree_gin;
CREATE TABLE notes (owner int, tags text[]);
CREATE INDEX ON notes USING gin (owner, tags);
INSERT INTO notes VALUES (1, '{a}'), (2, '{a}');
--> INSERT 0 2
SELECT * FROM notes WHERE owner = 2 AND tags @> '{a}';
--> owner | tags
--> 2 | {a}
SELECT extname, extversion FROM pg_extension ORDER BY 1;
--> extname | extversion
--> btree_gin | 1.3
--> plpgsql | 1.0
