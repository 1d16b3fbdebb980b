-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE EXTENSION ltree;

-- Label paths
SELECT ltree_lt('a.b.c'::ltree, 'a.b'::ltree), ltree_le('a.b.c'::ltree, 'a.b'::ltree), ltree_ne('a.b.c'::ltree, 'a.b'::ltree);
--> ltree_lt | ltree_le | ltree_ne
--> f | f | t
SELECT _ltree_r_isparent('a.b.c'::ltree, '{a.b,a.b.c}'::ltree[]), _ltree_risparent('{a.b,a.b.c}'::ltree[], 'a.b'::ltree);
--> _ltree_r_isparent | _ltree_risparent
--> t | t
SELECT ltree_risparent('a.b.c'::ltree, 'a.b'::ltree), ltree_eq('a.b.c'::ltree, 'a.b'::ltree), ltree_gt('a.b.c'::ltree, 'a.b'::ltree);
--> ltree_risparent | ltree_eq | ltree_gt
--> t | f | t
SELECT ltree_ge('a.b.c'::ltree, 'a.b'::ltree), _lt_q_regex('{a.b,a.b.c}'::ltree[], '{a.*}'::lquery[]);
--> ltree_ge | _lt_q_regex
--> t | t
SELECT _lt_q_rregex('{a.*}'::lquery[], '{a.b,a.b.c}'::ltree[]), lt_q_regex('a.b.c'::ltree, '{a.*}'::lquery[]);
--> _lt_q_rregex | lt_q_regex
--> t | t
SELECT lt_q_rregex('{a.*}'::lquery[], 'a.b'::ltree), _ltree_extract_risparent('{a.b,a.b.c}'::ltree[], 'a.b'::ltree);
--> lt_q_rregex | _ltree_extract_risparent
--> t | a.b
SELECT _ltxtq_extract_exec('{a.b,a.b.c}'::ltree[], 'a & b'::ltxtquery);
--> _ltxtq_extract_exec
--> a.b
SELECT _ltree_extract_isparent('{a.b,a.b.c}'::ltree[], 'a.b'::ltree), _ltq_extract_regex('{a.b,a.b.c}'::ltree[], 'a.*'::lquery);
--> _ltree_extract_isparent | _ltq_extract_regex
--> a.b | a.b
SELECT _ltxtq_exec('{a.b,a.b.c}'::ltree[], 'a & b'::ltxtquery), _ltxtq_rexec('a & b'::ltxtquery, '{a.b,a.b.c}'::ltree[]);
--> _ltxtq_exec | _ltxtq_rexec
--> t | t
SELECT ltxtq_exec('a.b.c'::ltree, 'a & b'::ltxtquery), ltxtq_rexec('a & b'::ltxtquery, 'a.b'::ltree);
--> ltxtq_exec | ltxtq_rexec
--> t | t
SELECT _ltree_isparent('{a.b,a.b.c}'::ltree[], 'a.b'::ltree), _ltree_r_risparent('a.b.c'::ltree, '{a.b,a.b.c}'::ltree[]);
--> _ltree_isparent | _ltree_r_risparent
--> t | t
SELECT ltree_isparent('a.b.c'::ltree, 'a.b'::ltree), _ltq_regex('{a.b,a.b.c}'::ltree[], 'a.*'::lquery);
--> ltree_isparent | _ltq_regex
--> f | t
SELECT _ltq_rregex('a.*'::lquery, '{a.b,a.b.c}'::ltree[]), ltq_regex('a.b.c'::ltree, 'a.*'::lquery);
--> _ltq_rregex | ltq_regex
--> t | t
SELECT ltq_rregex('a.*'::lquery, 'a.b'::ltree), ltree2text('a.b.c'::ltree), ltree_addltree('a.b.c'::ltree, 'a.b'::ltree);
--> ltq_rregex | ltree2text | ltree_addltree
--> t | a.b.c | a.b.c.a.b
SELECT ltree_addtext('a.b.c'::ltree, 'abc'::text), ltree_textadd('abc'::text, 'a.b'::ltree), text2ltree('abc'::text);
--> ltree_addtext | ltree_textadd | text2ltree
--> a.b.c.abc | abc.a.b | abc
