CREATE TABLE t (a int PRIMARY KEY, b int);
COPY t FROM STDIN;
1	1
2
\.
--> ERROR 22P04: missing data for column "b"
COPY t FROM STDIN;
1	1	1
\.
--> ERROR 22P04: extra data after last expected column
COPY t FROM STDIN;
1	1
1	2
\.
--> ERROR 23505: duplicate key value violates unique constraint "t_pkey"
COPY t FROM STDIN (FORMAT csv);
1,"2
\.
--> ERROR 22P04: unterminated CSV quoted field
COPY t FROM STDIN (FORMAT csv, HEADER match);
b,a
\.
--> ERROR 22P04: column name mismatch in header line field 1: got "b", expected "a"
TABLE t;
--> a | b

COPY t FROM STDIN (ON_ERROR ignore, LOG_VERBOSITY verbose);
1	x
2	2
\.
--> NOTICE: skipping row due to data type incompatibility at line 1 for column "b": "x"
--> NOTICE: 1 row was skipped due to data type incompatibility
--> COPY 1
COPY t FROM STDIN (ON_ERROR ignore, REJECT_LIMIT 1);
x	1
y	1
\.
--> ERROR 22P02: skipped more than REJECT_LIMIT (1) rows due to data type incompatibility

COPY t TO STDOUT (FORMAT xml);
--> ERROR 22023: COPY format "xml" not recognized
COPY t TO STDOUT (FORMAT binary, DELIMITER ',');
--> ERROR 42601: cannot specify DELIMITER in BINARY mode
COPY t TO STDOUT (QUOTE '"');
--> ERROR 0A000: COPY QUOTE requires CSV mode
COPY t TO STDOUT (DELIMITER '||');
--> ERROR 0A000: COPY delimiter must be a single one-byte character
COPY t TO STDOUT (HEADER, HEADER);
--> ERROR 42601: conflicting or redundant options
COPY t (a) TO STDOUT (FORMAT csv, FORCE_QUOTE (b));
--> ERROR 42P10: FORCE_QUOTE column "b" not referenced by COPY
COPY t (a, a) TO STDOUT;
--> ERROR 42701: column "a" specified more than once
COPY (DELETE FROM t) TO STDOUT;
--> ERROR 0A000: COPY query must have a RETURNING clause
