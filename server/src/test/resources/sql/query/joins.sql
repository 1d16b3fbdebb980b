-- Every kind of join, with NULL keys on both sides.
CREATE TABLE author (id int PRIMARY KEY, name text);
CREATE TABLE book (title text, id bigint);
INSERT INTO author VALUES (1, 'Austen'), (2, 'Borges'), (3, NULL);
--> INSERT 0 3
INSERT INTO book VALUES ('Emma', 1), ('Persuasion', 1), ('Beowulf', NULL), ('Stray', 9);
--> INSERT 0 4
SELECT name, title FROM author a JOIN book b ON a.id = b.id ORDER BY title;
--> name | title
--> Austen | Emma
--> Austen | Persuasion
SELECT * FROM author LEFT JOIN book USING (id) ORDER BY id, title;
--> id | name | title
--> 1 | Austen | Emma
--> 1 | Austen | Persuasion
--> 2 | Borges | NULL
--> 3 | NULL | NULL
SELECT * FROM author NATURAL RIGHT JOIN book ORDER BY title;
--> id | name | title
--> NULL | NULL | Beowulf
--> 1 | Austen | Emma
--> 1 | Austen | Persuasion
--> 9 | NULL | Stray
SELECT id, name, title FROM author FULL JOIN book USING (id) ORDER BY id, title;
--> id | name | title
--> 1 | Austen | Emma
--> 1 | Austen | Persuasion
--> 2 | Borges | NULL
--> 3 | NULL | NULL
--> 9 | NULL | Stray
--> NULL | NULL | Beowulf
SELECT u.id, j FROM author JOIN book USING (id) AS u, (author a JOIN author b USING (id)) j WHERE j.id = 2 ORDER BY 1;
--> id | j
--> 1 | (2,Borges,Borges)
--> 1 | (2,Borges,Borges)
-- A condition in ON keeps the outer row; the same one in WHERE drops it.
SELECT a.id, title FROM author a LEFT JOIN book b ON a.id = b.id AND title > 'F' ORDER BY 1;
--> id | title
--> 1 | Persuasion
--> 2 | NULL
--> 3 | NULL
SELECT a.id, title FROM author a LEFT JOIN book b ON a.id = b.id WHERE title > 'F' ORDER BY 1;
--> id | title
--> 1 | Persuasion
-- A constant in a subquery is NULL where the subquery has no row.
SELECT a.id, s.flag, s FROM author a LEFT JOIN (SELECT id, true AS flag FROM book WHERE title = 'Emma') s USING (id) ORDER BY 1;
--> id | flag | s
--> 1 | t | (1,t)
--> 2 | NULL | NULL
--> 3 | NULL | NULL
SELECT a.id, latest.title FROM author a LEFT JOIN LATERAL (SELECT title FROM book WHERE id = a.id ORDER BY title DESC LIMIT 1) latest ON true ORDER BY 1;
--> id | title
--> 1 | Persuasion
--> 2 | NULL
--> 3 | NULL
SELECT a.id, n FROM author a, generate_series(2, a.id) n ORDER BY 1, 2;
--> id | n
--> 2 | 2
--> 3 | 2
--> 3 | 3
SELECT * FROM ROWS FROM (generate_series(1, 3), unnest(ARRAY['x'])) WITH ORDINALITY AS r (n, letter, place);
--> n | letter | place
--> 1 | x | 1
--> 2 | NULL | 2
--> 3 | NULL | 3
SELECT id FROM author, book;
--> ERROR 42702: column reference "id" is ambiguous
SELECT author.id FROM author a;
--> ERROR 42P01: invalid reference to FROM-clause entry for table "author"
SELECT * FROM author a, (SELECT a.id) s;
--> ERROR 42P01: invalid reference to FROM-clause entry for table "a"
SELECT * FROM author a RIGHT JOIN LATERAL (SELECT a.id) s ON true;
--> ERROR 42P10: invalid reference to FROM-clause entry for table "a"
SELECT * FROM author JOIN book USING (title);
--> ERROR 42703: column "title" specified in USING clause does not exist in left table

-- A function that skips NULLs does not turn an outer join into an inner one.
SELECT l.n FROM (VALUES (1), (2)) l (n) LEFT JOIN (VALUES (1)) r (n) ON l.n = r.n WHERE concat_ws('-', l.n, r.n) = '2';
--> n
--> 2
SELECT ROW('a', 'B') ~<=~ ROW('a', 'b'), ROW('b', 'a') ~<~ ROW('B', 'b');
--> ?column? | ?column?
--> t | f
