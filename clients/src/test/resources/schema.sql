-- One of every kind of object, with a few rows.
CREATE SCHEMA shop;
COMMENT ON SCHEMA shop IS 'Orders and stock';
CREATE EXTENSION citext;
CREATE EXTENSION pg_trgm WITH SCHEMA shop;
CREATE EXTENSION btree_gist;

CREATE TYPE shop.status AS ENUM ('new', 'paid', 'sent');
ALTER TYPE shop.status ADD VALUE 'packed' BEFORE 'sent';
CREATE DOMAIN shop.price AS numeric(10, 2) NOT NULL DEFAULT 0 CHECK (VALUE >= 0);
CREATE TYPE shop.address AS (street text, postcode varchar(8));
CREATE TYPE shop.weights AS RANGE (subtype = float8);
COMMENT ON TYPE shop.status IS 'Where an order is';
COMMENT ON TYPE shop.address IS 'For parcels';
CREATE SEQUENCE shop.invoice_number AS integer START 1000 INCREMENT 10 CYCLE;

CREATE TABLE customer (
    id serial PRIMARY KEY,
    email citext NOT NULL UNIQUE,
    name varchar(80) COLLATE "C" DEFAULT 'unknown',
    home shop.address,
    tags text[] DEFAULT '{}',
    profile jsonb,
    joined timestamptz(3) NOT NULL DEFAULT now(),
    token uuid DEFAULT gen_random_uuid(),
    CONSTRAINT sensible_name CHECK (length(name) > 1 AND name <> 'nobody')
) WITH (fillfactor = 90);
COMMENT ON TABLE customer IS 'Someone who has ordered';
COMMENT ON COLUMN customer.email IS 'It''s the login';
COMMENT ON CONSTRAINT sensible_name ON customer IS 'Catches empty forms';
CREATE INDEX ON customer (lower(name) DESC NULLS LAST) WHERE profile IS NOT NULL;
CREATE INDEX customer_profile ON customer USING gin (profile jsonb_path_ops);
CREATE INDEX customer_name_search ON customer USING gin (name shop.gin_trgm_ops);
COMMENT ON INDEX customer_profile IS 'For containment';

CREATE TABLE shop."Order" (
    id bigint GENERATED ALWAYS AS IDENTITY (START WITH 10) PRIMARY KEY,
    customer_id int NOT NULL REFERENCES customer ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    status shop.status NOT NULL DEFAULT 'new',
    net shop.price,
    gross numeric GENERATED ALWAYS AS (net * 1.2) STORED,
    invoice int DEFAULT nextval('shop.invoice_number'),
    placed date CHECK (placed BETWEEN '2000-01-01' AND '2100-01-01'),
    note text,
    UNIQUE NULLS NOT DISTINCT (customer_id, invoice) INCLUDE (status)
);
ALTER TABLE shop."Order" ADD CONSTRAINT known_note CHECK (note IN ('gift', 'urgent')) NOT VALID;
ALTER TABLE shop."Order" ALTER note SET STORAGE EXTERNAL;

CREATE TABLE booking (room int, during tsrange, EXCLUDE USING gist (room WITH =, during WITH &&));
CREATE TABLE event (at date NOT NULL, kind text, customer_id int REFERENCES customer, PRIMARY KEY (at, kind)) PARTITION BY RANGE (at);
CREATE TABLE event_2024 PARTITION OF event FOR VALUES FROM ('2024-01-01') TO ('2025-01-01');
CREATE TABLE event_other PARTITION OF event DEFAULT;
CREATE INDEX ON event (kind);
CREATE TABLE document (id int NOT NULL, body text, words tsvector, CHECK (id > 0));
CREATE TABLE letter (recipient text) INHERITS (document);

