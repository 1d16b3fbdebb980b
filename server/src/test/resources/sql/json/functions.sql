SELECT '{"a": [1,  {"b": null}], "a2": "x\ny"}'::json -> 'a', '{"a": [1, {"b": 2}]}'::jsonb #>> '{a,-1,b}', '[1]'::jsonb -> 5;
--> ?column? | ?column? | ?column?
--> [1,  {"b": null}] | 2 | NULL
SELECT * FROM json_each_text('{"a": 1, "a": "two", "c": null}');
--> key | value
--> a | 1
--> a | two
--> c | NULL
SELECT '{"a": [1, 2]}'::jsonb @> '{"a": [2]}', '["x"]'::jsonb ? 'x', '{"a": 1}'::jsonb || '{"b": 2}', '[1, 2]'::jsonb - 0, '{"a": {"b": 1}}'::jsonb #- '{a,b}';
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> t | t | {"a": 1, "b": 2} | [2] | {"a": {}}
SELECT jsonb_set('{"a": [1]}', '{a,3}', '9'), jsonb_insert('[1, 2]', '{1}', '0'), json_strip_nulls('{"a": null, "b": [null]}'), jsonb_pretty('{"a": [1]}');
--> jsonb_set | jsonb_insert | json_strip_nulls | jsonb_pretty
--> {"a": [1, 9]} | [1, 0, 2] | {"b":[null]} | {
-->     "a": [
-->         1
-->     ]
--> }
SELECT json_build_object('n', 1.50, 'day', date '2020-02-29', 'row', ROW(1, 'x')), to_jsonb(ARRAY[[1, 2], [3, NULL]]), to_json(timestamp '2020-01-02 03:04:05');
--> json_build_object | to_jsonb | to_json
--> {"n" : 1.50, "day" : "2020-02-29", "row" : {"f1":1,"f2":"x"}} | [[1, 2], [3, null]] | "2020-01-02T03:04:05"
SELECT json_agg(v), jsonb_object_agg(k, v) FROM (VALUES ('x', 1), ('y', NULL)) t (k, v);
--> json_agg | jsonb_object_agg
--> [1, null] | {"x": 1, "y": null}
CREATE TYPE pair AS (n int, tags text[]);
SELECT * FROM jsonb_populate_record(NULL::pair, '{"n": "3", "tags": ["a", "b"], "other": 1}');
--> n | tags
--> 3 | {a,b}
SELECT * FROM json_to_recordset('[{"n": 1}, {}]') AS r (n int);
--> n
--> 1
--> NULL
CREATE TABLE doc (body jsonb);
INSERT INTO doc VALUES (NULL);
--> INSERT 0 1
UPDATE doc SET body['a'][2] = '"x"' RETURNING body, body['a'][-1];
--> body | body
--> {"a": [null, null, "x"]} | "x"
--> UPDATE 1
SELECT jsonb_array_length('{}');
--> ERROR 22023: cannot get array length of a non-array
SELECT json_build_object('a');
--> ERROR 22023: argument list must have even number of elements
