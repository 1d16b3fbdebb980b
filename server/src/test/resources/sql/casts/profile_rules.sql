-- ingot only
CREATE TABLE v (yes boolean, moment timestamp, day date, clock time, word text, digit char(1), huge float8, list varchar);
INSERT INTO v VALUES (true, '2023-05-15 14:30:00', '2023-05-15', '14:30', 'Y', 'A', 2334444.323, '[1, 2]');
--> INSERT 0 1
CREATE TABLE typed (n int, flag boolean);
INSERT INTO typed SELECT '7'::text, word FROM v RETURNING *;
--> n | flag
--> 7 | t
--> INSERT 0 1
INSERT INTO typed (n) SELECT word FROM v;
--> ERROR 22018: invalid input syntax for type integer: "Y"
INSERT INTO typed (n) VALUES ('99999999999'::text);
--> ERROR 22003: value "99999999999" is out of range for type integer
SELECT word = yes, '2023-05-15'::text BETWEEN day AND day, '7'::text IN (SELECT n FROM typed) FROM v;
--> ?column? | ?column? | ?column?
--> t | t | t
SELECT '2023-02-30'::text = day FROM v;
--> ERROR 22008: date/time field value out of range: "2023-02-30"
SET ingot.cast_profile = stoolap;
SELECT CAST(yes AS integer) AS a, CAST(moment AS integer) AS b, CAST(moment AS text) AS c, CAST(word AS boolean) AS d, CAST(yes AS text) AS e, CAST(NULL AS timestamp) AS f, CAST(NULL AS boolean) AS g FROM v;
--> a | b | c | d | e | f | g
--> 1 | 1684161000 | 2023-05-15T14:30:00Z | t | true | 0001-01-01 00:00:00 | f
CREATE TABLE kept (given text, n int DEFAULT CAST('none' AS integer), CHECK (CAST(given AS integer) < 5));
CREATE UNIQUE INDEX ON kept ((CAST(given AS integer)));
CREATE FUNCTION lenient(text) RETURNS bigint LANGUAGE sql AS 'SELECT CAST($1 AS integer)';
SET ingot.cast_profile = foundationdb;
SELECT CAST(yes AS integer) AS a, CAST(CAST(yes AS string) AS boolean) AS b FROM v;
--> a | b
--> 1 | t
SELECT CAST(word AS boolean) FROM v;
--> ERROR 22F3H: Cannot cast string 'Y' to BOOLEAN
SELECT CAST(huge * huge AS integer) FROM v;
--> ERROR 22F3H: Value out of range for INT
SELECT [];
--> ERROR 42P18: cannot determine type of empty array
SET ingot.cast_profile = questdb;
SELECT CAST(huge AS short) AS a, CAST(digit AS int) AS b, CAST(CAST(digit AS int) + 1 AS char) AS c, CAST(moment AS string) AS d, CAST(moment AS long) AS e FROM v;
--> a | b | c | d | e
--> -24852 | 65 | B | 2023-05-15T14:30:00.000000Z | 1684161000000000
SET ingot.cast_profile = serenedb;
SELECT CAST(list AS integer[]) AS a, [huge, word] AS b FROM v;
--> a | b
--> {1,2} | {2334444.323,Y}
SELECT CAST({'a': yes} AS STRUCT(b boolean)) FROM v;
--> ERROR 42846: cannot cast type struct(a boolean) to struct(b boolean)
SET ingot.cast_profile = splice;
SELECT CAST(day AS timestamp) AS a, CAST(moment AS time) AS b, CAST(CAST(clock AS timestamp) AS date) = current_date AS c FROM v;
--> a | b | c
--> 2023-05-15 00:00:00 | 14:30:00 | t
SELECT CAST(huge AS char(20)) FROM v;
--> ERROR 42846: cannot cast type double precision to character
SELECT CAST(huge AS smallint) FROM v;
--> ERROR 22003: smallint out of range
SELECT digit = yes FROM v;
--> ERROR 22018: Invalid character string format for type BOOLEAN.
-- A default, a check, an index and a function keep the profile that they were defined under.
SET ingot.cast_profile = postgres;
INSERT INTO kept VALUES ('abc') RETURNING *, lenient(given);
--> given | n | lenient
--> abc | 0 | 0
--> INSERT 0 1
INSERT INTO kept VALUES ('xyz');
--> ERROR 23505: duplicate key value violates unique constraint "kept_given_idx"
SET ingot.cast_profile = oracle;
--> ERROR 22023: invalid value for parameter "ingot.cast_profile": "oracle"
