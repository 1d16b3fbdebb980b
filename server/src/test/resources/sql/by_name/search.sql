-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Matching
SELECT ts_match_qv('cat'::tsquery, 'dog'::tsvector), ts_match_tq('cats'::text, 'cat & rat'::tsquery);
--> ts_match_qv | ts_match_tq
--> f | f
SELECT ts_match_tt('fat cats', 'cat'), ts_match_vq('cat:1 rat:2'::tsvector, 'cat & rat'::tsquery);
--> ts_match_tt | ts_match_vq
--> t | t

-- Query algebra
SELECT tsquery_not('cat'::tsquery), tsquery_and('cat'::tsquery, 'cat & rat'::tsquery);
--> tsquery_not | tsquery_and
--> !'cat' | 'cat' & 'cat' & 'rat'
SELECT tsquery_phrase('cat'::tsquery, 'cat & rat'::tsquery), tsq_mcontained('cat'::tsquery, 'cat & rat'::tsquery);
--> tsquery_phrase | tsq_mcontained
--> 'cat' <-> ( 'cat' & 'rat' ) | t
SELECT tsq_mcontains('cat'::tsquery, 'cat & rat'::tsquery), tsquery_or('cat'::tsquery, 'cat & rat'::tsquery);
--> tsq_mcontains | tsquery_or
--> f | 'cat' | 'cat' & 'rat'

-- Vectors
SELECT tsvector_concat('cat:1 rat:2'::tsvector, 'dog'::tsvector);
--> tsvector_concat
--> 'cat':1 'dog' 'rat':2

-- Documents and the parser
SELECT json_to_tsvector('english', '{"a": "The cats", "b": 12}', '["string", "numeric"]');
--> json_to_tsvector
--> '12':4 'cat':2
SELECT * FROM ts_parse('default', 'x 12');
--> tokid | token
--> 1 | x
--> 12 |
--> 22 | 12
SELECT alias FROM ts_token_type('default') WHERE tokid < 3;
--> alias
--> asciiword
--> word
CREATE TABLE note (language regconfig, body text, words tsvector);
CREATE TRIGGER indexed BEFORE INSERT ON note FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger_column(words, language, body);
INSERT INTO note VALUES ('english', 'The running cats') RETURNING words;
--> words
--> 'cat':3 'run':2
--> INSERT 0 1
