CREATE TABLE shapes (s lseg, l line, b box, p path, g polygon, c circle, bs box[]);
INSERT INTO shapes VALUES ('1,2,3,4', '[(0,0),(2,1)]', '(0,3,2,1)', '(1,2,3,4)', '0,0,1,1,2,0', '((1,2),3)', '{(1,1),(0,0);(2,2),(3,3)}');
--> INSERT 0 1
UPDATE shapes SET b[0] = '(9,9)', l[2] = 5 RETURNING *, s[1], (b[1])[0];
--> s | l | b | p | g | c | bs | s | b
--> [(1,2),(3,4)] | {0.5,-1,5} | (9,9),(0,1) | ((1,2),(3,4)) | ((0,0),(1,1),(2,0)) | <(1,2),3> | {(1,1),(0,0);(3,3),(2,2)} | (3,4) | 0
--> UPDATE 1
SELECT b::polygon, b::circle, b::lseg, b::point, g::path, g::box, g::circle, g::point, c::box, c::point, p::polygon, s::point, npoints(c::polygon) FROM shapes;
--> b | b | b | b | g | g | g | g | c | c | p | s | npoints
--> ((0,1),(0,9),(9,9),(9,1)) | <(4.5,5),6.020797289396148> | [(9,9),(0,1)] | (4.5,5) | ((0,0),(1,1),(2,0)) | (2,1),(0,0) | <(1,0.3333333333333333),0.9249505911485288> | (1,0.3333333333333333) | (3.1213203435596424,4.121320343559642),(-1.1213203435596424,-0.12132034355964239) | (1,2) | ((1,2),(3,4)) | (2,3) | 12
SELECT lseg_send(s), line_send(l), box_send(b), path_send(p), poly_send(g), circle_send(c) FROM shapes;
--> lseg_send | line_send | box_send | path_send | poly_send | circle_send
--> \x3ff0000000000000400000000000000040080000000000004010000000000000 | \x3fe0000000000000bff00000000000004014000000000000 | \x4022000000000000402200000000000000000000000000003ff0000000000000 | \x01000000023ff0000000000000400000000000000040080000000000004010000000000000 | \x00000003000000000000000000000000000000003ff00000000000003ff000000000000040000000000000000000000000000000 | \x3ff000000000000040000000000000004008000000000000
CREATE INDEX ON shapes USING gist (g poly_ops);
CREATE INDEX ON shapes USING spgist (b);
CREATE INDEX ON shapes USING gist (b circle_ops);
--> ERROR 42804: operator class "circle_ops" does not accept data type box
CREATE INDEX ON shapes (b);
--> ERROR 42704: data type box has no default operator class for access method "btree"
SELECT indexdef FROM pg_indexes WHERE tablename = 'shapes' ORDER BY 1;
--> indexdef
--> CREATE INDEX shapes_b_idx ON public.shapes USING spgist (b)
--> CREATE INDEX shapes_g_idx ON public.shapes USING gist (g)
SELECT DISTINCT b FROM shapes;
--> ERROR 42883: could not identify an equality operator for type box
SELECT '{0,0,1}'::line;
--> ERROR 22P02: invalid line specification: A and B cannot both be zero
SELECT '<(0,0),-1>'::circle;
--> ERROR 22P02: invalid input syntax for type circle: "<(0,0),-1>"
SELECT '[(0,0),(1,1)]'::path::polygon;
--> ERROR 22023: open path cannot be converted to polygon
SELECT typname, typlen, typdelim, typelem, typinput, typsend, typalign FROM pg_type WHERE typcategory = 'G' ORDER BY oid;
--> typname | typlen | typdelim | typelem | typinput | typsend | typalign
--> point | 16 | , | 701 | point_in | point_send | d
--> lseg | 32 | , | 600 | lseg_in | lseg_send | d
--> path | -1 | , | 0 | path_in | path_send | d
--> box | 32 | ; | 600 | box_in | box_send | d
--> polygon | -1 | , | 0 | poly_in | poly_send | d
--> line | 24 | , | 701 | line_in | line_send | d
--> circle | 24 | , | 0 | circle_in | circle_send | d
SELECT area('(0,0),(4,4)'::box) AS a, area('(1,1),(3,2)'::box) AS b;
--> a | b
--> 16 | 2
SELECT area('<(1,1),4>'::circle) AS a, area('<(2,2),1>'::circle) AS b;
--> a | b
--> 50.26548245743669 | 3.141592653589793
SELECT area('((0,0),(4,0),(4,4))'::path) AS a, area('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> 8 | 43
SELECT bound_box('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, bound_box('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b;
--> a | b
--> (4,4),(0,0) | (8,9),(1,1)
SELECT box('<(1,1),4>'::circle) AS a, box('<(2,2),1>'::circle) AS b;
--> a | b
--> (3.82842712474619,3.82842712474619),(-1.8284271247461898,-1.8284271247461898) | (2.7071067811865475,2.7071067811865475),(1.2928932188134525,1.2928932188134525)
SELECT box('(1,2)'::point) AS a, box('(4.5,-3)'::point) AS b;
--> a | b
--> (1,2),(1,2) | (4.5,-3),(4.5,-3)
SELECT box('(1,2)'::point, '(4.5,-3)'::point) AS a, box('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> (4.5,2),(1,-3) | (4.5,2),(2,-3)
SELECT box('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, box('((1,1),(2,2),(3,1))'::polygon) AS b;
--> a | b
--> (5,5),(0,0) | (3,2),(1,1)
SELECT box_above('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_above('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box |>> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_above_eq('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_above_eq('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box >^ '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_add('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, box_add('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box + '(2,2)'::point AS op1;
--> a | b | op1
--> (8.5,1),(4.5,-3) | (5,4),(3,3) | (6,6),(2,2)
SELECT box_below('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_below('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box <<| '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | t
SELECT box_below_eq('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_below_eq('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box <^ '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | t
SELECT box_center('(0,0),(4,4)'::box) AS a, box_center('(1,1),(3,2)'::box) AS b, @@ '(1,1),(3,2)'::box AS op1;
--> a | b | op1
--> (2,2) | (2,1.5) | (2,1.5)
SELECT box_contain('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_contain('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box @> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | f
SELECT box_contain_pt('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, box_contain_pt('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box @> '(2,2)'::point AS op1;
--> a | b | op1
--> f | t | t
SELECT box_contained('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_contained('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box <@ '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_distance('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_distance('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box <-> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> 0.5 | 7.433034373659252 | 7.0710678118654755
SELECT box_div('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, box_div('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box / '(2,2)'::point AS op1;
--> a | b | op1
--> (0.20512820512820512,1.0256410256410255),(0,0) | (1.25,0),(0.5,-0.25) | (2,0),(0,0)
SELECT box_eq('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_eq('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box = '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_ge('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_ge('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box >= '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | t
SELECT box_gt('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_gt('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box > '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | t
SELECT box_intersect('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_intersect('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box # '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> (3,2),(1,1) | NULL | NULL
SELECT box_le('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_le('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box <= '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | f
SELECT box_left('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_left('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box << '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | t
SELECT box_lt('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_lt('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box < '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | f
SELECT box_mul('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, box_mul('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box * '(2,2)'::point AS op1;
--> a | b | op1
--> (30,6),(0,0) | (2,10),(0,4) | (0,16),(0,0)
SELECT box_overabove('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_overabove('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box |&> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_overbelow('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_overbelow('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box &<| '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | t
SELECT box_overlap('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_overlap('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box && '(6,5),(8,9)'::box AS op1, '(0,0),(4,4)'::box ?# '(6,5),(8,9)'::box AS op2;
--> a | b | op1 | op2
--> t | f | f | f
SELECT box_overleft('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_overleft('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box &< '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | t | t
SELECT box_overright('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_overright('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box &> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_right('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_right('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box >> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_same('(0,0),(4,4)'::box, '(1,1),(3,2)'::box) AS a, box_same('(1,1),(3,2)'::box, '(6,5),(8,9)'::box) AS b, '(0,0),(4,4)'::box ~= '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT box_sub('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, box_sub('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box - '(2,2)'::point AS op1;
--> a | b | op1
--> (-0.5,7),(-4.5,3) | (1,0),(-1,-1) | (2,2),(-2,-2)
SELECT center('(0,0),(4,4)'::box) AS a, center('(1,1),(3,2)'::box) AS b;
--> a | b
--> (2,2) | (2,1.5)
SELECT center('<(1,1),4>'::circle) AS a, center('<(2,2),1>'::circle) AS b;
--> a | b
--> (1,1) | (2,2)
SELECT circle('(0,0),(4,4)'::box) AS a, circle('(1,1),(3,2)'::box) AS b;
--> a | b
--> <(2,2),2.8284271247461903> | <(2,1.5),1.118033988749895>
SELECT circle('(1,2)'::point, '40'::float8) AS a, circle('(4.5,-3)'::point, '-3'::float8) AS b;
--> a | b
--> <(1,2),40> | <(4.5,-3),-3>
SELECT circle('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, circle('((1,1),(2,2),(3,1))'::polygon) AS b;
--> a | b
--> <(2.4,2.6),2.942695128399273> | <(2,1.3333333333333333),0.9249505911485288>
SELECT circle_above('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_above('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle |>> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_add_pt('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, circle_add_pt('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle + '(2,2)'::point AS op1;
--> a | b | op1
--> <(5.5,-2),4> | <(4,4),1> | <(3,3),4>
SELECT circle_below('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_below('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle <<| '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | t
SELECT circle_center('<(1,1),4>'::circle) AS a, circle_center('<(2,2),1>'::circle) AS b, @@ '<(2,2),1>'::circle AS op1;
--> a | b | op1
--> (1,1) | (2,2) | (2,2)
SELECT circle_contain('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_contain('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle @> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | f | f
SELECT circle_contain_pt('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, circle_contain_pt('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle @> '(2,2)'::point AS op1;
--> a | b | op1
--> f | t | t
SELECT circle_contained('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_contained('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle <@ '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_distance('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_distance('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle <-> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> 0 | 6.899494936611665 | 5.313708498984761
SELECT circle_div_pt('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, circle_div_pt('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle / '(2,2)'::point AS op1;
--> a | b | op1
--> <(0.05128205128205128,0.2564102564102564),0.7396002616336388> | <(1,0),0.35355339059327373> | <(0.5,0),1.414213562373095>
SELECT circle_eq('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_eq('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle = '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_ge('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_ge('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle >= '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | f | t
SELECT circle_gt('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_gt('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle > '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | f | t
SELECT circle_le('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_le('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle <= '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | f
SELECT circle_left('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_left('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle << '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | t
SELECT circle_lt('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_lt('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle < '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | f
SELECT circle_mul_pt('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, circle_mul_pt('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle * '(2,2)'::point AS op1;
--> a | b | op1
--> <(7.5,1.5),21.633307652783937> | <(0,8),2.8284271247461903> | <(0,4),11.313708498984761>
SELECT circle_ne('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_ne('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle <> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | t | t
SELECT circle_overabove('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_overabove('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle |&> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_overbelow('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_overbelow('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle &<| '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | t
SELECT circle_overlap('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_overlap('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle && '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | f | f
SELECT circle_overleft('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_overleft('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle &< '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | t | t
SELECT circle_overright('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_overright('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle &> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_right('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_right('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle >> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_same('<(1,1),4>'::circle, '<(2,2),1>'::circle) AS a, circle_same('<(2,2),1>'::circle, '<(9,9),2>'::circle) AS b, '<(1,1),4>'::circle ~= '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> f | f | f
SELECT circle_sub_pt('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, circle_sub_pt('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle - '(2,2)'::point AS op1;
--> a | b | op1
--> <(-3.5,4),4> | <(0,0),1> | <(-1,-1),4>
SELECT close_ls('{1,-1,0}'::line, '[(0,3),(5,1)]'::lseg) AS a, close_ls('{0,-1,2}'::line, '[(1,5),(1,9)]'::lseg) AS b, '{1,-1,0}'::line ## '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> (2.142857142857143,2.142857142857143) | (1,5) | (1,5)
SELECT close_lseg('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, close_lseg('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg ## '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> (2.142857142857143,2.142857142857143) | (1,5) | (1,5)
SELECT close_pb('(1,2)'::point, '(1,1),(3,2)'::box) AS a, close_pb('(4.5,-3)'::point, '(6,5),(8,9)'::box) AS b, '(1,2)'::point ## '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> (1,2) | (6,5) | (6,5)
SELECT close_pl('(1,2)'::point, '{0,-1,2}'::line) AS a, close_pl('(4.5,-3)'::point, '{2,1,-8}'::line) AS b, '(1,2)'::point ## '{2,1,-8}'::line AS op1;
--> a | b | op1
--> (1,2) | (5.3,-2.6) | (2.6,2.8)
SELECT close_ps('(1,2)'::point, '[(0,3),(5,1)]'::lseg) AS a, close_ps('(4.5,-3)'::point, '[(1,5),(1,9)]'::lseg) AS b, '(1,2)'::point ## '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> (1.206896551724138,2.5172413793103448) | (1,5) | (1,5)
SELECT close_sb('[(0,0),(4,4)]'::lseg, '(1,1),(3,2)'::box) AS a, close_sb('[(0,3),(5,1)]'::lseg, '(6,5),(8,9)'::box) AS b, '[(0,0),(4,4)]'::lseg ## '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> (1.75,1.75) | (6,5) | (6,5)
SELECT diagonal('(0,0),(4,4)'::box) AS a, diagonal('(1,1),(3,2)'::box) AS b;
--> a | b
--> [(4,4),(0,0)] | [(3,2),(1,1)]
SELECT diameter('<(1,1),4>'::circle) AS a, diameter('<(2,2),1>'::circle) AS b;
--> a | b
--> 8 | 2
SELECT dist_bp('(0,0),(4,4)'::box, '(4.5,-3)'::point) AS a, dist_bp('(1,1),(3,2)'::box, '(2,2)'::point) AS b, '(0,0),(4,4)'::box <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 3.0413812651491092 | 0 | 0
SELECT dist_bs('(0,0),(4,4)'::box, '[(0,3),(5,1)]'::lseg) AS a, dist_bs('(1,1),(3,2)'::box, '[(1,5),(1,9)]'::lseg) AS b, '(0,0),(4,4)'::box <-> '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> 0 | 3 | 1
SELECT dist_cpoint('<(1,1),4>'::circle, '(4.5,-3)'::point) AS a, dist_cpoint('<(2,2),1>'::circle, '(2,2)'::point) AS b, '<(1,1),4>'::circle <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 1.315072906367325 | 0 | 0
SELECT dist_cpoly('<(1,1),4>'::circle, '((1,1),(2,2),(3,1))'::polygon) AS a, dist_cpoly('<(2,2),1>'::circle, '((7,7),(9,7),(8,9))'::polygon) AS b, '<(1,1),4>'::circle <-> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> 0 | 6.0710678118654755 | 4.485281374238571
SELECT dist_lp('{1,-1,0}'::line, '(4.5,-3)'::point) AS a, dist_lp('{0,-1,2}'::line, '(2,2)'::point) AS b, '{1,-1,0}'::line <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 5.303300858899107 | 0 | 0
SELECT dist_ls('{1,-1,0}'::line, '[(0,3),(5,1)]'::lseg) AS a, dist_ls('{0,-1,2}'::line, '[(1,5),(1,9)]'::lseg) AS b, '{1,-1,0}'::line <-> '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> 0 | 3 | 2.8284271247461903
SELECT dist_pathp('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, dist_pathp('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 3.0413812651491092 | 0.4931969619160717 | 0
SELECT dist_pb('(1,2)'::point, '(1,1),(3,2)'::box) AS a, dist_pb('(4.5,-3)'::point, '(6,5),(8,9)'::box) AS b, '(1,2)'::point <-> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> 0 | 8.139410298049853 | 5.8309518948453
SELECT dist_pc('(1,2)'::point, '<(2,2),1>'::circle) AS a, dist_pc('(4.5,-3)'::point, '<(9,9),2>'::circle) AS b, '(1,2)'::point <-> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> 0 | 10.816005617976295 | 8.63014581273465
SELECT dist_pl('(1,2)'::point, '{0,-1,2}'::line) AS a, dist_pl('(4.5,-3)'::point, '{2,1,-8}'::line) AS b, '(1,2)'::point <-> '{2,1,-8}'::line AS op1;
--> a | b | op1
--> 0 | 0.8944271909999157 | 1.788854381999832
SELECT dist_polyc('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '<(2,2),1>'::circle) AS a, dist_polyc('((1,1),(2,2),(3,1))'::polygon, '<(9,9),2>'::circle) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon <-> '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> 0 | 7.899494936611665 | 3.6568542494923806
SELECT dist_polyp('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '(4.5,-3)'::point) AS a, dist_polyp('((1,1),(2,2),(3,1))'::polygon, '(2,2)'::point) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 3 | 0 | 0
SELECT dist_ppath('(1,2)'::point, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, dist_ppath('(4.5,-3)'::point, '[(6,0),(7,1)]'::path) AS b, '(1,2)'::point <-> '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> 0.4931969619160717 | 3.3541019662496847 | 5.385164807134505
SELECT dist_ppoly('(1,2)'::point, '((1,1),(2,2),(3,1))'::polygon) AS a, dist_ppoly('(4.5,-3)'::point, '((7,7),(9,7),(8,9))'::polygon) AS b, '(1,2)'::point <-> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> 0.7071067811865476 | 10.307764064044152 | 7.810249675906656
SELECT dist_ps('(1,2)'::point, '[(0,3),(5,1)]'::lseg) AS a, dist_ps('(4.5,-3)'::point, '[(1,5),(1,9)]'::lseg) AS b, '(1,2)'::point <-> '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> 0.5570860145311556 | 8.73212459828649 | 3
SELECT dist_sb('[(0,0),(4,4)]'::lseg, '(1,1),(3,2)'::box) AS a, dist_sb('[(0,3),(5,1)]'::lseg, '(6,5),(8,9)'::box) AS b, '[(0,0),(4,4)]'::lseg <-> '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> 0 | 4.0852974398951405 | 2.23606797749979
SELECT dist_sl('[(0,0),(4,4)]'::lseg, '{0,-1,2}'::line) AS a, dist_sl('[(0,3),(5,1)]'::lseg, '{2,1,-8}'::line) AS b, '[(0,0),(4,4)]'::lseg <-> '{2,1,-8}'::line AS op1;
--> a | b | op1
--> 0 | 0 | 0
SELECT dist_sp('[(0,0),(4,4)]'::lseg, '(4.5,-3)'::point) AS a, dist_sp('[(0,3),(5,1)]'::lseg, '(2,2)'::point) AS b, '[(0,0),(4,4)]'::lseg <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 5.303300858899107 | 0.18569533817705203 | 0
SELECT height('(0,0),(4,4)'::box) AS a, height('(1,1),(3,2)'::box) AS b;
--> a | b
--> 4 | 1
SELECT inter_lb('{1,-1,0}'::line, '(1,1),(3,2)'::box) AS a, inter_lb('{0,-1,2}'::line, '(6,5),(8,9)'::box) AS b, '{1,-1,0}'::line ?# '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | t
SELECT inter_sb('[(0,0),(4,4)]'::lseg, '(1,1),(3,2)'::box) AS a, inter_sb('[(0,3),(5,1)]'::lseg, '(6,5),(8,9)'::box) AS b, '[(0,0),(4,4)]'::lseg ?# '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | f
SELECT inter_sl('[(0,0),(4,4)]'::lseg, '{0,-1,2}'::line) AS a, inter_sl('[(0,3),(5,1)]'::lseg, '{2,1,-8}'::line) AS b, '[(0,0),(4,4)]'::lseg ?# '{2,1,-8}'::line AS op1;
--> a | b | op1
--> t | t | t
SELECT isclosed('((0,0),(4,0),(4,4))'::path) AS a, isclosed('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> t | t
SELECT ishorizontal('{1,-1,0}'::line) AS a, ishorizontal('{0,-1,2}'::line) AS b;
--> a | b
--> f | t
SELECT ishorizontal('[(0,0),(4,4)]'::lseg) AS a, ishorizontal('[(0,3),(5,1)]'::lseg) AS b;
--> a | b
--> f | f
SELECT ishorizontal('(1,2)'::point, '(4.5,-3)'::point) AS a, ishorizontal('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> f | f
SELECT isopen('((0,0),(4,0),(4,4))'::path) AS a, isopen('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> f | f
SELECT isparallel('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, isparallel('{0,-1,2}'::line, '{2,1,-8}'::line) AS b;
--> a | b
--> f | f
SELECT isparallel('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, isparallel('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b;
--> a | b
--> f | f
SELECT isperp('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, isperp('{0,-1,2}'::line, '{2,1,-8}'::line) AS b;
--> a | b
--> f | f
SELECT isperp('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, isperp('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b;
--> a | b
--> f | f
SELECT isvertical('{1,-1,0}'::line) AS a, isvertical('{0,-1,2}'::line) AS b;
--> a | b
--> f | f
SELECT isvertical('[(0,0),(4,4)]'::lseg) AS a, isvertical('[(0,3),(5,1)]'::lseg) AS b;
--> a | b
--> f | f
SELECT isvertical('(1,2)'::point, '(4.5,-3)'::point) AS a, isvertical('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> f | f
SELECT length('[(0,0),(4,4)]'::lseg) AS a, length('[(0,3),(5,1)]'::lseg) AS b;
--> a | b
--> 5.656854249492381 | 5.385164807134505
SELECT length('((0,0),(4,0),(4,4))'::path) AS a, length('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> 13.65685424949238 | 26.810294975011793
SELECT line('(1,2)'::point, '(4.5,-3)'::point) AS a, line('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> {-1.4285714285714286,-1,3.428571428571429} | {-2,-1,6}
SELECT line_distance('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_distance('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line <-> '{2,1,-8}'::line AS op1;
--> a | b | op1
--> 0 | 0 | 0
SELECT line_eq('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_eq('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line = '{2,1,-8}'::line AS op1;
--> a | b | op1
--> f | f | f
SELECT line_horizontal('{1,-1,0}'::line) AS a, line_horizontal('{0,-1,2}'::line) AS b, ?- '{0,-1,2}'::line AS op1;
--> a | b | op1
--> f | t | t
SELECT line_interpt('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_interpt('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line # '{2,1,-8}'::line AS op1;
--> a | b | op1
--> (2,2) | (3,2) | (2.6666666666666665,2.6666666666666665)
SELECT line_intersect('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_intersect('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line ?# '{2,1,-8}'::line AS op1;
--> a | b | op1
--> t | t | t
SELECT line_parallel('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_parallel('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line ?|| '{2,1,-8}'::line AS op1;
--> a | b | op1
--> f | f | f
SELECT line_perp('{1,-1,0}'::line, '{0,-1,2}'::line) AS a, line_perp('{0,-1,2}'::line, '{2,1,-8}'::line) AS b, '{1,-1,0}'::line ?-| '{2,1,-8}'::line AS op1;
--> a | b | op1
--> f | f | f
SELECT line_vertical('{1,-1,0}'::line) AS a, line_vertical('{0,-1,2}'::line) AS b, ?| '{0,-1,2}'::line AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg('(0,0),(4,4)'::box) AS a, lseg('(1,1),(3,2)'::box) AS b;
--> a | b
--> [(4,4),(0,0)] | [(3,2),(1,1)]
SELECT lseg('(1,2)'::point, '(4.5,-3)'::point) AS a, lseg('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> [(1,2),(4.5,-3)] | [(4.5,-3),(2,2)]
SELECT lseg_center('[(0,0),(4,4)]'::lseg) AS a, lseg_center('[(0,3),(5,1)]'::lseg) AS b, @@ '[(0,3),(5,1)]'::lseg AS op1;
--> a | b | op1
--> (2,2) | (2.5,2) | (2.5,2)
SELECT lseg_distance('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_distance('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg <-> '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> 0 | 2.2283440581246223 | 2.8284271247461903
SELECT lseg_eq('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_eq('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg = '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_ge('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_ge('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg >= '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> t | t | t
SELECT lseg_gt('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_gt('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg > '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> t | t | t
SELECT lseg_horizontal('[(0,0),(4,4)]'::lseg) AS a, lseg_horizontal('[(0,3),(5,1)]'::lseg) AS b, ?- '[(0,3),(5,1)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_interpt('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_interpt('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg # '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> (2.142857142857143,2.142857142857143) | NULL | NULL
SELECT lseg_intersect('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_intersect('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg ?# '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> t | f | f
SELECT lseg_le('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_le('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg <= '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_length('[(0,0),(4,4)]'::lseg) AS a, lseg_length('[(0,3),(5,1)]'::lseg) AS b, @-@ '[(0,3),(5,1)]'::lseg AS op1;
--> a | b | op1
--> 5.656854249492381 | 5.385164807134505 | 5.385164807134505
SELECT lseg_lt('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_lt('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg < '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_ne('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_ne('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg <> '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> t | t | t
SELECT lseg_parallel('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_parallel('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg ?|| '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_perp('[(0,0),(4,4)]'::lseg, '[(0,3),(5,1)]'::lseg) AS a, lseg_perp('[(0,3),(5,1)]'::lseg, '[(1,5),(1,9)]'::lseg) AS b, '[(0,0),(4,4)]'::lseg ?-| '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT lseg_vertical('[(0,0),(4,4)]'::lseg) AS a, lseg_vertical('[(0,3),(5,1)]'::lseg) AS b, ?| '[(0,3),(5,1)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT npoints('((0,0),(4,0),(4,4))'::path) AS a, npoints('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> 3 | 4
SELECT npoints('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, npoints('((1,1),(2,2),(3,1))'::polygon) AS b;
--> a | b
--> 5 | 3
SELECT on_pb('(1,2)'::point, '(1,1),(3,2)'::box) AS a, on_pb('(4.5,-3)'::point, '(6,5),(8,9)'::box) AS b, '(1,2)'::point <@ '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> t | f | f
SELECT on_pl('(1,2)'::point, '{0,-1,2}'::line) AS a, on_pl('(4.5,-3)'::point, '{2,1,-8}'::line) AS b, '(1,2)'::point <@ '{2,1,-8}'::line AS op1;
--> a | b | op1
--> t | f | f
SELECT on_ppath('(1,2)'::point, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, on_ppath('(4.5,-3)'::point, '[(6,0),(7,1)]'::path) AS b, '(1,2)'::point <@ '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> f | f | f
SELECT on_ps('(1,2)'::point, '[(0,3),(5,1)]'::lseg) AS a, on_ps('(4.5,-3)'::point, '[(1,5),(1,9)]'::lseg) AS b, '(1,2)'::point <@ '[(1,5),(1,9)]'::lseg AS op1;
--> a | b | op1
--> f | f | f
SELECT on_sb('[(0,0),(4,4)]'::lseg, '(1,1),(3,2)'::box) AS a, on_sb('[(0,3),(5,1)]'::lseg, '(6,5),(8,9)'::box) AS b, '[(0,0),(4,4)]'::lseg <@ '(6,5),(8,9)'::box AS op1;
--> a | b | op1
--> f | f | f
SELECT on_sl('[(0,0),(4,4)]'::lseg, '{0,-1,2}'::line) AS a, on_sl('[(0,3),(5,1)]'::lseg, '{2,1,-8}'::line) AS b, '[(0,0),(4,4)]'::lseg <@ '{2,1,-8}'::line AS op1;
--> a | b | op1
--> f | f | f
SELECT path('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, path('((1,1),(2,2),(3,1))'::polygon) AS b;
--> a | b
--> ((0,0),(0,5),(2,3),(5,5),(5,0)) | ((1,1),(2,2),(3,1))
SELECT path_add('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_add('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path + '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> NULL | NULL | NULL
SELECT path_add_pt('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, path_add_pt('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path + '(2,2)'::point AS op1;
--> a | b | op1
--> ((4.5,-3),(8.5,-3),(8.5,1)) | ((3,1),(4,7),(9,9),(11,2)) | ((2,2),(6,2),(6,6))
SELECT path_contain_pt('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, path_contain_pt('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path @> '(2,2)'::point AS op1;
--> a | b | op1
--> f | t | t
SELECT path_distance('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_distance('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path <-> '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> 0 | 0.3721042037676254 | 2
SELECT path_div_pt('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, path_div_pt('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path / '(2,2)'::point AS op1;
--> a | b | op1
--> ((0,0),(0.6153846153846154,0.41025641025641024),(0.20512820512820512,1.0256410256410255)) | ((0,-0.5),(1.75,0.75),(3.5,0),(2.25,-2.25)) | ((0,0),(1,-1),(2,0))
SELECT path_inter('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_inter('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path ?# '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> t | f | f
SELECT path_length('((0,0),(4,0),(4,4))'::path) AS a, path_length('((1,-1),(2,5),(7,7),(9,0))'::path) AS b, @-@ '((1,-1),(2,5),(7,7),(9,0))'::path AS op1;
--> a | b | op1
--> 13.65685424949238 | 26.810294975011793 | 26.810294975011793
SELECT path_mul_pt('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, path_mul_pt('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path * '(2,2)'::point AS op1;
--> a | b | op1
--> ((0,0),(18,-12),(30,6)) | ((4,0),(-6,14),(0,28),(18,18)) | ((0,0),(8,8),(0,16))
SELECT path_n_eq('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_n_eq('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path = '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> f | f | f
SELECT path_n_ge('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_n_ge('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path >= '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> f | t | t
SELECT path_n_gt('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_n_gt('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path > '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> f | t | t
SELECT path_n_le('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_n_le('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path <= '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> t | f | f
SELECT path_n_lt('((0,0),(4,0),(4,4))'::path, '((1,-1),(2,5),(7,7),(9,0))'::path) AS a, path_n_lt('((1,-1),(2,5),(7,7),(9,0))'::path, '[(6,0),(7,1)]'::path) AS b, '((0,0),(4,0),(4,4))'::path < '[(6,0),(7,1)]'::path AS op1;
--> a | b | op1
--> t | f | f
SELECT path_npoints('((0,0),(4,0),(4,4))'::path) AS a, path_npoints('((1,-1),(2,5),(7,7),(9,0))'::path) AS b, # '((1,-1),(2,5),(7,7),(9,0))'::path AS op1;
--> a | b | op1
--> 3 | 4 | 4
SELECT path_sub_pt('((0,0),(4,0),(4,4))'::path, '(4.5,-3)'::point) AS a, path_sub_pt('((1,-1),(2,5),(7,7),(9,0))'::path, '(2,2)'::point) AS b, '((0,0),(4,0),(4,4))'::path - '(2,2)'::point AS op1;
--> a | b | op1
--> ((-4.5,3),(-0.5,3),(-0.5,7)) | ((-1,-3),(0,3),(5,5),(7,-2)) | ((-2,-2),(2,-2),(2,2))
SELECT pclose('((0,0),(4,0),(4,4))'::path) AS a, pclose('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> ((0,0),(4,0),(4,4)) | ((1,-1),(2,5),(7,7),(9,0))
SELECT point('(0,0),(4,4)'::box) AS a, point('(1,1),(3,2)'::box) AS b;
--> a | b
--> (2,2) | (2,1.5)
SELECT point('<(1,1),4>'::circle) AS a, point('<(2,2),1>'::circle) AS b;
--> a | b
--> (1,1) | (2,2)
SELECT point('2.5'::float8, '40'::float8) AS a, point('40'::float8, '-3'::float8) AS b;
--> a | b
--> (2.5,40) | (40,-3)
SELECT point('[(0,0),(4,4)]'::lseg) AS a, point('[(0,3),(5,1)]'::lseg) AS b;
--> a | b
--> (2,2) | (2.5,2)
SELECT point('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, point('((1,1),(2,2),(3,1))'::polygon) AS b;
--> a | b
--> (2.4,2.6) | (2,1.3333333333333333)
SELECT point_above('(1,2)'::point, '(4.5,-3)'::point) AS a, point_above('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point >^ '(2,2)'::point AS op1, '(1,2)'::point |>> '(2,2)'::point AS op2;
--> a | b | op1 | op2
--> t | f | f | f
SELECT point_add('(1,2)'::point, '(4.5,-3)'::point) AS a, point_add('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point + '(2,2)'::point AS op1;
--> a | b | op1
--> (5.5,-1) | (6.5,-1) | (3,4)
SELECT point_below('(1,2)'::point, '(4.5,-3)'::point) AS a, point_below('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point <<| '(2,2)'::point AS op1, '(1,2)'::point <^ '(2,2)'::point AS op2;
--> a | b | op1 | op2
--> f | t | f | f
SELECT point_distance('(1,2)'::point, '(4.5,-3)'::point) AS a, point_distance('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point <-> '(2,2)'::point AS op1;
--> a | b | op1
--> 6.103277807866851 | 5.5901699437494745 | 1
SELECT point_div('(1,2)'::point, '(4.5,-3)'::point) AS a, point_div('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point / '(2,2)'::point AS op1;
--> a | b | op1
--> (-0.05128205128205128,0.41025641025641024) | (0.375,-1.875) | (0.75,0.25)
SELECT point_eq('(1,2)'::point, '(4.5,-3)'::point) AS a, point_eq('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point ~= '(2,2)'::point AS op1;
--> a | b | op1
--> f | f | f
SELECT point_horiz('(1,2)'::point, '(4.5,-3)'::point) AS a, point_horiz('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point ?- '(2,2)'::point AS op1;
--> a | b | op1
--> f | f | t
SELECT point_left('(1,2)'::point, '(4.5,-3)'::point) AS a, point_left('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point << '(2,2)'::point AS op1;
--> a | b | op1
--> t | f | t
SELECT point_mul('(1,2)'::point, '(4.5,-3)'::point) AS a, point_mul('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point * '(2,2)'::point AS op1;
--> a | b | op1
--> (10.5,6) | (15,3) | (-2,6)
SELECT point_ne('(1,2)'::point, '(4.5,-3)'::point) AS a, point_ne('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point <> '(2,2)'::point AS op1;
--> a | b | op1
--> t | t | t
SELECT point_right('(1,2)'::point, '(4.5,-3)'::point) AS a, point_right('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point >> '(2,2)'::point AS op1;
--> a | b | op1
--> f | t | f
SELECT point_sub('(1,2)'::point, '(4.5,-3)'::point) AS a, point_sub('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point - '(2,2)'::point AS op1;
--> a | b | op1
--> (-3.5,5) | (2.5,-5) | (-1,0)
SELECT point_vert('(1,2)'::point, '(4.5,-3)'::point) AS a, point_vert('(4.5,-3)'::point, '(2,2)'::point) AS b, '(1,2)'::point ?| '(2,2)'::point AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_above('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_above('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon |>> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_below('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_below('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon <<| '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | t | t
SELECT poly_center('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, poly_center('((1,1),(2,2),(3,1))'::polygon) AS b, @@ '((1,1),(2,2),(3,1))'::polygon AS op1;
--> a | b | op1
--> (2.4,2.6) | (2,1.3333333333333333) | (2,1.3333333333333333)
SELECT poly_contain('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_contain('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon @> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> t | f | f
SELECT poly_contain_pt('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '(4.5,-3)'::point) AS a, poly_contain_pt('((1,1),(2,2),(3,1))'::polygon, '(2,2)'::point) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon @> '(2,2)'::point AS op1;
--> a | b | op1
--> f | t | t
SELECT poly_contained('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_contained('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon <@ '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_distance('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_distance('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon <-> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> 0 | 7.0710678118654755 | 2.8284271247461903
SELECT poly_left('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_left('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon << '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | t | t
SELECT poly_npoints('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon) AS a, poly_npoints('((1,1),(2,2),(3,1))'::polygon) AS b, # '((1,1),(2,2),(3,1))'::polygon AS op1;
--> a | b | op1
--> 5 | 3 | 3
SELECT poly_overabove('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_overabove('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon |&> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_overbelow('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_overbelow('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon &<| '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | t | t
SELECT poly_overlap('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_overlap('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon && '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> t | f | f
SELECT poly_overleft('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_overleft('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon &< '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | t | t
SELECT poly_overright('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_overright('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon &> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_right('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_right('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon >> '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT poly_same('((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon, '((1,1),(2,2),(3,1))'::polygon) AS a, poly_same('((1,1),(2,2),(3,1))'::polygon, '((7,7),(9,7),(8,9))'::polygon) AS b, '((0,0),(0,5),(2,3),(5,5),(5,0))'::polygon ~= '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT polygon('(0,0),(4,4)'::box) AS a, polygon('(1,1),(3,2)'::box) AS b;
--> a | b
--> ((0,0),(0,4),(4,4),(4,0)) | ((1,1),(1,2),(3,2),(3,1))
SELECT polygon('<(1,1),4>'::circle) AS a, polygon('<(2,2),1>'::circle) AS b;
--> a | b
--> ((-3,1),(-2.464101615137755,3),(-1.0000000000000004,4.464101615137754),(0.9999999999999998,5),(2.999999999999999,4.464101615137755),(4.4641016151377535,3.0000000000000013),(5,1.0000000000000004),(4.464101615137755,-0.9999999999999989),(3.0000000000000018,-2.4641016151377535),(1.0000000000000007,-3),(-0.9999999999999973,-2.464101615137756),(-2.4641016151377535,-1.0000000000000018)) | ((1,2),(1.1339745962155612,2.5),(1.5,2.8660254037844384),(2,3),(2.5,2.866025403784439),(2.8660254037844384,2.5000000000000004),(3,2),(2.866025403784439,1.5000000000000002),(2.5000000000000004,1.1339745962155616),(2,1),(1.5000000000000007,1.133974596215561),(1.1339745962155616,1.4999999999999996))
SELECT polygon('2'::int4, '<(2,2),1>'::circle) AS a, polygon('1'::int4, '<(9,9),2>'::circle) AS b;
--> ERROR 22023: must request at least 2 points
SELECT polygon('((0,0),(4,0),(4,4))'::path) AS a, polygon('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> ((0,0),(4,0),(4,4)) | ((1,-1),(2,5),(7,7),(9,0))
SELECT popen('((0,0),(4,0),(4,4))'::path) AS a, popen('((1,-1),(2,5),(7,7),(9,0))'::path) AS b;
--> a | b
--> [(0,0),(4,0),(4,4)] | [(1,-1),(2,5),(7,7),(9,0)]
SELECT pt_contained_circle('(1,2)'::point, '<(2,2),1>'::circle) AS a, pt_contained_circle('(4.5,-3)'::point, '<(9,9),2>'::circle) AS b, '(1,2)'::point <@ '<(9,9),2>'::circle AS op1;
--> a | b | op1
--> t | f | f
SELECT pt_contained_poly('(1,2)'::point, '((1,1),(2,2),(3,1))'::polygon) AS a, pt_contained_poly('(4.5,-3)'::point, '((7,7),(9,7),(8,9))'::polygon) AS b, '(1,2)'::point <@ '((7,7),(9,7),(8,9))'::polygon AS op1;
--> a | b | op1
--> f | f | f
SELECT radius('<(1,1),4>'::circle) AS a, radius('<(2,2),1>'::circle) AS b;
--> a | b
--> 4 | 1
SELECT slope('(1,2)'::point, '(4.5,-3)'::point) AS a, slope('(4.5,-3)'::point, '(2,2)'::point) AS b;
--> a | b
--> -1.4285714285714286 | -2
SELECT width('(0,0),(4,4)'::box) AS a, width('(1,1),(3,2)'::box) AS b;
--> a | b
--> 4 | 2
