CREATE TABLE reading AS SELECT generate_series(1, 50000) AS id;
SELECT count(*) BETWEEN 4500 AND 5500 AS about_a_tenth FROM reading TABLESAMPLE BERNOULLI (10);
--> about_a_tenth
--> t
SELECT count(*) BETWEEN 5000 AND 45000 AS about_half FROM reading TABLESAMPLE SYSTEM (50);
--> about_half
--> t
SELECT (SELECT count(*) FROM reading TABLESAMPLE SYSTEM (0)) AS none, (SELECT count(*) FROM reading TABLESAMPLE BERNOULLI (100)) AS every;
--> none | every
--> 0 | 50000
-- A seed picks the same rows again, and another seed others.
CREATE VIEW some_readings AS SELECT id FROM reading r TABLESAMPLE BERNOULLI (5.5) REPEATABLE (7);
SELECT pg_get_viewdef('some_readings');
--> pg_get_viewdef
-->  SELECT id
-->    FROM reading r TABLESAMPLE bernoulli (5.5) REPEATABLE (7);
SELECT sum(id) = (SELECT sum(id) FROM some_readings) AS same, sum(id) = (SELECT sum(id) FROM reading TABLESAMPLE BERNOULLI (5.5) REPEATABLE (8)) AS other
  FROM some_readings;
--> same | other
--> t | f
SELECT * FROM reading TABLESAMPLE SYSTEM (101);
--> ERROR 2202H: sample percentage must be between 0 and 100
SELECT * FROM reading TABLESAMPLE SYSTEM (1) REPEATABLE (NULL);
--> ERROR 2202G: TABLESAMPLE REPEATABLE parameter cannot be null
SELECT * FROM reading TABLESAMPLE guess (1);
--> ERROR 42704: tablesample method guess does not exist
SELECT * FROM some_readings TABLESAMPLE SYSTEM (1);
--> ERROR 0A000: TABLESAMPLE clause can only be applied to tables and materialized views
