-- A printed view keeps its meaning when its tables gain and lose columns.
CREATE TABLE l (a int, b int);
CREATE TABLE r (a int, c int, unused int);
CREATE VIEW renamed AS SELECT * FROM (l CROSS JOIN (SELECT c FROM r) s) j (x, y, z);
CREATE VIEW merged AS SELECT a, l.b, other.c FROM l FULL JOIN r USING (a), r other;
--> ERROR 42702: column reference "a" is ambiguous
CREATE VIEW aliased AS SELECT j.a, j.c FROM (l JOIN r USING (a)) j;
CREATE FUNCTION rows_of_r() RETURNS SETOF r LANGUAGE sql AS 'TABLE r';
CREATE VIEW called AS SELECT f.c FROM rows_of_r() f;
ALTER TABLE l ADD c int;
ALTER TABLE r DROP unused, ADD later int;
SELECT pg_get_viewdef('renamed', true);
--> pg_get_viewdef
-->  SELECT j.x,
-->     j.y,
-->     j.z
-->    FROM (l
-->      CROSS JOIN ( SELECT r.c
-->            FROM r) s) j(x, y, c, z);
SELECT pg_get_viewdef('merged', true);
--> ERROR 42P01: relation "merged" does not exist
SELECT pg_get_viewdef('aliased', true);
--> pg_get_viewdef
-->  SELECT j.a,
-->     j.c
-->    FROM (l
-->      JOIN r USING (a)) j(a, b, c_1, c, later);
SELECT pg_get_viewdef('called', true);
--> pg_get_viewdef
-->  SELECT c
-->    FROM rows_of_r() f(a, c);

CREATE VIEW listed AS SELECT g.id FROM (SELECT 1 AS id) g (id);
SELECT pg_get_viewdef('listed');
--> pg_get_viewdef
-->  SELECT id
-->    FROM ( SELECT 1 AS id) g(id);

-- The standard's syntax for functions is printed without implicit casts.
CREATE TABLE member (shown varchar(40));
CREATE VIEW spelled AS SELECT normalize(shown, NFKC), shown IS NFD NORMALIZED AS plain, trim(shown), COLLATION FOR (shown) FROM member;
SELECT pg_get_viewdef('spelled');
--> pg_get_viewdef
-->  SELECT NORMALIZE(shown, NFKC) AS "normalize",
-->     (shown IS NFD NORMALIZED) AS plain,
-->     TRIM(BOTH FROM shown) AS btrim,
-->     COLLATION FOR (shown) AS pg_collation_for
-->    FROM member;
