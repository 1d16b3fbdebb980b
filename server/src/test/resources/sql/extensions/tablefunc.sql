CREATE EXTENSION tablefunc;
CREATE TABLE sales (shop text, month text, sold text);
INSERT INTO sales VALUES ('a', 'jan', '1'), ('a', 'feb', '2'), ('b', 'feb', '3');
--> INSERT 0 3
SELECT * FROM crosstab('TABLE sales') AS t (shop text, first text, second text);
--> shop | first | second
--> a | 1 | 2
--> b | 3 | NULL
SELECT * FROM crosstab('TABLE sales', $$VALUES ('jan'), ('feb')$$) AS t (shop text, jan int, feb int);
--> shop | jan | feb
--> a | 1 | 2
--> b | NULL | 3
SELECT * FROM crosstab2('TABLE sales'), crosstab3('TABLE sales LIMIT 1'), crosstab4('TABLE sales LIMIT 1');
--> row_name | category_1 | category_2 | row_name | category_1 | category_2 | category_3 | row_name | category_1 | category_2 | category_3 | category_4
--> a | 1 | 2 | a | 1 | NULL | NULL | a | 1 | NULL | NULL | NULL
--> b | 3 | NULL | a | 1 | NULL | NULL | a | 1 | NULL | NULL | NULL
SELECT * FROM crosstab('SELECT 1') AS t (a int, b int);
--> ERROR 22023: invalid crosstab source data query
CREATE TABLE tree (id int, parent int);
INSERT INTO tree VALUES (1, NULL), (3, 1), (2, 1), (4, 2);
--> INSERT 0 4
SELECT * FROM connectby('tree', 'id', 'parent', 'id', '1', 0, '/') AS t (id int, parent int, level int, branch text, pos int);
--> id | parent | level | branch | pos
--> 1 | NULL | 0 | 1 | 1
--> 2 | 1 | 1 | 1/2 | 2
--> 4 | 2 | 2 | 1/2/4 | 3
--> 3 | 1 | 1 | 1/3 | 4
SELECT * FROM connectby('tree', 'id', 'parent', '4', 0) AS t (id int, parent int, level int);
--> id | parent | level
--> 4 | NULL | 0
UPDATE tree SET parent = 4 WHERE id = 1;
--> UPDATE 1
SELECT * FROM connectby('tree', 'id', 'parent', '1', 0) AS t (id int, parent int, level int);
--> ERROR 42P19: infinite recursion detected
SELECT count(*), round(avg(x)) FROM normal_rand(1000, 50, 1) x;
--> count | round
--> 1000 | 50
DROP EXTENSION tablefunc;
SELECT to_regtype('tablefunc_crosstab_2');
--> to_regtype
--> NULL
