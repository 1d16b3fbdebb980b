CREATE TABLE products (
    name text PRIMARY KEY,
    in_stock int NOT NULL CHECK (in_stock >= 0)
);

CREATE TABLE orders (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    product text NOT NULL REFERENCES products,
    quantity int NOT NULL
);
