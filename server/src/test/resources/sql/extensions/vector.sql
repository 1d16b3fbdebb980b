CREATE EXTENSION vector;
CREATE TABLE items (v vector(3), h halfvec(3), s sparsevec(3), b bit(3), free vector);
INSERT INTO items VALUES ('[1,2,3]', ARRAY[1, 2, 3.0001], '{2:1}/3', '101'), ('{4,5,6}'::real[], '[0,1e-8,65504]', '[0,0,2]'::vector, '001');
--> INSERT 0 2
INSERT INTO items (v) VALUES ('[1,2]');
--> ERROR 22000: expected 3 dimensions, not 2
SELECT v, h, s FROM items ORDER BY v <=> '[1,1,1]';
--> v | h | s
--> [4,5,6] | [0,0,65504] | {3:2}/3
--> [1,2,3] | [1,2,3] | {2:1}/3
SELECT avg(v), sum(v), avg(h), sum(h) FROM items;
--> avg | sum | avg | sum
--> [2.5,3.5,4.5] | [5,7,9] | [0.5,1,32752] | [1,2,65504]
SELECT vector_send(v), halfvec_send(h), sparsevec_send(s) FROM items ORDER BY v;
--> vector_send | halfvec_send | sparsevec_send
--> \x000300003f8000004000000040400000 | \x000300003c0040004200 | \x000000030000000100000000000000013f800000
--> \x000300004080000040a0000040c00000 | \x00030000000000007bff | \x0000000300000001000000000000000240000000
SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = 'items'::regclass AND attnum > 0 ORDER BY attnum;
--> format_type
--> vector(3)
--> halfvec(3)
--> sparsevec(3)
--> bit(3)
--> vector
SELECT typinput, typoutput, typreceive, typsend FROM pg_type WHERE typname = 'vector';
--> typinput | typoutput | typreceive | typsend
--> vector_in | vector_out | vector_recv | vector_send
CREATE INDEX ON items USING hnsw (v vector_cosine_ops) WITH (m = 8, ef_construction = 32);
CREATE INDEX ON items USING hnsw (b bit_hamming_ops);
CREATE INDEX ON items USING hnsw (v);
--> ERROR 42704: data type vector has no default operator class for access method "hnsw"
CREATE INDEX ON items USING hnsw (h vector_l2_ops);
--> ERROR 42804: operator class "vector_l2_ops" does not accept data type halfvec
CREATE INDEX ON items USING hnsw (free vector_l2_ops);
--> ERROR 22023: column does not have dimensions
CREATE INDEX ON items USING hnsw (v vector_l2_ops) WITH (m = 1);
--> ERROR 22023: value 1 out of bounds for option "m"
CREATE INDEX ON items USING ivfflat (v) WITH (lists = 1);
SELECT pg_get_indexdef(c.oid), amname FROM pg_class c JOIN pg_am a ON a.oid = relam WHERE relname LIKE 'items_%' ORDER BY 1;
--> pg_get_indexdef | amname
--> CREATE INDEX items_b_idx ON public.items USING hnsw (b bit_hamming_ops) | hnsw
--> CREATE INDEX items_v_idx ON public.items USING hnsw (v vector_cosine_ops) WITH (m='8', ef_construction='32') | hnsw
--> CREATE INDEX items_v_idx1 ON public.items USING ivfflat (v) WITH (lists='1') | ivfflat
SET hnsw.ef_search = 0;
--> ERROR 22023: 0 is outside the valid range for parameter "hnsw.ef_search" (1 .. 1000)
SELECT '[65520]'::halfvec;
--> ERROR 22003: "65520" is out of range for type halfvec
SELECT '[NaN]'::vector;
--> ERROR 22000: NaN not allowed in vector
SELECT '{1:1,1:2}/2'::sparsevec;
--> ERROR 22000: sparsevec indices must not contain duplicates
SELECT obj_description(oid, 'pg_extension') FROM pg_extension WHERE extname = 'vector';
--> obj_description
--> vector data type and ivfflat and hnsw access methods
SELECT vector_cmp('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_eq('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_ne('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_lt('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_le('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_gt('[1,2,3]'::vector, '[0,-1.5,4]'::vector), vector_ge('[1,2,3]'::vector, '[0,-1.5,4]'::vector);
--> vector_cmp | vector_eq | vector_ne | vector_lt | vector_le | vector_gt | vector_ge
--> 1 | f | t | f | f | t | t
SELECT array_to_halfvec('{1,2}'::float4[], -1, true) AS a;
--> a
--> [1,2]
SELECT array_to_halfvec('{2,4,6,8}'::float8[], -1, true) AS a;
--> a
--> [2,4,6,8]
SELECT array_to_halfvec('{2,1,1}'::int4[], -1, true) AS a;
--> a
--> [2,1,1]
SELECT array_to_halfvec('{1.5,2}'::numeric[], -1, true) AS a;
--> a
--> [1.5,2]
SELECT array_to_sparsevec('{1,2}'::float4[], -1, true) AS a;
--> a
--> {1:1,2:2}/2
SELECT array_to_sparsevec('{2,4,6,8}'::float8[], -1, true) AS a;
--> a
--> {1:2,2:4,3:6,4:8}/4
SELECT array_to_sparsevec('{2,1,1}'::int4[], -1, true) AS a;
--> a
--> {1:2,2:1,3:1}/3
SELECT array_to_sparsevec('{1.5,2}'::numeric[], -1, true) AS a;
--> a
--> {1:1.5,2:2}/2
SELECT array_to_vector('{1,2}'::float4[], -1, true) AS a;
--> a
--> [1,2]
SELECT array_to_vector('{2,4,6,8}'::float8[], -1, true) AS a;
--> a
--> [2,4,6,8]
SELECT array_to_vector('{2,1,1}'::int4[], -1, true) AS a;
--> a
--> [2,1,1]
SELECT array_to_vector('{1.5,2}'::numeric[], -1, true) AS a;
--> a
--> [1.5,2]
SELECT binary_quantize('[1,2,3]'::halfvec) AS a, binary_quantize('[0,-1.5,4.001]'::halfvec) AS b;
--> a | b
--> 111 | 001
SELECT binary_quantize('[1,2,3]'::vector) AS a, binary_quantize('[0,-1.5,4]'::vector) AS b;
--> a | b
--> 111 | 001
SELECT cosine_distance('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, cosine_distance('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec <=> '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> 0.43694987761913107 | 0.43694987761913107 | 0
SELECT cosine_distance('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, cosine_distance('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b, '{1:1,3:2}/3'::sparsevec <=> '{1:1,3:2}/3'::sparsevec AS op1;
--> a | b | op1
--> 1 | 1 | 0
SELECT cosine_distance('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, cosine_distance('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector <=> '[1,2,3]'::vector AS op1;
--> a | b | op1
--> 0.43694987761913107 | 0.43694987761913107 | 0
SELECT halfvec('[1,2,3]'::halfvec, -1, true) AS a;
--> a
--> [1,2,3]
SELECT halfvec_accum('{2,4,6,8}'::float8[], '[0,-1.5,4.001]'::halfvec) AS a, halfvec_accum('{1,0.5,2,3}'::float8[], '[1,2,3]'::halfvec) AS b;
--> a | b
--> {3,4,4.5,12} | {2,1.5,4,6}
SELECT halfvec_add('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_add('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec + '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> [1,0.5,7] | [1,0.5,7] | [2,4,6]
SELECT halfvec_avg('{2,4,6,8}'::float8[]) AS a, halfvec_avg('{1,0.5,2,3}'::float8[]) AS b;
--> a | b
--> [2,3,4] | [0.5,2,3]
SELECT halfvec_combine('{2,4,6,8}'::float8[], '{1,0.5,2,3}'::float8[]) AS a, halfvec_combine('{1,0.5,2,3}'::float8[], '{1,2,3,4}'::float8[]) AS b;
--> a | b
--> {3,4.5,8,11} | {2,2.5,5,7}
SELECT halfvec_concat('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_concat('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec || '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> [1,2,3,0,-1.5,4] | [0,-1.5,4,1,2,3] | [1,2,3,1,2,3]
SELECT halfvec_l2_squared_distance('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_l2_squared_distance('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b;
--> a | b
--> 14.25 | 14.25
SELECT halfvec_mul('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_mul('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec * '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> [0,-3,12] | [0,-3,12] | [1,4,9]
SELECT halfvec_negative_inner_product('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_negative_inner_product('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec <#> '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> -9 | -9 | -14
SELECT halfvec_spherical_distance('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_spherical_distance('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b;
--> a | b
--> 0 | 0
SELECT halfvec_sub('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, halfvec_sub('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec - '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> [1,3.5,-1] | [-1,-3.5,1] | [0,0,0]
SELECT halfvec_to_float4('[1,2,3]'::halfvec, -1, true) AS a;
--> a
--> {1,2,3}
SELECT halfvec_to_sparsevec('[1,2,3]'::halfvec, -1, true) AS a;
--> a
--> {1:1,2:2,3:3}/3
SELECT halfvec_to_vector('[1,2,3]'::halfvec, -1, true) AS a;
--> a
--> [1,2,3]
SELECT hamming_distance('1100'::bit(4), '1010'::bit(4)) AS a, hamming_distance('1010'::bit(4), '0000'::bit(4)) AS b, '1100'::bit(4) <~> '0000'::bit(4) AS op1;
--> a | b | op1
--> 2 | 2 | 2
SELECT inner_product('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, inner_product('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b;
--> a | b
--> 9 | 9
SELECT inner_product('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, inner_product('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b;
--> a | b
--> 0 | 0
SELECT inner_product('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, inner_product('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b;
--> a | b
--> 9 | 9
SELECT jaccard_distance('1100'::bit(4), '1010'::bit(4)) AS a, jaccard_distance('1010'::bit(4), '0000'::bit(4)) AS b, '1100'::bit(4) <%> '0000'::bit(4) AS op1;
--> a | b | op1
--> 0.6666666666666667 | 1 | 1
SELECT l1_distance('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, l1_distance('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec <+> '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> 5.5 | 5.5 | 0
SELECT l1_distance('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, l1_distance('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b, '{1:1,3:2}/3'::sparsevec <+> '{1:1,3:2}/3'::sparsevec AS op1;
--> a | b | op1
--> 4.5 | 4.5 | 0
SELECT l1_distance('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, l1_distance('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector <+> '[1,2,3]'::vector AS op1;
--> a | b | op1
--> 5.5 | 5.5 | 0
SELECT l2_distance('[1,2,3]'::halfvec, '[0,-1.5,4.001]'::halfvec) AS a, l2_distance('[0,-1.5,4.001]'::halfvec, '[1,2,3]'::halfvec) AS b, '[1,2,3]'::halfvec <-> '[1,2,3]'::halfvec AS op1;
--> a | b | op1
--> 3.774917217635375 | 3.774917217635375 | 0
SELECT l2_distance('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, l2_distance('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b, '{1:1,3:2}/3'::sparsevec <-> '{1:1,3:2}/3'::sparsevec AS op1;
--> a | b | op1
--> 2.692582403567252 | 2.692582403567252 | 0
SELECT l2_distance('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, l2_distance('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector <-> '[1,2,3]'::vector AS op1;
--> a | b | op1
--> 3.774917217635375 | 3.774917217635375 | 0
SELECT l2_norm('[1,2,3]'::halfvec) AS a, l2_norm('[0,-1.5,4.001]'::halfvec) AS b;
--> a | b
--> 3.7416573867739413 | 4.272001872658765
SELECT l2_norm('{1:1,3:2}/3'::sparsevec) AS a, l2_norm('{2:-1.5}/3'::sparsevec) AS b;
--> a | b
--> 2.23606797749979 | 1.5
SELECT l2_normalize('[1,2,3]'::halfvec) AS a, l2_normalize('[0,-1.5,4.001]'::halfvec) AS b;
--> a | b
--> [0.26733398,0.53466797,0.8017578] | [0,-0.35107422,0.93652344]
SELECT l2_normalize('{1:1,3:2}/3'::sparsevec) AS a, l2_normalize('{2:-1.5}/3'::sparsevec) AS b;
--> a | b
--> {1:0.4472136,3:0.8944272}/3 | {2:-1}/3
SELECT l2_normalize('[1,2,3]'::vector) AS a, l2_normalize('[0,-1.5,4]'::vector) AS b;
--> a | b
--> [0.26726124,0.5345225,0.80178374] | [0,-0.35112345,0.9363292]
SELECT sparsevec('{1:1,3:2}/3'::sparsevec, -1, true) AS a;
--> a
--> {1:1,3:2}/3
SELECT sparsevec_l2_squared_distance('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, sparsevec_l2_squared_distance('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b;
--> a | b
--> 7.25 | 7.25
SELECT sparsevec_negative_inner_product('{1:1,3:2}/3'::sparsevec, '{2:-1.5}/3'::sparsevec) AS a, sparsevec_negative_inner_product('{2:-1.5}/3'::sparsevec, '{1:1,3:2}/3'::sparsevec) AS b, '{1:1,3:2}/3'::sparsevec <#> '{1:1,3:2}/3'::sparsevec AS op1;
--> a | b | op1
--> -0 | -0 | -5
SELECT sparsevec_to_halfvec('{1:1,3:2}/3'::sparsevec, -1, true) AS a;
--> a
--> [1,0,2]
SELECT sparsevec_to_vector('{1:1,3:2}/3'::sparsevec, -1, true) AS a;
--> a
--> [1,0,2]
SELECT subvector('[1,2,3]'::halfvec, '1'::int4, '3'::int4) AS a, subvector('[0,-1.5,4.001]'::halfvec, '3'::int4, '2'::int4) AS b;
--> a | b
--> [1,2,3] | [4]
SELECT subvector('[1,2,3]'::vector, '1'::int4, '3'::int4) AS a, subvector('[0,-1.5,4]'::vector, '3'::int4, '2'::int4) AS b;
--> a | b
--> [1,2,3] | [4]
SELECT vector('[1,2,3]'::vector, -1, true) AS a;
--> a
--> [1,2,3]
SELECT vector_accum('{2,4,6,8}'::float8[], '[0,-1.5,4]'::vector) AS a, vector_accum('{1,0.5,2,3}'::float8[], '[1,2,3]'::vector) AS b;
--> a | b
--> {3,4,4.5,12} | {2,1.5,4,6}
SELECT vector_add('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_add('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector + '[1,2,3]'::vector AS op1;
--> a | b | op1
--> [1,0.5,7] | [1,0.5,7] | [2,4,6]
SELECT vector_avg('{2,4,6,8}'::float8[]) AS a, vector_avg('{1,0.5,2,3}'::float8[]) AS b;
--> a | b
--> [2,3,4] | [0.5,2,3]
SELECT vector_combine('{2,4,6,8}'::float8[], '{1,0.5,2,3}'::float8[]) AS a, vector_combine('{1,0.5,2,3}'::float8[], '{1,2,3,4}'::float8[]) AS b;
--> a | b
--> {3,4.5,8,11} | {2,2.5,5,7}
SELECT vector_concat('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_concat('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector || '[1,2,3]'::vector AS op1;
--> a | b | op1
--> [1,2,3,0,-1.5,4] | [0,-1.5,4,1,2,3] | [1,2,3,1,2,3]
SELECT vector_dims('[1,2,3]'::halfvec) AS a, vector_dims('[0,-1.5,4.001]'::halfvec) AS b;
--> a | b
--> 3 | 3
SELECT vector_dims('[1,2,3]'::vector) AS a, vector_dims('[0,-1.5,4]'::vector) AS b;
--> a | b
--> 3 | 3
SELECT vector_l2_squared_distance('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_l2_squared_distance('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b;
--> a | b
--> 14.25 | 14.25
SELECT vector_mul('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_mul('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector * '[1,2,3]'::vector AS op1;
--> a | b | op1
--> [0,-3,12] | [0,-3,12] | [1,4,9]
SELECT vector_negative_inner_product('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_negative_inner_product('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector <#> '[1,2,3]'::vector AS op1;
--> a | b | op1
--> -9 | -9 | -14
SELECT vector_norm('[1,2,3]'::vector) AS a, vector_norm('[0,-1.5,4]'::vector) AS b;
--> a | b
--> 3.7416573867739413 | 4.272001872658765
SELECT vector_spherical_distance('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_spherical_distance('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b;
--> a | b
--> 0 | 0
SELECT vector_sub('[1,2,3]'::vector, '[0,-1.5,4]'::vector) AS a, vector_sub('[0,-1.5,4]'::vector, '[1,2,3]'::vector) AS b, '[1,2,3]'::vector - '[1,2,3]'::vector AS op1;
--> a | b | op1
--> [1,3.5,-1] | [-1,-3.5,1] | [0,0,0]
SELECT vector_to_float4('[1,2,3]'::vector, -1, true) AS a;
--> a
--> {1,2,3}
SELECT vector_to_halfvec('[1,2,3]'::vector, -1, true) AS a;
--> a
--> [1,2,3]
SELECT vector_to_sparsevec('[1,2,3]'::vector, -1, true) AS a;
--> a
--> {1:1,2:2,3:3}/3
