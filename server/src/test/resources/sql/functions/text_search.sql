SET default_text_search_config = 'pg_catalog.english';
SELECT $$b:3,1A,3B 'it''s' a\ b a:20000$$::tsvector, $$!a:*BA & (b | 'c d') <2> (e <-> f)$$::tsquery, 'english'::regconfig, get_current_ts_config();
--> tsvector | tsquery | regconfig | get_current_ts_config
--> 'a':16383 'a b' 'b':1A,3B 'it''s' | !'a':*AB & ( 'b' | 'c d' ) <2> ( 'e' <-> 'f' ) | english | english
SELECT 'a:0'::tsvector;
--> ERROR 42601: wrong position info in tsvector: "a:0"
SELECT 'a b'::tsquery;
--> ERROR 42601: syntax error in tsquery: "a b"
SELECT 'a &'::tsquery;
--> ERROR 42601: no operand in tsquery: "a &"
SELECT to_tsvector('The ships added well-known routes in 1492, costing -3.5e2 ducats'), to_tsvector('simple', 'The Ships');
--> to_tsvector | to_tsvector
--> '-3.5e2':11 '1492':9 'add':3 'cost':10 'ducat':12 'known':6 'rout':7 'ship':2 'well':5 'well-known':4 | 'ships':2 'the':1
SELECT alias, token, lexemes FROM ts_debug('Mail ann@example.org <b class="x">v1.2.3</b> &amp; https://example.org:80/a?b=1 /etc/hosts naïve-x2') WHERE alias <> 'blank';
--> alias | token | lexemes
--> asciiword | Mail | {mail}
--> email | ann@example.org | {ann@example.org}
--> tag | <b class="x"> | NULL
--> file | v1.2.3 | {v1.2.3}
--> tag | </b> | NULL
--> entity | &amp; | NULL
--> protocol | https:// | NULL
--> url | example.org:80/a?b=1 | {example.org:80/a?b=1}
--> host | example.org:80 | {example.org:80}
--> url_path | /a?b=1 | {/a?b=1}
--> file | /etc/hosts | {/etc/hosts}
--> numhword | naïve-x2 | {naïve-x2}
--> hword_part | naïve | {naïv}
--> hword_numpart | x2 | {x2}
SELECT to_tsquery('Ships:*A & !(the | sailing) <-> of <-> ''open seas'''), plainto_tsquery('the open seas!'), phraseto_tsquery('king of the seas'), websearch_to_tsquery('"open seas" or lakes -ponds');
--> to_tsquery | plainto_tsquery | phraseto_tsquery | websearch_to_tsquery
--> 'ship':*A & !'sail' <2> ( 'open' <-> 'sea' ) | 'open' & 'sea' | 'king' <3> 'sea' | 'open' <-> 'sea' | 'lake' & !'pond'
SELECT to_tsquery('the');
--> to_tsquery
--> NOTICE: text-search query contains only stop words or doesn't contain lexemes, ignored
-->
SELECT q, v @@ q, strip(v) @@ q, ts_rank(v, q), ts_rank(v, q, 34), ts_rank_cd(v, q), ts_rank_cd('{1, 1, 1, 0.5}', v, q, 5)
FROM (VALUES ('red:1A,6 sail:2,9 ship:4B'::tsvector)) d(v), unnest('{red, red & ship, red <-> sail, ship <-> sail, !red <2> ship, s:* | blue, sail:A, !blue}'::tsquery[]) q;
--> q | ?column? | ?column? | ts_rank | ts_rank | ts_rank_cd | ts_rank_cd
--> 'red' | t | t | 0.6231253 | 0.110814765 | 1.1 | 0.08371659
--> 'red' & 'ship' | t | t | 0.69144714 | 0.1214888 | 0.2704762 | 0.08061598
--> 'red' <-> 'sail' | t | f | 0.55356944 | 0.09967814 | 0.18181819 | 0.37207374
--> 'ship' <-> 'sail' | f | f | 0.34393433 | 0.06435976 | 0 | 0
--> !'red' <2> 'ship' | t | f | 0.69144714 | 0.1214888 | 0.4 | 0.55811065
--> 's':* | 'blue' | t | t | 0.15958087 | 0.03092904 | 0.6 | 0.39067745
--> 'sail':A | f | t | 0.075990885 | 0.014970649 | 0 | 0
--> !'blue' | t | t | 0 | 0 | 0 | 0
SELECT setweight('a:1 b:2', 'A', '{b}') || 'a:1'::tsvector, ts_filter('a:1A b:2', '{a}'), ts_delete('a b'::tsvector, 'a'), length('a b'::tsvector), tsvector_to_array('b a'), array_to_tsvector('{y, x}');
--> ?column? | ts_filter | ts_delete | length | tsvector_to_array | array_to_tsvector
--> 'a':1,3 'b':2A | 'a':1A | 'b' | 2 | {a,b} | 'x' 'y'
SELECT * FROM unnest('a:1,2B b'::tsvector);
--> lexeme | positions | weights
--> a | {1,2} | {D,B}
--> b | NULL | NULL
SELECT 'a'::tsquery && 'b | c', 'a'::tsquery <-> !!'b'::tsquery, numnode('a & !b'), querytree('a & !b'), 'a & b'::tsquery @> 'b', 'sailing ships'::text @@ 'ship'::text;
--> ?column? | ?column? | numnode | querytree | ?column? | ?column?
--> 'a' & ( 'b' | 'c' ) | 'a' <-> !'b' | 4 | 'a' | t | t
SELECT to_tsvector('{"title": "Tall ships", "tags": ["sailing", 3]}'::jsonb), jsonb_to_tsvector('{"masts": 3}', '["key", "numeric"]');
--> to_tsvector | jsonb_to_tsvector
--> 'sail':1 'ship':4 'tall':3 | '3':3 'mast':1
SELECT o, ts_headline('Early in the morning the tall ships left the <i>harbour</i>, and by evening only one small ship remained behind the wall.', to_tsquery('ship'), o)
FROM unnest(ARRAY['', 'MinWords=3, MaxWords=6, StartSel="[ ", StopSel=]', 'MaxFragments=2, MinWords=2, MaxWords=5', 'HighlightAll=true']) o;
--> o | ts_headline
-->  | <b>ships</b> left the  harbour , and by evening only one small <b>ship</b> remained behind the wall
--> MinWords=3, MaxWords=6, StartSel="[ ", StopSel=] | [ ships] left the  harbour
--> MaxFragments=2, MinWords=2, MaxWords=5 | tall <b>ships</b> left the  harbour ... small <b>ship</b> remained behind
--> HighlightAll=true | Early in the morning the tall <b>ships</b> left the <i>harbour</i>, and by evening only one small <b>ship</b> remained behind the wall.
SELECT ts_headline('{"a": "tall ships"}'::jsonb, to_tsquery('ship'));
--> ts_headline
--> {"a": "tall <b>ships</b>"}
SELECT ts_headline('a', 'a'::tsquery, 'MinWords=40');
--> ERROR 22023: MinWords must be less than MaxWords
SELECT * FROM ts_stat($$VALUES ('a:1,2 b:3'::tsvector), ('a:1')$$) ORDER BY word;
--> word | ndoc | nentry
--> a | 2 | 3
--> b | 1 | 1
CREATE TABLE articles (title text, body varchar, words tsvector);
CREATE INDEX ON articles USING gin (words);
CREATE TRIGGER index_words BEFORE INSERT OR UPDATE ON articles FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.english', title, body);
INSERT INTO articles VALUES ('Ships of the', 'open seas'), (NULL, 'lakes');
--> INSERT 0 2
SELECT words FROM articles WHERE words @@ to_tsquery('sea | lake');
--> words
--> 'open':4 'sea':5 'ship':1
--> 'lake':1
