SELECT query, target, substitute, ts_rewrite(query, target, substitute) FROM (VALUES
  ('red & green'::tsquery, 'red'::tsquery, 'blue'::tsquery), ('red & green & blue & pink', 'blue & red', 'violet | purple'), ('red | green | blue | pink | grey', 'none', 'x'),
  ('(red | green) & !(green | red) & old:AB', 'green | red', 'any & one & all'), ('red <-> green <2> blue', 'red <-> green', 'flag'), ('red <2> green', 'red <-> green', 'flag'),
  ('red & (green | !blue)', 'blue', ''), ('!red', 'red', ''), ('red & green & blue', 'red & green', ''), ('red:* & é', 'red', 'red | rose'), ('', 'red', 'x'), ('b & a', '', 'x')) v(query, target, substitute);
--> NOTICE: text-search query doesn't contain lexemes: ""
--> NOTICE: text-search query doesn't contain lexemes: ""
--> NOTICE: text-search query doesn't contain lexemes: ""
--> NOTICE: text-search query doesn't contain lexemes: ""
--> NOTICE: text-search query doesn't contain lexemes: ""
--> query | target | substitute | ts_rewrite
--> 'red' & 'green' | 'red' | 'blue' | 'blue' & 'green'
--> 'red' & 'green' & 'blue' & 'pink' | 'blue' & 'red' | 'violet' | 'purple' | 'green' & 'pink' & ( 'purple' | 'violet' )
--> 'red' | 'green' | 'blue' | 'pink' | 'grey' | 'none' | 'x' | 'green' | 'grey' | 'red' | 'blue' | 'pink'
--> ( 'red' | 'green' ) & !( 'green' | 'red' ) & 'old':AB | 'green' | 'red' | 'any' & 'one' & 'all' | 'old':AB & !( 'any' & 'one' & 'all' ) & 'any' & 'one' & 'all'
--> 'red' <-> 'green' <2> 'blue' | 'red' <-> 'green' | 'flag' | 'flag' <2> 'blue'
--> 'red' <2> 'green' | 'red' <-> 'green' | 'flag' | 'red' <2> 'green'
--> 'red' & ( 'green' | !'blue' ) | 'blue' |  | 'red' & 'green'
--> !'red' | 'red' |  |
--> 'red' & 'green' & 'blue' | 'red' & 'green' |  | 'blue'
--> 'red':* & 'é' | 'red' | 'red' | 'rose' | ( 'red' | 'rose' ) & 'é'
-->  | 'red' | 'x' |
--> 'b' & 'a' |  | 'x' | 'b' & 'a'
CREATE TABLE synonym (target tsquery, substitute tsquery);
INSERT INTO synonym VALUES ('car', 'car | auto | motor <-> car'), ('auto', 'automobile'), (NULL, 'x'), ('cheap & fast', 'rare');
--> INSERT 0 4
SELECT ts_rewrite('fast & car & cheap & new', 'SELECT * FROM synonym'), ts_rewrite('b & a & c', 'SELECT * FROM synonym WHERE false');
--> ts_rewrite | ts_rewrite
--> 'new' & 'rare' & ( 'automobile' | 'car' | 'motor' <-> 'car' ) | 'b' & 'c' & 'a'
SELECT ts_rewrite('car', 'SELECT 1, 2');
--> ERROR 22023: ts_rewrite query must return two tsquery columns
SELECT array_agg(q ORDER BY q) FROM unnest('{a,b,c,d,ab,a & b,a | b,!a,a <-> b,a <2> b,b & a}'::tsquery[]) q;
--> array_agg
--> {'d','a','c','b','ab',!'a',"'a' <2> 'b'","'a' <-> 'b'","'a' | 'b'","'b' & 'a'","'a' & 'b'"}
SELECT 'a:A'::tsquery = 'a', 'a & b'::tsquery = 'b & a';
--> ?column? | ?column?
--> t | f
SELECT array_agg(v ORDER BY v) FROM unnest('{x,y,xy,x:1,x:2,x:1A,"x y","x:1,2"}'::tsvector[]) v;
--> array_agg
--> {'x','y','xy','x':2,'x':1A,'x':1,"'x' 'y'","'x':1,2"}
