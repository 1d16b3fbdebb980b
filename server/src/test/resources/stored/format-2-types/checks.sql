TABLE shapes;
--> s | l | b | p | g | c | x
--> [(1,2),(3,4)] | {1,2,3} | {(1,1),(0,0);(3,3),(2,2)} | [(1,2),(3,4)] | ((0,0),(1,1),(2,0)) | <(1,2),3> | <a b="c">d</a>
TABLE embeddings;
--> v | h | s | c | e | q
--> [1,2.5,3] | {"[1,2]"} | {2:7}/9 | (1, 2),(3, 4) | (6378168, 0, 0) | 1 & !( 2 | 3 )
TABLE products;
--> a | b | c | d | e | f | g | h
--> 400-638133393-1 | 0-306-40615-2 | 978-0-306-40615-7! | M-2306-7118-7 | 979-0-2306-7118-7 | 1436-4522 | 977-1436-452-00-8 | 036000291452
TABLE reading;
--> xmlelement | xmlserialize | whole
--> <e b="c">28</e> | <a b="c">d</a> | t
TABLE nearest;
--> distance | v | low
--> 1 | [1,2.5,3] | t
INSERT INTO phrases VALUES ('des chevaux') RETURNING v;
--> v
--> 'cheval':2
--> INSERT 0 1
INSERT INTO embeddings (v) VALUES ('[1,2.5,3]');
--> ERROR 23505: duplicate key value violates unique constraint "embeddings_pkey"
SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND tablename <> 'logged' ORDER BY 1;
--> indexdef
--> CREATE INDEX embeddings_v_idx ON public.embeddings USING hnsw (v vector_l2_ops) WITH (m='8')
--> CREATE INDEX shapes_g_idx ON public.shapes USING gist (g)
--> CREATE UNIQUE INDEX embeddings_c_key ON public.embeddings USING btree (c)
--> CREATE UNIQUE INDEX embeddings_pkey ON public.embeddings USING btree (v)
SELECT * FROM crosstab2($$VALUES ('a', 'b', 'c')$$);
--> row_name | category_1 | category_2
--> a | c | NULL
SELECT oid, lomacl, length(lo_get(oid)), encode(lo_get(oid, 2045, 7), 'escape') AS part FROM pg_largeobject_metadata ORDER BY oid;
--> oid | lomacl | length | part
--> 7 | {postgres=rw/postgres,=r/postgres} | 5000 | sSEVENe
--> 8 | NULL | 5 |
SELECT data FROM pg_logical_slot_peek_changes('follower', NULL, 10, 'include-xids', 'off');
--> data
--> BEGIN
--> table public.followed: INSERT: id[integer]:1 note[text]:'in the checkpoint'
--> COMMIT
--> BEGIN
--> table public.followed: UPDATE: old-key: id[integer]:1 remark[text]:'in the checkpoint' new-tuple: id[integer]:2 remark[text]:'in the log'
--> COMMIT
--> BEGIN
--> table public.followed: TRUNCATE: (no-flags)
--> COMMIT
--> message: transactional: 0 prefix: prefix, sz: 7 content:content