CREATE VIEW shop.open_order AS
SELECT o.id, c.name, o.net, coalesce(o.note, '-') AS note
FROM shop."Order" o JOIN customer c ON c.id = o.customer_id
WHERE o.status <> 'sent' AND NOT EXISTS (SELECT FROM event e WHERE e.customer_id = c.id);
COMMENT ON VIEW shop.open_order IS 'Still to be sent';
CREATE VIEW recent_customer WITH (security_barrier) AS SELECT id, email FROM customer WHERE id > 1 WITH CHECK OPTION;
CREATE MATERIALIZED VIEW shop.turnover AS
SELECT status, count(*), sum(net) FILTER (WHERE net > 0) AS total, rank() OVER (ORDER BY count(*) DESC) FROM shop."Order" GROUP BY status;
CREATE UNIQUE INDEX ON shop.turnover (status);

CREATE FUNCTION shop.with_tax(net numeric, rate numeric DEFAULT 0.2) RETURNS numeric LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN net * (1 + rate);
CREATE FUNCTION shop.orders_of(who int) RETURNS TABLE (id bigint, net numeric) LANGUAGE sql STABLE SECURITY DEFINER SET search_path = shop, public
AS $$ SELECT id, net FROM "Order" WHERE customer_id = who $$;
CREATE PROCEDURE forget(who int) LANGUAGE sql BEGIN ATOMIC DELETE FROM customer WHERE id = who; END;
CREATE FUNCTION trim_name() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.name := btrim(NEW.name);
    RETURN NEW;
END $$;
COMMENT ON FUNCTION trim_name IS 'Drops stray spaces';
CREATE TRIGGER tidy BEFORE INSERT OR UPDATE OF name ON customer FOR EACH ROW WHEN (NEW.name IS NOT NULL) EXECUTE FUNCTION trim_name();
CREATE FUNCTION times(numeric, numeric) RETURNS numeric LANGUAGE sql IMMUTABLE AS 'SELECT $1 * $2';
CREATE AGGREGATE product(numeric) (sfunc = times, stype = numeric, initcond = '1');
CREATE OPERATOR *** (function = times, leftarg = numeric, rightarg = numeric);
CREATE FUNCTION rank_of(shop.status) RETURNS int LANGUAGE sql AS $$ SELECT array_position(enum_range($1, NULL), $1) $$;
CREATE CAST (shop.status AS int) WITH FUNCTION rank_of(shop.status);

ALTER TABLE document ENABLE ROW LEVEL SECURITY;
CREATE POLICY published ON document FOR SELECT TO clerk USING (body IS NOT NULL);
GRANT USAGE ON SCHEMA shop TO clerk;
GRANT SELECT, INSERT ON customer TO clerk WITH GRANT OPTION;
GRANT UPDATE (note) ON shop."Order" TO clerk;
REVOKE EXECUTE ON FUNCTION shop.orders_of FROM PUBLIC;
ALTER DEFAULT PRIVILEGES IN SCHEMA shop GRANT SELECT ON TABLES TO clerk;

INSERT INTO customer (email, name, home, tags, profile, joined, token) VALUES
    ('A@example.com', ' First ', ('1 High St', 'AB1'), '{new,"two words"}', '{"a": [1, null]}', '2024-01-02 03:04:05+00', NULL),
    ('b@example.com', E'Tab\there', NULL, NULL, NULL, '2024-02-03 00:00+00', '00000000-0000-0000-0000-000000000001');
INSERT INTO shop."Order" (customer_id, status, net, placed) VALUES (1, 'paid', 12.50, '2024-03-01'), (2, 'packed', 3, NULL);
INSERT INTO booking VALUES (1, '[2024-01-01, 2024-01-02)');
INSERT INTO event VALUES ('2024-05-05', 'login', 1), ('2020-01-01', 'signup', 2);
INSERT INTO letter VALUES (1, 'Dear reader', to_tsvector('english', 'Dear readers'), 'all');
REFRESH MATERIALIZED VIEW shop.turnover;

CREATE TRIGGER changed AFTER UPDATE ON customer FOR EACH ROW WHEN (OLD.* IS DISTINCT FROM NEW.*) EXECUTE FUNCTION trim_name();
