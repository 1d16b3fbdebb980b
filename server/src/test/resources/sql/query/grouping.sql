CREATE TABLE sale (id int PRIMARY KEY, city text, item text, amount numeric);
INSERT INTO sale VALUES (1, 'Oslo', 'tea', 2.50), (2, 'Oslo', 'tea', 3), (3, 'Oslo', 'jam', NULL), (4, 'Rome', 'jam', 4);
--> INSERT 0 4
SELECT city, count(*), count(amount), sum(amount), avg(amount), string_agg(DISTINCT item, '+') FROM sale GROUP BY 1 ORDER BY 1;
--> city | count | count | sum | avg | string_agg
--> Oslo | 3 | 2 | 5.50 | 2.7500000000000000 | jam+tea
--> Rome | 1 | 1 | 4 | 4.0000000000000000 | jam
SELECT array_agg(id ORDER BY amount DESC NULLS LAST), count(*) FILTER (WHERE item = 'jam') FROM sale;
--> array_agg | count
--> {4,2,1,3} | 2
SELECT count(*), max(id) FROM sale WHERE false;
--> count | max
--> 0 | NULL
SELECT city, item, grouping(city, item), sum(amount) FROM sale GROUP BY ROLLUP (city, item) ORDER BY 3, 1, 2;
--> city | item | grouping | sum
--> Oslo | jam | 0 | NULL
--> Oslo | tea | 0 | 5.50
--> Rome | jam | 0 | 4
--> Oslo | NULL | 1 | 5.50
--> Rome | NULL | 1 | 4
--> NULL | NULL | 3 | 9.50
SELECT city, item, count(*) FROM sale GROUP BY DISTINCT CUBE (city), GROUPING SETS (item, (), item) HAVING count(*) > 1 ORDER BY 1, 2;
--> city | item | count
--> Oslo | tea | 2
--> Oslo | NULL | 3
--> NULL | jam | 2
--> NULL | tea | 2
--> NULL | NULL | 4
-- The primary key determines the other columns.
SELECT id, city FROM sale GROUP BY id ORDER BY id LIMIT 1;
--> id | city
--> 1 | Oslo
SELECT DISTINCT ON (city) city, id FROM sale ORDER BY city, id DESC;
--> city | id
--> Oslo | 3
--> Rome | 4
SELECT city FROM sale ORDER BY city FETCH FIRST 1 ROW WITH TIES;
--> city
--> Oslo
--> Oslo
--> Oslo
SELECT city, item FROM sale GROUP BY city;
--> ERROR 42803: column "sale.item" must appear in the GROUP BY clause or be used in an aggregate function
SELECT city FROM sale WHERE sum(amount) > 1;
--> ERROR 42803: aggregate functions are not allowed in WHERE
SELECT sum(count(*)) FROM sale;
--> ERROR 42803: aggregate function calls cannot be nested
SELECT DISTINCT city FROM sale ORDER BY id;
--> ERROR 42P10: for SELECT DISTINCT, ORDER BY expressions must appear in select list

-- Equal entries of the select list are separate keys where GROUP BY names each.
SELECT city AS kept, city AS rolled, count(*) FROM sale GROUP BY kept, ROLLUP (rolled) ORDER BY 1, 2;
--> kept | rolled | count
--> Oslo | Oslo | 3
--> Oslo | NULL | 3
--> Rome | Rome | 1
--> Rome | NULL | 1
SELECT count(*) FROM (SELECT random() AS x, random() AS y FROM sale GROUP BY 1, 2) AS draws WHERE x <> y;
--> count
--> 4
