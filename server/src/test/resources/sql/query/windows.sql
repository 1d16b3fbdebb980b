CREATE TABLE score (team text, points int);
INSERT INTO score VALUES ('a', 1), ('a', 3), ('a', 3), ('a', 7), ('a', NULL), ('b', 2);
--> INSERT 0 6
SELECT team, points, rank() OVER w, dense_rank() OVER w, sum(points) OVER w, lag(points, 1, 0) OVER w FROM score WINDOW w AS (PARTITION BY team ORDER BY points) ORDER BY 1, 2, 6;
--> team | points | rank | dense_rank | sum | lag
--> a | 1 | 1 | 1 | 1 | 0
--> a | 3 | 2 | 2 | 7 | 1
--> a | 3 | 2 | 2 | 7 | 3
--> a | 7 | 4 | 3 | 14 | 3
--> a | NULL | 5 | 4 | 14 | 7
--> b | 2 | 1 | 1 | 2 | 0
SELECT points, sum(points) OVER (ORDER BY points ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM score ORDER BY 1, 2;
--> points | sum
--> 1 | 3
--> 2 | 6
--> 3 | 8
--> 3 | 13
--> 7 | 10
--> NULL | 7
SELECT points, count(*) OVER (ORDER BY points DESC RANGE BETWEEN 1 PRECEDING AND 2 FOLLOWING) FROM score ORDER BY 1;
--> points | count
--> 1 | 2
--> 2 | 4
--> 3 | 4
--> 3 | 4
--> 7 | 1
--> NULL | 1
SELECT points, array_agg(points) OVER (ORDER BY points GROUPS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE GROUP) FROM score ORDER BY 1;
--> points | array_agg
--> 1 | {2}
--> 2 | {1,3,3}
--> 3 | {2,7}
--> 3 | {2,7}
--> 7 | {3,3,NULL}
--> NULL | {7}
SELECT team, sum(sum(points)) OVER (ORDER BY team) FROM score GROUP BY team ORDER BY 1;
--> team | sum
--> a | 14
--> b | 16
SELECT * FROM score WHERE rank() OVER () = 1;
--> ERROR 42P20: window functions are not allowed in WHERE
SELECT sum(points) OVER (ROWS -1 PRECEDING) FROM score;
--> ERROR 22013: frame starting offset must not be negative
