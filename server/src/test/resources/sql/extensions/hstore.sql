CREATE EXTENSION hstore;
SELECT 'bb => 1, a=>NULL, "c d"=>"x\"y", bb=>2, n=>"NULL"'::hstore, ''::hstore;
--> hstore | hstore
--> "a"=>NULL, "n"=>"NULL", "bb"=>"1", "c d"=>"x\"y" |
SELECT 'a=>'::hstore;
--> ERROR 42601: syntax error in hstore: unexpected end of string
SELECT 'a=>1 b=>2'::hstore;
--> ERROR 42601: syntax error in hstore, near "b" at position 5
CREATE TABLE items (id int, tags hstore);
CREATE INDEX ON items USING gin (tags);
INSERT INTO items VALUES (1, 'size=>10, red=>t, note=>NULL');
--> INSERT 0 1
SELECT tags -> 'size', tags -> ARRAY['red', 'x'], tags ? 'note', defined(tags, 'note'), tags ?& ARRAY['red', 'x'], tags ?| ARRAY['red', 'x'], tags @> 'red=>t', tags = 'red=>t' FROM items;
--> ?column? | ?column? | ?column? | defined | ?column? | ?column? | ?column? | ?column?
--> 10 | {t,NULL} | t | f | f | t | t | f
SELECT tags || 'size=>11', tags - 'red'::text, tags - ARRAY['red', 'size'], tags - 'red=>f, note=>NULL'::hstore, slice(tags, '{red}') FROM items;
--> ?column? | ?column? | ?column? | ?column? | slice
--> "red"=>"t", "note"=>NULL, "size"=>"11" | "note"=>NULL, "size"=>"10" | "note"=>NULL | "red"=>"t", "size"=>"10" | "red"=>"t"
SELECT akeys(tags), avals(tags), %% tags, %# tags, tags::json, hstore_to_jsonb_loose(tags), to_json(tags) FROM items;
--> akeys | avals | ?column? | ?column? | tags | hstore_to_jsonb_loose | to_json
--> {red,note,size} | {t,NULL,10} | {red,t,note,NULL,size,10} | {{red,t},{note,NULL},{size,10}} | {"red": "t", "note": null, "size": "10"} | {"red": true, "note": null, "size": 10} | {"red": "t", "note": null, "size": "10"}
SELECT e.* FROM items, each(tags) e;
--> key | value
--> red | t
--> note | NULL
--> size | 10
SELECT hstore('a', NULL), hstore(ARRAY['a', '1']), hstore(ARRAY['a', 'b'], ARRAY['1', NULL]), hstore(ROW(1, 'x')), ARRAY['k', 'v']::hstore;
--> hstore | hstore | hstore | hstore | array
--> "a"=>NULL | "a"=>"1" | "a"=>"1", "b"=>NULL | "f1"=>"1", "f2"=>"x" | "k"=>"v"
SELECT hstore(i), (i #= 'id=>7').id, populate_record(NULL::items, 'id=>3') FROM items i;
--> hstore | id | populate_record
--> "id"=>"1", "tags"=>"\"red\"=>\"t\", \"note\"=>NULL, \"size\"=>\"10\"" | 7 | (3,)
SELECT hstore(ARRAY['a']);
--> ERROR 2202E: array must have even number of elements
CREATE TABLE tagged (tags hstore);
INSERT INTO tagged VALUES ('a=>1'), (NULL);
--> INSERT 0 2
UPDATE tagged SET tags['b'] = '2', tags['c'] = NULL RETURNING tags, tags['a'];
--> tags | tags
--> "a"=>"1", "b"=>"2", "c"=>NULL | 1
--> "b"=>"2", "c"=>NULL | NULL
--> UPDATE 2
UPDATE tagged SET tags[NULL] = 'x';
--> ERROR 22004: hstore subscript in assignment must not be null
SELECT tags['a']['b'] FROM tagged;
--> ERROR 0A000: hstore allows only one subscript
