CREATE EXTENSION btree_gist;
CREATE TABLE rooms (id int, during int4range, PRIMARY KEY (id, during WITHOUT OVERLAPS));
CREATE TABLE lone (during int4range, PRIMARY KEY (during WITHOUT OVERLAPS));
--> ERROR 42601: constraint using WITHOUT OVERLAPS needs at least two columns
CREATE TABLE flat (id int, day int, UNIQUE (id, day WITHOUT OVERLAPS));
--> ERROR 42804: column "day" in WITHOUT OVERLAPS is not a range or multirange type
INSERT INTO rooms VALUES (1, '[1,5)'), (1, '[5,9)'), (2, '[1,9)');
--> INSERT 0 3
INSERT INTO rooms VALUES (1, '[4,6)');
--> ERROR 23P01: conflicting key value violates exclusion constraint "rooms_pkey"
INSERT INTO rooms VALUES (3, 'empty');
--> ERROR 23514: empty WITHOUT OVERLAPS value found in column "during" in relation "rooms"
INSERT INTO rooms VALUES (3, NULL);
--> ERROR 23502: null value in column "during" of relation "rooms" violates not-null constraint
INSERT INTO rooms VALUES (1, '[4,6)') ON CONFLICT DO NOTHING;
--> INSERT 0 0
INSERT INTO rooms VALUES (1, '[4,6)') ON CONFLICT (id, during) DO NOTHING;
--> ERROR 42P10: there is no unique or exclusion constraint matching the ON CONFLICT specification
ALTER TABLE rooms ADD PRIMARY KEY (id);
--> ERROR 42P16: multiple primary keys for table "rooms" are not allowed
CREATE TABLE stays (room int, during int4range, FOREIGN KEY (room, during) REFERENCES rooms);
--> ERROR 42830: foreign key uses PERIOD on the referenced table but not the referencing table
CREATE TABLE stays (room int, during int4range, FOREIGN KEY (room, during) REFERENCES rooms (id, during));
--> ERROR 42830: foreign key must use PERIOD when referencing a primary key using WITHOUT OVERLAPS
CREATE TABLE stays (room int, during int4range, FOREIGN KEY (room, PERIOD during) REFERENCES rooms (id, during));
--> ERROR 42830: foreign key uses PERIOD on the referencing table but not the referenced table
CREATE TABLE stays (room int, during int4range, FOREIGN KEY (room, PERIOD during) REFERENCES rooms ON DELETE CASCADE);
--> ERROR 0A000: unsupported ON DELETE action for foreign key constraint using PERIOD
CREATE TABLE stays (room int, during int4range, FOREIGN KEY (room, PERIOD during) REFERENCES rooms);
CREATE INDEX ON stays (room, during);
INSERT INTO stays VALUES (1, '[3,7)'), (2, '[1,2)'), (NULL, '[50,60)');
--> INSERT 0 3
INSERT INTO stays VALUES (1, '[8,10)');
--> ERROR 23503: insert or update on table "stays" violates foreign key constraint "stays_room_during_fkey"
INSERT INTO stays VALUES (1, 'empty');
--> ERROR 23503: insert or update on table "stays" violates foreign key constraint "stays_room_during_fkey"
DELETE FROM rooms WHERE id = 1 AND lower(during) = 5;
--> ERROR 23503: update or delete on table "rooms" violates foreign key constraint "stays_room_during_fkey" on table "stays"
UPDATE rooms SET during = '[5,7)' WHERE id = 1 AND lower(during) = 5;
--> UPDATE 1
UPDATE rooms SET during = '[5,6)' WHERE id = 1 AND lower(during) = 5;
--> ERROR 23503: update or delete on table "rooms" violates foreign key constraint "stays_room_during_fkey" on table "stays"
SELECT conname, contype, conperiod, pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid IN ('rooms'::regclass, 'stays'::regclass) AND contype <> 'n' ORDER BY 1;
--> conname | contype | conperiod | pg_get_constraintdef
--> rooms_pkey | p | t | PRIMARY KEY (id, during WITHOUT OVERLAPS)
--> stays_room_during_fkey | f | t | FOREIGN KEY (room, PERIOD during) REFERENCES rooms(id, PERIOD during)
SELECT indisunique, indisprimary, indisexclusion, pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = 'rooms'::regclass;
--> indisunique | indisprimary | indisexclusion | pg_get_indexdef
--> t | t | t | CREATE UNIQUE INDEX rooms_pkey ON public.rooms USING gist (id, during)
CREATE TABLE shifts (id int, hours int4multirange, PRIMARY KEY (id, hours WITHOUT OVERLAPS)) PARTITION BY LIST (id);
CREATE TABLE first_shifts PARTITION OF shifts FOR VALUES IN (1);
INSERT INTO shifts VALUES (1, '{[1,3),[5,7)}'), (1, '{[3,5)}');
--> INSERT 0 2
INSERT INTO shifts VALUES (1, '{[6,8)}');
--> ERROR 23P01: conflicting key value violates exclusion constraint "first_shifts_pkey"
CREATE TABLE breaks (shift int, hours int4multirange, FOREIGN KEY (shift, PERIOD hours) REFERENCES shifts (id, PERIOD hours));
INSERT INTO breaks VALUES (1, '{[2,6)}');
--> INSERT 0 1
INSERT INTO breaks VALUES (1, '{[2,3),[7,8)}');
--> ERROR 23503: insert or update on table "breaks" violates foreign key constraint "breaks_shift_hours_fkey"
