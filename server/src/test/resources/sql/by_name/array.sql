-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Array bounds
SELECT array_length('{2}'::int4[], 1), array_lower('{2}'::int4[], 1), array_upper('{2}'::int4[], 1), cardinality('{1,2}'::int4[]);
--> array_length | array_lower | array_upper | cardinality
--> 1 | 1 | 1 | 2
SELECT generate_subscripts('{2}'::int4[], 1);
--> generate_subscripts
--> 1

-- Array building
SELECT array_append('{1,2}'::int4[], 2), array_cat('{1,2}'::int4[], '{2}'::int4[]), array_fill(7, '{2}'::int4[]);
--> array_append | array_cat | array_fill
--> {1,2,2} | {1,2,2} | {7,7}
SELECT array_prepend(7, '{2}'::int4[]), array_to_string('{1,2}'::int4[], 'a%'::text);
--> array_prepend | array_to_string
--> {7,2} | 1a%2

-- Array search
SELECT arrayoverlap('{1,2}'::int4[], '{2}'::int4[]), arraycontained('{1,2}'::int4[], '{2}'::int4[]);
--> arrayoverlap | arraycontained
--> t | f
SELECT arraycontains('{1,2}'::int4[], '{2}'::int4[]);
--> arraycontains
--> t
