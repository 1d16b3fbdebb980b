CREATE TABLE voucher (
    code text PRIMARY KEY,
    uses_left integer NOT NULL CHECK (uses_left >= 0),
    expires timestamptz NOT NULL
);
INSERT INTO voucher VALUES ('WELCOME', 1, now() + interval '30 days');
