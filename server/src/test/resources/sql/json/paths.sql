SELECT jsonb_path_query('{"a": [1, 5, {"b": 7}]}', '$.a[*] ? (@ > $least || exists (@.b))', '{"least": 2}');
--> jsonb_path_query
--> 5
--> {"b": 7}
SELECT jsonb_path_query_array('[1, [2, 3]]', 'lax $[*].double()'), jsonb_path_query_array('{"a": {"b": 1}}', '$.**'), jsonb_path_query_first('[1, 2]', '$[last] * 2');
--> jsonb_path_query_array | jsonb_path_query_array | jsonb_path_query_first
--> [1, 2, 3] | [{"a": {"b": 1}}, {"b": 1}, 1] | 4
SELECT '{"s": "Abc"}'::jsonb @@ '$.s like_regex "^a" flag "i"', '{}'::jsonb @? 'strict $.missing', jsonb_path_match('[1, "a"]', 'strict $[*] > 0');
--> ?column? | ?column? | jsonb_path_match
--> t | NULL | NULL
SELECT jsonb_path_query('"2020-01-02 03:04:05+02"', '$.datetime().type()'), jsonb_path_query('"02.01.2020"', '$.datetime("DD.MM.YYYY")');
--> jsonb_path_query | jsonb_path_query
--> "timestamp with time zone" | "2020-01-02"
SELECT jsonb_path_query('{}', 'strict $.missing');
--> ERROR 2203A: JSON object does not contain key "missing"
SELECT jsonb_path_query('1', '$unknown');
--> ERROR 42704: could not find jsonpath variable "unknown"
SELECT JSON_OBJECT('a': 1, 'b': NULL ABSENT ON NULL), JSON_ARRAY(1, NULL, '[2]' FORMAT JSON RETURNING jsonb), '{"a": 1, "a": 2}' IS JSON WITH UNIQUE KEYS;
--> json_object | json_array | ?column?
--> {"a" : 1} | [1, [2]] | f
SELECT JSON_ARRAYAGG(n ORDER BY n DESC), JSON_OBJECTAGG(n: n) FROM generate_series(2, 1, -1) n;
--> json_arrayagg | json_objectagg
--> [2, 1] | { "2" : 2, "1" : 1 }
SELECT JSON_VALUE('{"a": "x"}', '$.a' RETURNING int DEFAULT -1 ON ERROR), JSON_QUERY('[1, 2]', '$[*]' WITH WRAPPER), JSON_EXISTS('{}', '$.a');
--> json_value | json_query | json_exists
--> -1 | [1, 2] | f
SELECT JSON_VALUE('{}', '$.a' ERROR ON EMPTY);
--> ERROR 22035: no SQL/JSON item found for specified path
SELECT * FROM JSON_TABLE('[{"n": 1, "x": [7, 8], "y": [9]}, {"n": 2}]', '$[*]' COLUMNS (place FOR ORDINALITY, n int, NESTED '$.x[*]' COLUMNS (x int PATH '$'), NESTED '$.y[*]' COLUMNS (y int PATH '$')));
--> place | n | x | y
--> 1 | 1 | 7 | NULL
--> 1 | 1 | 8 | NULL
--> 1 | 1 | NULL | 9
--> 2 | 2 | NULL | NULL
SELECT jsonb_path_query('"31/01/2024 10:30"', '$.datetime("DD/MM/YYYY HH24:MI")'), jsonb_path_exists('"x"', '$.datetime("YYYY")', silent => true);
--> jsonb_path_query | jsonb_path_exists
--> "2024-01-31T10:30:00" | NULL
