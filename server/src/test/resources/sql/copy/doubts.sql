-- ingot only
-- These load as in PostgreSQL, but with a warning that PostgreSQL does not give.
CREATE TABLE t (a text, b text, day date);
COPY t FROM STDIN (FORMAT csv, HEADER);
b,a,day
x,y,01/02/2024
,,
\.
--> WARNING: the header does not list just the table's columns in their order
--> WARNING: line 3 has only delimiters, and was loaded as a row of NULLs
--> WARNING: the dates in column "day", such as "01/02/2024", could have the day or the month first
--> COPY 2
COPY t FROM STDIN (FORMAT csv, HEADER, ENCODING 'WIN1252');
x,y,2024-01-01
é,y,01/02/2024
x,y,01/25/2024
\.
--> WARNING: the first line was skipped as a header, but looks like data
--> WARNING: the data was read as WIN1252, but looks like UTF-8
--> COPY 2
