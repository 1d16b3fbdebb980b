CREATE TABLE t (id serial, name varchar(5), note text DEFAULT 'none');
COPY t (name, note) FROM STDIN;
a\tb	\N
\x41\101	back\\slash
\.
--> COPY 2
COPY t (name, note) FROM STDIN (FORMAT csv, HEADER match, DEFAULT '?');
name,note
"x,""y","two
lines"
,""
d,?
\.
--> COPY 3
COPY t (name, note) FROM STDIN (FORMAT csv, DELIMITER ';', FORCE_NOT_NULL (name), FORCE_NULL (note)) WHERE id < 7;
;""
left;out
\.
--> COPY 1
COPY t TO STDOUT;
--> 1	a\tb	\N
--> 2	AA	back\\slash
--> 3	x,"y	two\nlines
--> 4	\N
--> 5	d	none
--> 6		\N
--> COPY 6
COPY t (name, note) TO STDOUT (FORMAT csv, HEADER, FORCE_QUOTE (note), NULL 'nil');
--> name,note
--> a	b,nil
--> AA,"back\slash"
--> "x,""y","two
--> lines"
--> nil,""
--> d,"none"
--> ,nil
--> COPY 6
COPY (DELETE FROM t WHERE id = 1 RETURNING id) TO STDOUT;
--> 1
--> COPY 1
