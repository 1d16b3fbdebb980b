-- ingot only
CREATE TABLE raw (id int PRIMARY KEY, day varchar(20));
CREATE TABLE calendar (day date PRIMARY KEY);
INSERT INTO calendar VALUES ('2018-11-11'), ('2020-02-29');
--> INSERT 0 2
INSERT INTO raw VALUES (1, '2018-11-11'), (2, 'Feb 29, 2020'), (3, NULL);
--> INSERT 0 3
SELECT id, day FROM raw JOIN calendar USING (day) ORDER BY id;
--> id | day
--> 1 | 2018-11-11
--> 2 | 2020-02-29
SELECT id FROM raw WHERE day = ANY (ARRAY[date '2018-11-11']) OR day IS NOT DISTINCT FROM NULL::date ORDER BY id;
--> id
--> 1
--> 3
EXPLAIN (CASTS) SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
--> expression | source | target | context | can_fail
--> r.day | character varying(20) | date | comparison | t
INSERT INTO raw VALUES (4711, 'soon');
--> INSERT 0 1
SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
--> ERROR 22007: invalid input syntax for type date: "soon"
-- A row that its own table's conditions remove is not converted, whatever the join method.
SELECT count(*) FROM raw r JOIN calendar c ON r.day = c.day WHERE id < 100;
--> count
--> 2
SET enable_hashjoin = off;
SELECT count(*) FROM raw r JOIN calendar c ON r.day = c.day WHERE id < 100;
--> count
--> 2
SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
--> ERROR 22007: invalid input syntax for type date: "soon"
SELECT id FROM raw WHERE day IS NOT NULL AND TRY_CAST(day AS date) IS NULL;
--> id
--> 4711
INSERT INTO calendar SELECT day FROM raw WHERE id = 4711;
--> ERROR 22007: invalid input syntax for type date: "soon"
SELECT TRY_CAST(1 / (id - id) AS text) FROM raw;
--> ERROR 22012: division by zero
SELECT TRY_CAST(true AS date);
--> ERROR 42846: cannot cast type boolean to date
SET ingot.cast_profile = postgres;
SELECT id FROM raw JOIN calendar USING (day);
--> ERROR 42883: operator does not exist: character varying = date
SELECT TRY_CAST(1 AS text);
--> ERROR 42601: syntax error at or near "AS"
