CREATE EXTENSION btree_gist;
CREATE TABLE bookings (room int, during int4range, EXCLUDE USING gist (room WITH =, during WITH &&));
INSERT INTO bookings VALUES (1, '[1,5)'), (2, '[1,5)');
--> INSERT 0 2
INSERT INTO bookings VALUES (1, '[4,6)');
--> ERROR 23P01: conflicting key value violates exclusion constraint "bookings_room_during_excl"
SELECT 3 <-> 10, 1.5::float8 <-> 1, date '2024-03-01' <-> '2024-02-01', timestamp '2024-01-01' <-> '2024-01-02 03:00';
--> ?column? | ?column? | ?column? | ?column?
--> 7 | 0.5 | 29 | 1 day 03:00:00

-- A definition names an operator class unless it is the default.
CREATE TABLE lease (address inet, since date, place point);
CREATE INDEX lease_nets ON lease USING gist (address inet_ops);
CREATE INDEX lease_order ON lease USING gist (address gist_inet_ops);
CREATE INDEX lease_place ON lease USING spgist (place quad_point_ops);
CREATE INDEX lease_since ON lease USING brin (since date_minmax_ops);
SELECT indexdef FROM pg_indexes WHERE tablename = 'lease' ORDER BY 1;
--> indexdef
--> CREATE INDEX lease_nets ON public.lease USING gist (address inet_ops)
--> CREATE INDEX lease_order ON public.lease USING gist (address)
--> CREATE INDEX lease_place ON public.lease USING spgist (place)
--> CREATE INDEX lease_since ON public.lease USING brin (since)
