-- From its third time, a query that differs only in its literals may run a kept plan. The answers must not show it.
CREATE TABLE stock (id int PRIMARY KEY, name varchar(3), due date, level smallint);
INSERT INTO stock VALUES (1, 'a', '2024-01-01', 1);
--> INSERT 0 1
INSERT INTO stock VALUES (2, 'b', '2024-01-02', 2);
--> INSERT 0 1
INSERT INTO stock VALUES (3, 'c''', 'epoch', 3);
--> INSERT 0 1
INSERT INTO stock VALUES (4, 'd', 'soon', 4);
--> ERROR 22007: invalid input syntax for type date: "soon"
INSERT INTO stock VALUES (4, 'long', '2024-01-04', 4);
--> ERROR 22001: value too long for type character varying(3)
INSERT INTO stock VALUES (4, 'd', '2024-01-04', 40000);
--> ERROR 22003: smallint out of range
INSERT INTO stock VALUES (4000000000, 'd', '2024-01-04', 4);
--> ERROR 22003: integer out of range
UPDATE stock SET level = level + -1 WHERE id = 1 RETURNING level, 1 -2;
--> level | ?column?
--> 0 | -1
--> UPDATE 1
UPDATE stock SET level = level + -2 WHERE id = 2 RETURNING level, 1 -3;
--> level | ?column?
--> 0 | -2
--> UPDATE 1
UPDATE stock SET level = level + -5 WHERE id = 3 RETURNING level, 1 -4;
--> level | ?column?
--> -2 | -3
--> UPDATE 1
SELECT name, due FROM stock WHERE id = 1 ORDER BY 1;
--> name | due
--> a | 2024-01-01
SELECT name, due FROM stock WHERE id = 2 ORDER BY 2;
--> name | due
--> b | 2024-01-02
SELECT name, due FROM stock WHERE id = 3 ORDER BY 3;
--> ERROR 42P10: ORDER BY position 3 is not in select list
SELECT 6 / 1 FROM stock WHERE id = 9;
--> ?column?
SELECT 6 / 2 FROM stock WHERE id = 9;
--> ?column?
SELECT 6 / 0 FROM stock WHERE id = 9;
--> ERROR 22012: division by zero
SELECT 1::text, name::char(1) FROM stock WHERE id = 3;
--> text | name
--> 1 | c
SELECT 2::text, name::char(1) FROM stock WHERE id = 3;
--> text | name
--> 2 | c
SELECT 3::text, name::char(2) FROM stock WHERE id = 3;
--> text | name
--> 3 | c'
SELECT * FROM stock WHERE id = 1;
--> id | name | due | level
--> 1 | a | 2024-01-01 | 0
SELECT * FROM stock WHERE id = 2;
--> id | name | due | level
--> 2 | b | 2024-01-02 | 0
SELECT * FROM stock WHERE id = 3;
--> id | name | due | level
--> 3 | c' | 1970-01-01 | -2
ALTER TABLE stock DROP due;
SELECT * FROM stock WHERE id = 1;
--> id | name | level
--> 1 | a | 0
