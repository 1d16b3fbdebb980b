SELECT JSON_QUERY('null', '$' RETURNING text), JSON_QUERY('null', '$' RETURNING text OMIT QUOTES), JSON_VALUE('null', '$'), JSON_QUERY('[1,2]', '$' RETURNING int[] OMIT QUOTES), JSON_QUERY('[1,2]', '$' RETURNING int[]);
--> json_query | json_query | json_value | json_query | json_query
--> null | null | NULL | NULL | {1,2}
-- Dates and times keep their types, on the way in and on the way out.
SELECT JSON_VALUE('"2021-03-04 05:06:07+02"', '$.datetime()'), JSON_QUERY('"2021-03-04 05:06:07+02"', '$.datetime()'), JSON_VALUE('1', '$at.type()' PASSING date '2021-03-04' AS at), JSON_VALUE('1', '$at.type()' PASSING '2021-03-04' AS at);
--> json_value | json_query | json_value | json_value
--> 2021-03-04 03:06:07+00 | "2021-03-04T05:06:07+02:00" | date | string
CREATE VIEW recent AS SELECT * FROM JSON_TABLE('["2021-01-01", "2021-06-01"]', '$[*] ? (@.date() > $since)' PASSING date '2021-03-04' AS since COLUMNS (day date PATH '$', old bool EXISTS PATH '$ ? (@.date() < $since)'));
TABLE recent;
--> day | old
--> 2021-06-01 | f
SELECT JSON('1' FORMAT JSON ENCODING UTF8);
--> ERROR 42804: JSON ENCODING clause is only allowed for bytea input type
SELECT JSON('1'::bytea FORMAT JSON ENCODING UTF16);
--> ERROR 22023: invalid source encoding name "UTF16"
SELECT JSON_SERIALIZE(1);
--> ERROR 42804: cannot use non-string types with implicit FORMAT JSON clause
SELECT JSON_ARRAY(1 FORMAT JSON);
--> ERROR 42804: cannot use non-string types with explicit FORMAT JSON clause
SELECT JSON_ARRAY(1 RETURNING text FORMAT JSON ENCODING UTF8);
--> ERROR 0A000: cannot set JSON encoding for non-bytea output types
SELECT JSON_ARRAY(1 RETURNING bytea FORMAT JSON ENCODING UTF32);
--> ERROR 0A000: unsupported JSON encoding
SELECT JSON_ARRAY(SELECT 1, 2);
--> ERROR 42601: subquery must return only one column
SELECT JSON_VALUE('1', '$' RETURNING text FORMAT JSON);
--> ERROR 42601: cannot specify FORMAT JSON in RETURNING clause of JSON_VALUE()
SELECT JSON_VALUE('1', 1);
--> ERROR 42804: JSON path expression must be of type jsonpath, not of type integer
SELECT * FROM JSON_TABLE('1', '$' COLUMNS (a FOR ORDINALITY, b FOR ORDINALITY));
--> ERROR 42601: only one FOR ORDINALITY column is allowed
