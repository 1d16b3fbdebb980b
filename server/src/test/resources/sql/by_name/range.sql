-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Range arithmetic
SELECT multirange_intersect('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_intersect
--> {[2,3),[5,6)}
SELECT range_intersect('[1,5)'::int4range, '[3,9)'::int4range);
--> range_intersect
--> [3,5)
SELECT multirange_union('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_union
--> {[1,8)}
SELECT range_union('[1,5)'::int4range, '[3,9)'::int4range);
--> range_union
--> [1,9)
SELECT multirange_minus('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_minus
--> {[1,2),[6,8)}
SELECT range_minus('[1,5)'::int4range, '[3,9)'::int4range);
--> range_minus
--> [1,3)

-- Range constructors
SELECT datemultirange(), int8range('12'::int8, '12'::int8), nummultirange(), tsmultirange();
--> datemultirange | int8range | nummultirange | tsmultirange
--> {} | empty | {} | {}
SELECT tsrange('2024-02-29 12:30'::timestamp, '2024-02-29 12:30'::timestamp), tstzmultirange();
--> tsrange | tstzmultirange
--> empty | {}
SELECT tstzrange('2024-02-29 12:30Z'::timestamptz, '2024-02-29 12:30Z'::timestamptz);
--> tstzrange
--> empty

-- Range tests
SELECT multirange_overlaps_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_overlaps_multirange
--> t
SELECT multirange_overlaps_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_overlaps_range
--> t
SELECT range_overlaps('[1,5)'::int4range, '[3,9)'::int4range);
--> range_overlaps
--> t
SELECT range_overlaps_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_overlaps_multirange
--> t
SELECT multirange_overleft_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_overleft_multirange
--> f
SELECT multirange_overleft_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_overleft_range
--> t
SELECT range_overleft('[1,5)'::int4range, '[3,9)'::int4range);
--> range_overleft
--> t
SELECT range_overleft_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_overleft_multirange
--> t
SELECT multirange_overright_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_overright_multirange
--> f
SELECT multirange_overright_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_overright_range
--> f
SELECT range_overright('[1,5)'::int4range, '[3,9)'::int4range);
--> range_overright
--> f
SELECT range_overright_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_overright_multirange
--> f
SELECT multirange_adjacent_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_adjacent_multirange
--> f
SELECT multirange_adjacent_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_adjacent_range
--> f
SELECT range_adjacent('[1,5)'::int4range, '[3,9)'::int4range);
--> range_adjacent
--> f
SELECT range_adjacent_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_adjacent_multirange
--> f
SELECT multirange_before_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_before_multirange
--> f
SELECT multirange_before_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_before_range
--> f
SELECT range_before('[1,5)'::int4range, '[3,9)'::int4range), range_before_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_before | range_before_multirange
--> f | f
SELECT elem_contained_by_multirange(7, '{[2,6)}'::int4multirange), elem_contained_by_range(7, '[3,9)'::int4range);
--> elem_contained_by_multirange | elem_contained_by_range
--> f | t
SELECT multirange_contained_by_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_contained_by_multirange
--> f
SELECT multirange_contained_by_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_contained_by_range
--> f
SELECT range_contained_by('[1,5)'::int4range, '[3,9)'::int4range);
--> range_contained_by
--> f
SELECT range_contained_by_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_contained_by_multirange
--> f
SELECT multirange_after_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_after_multirange
--> f
SELECT multirange_after_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_after_range
--> f
SELECT range_after('[1,5)'::int4range, '[3,9)'::int4range), range_after_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_after | range_after_multirange
--> f | f
SELECT multirange_contains_elem('{[1,3),[5,8)}'::int4multirange, 2);
--> multirange_contains_elem
--> t
SELECT multirange_contains_multirange('{[1,3),[5,8)}'::int4multirange, '{[2,6)}'::int4multirange);
--> multirange_contains_multirange
--> f
SELECT multirange_contains_range('{[1,3),[5,8)}'::int4multirange, '[3,9)'::int4range);
--> multirange_contains_range
--> f
SELECT range_contains('[1,5)'::int4range, '[3,9)'::int4range), range_contains_elem('[1,5)'::int4range, 2);
--> range_contains | range_contains_elem
--> f | t
SELECT range_contains_multirange('[1,5)'::int4range, '{[2,6)}'::int4multirange);
--> range_contains_multirange
--> f
