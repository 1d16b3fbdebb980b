-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Json access
SELECT json_array_element('[1, "a"]'::json, 1), jsonb_array_element('[1, "a"]'::jsonb, 1);
--> json_array_element | jsonb_array_element
--> "a" | "a"
SELECT json_array_element_text('[1, "a"]'::json, 1), jsonb_array_element_text('[1, "a"]'::jsonb, 1);
--> json_array_element_text | jsonb_array_element_text
--> a | a
SELECT json_array_elements('[1, "a"]'::json);
--> json_array_elements
--> 1
--> "a"
SELECT json_array_elements_text('[1, "a"]'::json);
--> json_array_elements_text
--> 1
--> a
SELECT json_array_length('[1, "a"]'::json);
--> json_array_length
--> 2
SELECT json_each('{"a": [1]}'::json);
--> json_each
--> (a,[1])
SELECT json_object_keys('{"a": [1]}'::json);
--> json_object_keys
--> a
SELECT json_typeof('{"a": [1]}'::json);
--> json_typeof
--> object
SELECT jsonb_array_elements('[1, "a"]'::jsonb);
--> jsonb_array_elements
--> 1
--> "a"
SELECT jsonb_array_elements_text('[1, "a"]'::jsonb);
--> jsonb_array_elements_text
--> 1
--> a
SELECT jsonb_each('{"a": [1]}'::jsonb);
--> jsonb_each
--> (a,[1])
SELECT jsonb_each_text('{"a": [1]}'::jsonb);
--> jsonb_each_text
--> (a,[1])
SELECT jsonb_object_keys('{"a": [1]}'::jsonb);
--> jsonb_object_keys
--> a
SELECT jsonb_typeof('{"a": [1]}'::jsonb);
--> jsonb_typeof
--> object

-- Json building
SELECT array_to_json('{1,2}'::int4[]);
--> array_to_json
--> [1,2]
SELECT json_agg_strict(7);
--> json_agg_strict
--> [7]
SELECT json_build_array();
--> json_build_array
--> []
SELECT json_object_agg(7, 2);
--> json_object_agg
--> { "7" : 2 }
SELECT json_object_agg_strict(7, 2);
--> json_object_agg_strict
--> { "7" : 2 }
SELECT json_object_agg_unique(7, 2);
--> json_object_agg_unique
--> { "7" : 2 }
SELECT json_object_agg_unique_strict(7, 2);
--> json_object_agg_unique_strict
--> { "7" : 2 }
SELECT jsonb_agg(7);
--> jsonb_agg
--> [7]
SELECT jsonb_agg_strict(7);
--> jsonb_agg_strict
--> [7]
SELECT jsonb_build_array(), jsonb_build_object(), jsonb_object('{a,1}'::text[]);
--> jsonb_build_array | jsonb_build_object | jsonb_object
--> [] | {} | {"a": "1"}
SELECT jsonb_object_agg_strict(7, 2);
--> jsonb_object_agg_strict
--> {"7": 2}
SELECT jsonb_object_agg_unique(7, 2);
--> jsonb_object_agg_unique
--> {"7": 2}
SELECT jsonb_object_agg_unique_strict(7, 2);
--> jsonb_object_agg_unique_strict
--> {"7": 2}
SELECT row_to_json(ROW(1, 2));
--> row_to_json
--> {"f1":1,"f2":2}

-- Json editing
SELECT jsonb_delete_path('{"a": [1]}'::jsonb, '{a,1}'::text[]), jsonb_delete('[1, "a"]'::jsonb, 1);
--> jsonb_delete_path | jsonb_delete
--> {"a": [1]} | [1]
SELECT jsonb_concat('{"a": [1]}'::jsonb, '[1, "a"]'::jsonb);
--> jsonb_concat
--> [{"a": [1]}, 1, "a"]
SELECT jsonb_set_lax('{"a": [1]}'::jsonb, '{a,1}'::text[], '{"a": [1]}'::jsonb), jsonb_strip_nulls('{"a": [1]}'::jsonb);
--> jsonb_set_lax | jsonb_strip_nulls
--> {"a": [1, {"a": [1]}]} | {"a": [1]}

