CREATE EXTENSION ltree;
CREATE TABLE topics (path ltree PRIMARY KEY);
CREATE INDEX ON topics USING gist (path);
INSERT INTO topics VALUES ('Food'), ('Food.Fruit'), ('Food.Fruit.red_apple'), ('Food.Fruit-cake'), ('Food.Bread.Rye'), ('');
--> INSERT 0 6
SELECT path, nlevel(path), path <@ 'Food.Fruit', path ~ '*.fruit@*.*{,1}', path ~ 'Food.!Fruit{1,}', path ? '{Food, *.Rye}', path @ 'apple% | Bread & !Wheat' FROM topics ORDER BY path;
--> path | nlevel | ?column? | ?column? | ?column? | ?column? | ?column?
-->  | 0 | f | f | f | f | f
--> Food | 1 | f | f | f | t | f
--> Food.Bread.Rye | 3 | f | f | t | t | t
--> Food.Fruit | 2 | t | t | f | f | f
--> Food.Fruit.red_apple | 3 | t | t | f | f | t
--> Food.Fruit-cake | 2 | f | t | t | f | f
SELECT subltree(p, 1, 3), subpath(p, -2), subpath(p, 0, -1), index(p, 'c.d'), index(p, 'a', 1), p || 'e'::text, lca(p, 'a.b.x'), lca('{a, b}'::ltree[]) FROM (VALUES ('a.b.c.d'::ltree)) v(p);
--> subltree | subpath | subpath | index | index | ?column? | lca | lca
--> b.c | c.d | a.b.c | 2 | -1 | a.b.c.d.e | a.b |
SELECT '{a.b, c.d}'::ltree[] ?@> 'c.d.e', '{a.b, c.d}'::ltree[] ~ '*.b', 'a|b*@.*{2}.!c{,3}.*{0,}'::lquery, 'a&(b|!c)'::ltxtquery;
--> ?column? | ?column? | lquery | ltxtquery
--> c.d | t | a|b@*.*{2}.!c{,3}.* | a & ( b | !c )
SELECT 'a..b'::ltree;
--> ERROR 42601: ltree syntax error at character 3
SELECT 'a.'::lquery;
--> ERROR 42601: lquery syntax error
SELECT subpath('a', 3);
--> ERROR 22023: invalid positions
