-- ingot only
CREATE TABLE v (half float8, big int, word varchar(9), nothing int);
INSERT INTO v VALUES (-2.5, 7234623, 'abc', NULL);
PREPARE rounded (float8) AS SELECT CAST($1 AS bigint) AS n;
SELECT * FROM ingot_compare_cast(-2.5, 'integer');
SELECT * FROM ingot_compare_cast('abc'::varchar, 'integer');
SET ingot.cast_profile = stoolap;
SELECT CAST(half AS integer) AS a, CAST(word AS float) AS b, CAST(nothing AS text) AS c, CAST(big AS timestamp) AS d, CAST(half AS boolean) AS e, word = 0 AS f FROM v;
EXECUTE rounded(3.5);
CREATE VIEW zeroed AS SELECT CAST(nothing AS integer) AS n FROM v;
-- A statement that reads a system catalog follows the default profile.
SELECT CAST(NULL AS text) IS NULL FROM pg_namespace WHERE nspname = 'public';
SET ingot.cast_profile = foundationdb;
SELECT CAST(half AS integer) AS a, CAST(CAST(big AS double) AS string) AS b, CAST([half] AS integer array) AS c FROM v;
EXECUTE rounded(3.5);
SELECT CAST(word AS integer) FROM v;
SELECT CAST(big AS integer array) FROM v;
SET ingot.cast_profile = questdb;
SELECT CAST(big AS short) AS a, CAST(word AS int) AS b, CAST(CAST(big AS timestamp_ns) AS string) AS c, CAST(big AS timestamp) + 1 AS d FROM v;
SELECT to_timestamp('2019-10-17T01:02:03', 'yyyy-MM-ddTHH:mm:ss'), to_timestamp('soon', 'yyyy');
UPDATE v SET big = half;
SET ingot.cast_profile = serenedb;
SELECT CAST(half AS integer) AS a, [true, big] AS b, CAST([big, 1] AS varchar) AS c, typeof([big::int64, 1::uint64]) AS d, (MAP {'k': big})['k'] AS e FROM v;
SELECT CAST(big AS tinyint) FROM v;
CREATE TABLE nested (s STRUCT(a integer, b varchar), pair integer[2]);
INSERT INTO nested VALUES ({'b': 'x', 'c': 1}, [1, 2]) RETURNING *;
INSERT INTO nested VALUES (NULL, [1]);
SELECT [{'a': 1}, {'b': 'x'}];
SET ingot.cast_profile = splice;
SELECT CAST(half AS integer) AS a, CAST(half / 3 AS decimal(3, 1)) AS b, CAST('unknown' AS boolean) AS c FROM v;
SELECT CAST(big AS varchar(9)) FROM v;
SELECT word = current_date FROM v;
RESET ingot.cast_profile;
-- A view keeps the profile that it was defined under.
SELECT * FROM zeroed;
SELECT profile, context FROM ingot_casts WHERE source = 'text' AND target = 'date' ORDER BY 1;
