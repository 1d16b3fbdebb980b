SELECT int4range(1, 5, '(]'), numrange(NULL, 2.5, '[]'), daterange('2024-01-01', '2024-01-01'), int8multirange(),
  int4multirange(int4range(5, 7), int4range(1, 5), 'empty'), multirange(numrange(1, 2));
--> int4range | numrange | daterange | int8multirange | int4multirange | multirange
--> [2,6) | (,2.5] | empty | {} | {[1,7)} | {[1,2)}
SELECT int4range(2, 1);
--> ERROR 22000: range lower bound must be less than or equal to range upper bound
SELECT int4range(1, 2, '[[');
--> ERROR 42601: invalid range bound flags
SELECT r, lower(r), upper(r), isempty(r), lower_inc(r), upper_inc(r), lower_inf(r), upper_inf(r)
  FROM unnest('{"[1,2]","(,3)",empty}'::numrange[]) r;
--> r | lower | upper | isempty | lower_inc | upper_inc | lower_inf | upper_inf
--> [1,2] | 1 | 2 | f | t | t | f | f
--> (,3) | NULL | 3 | f | f | f | t | f
--> empty | NULL | NULL | t | f | f | f | f
SELECT m, lower(m), upper(m), range_merge(m), m @> 2, 5 <@ m, unnest(m) FROM (VALUES ('{[1,3),[6,)}'::int4multirange)) t (m);
--> m | lower | upper | range_merge | ?column? | ?column? | unnest
--> {[1,3),[6,)} | 1 | NULL | [1,) | t | f | [1,3)
--> {[1,3),[6,)} | 1 | NULL | [1,) | t | f | [6,)
SELECT b, a @> b, a <@ b, a && b, a << b, a >> b, a &< b, a &> b, a -|- b, a * b
  FROM numrange(2, 5) a, unnest('{"[3,4]","[5,6)","(5,6)","(,2)","(,)",empty}'::numrange[]) b;
--> b | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column?
--> [3,4] | t | f | t | f | f | f | f | f | [3,4]
--> [5,6) | f | f | f | t | f | t | f | t | empty
--> (5,6) | f | f | f | t | f | t | f | f | empty
--> (,2) | f | f | f | f | t | f | t | t | empty
--> (,) | f | t | t | f | f | t | t | f | [2,5)
--> empty | t | f | f | f | f | f | f | f | empty
SELECT numrange(1, 3) + numrange(3, 4), numrange(1, 5) - numrange(3, 9, '()'), range_merge(numrange(1, 2), numrange(8, 9));
--> ?column? | ?column? | range_merge
--> [1,4) | [1,3] | [1,9)
SELECT numrange(1, 2) + numrange(3, 4);
--> ERROR 22000: result of range union would not be contiguous
SELECT numrange(1, 9) - numrange(3, 4);
--> ERROR 22000: result of range difference would not be contiguous
SELECT a + b, a - b, a * b, a @> numrange(2, 7), a && b FROM (VALUES ('{[1,4),[6,9]}'::nummultirange, '{[2,3],(8,)}'::nummultirange)) t (a, b);
--> ?column? | ?column? | ?column? | ?column? | ?column?
--> {[1,4),[6,)} | {[1,2),(3,4),[6,8]} | {[2,3],(8,9]} | f | t
SELECT range_agg(r), range_intersect_agg(r), range_agg(r) FILTER (WHERE false) FROM unnest('{"[1,5)","[3,8)",NULL}'::int4range[]) r;
--> range_agg | range_intersect_agg | range_agg
--> {[1,8)} | [3,5) | NULL