-- Jsonb search
SELECT jsonb_contained('{"a": [1]}'::jsonb, '[1, "a"]'::jsonb), jsonb_exists('{"a": [1]}'::jsonb, 'a%'::text);
--> jsonb_contained | jsonb_exists
--> f | f
SELECT jsonb_exists_all('{"a": [1]}'::jsonb, '{a,1}'::text[]), jsonb_exists_any('{"a": [1]}'::jsonb, '{a,1}'::text[]);
--> jsonb_exists_all | jsonb_exists_any
--> f | t
SELECT jsonb_contains('{"a": [1]}'::jsonb, '[1, "a"]'::jsonb);
--> jsonb_contains
--> f

-- Path functions
SELECT jsonb_path_exists_opr('{"a": [1]}'::jsonb, '$.a'::jsonpath);
--> jsonb_path_exists_opr
--> t
SELECT jsonb_path_match_opr('{"a": [1]}'::jsonb, '$.a[0] == 1'::jsonpath);
--> jsonb_path_match_opr
--> t
SELECT jsonb_path_exists_tz('{"a": [1]}'::jsonb, '$.a'::jsonpath), jsonb_path_match_tz('{"a": [1]}'::jsonb, '$.a[0] == 1'::jsonpath);
--> jsonb_path_exists_tz | jsonb_path_match_tz
--> t | t
SELECT jsonb_path_query_array_tz('{"a": [1]}'::jsonb, '$.a'::jsonpath);
--> jsonb_path_query_array_tz
--> [[1]]
SELECT jsonb_path_query_first_tz('{"a": [1]}'::jsonb, '$.a'::jsonpath);
--> jsonb_path_query_first_tz
--> [1]
SELECT jsonb_path_query_tz('{"a": [1]}'::jsonb, '$.a'::jsonpath);
--> jsonb_path_query_tz
--> [1]

-- Fields and paths
SELECT json_object_field('{"a": [1]}', 'a'), jsonb_object_field('{"a": [1]}', 'a'), json_object_field_text('{"a": "x"}', 'a'), jsonb_object_field_text('{"a": "x"}', 'a');
--> json_object_field | jsonb_object_field | json_object_field_text | jsonb_object_field_text
--> [1] | [1] | x | x
SELECT json_extract_path('{"a": [1]}', 'a', '0'), jsonb_extract_path('{"a": [1]}', 'a', '1');
--> json_extract_path | jsonb_extract_path
--> 1 | NULL
SELECT json_extract_path_text('{"a": ["x"]}', 'a', '0'), jsonb_extract_path_text('{"a": ["x"]}', 'a', '-1');
--> json_extract_path_text | jsonb_extract_path_text
--> x | x
SELECT JSON_ARRAY(1, NULL RETURNING jsonb), JSON_OBJECT('a': 1 RETURNING jsonb), JSON_ARRAY(1), JSON_OBJECT('a': 1);
--> json_array | json_object | json_array | json_object
--> [1] | {"a": 1} | [1] | {"a" : 1}

-- Records
CREATE TYPE pair AS (n int, s text);
SELECT json_populate_record((1, 'kept')::pair, '{"n": 2}'), jsonb_populate_record_valid(NULL::pair, '{"n": "x"}');
--> json_populate_record | jsonb_populate_record_valid
--> (2,kept) | f
SELECT json_populate_recordset(NULL::pair, '[{"n": 1}, {"s": "b"}]'), jsonb_populate_recordset(NULL::pair, '[{"n": 1}]');
--> json_populate_recordset | jsonb_populate_recordset
--> (1,) | (1,)
--> (,b) | NULL
SELECT * FROM json_to_record('{"a": [1, 2]}') x (a int[]), jsonb_to_record('{"b": true}') y (b bool);
--> a | b
--> {1,2} | t
SELECT * FROM jsonb_to_recordset('[{"a": 1}, {}]') x (a int);
--> a
--> 1
--> NULL
