-- ingot only
CREATE TABLE v (half float8, big int, word varchar(9), nothing int);
INSERT INTO v VALUES (-2.5, 7234623, 'abc', NULL);
--> INSERT 0 1
PREPARE rounded (float8) AS SELECT CAST($1 AS bigint) AS n;
SELECT * FROM ingot_compare_cast(-2.5, 'integer');
--> profile | result | sqlstate | message
--> ingot | -3 | NULL | NULL
--> postgres | -3 | NULL | NULL
--> stoolap | -2 | NULL | NULL
--> foundationdb | -2 | NULL | NULL
--> questdb | -2 | NULL | NULL
--> serenedb | -3 | NULL | NULL
--> splice | -2 | NULL | NULL
SELECT * FROM ingot_compare_cast('abc'::varchar, 'integer');
--> profile | result | sqlstate | message
--> ingot | NULL | 22P02 | invalid input syntax for type integer: "abc"
--> postgres | NULL | 22P02 | invalid input syntax for type integer: "abc"
--> stoolap | 0 | NULL | NULL
--> foundationdb | NULL | 22F3H | Cannot cast string 'abc' to INT
--> questdb | NULL | NULL | NULL
--> serenedb | NULL | 22P02 | Could not convert string 'abc' to INT32
--> splice | NULL | 22018 | Invalid character string format for type INTEGER.
SET ingot.cast_profile = stoolap;
SELECT CAST(half AS integer) AS a, CAST(word AS float) AS b, CAST(nothing AS text) AS c, CAST(big AS timestamp) AS d, CAST(half AS boolean) AS e, word = 0 AS f FROM v;
--> a | b | c | d | e | f
--> -2 | 0 |  | 1970-03-25 17:37:03 | t | t
EXECUTE rounded(3.5);
--> n
--> 3
CREATE VIEW zeroed AS SELECT CAST(nothing AS integer) AS n FROM v;
-- A statement that reads a system catalog follows the default profile.
SELECT CAST(NULL AS text) IS NULL FROM pg_namespace WHERE nspname = 'public';
--> ?column?
--> t
SET ingot.cast_profile = foundationdb;
SELECT CAST(half AS integer) AS a, CAST(CAST(big AS double) AS string) AS b, CAST([half] AS integer array) AS c FROM v;
--> a | b | c
--> -2 | 7234623.0 | {-2}
EXECUTE rounded(3.5);
--> n
--> 4
SELECT CAST(word AS integer) FROM v;
--> ERROR 22F3H: Cannot cast string 'abc' to INT
SELECT CAST(big AS integer array) FROM v;
--> ERROR 22F3H: No cast defined from INT to INT ARRAY
SET ingot.cast_profile = questdb;
SELECT CAST(big AS short) AS a, CAST(word AS int) AS b, CAST(CAST(big AS timestamp_ns) AS string) AS c, CAST(big AS timestamp) + 1 AS d FROM v;
--> a | b | c | d
--> 25663 | NULL | 1970-01-01T00:00:00.007234623Z | 1970-01-01 00:00:07.234624
SELECT to_timestamp('2019-10-17T01:02:03', 'yyyy-MM-ddTHH:mm:ss'), to_timestamp('soon', 'yyyy');
--> to_timestamp | to_timestamp
--> 2019-10-17 01:02:03 | NULL
UPDATE v SET big = half;
--> ERROR 22003: inconvertible value: -2.5 would lose its fraction as integer
SET ingot.cast_profile = serenedb;
SELECT CAST(half AS integer) AS a, [true, big] AS b, CAST([big, 1] AS varchar) AS c, typeof([big::int64, 1::uint64]) AS d, (MAP {'k': big})['k'] AS e FROM v;
--> a | b | c | d | e
--> -3 | {1,7234623} | [7234623, 1] | INT128[] | 7234623
SELECT CAST(big AS tinyint) FROM v;
--> ERROR 22003: Type INT32 with value 7234623 can't be cast because the value is out of range for the destination type INT8
CREATE TABLE nested (s STRUCT(a integer, b varchar), pair integer[2]);
INSERT INTO nested VALUES ({'b': 'x', 'c': 1}, [1, 2]) RETURNING *;
--> s | pair
--> (,x) | {1,2}
--> INSERT 0 1
INSERT INTO nested VALUES (NULL, [1]);
--> ERROR 22026: an array of 1 elements does not fit type integer[2]
SELECT [{'a': 1}, {'b': 'x'}];
--> list_value
--> {"(1,)","(,x)"}
SET ingot.cast_profile = splice;
SELECT CAST(half AS integer) AS a, CAST(half / 3 AS decimal(3, 1)) AS b, CAST('unknown' AS boolean) AS c FROM v;
--> a | b | c
--> -2 | -0.8 | NULL
SELECT CAST(big AS varchar(9)) FROM v;
--> ERROR 42846: cannot cast type integer to character varying
SELECT word = current_date FROM v;
--> ERROR 22007: The syntax of the string representation of a datetime value is incorrect.
RESET ingot.cast_profile;
-- A view keeps the profile that it was defined under.
SELECT * FROM zeroed;
--> n
--> 0
SELECT profile, context FROM ingot_casts WHERE source = 'text' AND target = 'date' ORDER BY 1;
--> profile | context
--> foundationdb | comparison
--> ingot | comparison
--> postgres | explicit
--> questdb | comparison
--> serenedb | assignment
--> stoolap | comparison
