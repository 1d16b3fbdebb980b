-- ingot only
CREATE TABLE raw (id int PRIMARY KEY, day varchar(20));
CREATE TABLE calendar (day date PRIMARY KEY);
INSERT INTO calendar VALUES ('2018-11-11'), ('2020-02-29');
INSERT INTO raw VALUES (1, '2018-11-11'), (2, 'Feb 29, 2020'), (3, NULL);
SELECT id, day FROM raw JOIN calendar USING (day) ORDER BY id;
SELECT id FROM raw WHERE day = ANY (ARRAY[date '2018-11-11']) OR day IS NOT DISTINCT FROM NULL::date ORDER BY id;
EXPLAIN (CASTS) SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
INSERT INTO raw VALUES (4711, 'soon');
SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
-- A row that its own table's conditions remove is not converted, whatever the join method.
SELECT count(*) FROM raw r JOIN calendar c ON r.day = c.day WHERE id < 100;
SET enable_hashjoin = off;
SELECT count(*) FROM raw r JOIN calendar c ON r.day = c.day WHERE id < 100;
SELECT id FROM raw r JOIN calendar c ON r.day = c.day;
SELECT id FROM raw WHERE day IS NOT NULL AND TRY_CAST(day AS date) IS NULL;
INSERT INTO calendar SELECT day FROM raw WHERE id = 4711;
SELECT TRY_CAST(1 / (id - id) AS text) FROM raw;
SELECT TRY_CAST(true AS date);
SET ingot.cast_profile = postgres;
SELECT id FROM raw JOIN calendar USING (day);
SELECT TRY_CAST(1 AS text);
