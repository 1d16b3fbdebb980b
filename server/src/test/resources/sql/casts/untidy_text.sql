-- ingot only
SELECT CAST('07.03.2024' AS date FORMAT 'DD.MM.YYYY') AS dots, CAST('7 Mar 24' AS date FORMAT 'YYYY-MM-DD', 'DD Mon YY') AS second, CAST('2024-067' AS date FORMAT 'YYYY-DDD') AS rare;
--> dots | second | rare
--> 2024-03-07 | 2024-03-07 | 2024-03-07
SELECT CAST('03/07/2024 9:05 pm' AS timestamp FORMAT 'MM/DD/YYYY HH12:MI AM') AS evening, CAST('20240307T0905+0130' AS timestamptz FORMAT 'YYYYMMDD"T"HH24MIOF') = '2024-03-07 07:35Z' AS zoned;
--> evening | zoned
--> 2024-03-07 21:05:00 | t
SELECT CAST(date '2024-03-07' AS text FORMAT 'DD/MM/YY') AS day, CAST(time '21:05' AS text FORMAT 'HH12:MI AM') AS clock, CAST(-1234567.5 AS text FORMAT '1.234,5') AS number;
--> day | clock | number
--> 07/03/24 | 09:05 PM | -1.234.567,5
-- A pattern fits the whole value, and a year has all its digits.
SELECT v, TRY_CAST(v AS date FORMAT 'DD.MM.YYYY') AS day FROM unnest(ARRAY['7.3.2024', '07-03-2024', '07.03.24', '07.03.2024 x', '00.03.2024']) v;
--> v | day
--> 7.3.2024 | 2024-03-07
--> 07-03-2024 | NULL
--> 07.03.24 | NULL
--> 07.03.2024 x | NULL
--> 00.03.2024 | NULL
SELECT CAST('31.02.2024' AS date FORMAT 'DD.MM.YYYY');
--> ERROR 22008: date/time field value out of range: "31.02.2024"
SELECT CAST('10:00' AS date FORMAT 'HH24:MI');
--> ERROR 22007: format "HH24:MI" has no field of type date
SELECT v, TRY_CAST(v AS numeric FORMAT '1,234.5') AS n FROM unnest(ARRAY['$1,299.50', '(12.5)', '12.5-', '1,29.50', '1234,567', '0,123', '--1', '(1', '1e3', '12 kg']) v;
--> v | n
--> $1,299.50 | 1299.50
--> (12.5) | -12.5
--> 12.5- | -12.5
--> 1,29.50 | NULL
--> 1234,567 | NULL
--> 0,123 | NULL
--> --1 | NULL
--> (1 | NULL
--> 1e3 | 1000
--> 12 kg | NULL
SELECT CAST('1,5' AS integer FORMAT '1.234,5');
--> ERROR 22P02: invalid input syntax for type integer: "1.5"
SELECT CAST('1' AS numeric FORMAT '999');
--> ERROR 22023: invalid format for a number: "999"
SELECT CAST('t' AS boolean FORMAT 'x');
--> ERROR 0A000: FORMAT is not supported for a cast from unknown to boolean
SELECT v, CAST(v AS smallint DEFAULT -length(v) ON CONVERSION ERROR) AS n FROM unnest(ARRAY['4', 'four', '70000', NULL]) v;
--> v | n
--> 4 | 4
--> four | -4
--> 70000 | -5
--> NULL | NULL
SELECT CAST(1 / 0 AS text DEFAULT 'x' ON CONVERSION ERROR);
--> ERROR 22012: division by zero
SELECT CAST('x' AS integer DEFAULT now() ON CONVERSION ERROR);
--> ERROR 42804: the DEFAULT of a cast must be one value of type integer
CREATE TABLE feed (id int PRIMARY KEY, "Sold 'On'" text, amount text, paid text, zip text, unclear text, bits text);
INSERT INTO feed SELECT g, to_char(date '2024-03-01' + g, 'DD.MM.YYYY'), g || ',50', CASE WHEN g % 2 = 0 THEN 'Yes' ELSE '0' END, lpad((g * 900)::text, 5, '0'), '1.' || 100 + g, (g % 2)::text FROM generate_series(1, 20) g;
--> INSERT 0 20
UPDATE feed SET "Sold 'On'" = 'soon', amount = 'N/A' WHERE id = 7;
--> UPDATE 1
SELECT * FROM ingot_suggest_types('feed');
--> column_name | type | format | fits | nulls | misfits | examples | ambiguous | expression
--> Sold 'On' | date | DD.MM.YYYY | 19 | 0 | 1 | {soon} | f | TRY_CAST("Sold 'On'" AS date FORMAT 'DD.MM.YYYY')
--> amount | numeric | 1.234,5 | 19 | 1 | 0 | {} | f | TRY_CAST(amount AS numeric FORMAT '1.234,5')
--> paid | boolean | NULL | 20 | 0 | 0 | {} | f | CAST(paid AS boolean)
--> zip | text | NULL | 20 | 0 | 0 | {} | f | zip
--> unclear | numeric | NULL | 20 | 0 | 0 | {} | t | CAST(unclear AS numeric)
--> bits | integer | NULL | 20 | 0 | 0 | {} | f | CAST(bits AS integer)
CREATE VIEW tidy AS SELECT CAST(amount AS numeric FORMAT '1.234,5' DEFAULT 0 ON CONVERSION ERROR) AS amount FROM feed;
SELECT btrim(regexp_replace(pg_get_viewdef('tidy'), '\s+', ' ', 'g')) AS definition, (SELECT sum(amount) FROM tidy);
--> definition | sum
--> SELECT CAST(amount AS numeric FORMAT '1.234,5' DEFAULT (0)::numeric ON CONVERSION ERROR) AS amount FROM feed; | 212.50
-- Rows are named through expressions, WITH and UNION ALL, and by ctid where there is no key.
CREATE TABLE raw (id int PRIMARY KEY, v text);
CREATE TABLE loose (v text);
CREATE TABLE typed (id serial, day date NOT NULL, n smallint);
INSERT INTO raw VALUES (1, '2024-03-01'), (2, ' soon'), (3, '2024-02-30');
--> INSERT 0 3
INSERT INTO loose VALUES ('never');
--> INSERT 0 1
SELECT source, key, value, sqlstate FROM ingot_check_casts('INSERT INTO typed (day) SELECT trim(v) FROM raw');
--> source | key | value | sqlstate
--> raw.v | id = 2 | soon | 22007
--> raw.v | id = 3 | 2024-02-30 | 22008
SELECT source, key LIKE 'ctid = %' AS by_ctid, value FROM ingot_check_casts('SELECT v::date FROM (SELECT v FROM raw UNION ALL SELECT v FROM loose UNION ALL SELECT ''x'') u');
--> source | by_ctid | value
--> raw.v | f |  soon
--> raw.v | f | 2024-02-30
--> loose.v | t | never
--> NULL | NULL | x
SELECT source, key, target FROM ingot_check_casts('WITH r AS MATERIALIZED (SELECT id * 20000 AS n, v FROM raw) SELECT a.v::date, b.n::smallint FROM r a, r b ORDER BY a.n') ORDER BY 1, 2;
--> source | key | target
--> raw.id | id = 2 | smallint
--> raw.id | id = 3 | smallint
--> raw.v | id = 2 | date
--> raw.v | id = 3 | date
SELECT source, key, value FROM ingot_check_casts('SELECT v::date FROM (SELECT v FROM raw GROUP BY v) g') ORDER BY 3;
--> source | key | value
--> raw.v | NULL |  soon
--> raw.v | NULL | 2024-02-30
SELECT key, target FROM ingot_check_casts('UPDATE raw SET id = v WHERE id > 2');
--> key | target
--> id = 3 | integer
CREATE TABLE parted (id int, v text) PARTITION BY LIST (id);
CREATE TABLE part PARTITION OF parted DEFAULT;
INSERT INTO parted TABLE raw;
--> INSERT 0 3
SELECT key LIKE 'tableoid = % AND ctid = %' AS names_partition FROM ingot_check_casts('SELECT v::date FROM parted');
--> names_partition
--> t
--> t
SELECT count(*), nextval('typed_id_seq') FROM typed;
--> count | nextval
--> 0 | 1
SELECT * FROM ingot_check_casts('SELECT nextval(''typed_id_seq'')');
--> ERROR 25006: cannot execute nextval() in a read-only transaction
SELECT * FROM ingot_check_casts('DROP TABLE raw');
--> ERROR 0A000: only one query, INSERT, UPDATE or DELETE can be tried out
SELECT * FROM ingot_compare_query('SELECT id, CAST(v AS integer) FROM raw WHERE id = 2', 'ingot', 'stoolap');
--> profile | result | sqlstate | message
--> ingot | NULL | 22P02 | invalid input syntax for type integer: " soon"
--> stoolap | (2,0) | NULL | NULL
SELECT * FROM ingot_compare_query('SELECT CAST(x AS integer) FROM (VALUES (2.0), (2.7), (2.7)) t (x)', 'postgres', 'splice');
--> profile | result | sqlstate | message
--> postgres | (3) | NULL | NULL
--> postgres | (3) | NULL | NULL
--> splice | (2) | NULL | NULL
--> splice | (2) | NULL | NULL
SELECT * FROM ingot_compare_query('DELETE FROM raw', 'ingot', 'splice');
--> ERROR 25006: cannot execute DELETE in a read-only transaction
SELECT * FROM ingot_compare_query('SELECT 1', 'ingot', 'oracle');
--> ERROR 22023: cast profile "oracle" does not exist
SHOW ingot.cast_profile;
--> ingot.cast_profile
--> ingot
-- The tools see, and errors name, only what the user may read.
CREATE ROLE untidy_clerk;
CREATE VIEW shown AS SELECT v FROM raw;
GRANT SELECT ON shown TO untidy_clerk;
SET ROLE untidy_clerk;
SELECT * FROM ingot_suggest_types('raw');
--> ERROR 42501: permission denied for table raw
SELECT * FROM ingot_check_casts('SELECT v::date FROM raw');
--> ERROR 42501: permission denied for table raw
SELECT source, key, value FROM ingot_check_casts('SELECT v::date FROM shown');
--> source | key | value
--> NULL | NULL |  soon
--> NULL | NULL | 2024-02-30
RESET ROLE;
GRANT SELECT ON raw TO untidy_clerk;
ALTER TABLE raw ENABLE ROW LEVEL SECURITY;
CREATE POLICY low ON raw USING (id < 3);
SET ROLE untidy_clerk;
SELECT source, key, value FROM ingot_check_casts('SELECT v::date FROM raw');
--> source | key | value
--> raw.v | id = 2 |  soon
SELECT source, key, value FROM ingot_check_casts('SELECT v::date FROM shown');
--> source | key | value
--> raw.v | NULL |  soon
--> raw.v | NULL | 2024-02-30
SELECT fits FROM ingot_suggest_types('raw');
--> fits
--> 2
RESET ROLE;
DROP OWNED BY untidy_clerk;
DROP ROLE untidy_clerk;
-- A profile's rules hold for inserts, arguments and its own types.
SET ingot.cast_profile = stoolap;
CREATE TABLE st (i INTEGER, x TEXT, at TIMESTAMP);
INSERT INTO st VALUES (1.9, '100', '2023-05-15T14:30:00+02:00') RETURNING i, x + 1 AS sum, at, substr('abc', i + 1), round(1.26, 1), 2147483647 + 1 AS wide;
--> i | sum | at | substr | round | wide
--> 1 | 101 | 2023-05-15 12:30:00 | bc | 1.3 | 2147483648
--> INSERT 0 1
SELECT i, lag(x, 1) OVER (ORDER BY i), ntile(2) OVER (), CAST('[1, 2]' AS jsonb) -> 0 AS first, left(x, 1) FROM st GROUP BY 1, x ORDER BY 1 LIMIT 1;
--> i | lag | ntile | first | left
--> 1 | NULL | 1 | 1 | 1
PREPARE lenient AS SELECT CAST($1 AS INTEGER) AS n;
EXECUTE lenient('abc');
--> n
--> 0
SET ingot.cast_profile = questdb;
CREATE TABLE qd (f FLOAT, ns TIMESTAMP_NS);
INSERT INTO qd (f) VALUES (16777217);
--> ERROR 22003: inconvertible value: 16777217 would lose digits as real
INSERT INTO qd VALUES (16777216, 1578506142000000001), (1, 1578506142000000002);
--> INSERT 0 2
SELECT CAST(min(ns) AS STRING) AS first, CAST(max(ns) AS STRING) AS last, date_trunc('day', max(ns)) AS day FROM qd;
--> first | last | day
--> 2020-01-08T17:55:42.000000001Z | 2020-01-08T17:55:42.000000002Z | 2020-01-08 00:00:00
SET ingot.cast_profile = serenedb;
SELECT t, CAST(t AS VARCHAR[]) AS back FROM CAST(['a,b', 'it''s', '', 'null', NULL, '[x]', 'plain'] AS VARCHAR) t;
--> t | back
--> ['a,b', 'it\'s', '', 'null', NULL, '[x]', plain] | {"a,b",it's,"","null",NULL,[x],plain}
SELECT CAST(CAST([{'a': 1, 'b': 'x: }'}] AS VARCHAR) AS STRUCT(b VARCHAR, a INTEGER)[]) AS back;
--> back
--> {"(\"x: }\",1)"}
RESET ingot.cast_profile;
CREATE TABLE mail (address varchar(20));
CREATE UNIQUE INDEX ON mail (lower(btrim(address)));
SET ingot.cast_profile = splice;
INSERT INTO mail VALUES ('A'), (' a') ON CONFLICT (lower(btrim(address))) DO NOTHING;
--> INSERT 0 1
SELECT CAST(trim(' 2018-11-11') AS DATE) AS day, CAST('1' || '2' AS INTEGER) AS n, CAST('1.239' AS DECIMAL(5, 2)) AS cut;
--> day | n | cut
--> 2018-11-11 | 12 | 1.23
SELECT CAST(12345 AS CHAR(2));
--> ERROR 22001: value too long for type character(2)
